/** The text that others are compared with. Words are compared by lemma, so spelling and inflection do not count. */
import type { CorpusIndex } from '../index/corpus-index.js';
import { isWord } from '../plain/letters.js';
import { readWords } from '../plain/typed-text.js';
import { WordFinder } from '../plain/word-finder.js';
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

/** Terms are numbered from 1. Other types are punctuation, or a word that the pattern lacks, or not looked at yet. */
const [MARK, OTHER, UNSEEN] = [-2, -1, 0];
/** How much single words, pairs and triples count. */
const SHARES = [0.2, 0.3, 0.5];
/** For a passage that is longer, and one that is shorter. With 0 only the pattern's length would count, with 1 only its. */
const LENGTH_MATTERS = { longer: 0.3, shorter: 0.45 };

/** Terms in a row. */
interface Run {
  readonly weight: number;
  /** The number of the last text that had it. */
  seenIn: number;
}

export class Pattern {
  readonly terms: Term[] = [];
  /** In tokens. */
  length = 0;
  private readonly ofType: Int32Array;
  /** For each length from 1, the runs that it has. Their terms are the digits of the key. */
  private readonly runs = SHARES.map(() => new Map<number, Run>());
  private readonly totals = SHARES.map(() => 0);
  private texts = 0;

  private constructor(private readonly index: CorpusIndex) {
    this.ofType = new Int32Array(index.vocabulary.size);
  }

  /** `readings` has the positions of a text's main reading and, if it has others, of all. */
  static ofTokens(index: CorpusIndex, readings: readonly (readonly number[])[]): Pattern {
    const pattern = new Pattern(index);
    const rows = together(readings, (positions) => together(positions, (position) => index.tokens.at(position)));
    together(new Set(rows.flat()), (type) => pattern.classify(type));
    const words = rows.map((row) => row.filter((type) => pattern.ofType[type] !== MARK));
    return pattern.learn(words, readings[0].length);
  }

  static ofText(index: CorpusIndex, text: string, deadline: Deadline): Pattern {
    const { vocabulary } = index;
    const finder = new WordFinder(index, deadline);
    const words = readWords(text);
    const commonest = (word: string): [string, number] => {
      const same = finder.find(word, true).same;
      const types = [...(same.size > 0 ? same : finder.find(word, false).all)];
      const counts = together(types, (type) => vocabulary.count(type) * (vocabulary.form(type) === word ? 100 : 1));
      return [word, types[counts.indexOf(Math.max(...counts))] ?? OTHER];
    };
    const known = new Map(together(new Set(words), commonest));
    const marks = text.match(/[.,;:!?()"„“”»«–]/g)?.length ?? 0;
    return new Pattern(index).learn([words.map((word) => known.get(word) as number)], words.length + marks);
  }

  /** From 0 to 1: how much of the pattern a text has, less if it has much else. `readings` as in `ofTokens`. */
  scoreOf(readings: readonly (readonly number[])[]): number {
    const shared = SHARES.map(() => 0);
    this.texts++;
    for (const positions of readings) this.addShared(this.termsAt(positions), shared);
    // Sharing single words is no likeness.
    if (this.totals[1] > 0 && shared[1] === 0) return 0;
    const ratio = readings[0].length / this.length;
    let [share, whole] = [0, 0];
    for (let size = 0; size < SHARES.length && this.totals[size] > 0; size++) {
      share += SHARES[size] * Math.min(1, ratio, shared[size] / this.totals[size]);
      whole += SHARES[size];
    }
    return share / whole / ratio ** LENGTH_MATTERS[ratio > 1 ? 'longer' : 'shorter'];
  }

  /** The first of the `rows` of types is the main reading, whose weight is the whole. */
  private learn(rows: readonly (readonly number[])[], length: number): this {
    const { vocabulary, tokenCount } = this.index;
    const types = [...new Set(rows.flat())].filter((type) => type !== OTHER);
    const groups = together(types, (type): readonly number[] => {
      const lemma = vocabulary.typeLemmas.at(type);
      // The empty lemma, which is none, sorts first.
      if (lemma > 0 || vocabulary.lemma(type) !== undefined) return [...vocabulary.typesOfLemmaId(lemma)];
      return vocabulary.typesOfForm(vocabulary.form(type)).filter((each) => vocabulary.typeLemmas.at(each) === 0);
    });
    const counted = together(new Map(groups.map((own) => [own[0], own])).values(), (own): Term => {
      const count = together(own, (type) => vocabulary.count(type)).reduce((sum, tokens) => sum + tokens, 0);
      return { types: own, count, weight: Math.log(1 + tokenCount / count) };
    });
    for (const term of counted) {
      this.terms.push(term);
      for (const type of term.types) this.ofType[type] = this.terms.length;
    }
    const [main, ...others] = rows.map((row) => row.map((type) => this.ofType[type] ?? OTHER));
    this.addRuns(main, this.totals);
    for (const row of others) this.addRuns(row, [...this.totals]);
    // Words that the corpus lacks are a part of the pattern that no passage has.
    const known = main.filter((term) => term !== OTHER).length;
    if (known > 0) for (const size of SHARES.keys()) this.totals[size] *= main.length / known;
    this.length = length;
    return this;
  }

  private classify(type: number): number {
    if (this.ofType[type] === UNSEEN) this.ofType[type] = isWord(this.index.vocabulary.form(type)) ? OTHER : MARK;
    return this.ofType[type];
  }

  private termsAt(positions: readonly number[]): number[] {
    const tokens = this.index.tokens.range(positions[0], positions[positions.length - 1] + 1);
    const row: number[] = [];
    for (let at = 0, last = OTHER; at < positions.length; at++) {
      const type = tokens[positions[at]];
      // Whether it is a word matters only between two terms.
      const term = last === OTHER ? this.ofType[type] : this.classify(type);
      if (term === MARK || (term <= UNSEEN && last === OTHER)) continue;
      row.push(term);
      last = term;
    }
    return row;
  }

  private addRuns(row: readonly number[], totals: number[]): void {
    for (let end = 0; end < row.length; end++) {
      for (let size = 0, key = 0, weight = 0; size < SHARES.length && row[end - size] > UNSEEN; size++) {
        key = key * (this.terms.length + 1) + row[end - size];
        weight += this.terms[row[end - size] - 1].weight;
        if (this.runs[size].has(key)) continue;
        this.runs[size].set(key, { weight, seenIn: 0 });
        totals[size] += weight;
      }
    }
  }

  private addShared(row: readonly number[], shared: number[]): void {
    for (let end = 0; end < row.length; end++) {
      for (let size = 0, key = 0; size < SHARES.length && size <= end && row[end - size] > UNSEEN; size++) {
        key = key * (this.terms.length + 1) + row[end - size];
        const run = this.runs[size].get(key);
        if (!run) break;
        if (run.seenIn !== this.texts) shared[size] += run.weight;
        run.seenIn = this.texts;
      }
    }
  }
}
