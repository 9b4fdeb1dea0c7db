import { Command, Option } from 'commander';
import { openCorpus, type QueryOptions, type ReadingOptions, readCorpus } from '../../src/api/library.js';
import type { CheckedQuery } from '../../src/api/query-file.js';
import { UsageError } from '../../src/base/errors.js';
import { looksLike } from '../../src/engine/query/looks-like.js';
import type { ReportedHit } from '../../src/engine/report/formatter.js';
import { SORT_KEYS } from '../../src/engine/report/order.js';
import type { Search } from '../../src/engine/search/types.js';
import { checkQuery } from '../../src/engine/syntaxes.js';
import {
  addFilters,
  addReportFlags,
  dictionaryOption,
  type Filters,
  filtersOf,
  graphsOption,
  integer,
  profileOption,
  type ReportFlags,
  repeated,
  taggerOption,
} from '../options.js';
import { checkOutput, isFew, warnAs, writeCounts, writeHits, writeInBulk } from '../output.js';
import { runCommand } from '../run.js';
import { tuneFor } from '../tuning.js';

interface Flags
  extends Filters,
    ReportFlags,
    Pick<QueryOptions, 'sort' | 'sample' | 'seed'>,
    Pick<ReadingOptions, 'tagger' | 'profile'> {
  readonly dictionary?: string[];
  readonly L?: string[];
  readonly file?: string[];
  readonly index?: string;
  readonly query?: string;
  readonly queryFile?: string;
  readonly graphs?: string;
}

/** `query` is given for the lines of a query file. */
type Searches = { readonly query?: string; readonly search: Search }[];

const warn = warnAs('wf');

function optionsOf(flags: Flags, command: Command): QueryOptions {
  const { sort, sample, seed, graphs } = flags;
  if (seed !== undefined && sample === undefined) throw new UsageError('--seed goes with --sample');
  const max = sample !== undefined && command.getOptionValueSource('max') === 'default' ? 0 : flags.max;
  const access = graphs === undefined ? undefined : { folder: graphs };
  return { ...filtersOf(flags), sort, sample, seed, max, graphs: access, dictionaryReadings: flags.verbose };
}

/** Faults of syntax show here, before any file is read and tagged, unless the files can tell what was meant. */
async function queriesOf({ query, queryFile, file }: Flags, options: QueryOptions): Promise<CheckedQuery[]> {
  if (queryFile !== undefined) return (await import('../../src/api/query-file.js')).readQueries(queryFile, options);
  if (query === undefined) throw new UsageError('give a query with -q, or a file of queries with -Q');
  if (file && (options.syntax !== undefined || !looksLike(query))) checkQuery(query, options);
  return [{ text: query, options }];
}

const warned = new Set<string>();

/** Best called once it is known whether there are hits, since some warnings depend on that. */
function warnOf({ warnings }: Search): void {
  for (const warning of warnings) if (warned.size < warned.add(warning).size) warn(warning);
}

function* hitsOf(searches: Searches): Generator<ReportedHit> {
  for (const { query, search } of searches) {
    let count = 0;
    for (const hit of search.hits()) {
      if (count++ === 0) warnOf(search);
      yield query === undefined ? hit : { ...hit, query };
    }
    if (count === 0) warnOf(search);
  }
}

async function wf(flags: Flags, command: Command): Promise<void> {
  const { index, file: files = [], tagger, profile } = flags;
  const dictionaries = [...(flags.dictionary ?? []), ...(flags.L ?? [])];
  if (index === undefined && files.length === 0) throw new UsageError('name files with -f, or an index with -i');
  checkOutput(flags.output, [index, flags.queryFile, ...files, ...dictionaries]);
  const queries = await queriesOf(flags, optionsOf(flags, command));
  const opening = { dictionaries, warn, tagger, profile };
  const corpus = await (index === undefined ? readCorpus(files, opening) : openCorpus(index, opening));
  if (isFew(flags) && queries.length === 1 && !flags.count && !flags.sort && !flags.sample) await tuneFor('brief');
  const searches = queries.map(({ text, options }) => ({
    query: flags.queryFile === undefined ? undefined : text,
    search: corpus.search(text, options),
  }));
  const [{ query, search }] = searches;
  if (!flags.count && query === undefined && (await writeInBulk(corpus.index, search, flags))) return warnOf(search);
  if (!flags.count) return writeHits(hitsOf(searches), flags, flags.queryFile !== undefined);
  const counts = searches.map(({ search }) => search.count());
  for (const each of searches) warnOf(each.search);
  return writeCounts(counts, flags);
}

const program = new Command('wf')
  .description('Searches an index, or XML and text files, for a query.')
  .usage('[-d DICT]... (-f FILE... | -i INDEX) (-q QUERY | -Q FILE) [options]')
  .addOption(dictionaryOption())
  .option('-L <file>', 'the same as -d', repeated)
  .addOption(new Option('-f, --file <files...>', 'tagged XML, or files to tag on the fly').conflicts('index'))
  .option('-i, --index <file>', 'the index that `make index` wrote')
  .addOption(new Option('-q, --query <query>', 'the query').conflicts('queryFile'))
  .option('-Q, --query-file <file>', 'one query a line; # starts a comment line');
addFilters(addReportFlags(program))
  .addOption(new Option('--sort <by>', 'sort hits by their context, match or date').choices(SORT_KEYS))
  .option('--sample <n>', 'draw so many hits at random', integer(1))
  .option('--seed <n>', 'the same seed draws the same sample (default: 1)', integer(0, 2 ** 32 - 1))
  .addOption(graphsOption())
  .addOption(taggerOption())
  .addOption(profileOption())
  .addHelpText('after', "\nExample:\n  wf -i OUT/index -q '[ADJA] Kreis' --sort left")
  .action(wf);

// No top-level await, so that this entry can also be bundled as CommonJS, which starts faster.
void runCommand(program);
