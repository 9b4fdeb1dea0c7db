/** Chooses between the lemmas that a form has under one tag, once the sentence's tags are known. */
import { hashText } from '../../../base/text/hash.js';
import type { Cue } from '../../morphology/lemmatizer.js';
import type { Analysis } from '../tagger.js';
import type { Sentence } from './sentence.js';
import { tagSet } from './stts.js';
import { AGREEMENT, VERB_KEY } from './word.js';
import { agreementBits } from './word-features.js';

export interface Rival {
  readonly analysis: Analysis;
  readonly cue: Cue | undefined;
  /** For a noun, a bit for each case, gender and number that it can have. */
  readonly agreement: number;
}

export const rivalOf = (analysis: Analysis, cue: Cue | undefined): Rival => ({
  analysis,
  cue,
  agreement: agreementBits(cue ?? ''),
});

const ATTRIBUTE = tagSet('ADJA');
const DETERMINER = tagSet('ART APPRART PDAT PIAT PPOSAT PWAT');
const OPENS_PHRASE = tagSet('NN ADJA');
const NOUN = tagSet('NN');
const AUXILIARY = tagSet('VAFIN VAINF');
const CLAUSE_END = tagSet('$, $. $( EDGE');
const DATIVE = /^(mir|dir|ihm|ihr|ihnen|wem)$/i;
const PRONOUN = tagSet('PPER PRF PWS');
const PERSONS_TITLE = /^(Herrn?|Frau|Fräulein|Familie|Doktor|Professor)$/;
/** A pronoun or auxiliary further from its participle is not looked for. */
const REACH = 20;

/** The cases, genders and numbers that the determiner and adjectives before a noun allow. */
function agreementBefore({ words, tags, vocabulary: { records } }: Sentence, at: number): number {
  let bits = -1;
  let before = at - 1;
  for (; ATTRIBUTE[tags[before]]; before--) bits &= records[words[before] + AGREEMENT] || -1;
  return DETERMINER[tags[before]] ? bits & (records[words[before] + AGREEMENT] || -1) : bits;
}

function inClause({ tags }: Sentence, at: number, test: (other: number) => boolean): boolean {
  for (let other = at - 1; other > at - REACH && !CLAUSE_END[tags[other]]; other--) if (test(other)) return true;
  for (let other = at + 1; other <= at + 2 && !CLAUSE_END[tags[other]]; other++) if (test(other)) return true;
  return false;
}

/** `Brentanos Briefe` and `die Briefe Brentanos`, but not `der Herr Jacobs`. */
function standsAsGenitive({ tags, places }: Sentence, forms: readonly string[], at: number): boolean {
  if (OPENS_PHRASE[tags[at + 1]]) return !DETERMINER[tags[at - 1]];
  const afterPhrase = NOUN[tags[at - 1]] && (DETERMINER[tags[at - 2]] || ATTRIBUTE[tags[at - 2]]);
  return Boolean(afterPhrase) && !PERSONS_TITLE.test(forms[places[at - 1]]);
}

function hasCue({ cue, agreement }: Rival, sentence: Sentence, forms: readonly string[], at: number): boolean {
  const { words, tags, places, vocabulary } = sentence;
  if (!cue) return false;
  if (agreement !== 0) return (agreement & agreementBefore(sentence, at)) !== 0;
  if (cue === 'genitive') return standsAsGenitive(sentence, forms, at);
  if (cue === 'dative')
    return inClause(sentence, at, (other) => PRONOUN[tags[other]] === 1 && DATIVE.test(forms[places[other]]));
  const auxiliary = hashText(cue);
  return inClause(
    sentence,
    at,
    (other) => AUXILIARY[tags[other]] === 1 && vocabulary.records[words[other] + VERB_KEY] === auxiliary,
  );
}

/** The first rival whose cue the sentence has, or else the first. */
export function chooseLemma(
  rivals: readonly Rival[],
  sentence: Sentence,
  forms: readonly string[],
  at: number,
): Analysis {
  return (rivals.find((rival) => hasCue(rival, sentence, forms, at)) ?? rivals[0]).analysis;
}
