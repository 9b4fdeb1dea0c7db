import { type Parse, STEM, type WordList } from './parse.js';

/** Case, number, gender and declension (x strong, y weak, z mixed) by ending. */
const DECLENSION: Readonly<Record<string, string>> = {
  e: 'neFx aeFx nmUx amUx neMy neFy neNy aeFy aeNy neFz aeFz',
  em: 'deMx deNx',
  en: 'geMx geNx aeMx dmUx geMy geFy geNy deMy deFy deNy aeMy nmUy gmUy dmUy amUy geMz geFz geNz deMz deFz deNz aeMz nmUz gmUz dmUz amUz',
  er: 'neMx geFx deFx gmUx neMz',
  es: 'neNx aeNx neNz aeNz',
};

const INFLECTIONS = new Map<string, string>(
  Object.entries(DECLENSION).flatMap(([ending, codes]) =>
    ['p', 'k', 's'].map((degree) => [`${ending}:${degree}`, codes.replace(/ ?(\w+)/g, `:$1${degree}`)] as const),
  ),
);

const SHORT_ENDING = /e[lr][mn]$/;

/** `e`, `em`, `en`, `er`, `es`, or nothing. */
export function adjectiveEnding(word: string): string {
  if (word.endsWith('e')) return 'e';
  const last = word.length - 1;
  return last > 0 && word[last - 1] === 'e' && 'mnrs'.includes(word[last]) ? word.slice(-2) : '';
}

/** The codes of an ending in a degree (`:p`, `:k`, `:s`). */
export const declined = (ending: string, degree: string): string => INFLECTIONS.get(ending + degree) ?? '';

/** The lemmas and degrees that a stem stands for as it is: adjectives, and both participles of every verb. */
function plainStems(lexicon: WordList, stem: string): Parse[] {
  const stems: Parse[] = [];
  let participle = false;
  for (const parse of lexicon.listed(stem)) {
    if (parse.tag === STEM) stems.push(parse);
    else if (parse.tag === 'ADJD')
      stems.push({ tag: STEM, lemma: parse.lemma, inflection: `:${parse.inflection.slice(-1)}` });
    else if (parse.tag.endsWith('PP')) participle = true;
  }
  if (stems.length === 0 && (participle || verbOfPresentParticiple(lexicon, stem))) {
    stems.push({ tag: STEM, lemma: stem, inflection: ':p' });
  }
  return stems;
}

function verbOfPresentParticiple(lexicon: WordList, word: string): boolean {
  if (!word.endsWith('nd')) return false;
  return lexicon.listed(word.slice(0, -1)).some(({ tag }) => tag.endsWith('INF') || tag === 'VVIZU');
}

function gradedStems(lexicon: WordList, stem: string, suffix: string, degree: string): Parse[] {
  if (!stem.endsWith(suffix)) return [];
  const graded: Parse[] = [];
  for (const { tag, lemma, inflection } of plainStems(lexicon, stem.slice(0, -suffix.length))) {
    if (inflection === ':p') graded.push({ tag, lemma, inflection: degree });
  }
  return graded;
}

function stemsOf(lexicon: WordList, stem: string): Parse[] {
  const plain = plainStems(lexicon, stem);
  if (plain.length > 0) return plain;
  if (stem.endsWith('er')) return gradedStems(lexicon, stem, 'er', ':k');
  return gradedStems(lexicon, stem, 'st', ':s').concat(gradedStems(lexicon, stem, 'est', ':s'));
}

/** The declined and compared forms of adjectives and participles, which the lexicon does not list. */
export function adjectiveParses(lexicon: WordList, word: string): Parse[] {
  const ending = adjectiveEnding(word);
  if (!ending) {
    // `innern` and `edelm` have lost the e of their ending.
    if (SHORT_ENDING.test(word)) {
      return stemsOf(lexicon, word.slice(0, -1)).map(({ lemma, inflection: degree }) => ({
        tag: 'ADJA',
        lemma,
        inflection: declined(`e${word.slice(-1)}`, degree),
      }));
    }
    // `gehorsamst`
    if (word.endsWith('st') && word.length > 6 && !lexicon.has(word)) {
      return stemsOf(lexicon, word).map(({ lemma }) => ({ tag: 'ADJD', lemma, inflection: ':us' }));
    }
    if (!verbOfPresentParticiple(lexicon, word) || lexicon.listed(word).some(({ tag }) => tag !== 'NN')) return [];
    return [{ tag: 'ADJD', lemma: word, inflection: ':up' }];
  }
  const parses: Parse[] = [];
  for (const { lemma, inflection: degree } of stemsOf(lexicon, word.slice(0, -ending.length))) {
    parses.push({ tag: 'ADJA', lemma, inflection: declined(ending, degree) });
    if (ending === 'er' && degree === ':p') parses.push({ tag: 'ADJD', lemma, inflection: ':uk' });
    if (ending === 'en' && degree === ':s') parses.push({ tag: 'ADJD', lemma, inflection: ':us' });
  }
  return parses;
}
