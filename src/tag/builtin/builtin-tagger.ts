import { lemmatize } from '../../morphology/lemmatizer.js';
import type { Lexicon } from '../../morphology/lexicon.js';
import type { Analysis, Tagger, TagRequest, UserWord } from '../tagger.js';
import { Decoder } from './decoder.js';
import { MARGIN, readSentence } from './sentence.js';
import { TAGS } from './stts.js';
import { UserLexicon } from './user-lexicon.js';
import { Vocabulary } from './vocabulary.js';
import type { Weights } from './weights.js';
import type { Word } from './word.js';

export interface Model {
  readonly lexicon: Lexicon;
  readonly weights: Weights;
}

export class BuiltinTagger implements Tagger {
  private readonly user: UserLexicon;
  private readonly vocabulary: Vocabulary;
  private readonly decoder: Decoder;

  /** `capacity` bounds the number of word types that are remembered. */
  constructor({ lexicon, weights }: Model, userWords: readonly UserWord[] = [], capacity?: number) {
    this.user = new UserLexicon(userWords);
    this.vocabulary = new Vocabulary(lexicon, weights, this.user, capacity);
    this.decoder = new Decoder(lexicon, weights.passes);
  }

  async tag(requests: readonly TagRequest[]): Promise<Analysis[][]> {
    return requests.map(({ forms, settled }) => this.tagSentence(forms, settled));
  }

  async close(): Promise<void> {}

  tagSentence(forms: readonly string[], settled?: readonly (string | undefined)[]): Analysis[] {
    const sentence = readSentence(this.vocabulary, forms, settled);
    const tags = this.decoder.decode(sentence);
    const analyses: Analysis[] = [];
    for (let place = 0, at = MARGIN; place < forms.length; place++) {
      const given = settled?.[place];
      const seen = sentence.places[at] === place;
      if (given !== undefined) analyses.push(this.analyze(forms[place], given));
      else if (seen) analyses.push(this.shared(sentence.words[at], tags[at]));
      else {
        const quote = this.vocabulary.word(forms[place], false);
        analyses.push(this.shared(quote, quote.tags[0]));
      }
      if (seen) at++;
    }
    return analyses;
  }

  private shared(word: Word, tag: number): Analysis {
    const rank = word.tags[0] === tag ? 0 : word.tags.indexOf(tag);
    word.analyses[rank] ??= this.analyze(word.form, TAGS[tag]);
    return word.analyses[rank];
  }

  private analyze(form: string, tag: string): Analysis {
    const { lemma, guessed } = lemmatize(this.vocabulary.lexicon, form, tag);
    const own = this.user.lemma(form, tag, lemma);
    return own === undefined ? { tag, lemma, guessed } : { tag, lemma: own, guessed: false };
  }
}
