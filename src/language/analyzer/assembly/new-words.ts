/** What the tagger's core asks about a word. ../new-word.ts and ../analyzer.ts read these objects' fields in their order. */

import { hashText } from '../../../base/text/hash';
import { setOf } from '../../morphology/collections';
import { PARTICLES } from '../../morphology/compounds';
import { Lemma } from '../../morphology/lemma';
import { lemmasOf } from '../../morphology/lemmatizer';
import { hasTag, isNounTag } from '../../morphology/parse';
import { underTag } from '../../morphology/under-tag';
import { ageOf } from '../../spelling/age';
import { normOf } from '../../spelling/norm';
import { tagsOf } from '../../tag/builtin/allowed-tags';
import * as measures from '../../tag/builtin/measures';
import { agreementBits, describeWord } from '../../tag/builtin/word-features';
import { lowerCased } from './host';
import { Lexicon } from './lexicon';

const QUOTES = setOf(`" ' « » ‹ › „ “ ” ‚ ‘ ’ '' \`\``);
const TITLES = setOf('Herr Herrn Frau Fräulein Familie Doktor Professor');
const DATIVES = setOf('mir dir ihm ihr ihnen wem');

export class NewWord {
  allowed!: i32[];
  features!: i32[];
  parsedTags!: i32[];
  verb!: string;
  particle!: string;
  usualTags!: string;
  isListed: i32;
  flags: i32;
  age: i32;
  hashes!: i32[];
}

function flagsOf(form: string): i32 {
  if (form.length <= 2 && QUOTES.has(form)) return measures.IS_QUOTE;
  if (TITLES.has(form)) return measures.IS_TITLE;
  return form.length <= 5 && DATIVES.has(lowerCased(form)) ? measures.IS_DATIVE_PRONOUN : 0;
}

export function newWordIn(lexicon: Lexicon, form: string, initial: bool, old: bool): NewWord {
  const word = describeWord(lexicon, form, initial, old);
  const morphology = word.morphology;
  const isParticle = PARTICLES.has(morphology.spelling);
  const verbKey = word.verb === '' ? 0 : hashText(word.verb);
  return {
    allowed: word.allowed,
    features: word.features,
    parsedTags: tagsOf(word.parses),
    verb: word.verb,
    particle: isParticle ? morphology.spelling : '',
    usualTags: word.usualTags,
    isListed: i32(morphology.origin === 'lexicon' && morphology.change !== 'bold' && word.parses.length > 0),
    flags:
      flagsOf(form) |
      (isParticle ? measures.IS_PARTICLE : 0) |
      (hasTag(word.parses, 'PTKVZ') ? measures.HAS_PARTICLE_PARSE : 0),
    age: old ? 0 : ageOf(lexicon, form, morphology),
    hashes: [word.key, word.ending, word.shape, word.signature, word.profile, verbKey, word.agreement],
  };
}

export class NewLemma {
  lemma!: string;
  norm!: string;
  guessed: i32;
  cue: i32;
  cueValue: i32;
}

function newLemma(lemma: Lemma, norm: string, cue: string): NewLemma {
  const bits = agreementBits(cue);
  let kind = bits !== 0 ? measures.AGREEMENT_CUE : measures.AUXILIARY_CUE;
  if (cue === '') kind = measures.NO_CUE;
  else if (cue === 'genitive') kind = measures.GENITIVE_CUE;
  else if (cue === 'dative') kind = measures.DATIVE_CUE;
  const cueValue = kind === measures.AUXILIARY_CUE ? hashText(cue) : bits;
  return { lemma: lemma.lemma, norm, guessed: i32(lemma.guessed), cue: kind, cueValue };
}

export function newLemmasIn(lexicon: Lexicon, form: string, tag: string, old: bool): NewLemma[] {
  const morphology = underTag(lexicon, form, tag, old);
  const isNoun = isNounTag(tag) && morphology.parses.length > 0;
  const norm = tag === 'FM' || tag === 'XY' ? form : normOf(form, morphology, old, isNoun);
  const lemmas = lemmasOf(lexicon, norm, tag, morphology);
  const result = new Array<NewLemma>(lemmas.length);
  for (let at = 0; at < lemmas.length; at++)
    result[at] = newLemma(lemmas[at], norm === form ? '' : norm, lemmas.length > 1 ? lemmas[at].cue : '');
  return result;
}
