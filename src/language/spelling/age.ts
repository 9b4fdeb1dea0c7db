/** Weighs the evidence that a sentence is old, from its words alone. */

import { analyze, fitsCase, type Morphology } from '../morphology/analysis.js';
import { lowerCased } from '../morphology/host.js';
import type { Lexicon } from '../morphology/lexicon.js';
import { isCapitalized } from '../morphology/parse.js';
import { ENOUGH, WITH_VIRGULE } from './evidence.js';
import { hasOldMarks, plainLetters } from './letters.js';

const TODAYS_WORD = -1;
const OLD_MARK = 30;
const ONLY_OLD_WORD = 14;
export const VIRGULE = '/';

/** What a form says of its text's age. `morphology` is its analysis in text with no sign of age. */
export function ageOf(lexicon: Lexicon, form: string, morphology: Morphology): number {
  const origin = morphology.origin;
  const change = morphology.change;
  const capital = isCapitalized(form);
  if (change === 'none' && origin === 'lexicon' && fitsCase(morphology.parses, capital)) return TODAYS_WORD;
  if (form.length < 2 || (change === 'none' && origin === 'compound' && (capital || form.length > 9))) return 0;
  const word = plainLetters(lowerCased(form));
  const speller = lexicon.speller;
  const attested = speller ? speller.attested(word) : undefined;
  if (attested) return attested.age;
  if (change !== 'none' && hasOldMarks(word)) return OLD_MARK;
  // A name may be spelt in any way, and what the novels have is not old.
  if (capital || word.length < 4 || lexicon.usage(form) !== undefined) return 0;
  const old = change === 'none' ? analyze(lexicon, form, true) : morphology;
  return old.origin === 'lexicon' && old.change === 'slight' ? ONLY_OLD_WORD : 0;
}

/** `age` is the sum over the sentence's words. */
export function isOld(age: number, forms: readonly string[]): boolean {
  return age >= ENOUGH || (age + WITH_VIRGULE >= ENOUGH && forms.includes(VIRGULE));
}
