import { hasLetter } from '../spelling/letters.js';
import { normOf } from '../spelling/norm.js';
import { adjectiveEnding } from './adjectives.js';
import { analyze, analyzeCompound, LONGEST_WORD, type Morphology } from './analysis.js';
import { firstOf, mapOf, valueIn } from './collections.js';
import { lowerCased } from './host.js';
import { type Lemma, lemmaOf } from './lemma.js';
import type { Lexicon } from './lexicon.js';
import { PARTICIPLE_PAIRS } from './lists.js';
import { nameLemmas } from './names.js';
import {
  capitalize,
  familyOf,
  hasTag,
  inFamily,
  isAdjectiveTag,
  isCapitalized,
  isContentTag,
  isNounTag,
  isVerbTag,
  type Parse,
  withTag,
} from './parse.js';
import { type Rewrite, rewrittenOnce, rule } from './rewrite.js';
import { guessLemma } from './suffix-rules.js';
import { underTag } from './under-tag.js';
import { bandOf } from './usage.js';

/** The cues of verbs whose participle is also that of a commoner verb without ge-. */
const PARTICIPLE_CUES = mapOf(PARTICIPLE_PAIRS);
/** `Enten` and `Listen` are not the heads of these. */
const LATIN_PLURAL = /(ist|[ae]nt|at)en$/;
const WORD_CLASSES = mapOf('NN NOUN V VERB ADJ ADJ');
const PLURAL_ENDINGS = 'n e en s es er ern'.split(' ');
const UMLAUTS: readonly Rewrite[] = [
  rule(/ä(?=u?[^aeiouäöü]*$)/, 'a'),
  rule(/ö(?=u?[^aeiouäöü]*$)/, 'o'),
  rule(/ü(?=u?[^aeiouäöü]*$)/, 'u'),
];

function known(lemma: string): Lemma {
  return lemmaOf(lemma, false);
}

function guessed(lemma: string): Lemma {
  return lemmaOf(lemma, true);
}

function fittingParse(morphology: Morphology, tag: string): Parse | undefined {
  const parse = withTag(morphology.parses, tag);
  // `gefallen` as ADJD is its own lemma, and not the comparative or declined form of anything.
  return parse !== undefined || tag === 'ADJD' ? parse : inFamily(morphology.parses, tag);
}

function lemmaOr(parse: Parse | undefined, otherwise: string): string {
  return parse ? parse.lemma : otherwise;
}

/** The parse of the novels' lemma, if it is of this word class and the lexicon knows it. */
function attestedParse(lexicon: Lexicon, form: string, tag: string): Parse | undefined {
  const family = familyOf(tag);
  const usage = lexicon.usage(tag === 'NN' ? form : lowerCased(form));
  if (!usage || usage.wordClass !== valueIn(WORD_CLASSES, family)) return undefined;
  const own = analyze(lexicon, usage.lemma);
  if (own.origin !== 'lexicon') return undefined;
  for (const parse of own.parses) {
    if (familyOf(parse.tag) === family && lowerCased(parse.lemma) === own.spelling) return parse;
  }
  return undefined;
}

function isInfinitive(parse: Parse): boolean {
  return parse.tag.endsWith('INF');
}

/** In lower case. Adjectives used as nouns end in -e; infinitives used as nouns stay as they are. */
function convertedNoun(lexicon: Lexicon, morphology: Morphology): string | undefined {
  const spelling = morphology.spelling;
  const adjective = withTag(morphology.parses, 'ADJA');
  if (morphology.parses.some((parse) => isInfinitive(parse))) {
    // `Kranken` is seldom from `kranken`, since `krank` is far commoner than `krankte`.
    if (!adjective || bandOf(lexicon.usage(adjective.lemma)) <= bandOf(lexicon.usage(`${adjective.lemma}te`)) + 1)
      return spelling;
  }
  if (adjective && (spelling.endsWith('eln') || spelling.endsWith('ern'))) return `${spelling.slice(0, -1)}e`;
  const ending = adjectiveEnding(spelling);
  if (adjective && ending !== '') return `${spelling.slice(0, -ending.length)}e`;
  if (hasTag(morphology.parses, 'PIS') || hasTag(morphology.parses, 'PPER')) return spelling;
  const bare = spelling.slice(0, -1);
  return spelling.endsWith('ns') && analyze(lexicon, bare).parses.some((parse) => isInfinitive(parse))
    ? bare
    : undefined;
}

/** The noun that is this word, if it can take this ending. */
function singularFor(lexicon: Lexicon, word: string, ending: string): Parse | undefined {
  for (const parse of lexicon.listed(word)) {
    if (parse.tag === 'NN' && lowerCased(parse.lemma) === word)
      return ending.startsWith('er') && parse.inflection.endsWith('F') ? undefined : parse;
  }
  return undefined;
}

/** Finds the singular of a form that the lexicon lacks. */
function unlistedPlural(lexicon: Lexicon, word: string): Parse | undefined {
  for (const ending of PLURAL_ENDINGS) {
    if (!word.endsWith(ending) || word.length < ending.length + 4) continue;
    const stem = word.slice(0, -ending.length);
    let singular = singularFor(lexicon, stem, ending);
    if (!singular) singular = singularFor(lexicon, rewrittenOnce(stem, UMLAUTS), ending);
    if (singular) return singular;
  }
  return undefined;
}

/** The tag is likelier wrong than the word new. */
function parseInOtherClass(lexicon: Lexicon, form: string, tag: string, morphology: Morphology): Parse | undefined {
  const other = firstOf<Parse>(morphology.parses, (parse) => !isNounTag(parse.tag));
  if (!other || fittingParse(analyzeCompound(lexicon, form), tag) !== undefined) return undefined;
  const mayBeAttribute = other.tag === 'ADV' || (isVerbTag(other.tag) && !other.inflection.includes('c'));
  return tag !== 'ADJA' || mayBeAttribute ? other : undefined;
}

