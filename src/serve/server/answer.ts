import { setMaxListeners } from 'node:events';
import { resolve } from 'node:path';
import { UsageError } from '../../base/errors.js';
import { printableJson } from '../../base/text/printable.js';
import { looksLike } from '../../engine/query/looks-like.js';
import { type CheckedRequest, failureOf, type Notice, parseRequest } from './protocol.js';
import { countJob } from './search-jobs.js';
import type { CorpusService, Snapshot } from './service.js';
import { spreadCount, spreadPages } from './spread.js';

type Send = (text: string) => Promise<void>;

export const noticeLine = (notice: Notice): string => `${printableJson(notice)}\n`;
const warningLines = (warnings: readonly string[]): string =>
  warnings.map((warning) => noticeLine({ warning })).join('');

/** Names are only compared: the server never opens a file because a client names it. */
function documentsOf({ documentIds }: Snapshot, files: readonly string[], folder = '.'): number[] {
  return files.map((file) => {
    const id = documentIds.get(resolve(folder, file)) ?? documentIds.get(file);
    if (id === undefined) throw new UsageError(`${file}: this is not one of the server's files`);
    return id;
  });
}

/** Sends warnings and hits, and gives the count. */
async function search(snapshot: Snapshot, request: CheckedRequest, send: Send, signal: AbortSignal): Promise<number> {
  const { query, files, folder, threads, count, ...filters } = request;
  const documents = files?.length ? documentsOf(snapshot, files, folder) : undefined;
  const options = { ...filters, documents, graphs: snapshot.graphs };
  const spread = { query, options, threads: Math.min(threads, snapshot.threads), signal };
  // No share of the sentences knows that there are no hits at all, and what another syntax would give.
  const hinted = async (hits: number, given: readonly string[]): Promise<number> => {
    if (hits > 0 || (options.syntax ?? 'wf') !== 'wf' || !looksLike(query)) return hits;
    const { warnings } = await snapshot.pool.run(countJob, { query, options }, signal);
    await send(warningLines(warnings.filter((warning) => !given.includes(warning))));
    return hits;
  };
  if (count) {
    const counted = await spreadCount(snapshot, spread);
    await send(warningLines(counted.warnings));
    return hinted(counted.count, counted.warnings);
  }
  let sent: number | undefined;
  let given: readonly string[] = [];
  for await (const page of spreadPages(snapshot, spread, folder !== process.cwd())) {
    await send(sent === undefined ? warningLines(page.warnings) + page.text : page.text);
    given = page.warnings;
    sent = (sent ?? 0) + page.count;
  }
  return hinted(sent ?? 0, given);
}

/** Answers one line of a client. `signal` says that the client has gone. */
export async function answer(service: CorpusService, line: string, send: Send, signal: AbortSignal): Promise<void> {
  // Also gives up the pages that were begun and are not needed.
  const needed = new AbortController();
  setMaxListeners(0, needed.signal);
  const giveUp = (): void => needed.abort();
  signal.addEventListener('abort', giveUp);
  try {
    const request = parseRequest(line);
    const count = await service.use(async (snapshot) => {
      signal.throwIfAborted();
      if (service.warning) await send(warningLines([service.warning]));
      return search(snapshot, request, send, needed.signal);
    });
    await send(noticeLine({ done: true, count }));
  } catch (error) {
    await send(noticeLine(failureOf(error)));
  } finally {
    signal.removeEventListener('abort', giveUp);
    giveUp();
  }
}
