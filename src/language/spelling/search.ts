import { instanceOf } from '../../base/files/assembly.js';
import type { Edit } from './edits.js';
import { letterCost } from './letter-model.js';
import { ALPHABET, letterAt } from './letters.js';
import { LONGEST_EDIT, PARTS } from './measures.js';

/** A word that is none of the lexicon's costs this share of what its letters cost. */
const LETTER_SHARE = 0.65;

export interface Proposal {
  readonly spelling: string;
  /** The cost of the letter rules that lead to it. */
  readonly edited: number;
}

/** See assembly/. */
interface Core {
  readonly memory: WebAssembly.Memory;
  roomForEdges(count: number): number;
  roomForEdits(count: number): number;
  roomForWord(): number;
  layOutEdges(): void;
  sortEdits(): void;
  search(length: number, capital: number, old: number, ownCost: number, hasOldMarks: number): number;
  editedOf(rank: number): number;
  lengthOf(rank: number): number;
  lettersOf(rank: number): number;
}

function bytesOf({ from, to, costs }: Edit): number[] {
  const letters = (text: string): number[] => Array.from({ length: LONGEST_EDIT }, (_, at) => letterAt(text, at));
  return [from.length, to.length, ...letters(from), ...letters(to), ...costs];
}

/** Finds the words and compounds that a form is likeliest to stand for. */
export class SpellingSearch {
  private readonly core = instanceOf<Core>('spelling');
  private view = new Uint8Array(0);
  private readonly word = this.core.roomForWord();

  /** `edges` are those of word-graph.ts. */
  constructor(
    edges: Uint8Array,
    edits: readonly Edit[],
    private readonly letterModel: Uint8Array,
  ) {
    const { core } = this;
    const [edgesAt, editsAt] = [core.roomForEdges(edges.length / 4), core.roomForEdits(edits.length)];
    this.bytes.set(edges, edgesAt);
    for (const [at, edit] of edits.map(bytesOf).entries()) this.bytes.set(edit, editsAt + at * edit.length);
    core.layOutEdges();
    core.sortEdits();
  }

  /** A search may take up more memory, which voids the view. */
  private get bytes(): Uint8Array {
    if (this.view.length === 0) this.view = new Uint8Array(this.core.memory.buffer);
    return this.view;
  }

  /** The best first. `word` is in the alphabet, and no longer than `LONGEST_SPELLING`. */
  spellings(word: string, capital: boolean, old: boolean): Proposal[] {
    const { core, bytes } = this;
    for (let at = 0; at < word.length; at++) bytes[this.word + at] = letterAt(word, at);
    const cost = Math.round(LETTER_SHARE * PARTS * letterCost(this.letterModel, word));
    const count = core.search(word.length, Number(capital), Number(old), cost, Number(/[~°]/.test(word)));
    const found: Proposal[] = [];
    for (let rank = 0; rank < count; rank++) {
      const edited = core.editedOf(rank) / PARTS;
      found.push({ spelling: edited === 0 ? word : this.spellingAt(rank), edited });
    }
    return found;
  }

  private spellingAt(rank: number): string {
    const start = this.core.lettersOf(rank);
    let spelling = '';
    for (let at = start, end = start + this.core.lengthOf(rank); at < end; at++) spelling += ALPHABET[this.bytes[at]];
    return spelling;
  }
}
