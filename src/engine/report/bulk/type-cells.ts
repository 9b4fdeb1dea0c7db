/** A string for each type, in cells of one size, so that it is copied from one cache line and without a loop. */
import { viewOf } from '../../../base/bytes.js';
import { prefetched } from '../../../base/prefetch.js';
import type { PackedStrings } from '../../index/byte-strings.js';
import type { Integers } from '../../index/column.js';
import type { Workbench } from './workbench.js';

/** The last byte of a cell is 0 until it is filled, and then the string's length and these bits. */
const CELL = 16;
const [LENGTH_MASK, IS_FILLED, IS_MULTIBYTE] = [15, 16, 32];
/** The string is too long for the cell, which is empty. */
const IS_LONG = 64;

export class TypeCells {
  private readonly view: DataView;

  constructor(
    private readonly strings: PackedStrings,
    /** For each type. */
    private readonly ids: Integers,
  ) {
    this.view = viewOf(new Uint8Array(CELL * ids.length));
  }

  /** Waits for the cells of many types at once. */
  prefetch(types: ArrayLike<number>, from: number, to: number): void {
    let sum = 0;
    for (let at = from; at < to; at++) sum += this.view.getUint8(CELL * types[at]);
    prefetched(sum);
  }

  /** Gives whether the string may have characters of several bytes. */
  addTo(bench: Workbench, type: number): boolean {
    const { view: source } = this;
    const cell = CELL * type;
    const kind = source.getUint8(cell + CELL - 1) || this.fill(type);
    bench.reserve(CELL);
    const { view, end } = bench;
    view.setInt32(end, source.getInt32(cell, true), true);
    view.setInt32(end + 4, source.getInt32(cell + 4, true), true);
    view.setInt32(end + 8, source.getInt32(cell + 8, true), true);
    view.setInt32(end + 12, source.getInt32(cell + 12, true), true);
    bench.end = end + (kind & LENGTH_MASK);
    if (kind & IS_LONG) bench.addString(this.strings, this.ids[type]);
    return kind >= IS_MULTIBYTE;
  }

  private fill(type: number): number {
    const { bytes, starts } = this.strings;
    const from = starts[this.ids[type]];
    const length = starts[this.ids[type] + 1] - 1 - from;
    let kind = length < CELL ? IS_FILLED | length : IS_LONG;
    for (let at = 0; at < (kind & LENGTH_MASK); at++) {
      this.view.setUint8(CELL * type + at, bytes[from + at]);
      if (bytes[from + at] >= 0x80) kind |= IS_MULTIBYTE;
    }
    this.view.setUint8(CELL * type + CELL - 1, kind);
    return kind;
  }
}
