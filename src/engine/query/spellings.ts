/** Other spellings of a typed word that are still that word. */
import { spellingsOf } from '../../language/morphology/spelling.js';
import { lemmaCandidates, type Vocabulary } from '../index/vocabulary.js';

export const APOSTROPHE = /['’ʼ]/;

/** The types of a form with any kind of apostrophe. A `’` without a letter is a quotation mark, and only itself. */
export function typesOfSpelling(vocabulary: Vocabulary, form: string): number[] {
  if (!APOSTROPHE.test(form) || !/['\p{L}]/u.test(form)) return vocabulary.typesOfForm(form);
  const forms = new Set([form, ...Array.from("'’ʼ", (sign) => form.split(APOSTROPHE).join(sign))]);
  return [...forms].flatMap((spelling) => vocabulary.typesOfForm(spelling));
}

/**
 * The lemmas of which `word` is an old spelling. Where the corpus has the word, the tagger decides, so that `Maße` is
 * not taken for `Masse`. Where it has not, `ß` and `ss` are told apart before a vowel, as they always were.
 */
export function todaysLemmas(vocabulary: Vocabulary, word: string): string[] {
  const lower = word.toLowerCase();
  const inCase = (text: string): string => (word[0] === lower[0] ? text : text[0].toUpperCase() + text.slice(1));
  const spellings = spellingsOf(lower.replace(/[’ʼ]/g, "'")).filter((text) => text !== '' && text !== lower);
  const types = typesOfSpelling(vocabulary, word);
  if (types.length > 0) {
    const lemmas = new Set(types.flatMap((type) => lemmaCandidates(vocabulary.lemma(type) ?? '')));
    const candidates = new Set([...spellings.map(inCase), ...types.map((type) => vocabulary.norm(type))]);
    return [...candidates].filter((lemma) => lemma !== word && lemmas.has(lemma));
  }
  if (spellings.length === 0 || vocabulary.typesOfLemma(word).length > 0) return [];
  const sharp = (text: string): number => text.split(/ß[aeiu]/).length;
  const lemmas = spellings.filter((text) => sharp(text) === sharp(lower)).map(inCase);
  return lemmas.filter((lemma) => vocabulary.typesOfLemma(lemma).length > 0).slice(0, 1);
}
