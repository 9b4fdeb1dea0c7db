import { ALPHABET, letterAt, trigramAt } from './letters.js';

/** Costs are negative log probabilities, stored as this many steps to the unit. */
export const COST_STEPS = 4;
/** The search counts in this many parts to the unit: V8 would make an object of each fraction that it passes on. */
export const PARTS = 20;
const LETTERS = ALPHABET.length;
/** The cost of an edit is the sum of two numbers: one for the letter before it, and one for the letter after it. */
export const COSTS_PER_AGE = 2 * LETTERS;

/** A letter rule: today's spelling has `to` where the text has `from`. Either may be empty. */
export interface Edit {
  readonly from: string;
  readonly to: string;
  /** First in text with no sign of age, then in old text. */
  readonly costs: Int8Array;
}

export interface PricedEdit {
  readonly from: string;
  readonly to: string;
  /** In parts. */
  readonly cost: number;
}

/** What the letter before a place and the two after it allow. Longer edits are priced once their letters are found. */
interface Possible {
  readonly short: readonly PricedEdit[];
  readonly long: readonly Edit[];
}

const byCost = (a: PricedEdit, b: PricedEdit): number => a.cost - b.cost;

/** The edits that can be made at each place of one word. */
export class EditTable {
  /** By age and three letters, once they were met. */
  private readonly possible: (Possible | undefined)[] = new Array(2 * LETTERS ** 3);
  /** By the first letter that they replace; those that replace none come under 0. */
  private readonly byLetter: Edit[][] = Array.from(ALPHABET, () => []);
  private readonly places: (readonly PricedEdit[] | undefined)[];
  private word = '';
  private age = 0;

  constructor(
    edits: readonly Edit[],
    longestWord: number,
    private readonly highestCosts: readonly number[],
  ) {
    for (const edit of edits) this.byLetter[letterAt(edit.from, 0)].push(edit);
    this.places = new Array(longestWord + 1).fill(undefined);
  }

  read(word: string, age: number): void {
    this.word = word;
    this.age = age;
    for (let place = 0; place <= word.length; place++) this.places[place] = undefined;
  }

  /** The cheapest first. */
  at(place: number): readonly PricedEdit[] {
    this.places[place] ??= this.collect(place);
    return this.places[place];
  }

  private priced(edits: readonly Edit[], place: number): PricedEdit[] {
    const { word, age } = this;
    const base = age * COSTS_PER_AGE;
    const found: PricedEdit[] = [];
    for (const { from, to, costs } of edits) {
      const steps =
        costs[base + letterAt(word, place - 1)] + costs[base + LETTERS + letterAt(word, place + from.length)];
      const cost = Math.max(steps, 1) * (PARTS / COST_STEPS);
      if (cost <= this.highestCosts[age] && word.startsWith(from, place)) found.push({ from, to, cost });
    }
    return found;
  }

  private collect(place: number): readonly PricedEdit[] {
    const { word, byLetter } = this;
    const letter = letterAt(word, place);
    const key = this.age * LETTERS ** 3 + trigramAt(word, place + 1);
    if (!this.possible[key]) {
      const edits = letter === 0 ? byLetter[0] : byLetter[0].concat(byLetter[letter]);
      this.possible[key] = {
        short: this.priced(
          edits.filter(({ from }) => from.length < 2),
          place,
        ).sort(byCost),
        long: edits.filter(({ from }) => from.length > 1 && from[1] === word[place + 1]),
      };
    }
    const { short, long } = this.possible[key];
    const further = long.length === 0 ? undefined : this.priced(long, place);
    return further?.length ? further.concat(short).sort(byCost) : short;
  }
}
