/** The HTTP side of `wf_server`: the page's files and the JSON API. */
import { readFileSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { setTimeout as delay } from 'node:timers/promises';
import { type FastifyInstance, type FastifyReply, fastify } from 'fastify';
import { DataError, UsageError } from '../../base/errors.js';
import { errorCode, messageOf } from '../../base/files/file-errors.js';
import { packagePath } from '../../base/files/package-root.js';
import type { CorpusService, Snapshot } from '../server/service.js';
import type { Failure, OverviewAnswer } from './answers.js';
import { hostTest, isFromOtherSite, policyFor, SAFETY_HEADERS } from './guard.js';
import { webJob } from './job.js';
import { type Asked, PARAMETERS, parseParameters, type Route } from './parameters.js';
import type { CsvFile } from './question.js';
import { refusalOf } from './refusal.js';

export interface HttpSettings {
  readonly port: number;
  readonly host: string;
  /** Further names that the Host header may hold. */
  readonly allowedHosts: readonly string[];
  readonly title?: string;
  readonly log: (message: string) => void;
}

export interface HttpServer {
  readonly url: string;
  /** Lets the answers under way finish, and ends all connections. */
  close(): Promise<void>;
}

/** All files that are served. They are read once, so no request leads to the file system. */
const PAGE_FILES = [
  ['/', 'index.html', 'text/html'],
  ['/page.js', 'page.js', 'text/javascript'],
  ['/page.css', 'page.css', 'text/css'],
  ['/icon.svg', 'icon.svg', 'image/svg+xml'],
];
const STATUS = { query: 400, request: 400, forbidden: 403, unknown: 404, timeout: 503, busy: 503, server: 500 };
const LISTENING_FAULTS: Readonly<Record<string, string>> = {
  EADDRINUSE: 'it is in use; choose another port',
  EACCES: 'permission denied; choose a port from 1024 on',
  EADDRNOTAVAIL: "this is not one of this machine's addresses",
  ENOTFOUND: 'there is no such host',
};
const MOST_PENDING = 64;
const [REQUEST_MS, IDLE_MS, GRACE_MS] = [10_000, 60_000, 3000];
const STALE = 'the corpus has changed and is not loaded yet; this answer is from before';

const fail = (reply: FastifyReply, failure: Failure): FastifyReply =>
  reply.code(STATUS[failure.code]).headers(SAFETY_HEADERS).send(failure);

function failureOf(error: unknown, log: HttpSettings['log']): Failure {
  const refusal = refusalOf(error);
  if (refusal) return refusal;
  if (((error as { statusCode?: number }).statusCode ?? 500) < 500) return { error: messageOf(error), code: 'request' };
  log(messageOf(error));
  return { error: 'the server failed; its log says why', code: 'server' };
}

type Asker = (route: Route, asked: Asked<Route>, signal?: AbortSignal) => Promise<string | CsvFile>;

/** The answers about the whole corpus are kept: every visit starts with one, and it takes several passes. */
function askerOf(service: CorpusService, { title }: HttpSettings): Asker {
  const kept = {
    overview: new WeakMap<Snapshot, ReturnType<Asker>>(),
    corpus: new WeakMap<Snapshot, ReturnType<Asker>>(),
  };
  return (route, asked, signal) =>
    service.use((snapshot) => {
      const question = { route, asked, graphs: snapshot.graphs, title, warning: service.warning && STALE };
      if (route !== 'overview' && route !== 'corpus') return snapshot.pool.run(webJob, question, signal);
      const answer = kept[route].get(snapshot) ?? snapshot.pool.run(webJob, question);
      kept[route].set(snapshot, answer);
      answer.catch(() => kept[route].delete(snapshot));
      return answer;
    });
}

function addPage(app: FastifyInstance, ask: Asker): void {
  // If this fails, the page asks again and says why.
  const imageHosts = (): Promise<readonly string[]> =>
    ask('overview', {}).then(
      (answer) => (JSON.parse(answer as string) as OverviewAnswer).imageHosts,
      () => [],
    );
  for (const [path, file, type] of PAGE_FILES) {
    const content = readFileSync(packagePath('build', 'lib', 'page', file));
    app.get(path, async (_, reply) => {
      if (path === '/') reply.header('content-security-policy', policyFor(await imageHosts()));
      return reply.type(`${type}; charset=utf-8`).send(content);
    });
  }
}

function addApi(app: FastifyInstance, ask: Asker): void {
  let pending = 0;
  for (const route of Object.keys(PARAMETERS) as Route[]) {
    app.get(`/api/${route}`, async (request, reply) => {
      const asked = parseParameters(route, request.query);
      if (pending >= MOST_PENDING) return fail(reply, { error: 'the server is busy; try again', code: 'busy' });
      const gone = new AbortController();
      reply.raw.once('close', () => gone.abort(new UsageError('the client has gone')));
      // The clock for a client that does not read stands still while the server is working.
      request.socket.setTimeout(0);
      pending++;
      const answer = await ask(route, asked, gone.signal).finally(() => {
        pending--;
        request.socket.setTimeout(IDLE_MS);
      });
      if (typeof answer === 'string') return reply.type('application/json; charset=utf-8').send(answer);
      reply.header('content-disposition', `attachment; filename="${route}.csv"`).header('x-total-count', answer.total);
      return reply.type('text/csv; charset=utf-8').send(answer.csv);
    });
  }
}

function createApp(service: CorpusService, settings: HttpSettings): FastifyInstance {
  const app = fastify({
    bodyLimit: 1,
    requestTimeout: REQUEST_MS,
    connectionTimeout: IDLE_MS,
    http: { connectionsCheckingInterval: 1000, headersTimeout: REQUEST_MS },
    frameworkErrors: (_error, _request, reply) => fail(reply, { error: 'the address is malformed', code: 'request' }),
  });
  const isOurs = hostTest(settings.host, settings.allowedHosts);
  app.addHook('onRequest', async ({ headers }, reply) => {
    reply.headers(SAFETY_HEADERS);
    if (!isOurs(headers.host))
      return fail(reply, { error: 'this server does not go by that name; see --allow-host', code: 'forbidden' });
    if (isFromOtherSite(headers))
      return fail(reply, { error: 'other sites may only link to this server', code: 'forbidden' });
  });
  app.setErrorHandler((error, _, reply) => fail(reply, failureOf(error, settings.log)));
  app.setNotFoundHandler((_, reply) => fail(reply, { error: 'there is nothing at this address', code: 'unknown' }));
  const ask = askerOf(service, settings);
  addPage(app, ask);
  addApi(app, ask);
  return app;
}

export async function serveHttp(service: CorpusService, settings: HttpSettings): Promise<HttpServer> {
  const { host, port } = settings;
  const app = createApp(service, settings);
  try {
    await app.listen({ host, port });
  } catch (error) {
    throw new DataError(
      `cannot listen on ${host}, port ${port}: ${LISTENING_FAULTS[errorCode(error) ?? ''] ?? messageOf(error)}`,
    );
  }
  return {
    url: `http://${host.includes(':') ? `[${host}]` : host}:${(app.server.address() as AddressInfo).port}/`,
    async close(): Promise<void> {
      await Promise.race([app.close(), delay(GRACE_MS, undefined, { ref: false })]);
      app.server.closeAllConnections();
    },
  };
}
