import type { WordTypes } from '../../base/text/word-types.js';
import { withRoom } from '../../base/with-room.js';
import type { Setting } from './flow.js';
import type { Word } from './word.js';

/** A word's cells: where it starts in the portion, its length and in the lowest bit a space before it, its holder, its type. */
export const START = 0;
export const EXTENT = 1;
export const HOLDER = 2;
export const TYPE = 3;
export const CELLS = 4;
/** The start of a word that is not bare, and the type of one that is not tagged. */
export const NONE = -1;

/** The words of all rows that wait to be written. */
export class WordStore {
  cells = new Int32Array(CELLS << 8);
  length = 0;
  /** A word itself, or the setting of bare ones. */
  holders: (Word | Setting)[] = [];

  constructor(readonly types: WordTypes) {}

  /** Gives the number for `addBare`. */
  hold(holder: Word | Setting): number {
    const { holders } = this;
    return holders.length > 0 && holders[holders.length - 1] === holder ? holders.length - 1 : holders.push(holder) - 1;
  }

  add(word: Word): void {
    this.addBare(NONE, NONE + word.form.length, word.spaceBefore, this.hold(word));
  }

  addBare(start: number, end: number, isSpaced: boolean, holder: number): void {
    const cell = CELLS * this.length++;
    if (cell === this.cells.length) this.cells = withRoom(this.cells, cell + CELLS);
    const { cells } = this;
    cells[cell + START] = start;
    cells[cell + EXTENT] = ((end - start) << 1) | (isSpaced ? 1 : 0);
    cells[cell + HOLDER] = holder;
    cells[cell + TYPE] = NONE;
  }

  /** The bare tokens of one chunk, which starts at `start`. */
  addForms(forms: readonly string[], start: number, holder: number): void {
    for (let at = 0, from = start; at < forms.length; from += forms[at++].length) {
      this.addBare(from, from + forms[at].length, at === 0, holder);
    }
  }

  /** Ends all rows. */
  clear(): void {
    this.length = 0;
    this.holders = [];
  }
}
