import { type Command, Option } from 'commander';
import type { Corpus } from '../../src/api/library.js';
import { UsageError } from '../../src/base/errors.js';
import { COLLOCATION_ORDERS, type CollocationOptions, collocations } from '../../src/engine/count/collocations.js';
import { collocationTable, tableLines } from '../../src/engine/count/tables.js';
import { USUAL_WINDOW, WIDEST_WINDOW } from '../../src/engine/count/window.js';
import { addCountFlags, type CountFlags, firstOf, graphsOf, warn, writeFrom } from '../counting.js';
import { addFilters, filtersOf, graphsOption, integer } from '../options.js';

interface Flags extends CountFlags, Pick<CollocationOptions, 'left' | 'right' | 'min' | 'measure'> {
  readonly query: string;
  readonly window: number;
}

function linesOf(corpus: Corpus, flags: Flags): Iterable<string> {
  const { query, by, lower, punct, min, measure, window, left = window, right = window } = flags;
  if (flags.readings === 'all') throw new UsageError('collocations are counted in the main reading only');
  if (left + right === 0) throw new UsageError('the window must hold a word on at least one side');
  const options = { ...filtersOf(flags), graphs: graphsOf(flags), by, lower, punct, min, measure, left, right };
  const { rows, warnings } = collocations(corpus, query, options);
  warnings.forEach(warn);
  return tableLines(collocationTable(firstOf(rows, flags)), flags.format);
}

export function define(command: Command): void {
  const words = integer(0, WIDEST_WINDOW);
  addCountFlags(command, ['form', 'lemma', 'tag'], 'lemma')
    .description('Writes count, collocate, its frequency, logDice and log-likelihood between tabs, best first.')
    .requiredOption('-q, --query <query>', 'the query whose neighbours are counted')
    .option('--window <n>', 'words on each side of a hit, within its sentence', words, USUAL_WINDOW)
    .option('--left <n>', 'words before a hit (default: --window)', words)
    .option('--right <n>', 'words after a hit (default: --window)', words)
    .option('--min <n>', 'leave out collocates with a lower count', integer(1), 1)
    .addOption(new Option('--measure <name>', 'what to sort by').choices(COLLOCATION_ORDERS).default('logdice'));
  addFilters(command)
    .addOption(graphsOption())
    .action((flags: Flags) => writeFrom(flags, (corpus) => linesOf(corpus, flags)));
}
