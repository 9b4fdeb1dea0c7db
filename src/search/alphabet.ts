/** Sorts types into classes that pass the same tests of a query, each when the search first meets it. */
import type { Vocabulary } from '../index/vocabulary.js';
import type { Deadline } from '../query/deadline.js';
import { CONTEXTS, type TypeSet } from '../query/type-set.js';

/** The class of tokens that pass no test. */
export const NO_CLASS = 1;

export class Alphabet {
  /** For each type its class, once it is known and if it fits; else 0. Bytes, since each search takes a fresh table. */
  readonly classes: Uint8Array;
  /** The known classes that do not fit. If it depends on the context, the complement of a row of `rows`. */
  private otherClasses: Int32Array | undefined;
  /** For each class, the labels of the tests that it passes. */
  readonly labels: ReadonlySet<number>[] = [new Set(), new Set()];
  private readonly ids = new Map([['', NO_CLASS]]);
  private readonly rows: number[][] = [];
  /** For the tests whose few types are known: which of them a type may pass. */
  private readonly listing = new Map<number, number[]>();
  private readonly unlisted: number[] = [];
  /** The class of each tag's other types, if the tag is all that the unlisted tests ask for. */
  private readonly byTag: number[] | undefined;

  constructor(
    private readonly tests: readonly TypeSet[],
    private readonly vocabulary: Vocabulary,
    private readonly deadline: Deadline,
  ) {
    this.classes = new Uint8Array(vocabulary.size);
    for (const [label, test] of tests.entries()) {
      if (test.cost > 0) this.unlisted.push(label);
      else for (const type of test.list()) this.listing.set(type, [...(this.listing.get(type) ?? []), label]);
    }
    if (this.unlisted.every((label) => tests[label].tags)) this.byTag = [];
  }

  /** `contextOf` is asked only if the context matters. */
  classOf(type: number, contextOf: (place: number) => number, place: number): number {
    const found = this.classes[type] || this.otherClasses?.[type] || this.classify(type);
    if (found > 0 && found < 256) this.classes[type] = found;
    else {
      this.otherClasses ??= new Int32Array(this.classes.length);
      this.otherClasses[type] = found;
    }
    return found > 0 ? found : this.rows[~found][contextOf(place)];
  }

  private classify(type: number): number {
    const listed = this.listing.get(type);
    if (this.byTag && !listed) {
      const tag = this.vocabulary.typeTags.at(type);
      this.byTag[tag] ??= this.classIn(type, 0, this.unlisted);
      return this.byTag[tag];
    }
    const labels = listed ? [...this.unlisted, ...listed] : this.unlisted;
    if (!labels.some((label) => this.tests[label].contextual)) return this.classIn(type, 0, labels);
    const row = CONTEXTS.map((context) => this.classIn(type, context, labels));
    return row.every((id) => id === row[0]) ? row[0] : ~(this.rows.push(row) - 1);
  }

  private classIn(type: number, context: number, labels: readonly number[]): number {
    this.deadline.spend(10 * labels.length);
    const passed = labels.filter((label) => this.tests[label].has(type, context));
    const key = passed.join();
    if (!this.ids.has(key)) this.ids.set(key, this.labels.push(new Set(passed)) - 1);
    return this.ids.get(key) as number;
  }
}
