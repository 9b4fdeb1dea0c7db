/** The positions from which the automaton is to run. */
export interface Starts {
  /** The first from `from` on, or `to` if there is none before it. `from` must not fall from call to call. */
  next(from: number, to: number): number;
  count(): number;
}

/** A few starts, for which clearing and scanning a bit for every position would be most of the work. */
export class ListedStarts implements Starts {
  private at = 0;

  /** `positions` ascend. */
  constructor(private readonly positions: Int32Array) {}

  next(from: number, to: number): number {
    const { positions } = this;
    while (this.at < positions.length && positions[this.at] < from) this.at++;
    return this.at < positions.length ? Math.min(to, positions[this.at]) : to;
  }

  count(): number {
    return this.positions.length;
  }
}
