import { Column, type Integers } from '../../../engine/index/column.js';
import { type SectionLayout, SHORT_STRETCH } from '../format/layout.js';
import type { Part } from '../format/piece.js';

const ARRAYS = { 1: Uint8Array, 2: Uint16Array, 4: Uint32Array } as const;

/** A column of which any values may have arrived. It never gives one that has not. */
export class SparseColumn extends Column {
  private readonly arrived: Integers;
  private readonly known: Uint8Array;
  private unknownCount: number;

  /** `lack` notes that these values are needed, and throws. */
  constructor(
    { width, length }: SectionLayout,
    private readonly lack: (from: number, to: number) => never,
  ) {
    const values = new ARRAYS[width](length);
    super(values);
    this.arrived = values;
    this.known = new Uint8Array(length);
    this.unknownCount = length;
  }

  override get inMemory(): boolean {
    return this.unknownCount === 0;
  }

  add({ places, values }: Part): void {
    const { arrived, known } = this;
    for (let at = 0; at < values.length; at++) {
      const place = typeof places === 'number' ? places + at : places[at];
      arrived[place] = values[at];
      this.unknownCount -= 1 - known[place];
      known[place] = 1;
    }
  }

  override range(from: number, to: number): Integers {
    if (this.unknownCount === 0) return this.arrived;
    const { known } = this;
    let end = Math.min(to, this.length);
    let start = from;
    while (start < end && known[start] !== 0) start++;
    if (start >= end) return this.arrived;
    while (known[end - 1] !== 0) end--;
    return this.lack(start, end);
  }

  /** Narrows by the values that are there before it asks for any. */
  override rank(value: number, low = 0, high = this.length): number {
    const { arrived, known } = this;
    let from = low;
    let to = high;
    while (from < to) {
      const middle = (from + to) >>> 1;
      const place = known[middle] ? middle : this.knownNear(middle, from, to);
      if (place < 0) return to - from > SHORT_STRETCH ? this.lack(middle, middle + 1) : this.lack(from, to);
      if (arrived[place] < value) from = place + 1;
      else to = place;
    }
    return from;
  }

  private knownNear(middle: number, from: number, to: number): number {
    const after = this.known.subarray(0, to).indexOf(1, middle);
    if (after >= 0) return after;
    const before = this.known.subarray(from, middle).lastIndexOf(1);
    return before < 0 ? -1 : from + before;
  }
}
