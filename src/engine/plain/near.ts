/** Finds the places that have most of the typed words. Postings name some candidates, which are then read. */
import type { Range } from '../index/string-table.js';
import { together } from '../remote/missing.js';
import type { Lane } from './lanes.js';
import { closestOf, type LineReader, type Occurrence, partOf, wordsIn } from './line-reader.js';
import { candidatesOf } from './near-candidates.js';
import type { Line, PlainMatch } from './plain-match.js';
import type { PlainQuery } from './plain-query.js';
import type { SearchedText } from './searched-text.js';
import { matchOf } from './wording.js';

export const MOST_NEAR = 10;

/** In an alignment, against the weights of the words: another form, and each token or typed word that is passed over. */
const [OTHER_FORM, SKIPPED_TOKEN, SKIPPED_WORD] = [0.6, 0.5, 0.2];

interface Scored {
  readonly match: PlainMatch;
  readonly score: number;
}

/** The stretch of the line that follows the typed order best, and what its words weigh. */
function alignmentOf({ words }: PlainQuery, occurrences: readonly Occurrence[]): Range & { score: number } {
  const chains: (Range & { score: number })[] = [];
  let best = { from: 0, to: 0, score: 0 };
  for (const [at, { rendering, first, last }] of occurrences.entries()) {
    let chain = { from: first, to: last + 1, score: 0 };
    for (let earlier = at - 1; earlier >= Math.max(0, at - 100); earlier--) {
      const [tokens, skipped] = [
        first - occurrences[earlier].last - 1,
        rendering.from - occurrences[earlier].rendering.to,
      ];
      if (tokens < 0 || skipped < 0) continue;
      const score = chains[earlier].score - SKIPPED_TOKEN * tokens - SKIPPED_WORD * skipped;
      if (score > chain.score) chain = { from: chains[earlier].from, to: last + 1, score };
    }
    for (let word = rendering.from; word < rendering.to; word++) {
      chain.score += words[word].weight * (rendering.isSame ? 1 : OTHER_FORM);
    }
    chains.push(chain);
    if (chain.score > best.score) best = chain;
  }
  return best;
}

export class Near {
  private readonly total: number;

  constructor(
    private readonly text: SearchedText,
    private readonly query: PlainQuery,
    private readonly reader: LineReader,
  ) {
    this.total = query.words.reduce((sum, { weight }) => sum + weight, 0);
  }

  /** Best first. None shares a sentence with another, or with one of the `hits`. */
  matches(hits: readonly PlainMatch[]): PlainMatch[] {
    const { text } = this;
    const known = [...this.query.words.entries()].flatMap(([at, { all }]) => (all.count > 0 ? [at] : []));
    if (this.shareOf(new Set(known)) === 0) return [];
    const taken = new Set<number>();
    const take = ({ sentence, last }: PlainMatch): boolean => {
      const sentences = Array.from({ length: text.sentenceAt(last) + 1 - sentence }, (_, at) => sentence + at);
      if (sentences.some((each) => taken.has(each))) return false;
      for (const each of sentences) taken.add(each);
      return true;
    };
    hits.forEach(take);
    const scored = together(candidatesOf(text, this.query, taken), (sentences) => this.read(sentences)).flat();
    scored.sort((a, b) => b.score - a.score || a.match.first - b.match.first);
    return scored
      .map(({ match }) => match)
      .filter(take)
      .slice(0, MOST_NEAR);
  }

  /** By number and by weight. 0 unless these are most of the words. */
  private shareOf(found: ReadonlySet<number>): number {
    const { words } = this.query;
    const weight = [...found].reduce((sum, word) => sum + words[word].weight, 0);
    const share = (weight / this.total + found.size / words.length) / 2;
    return share > 0.5 && found.size > words.length / 2 ? share : 0;
  }

  private read(sentences: readonly number[]): Scored[] {
    const { text, query, reader } = this;
    const scored = sentences.flatMap((sentence) =>
      [...reader.linesOf(sentence)].flatMap((line) => this.score(line, false)),
    );
    if (!query.isQuotation) return scored;
    const { variedSteps } = text;
    for (const [at, lane] of text.lanesOf(text.viewOf(sentences[0])).entries()) {
      if (at > 0 && text.variedSteps === variedSteps) break;
      const line = this.runAround(sentences, lane).flatMap((sentence) => reader.lineOf(text.viewOf(sentence), lane));
      const [whole] = this.score(line, true);
      if (whole && text.sentenceAt(whole.match.last) > whole.match.sentence) scored.push(whole);
    }
    return scored;
  }

  /** Without the notes between them, and with one more at each end, which may have only common words. */
  private runAround(sentences: readonly number[], lane: Lane): number[] {
    const [first, last] = [sentences[0], sentences[sentences.length - 1]];
    const run = [...this.text.sentencesBeside(first, -1, lane).slice(-1), first];
    for (let at = first; at <= last; ) {
      const beside = this.text.sentencesBeside(at, 1, lane);
      at = beside.includes(last) ? last : (beside.at(-1) ?? Infinity);
      if (at < Infinity) run.push(at);
    }
    return run;
  }

  /** Across sentences, words count only within the stretch that has them in order. */
  private score(line: Line, isRun: boolean): Scored[] {
    const { text, query, reader } = this;
    const all = reader.occurrencesIn(line);
    if (this.shareOf(wordsIn(all)) === 0) return [];
    const aligned = alignmentOf(query, all);
    const occurrences = isRun ? all.filter(({ first, last }) => first >= aligned.from && last < aligned.to) : all;
    const share = this.shareOf(wordsIn(occurrences));
    if (share === 0) return [];
    const closest = closestOf(occurrences);
    const isAligned = query.isQuotation && aligned.score > this.total / 2;
    const range = isAligned
      ? { from: Math.min(aligned.from, closest.from), to: Math.max(aligned.to, closest.to) }
      : closest;
    const spread = Math.log(Math.max(1, (closest.to - closest.from) / query.words.length));
    const score = share + aligned.score / this.total - spread / 10 - (isRun ? 0.05 : 0);
    return [{ match: matchOf(text, partOf(line, isRun ? aligned : range), 'near'), score }];
  }
}
