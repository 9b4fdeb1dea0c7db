/** Proposes today's spellings, as spelling/speller.ts describes. */
import { WORD } from '../../spelling/assembly/edits';
import * as found from '../../spelling/assembly/found';
import { search } from '../../spelling/assembly/search';
import { ALPHABET, hasOldMarks, isInAlphabet, letterAt, trigramAt } from '../../spelling/letters';
import { COST_STEPS, LONGEST_SPELLING, PARTS } from '../../spelling/measures';
import { Attested, Proposal, proposalOf } from '../../spelling/proposal';
import { newText } from './host';
import { WordTable } from './word-table';

/** A word that is none of the lexicon's costs this share of what its letters cost. */
const LETTER_SHARE = 0.65;
const SLIGHT_COST = (13 * PARTS) / 2;

function spellingAt(rank: i32): string {
  const length = found.lengthOf(rank);
  const text = newText(length);
  for (let at = 0; at < length; at++)
    store<u16>(text + 2 * at, ALPHABET.charCodeAt(load<u8>(found.lettersOf(rank) + at)));
  return changetype<string>(text);
}

export class Speller {
  constructor(
    private readonly forms: WordTable,
    private readonly letterModel: usize,
  ) {}

  attested(word: string): Attested | null {
    const fields = this.forms.get(word);
    if (!fields) return null;
    const age = fields.count();
    const anywhere = fields.count() === 1;
    const spellings: string[] = [];
    while (!fields.isRead) spellings.push(fields.text());
    return { spellings, anywhere, age };
  }

  likeliest(word: string, capital: bool, old: bool): Proposal[] {
    const proposals: Proposal[] = [];
    if (word.length < 2 || word.length > LONGEST_SPELLING || !isInAlphabet(word) || word.startsWith("'"))
      return proposals;
    for (let at = 0; at < word.length; at++) store<u8>(WORD + at, letterAt(word, at));
    const count = search(word.length, capital, old, this.letterCost(word), hasOldMarks(word));
    for (let rank = 0; rank < count; rank++) {
      const edited = found.editedOf(rank);
      proposals.push(proposalOf(edited === 0 ? word : spellingAt(rank), edited > SLIGHT_COST));
    }
    return proposals;
  }

  /** How unlike today's words a run of letters is. */
  private letterCost(word: string): i32 {
    let steps = 0;
    for (let at = 0; at <= word.length; at++) steps += load<u8>(this.letterModel + trigramAt(word, at));
    return i32(Math.round(LETTER_SHARE * PARTS * (f64(steps) / COST_STEPS)));
  }
}
