import type { Morphology } from '../../morphology/analysis.js';
import { hasTag, isCapitalized, isContentTag, isNounTag, isVerbTag, type Parse } from '../../morphology/parse.js';
import { isPlain } from '../../spelling/letters.js';
import { TAGS, tagNumber, tagNumbers } from './stts.js';

interface Shape {
  readonly pattern: RegExp;
  readonly tags: readonly number[];
}

function shape(pattern: RegExp, tags: string): Shape {
  return { pattern, tags: tagNumbers(tags) };
}

const OPEN = tagNumbers('NN NE FM XY CARD ITJ ADJA ADJD ADV VVFIN VVINF VVPP VVIZU VVIMP');
const NO_COMMAND = OPEN.filter((tag) => TAGS[tag] !== 'VVIMP');
const NO_VERB = tagNumbers('NN NE FM XY CARD ITJ ADJA ADJD ADV');
const UNKNOWN = tagNumbers(TAGS.filter((tag) => !tag.startsWith('$')).join(' '));
const NOMINAL = tagNumbers('NN NE FM');
const LETTER = tagNumbers('NN NE FM XY CARD ITJ');
const SHAPES: readonly Shape[] = [
  shape(/^,$/, '$,'),
  shape(/^(\.{2,}|…+)$/, '$( $.'),
  shape(/^[.!?;:]+$/, '$.'),
  shape(/^&$/, 'KON'),
  shape(/^([%‰§°\p{Sc}]|§§)$/u, 'NN'),
  shape(/^[\p{Pd}\p{Ps}\p{Pe}\p{Pi}\p{Pf}"'`´/]+$/u, '$('),
  shape(/^[^\p{L}\p{N}]+$/u, 'XY'),
  shape(/^\p{Script=Greek}$/u, 'XY'),
  shape(/^\d+\.$/, 'ADJA CARD ADV'),
  shape(/^\p{N}+([.,:/ '–-]\p{N}+)*\.?$/u, 'CARD'),
  shape(/^[\p{L}\p{N}].*\p{L}-$/u, 'TRUNC'),
];

function distinct(tags: readonly number[]): number[] {
  return tags.filter((tag, at, all) => all.indexOf(tag) === at);
}

export function tagsOf(parses: readonly Parse[]): number[] {
  return parses.map<number>((parse) => tagNumber(parse.tag));
}

/** The tags that a word may get at all. `parses` are those that fit its case. */
export function allowedTags(
  form: string,
  initial: boolean,
  old: boolean,
  morphology: Morphology,
  parses: readonly Parse[],
): readonly number[] {
  if (!isPlain(form)) for (const each of SHAPES) if (each.pattern.test(form)) return each.tags;
  if (form.length === 1) return distinct(tagsOf(parses).concat(LETTER));
  if (morphology.origin === 'none' || morphology.change === 'bold' || parses.length === 0) {
    // It may be a function word in an old or spoken form.
    return form.length <= 8 && (initial || !isCapitalized(form)) ? UNKNOWN : distinct(OPEN.concat(tagsOf(parses)));
  }
  const isListed = morphology.origin === 'lexicon' && !old;
  const onlyNoun =
    !initial && isListed && morphology.change === 'none' && parses.every((parse) => isNounTag(parse.tag));
  // A noun in -er may be an adjective from a place name.
  if (onlyNoun && !form.endsWith('er')) return NOMINAL;
  if (parses.every((parse) => isContentTag(parse.tag))) {
    if (!isListed || hasTag(parses, 'VVIMP')) return OPEN;
    return parses.some((parse) => parse.tag === 'ADJD' || isVerbTag(parse.tag)) ? NO_COMMAND : NO_VERB;
  }
  // The list of function words is complete for each word in it, except that adverbs shade into adjectives.
  const listed = tagsOf(parses);
  if (hasTag(parses, 'PTKVZ') && parses.some((parse) => isContentTag(parse.tag))) listed.push(tagNumber('ADV'));
  if (morphology.change !== 'none') listed.push(tagNumber('FM'));
  return distinct(isCapitalized(form) || form.endsWith('.') ? listed.concat(NOMINAL) : listed);
}
