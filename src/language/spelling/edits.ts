import { ALPHABET, letterAt } from './letters.js';

/** Costs are negative log probabilities, stored as this many steps to the unit. */
export const COST_STEPS = 4;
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

const MOST_AT_A_PLACE = 24;

/** The edits that can be made at each place of one word, the cheapest first. */
export class EditTable {
  /** From `place * MOST_AT_A_PLACE` on. */
  readonly found: Edit[] = [];
  readonly costs: Float32Array;
  private readonly ends: Int32Array;
  /** By age, the letter before and the letter at a place, once that pair was met. */
  private readonly byLetters: (Edit[] | undefined)[] = new Array(2 * LETTERS * LETTERS);
  private word = '';
  private age = 0;

  constructor(
    private readonly edits: readonly Edit[],
    longestWord: number,
    private readonly highestCosts: readonly number[],
  ) {
    this.costs = new Float32Array((longestWord + 1) * MOST_AT_A_PLACE);
    this.found = new Array(this.costs.length).fill(edits[0]);
    this.ends = new Int32Array(longestWord + 1);
  }

  read(word: string, age: number): void {
    this.word = word;
    this.age = age;
    this.ends.fill(-1, 0, word.length + 1);
  }

  start(place: number): number {
    return place * MOST_AT_A_PLACE;
  }

  end(place: number): number {
    if (this.ends[place] < 0) this.ends[place] = this.collect(place);
    return this.ends[place];
  }

  private cost({ costs }: Edit, before: number, after: number): number {
    const base = this.age * COSTS_PER_AGE;
    return Math.max(costs[base + before] + costs[base + LETTERS + after], 1) / COST_STEPS;
  }

  private possible(before: number, letter: number): Edit[] {
    const highest = this.highestCosts[this.age];
    return this.edits.filter((edit) => {
      if (edit.from === '') return this.cost(edit, before, letter) <= highest;
      if (letterAt(edit.from, 0) !== letter) return false;
      for (let after = 0; after < LETTERS; after++) if (this.cost(edit, before, after) <= highest) return true;
      return false;
    });
  }

  private collect(place: number): number {
    const { word, found, costs } = this;
    const before = letterAt(word, place - 1);
    const letter = letterAt(word, place);
    const pair = (this.age * LETTERS + before) * LETTERS + letter;
    this.byLetters[pair] ??= this.possible(before, letter);
    const start = this.start(place);
    let end = start;
    for (const edit of this.byLetters[pair]) {
      const next = place + edit.from.length;
      if (edit.from.length > 1 && !word.startsWith(edit.from, place)) continue;
      const cost = this.cost(edit, before, letterAt(word, next));
      if (cost > this.highestCosts[this.age]) continue;
      if (end < start + MOST_AT_A_PLACE) end++;
      else if (cost >= costs[end - 1]) continue;
      let rank = end - 1;
      for (; rank > start && costs[rank - 1] > cost; rank--) {
        costs[rank] = costs[rank - 1];
        found[rank] = found[rank - 1];
      }
      costs[rank] = cost;
      found[rank] = edit;
    }
    return end;
  }
}
