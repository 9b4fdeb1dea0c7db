import { IntegerList } from '../../base/integer-list.js';
import { Column } from './column.js';
import type { Range } from './string-table.js';

/** Some of an index's positions, as ranges that ascend and do not touch. */
export class Region {
  /** The start and the end of each range. */
  private readonly bounds: Column<Uint32Array>;
  /** Where the last answer of `has` holds. */
  private known = { from: 0, to: 0, inside: false };

  constructor(private readonly values: Uint32Array) {
    this.bounds = new Column(values);
  }

  /** `ranges` ascend by their starts, and may touch or overlap. */
  static of(ranges: Iterable<Range>): Region {
    const builder = new RegionBuilder();
    for (const { from, to } of ranges) builder.add(from, to);
    return builder.finish();
  }

  /** The number of ranges. */
  get length(): number {
    return this.values.length / 2;
  }

  has(position: number): boolean {
    if (position < this.known.from || position >= this.known.to) {
      const rank = this.bounds.rank(position + 1);
      this.known = { from: this.values[rank - 1] ?? 0, to: this.values[rank] ?? 2 ** 30, inside: rank % 2 === 1 };
    }
    return this.known.inside;
  }

  /** Visits its ranges, cut to `range`. */
  each(visit: (from: number, to: number) => void, { from, to }: Range = { from: 0, to: Infinity }): void {
    const { values } = this;
    if (from >= to) return;
    for (let at = this.bounds.rank(from + 1) & ~1; at < values.length && values[at] < to; at += 2) {
      visit(Math.max(values[at], from), Math.min(values[at + 1], to));
    }
  }

  /** How many of `positions` from `start` up to `end`, which ascend, it has. */
  countAmong(positions: Column, start: number, end: number): number {
    let count = 0;
    if (end - start < 8 * this.length) {
      const values = positions.range(start, end);
      for (let at = start; at < end; at++) if (this.has(values[at])) count++;
    } else this.each((from, to) => (count += positions.rank(to, start, end) - positions.rank(from, start, end)));
    return count;
  }

  ranges(): Range[] {
    return Array.from({ length: this.length }, (_, at) => ({ from: this.values[2 * at], to: this.values[2 * at + 1] }));
  }

  and(other: Region): Region {
    const [few, many] = this.length < other.length ? [this, other] : [other, this];
    const both = new RegionBuilder();
    few.each((from, to) => many.each((start, end) => both.add(start, end), { from, to }));
    return both.finish();
  }

  or(other: Region): Region {
    return Region.of([...this.ranges(), ...other.ranges()].sort((a, b) => a.from - b.from));
  }

  /** The other positions below `end`. */
  complement(end: number): Region {
    const others = new RegionBuilder();
    for (let at = 0; at <= this.values.length; at += 2) others.add(this.values[at - 1] ?? 0, this.values[at] ?? end);
    return others.finish();
  }
}

export class RegionBuilder {
  private readonly bounds = new IntegerList();

  /** `from` must not fall from call to call. */
  add(from: number, to: number): void {
    const { values, length } = this.bounds;
    if (from >= to) return;
    if (length === 0 || values[length - 1] < from) this.bounds.pushPair(from, to);
    else values[length - 1] = Math.max(values[length - 1], to);
  }

  finish(): Region {
    return new Region(this.bounds.view());
  }
}
