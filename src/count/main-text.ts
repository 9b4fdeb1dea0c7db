/** The main reading of the part of a corpus that is counted or exported. */
import type { CorpusIndex } from '../index/corpus-index.js';
import { READING_MASK } from '../index/encoding.js';
import type { Range } from '../index/string-table.js';
import { sentencesIn } from '../search/scope.js';
import type { Scope } from '../search/types.js';
import { Within } from '../search/within.js';

export interface TextScope extends Scope {
  /** Only tokens inside an element of this name. */
  readonly within?: string;
}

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

  /** The types of the tokens. `vocabulary.size` follows each sentence, and stands for a token outside `within`. */
  types(sentences: readonly Range[] = this.sentences): Uint32Array {
    const { index, within } = this;
    const starts = index.sentenceStarts.all();
    const end = index.vocabulary.size;
    const room = sentences.reduce((sum, { from, to }) => sum + starts[to] - starts[from] + to - from, 0);
    const types = new Uint32Array(room);
    let length = 0;
    for (const { from, to } of sentences) {
      const tokens = index.tokens.range(starts[from], starts[to]);
      const flags = index.flags.range(starts[from], starts[to]);
      for (let sentence = from; sentence < to; sentence++) {
        for (let at = starts[sentence], last = starts[sentence + 1]; at < last; at++) {
          if ((flags[at] & READING_MASK) === 0) types[length++] = within && !within.has(at) ? end : tokens[at];
        }
        types[length++] = end;
      }
    }
    return types.subarray(0, length);
  }

  /** For each type, its tokens. Not to be written to. */
  typeCounts(sentences: readonly Range[] = this.sentences): Uint32Array {
    const { vocabulary, sentenceCount } = this.index;
    const isWhole = !this.within && sentences[0]?.from === 0 && sentences[0].to === sentenceCount;
    return isWhole ? vocabulary.typeMainCounts.all() : countTypes(this.types(sentences), vocabulary.size);
  }
}

export function countTypes(types: Uint32Array, size: number): Uint32Array {
  const counts = new Uint32Array(size + 1);
  for (let at = 0; at < types.length; at++) counts[types[at]]++;
  return counts.subarray(0, size);
}
