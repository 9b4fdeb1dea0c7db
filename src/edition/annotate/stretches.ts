import { common } from '../normalize/witnesses.js';
import { type Flow, type Frontier, type Setting, SPACE, type Tip } from './flow.js';
import type { Stretch } from './pointers/plan.js';
import { fartherOf } from './setting.js';

/** The stretches of a group that stand side by side. */
interface Rivals {
  readonly entry: Frontier;
  readonly firstPiece: number;
  /** Where the main one ended, and where the others did. */
  main?: Frontier;
  readonly beside: Tip[];
  /** The one that ended last, and the number of pieces then. */
  last?: Stretch;
  pieceCount: number;
  /** Whether the first ended with a space. */
  isSpacedAfter?: boolean;
}

interface Begun {
  readonly stretch: Stretch;
  readonly rivals: Rivals;
  /** The number of elements that forked the flow when it began. */
  readonly depth: number;
}

const spaced = (tips: Frontier): Frontier => tips.map(({ piece, gap }) => ({ piece, gap: gap | SPACE }));

/** Each restoration cancels the deletion that began last before it. */
export function inForce(stretches: readonly Stretch[]): Stretch[] {
  const standing: Stretch[] = [];
  for (const stretch of stretches) {
    const cancelled = stretch.isRestored ? standing.findLastIndex(({ branch }) => branch === 'deleted') : -1;
    if (cancelled >= 0) standing.splice(cancelled, 1);
    else if (!stretch.isRestored) standing.push(stretch);
  }
  return standing;
}

/**
 * Forks and rejoins one flow where stretches start and end. Forks must nest, though stretches need not: one that
 * outlasts a fork which began before it is ended with that fork and begun again.
 */
export class StretchForks {
  private begun: Begun[] = [];
  private readonly groups = new Map<number | undefined, Rivals>();

  constructor(private readonly flow: Flow) {}

  get isEmpty(): boolean {
    return this.begun.length === 0;
  }

  /** Ends and begins stretches until just those are open that are `wanted`, and says whether there were any. */
  settle(wanted: readonly Stretch[], depth: number): boolean {
    const isOver = ({ stretch }: Begun): boolean => !wanted.includes(stretch);
    const first = this.begun.findIndex((begun) => begun.stretch.branch && begun.depth >= depth && isOver(begun));
    const count = this.begun.length;
    this.endEach((begun, at) => (begun.stretch.branch ? first >= 0 && at >= first : isOver(begun)));
    const haveEnded = this.begun.length < count;
    const beginning = wanted.filter((stretch) => !this.begun.some((begun) => begun.stretch === stretch));
    for (const stretch of beginning) this.begin(stretch, depth);
    return haveEnded || beginning.length > 0;
  }

  /** Ends the forks that began inside an element's fork, which is about to end. */
  leave(depth: number): void {
    this.endEach((begun) => begun.stretch.branch !== undefined && begun.depth > depth);
  }

  /** What holds for text here, given what its elements say. */
  applyTo(outer: Setting): Setting {
    let { branch, reading, witnesses } = outer;
    // An echo is no part of the lemmas that overlap its own.
    const echo = this.begun.findLastIndex(({ stretch }) => stretch.isEcho);
    for (const [at, { stretch }] of this.begun.entries()) {
      if (at >= echo) witnesses = common(witnesses, stretch.witnesses);
      if (stretch.branch) [branch, reading] = [outer.branch ?? stretch, fartherOf(reading, stretch.branch)];
    }
    return { ...outer, branch, reading, witnesses };
  }

  private begin(stretch: Stretch, depth: number): void {
    const { flow } = this;
    const pieceCount = flow.pieces.length;
    let rivals = stretch.group === undefined ? undefined : this.groups.get(stretch.group);
    const isNext =
      rivals?.pieceCount === pieceCount && (rivals.main ?? rivals.entry)[0].piece === flow.frontier[0].piece;
    if (rivals && rivals.last !== stretch && (stretch.isEcho || isNext)) {
      // A space just inside the first reading stands before the others too.
      flow.frontier = flow.pieces[rivals.firstPiece]?.gap & SPACE ? spaced(rivals.entry) : rivals.entry;
    } else rivals = { entry: flow.frontier, firstPiece: pieceCount, beside: [], pieceCount };
    this.groups.set(stretch.group, rivals);
    this.begun.push({ stretch, rivals, depth });
  }

  private endEach(isOver: (begun: Begun, at: number) => boolean): void {
    const over = this.begun.filter(isOver);
    this.begun = this.begun.filter((begun) => !over.includes(begun));
    for (const begun of over.reverse()) this.end(begun);
  }

  private end({ stretch, rivals }: Begun): void {
    const { flow } = this;
    const reached = rivals.isSpacedAfter ? spaced(flow.frontier) : flow.frontier;
    rivals.isSpacedAfter ??= flow.pieces.length > rivals.firstPiece && (reached[0].gap & SPACE) !== 0;
    if (stretch.branch) rivals.beside.push(...reached);
    else rivals.main = reached;
    // Whole words that are left out leave a space, even if all the spaces lie among them.
    const isOfWords = rivals.isSpacedAfter && flow.pieces[rivals.firstPiece].gap & SPACE;
    flow.frontier = [...(rivals.main ?? (isOfWords ? spaced(rivals.entry) : rivals.entry)), ...rivals.beside];
    Object.assign(rivals, { last: stretch, pieceCount: flow.pieces.length });
  }
}
