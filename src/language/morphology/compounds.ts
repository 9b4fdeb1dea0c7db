import { adjectiveParses } from './adjectives.js';
import { setOf } from './collections.js';
import { lowerCased } from './host.js';
import { EITHER_WAY_PREFIXES, INSEPARABLE_PREFIXES, SEPARABLE_PREFIXES } from './lists.js';
import { capitalize, hasTag, isAdjectiveTag, isVerbTag, NO_PARSES, type Parse, parseOf, STEM } from './parse.js';
import type { WordList } from './word-list.js';

export const PARTICLES = setOf(SEPARABLE_PREFIXES);
export const INSEPARABLE = setOf(INSEPARABLE_PREFIXES);
/** These are particles too. */
const EITHER_WAY = setOf(EITHER_WAY_PREFIXES);
/** First parts that need not be words. */
const PREFIXES = setOf(
  `${SEPARABLE_PREFIXES} ${SEPARABLE_PREFIXES.replaceAll(' ', 'zu ')}zu ${INSEPARABLE_PREFIXES} un ur`,
);
/** The lexicon lists suffixes like words, after this mark. */
export const SUFFIX = '+';
const LONGEST_SUFFIX = 8;
const REGION = /^(nord|süd|ost|west|mittel|zentral|ober|unter|nieder|neu|alt|groß)/;
const LINKS = 's es n en e'.split(' ');

/** `Vögelchen` is no kind of `Elch`. */
function isDiminutive(word: string): boolean {
  return word.endsWith('elchen') || word.endsWith('elchens');
}

export function wholeParses(lexicon: WordList, word: string): readonly Parse[] {
  const listed = lexicon.listed(word);
  const own = hasTag(listed, STEM) ? listed.filter((parse) => parse.tag !== STEM) : listed;
  const derived = adjectiveParses(lexicon, word);
  return derived.length > 0 ? own.concat(derived) : own;
}

function isModifier(lexicon: WordList, part: string): boolean {
  if (PREFIXES.has(part)) return true;
  if (part.length < 3) return false;
  if (lexicon.has(part) || lexicon.has(`${part}e`) || lexicon.has(`${part}en`)) return true;
  for (const link of LINKS) if (part.endsWith(link) && lexicon.has(part.slice(0, -link.length))) return true;
  return false;
}

/** The parse of `word`, which is `modifier` and a head with this tag and lemma, if such a compound can exist. */
function joined(word: string, modifier: string, head: Parse, lemma: string, capitalized: boolean): Parse | undefined {
  const tag = head.tag;
  if (tag === 'NN' || tag === 'NE') {
    const fits = capitalized && (tag === 'NN' ? !INSEPARABLE.has(modifier) : lemma.length > 4 && REGION.test(modifier));
    return fits ? parseOf(tag, capitalize(modifier) + lowerCased(lemma), head.inflection) : undefined;
  }
  if (isAdjectiveTag(tag)) return parseOf(tag, modifier + lemma, head.inflection);
  if (!isVerbTag(tag)) return undefined;
  const fullVerbTag = `VV${tag.slice(2)}`;
  if (tag === 'VVINF' && modifier.endsWith('zu') && PARTICLES.has(modifier.slice(0, -2)) && !PARTICLES.has(modifier)) {
    return parseOf('VVIZU', modifier.slice(0, -2) + lemma, head.inflection);
  }
  if (INSEPARABLE.has(modifier) || (PARTICLES.has(modifier) && !tag.endsWith('IMP'))) {
    return parseOf(fullVerbTag, modifier + lemma, head.inflection);
  }
  return fullVerbTag === 'VVPP' ? parseOf('ADJD', word, ':up') : undefined;
}

function compoundAt(lexicon: WordList, word: string, split: number, capitalized: boolean): readonly Parse[] {
  let parses = NO_PARSES;
  const modifier = word.slice(0, split);
  const rest = word.slice(split);
  const isPrefix = PREFIXES.has(modifier);
  const isParticle = isPrefix && PARTICLES.has(modifier);
  const suffixes = rest.length <= LONGEST_SUFFIX && !isParticle ? wholeParses(lexicon, SUFFIX + rest) : NO_PARSES;
  for (const head of suffixes.length > 0 ? suffixes : wholeParses(lexicon, rest)) {
    const lemma = suffixes.length > 0 ? head.lemma.slice(SUFFIX.length) : head.lemma;
    const parse = joined(word, modifier, head, lemma, capitalized);
    if (parse) parses = parses.concat([parse]);
  }
  if (isParticle && rest.startsWith('zu') && parses.length > 0) {
    const infinitives = compoundAt(lexicon, word, split + 2, false).filter((parse) => parse.tag === 'VVIZU');
    parses = infinitives.concat(parses);
  }
  // A verb with an inseparable prefix forms its participle without ge-.
  if (isPrefix && (INSEPARABLE.has(modifier) || EITHER_WAY.has(modifier))) {
    for (const parse of lexicon.listed(`ge${rest}`)) {
      if (parse.tag.endsWith('PP') && !parse.lemma.startsWith(`ge${rest.slice(0, 2)}`))
        parses = parses.concat([parseOf('VVPP', modifier + parse.lemma, parse.inflection)]);
    }
  }
  return parses;
}

/** The parses by the longest head after a known first part. */
export function compoundParses(lexicon: WordList, word: string, capitalized: boolean): readonly Parse[] {
  for (let split = isDiminutive(word) ? word.length : 2; split <= word.length - 3; split++) {
    if (!isModifier(lexicon, word.slice(0, split))) continue;
    const parses = compoundAt(lexicon, word, split, capitalized);
    if (parses.length > 0) return parses;
  }
  return NO_PARSES;
}

/** The parses by the longest head of four letters or more, whatever is before it. */
export function endingParses(lexicon: WordList, word: string, capitalized: boolean): readonly Parse[] {
  for (let split = isDiminutive(word) ? word.length : 3; split <= word.length - 4; split++) {
    const parses = compoundAt(lexicon, word, split, capitalized);
    if (parses.length > 0) return parses;
  }
  return NO_PARSES;
}
