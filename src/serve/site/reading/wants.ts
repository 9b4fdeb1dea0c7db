/** Decides which files to fetch for what a question lacks. A round trip costs as much as many kilobytes. */

/** Files that continue each other: the pieces of a section, or the excerpts of the text. */
export interface Shelf {
  readonly count: number;
  name(piece: number): string;
  /** The file that holds all pieces, if there is one. */
  readonly whole?: { readonly name: string; readonly bytes: number };
}

/** After so many rounds at one shelf, each further one fetches twice as much as the last. */
const [ROUNDS_IN_A_ROW, SCATTERED_ROUNDS] = [2, 24];
/** A section's one file is fetched at this share of its pieces, after so many rounds, or as this share of the bytes. */
const WHOLE = { pieces: 0.4, round: 10, inARow: 3, bytes: 1 / 3 };

export class Wants {
  /** Fetched for this question so far. */
  bytes = 0;
  /** The last attempt read tokens that had not arrived, other than to show them. */
  lackedTokens = false;
  private wanted = new Map<Shelf, Set<number>>();
  private readonly rounds = new Map<Shelf, { all: number; inARow: number; next: number; pieces: number }>();

  constructor(private readonly fetched: ReadonlySet<string>) {}

  get isEmpty(): boolean {
    return this.wanted.size === 0;
  }

  /** In earlier rounds. */
  takenFrom(shelf: Shelf): number {
    return this.rounds.get(shelf)?.pieces ?? 0;
  }

  /** Says whether any of the pieces from `first` to `last` is still to be fetched. */
  add(shelf: Shelf, first: number, last: number): boolean {
    let isNew = false;
    for (let piece = first; piece <= last; piece++) {
      if (this.fetched.has(shelf.name(piece))) continue;
      this.wanted.set(shelf, (this.wanted.get(shelf) ?? new Set<number>()).add(piece));
      isNew = true;
    }
    return isNew;
  }

  /** The files for the next round. */
  take(): string[] {
    const names = [...this.wanted].flatMap(([shelf, pieces]) => this.filesOf(shelf, [...pieces]));
    this.wanted = new Map();
    this.lackedTokens = false;
    return names;
  }

  private filesOf(shelf: Shelf, pieces: number[]): string[] {
    const before = this.rounds.get(shelf) ?? { all: 0, inARow: 0, next: -1, pieces: 0 };
    const [all, inARow] = [before.all + 1, pieces.includes(before.next) ? before.inARow + 1 : 0];
    const doublings = Math.max(inARow - ROUNDS_IN_A_ROW + 1, all - SCATTERED_ROUNDS);
    let next = pieces.reduce((a, b) => Math.max(a, b)) + 1;
    for (let more = 2 ** doublings - 1; more > 0 && next < shelf.count; next++) {
      if (this.fetched.has(shelf.name(next))) continue;
      pieces.push(next);
      more--;
    }
    this.rounds.set(shelf, { all, inARow, next, pieces: before.pieces + pieces.length });
    const { whole, count } = shelf;
    const isMuch = before.pieces + pieces.length > WHOLE.pieces * count || all >= WHOLE.round || inARow >= WHOLE.inARow;
    return whole && (isMuch || whole.bytes < WHOLE.bytes * this.bytes) ? [whole.name] : pieces.map(shelf.name);
  }
}
