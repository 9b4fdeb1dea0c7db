import { capitalize } from '../language/morphology/parse.js';
import type { TaggedSentence } from './corpora.js';

const WORDS_PER_LINE = 7;
const ONE_SENTENCE_IN = 6;

/** The corpora are all prose. This sets some sentences as verse, where a line's capital says nothing about its word. */
export function withVerse(corpus: readonly TaggedSentence[]): TaggedSentence[] {
  return corpus.map((sentence, number) => {
    if (number % ONE_SENTENCE_IN > 0) return sentence;
    const opensLine = (at: number): boolean => (at + number) % WORDS_PER_LINE === 0;
    return { ...sentence, forms: sentence.forms.map((form, at) => (opensLine(at) ? capitalize(form) : form)) };
  });
}
