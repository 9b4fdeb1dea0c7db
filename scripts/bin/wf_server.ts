import { statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import { Command, Option } from 'commander';
import type { ReadingOptions } from '../../src/api/library.js';
import { DataError, UsageError } from '../../src/base/errors.js';
import { printable } from '../../src/base/text/printable.js';
import { SocketInUseError } from '../../src/serve/server/listen.js';
import { CorpusService } from '../../src/serve/server/service.js';
import { socketPath } from '../../src/serve/server/socket-path.js';
import { serveSocket } from '../../src/serve/server/socket-server.js';
import { isLoopback } from '../../src/serve/web/guard.js';
import { dictionaryOption, integer, profileOption, repeated, taggerOption } from '../options.js';
import { runCommand } from '../run.js';

interface Flags extends Pick<ReadingOptions, 'tagger' | 'profile'> {
  readonly dictionary?: string[];
  readonly files?: string;
  readonly index?: string;
  readonly socket?: string;
  readonly port?: number;
  readonly host?: string;
  readonly allowHost?: string[];
  readonly title?: string;
  readonly graphs?: string;
  readonly threads: number;
  readonly timeout: number;
}

const log = (message: string): void => void process.stderr.write(`wf_server: ${printable(message)}\n`);

function startService(flags: Flags): CorpusService {
  const { index, files, dictionary: dictionaries = [], tagger, profile, graphs } = flags;
  const path = index ?? files;
  if (path === undefined) throw new UsageError('name a list of files with --files, or an index with --index');
  if (graphs !== undefined && !statSync(graphs).isDirectory()) throw new DataError('is not a folder', { file: graphs });
  return new CorpusService({
    sources: { path, kind: index === undefined ? 'list' : 'index', dictionaries, tagger, profile },
    entries: {
      search: new URL('../workers/search.js', import.meta.url),
      load: new URL('../workers/load.js', import.meta.url),
    },
    threads: flags.threads,
    limitMs: flags.timeout * 1000,
    graphs: graphs === undefined ? undefined : resolve(graphs),
    log,
  });
}

/** A second signal ends the process at once. */
function stopSignal(): Promise<void> {
  const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'];
  return new Promise((stop) => {
    const onSignal = (): void => {
      for (const signal of signals) process.off(signal, onSignal);
      stop();
    };
    for (const signal of signals) process.on(signal, onSignal);
  });
}

interface Listener {
  readonly message: string;
  close(): Promise<unknown>;
}

async function listenOnSocket(path: string, service: CorpusService, flags: Flags): Promise<Listener> {
  try {
    return { ...(await serveSocket(path, service)), message: `listening on ${path}` };
  } catch (error) {
    // Pages on several ports need not share one socket.
    if (!(error instanceof SocketInUseError) || flags.port === undefined || flags.socket) throw error;
    return {
      message: `another server has ${path}, so wf_client will not reach this one`,
      close: async () => undefined,
    };
  }
}

async function listenOnPort(port: number, service: CorpusService, flags: Flags): Promise<Listener> {
  const { host = '127.0.0.1', allowHost: allowedHosts = [], title } = flags;
  const { serveHttp } = await import('../../src/serve/web/http-server.js');
  const { url, close } = await serveHttp(service, { port, host, allowedHosts, title, log });
  if (!isLoopback(host)) log('warning: whoever can reach this port can read the whole corpus');
  return { close, message: `the search page is at ${url}` };
}

async function serve(flags: Flags): Promise<void> {
  // The server outlives whatever reads its log.
  process.stderr.on('error', () => undefined);
  if (flags.port === undefined && (flags.host ?? flags.allowHost ?? flags.title) !== undefined) {
    throw new UsageError('--host, --allow-host and --title go with --port');
  }
  if (flags.host === '') throw new UsageError('--host needs an address; 0.0.0.0 stands for all');
  const path = socketPath(flags.socket);
  const stopped = stopSignal();
  const service = startService(flags);
  const started = Promise.race([service.ready.then(() => true), stopped]);
  started.catch(() => undefined);
  const listeners: Listener[] = [];
  try {
    // Before the files are loaded, so that a second server fails at once. Early clients wait.
    listeners.push(await listenOnSocket(path, service, flags));
    if (flags.port !== undefined) listeners.push(await listenOnPort(flags.port, service, flags));
    if (await started) for (const { message } of listeners) log(message);
    await stopped;
  } finally {
    await Promise.all(listeners.map((listener) => listener.close()));
    await service.close();
  }
}

const program = new Command('wf_server')
  .description(
    'Keeps a corpus in memory and answers wf_client, and with --port a browser. Changed files are loaded again without a restart.',
  )
  .usage('[--dictionary DICT]... (--files LIST | --index INDEX) [options]')
  .addOption(dictionaryOption())
  .addOption(new Option('--files <list>', 'a file that names tagged files, one a line').conflicts('index'))
  .option('-i, --index <file>', 'the index that `make index` wrote')
  .option('--socket <path>', 'where to listen (default: $WF_SOCKET, or a private temporary folder)')
  .option('--port <n>', 'also serve the search page and its JSON API; 0 takes any free port', integer(0, 65_535))
  .option('--host <address>', 'where the page listens (default: 127.0.0.1, for this machine only)')
  .option('--allow-host <name>', 'a name by which the page is reached, as through a proxy; may be repeated', repeated)
  .option('--title <text>', "the page's heading")
  .option('--graphs <folder>', 'the only folder that subgraphs may come from (default: none)')
  .option('--threads <n>', 'worker threads', integer(1, 64), Math.min(Math.max(availableParallelism(), 2), 8))
  .option('--timeout <seconds>', 'stop a search that runs for longer, 0 for never', integer(0, 86_400), 30)
  .addOption(taggerOption())
  .addOption(profileOption())
  .action(serve);

await runCommand(program);
