import { type Command, Option } from 'commander';
import type { Corpus } from '../../src/api/library.js';
import { KEYWORD_ORDERS, type KeywordOptions, keywords } from '../../src/engine/count/keywords.js';
import { keywordTable, tableLines } from '../../src/engine/count/tables.js';
import { addCountFlags, type CountFlags, firstOf, warn, writeFrom } from '../counting.js';
import { addScope, filtersOf, integer } from '../options.js';

interface Flags extends CountFlags, Pick<KeywordOptions, 'min' | 'measure'> {}

function linesOf(corpus: Corpus, flags: Flags): Iterable<string> {
  const { by, lower, punct, min, measure } = flags;
  const { rows, warnings } = keywords(corpus, { ...filtersOf(flags), by, lower, punct, min, measure });
  warnings.forEach(warn);
  return tableLines(keywordTable(firstOf(rows, flags)), flags.format);
}

export function define(command: Command): void {
  addCountFlags(command, ['form', 'lemma', 'tag'], 'lemma')
    .description(
      'Compares what the filters choose with the rest of the corpus. Writes count, keyword, ' +
        'count in the rest, log-likelihood and log ratio between tabs, most typical first.',
    )
    .option('--min <n>', 'leave out words that the corpus has less often', integer(1), 1)
    .addOption(new Option('--measure <name>', 'what to sort by').choices(KEYWORD_ORDERS).default('ll'));
  addScope(command).action((flags: Flags) => writeFrom(flags, (corpus) => linesOf(corpus, flags)));
}
