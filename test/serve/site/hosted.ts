/** Builds a static site and serves it as a plain file server would. */
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { writeSite } from '../../../src/serve/site/writing/write-site.js';
import { folderWith } from '../../support/temporary.js';

/** Cuts even a corpus of a few sentences into many files. */
export const FINE_GRAIN = { inRoot: 0, piece: 60, excerpt: 16 };

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };

/**
 * Serves `folder` under a sub-path, with no ranges and no header but the type. `requests` lists each `{ path, bytes, started }`.
 * `host.alter = (path, content) => …` may give other content, a promise of it, or a status.
 */
export async function hostFolder(folder, { latency = 0, compress = false, headers = {} } = {}) {
  const prefix = '/some/sub path/';
  const server = createServer(async (request, response) => {
    const started = Date.now();
    const asked = decodeURIComponent(new URL(request.url, 'http://localhost').pathname);
    const path = asked.slice(prefix.length).replace(/(^|\/)$/, '$1index.html');
    let content = 404;
    try {
      if (asked.startsWith(prefix) && !path.includes('..')) content = readFileSync(join(folder, path));
    } catch {}
    content = (await host.alter?.(path, content)) ?? content;
    await new Promise((resume) => setTimeout(resume, latency));
    if (typeof content === 'number') return response.writeHead(content).end();
    const type = TYPES[extname(path)];
    const body = compress && type ? gzipSync(content) : content;
    host.requests.push({ path, bytes: body.length, started });
    const encoding = body === content ? {} : { 'content-encoding': 'gzip' };
    response.writeHead(200, { 'content-type': type ?? 'application/octet-stream', ...encoding, ...headers }).end(body);
  });
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  const host = {
    folder,
    url: `http://127.0.0.1:${server.address().port}${encodeURI(prefix)}`,
    requests: [],
    alter: undefined,
    stop() {
      server.closeAllConnections();
      server.close();
    },
  };
  return host;
}

/** The site of the index at this path. `options` are those of `writeSite`: `title`, `dictionaries`, `graphs`, `grain`. */
export function hostSite(index, options = {}) {
  const output = options.output ?? folderWith();
  writeSite({ index, warn() {}, ...options, output });
  return hostFolder(output);
}
