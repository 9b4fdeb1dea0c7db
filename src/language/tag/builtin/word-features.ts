import { hashText } from '../../../base/text/hash.js';
import { analyze, LONGEST_WORD, type Morphology } from '../../morphology/analysis.js';
import type { Lexicon, Usage } from '../../morphology/lexicon.js';
import { capitalize, isCapitalized, isContentTag, isNounTag, type Parse } from '../../morphology/parse.js';
import { TAGS, tagNumber, tagSet } from './stts.js';
import { mix, slot } from './weights.js';

/** What can be told of a word without its neighbours. Texts are hashed. */
export interface Description {
  readonly morphology: Morphology;
  /** The parses that fit its case. */
  readonly parses: readonly Parse[];
  /** The tags that it may get at all. */
  readonly allowed: readonly number[];
  /** Weight slots. The first `IDENTITY_FEATURES` name the word itself. */
  readonly features: readonly number[];
  readonly key: number;
  readonly ending: number;
  readonly shape: number;
  /** Its case, and the tags and verb forms of its parses. */
  readonly signature: number;
  readonly profile: number;
  /** A bit for each case in each gender and the plural that it can have. */
  readonly agreement: number;
  /** Its lemma as a finite verb or imperative, or nothing. */
  readonly verb: string;
  /** Its commonest tags in the novels, such as `NE NN`. */
  readonly usualTags: string;
}

export const IDENTITY_FEATURES = 2;

const numbers = (tags: string): number[] => tags.split(' ').map(tagNumber);
const OPEN = numbers('NN NE FM XY CARD ITJ ADJA ADJD ADV VVFIN VVINF VVPP VVIZU VVIMP');
const UNKNOWN = TAGS.map((_, number) => number).filter((number) => !TAGS[number].startsWith('$'));
const NOMINAL = numbers('NN NE FM');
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

