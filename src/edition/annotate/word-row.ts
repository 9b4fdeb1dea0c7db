import type { SpacedForms } from '../../language/tokenize/sentences.js';
import type { Setting } from './flow.js';
import type { Portion } from './portion.js';
import { type Word, wordOf } from './word.js';
import { CELLS, EXTENT, HOLDER, NONE, START, TYPE, type WordStore } from './word-store.js';

/**
 * Words in the order in which they are written. Nearly all are _bare_: in the main reading of all witnesses, and written
 * in one piece as they read. Such a word gets neither an object nor a string, which would take longer to make than the
 * word takes to tag.
 */
export class WordRow implements SpacedForms {
  readonly store: WordStore;

  /** `first` is the place of its first word in the portion's store. */
  constructor(
    readonly portion: Portion,
    readonly first: number,
    readonly length: number,
  ) {
    this.store = portion.words;
  }

  static of(portion: Portion, words: readonly Word[]): WordRow {
    const row = new WordRow(portion, portion.words.length, words.length);
    for (const word of words) row.store.add(word);
    return row;
  }

  isBare(at: number): boolean {
    return this.startAt(at) !== NONE;
  }

  /** Of a bare word. */
  startAt(at: number): number {
    return this.store.cells[CELLS * (this.first + at) + START];
  }

  endAt(at: number): number {
    return this.startAt(at) + (this.store.cells[CELLS * (this.first + at) + EXTENT] >> 1);
  }

  holderAt(at: number): Word | Setting {
    return this.store.holders[this.store.cells[CELLS * (this.first + at) + HOLDER]];
  }

  formAt(at: number): string {
    if (at >= this.length) return '';
    return this.isBare(at) ? this.portion.text.slice(this.startAt(at), this.endAt(at)) : this.wordAt(at).form;
  }

  isSpaced(at: number): boolean {
    return at >= this.length || (this.store.cells[CELLS * (this.first + at) + EXTENT] & 1) === 1;
  }

  nextEnding(from: number, isWanted: (code: number) => boolean): number {
    const { cells, holders } = this.store;
    const { text } = this.portion;
    let at = from;
    for (let cell = CELLS * (this.first + at); at < this.length; at++, cell += CELLS) {
      const start = cells[cell + START];
      const last = (cells[cell + EXTENT] >> 1) - 1;
      const code =
        start === NONE ? (holders[cells[cell + HOLDER]] as Word).form.charCodeAt(last) : text.charCodeAt(start + last);
      if (isWanted(code)) break;
    }
    return at;
  }

  /** The first word after `at` that is not bare, or does not start before `limit`. */
  bareEnd(at: number, limit: number): number {
    const { cells } = this.store;
    let end = at + 1;
    for (let cell = CELLS * (this.first + end) + START; end < this.length; end++, cell += CELLS) {
      if (cells[cell] === NONE || cells[cell] >= limit) break;
    }
    return end;
  }

  /** The first word after `at` that has another holder. */
  holderEnd(at: number): number {
    const { cells } = this.store;
    const holder = cells[CELLS * (this.first + at) + HOLDER];
    let end = at + 1;
    while (end < this.length && cells[CELLS * (this.first + end) + HOLDER] === holder) end++;
    return end;
  }

  /** A word that was bare is so no longer. */
  wordAt(at: number): Word {
    if (this.isBare(at)) {
      const { store } = this;
      const cell = CELLS * (this.first + at);
      const span = { start: this.startAt(at), end: this.endAt(at) };
      const word = wordOf(this.formAt(at), [span], this.isSpaced(at), this.holderAt(at) as Setting);
      if (store.cells[cell + TYPE] !== NONE) word.analysis = store.types.at(store.cells[cell + TYPE]);
      store.cells[cell + HOLDER] = store.hold(word);
      store.cells[cell + START] = NONE;
    }
    return this.holderAt(at) as Word;
  }

  forms(): string[] {
    return Array.from({ length: this.length }, (_, at) => this.formAt(at));
  }

  words(): Word[] {
    return Array.from({ length: this.length }, (_, at) => this.wordAt(at));
  }

  /** Takes its words' types from `from` on. A word that has an analysis keeps it. */
  setTypes(types: Uint32Array, from: number): void {
    const { store } = this;
    const { cells } = store;
    for (let at = 0, cell = CELLS * this.first; at < this.length; at++, cell += CELLS) {
      cells[cell + TYPE] = types[from + at];
      if (cells[cell + START] === NONE) this.wordAt(at).analysis ??= store.types.at(types[from + at]);
    }
  }

  /** Where the first word stands. */
  get start(): number {
    return this.isBare(0) ? this.startAt(0) : (this.wordAt(0).anchor ?? this.wordAt(0).spans[0].start);
  }

  slice(from: number, to = this.length): WordRow {
    return new WordRow(this.portion, this.first + from, to - from);
  }
}
