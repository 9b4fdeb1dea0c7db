import type { Morphology } from '../morphology/analysis.js';
import { capitalize, isCapitalized } from '../morphology/parse.js';
import { withoutOldMarks } from './letters.js';

/** A spelling in lower case, with the capitals of the form that it stands for. */
function inCaseOf(form: string, spelling: string): string {
  if (/^\p{Lu}{2}\P{Ll}*$/u.test(form) && !form.includes('-')) return spelling.toUpperCase();
  if (!spelling.includes('-')) return isCapitalized(form) ? capitalize(spelling) : spelling;
  const [models, parts] = [form.split(/[-⸗]/), spelling.split('-')];
  const inCase = (part: string, at: number): string => {
    const model = models[at] ?? '';
    return model.toLowerCase() === part ? model : isCapitalized(model) ? capitalize(part) : part;
  };
  return parts.map(inCase).join('-');
}

/** Today's spelling of a form, where that is not the form. `noun` gives it the capital that old text may lack. */
export function normOf(
  form: string,
  { spelling, change }: Morphology,
  old: boolean,
  noun: boolean,
): string | undefined {
  const spelt = change === 'none' ? withoutOldMarks(form, old) : inCaseOf(form, spelling);
  const norm = noun && old ? capitalize(spelt) : spelt;
  return norm === form ? undefined : norm;
}
