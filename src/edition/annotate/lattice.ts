/** Tokenizes a flow with variant readings into a lattice: each distinct word once, linked to those that can follow. */
import type { Reading } from '../../base/text/document.js';
import { encloseWord } from './enclose.js';
import type { Flow, Piece } from './flow.js';
import type { Portion, Range } from './portion.js';
import { partWitnesses, type Spelling } from './rival-spellings.js';
import { isAfterGap, isJoining, type Seam, seamBetween } from './seams.js';
import { fartherOf } from './setting.js';
import type { Word } from './word.js';
import { addWords, type Chunk, chunkOf, extended, wordsOf } from './words.js';

/** Words in the order in which they are written. Links go forward; the index `words.length` is the end. */
export interface Lattice {
  readonly words: readonly Word[];
  readonly first: readonly number[];
  readonly next: readonly (readonly number[])[];
}

/** Past this many spellings of one word, further readings are each still spelled out, but not their combinations. */
const SPELLINGS = 32;

interface Node {
  /** Pieces that continue the same chunk, the likeliest first. */
  readonly joined: { piece: Piece; seam: Seam }[];
  /** Pieces that start the next chunk; `undefined` is the end of the flow. */
  readonly apart: (Piece | undefined)[];
  /** Set where a chunk starts here. */
  spaceBefore?: boolean;
  /** The words that start and end the chunks that start and end here. */
  readonly firstWords: Set<Word>;
  readonly lastWords: Set<Word>;
  /** The words that get this piece's characters: those of the first chunk through it. */
  owners?: readonly Word[];
  /** The words of any chunk that have some of them. */
  readonly spellings: Spelling[];
}

class LatticeBuilder {
  private readonly nodes = new Map<Piece | undefined, Node>();
  private readonly words = new Map<string, Word>();
  private readonly next = new Map<Word, Set<Word | undefined>>();
  /** Words that own no character, each with a position of theirs and the words that own that piece. */
  private readonly homeless: { word: Word; position: number; hosts: readonly Word[] }[] = [];

  constructor(
    private readonly portion: Portion,
    private readonly flow: Flow,
  ) {}

  build(): Lattice {
    this.flow.spellOut();
    const { pieces } = this.flow;
    this.linkPieces();
    const main = pieces.filter(({ setting }) => !setting.branch);
    const isMain = new Set<string>();
    wordsOf(this.portion, main, (chunk, words) => {
      isMain.add(keyOfChunk(chunk));
      this.enter(chunk, words, false);
    });
    for (const piece of pieces) {
      const { spaceBefore } = this.node(piece);
      if (spaceBefore === undefined) continue;
      this.spell(chunkOf(piece, spaceBefore), { left: SPELLINGS }, new Set(), isMain);
    }
    if (pieces.some(({ setting }) => setting.witnesses)) {
      partWitnesses([...this.nodes.values()].map(({ spellings }) => spellings));
    }
    return this.ordered();
  }

  private node(piece: Piece | undefined): Node {
    const node = this.nodes.get(piece) ?? {
      joined: [],
      apart: [],
      firstWords: new Set(),
      lastWords: new Set(),
      spellings: [],
    };
    this.nodes.set(piece, node);
    return node;
  }

  private linkPieces(): void {
    for (const piece of this.flow.pieces) {
      for (const tip of [{ piece: piece.previous, gap: piece.gap }, ...piece.others]) {
        const seam = tip.piece ? seamBetween(tip.piece, tip.gap, piece) : 'space';
        const { joined, apart } = this.node(tip.piece);
        if (isJoining(seam)) joined[piece.setting.branch ? 'push' : 'unshift']({ piece, seam });
        else {
          apart.push(piece);
          this.node(piece).spaceBefore ??= seam === 'space';
        }
      }
    }
    for (const { piece } of this.flow.frontier) this.node(piece).apart.push(undefined);
  }

