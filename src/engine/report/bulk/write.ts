/** Writes many hits as `tsv` or `kwic`. The text is that of the formatters, which describe each hit and take ten times as long. */
import { host } from '../../../base/host.js';
import { printable } from '../../../base/text/printable.js';
import { isPrintable } from '../../index/byte-strings.js';
import type { CorpusIndex } from '../../index/corpus-index.js';
import type { Hit, Search } from '../../search/types.js';
import { HITS_PER_BLOCK } from '../kwic.js';
import { KwicWriter } from './kwic.js';
import { type Place, Places } from './places.js';
import { TsvWriter } from './tsv.js';
import { TypeCells } from './type-cells.js';
import { Workbench } from './workbench.js';

export interface LineWriter {
  start(): string;
  /** Adds a line for each hit to the workbench, and gives where the first starts. */
  write(hits: readonly (Place | Hit)[]): number;
}

function* blocks(places: Places, search: Search, bench: Workbench, writer: LineWriter): Generator<Uint8Array> {
  const waiting: (Place | Hit)[] = [];
  const written = (): Uint8Array => {
    const from = writer.write(waiting.splice(0));
    const block = bench.bytes.subarray(from, bench.end);
    places.clear();
    return block;
  };
  yield host.encode(writer.start());
  for (const match of search.matches()) {
    if (waiting.push(places.of(match) ?? search.describe(match)) === HITS_PER_BLOCK) yield written();
  }
  yield written();
}

/**
 * Each block is valid until the next is asked for. Absent for plain search, whose hits are more than their tokens, and
 * for a corpus with characters that must be replaced.
 */
export function hitBlocks(
  index: CorpusIndex,
  search: Search,
  format: 'tsv' | 'kwic',
  width?: number,
): Iterable<Uint8Array> | undefined {
  const { forms, lemmas, norms, tags } = index.vocabulary;
  const isClean = [forms, lemmas, norms].every((table) => isPrintable(table.packed()));
  if (search.words || !isClean || tags.some(({ tag }) => printable(tag) !== tag)) return undefined;
  const bench = new Workbench();
  const cells = new TypeCells(forms.packed(), index.vocabulary.typeForms.all());
  const writer = format === 'tsv' ? new TsvWriter(index, bench, cells) : new KwicWriter(search, bench, width);
  return blocks(new Places(index, search, bench, cells), search, bench, writer);
}
