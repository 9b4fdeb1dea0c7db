import { LONGEST_WORD } from '../../morphology/analysis.js';
import type { Lexicon } from '../../morphology/lexicon.js';
import { isCapitalized } from '../../morphology/reading.js';
import { UserLexicon } from './user-lexicon.js';
import type { Weights } from './weights.js';
import { makeWord, type Word } from './word.js';
import { describeWord } from './word-features.js';

/** At about 600 bytes a word, a full cache takes some 120 MB. */
const MOST_WORDS = 200_000;

/** A substring keeps the whole text that it was cut from alive; a copy does not. */
const detached = (form: string): string => ` ${form}`.slice(1);

/** Makes each word type once. The cache is emptied when full, which changes no result. */
export class Vocabulary {
  private readonly inner = new Map<string, Word>();
  private readonly initial = new Map<string, Word>();

  constructor(
    readonly lexicon: Lexicon,
    readonly weights: Weights,
    private readonly user = new UserLexicon([]),
    private readonly capacity = MOST_WORDS,
  ) {}

  /** `initial` says that the word's place would explain a capital letter. */
  word(form: string, initial: boolean): Word {
    const cache = initial ? this.initial : this.inner;
    return cache.get(form) ?? this.add(cache, detached(form), initial);
  }

  private add(cache: Map<string, Word>, form: string, initial: boolean): Word {
    const word = initial && !isCapitalized(form) ? this.word(form, false) : this.make(form, initial);
    if (this.inner.size + this.initial.size >= this.capacity) {
      this.inner.clear();
      this.initial.clear();
    }
    if (form.length <= LONGEST_WORD) cache.set(form, word);
    return word;
  }

  private make(form: string, initial: boolean): Word {
    const description = describeWord(this.lexicon, form, initial);
    return makeWord(form, description, this.weights, this.user.preference(form, initial, description));
  }
}
