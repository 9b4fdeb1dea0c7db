/** What the subcommands that count or export share. */
import { type Command, Option } from 'commander';
import { type Corpus, openCorpus } from '../src/api/library.js';
import type { Attribute, ItemOptions } from '../src/engine/count/items.js';
import { TABLE_FORMATS, type TableFormat } from '../src/engine/count/tables.js';
import type { GraphAccess } from '../src/engine/search/types.js';
import { dictionaryOption, type Filters, integer } from './options.js';
import { checkOutput, warnAs, withOutput } from './output.js';

export interface IndexFlags extends Filters {
  readonly index: string;
  readonly dictionary?: string[];
  readonly graphs?: string;
  readonly output?: string;
}

export interface CountFlags extends IndexFlags, ItemOptions {
  readonly max: number;
  readonly format: TableFormat;
}

export const warn = warnAs('wf-corpus');

export const addIndexFlags = (command: Command): Command =>
  command
    .requiredOption('-i, --index <file>', 'the index that `make index` wrote')
    .option('-o, --output <file>', 'write to this file');

export const tableOption = (): Option =>
  new Option('--format <format>', 'csv has a header').choices(TABLE_FORMATS).default('tsv');

export const addCountFlags = (command: Command, attributes: readonly Attribute[], usual: Attribute): Command =>
  addIndexFlags(command)
    .addOption(dictionaryOption())
    .addOption(new Option('--by <what>', 'what a token is counted as').choices(attributes).default(usual))
    .option('--lower', 'fold case')
    .option('--punct', 'count punctuation like words')
    .option('-m, --max <n>', 'the most lines to write, 0 for all', integer(), 0)
    .addOption(tableOption());

export const graphsOf = ({ graphs }: IndexFlags): GraphAccess => ({ folder: graphs ?? '.' });

export const firstOf = <T>(rows: readonly T[], { max }: CountFlags): readonly T[] => rows.slice(0, max || undefined);

const BLOCK_CHARACTERS = 1 << 16;

/** Short pieces of text are joined; bytes come in blocks already. */
function* blocksOf(pieces: Iterable<string> | Iterable<Uint8Array>): Generator<string | Uint8Array> {
  let block = '';
  for (const piece of pieces) {
    if (typeof piece === 'string') block += piece;
    else yield piece;
    if (block.length < BLOCK_CHARACTERS) continue;
    yield block;
    block = '';
  }
  yield block;
}

/** Opens the corpus, and writes what `produce` makes of it. */
export async function writeFrom(
  flags: IndexFlags,
  produce: (corpus: Corpus) => Iterable<string> | Iterable<Uint8Array>,
): Promise<void> {
  const { index, dictionary: dictionaries = [], output } = flags;
  checkOutput(output, [index, ...dictionaries]);
  const pieces = produce(await openCorpus(index, { dictionaries, warn }));
  await withOutput(output, async (sink) => {
    for (const block of blocksOf(pieces)) await sink.write(block);
  });
}
