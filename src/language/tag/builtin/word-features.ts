import { hashText } from '../../../base/text/hash.js';
import { analyze, LONGEST_WORD, type Morphology } from '../../morphology/analysis.js';
import type { Lexicon, Usage } from '../../morphology/lexicon.js';
import { capitalize, isCapitalized, isNounTag, type Parse } from '../../morphology/parse.js';
import { VIRGULE } from '../../spelling/age.js';
import { allowedTags } from './allowed-tags.js';
import { tagNumber, tagSet } from './stts.js';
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
const KIND_TEMPLATE = 29;
const CHANGE_TEMPLATE = 30;

function shapeOf(form: string): string {
  if (/^[a-zäöüß]{2,}$/.test(form)) return 'aa';
  if (/^[A-ZÄÖÜ][a-zäöüß]{2,}$/.test(form)) return 'Aaa';
  const classes = form
    .replace(/\p{Lu}/gu, 'A')
    .replace(/\p{Ll}/gu, 'a')
    .replace(/\d/g, '0');
  return classes.replace(/(.)\1{2,}/g, '$1$1').slice(-8);
}

export const agreementBits = (inflection: string): number =>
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

/** Old prints may give a noun no capital. That reading counts unless the novels have the form oftener as another word. */
function isCommonNoun(lexicon: Lexicon, spelling: string, { tag }: Parse): boolean {
  const band = (form: string): number => lexicon.usage(form)?.band ?? -1;
  return tag === 'NN' && band(capitalize(spelling)) >= Math.min(band(spelling), 4) - 1;
}

const FINITE = tagSet('VVFIN VAFIN VMFIN');
const IMPERATIVE = tagSet('VVIMP VAIMP');

/** `initial` says that the word's place explains a capital letter, `old` that its sentence is old. */
export function describeWord(lexicon: Lexicon, token: string, initial: boolean, old: boolean): Description {
  const form = token.length > LONGEST_WORD ? token.slice(-LONGEST_WORD) : old && token === VIRGULE ? ',' : token;
  const morphology = analyze(lexicon, form, old);
  const { spelling, origin, change, alternatives } = morphology;
  const capital = isCapitalized(form);
  const mayBeNoun =
    old && (origin !== 'lexicon' || morphology.parses.some((parse) => isCommonNoun(lexicon, spelling, parse)));
  const casing = capital ? (initial ? 2 : 1) : mayBeNoun && /^\p{L}/u.test(form) ? 3 : 0;
  const source = mix(hashText(origin), casing);
  const parses: Parse[] = [];
  const kinds: number[] = [];
  let signature = source;
  let agreement = 0;
  let verb = '';
  for (const parse of alternatives.reduce((all, other) => all.concat(other.parses), morphology.parses)) {
    if (!capital && isNounTag(parse.tag) && !(old && isCommonNoun(lexicon, spelling, parse))) continue;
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
  const today =
    capital || (old && morphology.parses.every(({ tag }) => isNounTag(tag))) ? capitalize(spelling) : spelling;
  const [first, second] = old && change !== 'none' ? [today, form] : [form, today];
  const usage = lexicon.usage(first) ?? (second === first ? undefined : lexicon.usage(second));
  const lowerUsage = capital ? lexicon.usage(spelling) : undefined;
  const commoner = lowerUsage && lowerUsage.band >= (usage?.band ?? 0) ? lowerUsage : usage;
  const usualTags = (initial ? commoner : usage)?.profile ?? '';
  const profile = mix(hashText(usualTags), casing);
  const word = /[ß\d]/.test(spelling) ? spelling.replaceAll('ß', 'ss').replace(/\d/g, '0') : spelling;
  const { length } = word;
  const key = hashText(word);
  const shape = mix(hashText(shapeOf(change === 'none' ? form : today)), casing);
  const inner = casing === 2 ? 0 : casing;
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
  if (old) features.push(mix(key, casing), signature, profile);
  const templates = features.length;
  for (let template = 0; template < templates; template++) features[template] = slot(template, features[template]);
  for (const kind of kinds) features.push(slot(KIND_TEMPLATE, mix(kind, source)));
  if (change !== 'none') features.push(slot(CHANGE_TEMPLATE, mix(mix(hashText(change), source), Number(old))));
  if (alternatives.length > 0)
    features.push(slot(CHANGE_TEMPLATE + 1, mix(tagNumber(morphology.parses[0]?.tag ?? 'XY'), signature)));
  const allowed = allowedTags(form, initial, old, morphology, parses);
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
