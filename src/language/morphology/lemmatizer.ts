import { normOf } from '../spelling/norm.js';
import { adjectiveEnding } from './adjectives.js';
import { analyze, analyzeCompound, LONGEST_WORD, type Morphology } from './analysis.js';
import type { Lexicon } from './lexicon.js';
import { nameLemmas } from './names.js';
import { capitalize, familyOf, isAdjectiveTag, isCapitalized, isContentTag, isNounTag, isVerbTag } from './parse.js';
import participles from './participles.json' with { type: 'json' };
import { guessLemma } from './suffix-rules.js';
import { underTag } from './under-tag.js';

export interface Lemma {
  readonly lemma: string;
  /** It comes from a rule or from the novels' automatic lemmas, not from the lexicon. */
  readonly guessed: boolean;
  /** What in a sentence speaks for it, where a form has several lemmas under one tag. */
  readonly cue?: Cue;
}

/**
 * A noun's cue is its inflection codes, with which the words before it must agree. A participle's is the auxiliary
 * `haben` or `sein`, or a `dative` pronoun; a name's is that it stands like a `genitive`.
 */
export type Cue = string;

/** Verbs whose participle is also that of a commoner verb without ge-. */
const PARTICIPLE_CUES: ReadonlyMap<string, Cue> = new Map(Object.entries(participles));

const known = (lemma: string): Lemma => ({ lemma, guessed: false });
const guessed = (lemma: string): Lemma => ({ lemma, guessed: true });

/** `Enten` and `Listen` are not the heads of these. */
const LATIN_PLURAL = /(ist|[ae]nt|at)en$/;
const OWN_LEMMA = /^(\$|XY|FM|TRUNC)/;
const WORD_CLASSES: Readonly<Record<string, string>> = { NN: 'NOUN', V: 'VERB', ADJ: 'ADJ' };

function fittingLemma({ parses }: Morphology, tag: string): string | undefined {
  const family = familyOf(tag);
  const parse =
    parses.find((candidate) => candidate.tag === tag) ??
    // `gefallen` as ADJD is its own lemma, and not the comparative or declined form of anything.
    parses.find((candidate) => familyOf(candidate.tag) === family && tag !== 'ADJD');
  return parse?.lemma;
}

/** The novels' lemma, if it is of this word class and the lexicon knows it. */
function attestedLemma(lexicon: Lexicon, form: string, tag: string): string | undefined {
  const family = familyOf(tag);
  const usage = lexicon.usage(tag === 'NN' ? form : form.toLowerCase());
  if (!usage || usage.wordClass !== WORD_CLASSES[family]) return undefined;
  const { parses, origin, spelling } = analyze(lexicon, usage.lemma);
  if (origin !== 'lexicon') return undefined;
  return parses.find((parse) => familyOf(parse.tag) === family && parse.lemma.toLowerCase() === spelling)?.lemma;
}

/** Adjectives used as nouns end in -e; infinitives used as nouns stay as they are. */
function convertedNoun(lexicon: Lexicon, form: string, { spelling, parses }: Morphology): string | undefined {
  const restored = (word: string): string => (form.includes('-') ? form.slice(0, word.length) : capitalize(word));
  const adjective = parses.find(({ tag }) => tag === 'ADJA');
  const band = (word: string): number => lexicon.usage(word)?.band ?? -1;
  // `Kranken` is seldom from `kranken`, since `krank` is far commoner than `krankte`.
  const fromAdjective = adjective && band(adjective.lemma) > band(`${adjective.lemma}te`) + 1;
  if (!fromAdjective && parses.some(({ tag }) => tag.endsWith('INF'))) return restored(spelling);
  if (adjective && /e[lr]n$/.test(spelling)) return restored(`${spelling.slice(0, -1)}e`);
  if (adjective && adjectiveEnding(spelling)) return restored(spelling.replace(/e[mnrs]$/, 'e'));
  if (parses.some(({ tag }) => tag === 'PIS' || tag === 'PPER')) return restored(spelling);
  const bare = spelling.endsWith('ns') ? analyze(lexicon, spelling.slice(0, -1)).parses : [];
  if (bare.some(({ tag }) => tag.endsWith('INF'))) return restored(spelling.slice(0, -1));
  return undefined;
}

/** Finds the singular of a form that the lexicon lacks. */
function unlistedPlural(lexicon: Lexicon, word: string): string | undefined {
  for (const ending of ['n', 'e', 'en', 's', 'es', 'er', 'ern']) {
    if (!word.endsWith(ending) || word.length < ending.length + 4) continue;
    const stem = word.slice(0, -ending.length);
    for (const singular of [stem, stem.replace(/[äöü](?=u?[^aeiouäöü]*$)/, (umlaut) => umlaut.normalize('NFD')[0])]) {
      const noun = lexicon.listed(singular).find(({ tag, lemma }) => tag === 'NN' && lemma.toLowerCase() === singular);
      if (noun && !(ending.startsWith('er') && noun.inflection.endsWith('F'))) return noun.lemma;
    }
  }
  return undefined;
}

