/** The main reading of the part of a corpus that is counted or exported. */

import { once } from '../../base/once.js';
import type { Column } from '../index/column.js';
import type { CorpusIndex } from '../index/corpus-index.js';
import { READING_MASK } from '../index/encoding.js';
import type { Region } from '../index/region.js';
import type { Range } from '../index/string-table.js';
import { type SelectedText, selectionOf, textOf } from '../search/selection.js';
import type { Scope } from '../search/types.js';
import { parseCondition } from '../search/where.js';
import { LEFT_OUT } from './items.js';
import { wordsIn } from './sizes.js';
import { flagsFor } from './witness-text.js';

const BLOCK_SENTENCES = 1024;

export class MainText {
  readonly sentences: readonly Range[];
  readonly warnings: readonly string[];

  constructor(
    readonly index: CorpusIndex,
    readonly scope: Scope,
    readonly selected: SelectedText = selectionOf(index, scope),
    /** The index's own, unless a witness is chosen. */
    readonly flags: () => Column<Uint8Array> = once(() => flagsFor(index, selected.witnesses)),
  ) {
    this.sentences = selected.sentences;
    this.warnings = [...selected.warnings, ...(selected.base.length === 0 ? ['no sentence passes the filters'] : [])];
  }

  /** The part of it that lies in a region. */
  part(region: Region): MainText {
    const { index, selected } = this;
    const own = { ...selected, ...textOf(index, selected.tokens.and(region)), base: selected.base.and(region) };
    return new MainText(index, this.scope, own, this.flags);
  }

  /** What it is a part of: the corpus in the same reading and, unless the layer is all that is chosen, the same layers. */
  whole(): MainText {
    const { index, scope, selected } = this;
    const where = [scope.where ?? []].flat().filter((text) => text && parseCondition(text).field === 'layer');
    const layers = selectionOf(index, { where });
    const hasRest = layers.tokens.and(selected.tokens.complement(index.tokenCount)).length > 0;
    const around = hasRest ? layers : selectionOf(index, {});
    return new MainText(index, {}, { ...around, witnesses: selected.witnesses }, this.flags);
  }

  /** What rates refer to. `within` and `outside` do not change it. */
  words(punct = false): number {
    return wordsIn(this.index, this.flags(), this.selected.base, punct);
  }

  isInside(position: number): boolean {
    return this.selected.region?.has(position) ?? true;
  }

  /**
   * The items of the tokens, in blocks of whole sentences, each valid until the next is asked for. `LEFT_OUT` follows
   * each sentence, and stands for a token that is not chosen. Blocks that fit the processor's cache save most of the time.
   */
  *blocks(ofType: Int32Array): Generator<Int32Array> {
    const starts = this.index.sentenceStarts.all();
    let block = new Int32Array(0);
    for (const range of this.sentences) {
      for (let from = range.from; from < range.to; from += BLOCK_SENTENCES) {
        const to = Math.min(range.to, from + BLOCK_SENTENCES);
        const room = starts[to] - starts[from] + to - from;
        if (room > block.length) block = new Int32Array(2 * room);
        yield block.subarray(0, this.fill(block, ofType, from, to));
      }
    }
  }

  /** For each type, its tokens. Not to be written to. */
  typeCounts(): Uint32Array {
    const { vocabulary, sentenceCount, tokens, sentenceStarts } = this.index;
    const [{ sentences, region, witnesses }, flags] = [this.selected, this.flags()];
    if (!region && !witnesses && sentences[0]?.from === 0 && sentences[0].to === sentenceCount)
      return vocabulary.typeMainCounts.all();
    const counts = new Uint32Array(vocabulary.size);
    for (const range of sentences) {
      const [from, to] = [sentenceStarts.at(range.from), sentenceStarts.at(range.to)];
      const [types, readings] = [tokens.range(from, to), flags.range(from, to)];
      for (let at = from; at < to; at++)
        if ((readings[at] & READING_MASK) === 0 && this.isInside(at)) counts[types[at]]++;
    }
    return counts;
  }

  private fill(block: Int32Array, ofType: Int32Array, from: number, to: number): number {
    const { index, selected } = this;
    const starts = index.sentenceStarts.all();
    const tokens = index.tokens.range(starts[from], starts[to]);
    const isPlain = !selected.region && !selected.witnesses && index.varied.rank(from) === index.varied.rank(to);
    const flags = isPlain ? undefined : this.flags().range(starts[from], starts[to]);
    let length = 0;
    for (let sentence = from; sentence < to; sentence++) {
      for (let at = starts[sentence], end = starts[sentence + 1]; at < end; at++) {
        if (flags === undefined) block[length++] = ofType[tokens[at]];
        else if ((flags[at] & READING_MASK) === 0) block[length++] = this.isInside(at) ? ofType[tokens[at]] : LEFT_OUT;
      }
      block[length++] = LEFT_OUT;
    }
    return length;
  }
}
