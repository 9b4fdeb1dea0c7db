/** Chooses between the lemmas that a form has under one tag, once the sentence's tags are known. */
import { AGREEMENT_CUE, DATIVE_CUE, GENITIVE_CUE, IS_DATIVE_PRONOUN, IS_TITLE, NO_CUE } from '../measures';
import { Analysis } from './analysis';
import { Place } from './sentence';
import { BOUNDARY, has, tagSet } from './tags';

const ATTRIBUTE = tagSet('ADJA');
const DETERMINER = tagSet('ART APPRART PDAT PIAT PPOSAT PWAT');
const OPENS_PHRASE = tagSet('NN ADJA');
const NOUN = tagSet('NN');
const AUXILIARY = tagSet('VAFIN VAINF');
const PRONOUN = tagSet('PPER PRF PWS');
/** A pronoun or auxiliary further from its participle is not looked for. */
const REACH = 20;

/** The cases, genders and numbers that the determiner and adjectives before a noun allow. */
function agreementBefore(place: Place): i32 {
  let bits = -1;
  let before = place.at(-1);
  for (; has(ATTRIBUTE, before.tag); before = before.at(-1)) bits &= i32(before.word.agreement) || -1;
  return has(DETERMINER, before.tag) ? bits & (i32(before.word.agreement) || -1) : bits;
}

/** `Brentanos Briefe` and `die Briefe Brentanos`, but not `der Herr Jacobs`. */
function standsAsGenitive(place: Place): bool {
  const before = place.at(-1);
  if (has(OPENS_PHRASE, place.at(1).tag)) return !has(DETERMINER, before.tag);
  return has(NOUN, before.tag) && has(DETERMINER | ATTRIBUTE, place.at(-2).tag) && !(before.word.flags & IS_TITLE);
}

function isCue(analysis: Analysis, other: Place): bool {
  if (analysis.cue === DATIVE_CUE) return has(PRONOUN, other.tag) && (other.word.flags & IS_DATIVE_PRONOUN) !== 0;
  return has(AUXILIARY, other.tag) && other.word.verbKey === analysis.cueValue;
}

function hasCue(analysis: Analysis, place: Place): bool {
  if (analysis.cue === NO_CUE) return false;
  if (analysis.cue === AGREEMENT_CUE) return (analysis.cueValue & agreementBefore(place)) !== 0;
  if (analysis.cue === GENITIVE_CUE) return standsAsGenitive(place);
  for (let at = -1; at > -REACH && !has(BOUNDARY, place.at(at).tag); at--)
    if (isCue(analysis, place.at(at))) return true;
  for (let at = 1; at <= 2 && !has(BOUNDARY, place.at(at).tag); at++) if (isCue(analysis, place.at(at))) return true;
  return false;
}

/** The first of some rivals whose cue the sentence has, or else the first. */
export function chooseLemma(first: Analysis, place: Place): Analysis {
  let rival = first;
  while (!hasCue(rival, place)) {
    if (!rival.hasRival) return first;
    rival = rival.rival;
  }
  return rival;
}
