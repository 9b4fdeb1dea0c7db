import { type Edit, EditTable, PARTS } from './edits.js';
import { letterCost } from './letter-model.js';
import { ALPHABET, letterAt } from './letters.js';
import * as graph from './word-graph.js';

export const LONGEST_SPELLING = 40;
const inParts = (...costs: number[]): number[] => costs.map((cost) => Math.round(cost * PARTS));
/** Settings come in pairs, for text with no sign of age and for old text. All were chosen on held-out text. */
const DEAREST_EDIT = inParts(8, 9);
const DEAREST_EDITS = inParts(10, 15);
/** Any change at all costs this. */
const DOUBT = inParts(1.5, 0);
const NOUN_IN_LOWER_CASE = inParts(9, 2.5);
const OTHER_WITH_CAPITAL = inParts(2.5, 2);
/** What a word costs that is none of the lexicon's: in lower case and with a capital, beside a share of its letters' cost. */
const UNKNOWN = inParts(7, 10);
const UNKNOWN_NAME = inParts(4, 8);
const LETTER_SHARE = 0.65;
/** Spellings that cost this much more than the best are dropped. */
const MARGIN = inParts(1, 3.5);
/** Rare words are likelier as the head of a compound than alone. */
const [STEP, HEAD_STEP] = inParts(1 / graph.EDGE_COST_STEPS, 0.8 / graph.EDGE_COST_STEPS);
const CHEAPEST_HEAD = 5 * PARTS;
const NEVER = 1000 * PARTS;
/** Some two words can be made of most runs of letters, so a compound that needs edits costs this more. */
const EDITED_COMPOUND = inParts(3.5, 3.5);
const SHORTEST_HEAD = 3;
const MOST_FIRST_PARTS = 2;
const MOST_STEPS = [500, 2000];
const MOST_SPELLINGS = 3;

export interface Found {
  readonly spelling: string;
  readonly cost: number;
  /** What its edits cost, in whole units. */
  readonly edited: number;
}

/** What the search is reading: a whole word, a head after either kind of first part, or the first, second … part. */
const WHOLE = 0;
const AFTER_PREFIX = -1;
const AFTER_MODIFIER = -2;

/** Finds the words and compounds that a form is likeliest to stand for: those with the least cost of edits and rarity. */
export class SpellingSearch {
  private readonly table: EditTable;
  private readonly letters = new Uint8Array(2 * LONGEST_SPELLING);
  private word = '';
  private age = 0;
  private capital = false;
  private found: Found[] = [];
  private bound = 0;
  private allowance = 0;
  private steps = 0;

  constructor(
    private readonly edges: Int32Array,
    edits: readonly Edit[],
    private readonly letterModel: Uint8Array,
  ) {
    this.table = new EditTable(edits, LONGEST_SPELLING, DEAREST_EDIT);
  }

  /** The best first. The word itself competes, even if it is unknown, unless it has marks that no word has today. */
  spellings(word: string, capital: boolean, old: boolean): Found[] {
    this.word = word;
    this.capital = capital;
    this.age = old ? 1 : 0;
    this.steps = 0;
    this.table.read(word, this.age);
    const unknown =
      (capital ? UNKNOWN_NAME : UNKNOWN)[this.age] +
      Math.round(LETTER_SHARE * PARTS * letterCost(this.letterModel, word));
    const cost = /[~°]/.test(word) ? unknown + DEAREST_EDIT[this.age] : unknown;
    this.found = [{ spelling: word, cost, edited: 0 }];
    this.bound = cost + MARGIN[this.age];
    // The word as it stands is quickly found, and then bounds the search for others.
    for (let round = 0; round < 2; round++) {
      this.allowance = round * DEAREST_EDITS[this.age];
      this.enter(WHOLE, 0, 0, 0, 0);
      if (word.length > SHORTEST_HEAD + 1) this.enter(1, 0, 0, 0, 0);
    }
    return this.found.filter((found) => found.cost < this.bound);
  }

  private enter(part: number, at: number, length: number, cost: number, edited: number): void {
    const edge = this.edges[part > 0 ? graph.FIRST_PARTS : graph.WORDS];
    // Until its head begins, a compound is charged for the cheapest.
    const entry = graph.stepsOf(edge) * (part < 0 ? HEAD_STEP : STEP) + (part > 0 ? CHEAPEST_HEAD : 0);
    this.visit(graph.targetOf(edge), part, at, length, cost + entry, edited, at > 0);
  }