function contentLemma(lexicon: Lexicon, form: string, tag: string, morphology: Morphology): Lemma {
  const listed = morphology.origin === 'lexicon';
  const fitting = fittingLemma(morphology, tag);
  if (fitting && listed) return known(fitting);
  if (tag === 'ADJD' && listed) {
    // `stille` and `enge` are older forms of `still` and `eng`.
    const longer = morphology.spelling.endsWith('e') && fittingLemma(morphology, 'ADJA');
    return known(longer || morphology.spelling);
  }
  const converted = tag === 'NN' && (listed || !fitting) && convertedNoun(lexicon, form, morphology);
  if (converted) return guessed(converted);
  const attested = attestedLemma(lexicon, form, tag);
  if (attested) return guessed(attested);
  const singular = tag === 'NN' && morphology.origin !== 'compound' && unlistedPlural(lexicon, form.toLowerCase());
  if (singular) return guessed(singular);
  if (fitting && morphology.origin === 'compound') return guessed(fitting);
  // The tag is likelier wrong than the word new.
  const other = listed && tag !== 'NN' && morphology.parses.find((parse) => !isNounTag(parse.tag));
  const derived = other && fittingLemma(analyzeCompound(lexicon, form), tag);
  if (
    other &&
    !derived &&
    (tag !== 'ADJA' || other.tag === 'ADV' || (isVerbTag(other.tag) && !other.inflection.includes('c')))
  )
    return guessed(other.lemma);
  if (/\d(ten?|er)$/.test(form)) return guessed(form);
  if (tag === 'NN' && morphology.origin === 'ending' && LATIN_PLURAL.test(form)) return guessed(guessLemma(form, tag));
  const cased = tag === 'NN' ? capitalize(form) : form;
  const compound = listed || cased !== form ? fittingLemma(analyzeCompound(lexicon, cased), tag) : fitting;
  return guessed(compound ?? guessLemma(tag === 'NN' || form.includes('-') ? cased : form.toLowerCase(), tag));
}

function likeliestLemma(lexicon: Lexicon, form: string, tag: string, morphology: Morphology): Lemma {
  if (form === '&' && tag === 'KON') return known('und');
  if (tag === 'CARD' && /^[IVXLCDM]+$/.test(form)) return known(form);
  if (OWN_LEMMA.test(tag) || (morphology.origin === 'none' && !/\p{L}/u.test(form))) return known(form);
  if (form.length > LONGEST_WORD) return guessed(form);
  if (form.endsWith('.') || form.length === 1) {
    return known(fittingLemma(morphology, tag) ?? (tag === 'NN' ? form : form.toLowerCase()));
  }
  // Adjectives from place names, such as `Wiener`, keep their capital and their ending.
  if (isAdjectiveTag(tag) && isCapitalized(form) && form.endsWith('er') && !form.includes('-')) {
    if (morphology.origin !== 'lexicon' || !fittingLemma(morphology, tag)) return guessed(form);
  }
  if (isContentTag(tag) || isVerbTag(tag)) return contentLemma(lexicon, form, tag, morphology);
  if (morphology.origin !== 'lexicon')
    return { lemma: form.toLowerCase(), guessed: !lexicon.usage(form.toLowerCase()) };
  const declinable = tag.startsWith('P') && morphology.parses.find((parse) => /^(P[DIPRW]|ADJA)/.test(parse.tag));
  return known(fittingLemma(morphology, tag) ?? (declinable ? declinable.lemma : morphology.spelling));
}

/** The lemmas of a noun or participle that the lexicon has under several, each with its cue. */
function rivalLemmas({ spelling, parses, origin }: Morphology, tag: string): Lemma[] | undefined {
  if (tag !== 'NN' && tag !== 'VVPP') return undefined;
  const fitting = parses.filter((parse) => parse.tag === tag);
  // `das Lachen` is no plural of `Lache`.
  const infinitive = tag === 'NN' && fitting.length > 0 && parses.some((parse) => parse.tag === 'VVINF');
  if (infinitive) fitting.push({ tag, lemma: capitalize(spelling), inflection: ':neN:deN:aeN' });
  if (fitting.length < 2) return undefined;
  const lemmas = fitting.map(({ lemma, inflection }) => {
    return { lemma, guessed: origin !== 'lexicon', cue: tag === 'NN' ? inflection : PARTICIPLE_CUES.get(lemma) };
  });
  return tag === 'NN' ? lemmas : lemmas.sort((a, b) => Number(a.cue !== undefined) - Number(b.cue !== undefined));
}

/**
 * The lemmas that a form can have under an STTS tag. The first holds unless the sentence has only another's cue.
 * `morphology` is the word that the form stands for under this tag. docs/tagging.md states the conventions.
 */
export function lemmasOf(lexicon: Lexicon, form: string, tag: string, morphology: Morphology): Lemma[] {
  if (tag === 'NE' && form.length <= LONGEST_WORD && /\p{L}/u.test(form)) return nameLemmas(lexicon, form, morphology);
  const likeliest = likeliestLemma(lexicon, form, tag, morphology);
  const rivals = rivalLemmas(morphology, tag);
  return rivals?.some(({ lemma }) => lemma === likeliest.lemma) ? rivals : [likeliest];
}

/** The lemma of a form under an STTS tag, with no sentence to go by. */
export function lemmatize(lexicon: Lexicon, form: string, tag: string): Lemma {
  const morphology = underTag(lexicon, form, tag, false);
  return lemmasOf(lexicon, normOf(form, morphology, false, false) ?? form, tag, morphology)[0];
}
