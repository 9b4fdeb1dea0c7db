export type Integers = Uint8Array | Uint16Array | Uint32Array;

/** Brings parts of a column into its array. */
export interface Loader {
  readonly complete: boolean;
  /** For each block of values, 1 once it is there. A place's block is the place shifted right by `shift`. */
  readonly loaded: Uint8Array;
  readonly shift: number;
  load(fromByte: number, toByte: number): void;
}

/** An array of integers that may still be on disk. */
export class Column<T extends Integers = Integers> {
  readonly length: number;

  constructor(
    private readonly values: T,
    private loader?: Loader,
  ) {
    this.length = values.length;
  }

  get inMemory(): boolean {
    return this.loader === undefined;
  }

  /** The whole array, of which only `from` up to `to` is sure to be filled. Not to be written to. */
  range(from: number, to: number): T {
    const { loader } = this;
    if (loader && (loader.loaded[from >>> loader.shift] !== 1 || (from ^ (to - 1)) >>> loader.shift !== 0)) {
      const width = this.values.BYTES_PER_ELEMENT;
      loader.load(from * width, Math.min(to, this.length) * width);
      if (loader.complete) this.loader = undefined;
    }
    return this.values;
  }

  all(): T {
    return this.range(0, this.length);
  }

  at(index: number): number {
    return this.range(index, index + 1)[index];
  }

  /** How many values are below `value`, in a column that ascends. */
  rank(value: number, low = 0, high = this.length): number {
    let from = low;
    let to = high;
    while (from < to) {
      const middle = (from + to) >>> 1;
      if (this.at(middle) < value) from = middle + 1;
      else to = middle;
    }
    return from;
  }
}

/** Item `id` of lists that lie in a row in `values`. */
export function listAt<T extends Integers>(starts: Column, values: Column<T>, id: number): T {
  const bounds = starts.range(id, id + 2);
  return values.range(bounds[id], bounds[id + 1]).subarray(bounds[id], bounds[id + 1]) as T;
}

/** Most pages in a browser are given no shared memory. */
const Memory = globalThis.SharedArrayBuffer ?? ArrayBuffer;

/**
 * Zeroes, which take up memory only where they are written to. It is shared memory because V8 answers any other
 * large array with a full garbage collection.
 */
export function largeArray<T extends Integers>(
  Values: { new (buffer: ArrayBuffer): T; BYTES_PER_ELEMENT: number },
  length: number,
): T {
  return new Values(new Memory(Values.BYTES_PER_ELEMENT * length) as unknown as ArrayBuffer);
}

/** The values in the smallest array that holds `largest`. */
export function narrowed(values: Uint32Array, largest = largestOf(values)): Integers {
  if (largest < 0x100) return new Uint8Array(values);
  return largest < 0x10000 ? new Uint16Array(values) : values;
}

export function largestOf(values: Uint32Array): number {
  let largest = 0;
  for (let at = 0; at < values.length; at++) if (values[at] > largest) largest = values[at];
  return largest;
}

/** Fills `values` with `table[id]` for each of `ids`. */
export function lookUpInto<T extends Integers>(values: T, table: Integers, ids: Integers): T {
  for (let at = 0; at < ids.length; at++) values[at] = table[ids[at]];
  return values;
}

export const lookedUp = (table: Integers, ids: Integers): Uint32Array =>
  lookUpInto(new Uint32Array(ids.length), table, ids);

/** Adds each of `counts`, or without them 1, to the total of its id. */
export function addTotals(totals: Uint32Array, ids: Integers | Int32Array, counts?: Integers): Uint32Array {
  for (let at = 0; at < ids.length; at++) totals[ids[at]] += counts ? counts[at] : 1;
  return totals;
}

/** For each id below `size` the sum of its `counts`, or without them how often it occurs. */
export function totalsBy(ids: Integers | Int32Array, size: number, counts?: Integers): Uint32Array {
  return addTotals(new Uint32Array(size), ids, counts);
}

/** Where each of some lists starts if they lie in a row, and where the last one ends. */
export function startsOf(lengths: Uint32Array): Uint32Array {
  const starts = new Uint32Array(lengths.length + 1);
  for (let at = 0; at < lengths.length; at++) starts[at + 1] = starts[at] + lengths[at];
  return starts;
}

/** The places in `ids` in the order of their id, which is below `size`, and where those of each id start. */
export function groupedBy(ids: Integers, size: number): { places: Uint32Array; starts: Uint32Array } {
  const starts = startsOf(totalsBy(ids, size));
  const next = starts.slice();
  const places = new Uint32Array(ids.length);
  for (let at = 0; at < ids.length; at++) places[next[ids[at]]++] = at;
  return { places, starts };
}
