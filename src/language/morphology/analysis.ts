import { adjectiveParses } from './adjectives.js';
import {
  capitalize,
  isAdjectiveTag,
  isCapitalized,
  isNounTag,
  isVerbTag,
  type Parse,
  STEM,
  type WordList,
} from './parse.js';
import { spellingsOf } from './spelling.js';
import prefixes from './verb-prefixes.json' with { type: 'json' };

/**
 * Where a word's parses come from: the lexicon, the head of a compound whose first part is a word too, a head
 * after unknown letters, or nowhere.
 */
export type Origin = 'lexicon' | 'compound' | 'ending' | 'none';

export interface Morphology {
  /** In lower case, and in today's spelling if the lexicon confirms one. */
  readonly spelling: string;
  readonly parses: readonly Parse[];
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

function wholeParses(lexicon: WordList, word: string): Parse[] {
  const parses = lexicon.listed(word).filter(({ tag }) => tag !== STEM);
  for (const parse of adjectiveParses(lexicon, word)) parses.push(parse);
  return parses;
}

function isModifier(lexicon: WordList, part: string): boolean {
  if (PARTICLES.has(part) || INSEPARABLE.has(part) || part === 'un' || part === 'ur') return true;
  if (part.length < 3) return false;
  if (part.endsWith('zu') && PARTICLES.has(part.slice(0, -2))) return true;
  if (lexicon.has(part) || lexicon.has(`${part}e`) || lexicon.has(`${part}en`)) return true;
  return LINKS.some((link) => part.endsWith(link) && lexicon.has(part.slice(0, -link.length)));
}

/** The parse of `modifier` + head, if such a compound can exist. */
function joined(modifier: string, head: Parse, capitalized: boolean): Parse | undefined {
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

function compoundAt(lexicon: WordList, word: string, split: number, capitalized: boolean): Parse[] {
  const parses: Parse[] = [];
  const modifier = word.slice(0, split);
  const rest = word.slice(split);
  for (const head of wholeParses(lexicon, rest)) {
    const parse = joined(modifier, head, capitalized);
    if (parse) parses.push(parse.lemma ? parse : { tag: parse.tag, lemma: word, inflection: parse.inflection });
  }
  // A verb with an inseparable prefix forms its participle without ge-.
  if (INSEPARABLE.has(modifier) || EITHER_WAY.has(modifier)) {
    for (const { tag, lemma, inflection } of lexicon.listed(`ge${rest}`)) {
      if (tag.endsWith('PP') && !lemma.startsWith(`ge${rest.slice(0, 2)}`)) {
        parses.push({ tag: 'VVPP', lemma: modifier + lemma, inflection });
      }
    }
  }
  return parses;
}

/** Takes the longest head after a known first part, or else the longest head of four letters or more. */
function compound(lexicon: WordList, spellings: readonly string[], capitalized: boolean): Morphology {
  if (DIMINUTIVE.test(spellings[0])) return { spelling: spellings[0], parses: [], origin: 'none' };
  for (const spelling of spellings) {
    for (let split = 2; split <= spelling.length - 3; split++) {
      if (!isModifier(lexicon, spelling.slice(0, split))) continue;
      const parses = compoundAt(lexicon, spelling, split, capitalized);
      if (parses.length > 0) return { spelling, parses, origin: 'compound' };
    }
  }
  const [spelling] = spellings;
  for (let split = 3; split <= spelling.length - 4; split++) {
    const parses = compoundAt(lexicon, spelling, split, capitalized);
    if (parses.length > 0) return { spelling, parses, origin: 'ending' };
  }
  return { spelling, parses: [], origin: 'none' };
}

function hyphenated(lexicon: WordList, form: string, split: number): Morphology {
  const first = form.slice(0, split);
  const last = analyze(lexicon, form.slice(split));
  const parses: Parse[] = [];
  for (const { tag, lemma, inflection } of last.parses) {
    if (isNounTag(tag) || isAdjectiveTag(tag)) parses.push({ tag, lemma: first + lemma, inflection });
  }
  return { spelling: first.toLowerCase() + last.spelling, parses, origin: parses.length > 0 ? 'compound' : 'none' };
}

/** `gehts` is `geht es`. */
function hostOfClitic(lexicon: WordList, spellings: readonly string[]): Morphology | undefined {
  for (const whole of spellings) {
    const spelling = whole.slice(0, -1);
    const hosts = lexicon.listed(spelling);
    const parses = hosts.filter(({ tag }) => tag.endsWith('FIN') || tag.endsWith('IMP'));
    if (parses.length > 0 && hosts.every(({ tag }) => isVerbTag(tag))) return { spelling, parses, origin: 'lexicon' };
  }
  return undefined;
}

/** Reads a word as a compound, even if the lexicon lists it in another word class. */
export function analyzeCompound(lexicon: WordList, form: string): Morphology {
  return compound(lexicon, spellingsOf(form.slice(0, LONGEST_WORD).toLowerCase()), isCapitalized(form));
}

/** A new word is analysed for the tagger, and a moment later for the corpus dictionary. */
const MOST_RECENT = 1000;
let recent: { lexicon?: WordList; forms: Map<string, Morphology> } = { forms: new Map() };

/** All parses of a form, whatever its case suggests. */
export function analyze(lexicon: WordList, form: string): Morphology {
  if (recent.lexicon !== lexicon || recent.forms.size >= MOST_RECENT) recent = { lexicon, forms: new Map() };
  let morphology = recent.forms.get(form);
  if (!morphology) {
    morphology = analyzeAfresh(lexicon, form);
    recent.forms.set(form, morphology);
  }
  return morphology;
}

function analyzeAfresh(lexicon: WordList, form: string): Morphology {
  const word = form.toLowerCase().replaceAll('’', "'");
  if (word.length > LONGEST_WORD) return { spelling: word, parses: [], origin: 'none' };
  const exact = wholeParses(lexicon, word);
  if (exact.length > 0) return { spelling: word, parses: exact, origin: 'lexicon' };
  const spellings = word.length > 2 ? spellingsOf(word) : [word];
  for (let at = 1; at < spellings.length; at++) {
    const parses = wholeParses(lexicon, spellings[at]);
    if (parses.length > 0) return { spelling: spellings[at], parses, origin: 'lexicon' };
  }
  const host = word.endsWith('s') && !word.endsWith('ens') ? hostOfClitic(lexicon, spellings) : undefined;
  if (host) return host;
  const split = form.lastIndexOf('-', form.length - 2) + 1;
  return split > 1 ? hyphenated(lexicon, form, split) : compound(lexicon, spellings, isCapitalized(form));
}
