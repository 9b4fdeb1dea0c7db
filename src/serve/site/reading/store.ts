/** What has arrived of a site's index, and where the rest is. */
import { Column } from '../../../engine/index/column.js';
import { MISSING } from '../../../engine/remote/missing.js';
import { cutsOf, EXCERPT, excerptName, pieceName, type Root, startsOfText } from '../format/layout.js';
import { decodePiece, type Piece } from '../format/piece.js';
import { type Fetch, unpacked } from '../format/unpack.js';
import { type Word, wordIn } from '../format/words.js';
import { SparseColumn } from './sparse-column.js';
import { type Shelf, Wants } from './wants.js';

/** Browsers refuse thousands of requests at once. */
const PARALLEL_FETCHES = 48;
/** A few tokens come with their words, in an excerpt. A question that goes on reading gets the bare sections. */
const IN_EXCERPTS = { sections: ['tokens', 'flags'], atOnce: 4, inAll: 250 };

export class Store {
  readonly root: Root;
  readonly words = new Map<number, Word>();
  private readonly fetched = new Set<string>();
  private readonly fetching = new Map<string, Promise<void>>();
  private readonly numbers: Map<string, number>;
  private readonly columns: SparseColumn[] = [];
  private readonly shelves: (Shelf & { readonly cuts: Column })[] = [];
  private readonly excerpts: Shelf;
  /** Of the question that is being worked on. */
  private wants = this.newWants();

  constructor(
    root: Piece,
    private readonly folder: string,
    private readonly fetch: Fetch,
  ) {
    this.root = JSON.parse(root.notes as string);
    this.numbers = new Map(this.root.sections.map(({ name }, number) => [name, number]));
    this.excerpts = { count: Math.ceil(this.column('tokens').length / this.root.excerptLength), name: excerptName };
    for (const part of root.parts) this.columnAt(part.section).add(part);
    this.learn(this.root.commonTypes, this.root.commonWords);
  }

  readonly column = (name: string): SparseColumn => {
    const number = this.numbers.get(name);
    if (number === undefined) throw new Error(`the site has no section ${name}`);
    return this.columnAt(number);
  };

  newWants(): Wants {
    return new Wants(this.fetched);
  }

  /** Gives no result if anything was lacking, even where `work` has caught the error; `wants` then has it. */
  attempt<T>(wants: Wants, work: () => T): { result: T } | undefined {
    const outer = this.wants;
    this.wants = wants;
    try {
      const result = work();
      return wants.isEmpty ? { result } : undefined;
    } catch (error) {
      if (wants.isEmpty) throw error;
      return undefined;
    } finally {
      this.wants = outer;
    }
  }

  /** Throws unless all is there that describes the tokens from `first` to `last`. */
  needText(first: number, last = first): void {
    const excerptOf = (position: number): number => Math.floor(position / this.root.excerptLength);
    if (this.wants.add(this.excerpts, excerptOf(first), excerptOf(last))) throw MISSING;
  }

  async fetchAll(wants: Wants, signal?: AbortSignal): Promise<void> {
    const names = wants.take();
    const fetchNext = async (): Promise<void> => {
      for (let name = names.shift(); name !== undefined; name = names.shift()) {
        signal?.throwIfAborted();
        await this.fetchOne(name, wants);
      }
    };
    await Promise.all(Array.from({ length: PARALLEL_FETCHES }, fetchNext)).finally(() => names.splice(0));
  }

  private async fetchOne(name: string, wants: Wants): Promise<void> {
    if (this.fetched.has(name)) return;
    const read = (bytes: Uint8Array): void => {
      const piece = decodePiece(bytes);
      if (piece.name !== name) throw new Error(`this is ${piece.name}`);
      this.add(piece);
      this.fetched.add(name);
    };
    const counted: Fetch = async (path, afresh) => {
      const bytes = await this.fetch(path, afresh);
      wants.bytes += bytes.length;
      return bytes;
    };
    const fetching =
      this.fetching.get(name) ??
      unpacked(counted, `${this.folder}/${name}`, read).finally(() => this.fetching.delete(name));
    this.fetching.set(name, fetching);
    await fetching;
  }

  private add({ name, parts, notes = '' }: Piece): void {
    const all = [...parts];
    if (name.startsWith(EXCERPT)) {
      const [tokens, { places, values }] = parts;
      const own = Array.from(values, (_, at) => (typeof places === 'number' ? places + at : places[at]));
      const types = [...this.root.commonTypes, ...own];
      this.learn(own, notes.split('\n'));
      all[0] = { ...tokens, values: Array.from(tokens.values, (number) => types[number]) };
    }
    for (const part of all) this.columnAt(part.section).add(part);
  }

  private learn(types: readonly number[], lines: readonly string[]): void {
    for (const [at, type] of types.entries()) this.words.set(type, wordIn(lines[at]));
  }

  private columnAt(number: number): SparseColumn {
    this.columns[number] ??= new SparseColumn(this.root.sections[number], (from, to) => this.lack(number, from, to));
    return this.columns[number];
  }

  private shelfAt(number: number): Shelf & { readonly cuts: Column } {
    if (this.shelves[number]) return this.shelves[number];
    const layout = this.root.sections[number];
    const cuts = new Column(Uint32Array.from(cutsOf(layout)));
    const whole = layout.whole ? { name: pieceName(number, layout, 'all'), bytes: 1000 * layout.whole } : undefined;
    this.shelves[number] = { cuts, count: cuts.length - 1, name: (piece) => pieceName(number, layout, piece), whole };
    return this.shelves[number];
  }

  private lack(number: number, from: number, to: number): never {
    const { name, length } = this.root.sections[number];
    const starts = this.numbers.get(startsOfText(name)) ?? number;
    if (starts !== number) {
      const column = this.columnAt(starts);
      if (to - from > length / 2) return this.lack(starts, 0, column.length);
      return this.lack(starts, column.rank(from + 1) - 1, column.rank(to) + 1);
    }
    const isFew = to - from < IN_EXCERPTS.atOnce * this.root.excerptLength;
    if (IN_EXCERPTS.sections.includes(name) && isFew) {
      this.wants.lackedTokens = true;
      if (this.wants.takenFrom(this.excerpts) < IN_EXCERPTS.inAll) this.needText(from, to - 1);
    }
    const shelf = this.shelfAt(number);
    const first = Math.min(shelf.cuts.rank(from + 1), shelf.count) - 1;
    const last = Math.max(first, shelf.cuts.rank(to - 1) - 1);
    if (this.wants.add(shelf, first, last)) throw MISSING;
    throw new Error(`the site's files lack a part of ${name}`);
  }
}
