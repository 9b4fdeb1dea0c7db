/** Names the places that are worth reading for a near match, from the postings of the rarer words alone. */
import { IntegerList } from '../../base/integer-list.js';
import type { Range } from '../index/string-table.js';
import { together } from '../remote/missing.js';
import { lineBetween } from './plain-match.js';
import type { PlainQuery, Word } from './plain-query.js';
import { seek } from './positions.js';
import type { SearchedText } from './searched-text.js';

/** The rarest words are read up to so many postings, and up to more while the others have much of the weight. */
const [USUAL_POSTINGS, MOST_POSTINGS, MUCH] = [12_000, 100_000, 0.35];
/** Of words. Each has a bit. */
const [LEAST_READ, MOST_READ] = [3, 30];
const MOST_CANDIDATES = 24;
/** Of the best sentence's weight. A candidate starts with a sentence that has at least this. */
const LEAST_WEIGHT = 0.35;
/** What is left of a candidate's promise with each further sentence. */
const PER_SENTENCE = 0.85;

/** For each sentence: a bit for each of the words that it has, and their weight. */
class Votes {
  readonly bits: Uint32Array;
  readonly weights: Float32Array;
  readonly touched = new IntegerList();
  most = 0;

  constructor(
    readonly starts: Uint32Array,
    readonly wordWeights: readonly number[],
  ) {
    this.bits = new Uint32Array(starts.length);
    this.weights = new Float32Array(starts.length);
  }

  add(positions: Uint32Array, word: number, text: SearchedText): void {
    const { bits, weights } = this;
    for (let at = 0; at < positions.length; at++) {
      const sentence = seek(this.starts, positions[at] + 1, text.sentenceBefore(positions[at])) - 1;
      if (bits[sentence] === 0) this.touched.push(sentence);
      if ((bits[sentence] >>> word) & 1) continue;
      bits[sentence] |= 1 << word;
      weights[sentence] += this.wordWeights[word];
      if (weights[sentence] > this.most) this.most = weights[sentence];
    }
  }

  weightOf(bits: number): number {
    let sum = 0;
    for (let rest = bits; rest !== 0; rest &= rest - 1) sum += this.wordWeights[31 - Math.clz32(rest & -rest)];
    return sum;
  }
}

/** The most promising run of sentences from this one on. Those between its first and last have under `room` tokens. */
function runFrom(votes: Votes, from: number, room: number): { from: number; to: number; promise: number } {
  const { bits, starts } = votes;
  const run = { from, to: from + 1, promise: votes.weights[from] };
  for (let next = from + 1, found = bits[from], factor = 1; starts[next] - starts[from + 1] < room; next++) {
    if ((bits[next] & ~found) === 0) continue;
    found |= bits[next];
    factor *= PER_SENTENCE;
    if (factor * votes.weightOf(found) <= run.promise) continue;
    run.promise = factor * votes.weightOf(found);
    run.to = next + 1;
  }
  return run;
}

function wordsToRead({ distinct }: PlainQuery): Word[] {
  const words = distinct.filter(({ all }) => all.count > 0);
  const total = words.reduce((sum, { weight }) => sum + weight, 0);
  let [count, postings, unread] = [0, 0, total];
  for (const { all, weight } of words.slice(0, MOST_READ)) {
    postings += all.count;
    if (count >= LEAST_READ && postings > (unread > MUCH * total ? MOST_POSTINGS : USUAL_POSTINGS)) break;
    unread -= weight;
    count++;
  }
  return words.slice(0, count);
}

/** Single sentences and, for a quotation, runs of them. None starts with one that is `taken`. */
export function candidatesOf(text: SearchedText, query: PlainQuery, taken: ReadonlySet<number>): number[][] {
  const read = wordsToRead(query);
  const lists = together(read, ({ all }) => text.listsOf(all.types));
  const starts = text.index.sentenceStarts.all();
  const votes = new Votes(
    starts,
    read.map(({ weight }) => weight),
  );
  for (const [word, own] of lists.entries()) for (const list of own) votes.add(list, word, text);
  for (const sentence of taken) votes.bits[sentence] = votes.weights[sentence] = 0;
  const { length } = query.words;
  const runs: (Range & { promise: number })[] = [];
  for (const sentence of votes.touched.view().filter((each) => votes.weights[each] >= LEAST_WEIGHT * votes.most)) {
    const run = runFrom(votes, sentence, query.isQuotation ? 2 * length : 0);
    // Of two sentences with the same words, the shorter has them closer together.
    run.promise -= Math.log(Math.max(1, (starts[sentence + 1] - starts[sentence]) / length)) / 2;
    text.deadline.spend(length);
    if (runs.length === MOST_CANDIDATES && run.promise <= runs[MOST_CANDIDATES - 1].promise) continue;
    runs.splice(runs.findLastIndex(({ promise }) => promise >= run.promise) + 1, 0, run);
    runs.length = Math.min(runs.length, MOST_CANDIDATES);
  }
  return runs.map(({ from, to }) => lineBetween(from, to - 1));
}
