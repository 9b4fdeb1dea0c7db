import { pennCodes } from '../tag/treetagger/penn-tags.js';
import { adjectiveEnding, declined } from './adjectives.js';
import { analyze, analyzeCompound, type Morphology } from './analysis.js';
import grammar from './grammatical-codes.json' with { type: 'json' };
import { builtinLexicon } from './lexicon.js';
import { familyOf, type Parse } from './parse.js';

function byTag(tagsByCode: Readonly<Record<string, string>>): Map<string, string> {
  return new Map(Object.entries(tagsByCode).flatMap(([code, tags]) => tags.split(' ').map((tag) => [tag, code])));
}

const STTS_CODES = byTag(grammar.stts);
const UPOS_CODES = byTag(grammar.upos);
const UNINFLECTED = new Set(['EN', 'ADV', 'PREP', 'KONJ', 'PART', 'VPART', 'INTJ']);
/** What these tags say of a word that the lexicon lacks. */
const IMPLIED: Readonly<Record<string, string>> = { VVINF: ':OI', VVIZU: ':OI', VVPP: ':OZ' };

const folded = (lemma: string): string => lemma.toLowerCase().replaceAll('ß', 'ss');

/** Taggers disagree on the lemmas of articles and pronouns (`d`, `die`, `der`), so only other lemmas must match. */
function withLemma(parses: readonly Parse[], form: string, lemma: string | undefined, code: string): Parse[] {
  if (lemma === undefined) return [...parses];
  const lemmas = lemma.split('|').map(folded);
  const same = parses.filter((parse) => lemmas.includes(folded(parse.lemma)));
  if (same.length > 0) return same;
  if (code === 'DET' || code === 'PRON' || code === 'PDET') return [...parses];
  if (parses.length === 0 || folded(form)[0] !== lemmas[0][0]) return [];
  const modern = analyze(builtinLexicon(), lemma).spelling;
  return parses.filter((parse) => parse.lemma.toLowerCase() === modern);
}

function inflectionsOf(form: string, lemma: string | undefined, tag: string, code: string): string {
  const lexicon = builtinLexicon();
  const fitting = (parses: readonly Parse[]): Parse[] => {
    const ofClass = parses.filter((parse) => STTS_CODES.get(parse.tag) === code);
    const ofLemma = withLemma(ofClass, form, lemma, code);
    // A finite `denken` is no infinitive; but `haben` has the same forms as a full verb and as an auxiliary.
    const ofTag = ofLemma.filter((parse) => parse.tag.slice(2) === tag.slice(2));
    return STTS_CODES.has(tag) && (ofTag.length > 0 || familyOf(tag) === 'V') ? ofTag : ofLemma;
  };
  const inAnySpelling = ({ parses, alternatives }: Morphology): Parse[] =>
    fitting(alternatives.reduce((all, other) => all.concat(other.parses), parses));
  const morphology = analyze(lexicon, form);
  let parses = inAnySpelling(morphology);
  if (parses.length === 0 && lemma !== undefined && !folded(form).startsWith(folded(lemma))) {
    parses = inAnySpelling(analyze(lexicon, form, true));
  }
  if (parses.length === 0 && morphology.origin === 'lexicon') {
    parses = fitting(analyzeCompound(lexicon, form).parses);
  }
  if (parses.length === 1) return parses[0].inflection;
  return [...new Set(parses.flatMap(({ inflection }) => inflection.split(/(?=:)/)))].join('');
}

function impliedInflection(form: string, lemma: string | undefined, tag: string): string {
  if (tag === 'ADJD' && form.toLowerCase() === lemma) return ':up';
  const ending = tag === 'ADJA' ? adjectiveEnding(form) : '';
  if (ending && form.slice(0, -ending.length).toLowerCase() === lemma) return declined(ending, ':p');
  return IMPLIED[tag] ?? '';
}

/**
 * The DELA codes of a token, such as `N:deM`: only parses that fit its lemma and its STTS or UPOS tag, and the bare
 * grammatical code where the inflection is unknown or the tag is a Penn tag.
 * Empty for punctuation, foreign matter and other tag sets.
 */
export function dictionaryCodes(form: string, lemma: string | undefined, tag: string): readonly string[] {
  const code = STTS_CODES.get(tag) ?? UPOS_CODES.get(tag);
  if (code === undefined) return pennCodes(tag);
  if (tag === 'ADP') {
    const contraction = inflectionsOf(form, lemma, 'APPRART', 'PDET');
    if (contraction && lemma !== form.toLowerCase()) return [`PDET${contraction}`];
  }
  if (UNINFLECTED.has(code) || code === 'NUM') return [code];
  return [code + (inflectionsOf(form, lemma, tag, code) || impliedInflection(form, lemma, tag))];
}
