/** Lays the sentences of matches out on a workbench, without a string or an object for any token. */
import type { CorpusIndex } from '../../index/corpus-index.js';
import { SPACE_BEFORE } from '../../index/encoding.js';
import { LONGEST_CONTEXT } from '../../search/line.js';
import type { Hit, Match, Search } from '../../search/types.js';
import type { TypeCells } from './type-cells.js';
import type { Workbench } from './workbench.js';

const SPACE = 32;
const SPACE_SHIFT = 31 - Math.clz32(SPACE_BEFORE);

/** A match in a plain sentence. Its text is in the workbench from `from` up to `to`, the match from `start` up to `end`. */
export interface Place {
  readonly match: Match;
  readonly citation: string;
  /** A hit that has the same source as this one, but for the citation. */
  readonly like: Hit;
  readonly from: number;
  readonly start: number;
  readonly end: number;
  readonly to: number;
  /** The places of the sentence's bytes that go on with a character, in order. */
  readonly continuing: readonly number[];
}

export class Places {
  private sentence = { number: -1, first: 0, citation: '', isPlain: false, from: 0, to: 0, continuing: [] as number[] };
  /** For each of its tokens, where the form starts in the workbench and where it ends. */
  private readonly bounds = new Int32Array(2 * LONGEST_CONTEXT);
  private source: { like: Hit; from: number; to: number; dating: number } | undefined;

  constructor(
    private readonly index: CorpusIndex,
    private readonly search: Search,
    private readonly bench: Workbench,
    private readonly forms: TypeCells,
  ) {}

  /** Empties the workbench. */
  clear(): void {
    this.bench.end = 0;
    this.sentence.number = -1;
  }

  /** Absent in a sentence with variants or with a context that must be cut. */
  of(match: Match): Place | undefined {
    if (match.sentence !== this.sentence.number) this.lay(match.sentence);
    const { first, citation, isPlain, from, to, continuing } = this.sentence;
    if (!isPlain) return undefined;
    const start = this.bounds[2 * (match.first - first)];
    const end = this.bounds[2 * (match.last - first) + 1];
    return { match, citation, like: this.hitLike(match), from, start, end, to, continuing };
  }

  private lay(number: number): void {
    const { index, bench } = this;
    const { from: first, to: end } = index.positionsOf(number);
    const isPlain = end - first <= LONGEST_CONTEXT && !index.isVaried(number);
    const continuing: number[] = [];
    if (isPlain) this.layTokens(first, end, continuing);
    const citation = index.citationOf(number);
    this.sentence = { number, first, citation, isPlain, from: this.bounds[0], to: bench.end, continuing };
  }

  private layTokens(first: number, end: number, continuing: number[]): void {
    const { index, bench, bounds, forms } = this;
    const types = index.tokens.range(first, end);
    const flags = index.flags.range(first, end);
    forms.prefetch(types, first, end);
    for (let at = first, bound = 0; at < end; at++) {
      // The workbench has some slack, and this takes no branch.
      bench.bytes[bench.end] = SPACE;
      bench.end += (flags[at] & SPACE_BEFORE) >>> SPACE_SHIFT;
      const start = bench.end;
      if (forms.addTo(bench, types[at])) {
        for (let byte = start; byte < bench.end; byte++) if ((bench.bytes[byte] & 0xc0) === 0x80) continuing.push(byte);
      }
      bounds[bound++] = start;
      bounds[bound++] = bench.end;
    }
  }

  private hitLike(match: Match): Hit {
    const { source, index } = this;
    const dating = index.datings.runAt(match.sentence);
    if (source?.dating === dating && match.first >= source.from && match.first < source.to) return source.like;
    const ends = [index.pages, index.turns, index.settings, index.anchors, index.links].map((runs) =>
      runs.endOf(runs.runAt(match.first)),
    );
    const like = this.search.describe(match);
    // A link can hold the citation.
    const to = like.link === null ? Math.min(...ends) : Math.min(...ends, index.positionsOf(match.sentence).to);
    this.source = { like, from: match.first, to, dating };
    return like;
  }
}
