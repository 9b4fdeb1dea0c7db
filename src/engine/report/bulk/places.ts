/** Follows matches through the corpus, without a string or an object for any token. */
import type { Column } from '../../index/column.js';
import type { CorpusIndex } from '../../index/corpus-index.js';
import { LONGEST_CONTEXT } from '../../search/line.js';
import type { Hit, Match, Search } from '../../search/types.js';
import type { Workbench } from './workbench.js';

/** Where a match stands. It is the same object for as long as that does not change within a block. */
export interface Place {
  /** Its citation is a stem and then a number, unless that is 0. */
  readonly stem: string;
  readonly number: number;
  /** A hit that has the same source, but for the citation. */
  readonly like: Hit;
}

export class Places {
  private sentence = -1;
  private isPlain = false;
  private stem = { run: -1, text: '' };
  private readonly numbers: Column;
  private place: Place | undefined;
  private source: { like: Hit; from: number; to: number; dating: number } | undefined;

  constructor(
    private readonly index: CorpusIndex,
    private readonly search: Search,
    private readonly bench: Workbench,
  ) {
    this.numbers = index.column('citationNumbers');
  }

  /** For a new block. */
  clear(): void {
    this.sentence = -1;
  }

  /** Lays the match's sentence out on the workbench. Absent for one with variants, or with a context that must be cut. */
  of(match: Match): Place | undefined {
    if (match.sentence !== this.sentence) this.enter(match.sentence);
    if (!this.isPlain) return undefined;
    const like = this.hitLike(match);
    if (this.place?.like !== like) this.place = { stem: this.stem.text, number: this.numbers.at(match.sentence), like };
    return this.place;
  }

  private enter(sentence: number): void {
    const { index } = this;
    const positions = index.positionsOf(sentence);
    this.isPlain = positions.to - positions.from <= LONGEST_CONTEXT && !index.isVaried(sentence);
    if (this.isPlain) this.bench.lay(positions);
    this.sentence = sentence;
    const run = index.stems.runAt(sentence);
    if (run !== this.stem.run) this.stem = { run, text: index.stemOf(sentence) };
    this.place = undefined;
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
