import { CorpusIndex, type Storage } from '../../../engine/index/corpus-index.js';
import { Vocabulary } from '../../../engine/index/vocabulary.js';
import type { Root } from './layout.js';
import type { Word } from './words.js';

export type Words = (type: number) => Word | undefined;

class WordedVocabulary extends Vocabulary {
  constructor(
    index: CorpusIndex,
    private readonly words: Words,
  ) {
    super(index.column, index.facts.tags);
  }

  override form(type: number): string {
    return this.words(type)?.[0] ?? super.form(type);
  }

  override lemma(type: number): string | undefined {
    return (this.words(type)?.[1] ?? super.lemma(type)) || undefined;
  }

  override norm(type: number): string {
    return this.words(type)?.[2] ?? super.norm(type);
  }
}

/** An index that asks `words` before its vocabulary, in which the words of one sentence lie far apart. */
export class WordedIndex extends CorpusIndex {
  override readonly vocabulary: Vocabulary;

  constructor(column: Storage['column'], { facts, folder }: Root['index'], words: Words) {
    super({ column, shared: () => ({}), close: () => undefined }, facts, folder);
    this.vocabulary = new WordedVocabulary(this, words);
  }
}
