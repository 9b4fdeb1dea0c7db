/**
 * Works out new words in bulk. It is the portable code of morphology/, spelling/ and the tagger's features, compiled to
 * WebAssembly, with the search for today's spellings. docs/design.md says why.
 */
import { instanceOf } from '../../base/files/assembly.js';
import type { Edit } from '../spelling/edits.js';
import { letterAt } from '../spelling/letters.js';
import { LONGEST_EDIT } from '../spelling/measures.js';
import type { Proposal } from '../spelling/proposal.js';
import { Heap } from './heap.js';
import { NewWord } from './new-word.js';

/** The parts of a speller's file. */
export interface SpellingModel {
  /** Those of spelling/word-graph.ts. */
  readonly edges: Uint8Array;
  readonly edits: readonly Edit[];
  readonly letterModel: Uint8Array;
  readonly forms: Uint8Array;
}

export interface NewLemma {
  readonly lemma: string;
  /** Today's spelling, or nothing if that is the form. */
  readonly norm: string;
  readonly guessed: boolean;
  /** One of the kinds in tag/builtin/measures.ts. */
  readonly cue: number;
  readonly cueValue: number;
}

/** See assembly/index.ts. Texts, arrays and objects are addresses, and truth values 0 and 1. */
interface Exports {
  readonly memory: WebAssembly.Memory;
  room(bytes: number): number;
  roomForEdges(count: number): number;
  roomForEdits(count: number): number;
  /** Without a speller the last two are 0. */
  open(parses: number, uses: number, forms: number, letterModel: number): void;
  /** Frees all that was made since `open`, if that is more than so many bytes. */
  release(kept: number): void;
  newText(length: number): number;
  proposals(word: number, capital: number, old: number): number;
  newWord(form: number, mayBeInitial: number, old: number): number;
  newLemmas(form: number, tag: number, old: number): number;
  inflection(form: number, lemma: number, tag: number, code: number): number;
  norm(form: number, old: number): number;
  age(form: number): number;
}

/** The bytes that earlier questions may leave behind. The next is often about the same form. */
const KEPT = 1 << 15;

function bytesOf({ from, to, costs }: Edit): Uint8Array {
  const bytes = new Uint8Array(2 + 2 * LONGEST_EDIT + costs.length);
  bytes.set([from.length, to.length]);
  for (let at = 0; at < from.length; at++) bytes[2 + at] = letterAt(from, at);
  for (let at = 0; at < to.length; at++) bytes[2 + LONGEST_EDIT + at] = letterAt(to, at);
  bytes.set(costs, 2 + 2 * LONGEST_EDIT);
  return bytes;
}

export class Analyzer {
  private readonly exports: Exports;
  private readonly heap: Heap;
  /** By address. */
  private readonly patterns = new Map<number, RegExp>();
  /** The text that crossed last, which is often the next. */
  private lastAddress = 0;
  private lastText = '';

  /** `parses` and `uses` are word tables. */
  constructor(parses: Uint8Array, uses: Uint8Array, spelling: SpellingModel | undefined) {
    const exports = instanceOf<Exports>('analyzer', {
      matches: (text: number, pattern: number) => this.pattern(pattern).test(this.text(text)),
      replaced: (text: number, pattern: number, replacement: number) =>
        this.putChanged(this.text(text).replace(this.pattern(pattern), this.heap.text(replacement))),
      lowerCased: (text: number) => this.putChanged(this.text(text).toLowerCase()),
      upperCased: (text: number) => this.putChanged(this.text(text).toUpperCase()),
      normalized: (text: number, form: number) => this.putChanged(this.text(text).normalize(this.heap.text(form))),
    });
    this.exports = exports;
    this.heap = new Heap(exports.memory, exports.newText);
    const put = (bytes?: Uint8Array): number => (bytes ? this.heap.write(bytes, exports.room(bytes.length)) : 0);
    if (spelling) {
      this.heap.write(spelling.edges, exports.roomForEdges(spelling.edges.length / 4));
      this.heap.write(Buffer.concat(spelling.edits.map(bytesOf)), exports.roomForEdits(spelling.edits.length));
    }
    exports.open(put(parses), put(uses), put(spelling?.forms), put(spelling?.letterModel));
  }

  /** By the letter rules, the best first. It needs a speller. */
  proposals(word: string, capital: boolean, old: boolean): Proposal[] {
    const { heap } = this;
    return heap.items(this.exports.proposals(this.ask(word, KEPT), Number(capital), Number(old))).map((proposal) => ({
      spelling: heap.text(heap.field(proposal, 0)),
      isBold: (heap.field(proposal, 1) & 0xff) !== 0,
    }));
  }

  /** `mayBeInitial` says that the word's place would explain a capital letter, `old` that its sentence is old. */
  newWord(form: string, mayBeInitial: boolean, old: boolean): NewWord {
    return new NewWord(this.heap, this.exports.newWord(this.ask(form, 0), Number(mayBeInitial), Number(old)));
  }

  /** See `lemmasOf` in morphology/lemmatizer.ts. */
  newLemmas(form: string, tag: string, old: boolean): NewLemma[] {
    const { heap } = this;
    const lemmas: NewLemma[] = [];
    const list = this.exports.newLemmas(this.ask(form, KEPT), heap.put(tag), Number(old));
    for (let at = 0; at < heap.lengthOf(list); at++) {
      const lemma = heap.itemOf(list, at);
      lemmas.push({
        lemma: this.text(heap.field(lemma, 0)),
        norm: heap.text(heap.field(lemma, 1)),
        guessed: heap.field(lemma, 2) === 1,
        cue: heap.field(lemma, 3),
        cueValue: heap.field(lemma, 4),
      });
    }
    return lemmas;
  }

  /** See morphology/inflection.ts. */
  inflection(form: string, lemma: string, tag: string, code: string): string {
    const { heap } = this;
    return heap.text(this.exports.inflection(this.ask(form, KEPT), heap.put(lemma), heap.put(tag), heap.put(code)));
  }

  /** Today's spelling, with no tag to go by. */
  norm(form: string, old: boolean): string {
    return this.text(this.exports.norm(this.ask(form, KEPT), Number(old)));
  }

  /** See spelling/age.ts. */
  age(form: string): number {
    return this.exports.age(this.ask(form, KEPT));
  }

  /** Begins a question about a form, and gives its address. */
  private ask(form: string, kept: number): number {
    this.exports.release(kept);
    return this.put(form);
  }

  private put(text: string): number {
    this.lastText = text;
    this.lastAddress = this.heap.put(text);
    return this.lastAddress;
  }

  private putChanged(text: string): number {
    return text === this.lastText ? this.lastAddress : this.put(text);
  }

  private text(address: number): string {
    if (address !== this.lastAddress) this.lastText = this.heap.text(address);
    this.lastAddress = address;
    return this.lastText;
  }

  private pattern(address: number): RegExp {
    let pattern = this.patterns.get(address);
    if (!pattern) {
      const written = this.heap.text(address);
      pattern = new RegExp(written.slice(written.indexOf('/') + 1), written.slice(0, written.indexOf('/')));
      this.patterns.set(address, pattern);
    }
    pattern.lastIndex = 0;
    return pattern;
  }
}
