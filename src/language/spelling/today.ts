import { builtinLexicon } from '../morphology/lexicon.js';
import { isOld } from './age.js';

/**
 * Each folded token of one German sentence in today's spelling, for a tagger that knows no other. The result depends on
 * this sentence alone. With no tags to go by, a form that is also a word of today, such as `das`, mostly stays.
 */
export function todaysSpellings(forms: readonly string[]): string[] {
  let age = 0;
  for (const form of forms) age += spellingsOf(form).age;
  if (!isOld(age, forms)) return forms.map((form) => spellingsOf(form).recent);
  return forms.map((form) => (spellingsOf(form).old ??= builtinLexicon().analyzer.norm(form, true)));
}

interface Spellings {
  readonly age: number;
  /** In text with no sign of age, and in old text. */
  readonly recent: string;
  old: string | undefined;
}

const MOST_REMEMBERED = 250_000;
const remembered = new Map<string, Spellings>();

function spellingsOf(form: string): Spellings {
  let spellings = remembered.get(form);
  if (!spellings) {
    if (remembered.size >= MOST_REMEMBERED) remembered.clear();
    const { analyzer } = builtinLexicon();
    spellings = { age: analyzer.age(form), recent: analyzer.norm(form, false), old: undefined };
    remembered.set(form, spellings);
  }
  return spellings;
}
