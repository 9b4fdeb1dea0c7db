import { analyze, LONGEST_WORD, type Morphology } from '../../morphology/analysis.js';
import type { Lexicon, Usage } from '../../morphology/lexicon.js';
import { capitalize, isCapitalized, isContentTag, isNounTag, type Reading } from '../../morphology/reading.js';
import { hashText } from '../../morphology/word-table.js';
import { TAGS, tagNumber } from './stts.js';
import { mix, slot } from './weights.js';

/** What can be told of a word without its neighbours. Texts are hashed. */
export interface Description {
  readonly initial: boolean;
  readonly morphology: Morphology;
  /** The readings that fit its case. */
  readonly readings: readonly Reading[];
  /** The tags that it may get at all. */
  readonly allowed: readonly number[];
  /** Weight slots. The first `IDENTITY_FEATURES` name the word itself. */
  readonly features: readonly number[];
  readonly key: number;
  readonly ending: number;
  readonly shape: number;
  /** Its case, and the tags and verb forms of its readings. */
  readonly signature: number;
  readonly profile: number;
}

export const IDENTITY_FEATURES = 2;

const numbers = (tags: string): number[] => tags.split(' ').map(tagNumber);
const OPEN = numbers('NN NE FM XY CARD ITJ ADJA ADJD ADV VVFIN VVINF VVPP VVIZU VVIMP');
const UNKNOWN = TAGS.map((_, number) => number).filter((number) => !TAGS[number].startsWith('$'));
const NOMINAL = numbers('NN NE FM');
const BY_PATTERN: readonly (readonly [RegExp, readonly number[]])[] = [
  [/^,$/, numbers('$,')],
  [/^(\.{2,}|…+)$/, numbers('$( $.')],
  [/^[.!?;:]+$/, numbers('$.')],
  [/^&$/, numbers('KON')],
  [/^([%‰§°\p{Sc}]|§§)$/u, numbers('NN')],
  [/^[\p{Pd}\p{Ps}\p{Pe}\p{Pi}\p{Pf}"'`´/]+$/u, numbers('$(')],
  [/^[^\p{L}\p{N}]+$/u, numbers('XY')],
  [/^\d+\.$/, numbers('ADJA CARD ADV')],
  [/^\p{N}+([.,:/ '–-]\p{N}+)*\.?$/u, numbers('CARD')],
  [/^[\p{L}\p{N}].*\p{L}-$/u, numbers('TRUNC')],
];
const PLAIN_WORD = /^[A-Za-zÄÖÜäöüß]+$/;

function allowedTags(form: string, { origin }: Morphology, readings: readonly Reading[]): readonly number[] {
  const byPattern = PLAIN_WORD.test(form) ? undefined : BY_PATTERN.find(([pattern]) => pattern.test(form));
  if (byPattern) return byPattern[1];
  if (origin === 'none' || readings.length === 0) return form.length <= 8 ? UNKNOWN : OPEN;
  if (readings.every(({ tag }) => isContentTag(tag))) return OPEN;
  // The list of function words is complete for each word in it, except that adverbs shade into adjectives.
  const listed = readings.map(({ tag }) => tagNumber(tag));
  if (form.length === 1) return [...new Set([...listed, ...OPEN])];
  if (readings.some(({ tag }) => tag === 'PTKVZ') && readings.some(({ tag }) => isContentTag(tag))) {
    listed.push(tagNumber('ADV'));
  }
  return [...new Set(isCapitalized(form) ? [...listed, ...NOMINAL] : listed)];
}

function shapeOf(form: string): string {
  if (/^[a-zäöüß]{2,}$/.test(form)) return 'aa';
  if (/^[A-ZÄÖÜ][a-zäöüß]{2,}$/.test(form)) return 'Aaa';
  const classes = form
    .replace(/\p{Lu}/gu, 'A')
    .replace(/\p{Ll}/gu, 'a')
    .replace(/\d/g, '0');
  return classes.replace(/(.)\1{2,}/g, '$1$1').slice(-8);
}

/** The tag, and for a finite verb which subjects it takes and whether it is a mere subjunctive. */
function readingKind({ tag, inflection }: Reading): number {
  if (!tag.endsWith('FIN')) return tagNumber(tag);
  const has = (code: string, bit: number): number => (inflection.includes(code) ? bit : 0);
  return tagNumber(tag) + 64 * (has('3eGi', 1) | has('1eGi', 2) | has('3m', 4) | has('Vi', 8) | has('2e', 16));
}

function usageHash(usage: Usage | undefined): number {
  return usage ? mix(hashText(usage.wordClass), Math.min(usage.band, 2)) : 0;
}

/** `initial` says that the word's place explains a capital letter. */
export function describeWord(lexicon: Lexicon, token: string, initial: boolean): Description {
  const form = token.length > LONGEST_WORD ? token.slice(-LONGEST_WORD) : token;
  const morphology = analyze(lexicon, form);
  const { spelling, origin } = morphology;
  const capital = isCapitalized(form);
  const readings = capital ? morphology.readings : morphology.readings.filter(({ tag }) => !isNounTag(tag));
  const casing = capital ? (initial ? 2 : 1) : 0;
  const kinds = [...new Set(readings.map(readingKind))].sort((a, b) => a - b);
  const source = mix(hashText(origin), casing);
  const signature = kinds.reduce(mix, source);
  const usage = lexicon.usage(form) ?? lexicon.usage(capital ? capitalize(spelling) : spelling);
  const lowerUsage = capital ? lexicon.usage(form.toLowerCase()) : undefined;
  const commoner = lowerUsage && lowerUsage.band >= (usage?.band ?? 0) ? lowerUsage : usage;
  const profile = mix(hashText((initial ? commoner : usage)?.profile ?? ''), casing);
  const word = spelling.replaceAll('ß', 'ss').replace(/\d/g, '0');
  const key = hashText(word);
  const shape = mix(hashText(shapeOf(form)), casing);
  const suffix = (length: number): number => mix(hashText(word.slice(-length)), casing === 1 ? 1 : 0);
  const values = [
    key,
    mix(key, casing),
    source,
    signature,
    shape,
    profile,
    mix(usageHash(usage), casing),
    mix(usageHash(usage), signature),
    mix(usageHash(lowerUsage), mix(casing, (lowerUsage?.band ?? -9) - (usage?.band ?? 0))),
    mix(hashText(usage?.determined ?? ''), source),
    suffix(1),
    suffix(2),
    suffix(3),
    suffix(4),
    mix(suffix(2), source),
    mix(hashText(word.slice(0, 2)), casing),
    mix(hashText(word.slice(0, 3)), casing),
    mix(Math.min(word.length, 12), source),
  ];
  const features = values.map((value, template) => slot(template, value));
  for (const kind of kinds) features.push(slot(values.length, mix(kind, source)));
  const allowed = allowedTags(form, morphology, readings);
  return { initial, morphology, readings, allowed, features, key, ending: suffix(2), shape, signature, profile };
}
