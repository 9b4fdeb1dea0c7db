/** The text that others are compared with. Words are compared by lemma, so spelling and inflection do not count. */
import type { CorpusIndex } from '../index/corpus-index.js';
import { readWords } from '../plain/typed-text.js';
import { WordFinder } from '../plain/word-finder.js';
import { isWord } from '../plain/word-keys.js';
import type { Deadline } from '../query/deadline.js';
import { together } from '../remote/missing.js';

/** One of the pattern's distinct words. */
export interface Term {
  readonly types: readonly number[];
  /** Its tokens in the corpus. */
  readonly count: number;
  /** The rarer, the heavier. */
  readonly weight: number;
}

/** In a row of terms: a word that the pattern lacks, or that the corpus lacks. */
const OTHER = -1;
/** How much single words, pairs and triples count. */
const SHARES = [0.2, 0.3, 0.5];
/** With 0 a passage's length would not matter, and with 0.5 as much as the pattern's. */
const LENGTH_MATTERS = 0.3;

export class Pattern {
  readonly terms: Term[] = [];
  private readonly ofLemma = new Map<number, number>();
  private readonly marks = new Map<number, boolean>();
  /** For each length from 1: the runs of terms that it has, each as one number, with their weights. */
  private readonly runs = SHARES.map(() => new Map<number, number>());
  private readonly totals = SHARES.map(() => 0);
  /** In tokens. */
  length = 0;

  private constructor(private readonly index: CorpusIndex) {}

  /** `main` and `all` are the positions of a text's main reading and of all its readings. */
  static ofTokens(index: CorpusIndex, main: readonly number[], all: readonly number[]): Pattern {
    const pattern = new Pattern(index);
    const typesOf = (positions: readonly number[]): number[] => {
      const types = together(positions, (position) => index.tokens.at(position));
      const marks = together(types, (type) => pattern.isMark(type));
      return types.filter((_, at) => !marks[at]);
    };
    return pattern.learn(main === all ? [typesOf(main)] : together([main, all], typesOf), main.length);
  }

  static ofText(index: CorpusIndex, text: string, deadline: Deadline): Pattern {
    const { vocabulary } = index;
    const finder = new WordFinder(index, deadline);
    const words = readWords(text);
    const commonest = (word: string): number[] => {
      const { same, all } = finder.find(word, false);
      const types = [...(same.size > 0 ? same : all)];
      const counts = together(types, (type) => vocabulary.count(type) * (vocabulary.form(type) === word ? 100 : 1));
      return [types[counts.indexOf(Math.max(...counts))] ?? OTHER];
    };
    const known = new Map(together(new Set(words), (word): [string, number[]] => [word, commonest(word)]));
    const marks = text.match(/\p{P}/gu)?.length ?? 0;
    return new Pattern(index).learn([words.flatMap((word) => known.get(word) ?? [])], words.length + marks);
  }

  /** From 0 to 1: how much of the pattern a text has, less if it has much else. */
  scoreOf(main: readonly number[], all: readonly number[]): number {
    const found = SHARES.map(() => new Set<number>());
    const shared = SHARES.map(() => 0);
    for (const positions of main === all ? [main] : [main, all]) {
      this.eachRun(this.termsAt(positions), (size, key) => {
        const weight = this.runs[size].get(key);
        if (weight === undefined || found[size].has(key)) return;
        found[size].add(key);
        shared[size] += weight;
      });
    }
    const ratio = main.length / this.length;
    const sizes = [...SHARES.keys()].filter((size) => this.totals[size] > 0);
    // Sharing single words is no likeness.
    if (sizes.length > 1 && shared[1] === 0) return 0;
    const sum = (value: (size: number) => number): number =>
      sizes.reduce((all, size) => all + SHARES[size] * value(size), 0);
    const share = sum((size) => Math.min(1, ratio, shared[size] / this.totals[size])) / sum(() => 1);
    return share / ratio ** LENGTH_MATTERS;
  }

  /** The first of the `rows` of types is the main reading, whose weight is the whole. */
  private learn(rows: readonly (readonly number[])[], length: number): this {
    const { vocabulary, tokenCount } = this.index;
    const types = [...new Set(rows.flat())].filter((type) => type !== OTHER);
    const keys = together(types, (type) => this.keyOf(type));
    const distinct = new Map(keys.map((key, at) => [key, types[at]]));
    const terms = together(distinct, ([key, type]): Term => {
      const own = key < 0 ? vocabulary.typesOfForm(vocabulary.form(type)) : [...vocabulary.typesOfLemmaId(key)];
      const count = together(own, (each) => vocabulary.count(each)).reduce((sum, tokens) => sum + tokens, 0);
      return { types: own, count, weight: Math.log(1 + tokenCount / count) };
    });
    for (const [at, key] of [...distinct.keys()].entries()) this.ofLemma.set(key, this.terms.push(terms[at]) - 1);
    for (const [at, row] of rows.entries()) {
      const own = row.map((type) => (type === OTHER ? OTHER : (this.ofLemma.get(this.keyOf(type)) as number)));
      this.eachRun(own, (size, key, end) => {
        if (this.runs[size].has(key)) return;
        const weight = own.slice(end - size, end + 1).reduce((sum, term) => sum + terms[term].weight, 0);
        this.runs[size].set(key, weight);
        if (at === 0) this.totals[size] += weight;
      });
      // Words that the corpus lacks are a part of the pattern that no passage has.
      const known = own.filter((term) => term !== OTHER).length;
      if (at === 0 && known > 0) for (const size of SHARES.keys()) this.totals[size] *= own.length / known;
    }
    this.length = length;
    return this;
  }

  /** A type's lemma or, below 0, its form if it has none. The empty lemma sorts first. */
  private keyOf(type: number): number {
    const { typeLemmas, typeForms } = this.index.vocabulary;
    const lemma = typeLemmas.at(type);
    return lemma === 0 && this.index.vocabulary.lemma(type) === undefined ? -1 - typeForms.at(type) : lemma;
  }

  private isMark(type: number): boolean {
    let answer = this.marks.get(type);
    if (answer === undefined) {
      answer = !isWord(this.index.vocabulary.form(type));
      this.marks.set(type, answer);
    }
    return answer;
  }

  private termsAt(positions: readonly number[]): number[] {
    const tokens = this.index.tokens.range(positions[0], positions[positions.length - 1] + 1);
    const row: number[] = [];
    for (let at = 0, last = OTHER; at < positions.length; at++) {
      const type = tokens[positions[at]];
      const term = this.ofLemma.get(this.keyOf(type)) ?? OTHER;
      if (term === OTHER && (last === OTHER || this.isMark(type))) continue;
      row.push(term);
      last = term;
    }
    return row;
  }

  /** `size` is one less than the run's length, and `end` is the place of its last term. */
  private eachRun(row: readonly number[], visit: (size: number, key: number, end: number) => void): void {
    const base = this.terms.length;
    for (let end = 0; end < row.length; end++) {
      for (let size = 0, key = 0; size < SHARES.length && size <= end && row[end - size] !== OTHER; size++) {
        key = key * base + row[end - size];
        visit(size, key, end);
      }
    }
  }
}
