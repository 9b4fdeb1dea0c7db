/** The main reading of the part of a corpus that is counted or exported. */
import type { CorpusIndex } from '../index/corpus-index.js';
import { READING_MASK } from '../index/encoding.js';
import type { Range } from '../index/string-table.js';
import { sentencesIn } from '../search/scope.js';
import type { Scope } from '../search/types.js';
import { Within } from '../search/within.js';
import { LEFT_OUT } from './items.js';

export interface TextScope extends Scope {
  /** Only tokens inside an element of this name. */
  readonly within?: string;
}

const BLOCK_SENTENCES = 1024;

export class MainText {
  readonly sentences: readonly Range[];
  readonly warnings: readonly string[];
  private readonly within: Within | undefined;

  constructor(
    readonly index: CorpusIndex,
    scope: TextScope,
  ) {
    this.sentences = sentencesIn(index, scope);
    this.within = scope.within ? new Within(index, scope.within) : undefined;
    const isEmpty = this.sentences.length === 0;
    this.warnings = [...(this.within?.warnings ?? []), ...(isEmpty ? ['no sentence passes the filters'] : [])];
  }

  isInside(position: number): boolean {
    return this.within?.has(position) ?? true;
  }

  /**
   * The items of the tokens, in blocks of whole sentences, each valid until the next is asked for. `LEFT_OUT` follows
   * each sentence, and stands for a token outside `within`. Blocks that fit the processor's cache save most of the time.
   */
  *blocks(ofType: Int32Array, sentences: readonly Range[] = this.sentences): Generator<Int32Array> {
    const starts = this.index.sentenceStarts.all();
    let block = new Int32Array(0);
    for (const range of sentences) {
      for (let from = range.from; from < range.to; from += BLOCK_SENTENCES) {
        const to = Math.min(range.to, from + BLOCK_SENTENCES);
        const room = starts[to] - starts[from] + to - from;
        if (room > block.length) block = new Int32Array(2 * room);
        yield block.subarray(0, this.fill(block, ofType, from, to));
      }
    }
  }

  /** For each type, its tokens. Not to be written to. */
  typeCounts(sentences: readonly Range[] = this.sentences): Uint32Array {
    const { vocabulary, sentenceCount, tokens, flags, sentenceStarts } = this.index;
    if (!this.within && sentences[0]?.from === 0 && sentences[0].to === sentenceCount)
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
    const { index, within } = this;
    const starts = index.sentenceStarts.all();
    const tokens = index.tokens.range(starts[from], starts[to]);
    const isPlain = !within && index.varied.rank(from) === index.varied.rank(to);
    const flags = isPlain ? undefined : index.flags.range(starts[from], starts[to]);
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
