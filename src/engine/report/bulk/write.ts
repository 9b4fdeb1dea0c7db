/** Writes many hits as `tsv` or `kwic`. The text is that of the formatters, which describe each hit and take ten times as long. */
import { host } from '../../../base/host.js';
import { printable } from '../../../base/text/printable.js';
import { isPrintable } from '../../index/byte-strings.js';
import type { CorpusIndex } from '../../index/corpus-index.js';
import type { Hit, Match, Search } from '../../search/types.js';
import { HITS_PER_BLOCK } from '../kwic.js';
import { KwicWriter } from './kwic.js';
import { type Place, Places } from './places.js';
import { TsvWriter } from './tsv.js';
import { type Core, Workbench } from './workbench.js';

/** Adds a line for each hit to the workbench, at the latest when its block ends. */
export interface LineWriter {
  readonly header: string;
  /** For a match in the sentence that the workbench has. False if it must be described. */
  addPlain(match: Match, place: Place): boolean;
  add(hit: Hit): void;
  endBlock(): void;
}

/** More might not fit into the module's memory. */
const MOST_TYPES = 10_000_000;

function* blocks(places: Places, search: Search, bench: Workbench, writer: LineWriter): Generator<Uint8Array> {
  const written = (): Uint8Array => {
    writer.endBlock();
    places.clear();
    return bench.takeBlock();
  };
  yield host.encode(writer.header);
  let count = 0;
  for (const match of search.matches()) {
    const place = places.of(match);
    if (!place || !writer.addPlain(match, place)) writer.add(search.describe(match));
    if (++count % HITS_PER_BLOCK === 0) yield written();
  }
  yield written();
}

/**
 * Each block is valid until the next is asked for. Absent for plain search, whose hits are more than their tokens, and
 * for a corpus with too many types, or with characters that must be replaced.
 */
export function hitBlocks(
  newCore: () => Core,
  index: CorpusIndex,
  search: Search,
  format: 'tsv' | 'kwic',
  width?: number,
): Iterable<Uint8Array> | undefined {
  const { forms, lemmas, norms, tags, size } = index.vocabulary;
  if (search.words || size > MOST_TYPES) return undefined;
  const isClean = [forms, lemmas, norms].every((table) => isPrintable(table.packed()));
  if (!isClean || tags.some(({ tag }) => printable(tag) !== tag)) return undefined;
  const bench = new Workbench(newCore(), index);
  const writer = format === 'tsv' ? new TsvWriter(index.vocabulary, bench) : new KwicWriter(bench, width);
  return blocks(new Places(index, search, bench), search, bench, writer);
}