  /** `at` letters of the word are read, and `length` are written. Nothing is inserted twice, or where two parts meet. */
  private visit(
    node: number,
    part: number,
    at: number,
    length: number,
    cost: number,
    edited: number,
    inserted: boolean,
  ): void {
    if (cost >= this.bound || ++this.steps > MOST_STEPS[this.age] || length > LONGEST_SPELLING) return;
    const { edges, word, letters, table } = this;
    const step = part < 0 ? HEAD_STEP : STEP;
    if (at < word.length) {
      const edge = graph.follow(edges, node, letterAt(word, at));
      if (edge !== 0) {
        letters[length] = graph.letterOf(edge);
        this.visit(graph.targetOf(edge), part, at + 1, length + 1, cost + graph.stepsOf(edge) * step, edited, false);
      }
    }
    if (part > 0 ? !inserted && at + SHORTEST_HEAD <= word.length : at === word.length)
      this.finish(node, part, at, length, cost, edited);
    if (edited >= this.allowance) return;
    const doubt = edited === 0 ? DOUBT[this.age] : 0;
    const edits = table.at(at);
    for (let rank = 0; rank < edits.length; rank++) {
      const { from, to, cost: price } = edits[rank];
      let total = cost + price + doubt;
      if (total >= this.bound || edited + price > this.allowance) return;
      if (inserted && from === '') continue;
      let next = node;
      for (let written = 0; written < to.length && next !== 0; written++) {
        const edge = graph.follow(edges, next, letterAt(to, written));
        letters[length + written] = graph.letterOf(edge);
        total += graph.stepsOf(edge) * step;
        next = graph.targetOf(edge);
      }
      if (next !== 0) this.visit(next, part, at + from.length, length + to.length, total, edited + price, from === '');
    }
  }

  /** Takes each kind of word that ends at this node. */
  private finish(node: number, part: number, at: number, length: number, cost: number, edited: number): void {
    for (let next = node; graph.letterOf(this.edges[next]) >= graph.FIRST_KIND; next++) {
      const edge = this.edges[next];
      const kind = graph.letterOf(edge);
      const total = cost + graph.stepsOf(edge) * (part < 0 ? HEAD_STEP : STEP);
      if (part > 0) {
        this.enter(kind === graph.PREFIX ? AFTER_PREFIX : AFTER_MODIFIER, at, length, total - CHEAPEST_HEAD, edited);
        if (part < MOST_FIRST_PARTS) this.enter(part + 1, at, length, total - CHEAPEST_HEAD, edited);
      } else
        this.keep(
          length,
          total + this.misfit(kind, part) + (part < 0 && edited > 0 ? EDITED_COMPOUND[this.age] : 0),
          edited,
        );
      if (graph.isLast(edge)) return;
    }
  }

  private misfit(kind: number, part: number): number {
    if (kind < graph.NOUN && part !== AFTER_MODIFIER) return NEVER;
    const isHead = kind <= graph.NOUN || kind === graph.ADJECTIVE || (kind === graph.VERB && part === AFTER_PREFIX);
    if (part !== WHOLE && !isHead) return NEVER;
    if (kind === graph.NOUN || kind === graph.NAME || kind === graph.NOUN_SUFFIX)
      return this.capital ? 0 : NOUN_IN_LOWER_CASE[this.age];
    return this.capital ? OTHER_WITH_CAPITAL[this.age] : 0;
  }

  private keep(length: number, cost: number, edited: number): void {
    if (cost >= this.bound) return;
    let spelling = edited === 0 ? this.word : '';
    for (let at = 0; edited > 0 && at < length; at++) spelling += ALPHABET[this.letters[at]];
    const { found } = this;
    const known = found.findIndex((other) => other.spelling === spelling);
    if (known >= 0 && found[known].cost <= cost) return;
    let rank = known < 0 ? found.length : known;
    for (; rank > 0 && found[rank - 1].cost > cost; rank--) found[rank] = found[rank - 1];
    found[rank] = { spelling, cost, edited: edited / PARTS };
    if (found.length > MOST_SPELLINGS) found.pop();
    this.bound = found[0].cost + MARGIN[this.age];
  }
}
