import { Column } from '../index/column.js';

/** The positions from which the automaton is to run. */
export interface Starts {
  /** The first from `from` on, or `to` if there is none before it. */
  next(from: number, to: number): number;
  /** Puts those from `from` up to `to` into `target`, as far as it has room, and gives their number. */
  gather(from: number, to: number, target: Int32Array): number;
  count(): number;
}

/** A few starts, for which clearing and scanning a bit for every position would be most of the work. */
export class ListedStarts implements Starts {
  private readonly column: Column;

  /** `positions` ascend. One is there twice if its token passes two tests. */
  constructor(private readonly positions: Uint32Array) {
    this.column = new Column(positions);
  }

  next(from: number, to: number): number {
    return Math.min(to, this.positions[this.column.rank(from)] ?? to);
  }

  gather(from: number, to: number, target: Int32Array): number {
    const { positions } = this;
    let count = 0;
    for (let at = this.column.rank(from); at < positions.length && positions[at] < to && count < target.length; at++) {
      if (at === 0 || positions[at] !== positions[at - 1]) target[count++] = positions[at];
    }
    return count;
  }

  count(): number {
    return this.positions.length;
  }
}
