import { adjectiveEnding, declined } from './adjectives.js';
import { analyze, analyzeCompound } from './analysis.js';
import grammar from './grammatical-codes.json' with { type: 'json' };
import { builtinLexicon } from './lexicon.js';
import { familyOf, type Reading } from './reading.js';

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
function withLemma(readings: readonly Reading[], form: string, lemma: string | undefined, code: string): Reading[] {
  if (lemma === undefined) return [...readings];
  const lemmas = lemma.split('|').map(folded);
  const same = readings.filter((reading) => lemmas.includes(folded(reading.lemma)));
  if (same.length > 0) return same;
  if (code === 'DET' || code === 'PRON' || code === 'PDET') return [...readings];
  if (readings.length === 0 || folded(form)[0] !== lemmas[0][0]) return [];
  const modern = analyze(builtinLexicon(), lemma).spelling;
  return readings.filter((reading) => reading.lemma.toLowerCase() === modern);
}

function inflectionsOf(form: string, lemma: string | undefined, tag: string, code: string): string {
  const lexicon = builtinLexicon();
  const fitting = (readings: readonly Reading[]): Reading[] => {
    const ofClass = readings.filter((reading) => STTS_CODES.get(reading.tag) === code);
    const ofLemma = withLemma(ofClass, form, lemma, code);
    // A finite `denken` is no infinitive; but `haben` has the same forms as a full verb and as an auxiliary.
    const ofTag = ofLemma.filter((reading) => reading.tag.slice(2) === tag.slice(2));
    return STTS_CODES.has(tag) && (ofTag.length > 0 || familyOf(tag) === 'V') ? ofTag : ofLemma;
  };
  const morphology = analyze(lexicon, form);
  let readings = fitting(morphology.readings);
  if (readings.length === 0 && morphology.origin === 'lexicon') {
    readings = fitting(analyzeCompound(lexicon, form).readings);
  }
  if (readings.length === 1) return readings[0].inflection;
  return [...new Set(readings.flatMap(({ inflection }) => inflection.split(/(?=:)/)))].join('');
}

function impliedInflection(form: string, lemma: string | undefined, tag: string): string {
  if (tag === 'ADJD' && form.toLowerCase() === lemma) return ':up';
  const ending = tag === 'ADJA' ? adjectiveEnding(form) : '';
  if (ending && form.slice(0, -ending.length).toLowerCase() === lemma) return declined(ending, ':p');
  return IMPLIED[tag] ?? '';
}

/**
 * The DELA codes of a token, such as `N:deM`: only readings that fit its lemma and its STTS or UPOS tag, and the bare
 * grammatical code where the inflection is unknown. Empty for punctuation, foreign matter and other tag sets.
 */
export function dictionaryCodes(form: string, lemma: string | undefined, tag: string): readonly string[] {
  const code = STTS_CODES.get(tag) ?? UPOS_CODES.get(tag);
  if (code === undefined) return [];
  if (tag === 'ADP') {
    const contraction = inflectionsOf(form, lemma, 'APPRART', 'PDET');
    if (contraction && lemma !== form.toLowerCase()) return [`PDET${contraction}`];
  }
  if (UNINFLECTED.has(code) || code === 'NUM') return [code];
  return [code + (inflectionsOf(form, lemma, tag, code) || impliedInflection(form, lemma, tag))];
}
