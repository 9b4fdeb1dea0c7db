import { hashText } from '../../../base/text/hash.js';
import { analyze, LONGEST_WORD, type Morphology, parsesInAnySpelling } from '../../morphology/analysis.js';
import type { Lexicon } from '../../morphology/lexicon.js';
import { capitalize, isCapitalized, isNounTag, type Parse } from '../../morphology/parse.js';
import { type Rewrite, rewritten, rule } from '../../morphology/rewrite.js';
import { bandOf, type Usage } from '../../morphology/usage.js';
import { VIRGULE } from '../../spelling/age.js';
import { isPlain, isSmall } from '../../spelling/letters.js';
import { allowedTags } from './allowed-tags.js';
import { mix, slot } from './hashing.js';
import { tagNumber } from './stts.js';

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

const CLASSES: readonly Rewrite[] = [
  rule(/\p{Lu}/gu, 'A'),
  rule(/\p{Ll}/gu, 'a'),
  rule(/\d/g, '0'),
  rule(/(.)\1{2,}/g, '$1$1'),
];
const FIGURES: readonly Rewrite[] = [rule(/\d/g, '0')];

function shapeOf(form: string): string {
  if (form.length >= 2 && isSmall(form)) return 'aa';
  if (form.length >= 3 && isSmall(form, 1) && isPlain(form)) return 'Aaa';
  return rewritten(form, CLASSES).slice(-8);
}

/** A bit for each case in each gender and the plural that some inflection codes name. */
export function agreementBits(inflection: string): number {
  let bits = 0;
  for (let colon = 0; colon + 3 < inflection.length; colon++) {
    if (!inflection.startsWith(':', colon)) continue;
    const grammaticalCase = placeIn('ngda', inflection, colon + 1);
    const at = colon + (placeIn('0123456789', inflection, colon + 2) < 0 ? 2 : 3);
    const count = placeIn('em', inflection, at);
    const gender = placeIn('MFNU', inflection, at + 1);
    if (grammaticalCase < 0 || count < 0 || gender < 0) continue;
    bits |= (count === 1 ? 8 : gender < 3 ? 1 << gender : 7) << (4 * grammaticalCase);
  }
  return bits;
}

/** Which of these letters the text has at `at`, or -1. */
function placeIn(letters: string, text: string, at: number): number {
  for (let place = 0; place < letters.length; place++)
    if (letters.charCodeAt(place) === text.charCodeAt(at)) return place;
  return -1;
}

const FINITE_CODES = '3eGi 1eGi 3m Vi 2e'.split(' ');

