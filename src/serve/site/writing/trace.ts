/** Notes which values of an index some work reads, so that they can be put into one file. */
import { Column, type Integers } from '../../../engine/index/column.js';
import type { CorpusIndex, IndexedDocument, IndexMemory } from '../../../engine/index/corpus-index.js';
import { WordedIndex, type Words } from '../format/worded-index.js';

class TracedColumn extends Column {
  /** It was asked for as a whole. */
  isReadWhole = false;
  private readonly seen: Uint8Array;
  private places: number[] = [];
  private lastRank = 0;

  constructor(private readonly source: Integers) {
    super(source);
    this.seen = new Uint8Array(source.length);
  }

  override all(): Integers {
    this.isReadWhole = true;
    return this.source;
  }

  override range(from: number, to: number): Integers {
    const { seen, places } = this;
    for (let at = from, end = Math.min(to, this.length); at < end; at++) {
      if (seen[at] === 0) places.push(at);
      seen[at] = 1;
    }
    return this.source;
  }

  /** The two values around the answer prove it. */
  override rank(value: number, low = 0, high = this.length): number {
    const { source, lastRank } = this;
    const fits = (lastRank === low || source[lastRank - 1] < value) && (lastRank === high || source[lastRank] >= value);
    const rank = lastRank >= low && lastRank <= high && fits ? lastRank : new Column(source).rank(value, low, high);
    this.lastRank = rank;
    this.range(Math.max(low, rank - 1), Math.min(high, rank + 1));
    return rank;
  }

  get wasRead(): boolean {
    return this.places.length > 0 && !this.isReadWhole;
  }

  take(isForGood: boolean): Uint32Array {
    const places = Uint32Array.from(this.places).sort();
    if (!isForGood) for (const at of places) this.seen[at] = 0;
    this.places = [];
    return places;
  }
}

class TracedIndex extends WordedIndex {
  constructor(
    private readonly columns: (name: string) => Column,
    memory: IndexMemory,
    words: Words,
    private readonly untraced: CorpusIndex,
  ) {
    super(columns, memory, words);
  }

  /** Reading them afresh for each file would take time in the square of the corpus. */
  override get documents(): readonly IndexedDocument[] {
    this.columns('documents').all();
    return this.untraced.documents;
  }
}

export type Places = [section: number, places: Uint32Array];

export class Trace {
  private readonly columns = new Map<string, Column>();
  private readonly traced: [section: number, column: TracedColumn][] = [];

  /** What is read of the sections that are `ignored` is not noted. */
  constructor(
    private readonly untraced: CorpusIndex,
    private readonly memory: IndexMemory,
    ignored: ReadonlySet<number>,
  ) {
    Object.entries(memory.sections).forEach(([name, values], number) => {
      const column = ignored.has(number) ? new Column(values) : new TracedColumn(values);
      this.columns.set(name, column);
      if (column instanceof TracedColumn) this.traced.push([number, column]);
    });
  }

  /** A fresh index has remembered nothing, and so reads all that it needs. The strings of `words` are not noted. */
  index(words: Words = () => undefined): CorpusIndex {
    return new TracedIndex((name) => this.columns.get(name) as Column, this.memory, words, this.untraced);
  }

  /** The sections that were ever asked for as a whole. */
  get readWhole(): number[] {
    return this.traced.flatMap(([number, { isReadWhole }]) => (isReadWhole ? [number] : []));
  }

  /** What was read since the last call. If it is taken for good, it is never given again. */
  take(isForGood = false): Places[] {
    const read = this.traced.filter(([, column]) => column.wasRead);
    return read.map(([number, column]): Places => [number, column.take(isForGood)]);
  }
}
