/** Sets some training sentences in another way than their corpus has them, so that the model meets every kind of text. */
import { capitalize } from '../language/morphology/parse.js';
import type { TaggedSentence } from './corpora.js';

const WORDS_PER_LINE = 7;
const VERSE_ONE_IN = 6;
const MODERN_ONE_IN = { early: 5, late: 2 };
const LOWER_CASE_ONE_IN = 7;

function varied(sentence: TaggedSentence, number: number): string[] {
  const { source, modern, tags } = sentence;
  let { forms } = sentence;
  if (modern && number % MODERN_ONE_IN[source === 'early' ? 'early' : 'late'] === 1) forms = modern;
  // The oldest prints, and many hands, give few nouns a capital.
  else if (source === 'early' && number % LOWER_CASE_ONE_IN === 3) {
    forms = forms.map((form, at) => (at > 0 && tags[at] === 'NN' ? form.toLowerCase() : form));
  }
  // The corpora are all prose. In verse, a line's capital says nothing about its word.
  if (number % VERSE_ONE_IN > 0) return forms;
  return forms.map((form, at) => ((at + number) % WORDS_PER_LINE === 0 ? capitalize(form) : form));
}

export function withVariations(corpus: readonly TaggedSentence[]): TaggedSentence[] {
  return corpus.map((sentence, number) => ({ ...sentence, forms: varied(sentence, number) }));
}
