import type { Lexicon } from '../../morphology/lexicon.js';
import type { Analysis, Tagger, TagRequest, UserWord } from '../tagger.js';
import { Decoder } from './decoder.js';
import { chooseLemma } from './lemma-choice.js';
import { MARGIN, Sentence } from './sentence.js';
import { UserLexicon } from './user-lexicon.js';
import { Vocabulary } from './vocabulary.js';
import type { Weights } from './weights.js';
import { FLAGS, GUESS, HAS_RIVALS } from './word.js';

export interface Model {
  readonly lexicon: Lexicon;
  readonly weights: Weights;
}

const PREFETCHED_SENTENCES = 32;

export class BuiltinTagger implements Tagger {
  private readonly vocabulary: Vocabulary;
  private readonly sentence: Sentence;
  private readonly decoder: Decoder;

  /** `capacity` bounds the number of word types that are remembered. */
  constructor({ lexicon, weights }: Model, userWords: readonly UserWord[] = [], capacity?: number) {
    this.vocabulary = new Vocabulary(lexicon, weights, new UserLexicon(userWords), capacity);
    this.sentence = new Sentence(this.vocabulary);
    this.decoder = new Decoder(this.sentence, weights.passes);
  }

  async tag(requests: readonly TagRequest[]): Promise<Analysis[][]> {
    return requests.map(({ forms, settled }, at) => {
      if (at % PREFETCHED_SENTENCES === 0) this.vocabulary.prefetch(requests.slice(at, at + PREFETCHED_SENTENCES));
      return this.tagSentence(forms, settled);
    });
  }

  async close(): Promise<void> {}

  tagSentence(forms: readonly string[], settled?: readonly (string | undefined)[]): Analysis[] {
    const { sentence, vocabulary } = this;
    sentence.read(forms, settled);
    this.decoder.decode();
    const { words, tags, places, end, old } = sentence;
    const analyses = new Array<Analysis>(forms.length);
    for (let place = 0, at = MARGIN; place < forms.length; place++) {
      const given = settled?.[place];
      const seen = at < end && places[at] === place;
      if (given !== undefined)
        analyses[place] = this.inContext(vocabulary.settled(forms[place], given, old), forms, at);
      else if (seen) {
        const analysis = vocabulary.analysis(words[at], tags[at]);
        analyses[place] =
          vocabulary.records[words[at] + FLAGS] & HAS_RIVALS ? this.inContext(analysis, forms, at) : analysis;
      } else {
        const quote = vocabulary.word(forms[place], false, false);
        analyses[place] = vocabulary.analysis(quote, vocabulary.records[quote + GUESS]);
      }
      if (seen) at++;
    }
    return analyses;
  }

  private inContext(analysis: Analysis, forms: readonly string[], at: number): Analysis {
    const rivals = this.vocabulary.rivals.get(analysis);
    return rivals ? chooseLemma(rivals, this.sentence, forms, at) : analysis;
  }
}