function contentLemma(lexicon: Lexicon, form: string, tag: string, morphology: Morphology): Lemma {
  const listed = morphology.origin === 'lexicon';
  const fitting = fittingParse(morphology, tag);
  if (fitting && listed) return known(fitting.lemma);
  if (tag === 'ADJD' && listed) {
    // `stille` and `enge` are older forms of `still` and `eng`.
    const longer = morphology.spelling.endsWith('e') ? fittingParse(morphology, 'ADJA') : undefined;
    return known(lemmaOr(longer, morphology.spelling));
  }
  const converted = tag === 'NN' && !fitting ? convertedNoun(lexicon, morphology) : undefined;
  if (converted !== undefined)
    return guessed(form.includes('-') ? form.slice(0, converted.length) : capitalize(converted));
  let parse = attestedParse(lexicon, form, tag);
  if (!parse && tag === 'NN' && morphology.origin !== 'compound') parse = unlistedPlural(lexicon, lowerCased(form));
  if (!parse && morphology.origin === 'compound') parse = fitting;
  if (!parse && listed && tag !== 'NN') parse = parseInOtherClass(lexicon, form, tag, morphology);
  if (parse) return guessed(parse.lemma);
  if (/\d(ten?|er)$/.test(form)) return guessed(form);
  if (tag === 'NN' && morphology.origin === 'ending' && LATIN_PLURAL.test(form)) return guessed(guessLemma(form, tag));
  const cased = tag === 'NN' ? capitalize(form) : form;
  parse = listed || cased !== form ? fittingParse(analyzeCompound(lexicon, cased), tag) : fitting;
  return guessed(parse ? parse.lemma : guessLemma(tag === 'NN' || form.includes('-') ? cased : lowerCased(form), tag));
}

function likeliestLemma(lexicon: Lexicon, form: string, tag: string, morphology: Morphology): Lemma {
  if (form === '&' && tag === 'KON') return known('und');
  if (tag === 'CARD' && /^[IVXLCDM]+$/.test(form)) return known(form);
  const isOwnLemma = tag.startsWith('$') || tag.startsWith('XY') || tag.startsWith('FM') || tag.startsWith('TRUNC');
  if (isOwnLemma || (morphology.origin === 'none' && !hasLetter(form))) return known(form);
  if (form.length > LONGEST_WORD) return guessed(form);
  const fitting = fittingParse(morphology, tag);
  if (form.endsWith('.') || form.length === 1) return known(lemmaOr(fitting, tag === 'NN' ? form : lowerCased(form)));
  // Adjectives from place names, such as `Wiener`, keep their capital and their ending.
  if (isAdjectiveTag(tag) && isCapitalized(form) && form.endsWith('er') && !form.includes('-')) {
    if (morphology.origin !== 'lexicon' || !fitting) return guessed(form);
  }
  if (isContentTag(tag) || isVerbTag(tag)) return contentLemma(lexicon, form, tag, morphology);
  if (morphology.origin !== 'lexicon') return lemmaOf(lowerCased(form), !lexicon.usage(lowerCased(form)));
  if (fitting || !tag.startsWith('P')) return known(lemmaOr(fitting, morphology.spelling));
  const declinable = firstOf<Parse>(morphology.parses, (parse) => /^(P[DIPRW]|ADJA)/.test(parse.tag));
  return known(lemmaOr(declinable, morphology.spelling));
}

/** The lemmas of a noun or participle, each with its cue. Participles without one come first. */
function rivalLemmas(morphology: Morphology, tag: string): Lemma[] {
  const isGuess = morphology.origin !== 'lexicon';
  const plain: Lemma[] = [];
  const cued: Lemma[] = [];
  for (const parse of morphology.parses) {
    if (parse.tag !== tag) continue;
    const cue = tag === 'NN' ? parse.inflection : valueIn(PARTICIPLE_CUES, parse.lemma);
    if (cue === undefined) plain.push(lemmaOf(parse.lemma, isGuess));
    else cued.push(lemmaOf(parse.lemma, isGuess, cue));
  }
  // `das Lachen` is no plural of `Lache`.
  if (tag === 'NN' && cued.length > 0 && hasTag(morphology.parses, 'VVINF'))
    cued.push(lemmaOf(capitalize(morphology.spelling), isGuess, ':neN:deN:aeN'));
  return plain.concat(cued);
}

/**
 * The lemmas that a form can have under an STTS tag. The first holds unless the sentence has only another's cue.
 * `morphology` is the word that the form stands for under this tag. docs/tagging.md states the conventions.
 */
export function lemmasOf(lexicon: Lexicon, form: string, tag: string, morphology: Morphology): Lemma[] {
  if (tag === 'NE' && form.length <= LONGEST_WORD && hasLetter(form)) return nameLemmas(lexicon, form, morphology);
  const likeliest = likeliestLemma(lexicon, form, tag, morphology);
  if (morphology.parses.length > 1 && (tag === 'NN' || tag === 'VVPP')) {
    const rivals = rivalLemmas(morphology, tag);
    for (const rival of rivals) if (rivals.length > 1 && rival.lemma === likeliest.lemma) return rivals;
  }
  return [likeliest];
}

/** The lemma of a form under an STTS tag, with no sentence to go by. */
export function lemmatize(lexicon: Lexicon, form: string, tag: string): Lemma {
  const morphology = underTag(lexicon, form, tag, false);
  return lemmasOf(lexicon, normOf(form, morphology, false, false), tag, morphology)[0];
}
