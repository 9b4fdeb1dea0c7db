import { familyOf, isContentTag, isNounTag } from '../../morphology/reading.js';
import type { UserWord } from '../tagger.js';
import { TAG_NUMBERS } from './stts.js';
import { SCALE } from './weights.js';
import type { Preference } from './word.js';
import type { Description } from './word-features.js';

/** Log odds. A dictionary seldom lists all readings of a common word, but it is all we know of a strange one. */
const LISTED_WORD_BONUS = 1 * SCALE;
const NEW_WORD_BONUS = 8 * SCALE;

/** The words of the user's dictionary. */
export class UserLexicon {
  private readonly byForm = new Map<string, UserWord[]>();

  constructor(words: readonly UserWord[]) {
    for (const word of words) {
      const entries = this.byForm.get(word.form);
      if (entries) entries.push(word);
      else this.byForm.set(word.form, [word]);
    }
  }

  /** The tags that the dictionary speaks for. It has no say on function words, whose tags depend on the sentence. */
  preference(form: string, initial: boolean, { morphology, readings }: Description): Preference | undefined {
    const entries = this.entries(form, initial);
    if (entries.length === 0) return undefined;
    const listed = morphology.origin === 'lexicon' && readings.length > 0;
    if (listed && readings.some(({ tag }) => !isContentTag(tag))) return undefined;
    const tags = entries.flatMap(({ tag }) => TAG_NUMBERS.get(tag) ?? []);
    return { tags, bonus: listed ? LISTED_WORD_BONUS : NEW_WORD_BONUS };
  }

  /** The dictionary's lemma under this tag. Among several, `builtin` wins, or else the first. */
  lemma(form: string, tag: string, builtin: string): string | undefined {
    const entries = this.entries(form, !isNounTag(tag));
    const fitting = entries.filter((entry) => familyOf(entry.tag) === familyOf(tag));
    if (fitting.some(({ lemma }) => lemma === builtin)) return builtin;
    const noun = isNounTag(tag) ? entries.find((entry) => isNounTag(entry.tag)) : undefined;
    return (fitting.find((entry) => entry.tag === tag) ?? fitting[0] ?? noun)?.lemma;
  }

  private entries(form: string, anyCase: boolean): readonly UserWord[] {
    if (this.byForm.size === 0) return [];
    const own = this.byForm.get(form) ?? [];
    const lowerCase = form.toLowerCase();
    return anyCase && lowerCase !== form ? [...own, ...(this.byForm.get(lowerCase) ?? [])] : own;
  }
}
