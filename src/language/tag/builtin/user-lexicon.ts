import type { NewLemma } from '../../analyzer/analyzer.js';
import type { NewWord } from '../../analyzer/new-word.js';
import { familyOf, isCapitalized, isContentTag, isNounTag } from '../../morphology/parse.js';
import type { UserWord } from '../tagger.js';
import { SCALE } from './measures.js';
import { TAG_NUMBERS, TAGS } from './stts.js';

/** Log odds. A dictionary seldom lists all parses of a common word, but it is all we know of a strange one. */
const LISTED_WORD_BONUS = 1 * SCALE;
const NEW_WORD_BONUS = 8 * SCALE;

const loosely = (lemma: string): string => lemma.toLowerCase().replaceAll('ß', 'ss');

/** Whether a dictionary's lemma is only the form again, or the stem of the known lemma (`ander`). */
function addsNothing(own: string, known: string, form: string, tag: string): boolean {
  return loosely(own) === loosely(form) || (!isNounTag(tag) && known.startsWith(own));
}

/** Raises the scores of some tags, and keeps them in the running. */
export interface Preference {
  readonly tags: readonly number[];
  readonly bonus: number;
}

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
  preference(form: string, mayBeInitial: boolean, word: NewWord): Preference | undefined {
    const entries = this.entries(form, mayBeInitial && isCapitalized(form));
    if (entries.length === 0) return undefined;
    const { isListed: listed, parsedTags, usualTags } = word;
    const parsed = parsedTags.map((tag) => TAGS[tag]);
    if (listed && !parsed.every(isContentTag)) return undefined;
    const hasCapital = form !== form.toLowerCase();
    // A short word is as often a symbol or foreign.
    const short = form.length < (hasCapital ? 3 : 4);
    const counts = (tag: string): boolean => {
      if (!isNounTag(tag)) return !listed && (!short || isContentTag(tag));
      // Dictionaries file many names, such as countries, under N.
      if (!hasCapital || (tag === 'NN' && usualTags.startsWith('NE'))) return false;
      return !listed || !parsed.includes(tag);
    };
    const tags = entries.flatMap(({ tag }) => (counts(tag) ? (TAG_NUMBERS.get(tag) ?? []) : []));
    return { tags, bonus: listed || short ? LISTED_WORD_BONUS : NEW_WORD_BONUS };
  }

  /** The dictionary's lemma under this tag, if it should replace or confirm `builtin`. `norm` stands in for an unlisted form. */
  lemma(form: string, norm: string | undefined, tag: string, builtin: NewLemma): string | undefined {
    const entries = this.entries(form, !isNounTag(tag));
    if (entries.length === 0) return norm === undefined ? undefined : this.lemma(norm, undefined, tag, builtin);
    const fitting = entries.filter((entry) => familyOf(entry.tag) === familyOf(tag));
    if (fitting.some(({ lemma }) => loosely(lemma) === loosely(builtin.lemma))) return builtin.lemma;
    const noun = isNounTag(tag) ? entries.find((entry) => isNounTag(entry.tag)) : undefined;
    const own = (fitting.find((entry) => entry.tag === tag) ?? fitting[0] ?? noun)?.lemma;
    return own !== undefined && !builtin.guessed && addsNothing(own, builtin.lemma, form, tag) ? undefined : own;
  }

  private entries(form: string, anyCase: boolean): readonly UserWord[] {
    if (this.byForm.size === 0) return [];
    const own = this.byForm.get(form) ?? [];
    const lowerCase = form.toLowerCase();
    return anyCase && lowerCase !== form ? [...own, ...(this.byForm.get(lowerCase) ?? [])] : own;
  }
}