/** A parse's tag and, for a finite verb, which subjects it takes and whether it is a mere subjunctive. */
function kindOf(parse: Parse): number {
  let kind = tagNumber(parse.tag);
  if (!parse.tag.endsWith('FIN')) return kind;
  for (let bit = 0; bit < FINITE_CODES.length; bit++)
    if (parse.inflection.includes(FINITE_CODES[bit])) kind += 64 << bit;
  return kind;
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
function isCommonNoun(lexicon: Lexicon, spelling: string, parse: Parse): boolean {
  return (
    parse.tag === 'NN' &&
    bandOf(lexicon.usage(capitalize(spelling))) >= Math.min(bandOf(lexicon.usage(spelling)), 4) - 1
  );
}

/** 1 for a capital, 2 for one that its place explains, 3 for a word of an old sentence that may lack one, or else 0. */
function casingOf(lexicon: Lexicon, form: string, morphology: Morphology, initial: boolean, old: boolean): number {
  if (isCapitalized(form)) return initial ? 2 : 1;
  if (!old || !/^\p{L}/u.test(form)) return 0;
  for (const parse of morphology.parses) if (isCommonNoun(lexicon, morphology.spelling, parse)) return 3;
  return morphology.origin === 'lexicon' ? 0 : 3;
}

/** That of the first of two forms that the novels have. */
function usageOf(lexicon: Lexicon, first: string, second: string): Usage | undefined {
  const usage = lexicon.usage(first);
  return usage !== undefined || second === first ? usage : lexicon.usage(second);
}

/** `initial` says that the word's place explains a capital letter, `old` that its sentence is old. */
export function describeWord(lexicon: Lexicon, token: string, initial: boolean, old: boolean): Description {
  const form = token.length > LONGEST_WORD ? token.slice(-LONGEST_WORD) : old && token === VIRGULE ? ',' : token;
  const morphology = analyze(lexicon, form, old);
  const spelling = morphology.spelling;
  const change = morphology.change;
  const capital = isCapitalized(form);
  const casing = casingOf(lexicon, form, morphology, initial, old);
  const source = mix(hashText(morphology.origin), casing);
  const parses: Parse[] = [];
  const kinds: number[] = [];
  let signature = source;
  let agreement = 0;
  let verb = '';
  for (const parse of parsesInAnySpelling(morphology)) {
    if (!capital && isNounTag(parse.tag) && !(old && isCommonNoun(lexicon, spelling, parse))) continue;
    parses.push(parse);
    agreement |= agreementBits(parse.inflection);
    if (verb === '' && (parse.tag.endsWith('FIN') || parse.tag.endsWith('IMP'))) verb = parse.lemma;
    const kind = kindOf(parse);
    if (kinds.includes(kind)) continue;
    kinds.push(kind);
    // A sum does not depend on the order of the parses.
    signature = (signature + mix(mix(kind + 1, 0), 0)) | 0;
  }
  const today =
    capital || (old && morphology.parses.every((parse) => isNounTag(parse.tag))) ? capitalize(spelling) : spelling;
  const usage = old && change !== 'none' ? usageOf(lexicon, today, form) : usageOf(lexicon, form, today);
  const lowerUsage = capital ? lexicon.usage(spelling) : undefined;
  const usual = initial && bandOf(lowerUsage) >= bandOf(usage, 0) ? lowerUsage : usage;
  const usualTags = usual ? usual.profile : '';
  const profile = mix(hashText(usualTags), casing);
  const word = (isSmall(spelling) ? spelling : rewritten(spelling, FIGURES)).replaceAll('ß', 'ss');
  const length = word.length;
  const key = hashText(word);
  const shape = mix(hashText(shapeOf(change === 'none' ? form : today)), casing);
  const inner = casing === 2 ? 0 : casing;
  const ending = mix(hashPart(word, length - 2, length), inner);
  let features = [
    key,
    mix(key, casing),
    source,
    signature,
    shape,
    profile,
    mix(usageHash(usage), casing),
    mix(usageHash(usage), signature),
    mix(usageHash(lowerUsage), mix(casing, bandOf(lowerUsage, -9) - bandOf(usage, 0))),
    mix(hashText(usage ? usage.determined : ''), source),
    mix(hashPart(word, length - 1, length), inner),
    ending,
    mix(hashPart(word, length - 3, length), inner),
    mix(hashPart(word, length - 4, length), inner),
    mix(ending, source),
    mix(hashPart(word, 0, 2), casing),
    mix(hashPart(word, 0, 3), casing),
    mix(Math.min(length, 12), source),
  ];
  if (old) features = features.concat([mix(key, casing), signature, profile]);
  const templates = features.length;
  for (let template = 0; template < templates; template++) features[template] = slot(template, features[template]);
  for (const kind of kinds) features.push(slot(KIND_TEMPLATE, mix(kind, source)));
  if (change !== 'none') features.push(slot(CHANGE_TEMPLATE, mix(mix(hashText(change), source), old ? 1 : 0)));
  if (morphology.alternatives.length > 0) {
    const likeliest = tagNumber(morphology.parses.length > 0 ? morphology.parses[0].tag : 'XY');
    features.push(slot(CHANGE_TEMPLATE + 1, mix(likeliest, signature)));
  }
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
