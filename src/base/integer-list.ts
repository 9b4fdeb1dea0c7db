import { withRoom } from './with-room.js';

/** An array of integers in the making. */
export class IntegerList {
  values = new Uint32Array(16);
  length = 0;

  push(value: number): void {
    if (this.length === this.values.length) this.values = withRoom(this.values, this.length + 1);
    this.values[this.length++] = value;
  }

  pushPair(first: number, second: number): void {
    this.push(first);
    this.push(second);
  }

  /** Appends each of `values` plus `shift`. */
  append(values: ArrayLike<number>, shift = 0): void {
    const target = withRoom(this.values, this.length + values.length);
    const end = this.length + values.length;
    target.set(values, this.length);
    if (shift !== 0) for (let at = this.length; at < end; at++) target[at] += shift;
    this.values = target;
    this.length = end;
  }

  view(): Uint32Array {
    return this.values.subarray(0, this.length);
  }
}
