/** The pool's jobs for searching. Each covers a range of sentences and keeps nothing, so any thread can take any. */
import { resolve } from 'node:path';
import '../../api/host-morphology.js';
import { printableJson } from '../../base/text/printable.js';
import type { Range } from '../../engine/index/string-table.js';
import type { Match, SearchOptions } from '../../engine/search/types.js';
import type { Job } from './job.js';

export interface Question {
  readonly query: string;
  readonly options: SearchOptions;
}

/** Sentences, less the first `offset` hits in them. */
export interface Slice {
  readonly sentences: Range;
  readonly offset: number;
}

export interface HitPage {
  /** A line of JSON for each hit. */
  readonly text: string;
  /** Without near matches, whose lines come last. */
  readonly count: number;
  /** What is left of the slice, if the page was full. */
  readonly rest?: Slice;
  readonly warnings: readonly string[];
}

/** Such hits are not in corpus order, and one may span sentences. So they are not shared out, and are paged by number. */
export const isRanked = ({ syntax }: SearchOptions): boolean => syntax === 'plain';

/** Bounds a request's memory, however many hits it has and however slowly its client reads. */
const PAGE_CHARACTERS = 1 << 20;

export const countJob: Job<Question, { count: number; warnings: readonly string[] }> = {
  name: 'count',
  run(corpus, { query, options }) {
    const search = corpus.search(query, options);
    return { count: search.count(), warnings: search.warnings };
  },
};

export const pageJob: Job<Question & { slice: Slice; absolutePaths: boolean }, HitPage> = {
  name: 'page',
  run(corpus, { query, options, slice, absolutePaths }) {
    const search = corpus.search(query, { ...options, ...slice });
    const { warnings } = search;
    let [text, count] = ['', 0];
    let [from, offset] = [slice.sentences.from, slice.offset];
    const lineOf = (match: Match): string => {
      const hit = search.describe(match);
      return `${printableJson(absolutePaths ? { ...hit, file: resolve(hit.file) } : hit)}\n`;
    };
    for (const match of search.matches()) {
      if (match.sentence !== from && !isRanked(options)) [from, offset] = [match.sentence, 0];
      if (text.length >= PAGE_CHARACTERS) {
        return { text, count, warnings, rest: { sentences: { from, to: slice.sentences.to }, offset } };
      }
      text += lineOf(match);
      count++;
      offset++;
    }
    return { text: text + (search.near?.() ?? []).map(lineOf).join(''), count, warnings };
  },
};

export const SEARCH_JOBS = [countJob, pageJob];
