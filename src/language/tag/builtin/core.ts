/** The tagger's core, which assembly/ implements, and its memory. Addresses and texts are in that memory, texts as UTF-8. */
import { instanceOf } from '../../../base/files/assembly.js';
import { putUtf8 } from '../../../base/text/utf8.js';
import { TABLE_SIZE, TEXT_END } from './measures.js';
import type { Weights } from './weights.js';

/** See assembly/calls.ts. Truth values are 0 and 1. */
export type Calls = {
  describe(form: number, length: number, initial: number, old: number): void;
  analyze(form: number, length: number, tag: number, old: number): void;
  combine(particle: number, verb: number): boolean;
  clean(line: number, length: number): void;
};

/** See assembly/lessons.ts. */
interface Lessons {
  readLesson(count: number, passes: number): number;
  startPass(pass: number): void;
  wordAt(place: number): number;
  tokenNumberAt(place: number): number;
  isInitialAt(place: number): number;
  isOldAt(place: number): number;
  candidateAt(place: number, rank: number): number;
  describeAt(place: number, pass: number): number;
  advanceOver(place: number, tag: number): void;
}

interface Exports extends Lessons, Record<'ALLOWED' | 'FEATURES' | 'HASHES' | 'KEPT' | 'WEIGHTS', WebAssembly.Global> {
  readonly memory: WebAssembly.Memory;
  /** What is known of words lies from `KEPT` on, and is the same in any core with the same weights. */
  wordCount(): number;
  keptBytes(): number;
  roomForKept(bytes: number): void;
  /** Each gives an address. The room keeps what it held, but may have moved. */
  roomForText(bytes: number): number;
  roomForNote(bytes: number): number;
  roomForTokens(count: number): number;

  prefer(tag: number, bonus: number): void;
  addWord(allowed: number, features: number, verb: number, particle: number, flags: number, age: number): void;
  addLemma(lemma: number, norm: number, guessed: number, cue: number, cueValue: number, codes: number): void;
  /** Works out the word at the start of the text, and its analysis under a tag if that is a candidate. */
  learn(length: number, initial: number, tag: number): void;

  tag(count: number, passes: number): void;
  analysesNumbered(): number;
  /** These take a token's number. The tag is in the low byte, then come a bit for a guess and the number of the codes. */
  factsOf(token: number): number;
  /** Puts the key of its type into the note, and gives the length. */
  noteKey(token: number): number;

  tagLines(length: number, passes: number): number;
  setLine(shownLength: number, length: number): void;
  rowsStart(): number;
}

/** A token is so many integers, of which these are set or read here: see assembly/tokens.ts. */
export const TOKEN = { size: 6, start: 0, length: 1, settled: 2, result: 3 } as const;
/** The length of the token that ends a sentence. */
export const END = -1;

const viewsOf = (buffer: ArrayBuffer): { bytes: Buffer; integers: Int32Array; view: DataView } => ({
  bytes: Buffer.from(buffer),
  integers: new Int32Array(buffer),
  view: new DataView(buffer),
});

export class Core {
  readonly exports: Exports;
  readonly passes: number;
  /** Where `addWord` finds tags, features and hashes, and `describeAt` leaves features: as indices into `integers`. */
  readonly allowed: number;
  readonly features: number;
  readonly hashes: number;
  private views = viewsOf(new ArrayBuffer(0));

  constructor({ guess, passes }: Weights, calls: Calls) {
    this.exports = instanceOf<Exports>('tagging', calls);
    this.passes = passes.length;
    this.allowed = this.exports.ALLOWED.value / 4;
    this.hashes = this.exports.HASHES.value / 4;
    this.features = this.exports.FEATURES.value / 4;
    for (const [at, table] of [guess, ...passes].entries()) {
      new Int8Array(this.bytes.buffer).set(table, this.exports.WEIGHTS.value + at * TABLE_SIZE);
    }
  }

  /** A view is void after any call that may take up memory. */
  get bytes(): Buffer {
    return this.current.bytes;
  }

  get integers(): Int32Array {
    return this.current.integers;
  }

  get view(): DataView {
    return this.current.view;
  }

  private get current(): Core['views'] {
    if (this.views.integers.length === 0) this.views = viewsOf(this.exports.memory.buffer);
    return this.views;
  }

  /** All that it knows of words. */
  kept(): Uint8Array {
    const { KEPT, keptBytes } = this.exports;
    return this.bytes.subarray(KEPT.value, KEPT.value + keptBytes());
  }

  /** Takes over what another core kept. It must not have tagged anything yet. */
  restore(kept: Uint8Array): void {
    this.exports.roomForKept(kept.length);
    this.bytes.set(kept, this.exports.KEPT.value);
  }

  read(start: number, length: number): string {
    return this.bytes.toString('utf8', start, start + length);
  }

  /** A text that ends with `TEXT_END`. */
  textAt(start: number): string {
    const { bytes } = this;
    let end = start;
    while (bytes[end] !== TEXT_END) end++;
    return end === start ? '' : bytes.toString('utf8', start, end);
  }

  /** Needs room for three bytes for each character. Gives the number of bytes. */
  write(text: string, start: number): number {
    return putUtf8(text, 0, text.length, this.bytes, start) - start;
  }

  /** The address of the note, with room for so many characters. */
  note(characters: number): number {
    return this.exports.roomForNote(3 * characters);
  }
}
