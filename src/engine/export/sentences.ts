import { MainText } from '../count/main-text.js';
import type { CorpusIndex, IndexedDocument } from '../index/corpus-index.js';
import { READING_MASK } from '../index/encoding.js';
import { type Provenance, provenanceOf } from '../search/provenance.js';
import type { Scope } from '../search/types.js';

export interface MainSentence {
  /** Its number in the index. */
  readonly sentence: number;
  readonly document: IndexedDocument;
  readonly source: Provenance;
  readonly opensDocument: boolean;
  readonly opensParagraph: boolean;
  /** Of its chosen tokens in the main reading; at least one. */
  readonly positions: readonly number[];
}

/** The sentences that have a main reading, in corpus order. */
export function* mainSentences(index: CorpusIndex, scope: Scope): Generator<MainSentence> {
  let before: { document: IndexedDocument; paragraph: number } | undefined;
  const text = new MainText(index, scope);
  for (const range of text.sentences) {
    for (let sentence = range.from; sentence < range.to; sentence++) {
      const { from, to } = index.positionsOf(sentence);
      const flags = text.flags().range(from, to);
      const positions: number[] = [];
      for (let at = from; at < to; at++) if ((flags[at] & READING_MASK) === 0 && text.isInside(at)) positions.push(at);
      if (positions.length === 0) continue;
      const [document, paragraph] = [index.documentOf(sentence), index.paragraphs.at(sentence)];
      const opensDocument = document !== before?.document;
      yield {
        sentence,
        document,
        source: provenanceOf(index, sentence, positions[0], undefined, text.selected.witnesses?.chosen),
        opensDocument,
        opensParagraph: opensDocument || paragraph !== before?.paragraph,
        positions,
      };
      before = { document, paragraph };
    }
  }
}

/** What `describe` makes of the type of the token at a position. It is asked once for each type. */
export function byType<T>(index: CorpusIndex, describe: (type: number) => T): (position: number) => T {
  const known = new Array<T | undefined>(index.vocabulary.size);
  return (position) => {
    const type = index.tokens.at(position);
    known[type] ??= describe(type);
    return known[type];
  };
}
