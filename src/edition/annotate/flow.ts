/** A flow is running text as a graph: pieces without white space, linked in each order in which they can be read. */
import type { Reading, Witnesses } from '../../base/text/document.js';
import { LIMITS, pastLimit } from '../xml/limits.js';
import type { LanguageSetting } from './language.js';
import type { Mark, Range } from './portion.js';

/** What lies between two pieces, as bits. */
export const SPACE = 1;
export const LINE_END = 2;
export const JOIN = 4;
export const SOFT_HYPHEN = 8;
/** Words are lost. */
export const LOST = 16;
/** Letters are lost. They were a whole word if no other letter touches them. */
export const LOST_LETTERS = 32;
/** Something is lost, which is taken for words unless it lies inside one. */
export const LOST_UNKNOWN = 64;
/** The markup says that the source has a hyphen here, which the text leaves out. */
export const UNWRITTEN_HYPHEN = 128;
/** The hyphen before it is one that only stands at a line's end, so the word goes on. */
export const CONTINUED = 256;
/** No word runs across it, even without a space. */
export const APART = 512;
/** The lexicon may overrule what the white space says. */
export const DOUBTFUL = 1024;

/** What the elements around a piece say about it. */
export interface Setting extends LanguageSetting {
  readonly reading: Reading;
  readonly witnesses: Witnesses | undefined;
  /** The innermost reading, within this flow, that is not the main one. */
  readonly branch: object | undefined;
  /** The abbreviation or formula around it, which only white space divides. */
  readonly atom: object | undefined;
  /** The role of the element around it that may hold a footnote's mark. */
  readonly raised: 'raised' | 'footnote-mark' | undefined;
  /** It is an abbreviation that the editors expand, so a dot after a word belongs to the word. */
  readonly isAbbreviated: boolean;
  /** The element around it is an editor's remark on some letters, so its tags stand for no missing space. */
  readonly isEdited: boolean;
  /** XY in a formula, NE in a name. */
  readonly settled: string | undefined;
}

/** Whether its words need to know nothing of it but their language. */
export function isPlainSetting({ reading, witnesses, settled, atom, isAbbreviated }: Setting): boolean {
  return reading === 'main' && !witnesses && !settled && !atom && !isAbbreviated;
}

/** A piece that the next one can follow, or `undefined` for the start of the flow. */
export interface Tip {
  readonly piece: Piece | undefined;
  readonly gap: number;
}

export interface Piece extends Range {
  /** Folded. */
  text: string;
  readonly setting: Setting;
  /** The start tag, where the piece is one of the source's own `w` or `pc`. */
  readonly kept: Mark | undefined;
  /** It is a _run_ of pieces with spaces between them, and one like them on either side. Its words are all bare. */
  readonly isRun: boolean;
  /** What it follows in its own reading, and across what gap. */
  previous: Piece | undefined;
  readonly gap: number;
  /** What it follows in other readings. */
  readonly others: readonly Tip[];
}

/** Where reading has got to: the tip of the current reading first. */
export type Frontier = readonly Tip[];

const NO_TIPS: readonly Tip[] = [];

/** Lost letters with a space on both sides were a word. */
function widened(gap: number, by: number): number {
  return gap & LOST_LETTERS && gap & by & SPACE ? gap | by | LOST : gap | by;
}

export class Flow {
  pieces: Piece[] = [];
  /** The start tags of the source's further `s`, where its sentence is in parts. */
  readonly laterParts: Mark[] = [];
  hasBranches = false;
  /** Of the elements that are added to it. */
  prefix = '';
  private last: Piece | undefined;
  private gap = SPACE;
  private others = NO_TIPS;

  /** `sentence` is the start tag, where the flow is one of the source's own `s`. */
  constructor(readonly sentence?: Mark) {}

  get frontier(): Frontier {
    return [{ piece: this.last, gap: this.gap }, ...this.others];
  }

  /** Of two tips at one piece the first counts, so a variant that is only white space changes nothing. */
  set frontier([{ piece, gap }, ...rest]: Frontier) {
    this.last = piece;
    this.gap = gap;
    const seen = new Set([piece]);
    this.others = rest.filter((tip) => !seen.has(tip.piece) && seen.add(tip.piece));
    if (this.others.length > 0) this.hasBranches = true;
    if (this.others.length > LIMITS.readings) throw pastLimit('the choice here', LIMITS.readings, 'readings');
  }

  /** The piece that text would cling to. */
  get touching(): Piece | undefined {
    return this.gap === 0 ? this.last : undefined;
  }

  get isAfterHyphenation(): boolean {
    return (this.gap & LINE_END) !== 0 && /[\p{L}\p{M}][-=]$/u.test(this.last?.text ?? '');
  }

  widen(gap: number): void {
    this.gap = widened(this.gap, gap);
    if (this.others.length > 0)
      this.others = this.others.map((tip) => ({ piece: tip.piece, gap: widened(tip.gap, gap) }));
  }

  add(start: number, end: number, text: string, setting: Setting, kept?: Mark, isRun = false): Piece {
    const { last: previous, gap, others } = this;
    const piece = { start, end, text, setting, kept, isRun, previous, gap, others };
    if (setting.branch) this.hasBranches = true;
    this.pieces.push(piece);
    this.last = piece;
    this.gap = 0;
    this.others = NO_TIPS;
    return piece;
  }

  /** Replaces each run with its pieces, once the flow has ended. */
  spellOut(): void {
    const pieces: Piece[] = [];
    for (const piece of this.pieces) {
      if (piece.previous?.isRun) piece.previous = pieces.at(-1);
      if (!piece.isRun) {
        pieces.push(piece);
        continue;
      }
      for (const { 0: text, index } of piece.text.matchAll(/\S+/g)) {
        const start = piece.start + index;
        pieces.push({ ...piece, start, end: start + text.length, text, isRun: false, previous: pieces.at(-1) });
      }
    }
    this.pieces = pieces;
  }
}
