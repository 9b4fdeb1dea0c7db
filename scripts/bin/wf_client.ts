import { Command } from 'commander';
import { realName } from '../../src/base/files/lists.js';
import { ask } from '../../src/serve/server/client.js';
import { socketPath } from '../../src/serve/server/socket-path.js';
import { addFilters, addReportFlags, type Filters, filtersOf, integer, type ReportFlags } from '../options.js';
import { checkOutput, warnAs, writeCounts, writeHits } from '../output.js';
import { runCommand } from '../run.js';

interface Flags extends Filters, ReportFlags {
  readonly query: string;
  readonly file?: string[];
  readonly threads: number;
  readonly socket?: string;
}

async function client(flags: Flags): Promise<void> {
  const { query, max, threads, count, verbose: dictionaryReadings } = flags;
  checkOutput(flags.output, flags.file ?? []);
  const place = { files: flags.file?.map(realName), folder: process.cwd() };
  const request = { query, max, threads, count, dictionaryReadings, ...place, ...filtersOf(flags) };
  const counts: number[] = [];
  const hits = ask(socketPath(flags.socket), request, { warn: warnAs('wf_client'), done: (n) => counts.push(n) });
  if (!count) return writeHits(hits, flags);
  await hits.next();
  return writeCounts(counts, flags);
}

const program = new Command('wf_client')
  .description('Sends a query to a running wf_server, and writes its hits as wf does.')
  .requiredOption('-q, --query <query>', 'the query')
  .option('-f, --file <files...>', "search only these of the server's files; may be repeated")
  .option('--threads <n>', "spread the search over so many of the server's threads", integer(1), 1)
  .option('--socket <path>', "the server's socket (default: as for wf_server)");

await runCommand(addFilters(addReportFlags(program)).action(client));
