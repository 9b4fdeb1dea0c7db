/** Lays the sentences of matches out on a workbench, without a string or an object for any token. */
import type { PackedStrings } from '../../index/byte-strings.js';
import { IntegerList } from '../../index/column.js';
import type { CorpusIndex } from '../../index/corpus-index.js';
import { SPACE_BEFORE } from '../../index/encoding.js';
import { LONGEST_CONTEXT } from '../../search/line.js';
import type { Hit, Match, Search } from '../../search/types.js';
import type { Workbench } from './workbench.js';

const SPACE = 32;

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
}

export class Places {
  private readonly forms: PackedStrings;
  private readonly typeForms: Uint32Array;
  private sentence = { number: -1, first: 0, citation: '', isPlain: false };
  /** For each of its tokens, where the form starts in the workbench and where it ends. */
  private readonly bounds = new IntegerList();
  private source: { like: Hit; from: number; to: number; dating: number } | undefined;

  constructor(
    private readonly index: CorpusIndex,
    private readonly search: Search,
    private readonly bench: Workbench,
  ) {
    this.forms = index.vocabulary.forms.packed();
    this.typeForms = index.vocabulary.typeForms.all();
  }

  /** Empties the workbench. */
  clear(): void {
    this.bench.end = 0;
    this.sentence.number = -1;
  }

  /** Absent in a sentence with variants or with a context that must be cut. */
  of(match: Match): Place | undefined {
    if (match.sentence !== this.sentence.number) this.lay(match.sentence);
    const { first, citation, isPlain } = this.sentence;
    if (!isPlain) return undefined;
    const { values, length } = this.bounds;
    const start = values[2 * (match.first - first)];
    const end = values[2 * (match.last - first) + 1];
    return { match, citation, like: this.hitLike(match), from: values[0], start, end, to: values[length - 1] };
  }

  private lay(number: number): void {
    const { index, bench, bounds, forms, typeForms } = this;
    const { from, to } = index.positionsOf(number);
    const isPlain = to - from <= LONGEST_CONTEXT && !index.isVaried(number);
    this.sentence = { number, first: from, citation: index.citationOf(number), isPlain };
    if (!isPlain) return;
    const types = index.tokens.range(from, to);
    const flags = index.flags.range(from, to);
    bounds.length = 0;
    for (let at = from; at < to; at++) {
      if (at > from && flags[at] & SPACE_BEFORE) bench.addByte(SPACE);
      bounds.push(bench.end);
      bench.addString(forms, typeForms[types[at]]);
      bounds.push(bench.end);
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
