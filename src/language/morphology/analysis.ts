import { hasOldMarks, isPlain, plainLetters, withoutOldMarks } from '../spelling/letters.js';
import { type Proposal, proposalOf } from '../spelling/proposal.js';
import { mapOf, valueIn } from './collections.js';
import { compoundParses, endingParses, wholeParses } from './compounds.js';
import { lowerCased } from './host.js';
import { ABBREVIATION_PAIRS } from './lists.js';
import {
  capitalize,
  isAdjectiveTag,
  isCapitalized,
  isNounTag,
  isVerbTag,
  NO_PARSES,
  type Parse,
  parseOf,
} from './parse.js';
import { looksDated, spellingsOf } from './spelling.js';
import type { WordList } from './word-list.js';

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
const ABBREVIATIONS = mapOf(ABBREVIATION_PAIRS);
/** In a name, these are letters of other languages, and no old marks. */
const FOREIGN_LETTER = /[ñãõůāēīōū]/;
const NO_ALTERNATIVES: readonly Morphology[] = [];

export function morphologyOf(spelling: string, parses: readonly Parse[], origin: Origin, change: Change): Morphology {
  return { spelling, parses, origin: parses.length > 0 ? origin : 'none', change, alternatives: NO_ALTERNATIVES };
}

/** Those of the word and of its alternatives. */
export function parsesInAnySpelling(morphology: Morphology): readonly Parse[] {
  let parses = morphology.parses;
  for (const other of morphology.alternatives) parses = parses.concat(other.parses);
  return parses;
}

/** Whether these parses account for a form as it stands. A name does not, since old nouns often look like one: `Rath`. */
export function fitsCase(parses: readonly Parse[], capital: boolean): boolean {
  for (const parse of parses) if (parse.tag !== 'NE' && (capital || parse.tag !== 'NN')) return true;
  return false;
}

/** `gehts` is `geht es`. */
function hostOfClitic(lexicon: WordList, word: string): Morphology | undefined {
  if (!word.endsWith('s') || word.endsWith('ens')) return undefined;
  const spelling = word.slice(0, word.endsWith("'s") ? -2 : -1);
  const hosts = lexicon.listed(spelling);
  if (!hosts.every((parse) => isVerbTag(parse.tag))) return undefined;
  const parses = hosts.filter((parse) => parse.tag.endsWith('FIN') || parse.tag.endsWith('IMP'));
  return parses.length > 0 ? morphologyOf(spelling, parses, 'lexicon', 'none') : undefined;
}

function compound(lexicon: WordList, word: string, nouns: boolean, change: Change): Morphology {
  const parses = compoundParses(lexicon, word, nouns);
  if (parses.length > 0 || change === 'bold') return morphologyOf(word, parses, 'compound', change);
  return morphologyOf(word, endingParses(lexicon, word, nouns), 'ending', change);
}

/** Reads a word as a compound, even if the lexicon lists it in another word class. */
export function analyzeCompound(lexicon: WordList, form: string): Morphology {
  return compound(lexicon, lowerCased(form.slice(0, LONGEST_WORD)), isCapitalized(form), 'none');
}

const OLD_FIRST_PART = /^\p{Lu}[\p{Ll}\p{M}]{2,}$/u;

/** The first part of a word with a hyphen, in today's spelling. `Erb-` has lost no letter, though `Erb` has. */
function firstPart(lexicon: WordList, written: string): string {
  const today = analyze(lexicon, written, true);
  if (today.change !== 'slight') return written;
  return capitalize(
    today.spelling.endsWith('e') && !written.endsWith('e') ? today.spelling.slice(0, -1) : today.spelling,
  );
}

function hyphenated(lexicon: WordList, form: string, split: number, old: boolean): Morphology {
  const written = form.slice(0, split - 1);
  const rest = form.slice(split);
  const respelt = old && OLD_FIRST_PART.test(written);
  if (respelt) {
    // Old prints have a hyphen in compounds that today's spelling writes as one.
    const joined = analyze(lexicon, written + lowerCased(rest), true);
    if (joined.origin === 'lexicon' && joined.change !== 'bold')
      return morphologyOf(joined.spelling, joined.parses, 'lexicon', 'slight');
  }
  const first = respelt ? firstPart(lexicon, written) : written;
  const last = analyze(lexicon, rest, old);
  const parses: Parse[] = [];
  for (const parse of last.parses) {
    if (isNounTag(parse.tag) || isAdjectiveTag(parse.tag))
      parses.push(parseOf(parse.tag, `${first}-${parse.lemma}`, parse.inflection));
  }
  const change = last.change === 'none' && (first !== written || form.includes('⸗')) ? 'slight' : last.change;
  return morphologyOf(`${lowerCased(first)}-${last.spelling}`, parses, 'compound', change);
}

/** The first spelling by the fixed rules that is a whole word. */
function listedSpelling(lexicon: WordList, word: string): string | undefined {
  if (word.length <= 2) return undefined;
  for (const spelling of spellingsOf(word)) if (wholeParses(lexicon, spelling).length > 0) return spelling;
  return undefined;
}

function byFixedRules(lexicon: WordList, word: string): string {
  const listed = listedSpelling(lexicon, word);
  if (listed !== undefined) return listed;
  for (const spelling of spellingsOf(word)) if (compoundParses(lexicon, spelling, true).length > 0) return spelling;
  return word;
}

