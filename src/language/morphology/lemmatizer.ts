import { adjectiveEnding } from './adjectives.js';
import { analyze, analyzeCompound, LONGEST_WORD, type Morphology } from './analysis.js';
import type { Lexicon } from './lexicon.js';
import { capitalize, familyOf, isAdjectiveTag, isCapitalized, isContentTag, isVerbTag } from './parse.js';
import { guessLemma } from './suffix-rules.js';

export interface Lemma {
  readonly lemma: string;
  /** It comes from a rule or from the novels' automatic lemmas, not from the lexicon. */
  readonly guessed: boolean;
}

const known = (lemma: string): Lemma => ({ lemma, guessed: false });
const guessed = (lemma: string): Lemma => ({ lemma, guessed: true });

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
  if (parses.some(({ tag }) => tag.endsWith('INF'))) return restored(spelling);
  if (parses.some(({ tag }) => tag === 'ADJA') && adjectiveEnding(spelling)) {
    return restored(spelling.replace(/e[mnrs]$/, 'e'));
  }
  if (parses.some(({ tag }) => tag === 'PIS' || tag === 'PPER')) return restored(spelling);
  const bare = spelling.endsWith('ns') ? analyze(lexicon, spelling.slice(0, -1)).parses : [];
  if (bare.some(({ tag }) => tag.endsWith('INF'))) return restored(spelling.slice(0, -1));
  return undefined;
}

/** The lexicon has one plural for each noun, or none. This finds the others, as in `Nähte`. */
function unlistedPlural(lexicon: Lexicon, word: string): string | undefined {
  for (const ending of ['n', 'e', 'en', 's', 'es', 'er', 'ern']) {
    if (!word.endsWith(ending) || word.length < ending.length + 4) continue;
    const stem = word.slice(0, -ending.length);
    for (const singular of [stem, stem.replace(/[äöü](?=u?[^aeiouäöü]*$)/, (umlaut) => umlaut.normalize('NFD')[0])]) {
      const noun = lexicon.listed(singular).find(({ tag, lemma }) => tag === 'NN' && lemma.toLowerCase() === singular);
      if (noun) return noun.lemma;
    }
  }
  return undefined;
}

/** Takes the -s off a genitive if the novels know the name without it, and better. */
function nameLemma(lexicon: Lexicon, form: string, morphology: Morphology): Lemma {
  const listed = morphology.origin === 'lexicon' && fittingLemma(morphology, 'NE');
  if (listed && listed.toLowerCase() === form.toLowerCase()) return known(listed);
  const bare = form.replace(/(?<=..)(['’]s?|(?<![su])s)$/, '');
  const usage = lexicon.usage(form);
  if (bare !== form) {
    if (/['’]s?$/.test(form) || listed === bare) return guessed(bare);
    const name = lexicon.usage(bare);
    if (name?.wordClass === 'PROPN' && name.band >= (usage?.band ?? 0)) return guessed(bare);
  }
  return { lemma: form, guessed: usage?.wordClass !== 'PROPN' };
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
  const cased = tag === 'NN' ? capitalize(form) : form;
  const compound = listed || cased !== form ? fittingLemma(analyzeCompound(lexicon, cased), tag) : fitting;
  return guessed(compound ?? guessLemma(tag === 'NN' || form.includes('-') ? cased : form.toLowerCase(), tag));
}

/** The lemma of a form under an STTS tag. docs/tagging.md states the conventions. */
export function lemmatize(lexicon: Lexicon, form: string, tag: string, morphology = analyze(lexicon, form)): Lemma {
  if (form === '&' && tag === 'KON') return known('und');
  if (tag === 'CARD' && /^[IVXLCDM]+$/.test(form)) return known(form);
  if (OWN_LEMMA.test(tag) || (morphology.origin === 'none' && !/\p{L}/u.test(form))) return known(form);
  if (form.length > LONGEST_WORD) return guessed(form);
  if (tag === 'NE') return nameLemma(lexicon, form, morphology);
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
