import { valueIn } from './collections.js';
import { NO_PARSES, type Parse, parseOf, STEM } from './parse.js';
import type { WordList } from './word-list.js';

/** By an ending and a degree. */
const INFLECTIONS = new Map<string, string>();

/** `codes` are case, number, gender and declension (x strong, y weak, z mixed). */
function decline(ending: string, codes: string): void {
  for (const degree of 'pks'.split('')) {
    INFLECTIONS.set(`${ending}:${degree}`, `:${codes.replaceAll(' ', `${degree}:`)}${degree}`);
  }
}

decline('e', 'neFx aeFx nmUx amUx neMy neFy neNy aeFy aeNy neFz aeFz');
decline('em', 'deMx deNx');
decline(
  'en',
  'geMx geNx aeMx dmUx geMy geFy geNy deMy deFy deNy aeMy nmUy gmUy dmUy amUy geMz geFz geNz deMz deFz deNz aeMz nmUz gmUz dmUz amUz',
);
decline('er', 'neMx geFx deFx gmUx neMz');
decline('es', 'neNx aeNx neNz aeNz');

const ENDINGS = 'e en er es em'.split(' ');
/** `innern` and `edelm` have lost the e of their ending. */
const SHORT_ENDINGS = 'ern erm eln elm'.split(' ');

/** The first of these endings that the word has, or nothing. */
function endingAmong(word: string, endings: readonly string[]): string {
  for (const ending of endings) if (word.endsWith(ending)) return ending;
  return '';
}

/** `e`, `em`, `en`, `er`, `es`, or nothing. */
export function adjectiveEnding(word: string): string {
  return endingAmong(word, ENDINGS);
}

/** The codes of an ending in a degree (`:p`, `:k`, `:s`). */
export function declined(ending: string, degree: string): string {
  const codes = valueIn(INFLECTIONS, ending + degree);
  return codes === undefined ? '' : codes;
}

/** The lemmas and degrees that a stem stands for as it is: adjectives, and both participles of every verb. */
function plainStems(lexicon: WordList, stem: string): readonly Parse[] {
  let stems = NO_PARSES;
  let participle = false;
  for (const parse of lexicon.listed(stem)) {
    if (parse.tag === STEM) stems = stems.concat([parse]);
    else if (parse.tag === 'ADJD') stems = stems.concat([parseOf(STEM, parse.lemma, `:${parse.inflection.slice(-1)}`)]);
    else if (parse.tag.endsWith('PP')) participle = true;
  }
  if (stems.length > 0 || !(participle || verbOfPresentParticiple(lexicon, stem))) return stems;
  return [parseOf(STEM, stem, ':p')];
}

function verbOfPresentParticiple(lexicon: WordList, word: string): boolean {
  if (!word.endsWith('nd')) return false;
  return lexicon.listed(word.slice(0, -1)).some((parse) => parse.tag.endsWith('INF') || parse.tag === 'VVIZU');
}

function gradedStems(lexicon: WordList, stem: string, suffix: string, degree: string): readonly Parse[] {
  let graded = NO_PARSES;
  if (!stem.endsWith(suffix)) return graded;
  for (const plain of plainStems(lexicon, stem.slice(0, -suffix.length))) {
    if (plain.inflection === ':p') graded = graded.concat([parseOf(STEM, plain.lemma, degree)]);
  }
  return graded;
}

function stemsOf(lexicon: WordList, stem: string): readonly Parse[] {
  const plain = plainStems(lexicon, stem);
  if (plain.length > 0) return plain;
  if (stem.endsWith('er')) return gradedStems(lexicon, stem, 'er', ':k');
  if (!stem.endsWith('st')) return plain;
  return gradedStems(lexicon, stem, 'st', ':s').concat(gradedStems(lexicon, stem, 'est', ':s'));
}

/** Those of a word without an adjective's ending. */
function bareParses(lexicon: WordList, word: string): readonly Parse[] {
  let parses = NO_PARSES;
  if (endingAmong(word, SHORT_ENDINGS) !== '') {
    for (const stem of stemsOf(lexicon, word.slice(0, -1)))
      parses = parses.concat([parseOf('ADJA', stem.lemma, declined(`e${word.slice(-1)}`, stem.inflection))]);
  } else if (word.endsWith('st') && word.length > 6 && !lexicon.has(word)) {
    // `gehorsamst`
    for (const stem of stemsOf(lexicon, word)) parses = parses.concat([parseOf('ADJD', stem.lemma, ':us')]);
  } else if (verbOfPresentParticiple(lexicon, word) && lexicon.listed(word).every((parse) => parse.tag === 'NN')) {
    parses = [parseOf('ADJD', word, ':up')];
  }
  return parses;
}

/** The declined and compared forms of adjectives and participles, which the lexicon does not list. */
export function adjectiveParses(lexicon: WordList, word: string): readonly Parse[] {
  const ending = adjectiveEnding(word);
  if (ending === '') return bareParses(lexicon, word);
  const stems = stemsOf(lexicon, word.slice(0, -ending.length));
  if (stems.length === 0) return stems;
  const parses: Parse[] = [];
  for (const stem of stems) {
    parses.push(parseOf('ADJA', stem.lemma, declined(ending, stem.inflection)));
    if (ending === 'er' && stem.inflection === ':p') parses.push(parseOf('ADJD', stem.lemma, ':uk'));
    if (ending === 'en' && stem.inflection === ':s') parses.push(parseOf('ADJD', stem.lemma, ':us'));
  }
  return parses;
}
