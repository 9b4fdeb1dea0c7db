import { adjectiveReadings } from './adjectives.js';
import type { Lexicon } from './lexicon.js';
import { capitalize, isAdjectiveTag, isCapitalized, isNounTag, isVerbTag, type Reading, STEM } from './reading.js';
import { spellingsOf } from './spelling.js';
import prefixes from './verb-prefixes.json' with { type: 'json' };

/**
 * Where a word's readings come from: the lexicon, the head of a compound whose first part is a word too, a head
 * after unknown letters, or nowhere.
 */
export type Origin = 'lexicon' | 'compound' | 'ending' | 'none';

export interface Morphology {
  /** In lower case, and in today's spelling if the lexicon confirms one. */
  readonly spelling: string;
  readonly readings: readonly Reading[];
  readonly origin: Origin;
}

/** Longer tokens are not words, and are not analysed. */
export const LONGEST_WORD = 64;
export const PARTICLES: ReadonlySet<string> = new Set(prefixes.separable.split(' '));
const INSEPARABLE: ReadonlySet<string> = new Set(prefixes.inseparable.split(' '));
const EITHER_WAY: ReadonlySet<string> = new Set(prefixes['either-way'].split(' '));
/** `Vögelchen` is no kind of `Elch`. */
const DIMINUTIVE = /elchens?$/;
const LINKS = ['s', 'es', 'n', 'en', 'e'];

function wholeReadings(lexicon: Lexicon, word: string): Reading[] {
  const readings = lexicon.listed(word).filter(({ tag }) => tag !== STEM);
  for (const reading of adjectiveReadings(lexicon, word)) readings.push(reading);
  return readings;
}

function isModifier(lexicon: Lexicon, part: string): boolean {
  if (PARTICLES.has(part) || INSEPARABLE.has(part) || part === 'un' || part === 'ur') return true;
  if (part.length < 3) return false;
  if (part.endsWith('zu') && PARTICLES.has(part.slice(0, -2))) return true;
  if (lexicon.has(part) || lexicon.has(`${part}e`) || lexicon.has(`${part}en`)) return true;
  return LINKS.some((link) => part.endsWith(link) && lexicon.has(part.slice(0, -link.length)));
}

/** The reading of `modifier` + head, if such a compound can exist. */
function joined(modifier: string, head: Reading, capitalized: boolean): Reading | undefined {
  const { tag, lemma, inflection } = head;
  if (tag === 'NN') {
    return capitalized && !INSEPARABLE.has(modifier)
      ? { tag, lemma: capitalize(modifier) + lemma.toLowerCase(), inflection }
      : undefined;
  }
  if (isAdjectiveTag(tag)) return { tag, lemma: modifier + lemma, inflection };
  if (!isVerbTag(tag)) return undefined;
  const fullVerbTag = `VV${tag.slice(2)}`;
  if (tag === 'VVINF' && modifier.endsWith('zu') && PARTICLES.has(modifier.slice(0, -2)) && !PARTICLES.has(modifier)) {
    return { tag: 'VVIZU', lemma: modifier.slice(0, -2) + lemma, inflection };
  }
  if (INSEPARABLE.has(modifier) || (PARTICLES.has(modifier) && !tag.endsWith('IMP'))) {
    return { tag: fullVerbTag, lemma: modifier + lemma, inflection };
  }
  return fullVerbTag === 'VVPP' ? { tag: 'ADJD', lemma: '', inflection: ':up' } : undefined;
}

function compoundAt(lexicon: Lexicon, word: string, split: number, capitalized: boolean): Reading[] {
  const readings: Reading[] = [];
  const modifier = word.slice(0, split);
  const rest = word.slice(split);
  for (const head of wholeReadings(lexicon, rest)) {
    const reading = joined(modifier, head, capitalized);
    if (reading)
      readings.push(reading.lemma ? reading : { tag: reading.tag, lemma: word, inflection: reading.inflection });
  }
  // A verb with an inseparable prefix forms its participle without ge-.
  if (INSEPARABLE.has(modifier) || EITHER_WAY.has(modifier)) {
    for (const { tag, lemma, inflection } of lexicon.listed(`ge${rest}`)) {
      if (tag.endsWith('PP') && !lemma.startsWith(`ge${rest.slice(0, 2)}`)) {
        readings.push({ tag: 'VVPP', lemma: modifier + lemma, inflection });
      }
    }
  }
  return readings;
}