function allowedTags(
  form: string,
  initial: boolean,
  { origin }: Morphology,
  parses: readonly Parse[],
): readonly number[] {
  const byPattern = PLAIN_WORD.test(form) ? undefined : BY_PATTERN.find(([pattern]) => pattern.test(form));
  if (byPattern) return byPattern[1];
  if (form.length === 1) return distinct(tagsOf(parses).concat(LETTER));
  if (origin === 'none' || parses.length === 0) {
    // It may be a function word in an old or spoken form.
    return form.length <= 8 && (initial || !isCapitalized(form)) ? UNKNOWN : OPEN;
  }
  // A noun in -er may be an adjective from a place name.
  const onlyNoun = !initial && origin === 'lexicon' && parses.every(({ tag }) => isNounTag(tag));
  if (onlyNoun && !form.endsWith('er')) return NOMINAL;
  if (parses.every(({ tag }) => isContentTag(tag))) return OPEN;
  // The list of function words is complete for each word in it, except that adverbs shade into adjectives.
  const listed = tagsOf(parses);
  if (parses.some(({ tag }) => tag === 'PTKVZ') && parses.some(({ tag }) => isContentTag(tag))) {
    listed.push(tagNumber('ADV'));
  }
  return distinct(isCapitalized(form) ? listed.concat(NOMINAL) : listed);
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

const agreementBits = (inflection: string): number =>
  [...inflection.matchAll(/:([ngda])\d?([em])([MFNU])/g)].reduce((bits, [, grammaticalCase, number, gender]) => {
    const genders = number === 'm' ? 8 : ({ M: 1, F: 2, N: 4 }[gender] ?? 7);
    return bits | (genders << (4 * 'ngda'.indexOf(grammaticalCase)));
  }, 0);

const FINITE_CODES = ['3eGi', '1eGi', '3m', 'Vi', '2e'];
const AGREEMENT_BITS = 16;
/** Bounded, since every inflection comes from the lexicon. */
const inflections = new Map<string, number>();

/** The agreement bits, and above them which subjects a finite verb takes and whether it is a mere subjunctive. */
function inflectionBits(inflection: string): number {
  let bits = inflections.get(inflection);
  if (bits === undefined) {
    const finite = FINITE_CODES.reduce((sum, code, bit) => sum | (inflection.includes(code) ? 1 << bit : 0), 0);
    bits = agreementBits(inflection) | (finite << AGREEMENT_BITS);
    inflections.set(inflection, bits);
  }
  return bits;
}

/** The hash of the letters from `start` up to `end`, as far as the word has them. */
function hashPart(word: string, start: number, end: number): number {
  let hash = 1;
  for (let at = Math.max(start, 0); at < end && at < word.length; at++) hash = mix(hash, word.charCodeAt(at));
  return hash;
}

function usageHash(usage: Usage | undefined): number {
  return usage ? mix(hashText(usage.wordClass), Math.min(usage.band, 2)) : 0;
}

const FINITE = tagSet('VVFIN VAFIN VMFIN');
const IMPERATIVE = tagSet('VVIMP VAIMP');

/** `initial` says that the word's place explains a capital letter. */
export function describeWord(lexicon: Lexicon, token: string, initial: boolean): Description {
  const form = token.length > LONGEST_WORD ? token.slice(-LONGEST_WORD) : token;
  const morphology = analyze(lexicon, form);
  const { spelling, origin } = morphology;
  const capital = isCapitalized(form);
  const casing = capital ? (initial ? 2 : 1) : 0;
  const source = mix(hashText(origin), casing);
  const parses: Parse[] = [];
  const kinds: number[] = [];
  let signature = source;
  let agreement = 0;
  let verb = '';
  for (const parse of morphology.parses) {
    if (!capital && isNounTag(parse.tag)) continue;
    parses.push(parse);
    const tag = tagNumber(parse.tag);
    const bits = inflectionBits(parse.inflection);
    agreement |= bits & ((1 << AGREEMENT_BITS) - 1);
    if (verb === '' && (FINITE[tag] || IMPERATIVE[tag])) verb = parse.lemma;
    const kind = tag + (FINITE[tag] ? 64 * (bits >> AGREEMENT_BITS) : 0);
    if (kinds.includes(kind)) continue;
    kinds.push(kind);
    // A sum does not depend on the order of the parses.
    signature = (signature + mix(mix(kind + 1, 0), 0)) | 0;
  }
  const usage = lexicon.usage(form) ?? lexicon.usage(capital ? capitalize(spelling) : spelling);
  const lowerUsage = capital ? lexicon.usage(form.toLowerCase()) : undefined;
  const commoner = lowerUsage && lowerUsage.band >= (usage?.band ?? 0) ? lowerUsage : usage;
  const usualTags = (initial ? commoner : usage)?.profile ?? '';
  const profile = mix(hashText(usualTags), casing);
  const word = /[ß\d]/.test(spelling) ? spelling.replaceAll('ß', 'ss').replace(/\d/g, '0') : spelling;
  const { length } = word;
  const key = hashText(word);
  const shape = mix(hashText(shapeOf(form)), casing);
  const inner = casing === 1 ? 1 : 0;
  const ending = mix(hashPart(word, length - 2, length), inner);
  const features = [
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
    mix(hashPart(word, length - 1, length), inner),
    ending,
    mix(hashPart(word, length - 3, length), inner),
    mix(hashPart(word, length - 4, length), inner),
    mix(ending, source),
    mix(hashPart(word, 0, 2), casing),
    mix(hashPart(word, 0, 3), casing),
    mix(Math.min(length, 12), source),
  ];
  const templates = features.length;
  for (let template = 0; template < templates; template++) features[template] = slot(template, features[template]);
  for (const kind of kinds) features.push(slot(templates, mix(kind, source)));
  const allowed = allowedTags(form, initial, morphology, parses);
  return {
    morphology,
    parses,
    allowed,
    features,
    key,
    ending,
    shape,
    signature,
    profile,
    agreement,
    verb,
    usualTags,
  };
}
