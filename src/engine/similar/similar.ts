/** Finds the passages that are like a given one: its earlier and later versions, and those that hold it. */
import { UsageError } from '../../base/errors.js';
import type { Layer } from '../../base/text/fields.js';
import type { CorpusIndex } from '../index/corpus-index.js';
import { placesOf } from '../plain/places.js';
import { listsOf, seek } from '../plain/positions.js';
import { Deadline } from '../query/deadline.js';
import { together } from '../remote/missing.js';
import { provenanceOf } from '../search/provenance.js';
import { Passages } from './passages.js';
import { Pattern, type Term } from './pattern.js';

/** One of `to` and `text` is needed. */
export interface SimilarOptions {
  /** The citation of a passage, or of a sentence in it. */
  readonly to?: string;
  readonly text?: string;
  /** 10 by default; 0 for as many as there can be. */
  readonly max?: number;
  /** A time as `Date.now()` gives it, after which a `DeadlineError` is thrown. */
  readonly deadline?: number;
}

export interface SimilarPassage {
  /** A remark's siglum, or the citation of a paragraph's first sentence. */
  readonly passage: string;
  /** From 0 to 1, which is the same wording. */
  readonly score: number;
  readonly document: string;
  readonly date: string | null;
  /** The main reading. */
  readonly text: string;
  readonly layer: Layer | null;
  /** The number of its first sentence in its document, from 1. */
  readonly sentenceNumber: number;
}

export const [USUAL_SIMILAR, MOST_SIMILAR] = [10, 1000];
/** The rarest words are read until they have so many postings together. */
const [MOST_POSTINGS, LEAST_READ] = [10_000, 6];
/** A long passage has many words by chance. With 1, votes would count per token. */
const LENGTH_MATTERS = 0.35;
/** So many more passages than are asked for are read. */
const SPARE_CANDIDATES = 25;

function vote(postings: Uint32Array, starts: Uint32Array, term: number, weight: number, votes: Votes): void {
  const { weights, latest, touched } = votes;
  for (let at = 0, next = 0; at < postings.length; at++) {
    next = seek(starts, postings[at] + 1, next);
    if (latest[next - 1] === term) continue;
    if (latest[next - 1] === 0) touched.push(next - 1);
    latest[next - 1] = term;
    weights[next - 1] += weight;
  }
}

/** For each passage: the weight of the pattern's words that it has, and the number of the last one, from 1. */
interface Votes {
  readonly weights: Float64Array;
  readonly latest: Uint32Array;
  readonly touched: number[];
}

/** The passages that have most of the pattern's rarer words, for their length. */
function candidatesFor(index: CorpusIndex, terms: readonly Term[], length: number, count: number): number[] {
  const { starts, count: size } = Passages.of(index);
  let total = 0;
  const read = terms
    .toSorted((a, b) => a.count - b.count)
    .filter((term, at) => {
      total += term.count;
      return at < LEAST_READ || total <= MOST_POSTINGS;
    });
  const votes: Votes = { weights: new Float64Array(size), latest: new Uint32Array(size), touched: [] };
  for (const [at, lists] of together(read, ({ types }) => listsOf(index, types)).entries()) {
    for (const list of lists) vote(list, starts, at + 1, read[at].weight, votes);
  }
  const { weights, touched } = votes;
  const promises = new Float64Array(touched.length);
  for (let at = 0; at < touched.length; at++) {
    const passage = touched[at];
    weights[passage] /= (0.5 + (starts[passage + 1] - starts[passage]) / length) ** LENGTH_MATTERS;
    promises[at] = weights[passage];
  }
  const least = promises.sort()[Math.max(0, touched.length - count)];
  const best = touched.filter((passage) => weights[passage] >= least);
  return best.sort((a, b) => weights[b] - weights[a] || a - b).slice(0, count);
}

function passageNamed(index: CorpusIndex, citation: string): number {
  const passages = Passages.of(index);
  const named = placesOf(index, citation).map((place) => passages.holding(place));
  if (named.length === 0) throw new UsageError(`no passage or sentence has the citation ${citation}`);
  const [{ from }, { to }] = [named[0], named[named.length - 1]];
  if (to - from === 1) return from;
  const examples = `such as ${passages.nameOf(from)} and ${passages.nameOf(to - 1)}`;
  throw new UsageError(`${citation} names several passages, ${examples}`);
}

/** Best first. The passage that `to` names is left out. */
export function similarPassages(index: CorpusIndex, options: SimilarOptions): SimilarPassage[] {
  const { to, text, max = USUAL_SIMILAR } = options;
  if ((to === undefined) === (text === undefined))
    throw new UsageError('expected either a citation or a text to compare with');
  const deadline = new Deadline(options.deadline);
  const passages = Passages.of(index);
  const own = to === undefined ? undefined : passageNamed(index, to);
  const source = own === undefined ? undefined : passages.readingsOf(own);
  const pattern = source ? Pattern.ofTokens(index, source) : Pattern.ofText(index, text ?? '', deadline);
  const wanted = Math.min(max || MOST_SIMILAR, MOST_SIMILAR);
  const candidates = candidatesFor(index, pattern.terms, pattern.length, wanted + SPARE_CANDIDATES);
  const scored = together(candidates, (passage) => {
    const readings = passages.readingsOf(passage);
    deadline.spend(20 * readings[0].length);
    return { passage, score: passage === own ? 0 : pattern.scoreOf(readings) };
  });
  const best = scored.filter(({ score }) => score > 0).sort((a, b) => b.score - a.score || a.passage - b.passage);
  return together(best.slice(0, wanted), ({ passage, score }): SimilarPassage => {
    const [first] = passages.sentencesOf(passage);
    const { document, date, layer, sentenceNumber } = provenanceOf(index, first, index.sentenceStarts.at(first));
    const [name, rounded] = [passages.nameOf(passage), Math.round(score * 1000) / 1000];
    return { passage: name, score: rounded, document, date, text: passages.textOf(passage), layer, sentenceNumber };
  });
}
