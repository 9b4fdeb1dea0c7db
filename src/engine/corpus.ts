import type { Dictionary } from '../language/dela/dictionary.js';
import type { CorpusIndex } from './index/corpus-index.js';
import { type SortKey, sampleOf, sortMatches } from './report/order.js';
import type { Hit, Match, Search, SearchOptions } from './search/types.js';
import { type SimilarOptions, type SimilarPassage, similarPassages } from './similar/similar.js';
import { searchAs } from './syntaxes.js';

/** The sample is drawn first, then it is sorted, and then `offset` and `max` apply. */
export interface QueryOptions extends SearchOptions {
  /** Orders hits alphabetically by their left context (nearest token first), their match or their right context. */
  readonly sort?: SortKey;
  /** Draws so many hits at random. */
  readonly sample?: number;
  /** The same seed draws the same sample; 1 by default. */
  readonly seed?: number;
}

function rearranged(index: CorpusIndex, whole: Search, options: QueryOptions): Search {
  const { sort, sample, seed = 1, offset = 0, max, deadline } = options;
  const matches = (): Match[] => {
    const drawn = sample === undefined ? whole.matches() : sampleOf(whole.matches(), sample, seed);
    const ordered = sort ? sortMatches(index, drawn, sort, deadline) : [...drawn];
    return ordered.slice(offset, max ? offset + max : undefined);
  };
  const near = (): Match[] => {
    const found = sample === undefined ? (whole.near?.() ?? []) : [];
    const before = found.length > 0 ? whole.count() : 0;
    return found.slice(Math.max(0, offset - before), max ? Math.max(0, offset + max - before) : undefined);
  };
  return {
    get warnings() {
      return whole.warnings;
    },
    graphFiles: whole.graphFiles,
    count: () => whole.count(),
    matches,
    near,
    *hits(): Generator<Hit> {
      for (const match of [...matches(), ...near()]) yield whole.describe(match);
    },
    positions: whole.positions,
    highlighted: whole.highlighted,
    words: whole.words,
    describe: whole.describe,
  };
}

/** An index with the user's dictionaries. */
export class Corpus {
  constructor(
    readonly index: CorpusIndex,
    readonly dictionary?: Dictionary,
  ) {}

  /** Compiles `query`, and throws a `QueryError` if it is bad. Hits are found as they are asked for. */
  search(query: string, options: QueryOptions = {}): Search {
    const { index } = this;
    const settings = { dictionary: this.dictionary, ...options };
    if (options.sort === undefined && options.sample === undefined) return searchAs(index, query, settings);
    return rearranged(index, searchAs(index, query, { ...settings, max: 0, offset: 0 }), options);
  }

  /** The remarks or paragraphs that are most like a cited one or a text, best first. */
  similar(options: SimilarOptions): SimilarPassage[] {
    return similarPassages(this.index, options);
  }

  close(): void {
    this.index.close();
  }
}
