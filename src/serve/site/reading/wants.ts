/** Decides which files to fetch for what a question lacks. A round trip costs as much as many kilobytes. */

/** Files that continue each other: the pieces of a section, or the excerpts of the text. */
export interface Shelf {
  readonly count: number;
  name(piece: number): string;
  /** The file that holds all pieces, if there is one. */
  readonly whole?: string;
}

/** After so many rounds at one shelf, each further one fetches twice as much as the last. */
const [ROUNDS_IN_A_ROW, SCATTERED_ROUNDS] = [2, 7];
/** From this share of a section's pieces on, its one file is smaller or quicker. */
const WHOLE_SHARE = 0.4;

export class Wants {
  private wanted = new Map<Shelf, Set<number>>();
  private readonly rounds = new Map<Shelf, { all: number; inARow: number; next: number }>();

  constructor(private readonly fetched: ReadonlySet<string>) {}

  get isEmpty(): boolean {
    return this.wanted.size === 0;
  }

  roundsAt(shelf: Shelf): number {
    return this.rounds.get(shelf)?.all ?? 0;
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
    return names;
  }

  private filesOf(shelf: Shelf, pieces: number[]): string[] {
    const before = this.rounds.get(shelf) ?? { all: 0, inARow: 0, next: -1 };
    const [all, inARow] = [before.all + 1, pieces.includes(before.next) ? before.inARow + 1 : 0];
    const doublings = Math.max(inARow - ROUNDS_IN_A_ROW + 1, all - SCATTERED_ROUNDS);
    let next = pieces.reduce((a, b) => Math.max(a, b)) + 1;
    for (let more = 2 ** doublings - 1; more > 0 && next < shelf.count; next++) {
      if (this.fetched.has(shelf.name(next))) continue;
      pieces.push(next);
      more--;
    }
    this.rounds.set(shelf, { all, inARow, next });
    const isMuch = pieces.length > WHOLE_SHARE * shelf.count || all > SCATTERED_ROUNDS + 2;
    return shelf.whole && isMuch ? [shelf.whole] : pieces.map(shelf.name);
  }
}
