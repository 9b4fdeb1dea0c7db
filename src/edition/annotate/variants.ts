import type { Part } from '../normalize/resolver.js';
import { holdsReadings } from '../normalize/roles.js';
import { type Flow, type Frontier, SPACE, type Tip } from './flow.js';

/** An element during which the flow forks. When it ends, reading goes on from `resume` and from each of `exits`. */
interface Fork {
  readonly part: Part;
  readonly entry: Frontier;
  readonly exits: Tip[];
  /** For a reading beside the main one: where the main one had got to. */
  readonly resume?: Frontier;
  /** The row of deletions that it belongs to. One inside it starts a row of its own. */
  deletions?: Deletions;
  hasMainChild?: boolean;
  isSpaced?: boolean;
}

/** Deletions that nothing has followed yet but white space. */
interface Deletions {
  readonly entry: Frontier;
  readonly firstPiece: number;
  readonly pieceCount: number;
  isSpaced: boolean;
}

/** A phrase can pass over this many deletions in a row and go on in the next. The main text passes over any number. */
const DELETIONS_IN_A_ROW = 16;

/** Forks and rejoins one flow where elements hold variant readings. */
export class Variants {
  private readonly forks: Fork[] = [];
  private deletions: Deletions | undefined;

  constructor(private readonly flow: Flow) {}

  get isForked(): boolean {
    return this.forks.length > 0;
  }

  get depth(): number {
    return this.forks.length;
  }

  /** The depth once `part` has ended. */
  depthAfter(part: Part): number {
    let depth = this.forks.length;
    while (depth > 0 && this.forks[depth - 1].part === part) depth--;
    return depth;
  }

  open(part: Part): void {
    const { flow } = this;
    const group = this.groupOf(part.parent);
    const deletions = this.deletions?.pieceCount === flow.pieces.length ? this.deletions : undefined;
    if (part.branch) {
      const resume = flow.frontier;
      if (group) flow.frontier = group.entry;
      else if (!deletions || deletions.isSpaced) {
        this.deletions = { entry: resume, firstPiece: flow.pieces.length, pieceCount: -1, isSpaced: false };
      }
      this.forks.push({ part, entry: resume, exits: [], resume, deletions: this.deletions });
      this.deletions = undefined;
    } else if (group) {
      if (group.isSpaced && part.role === 'added') flow.widen(SPACE);
      group.hasMainChild ||= part.role === 'added';
      group.isSpaced = false;
    } else if (part.role === 'added' && deletions) this.replace(part, deletions);
    if (holdsReadings(part.role)) this.forks.push({ part, entry: flow.frontier, exits: [] });
  }

  close(part: Part): void {
    const { flow } = this;
    while (this.forks.at(-1)?.part === part) {
      const { resume, exits, deletions } = this.forks.pop() as Fork;
      const reached = flow.frontier;
      const group = resume && this.groupOf(part.parent);
      if (group) group.exits.push(...reached);
      flow.frontier = resume ? (group ? resume : this.inRow(resume, reached)) : [...reached, ...exits];
      const isInRow = deletions && !group && part.role === 'deleted';
      this.deletions = isInRow ? { ...deletions, pieceCount: flow.pieces.length, isSpaced: false } : undefined;
    }
  }

  /** No addition takes the place of what was deleted before the edge of a stretch. */
  forgetDeletions(): void {
    this.deletions = undefined;
  }

  /** Hears of white space in running text. */
  space(): void {
    if (this.deletions) this.deletions.isSpaced = true;
  }

  /** White space between a group's children is layout, except between two additions. */
  spaceInGroup(part: Part): void {
    const group = this.groupOf(part);
    if (group?.hasMainChild) group.isSpaced = true;
  }

  /** Where reading goes on after text that may be read or passed over. */
  private inRow(resume: Frontier, reached: Frontier): Frontier {
    const isDeleted = ({ piece }: Tip, at: number): boolean => at > 0 && piece?.setting.reading === 'deleted';
    const earlier = resume.filter(isDeleted);
    if (earlier.length < DELETIONS_IN_A_ROW || reached[0].piece === resume[0].piece) return [...resume, ...reached];
    // The new text follows the oldest deletion, so that one still lies on a path. No word is made of so many.
    const apart = (tip: Tip): Tip => ({ piece: tip.piece, gap: tip.gap | SPACE });
    const later = [...earlier.slice(1), reached[0]].map(apart);
    return [
      ...resume.filter((tip, at) => !isDeleted(tip, at)),
      ...later,
      ...reached.filter(({ piece }) => piece !== earlier[0].piece),
    ];
  }

  private groupOf(part: Part | undefined): Fork | undefined {
    const fork = this.forks.at(-1);
    return fork?.part === part && part && holdsReadings(part.role) ? fork : undefined;
  }

  /**
   * An addition right after a deletion takes its place, even without `subst`. With a space between them the author
   * may have meant both, so the addition can then follow the deleted text too.
   */
  private replace(part: Part, { entry, firstPiece, isSpaced }: Deletions): void {
    const { flow } = this;
    const from = flow.pieces[firstPiece]?.start ?? Number.POSITIVE_INFINITY;
    const exits = flow.frontier.filter(({ piece }) => piece && piece.start >= from);
    if (!isSpaced) flow.frontier = entry;
    this.forks.push({ part, entry, exits });
  }
}
