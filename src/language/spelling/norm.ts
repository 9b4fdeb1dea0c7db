import { analyze, type Morphology } from '../morphology/analysis.js';
import { lowerCased, upperCased } from '../morphology/host.js';
import { capitalize, isCapitalized, isNounTag } from '../morphology/parse.js';
import type { WordList } from '../morphology/word-list.js';
import { withoutOldMarks } from './letters.js';

/** A spelling in lower case, with the capitals of the form that it stands for. */
function inCaseOf(form: string, spelling: string): string {
  if (/^\p{Lu}{2}\P{Ll}*$/u.test(form) && !form.includes('-')) return upperCased(spelling);
  if (!spelling.includes('-')) return isCapitalized(form) ? capitalize(spelling) : spelling;
  const models = form.replaceAll('⸗', '-').split('-');
  const parts = spelling.split('-');
  for (let at = 0; at < parts.length && at < models.length; at++) {
    if (lowerCased(models[at]) === parts[at]) parts[at] = models[at];
    else if (isCapitalized(models[at])) parts[at] = capitalize(parts[at]);
  }
  return parts.join('-');
}

/** Today's spelling of a form. `noun` gives it the capital that old text may lack. */
export function normOf(form: string, morphology: Morphology, old: boolean, noun: boolean): string {
  const spelt = morphology.change === 'none' ? withoutOldMarks(form, old) : inCaseOf(form, morphology.spelling);
  return noun && old ? capitalize(spelt) : spelt;
}

/** The same with no tag to go by. */
export function likeliestNorm(lexicon: WordList, form: string, old: boolean): string {
  const morphology = analyze(lexicon, form, old);
  const isNoun = morphology.parses.length > 0 && morphology.parses.every((parse) => isNounTag(parse.tag));
  return normOf(form, morphology, old, isNoun);
}
