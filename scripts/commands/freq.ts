import type { Command } from 'commander';
import type { Corpus } from '../../src/api/library.js';
import { distribution } from '../../src/engine/count/distribution.js';
import { type FrequencyOptions, frequencies, LONGEST_NGRAM } from '../../src/engine/count/frequencies.js';
import type { Finder } from '../../src/engine/count/groups.js';
import { ATTRIBUTES } from '../../src/engine/count/items.js';
import { MainText } from '../../src/engine/count/main-text.js';
import { plainList } from '../../src/engine/count/plain-list.js';
import { distributionTable, frequencyTable, tableLines } from '../../src/engine/count/tables.js';
import { addCountFlags, type CountFlags, firstOf, graphsOf, warn, writeFrom } from '../counting.js';
import { addFilters, filtersOf, graphsOption, integer } from '../options.js';

interface Flags extends CountFlags, Pick<FrequencyOptions, 'query' | 'slot' | 'ngram' | 'examples' | 'per'> {}

function linesOf(corpus: Corpus, flags: Flags, command: Command): Iterable<string> | Iterable<Uint8Array> {
  const { query, slot, by, lower, punct, ngram, examples, per } = flags;
  const selection = { ...filtersOf(flags), graphs: graphsOf(flags) };
  const namesItems = command.getOptionValueSource('by') !== 'default' || lower || ngram || examples || slot;
  if (query !== undefined && per && !namesItems) {
    const search = corpus.search(query, selection);
    const text = new MainText(corpus.index, selection);
    for (const warning of new Set([...search.warnings, ...text.warnings])) warn(warning);
    const find: Finder = (where) => (where ? corpus.search(query, { ...selection, where }) : search).matches();
    const shares = distribution(text, find, punct)(per).sort((a, b) => b.count - a.count);
    return tableLines(distributionTable(firstOf(shares, flags), per), flags.format);
  }
  const options = { ...selection, query, slot, by, lower, punct, ngram, examples, per };
  const counted = frequencies(corpus, options);
  counted.warnings.forEach(warn);
  if (flags.format === 'csv' || per || examples || by === 'suffix') {
    return tableLines(frequencyTable(counted, options, flags.max), flags.format);
  }
  const [list] = counted.lists;
  return plainList(list, counted.items, flags.max);
}

export function define(command: Command): void {
  addCountFlags(command, ATTRIBUTES, 'form')
    .description(
      'Writes count and item between tabs, most frequent first: of the main reading, or of the hits of a query.',
    )
    .option('--ngram <n>', 'count runs of so many words', integer(1, LONGEST_NGRAM))
    .option('-q, --query <query>', 'count the hits of this query')
    .option('--slot <label>', 'count only what fills this label of a query in CQL')
    .option('--per <what>', 'count each document, year or value of a field apart, with rates per million words')
    .option('--examples <n>', 'add the commonest forms of each item (default: 3 for suffixes)', integer(0, 100));
  addFilters(command)
    .addOption(graphsOption())
    .action((flags: Flags) => writeFrom(flags, (corpus) => linesOf(corpus, flags, command)));
}