/** The words that `word` may stand for, the likeliest first: as the training texts have it, or by the letter rules. */
function proposals(lexicon: WordList, word: string, capital: boolean, old: boolean): readonly Proposal[] {
  const abbreviated = valueIn(ABBREVIATIONS, word);
  // `U.` and `V.` are initials.
  if (abbreviated !== undefined && !(capital && word.length === 2)) return [proposalOf(abbreviated), proposalOf(word)];
  const speller = lexicon.speller;
  if (!speller) return [proposalOf(byFixedRules(lexicon, word))];
  const attested = speller.attested(word);
  if (attested && (old || attested.anywhere)) return attested.spellings.map<Proposal>((own) => proposalOf(own));
  return speller.likeliest(word, capital, old);
}

/** A form in lower case that may be in an old spelling. */
class Doubtful {
  constructor(
    private readonly lexicon: WordList,
    private readonly lowerCase: string,
    private readonly capital: boolean,
    private readonly old: boolean,
    /** What it is as it stands, once that is known. */
    private written: Morphology | undefined,
  ) {}

  asWritten(): Morphology {
    if (!this.written)
      this.written = compound(
        this.lexicon,
        withoutOldMarks(this.lowerCase, this.old),
        this.capital || this.old,
        'none',
      );
    return this.written as Morphology;
  }

  /** The words that it may stand for, the likeliest first. `word` is its plain letters. */
  readings(word: string): Morphology[] {
    const lexicon = this.lexicon;
    const found: Morphology[] = [];
    for (const proposal of proposals(lexicon, word, this.capital, this.old)) {
      const spelling = proposal.spelling;
      if (spelling === this.lowerCase || (spelling === word && hasOldMarks(word))) {
        found.push(this.asWritten());
        continue;
      }
      const change = proposal.isBold ? 'bold' : 'slight';
      const parses = wholeParses(lexicon, spelling);
      const reading =
        parses.length > 0
          ? morphologyOf(spelling, parses, 'lexicon', change)
          : compound(lexicon, spelling, this.capital || this.old, change);
      if (reading.parses.length > 0 || !proposal.isBold) found.push(reading);
    }
    return found;
  }
}

function analyzeAfresh(lexicon: WordList, form: string, old: boolean): Morphology {
  const isUsual = isPlain(form);
  const lowerCase = isUsual ? lowerCased(form) : lowerCased(form).replaceAll('’', "'");
  if (lowerCase.length > LONGEST_WORD) return morphologyOf(lowerCase, NO_PARSES, 'none', 'none');
  const capital = isCapitalized(form);
  const exact = wholeParses(lexicon, lowerCase);
  const written =
    exact.length > 0 ? morphologyOf(lowerCase, exact, 'lexicon', 'none') : hostOfClitic(lexicon, lowerCase);
  if (written && !old && (exact.length === 0 || (fitsCase(exact, capital) && !lowerCase.endsWith('.')))) return written;
  const split = isUsual
    ? 0
    : Math.max(form.lastIndexOf('-', form.length - 2), form.lastIndexOf('⸗', form.length - 2)) + 1;
  if (split > 1 && exact.length === 0) return hyphenated(lexicon, form, split, old);
  const doubtful = new Doubtful(lexicon, lowerCase, capital, old, written);
  if (!old && capital && !isUsual && FOREIGN_LETTER.test(form)) return doubtful.asWritten();
  const word = plainLetters(lowerCase);
  // Most new words are compounds of today's words, and the search for other spellings would only confirm them.
  const plain = !old && word === lowerCase && word.length >= SHORTEST_PLAIN_COMPOUND && !looksDated(word);
  const speller = lexicon.speller;
  if (plain && doubtful.asWritten().origin === 'compound' && !(speller && speller.attested(word) !== undefined))
    return doubtful.asWritten();
  const found = doubtful.readings(word);
  // The form may yet be the name or noun that the lexicon lists.
  if (found.length === 0 || (exact.length > 0 && capital && found.every((reading) => reading.change !== 'none')))
    found.push(doubtful.asWritten());
  // The search takes a short, rare word such as `Naß` for a name. The fixed rules are sure enough to overrule it.
  const isUnknown = found[0].change === 'none' && (found[0].origin === 'none' || found[0].origin === 'ending');
  const listed = isUnknown ? listedSpelling(lexicon, word) : undefined;
  if (listed !== undefined) found.unshift(morphologyOf(listed, wholeParses(lexicon, listed), 'lexicon', 'slight'));
  const best = found[0];
  if (found.length === 1) return best;
  return {
    spelling: best.spelling,
    parses: best.parses,
    origin: best.origin,
    change: best.change,
    alternatives: found.slice(1),
  };
}

interface Recent {
  readonly lexicon: WordList;
  readonly form: string;
  readonly old: boolean;
  readonly morphology: Morphology;
  readonly earlier: Recent | undefined;
}

/** A new word is analysed for its tags, and a moment later for each of its lemmas and their codes. */
const MOST_RECENT = 16;
let recent: Recent | undefined;
let recentCount = 0;

export function forgetAnalyses(): void {
  recent = undefined;
  recentCount = 0;
}

/** All parses of a form, whatever its case suggests. In `old` text, spellings are changed more readily. */
export function analyze(lexicon: WordList, form: string, old: boolean = false): Morphology {
  let known = recent;
  while (known && !(known.form === form && known.old === old && known.lexicon === lexicon)) known = known.earlier;
  if (known) return known.morphology;
  const morphology = analyzeAfresh(lexicon, form, old);
  if (++recentCount > MOST_RECENT) forgetAnalyses();
  recent = { lexicon, form, old, morphology, earlier: recent };
  return morphology;
}
