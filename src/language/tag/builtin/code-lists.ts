import { dictionaryCodes } from '../../morphology/codes.js';

/** An analysis has two bytes for the number. */
const MOST_LISTS = 1 << 16;

/** The distinct lists of dictionary codes that a core's analyses name by number. 0 stands for codes that are not known. */
export class CodeLists {
  readonly lists: (readonly string[] | null)[];
  private readonly numbers = new Map<string, number>();

  constructor(known: readonly (readonly string[] | null)[] = [null]) {
    this.lists = [...known];
    for (const [number, codes] of known.entries()) if (codes) this.numbers.set(codes.join(), number);
  }

  numberFor(form: string, lemma: string, tag: string): number {
    const { lists, numbers } = this;
    const codes = dictionaryCodes(form, lemma, tag);
    const key = codes.join();
    if (!numbers.has(key) && lists.length < MOST_LISTS) numbers.set(key, lists.push(codes) - 1);
    return numbers.get(key) ?? 0;
  }
}
