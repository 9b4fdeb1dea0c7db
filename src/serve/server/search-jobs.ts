/** The pool's jobs for searching. Each covers a range of sentences and keeps nothing, so any thread can take any. */
import { resolve } from 'node:path';
import { printableJson } from '../../base/text/printable.js';
import type { Range } from '../../engine/index/string-table.js';
import type { SearchOptions } from '../../engine/search/types.js';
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
  readonly count: number;
  /** What is left of the slice, if the page was full. */
  readonly rest?: Slice;
  readonly warnings: readonly string[];
}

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
    for (const match of search.matches()) {
      if (match.sentence !== from) [from, offset] = [match.sentence, 0];
      if (text.length >= PAGE_CHARACTERS) {
        return { text, count, warnings, rest: { sentences: { from, to: slice.sentences.to }, offset } };
      }
      const hit = search.describe(match);
      text += `${printableJson(absolutePaths ? { ...hit, file: resolve(hit.file) } : hit)}\n`;
      count++;
      offset++;
    }
    return { text, count, warnings };
  },
};

export const SEARCH_JOBS = [countJob, pageJob];