/** Takes the longest head after a known first part, or else the longest head of four letters or more. */
function compound(lexicon: Lexicon, spellings: readonly string[], capitalized: boolean): Morphology {
  if (DIMINUTIVE.test(spellings[0])) return { spelling: spellings[0], readings: [], origin: 'none' };
  for (const spelling of spellings) {
    for (let split = 2; split <= spelling.length - 3; split++) {
      if (!isModifier(lexicon, spelling.slice(0, split))) continue;
      const readings = compoundAt(lexicon, spelling, split, capitalized);
      if (readings.length > 0) return { spelling, readings, origin: 'compound' };
    }
  }
  const [spelling] = spellings;
  for (let split = 3; split <= spelling.length - 4; split++) {
    const readings = compoundAt(lexicon, spelling, split, capitalized);
    if (readings.length > 0) return { spelling, readings, origin: 'ending' };
  }
  return { spelling, readings: [], origin: 'none' };
}

function hyphenated(lexicon: Lexicon, form: string, split: number): Morphology {
  const first = form.slice(0, split);
  const last = analyze(lexicon, form.slice(split));
  const readings: Reading[] = [];
  for (const { tag, lemma, inflection } of last.readings) {
    if (isNounTag(tag) || isAdjectiveTag(tag)) readings.push({ tag, lemma: first + lemma, inflection });
  }
  return { spelling: first.toLowerCase() + last.spelling, readings, origin: readings.length > 0 ? 'compound' : 'none' };
}

/** `gehts` is `geht es`. */
function hostOfClitic(lexicon: Lexicon, spellings: readonly string[]): Morphology | undefined {
  for (const whole of spellings) {
    const spelling = whole.slice(0, -1);
    const hosts = lexicon.listed(spelling);
    const readings = hosts.filter(({ tag }) => tag.endsWith('FIN') || tag.endsWith('IMP'));
    if (readings.length > 0 && hosts.every(({ tag }) => isVerbTag(tag)))
      return { spelling, readings, origin: 'lexicon' };
  }
  return undefined;
}

/** Reads a word as a compound, even if the lexicon lists it in another word class. */
export function analyzeCompound(lexicon: Lexicon, form: string): Morphology {
  return compound(lexicon, spellingsOf(form.slice(0, LONGEST_WORD).toLowerCase()), isCapitalized(form));
}

/** A new word is analysed for the tagger, and a moment later for the corpus dictionary. */
const MOST_RECENT = 1000;
let recent: { lexicon?: Lexicon; forms: Map<string, Morphology> } = { forms: new Map() };

/** All readings of a form, whatever its case suggests. */
export function analyze(lexicon: Lexicon, form: string): Morphology {
  if (recent.lexicon !== lexicon || recent.forms.size >= MOST_RECENT) recent = { lexicon, forms: new Map() };
  let morphology = recent.forms.get(form);
  if (!morphology) {
    morphology = analyzeAfresh(lexicon, form);
    recent.forms.set(form, morphology);
  }
  return morphology;
}

function analyzeAfresh(lexicon: Lexicon, form: string): Morphology {
  const word = form.toLowerCase().replaceAll('’', "'");
  if (word.length > LONGEST_WORD) return { spelling: word, readings: [], origin: 'none' };
  const exact = wholeReadings(lexicon, word);
  if (exact.length > 0) return { spelling: word, readings: exact, origin: 'lexicon' };
  const spellings = word.length > 2 ? spellingsOf(word) : [word];
  for (let at = 1; at < spellings.length; at++) {
    const readings = wholeReadings(lexicon, spellings[at]);
    if (readings.length > 0) return { spelling: spellings[at], readings, origin: 'lexicon' };
  }
  const host = word.endsWith('s') && !word.endsWith('ens') ? hostOfClitic(lexicon, spellings) : undefined;
  if (host) return host;
  const split = form.lastIndexOf('-', form.length - 2) + 1;
  return split > 1 ? hyphenated(lexicon, form, split) : compound(lexicon, spellings, isCapitalized(form));
}
