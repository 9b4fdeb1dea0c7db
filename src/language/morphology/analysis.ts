import abbreviations from '../spelling/abbreviations.json' with { type: 'json' };
import { plainLetters, withoutOldMarks } from '../spelling/letters.js';
import type { Proposal } from '../spelling/search.js';
import { compoundParses, endingParses, wholeParses } from './compounds.js';
import { capitalize, isAdjectiveTag, isCapitalized, isNounTag, isVerbTag, type Parse, type WordList } from './parse.js';
import { looksDated, spellingsOf } from './spelling.js';

export { PARTICLES } from './compounds.js';

/**
 * Where a word's parses come from: the lexicon, the head of a compound whose first part is a word too, a head
 * after unknown letters, or nowhere.
 */
export type Origin = 'lexicon' | 'compound' | 'ending' | 'none';

/** How far a spelling is from the form. A slight change is attested, or made by common letter rules. */
export type Change = 'none' | 'slight' | 'bold';

export interface Morphology {
  /** In lower case, and in today's spelling if the lexicon confirms one. */
  readonly spelling: string;
  readonly parses: readonly Parse[];
  readonly origin: Origin;
  readonly change: Change;
  /** Other words that the form may stand for, such as `dass` for an old `das`. The tag decides. */
  readonly alternatives: readonly Morphology[];
}

/** Longer tokens are not words, and are not analysed. */
export const LONGEST_WORD = 64;
/** Shorter words are too often two words by chance. */
const SHORTEST_PLAIN_COMPOUND = 9;
const SLIGHT_COST = 6.5;
const ABBREVIATIONS: ReadonlyMap<string, string> = new Map(Object.entries(abbreviations));
/** In a name, these are letters of other languages, and no old marks. */
const FOREIGN_LETTER = /[ñãõůāēīōū]/;
const NONE: readonly never[] = [];

export function morphologyOf(spelling: string, parses: readonly Parse[], origin: Origin, change: Change): Morphology {
  return { spelling, parses, origin: parses.length > 0 ? origin : 'none', change, alternatives: NONE };
}

/** Whether these parses account for a form as it stands. A name does not, since old nouns often look like one: `Rath`. */
export const fitsCase = (parses: readonly Parse[], capital: boolean): boolean =>
  parses.some(({ tag }) => tag !== 'NE' && (capital || tag !== 'NN'));

/** `gehts` is `geht es`. */
function hostOfClitic(lexicon: WordList, word: string): Morphology | undefined {
  if (!word.endsWith('s') || word.endsWith('ens')) return undefined;
  const spelling = word.slice(0, word.endsWith("'s") ? -2 : -1);
  const hosts = lexicon.listed(spelling);
  if (!hosts.every(({ tag }) => isVerbTag(tag))) return undefined;
  const parses = hosts.filter(({ tag }) => tag.endsWith('FIN') || tag.endsWith('IMP'));
  return parses.length > 0 ? morphologyOf(spelling, parses, 'lexicon', 'none') : undefined;
}

function compound(lexicon: WordList, word: string, nouns: boolean, change: Change): Morphology {
  const parses = compoundParses(lexicon, word, nouns);
  if (parses.length > 0 || change === 'bold') return morphologyOf(word, parses, 'compound', change);
  return morphologyOf(word, endingParses(lexicon, word, nouns), 'ending', change);
}

/** Reads a word as a compound, even if the lexicon lists it in another word class. */
export function analyzeCompound(lexicon: WordList, form: string): Morphology {
  return compound(lexicon, form.slice(0, LONGEST_WORD).toLowerCase(), isCapitalized(form), 'none');
}

const OLD_FIRST_PART = /^\p{Lu}[\p{Ll}\p{M}]{2,}$/u;

/** The first part of a word with a hyphen, in today's spelling. `Erb-` has lost no letter, though `Erb` has. */
function firstPart(lexicon: WordList, written: string): string {
  const { spelling, change } = analyze(lexicon, written, true);
  if (change !== 'slight') return written;
  return capitalize(written.endsWith('e') ? spelling : spelling.replace(/e$/, ''));
}

function hyphenated(lexicon: WordList, form: string, split: number, old: boolean): Morphology {
  const [written, rest] = [form.slice(0, split - 1), form.slice(split)];
  const respelt = old && OLD_FIRST_PART.test(written);
  // Old prints have a hyphen in compounds that today's spelling writes as one.
  const joined = respelt ? analyze(lexicon, written + rest.toLowerCase(), true) : undefined;
  if (joined?.origin === 'lexicon' && joined.change !== 'bold')
    return morphologyOf(joined.spelling, joined.parses, 'lexicon', 'slight');
  const first = respelt ? firstPart(lexicon, written) : written;
  const last = analyze(lexicon, rest, old);
  const parses: Parse[] = [];
  for (const { tag, lemma, inflection } of last.parses) {
    if (isNounTag(tag) || isAdjectiveTag(tag)) parses.push({ tag, lemma: `${first}-${lemma}`, inflection });
  }
  const change = last.change === 'none' && (first !== written || form.includes('⸗')) ? 'slight' : last.change;
  return morphologyOf(`${first.toLowerCase()}-${last.spelling}`, parses, 'compound', change);
}