  /** Enters each chunk that starts as `chunk` does. */
  private spell(chunk: Chunk, budget: { left: number }, visited: Set<Piece>, isMain: ReadonlySet<string>): void {
    const last = chunk.pieces[chunk.pieces.length - 1];
    const { joined, apart } = this.node(last);
    visited.add(last);
    if (apart.length > 0 && !isMain.has(keyOfChunk(chunk))) {
      const after = apart.find((piece) => piece?.setting.branch === last.setting.branch) ?? apart.at(-1);
      const words: Word[] = [];
      addWords(words, this.portion, chunk, chunk.pieces[0].previous?.text ?? '', after?.text ?? '');
      words[0].isAfterGap = isAfterGap(chunk.pieces[0]);
      this.enter(chunk, words, true);
      budget.left--;
    }
    joined.forEach(({ piece, seam }, at) => {
      const isNeeded = (at === 0 && apart.length === 0) || !visited.has(piece);
      if (isNeeded || budget.left > 0) this.spell(extended(chunk, seam, piece), budget, visited, isMain);
    });
  }

  private enter({ pieces }: Chunk, found: readonly Word[], isBeside: boolean): void {
    const free = pieces.filter((piece) => !this.node(piece).owners);
    const isIn = (span: Range) => (piece: Piece) => piece.start <= span.start && span.start < piece.end;
    const farthest = pieces.reduce<Reading>((reading, { setting }) => fartherOf(reading, setting.reading), 'main');
    const words = found.map((word) => {
      const key = `${word.spans.map(({ start, end }) => `${start}-${end}`)} ${word.form}`;
      const known = this.words.get(key);
      if (known) return known;
      this.words.set(key, word);
      this.next.set(word, new Set());
      if (isBeside) Object.assign(word, { isBeside, reading: farthest === 'main' ? 'variant' : farthest });
      for (const span of word.spans) this.node(pieces.find(isIn(span))).spellings.push({ word, span });
      const own = word.spans.filter((span) => free.some(isIn(span)));
      if (own.length === 0) {
        const hosts = this.node(pieces.find(isIn(word.spans[0]))).owners as Word[];
        this.homeless.push({ word, position: word.spans[0].start, hosts });
      }
      word.spans = own.length > 0 ? encloseWord(this.portion, own) : own;
      return word;
    });
    for (const piece of free) this.node(piece).owners = words;
    for (let at = 1; at < words.length; at++) this.next.get(words[at - 1])?.add(words[at]);
    this.node(pieces[0]).firstWords.add(words[0]);
    this.node(pieces.at(-1)).lastWords.add(words[words.length - 1]);
  }

  private wordsAfter({ apart }: Node): (Word | undefined)[] {
    return apart.flatMap((piece) => (piece ? [...this.node(piece).firstWords] : [undefined]));
  }

  /** A homeless word stands after the element that holds its first character, which keeps every link forward. */
  private ordered(): Lattice {
    const ranks = new Map<Word, number>();
    for (const { word, position, hosts } of this.homeless) {
      word.anchor = hosts
        .flatMap(({ spans }) => spans)
        .find(({ start, end }) => start <= position && position < end)?.end;
      ranks.set(word, (word.anchor as number) - 1 / (2 + position));
    }
    const rankOf = (word: Word): number => ranks.get(word) ?? word.spans[0].start;
    const words = [...this.words.values()].sort((a, b) => rankOf(a) - rankOf(b));
    for (const node of this.nodes.values()) {
      const following = this.wordsAfter(node);
      for (const word of node.lastWords) for (const other of following) this.next.get(word)?.add(other);
    }
    const indices = new Map<Word | undefined, number>(words.map((word, at) => [word, at]));
    const indicesOf = (some: Iterable<Word | undefined> = []): number[] =>
      [...new Set(some)].map((word) => indices.get(word) ?? words.length).sort((a, b) => a - b);
    const first = indicesOf(this.wordsAfter(this.node(undefined)));
    return { words, first, next: words.map((word) => indicesOf(this.next.get(word))) };
  }
}

function keyOfChunk({ pieces }: Chunk): string {
  return pieces.map(({ start }) => start).join();
}

export function latticeOf(portion: Portion, flow: Flow): Lattice {
  return new LatticeBuilder(portion, flow).build();
}
