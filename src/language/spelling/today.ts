import { analyze, type Morphology } from '../morphology/analysis.js';
import { builtinLexicon } from '../morphology/lexicon.js';
import { capitalize, isCapitalized } from '../morphology/parse.js';

/** Today's spelling of a form, where that is not the form. */
export function normOf(form: string, { spelling }: Morphology): string | undefined {
  if (spelling === form.toLowerCase() || /['’s]$/.test(form.slice(spelling.length)) || /[-’]/.test(form))
    return undefined;
  return isCapitalized(form) ? capitalize(spelling) : spelling;
}

/** Each folded token of one German sentence in today's spelling. The result depends on this sentence alone. */
export function todaysSpellings(forms: readonly string[]): string[] {
  const lexicon = builtinLexicon();
  return forms.map((form) => normOf(form, analyze(lexicon, form)) ?? form);
}
