import type { Morphology } from '../../morphology/analysis.js';
import { isCapitalized, isContentTag, isNounTag, isVerbTag, type Parse } from '../../morphology/parse.js';
import { TAGS, tagNumber } from './stts.js';

const numbers = (tags: string): number[] => tags.split(' ').map(tagNumber);
const OPEN = numbers('NN NE FM XY CARD ITJ ADJA ADJD ADV VVFIN VVINF VVPP VVIZU VVIMP');
const NO_COMMAND = OPEN.filter((tag) => TAGS[tag] !== 'VVIMP');
const NO_VERB = numbers('NN NE FM XY CARD ITJ ADJA ADJD ADV');
const UNKNOWN = TAGS.map((_, number) => number).filter((number) => !TAGS[number].startsWith('$'));
const NOMINAL = numbers('NN NE FM');
const FOREIGN = tagNumber('FM');
const LETTER = numbers('NN NE FM XY CARD ITJ');
const BY_PATTERN: readonly (readonly [RegExp, readonly number[]])[] = [
  [/^,$/, numbers('$,')],
  [/^(\.{2,}|…+)$/, numbers('$( $.')],
  [/^[.!?;:]+$/, numbers('$.')],
  [/^&$/, numbers('KON')],
  [/^([%‰§°\p{Sc}]|§§)$/u, numbers('NN')],
  [/^[\p{Pd}\p{Ps}\p{Pe}\p{Pi}\p{Pf}"'`´/]+$/u, numbers('$(')],
  [/^[^\p{L}\p{N}]+$/u, numbers('XY')],
  [/^\p{Script=Greek}$/u, numbers('XY')],
  [/^\d+\.$/, numbers('ADJA CARD ADV')],
  [/^\p{N}+([.,:/ '–-]\p{N}+)*\.?$/u, numbers('CARD')],
  [/^[\p{L}\p{N}].*\p{L}-$/u, numbers('TRUNC')],
];
const PLAIN_WORD = /^[A-Za-zÄÖÜäöüß]+$/;

const distinct = (tags: readonly number[]): number[] => Array.from(new Set(tags));

function tagsOf(parses: readonly Parse[]): number[] {
  const tags: number[] = [];
  for (const { tag } of parses) tags.push(tagNumber(tag));
  return tags;
}

/** The tags that a word may get at all. `parses` are those that fit its case. */
export function allowedTags(
  form: string,
  initial: boolean,
  old: boolean,
  { origin, change }: Morphology,
  parses: readonly Parse[],
): readonly number[] {
  const byPattern = PLAIN_WORD.test(form) ? undefined : BY_PATTERN.find(([pattern]) => pattern.test(form));
  if (byPattern) return byPattern[1];
  if (form.length === 1) return distinct(tagsOf(parses).concat(LETTER));
  if (origin === 'none' || change === 'bold' || parses.length === 0) {
    // It may be a function word in an old or spoken form.
    return form.length <= 8 && (initial || !isCapitalized(form)) ? UNKNOWN : distinct(OPEN.concat(tagsOf(parses)));
  }
  // A noun in -er may be an adjective from a place name.
  const onlyNoun =
    !initial && origin === 'lexicon' && !old && change === 'none' && parses.every(({ tag }) => isNounTag(tag));
  if (onlyNoun && !form.endsWith('er')) return NOMINAL;
  if (parses.every(({ tag }) => isContentTag(tag))) {
    if (origin !== 'lexicon' || old || parses.some(({ tag }) => tag === 'VVIMP')) return OPEN;
    return parses.some(({ tag }) => tag === 'ADJD' || isVerbTag(tag)) ? NO_COMMAND : NO_VERB;
  }
  // The list of function words is complete for each word in it, except that adverbs shade into adjectives.
  const listed = tagsOf(parses);
  if (parses.some(({ tag }) => tag === 'PTKVZ') && parses.some(({ tag }) => isContentTag(tag))) {
    listed.push(tagNumber('ADV'));
  }
  if (change !== 'none') listed.push(FOREIGN);
  return distinct(isCapitalized(form) || form.endsWith('.') ? listed.concat(NOMINAL) : listed);
}
