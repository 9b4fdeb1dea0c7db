/** What is stored once for each run of tokens or sentences that share it. */
import type { Column } from './column.js';
import { type Region, RegionBuilder } from './region.js';
import { type Columns, type Range, StringTable } from './string-table.js';

/** Where the runs start, and the distinct values that they have. */
class RunTable<T> {
  /** Where each run starts. */
  readonly from: Column;
  readonly strings: StringTable;
  private readonly decoded = new Map<number, T>();
  /** The run that was found last. Hits come in order, so it is mostly the one that is asked for next. */
  private last = { run: -1, from: 0, to: 0 };

  constructor(
    columns: Columns,
    name: string,
    private readonly decode: (text: string) => T,
    /** The number of tokens or sentences. */
    private readonly end: number,
  ) {
    this.from = columns(`${name}.from`);
    this.strings = new StringTable(columns, name);
  }

  /** The number of distinct values. */
  get size(): number {
    return this.strings.size;
  }

  value(id: number): T {
    if (!this.decoded.has(id)) this.decoded.set(id, this.decode(this.strings.at(id)));
    return this.decoded.get(id) as T;
  }

  runAt(position: number): number {
    if (position < this.last.from || position >= this.last.to) {
      const run = this.from.rank(position + 1) - 1;
      this.last = { run, from: this.from.at(run), to: this.endOf(run) };
    }
    return this.last.run;
  }

  endOf(run: number): number {
    return run + 1 < this.from.length ? this.from.at(run + 1) : this.end;
  }

  /** The runs that overlap a range, cut to it, each with its entry in `ids`. */
  protected *cut({ from, to }: Range, ids: Column): Generator<Range & { readonly id: number }> {
    for (let run = from < to ? this.runAt(from) : 0, start = from; start < to; run++) {
      const end = Math.min(this.endOf(run), to);
      yield { from: start, to: end, id: ids.at(run) };
      start = end;
    }
  }

  protected regionBy(ids: Column, chosen: ArrayLike<number | boolean>): Region {
    const [from, values, region] = [this.from.all(), ids.all(), new RegionBuilder()];
    for (let run = 0; run < from.length; run++) {
      if (chosen[values[run]]) region.add(from[run], run + 1 < from.length ? from[run + 1] : this.end);
    }
    return region.finish();
  }
}

/** A value for each token or sentence. */
export class Runs<T> extends RunTable<T> {
  /** For each run, its id for `value`. */
  readonly ids: Column;

  constructor(columns: Columns, name: string, decode: (text: string) => T, end: number) {
    super(columns, name, decode, end);
    this.ids = columns(`${name}.values`);
  }

  at(position: number): T {
    return this.value(this.ids.at(this.runAt(position)));
  }

  /** The runs that overlap a range, cut to it. */
  within(range: Range): Generator<Range & { readonly id: number }> {
    return this.cut(range, this.ids);
  }

  /** The tokens or sentences whose value passes. */
  where(test: (value: T) => boolean): Region {
    return this.regionBy(
      this.ids,
      Array.from({ length: this.size }, (_, id) => test(this.value(id))),
    );
  }
}

/** Nodes with a value and a parent, which comes before them. Each token has one node. */
export class Tree<T> extends RunTable<T> {
  /** For each run, its node. */
  readonly nodes: Column;
  /** For each node, its id for `value`. */
  readonly ids: Column;
  /** For each node, how many nodes before it its parent is. 0 for a document's root, which has the empty string. */
  readonly parents: Column;

  constructor(columns: Columns, name: string, decode: (text: string) => T, end: number) {
    super(columns, name, decode, end);
    this.nodes = columns(`${name}.nodes`);
    this.ids = columns(`${name}.values`);
    this.parents = columns(`${name}.parents`);
  }

  nodeAt(position: number): number {
    return this.nodes.at(this.runAt(position));
  }

  /** The node and its ancestors, innermost first and without the root. */
  *lineOf(node: number): Generator<number> {
    for (let at = node; this.parents.at(at) > 0; at -= this.parents.at(at)) yield at;
  }

  /** The runs that overlap a range, cut to it. Each `id` is a node. */
  within(range: Range): Generator<Range & { readonly id: number }> {
    return this.cut(range, this.nodes);
  }

  /** A number for each node, worked out from its value's id, its parent's number and the parent's value's id. */
  inherited(own: (id: number, outer: number, node: number, outerId: number) => number): Uint32Array {
    const [ids, parents] = [this.ids.all(), this.parents.all()];
    const numbers = new Uint32Array(ids.length);
    for (let node = 0; node < ids.length; node++) {
      const parent = node - parents[node];
      if (parent < node) numbers[node] = own(ids[node], numbers[parent], node, ids[parent]);
    }
    return numbers;
  }

  /** The tokens whose node is chosen. */
  regionOf(chosen: ArrayLike<number | boolean>): Region {
    return this.regionBy(this.nodes, chosen);
  }
}