function byFixedRules(lexicon: WordList, word: string): string {
  const spellings = word.length > 2 ? spellingsOf(word) : [];
  return (
    spellings.find((spelling) => wholeParses(lexicon, spelling).length > 0) ??
    spellings.find((spelling) => compoundParses(lexicon, spelling, true).length > 0) ??
    word
  );
}

/** The words that `word` may stand for, the likeliest first: as the training texts have it, or by the letter rules. */
function proposals(lexicon: WordList, word: string, capital: boolean, old: boolean): readonly Proposal[] {
  const abbreviated = ABBREVIATIONS.get(word);
  // `U.` and `V.` are initials.
  if (abbreviated && !(capital && word.length === 2))
    return [abbreviated, word].map((spelling) => ({ spelling, edited: 0 }));
  if (!lexicon.speller) return [{ spelling: byFixedRules(lexicon, word), edited: 0 }];
  const attested = lexicon.speller.attested(word);
  if (attested && (old || attested.anywhere)) return attested.spellings.map((spelling) => ({ spelling, edited: 0 }));
  return lexicon.speller.likeliest(word, capital, old);
}

function analyzeAfresh(lexicon: WordList, form: string, old: boolean): Morphology {
  const lowerCase = form.toLowerCase().replaceAll('’', "'");
  if (lowerCase.length > LONGEST_WORD) return morphologyOf(lowerCase, NONE, 'none', 'none');
  const capital = isCapitalized(form);
  const exact = wholeParses(lexicon, lowerCase);
  if (!old && fitsCase(exact, capital) && !lowerCase.endsWith('.'))
    return morphologyOf(lowerCase, exact, 'lexicon', 'none');
  const host = exact.length === 0 ? hostOfClitic(lexicon, lowerCase) : undefined;
  if (host && !old) return host;
  const split = Math.max(form.lastIndexOf('-', form.length - 2), form.lastIndexOf('⸗', form.length - 2)) + 1;
  if (split > 1 && exact.length === 0) return hyphenated(lexicon, form, split, old);
  const nouns = capital || old;
  let written = exact.length > 0 ? morphologyOf(lowerCase, exact, 'lexicon', 'none') : host;
  const asWritten = (): Morphology => (written ??= compound(lexicon, withoutOldMarks(lowerCase, old), nouns, 'none'));
  if (!old && capital && FOREIGN_LETTER.test(form)) return asWritten();
  const word = plainLetters(lowerCase);
  // Most new words are compounds of today's words, and the search for other spellings would only confirm them.
  const plain = !old && word === lowerCase && word.length >= SHORTEST_PLAIN_COMPOUND && !looksDated(word);
  if (plain && asWritten().origin === 'compound' && !lexicon.speller?.attested(word)) return asWritten();
  const found: Morphology[] = [];
  for (const { spelling, edited } of proposals(lexicon, word, capital, old)) {
    const change = edited > SLIGHT_COST ? 'bold' : 'slight';
    const parses = spelling === lowerCase ? exact : wholeParses(lexicon, spelling);
    if (spelling === lowerCase || (spelling === word && /[~°]/.test(word))) found.push(asWritten());
    else if (parses.length > 0) found.push(morphologyOf(spelling, parses, 'lexicon', change));
    else {
      const joined = compound(lexicon, spelling, nouns, change);
      if (joined.parses.length > 0 || change === 'slight') found.push(joined);
    }
  }
  // The form may yet be the name or noun that the lexicon lists.
  if (found.length === 0 || (exact.length > 0 && capital && found.every(({ change }) => change !== 'none')))
    found.push(asWritten());
  // The search takes a short, rare word such as `Naß` for a name. The fixed rules are sure enough to overrule it.
  const isUnknown = found[0].change === 'none' && (found[0].origin === 'none' || found[0].origin === 'ending');
  const listed =
    isUnknown && word.length > 2 && spellingsOf(word).find((other) => wholeParses(lexicon, other).length > 0);
  if (listed) found.unshift(morphologyOf(listed, wholeParses(lexicon, listed), 'lexicon', 'slight'));
  const [{ spelling, parses, origin, change }] = found;
  return found.length === 1 ? found[0] : { spelling, parses, origin, change, alternatives: found.slice(1) };
}

/** A new word is analysed for the tagger, and a moment later for the corpus dictionary. */
const MOST_RECENT = 1000;
let recent: { lexicon?: WordList; forms: Map<string, Morphology>[] } = { forms: [] };

/** All parses of a form, whatever its case suggests. In `old` text, spellings are changed more readily. */
export function analyze(lexicon: WordList, form: string, old = false): Morphology {
  if (recent.lexicon !== lexicon) recent = { lexicon, forms: [new Map(), new Map()] };
  const forms = recent.forms[old ? 1 : 0];
  let morphology = forms.get(form);
  if (!morphology) {
    morphology = analyzeAfresh(lexicon, form, old);
    if (forms.size >= MOST_RECENT) forms.clear();
    forms.set(form, morphology);
  }
  return morphology;
}
