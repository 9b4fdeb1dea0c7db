import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { ask } from '../../src/serve/server/client.js';
import { quantile, row, scratch, seconds, tool } from './measure.js';
import { CASES, openCorpus } from './searching.js';

const CLIENTS = 32;
const DURATION_MS = 60_000;

async function answerTo(socket, request) {
  const hits = [];
  let count = 0;
  const done = (total) => {
    count = total;
  };
  for await (const hit of ask(socket, request, { warn() {}, done })) hits.push(hit);
  return JSON.stringify(request.count ? count : hits);
}

/** Each client asks in turn for counts and for first hits, and every answer is checked against the library's. */
export async function benchServer(index) {
  const corpus = await openCorpus(index);
  const requests = CASES.flatMap(({ query, hits }) => [
    [{ query, count: true }, JSON.stringify(hits)],
    [{ query, max: 25 }, JSON.stringify([...corpus.search(query, { max: 25 }).hits()])],
  ]);
  const socket = join(scratch, 'socket');
  const server = spawn(tool('wf_server'), ['--index', index, '--socket', socket], {
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  await once(server.stderr, 'data');
  const memory = [];
  const sample = () =>
    memory.push(Math.round(Number(execFileSync('ps', ['-o', 'rss=', '-p', String(server.pid)])) / 1024));
  const sampling = setInterval(sample, DURATION_MS / 12);
  const [latencies, end] = [[], Date.now() + DURATION_MS];
  let failures = 0;
  const client = async (_, number) => {
    for (let turn = number; Date.now() < end; turn++) {
      const [request, expected] = requests[turn % requests.length];
      const start = performance.now();
      if ((await answerTo(socket, request).catch(() => undefined)) !== expected) failures++;
      latencies.push((performance.now() - start) / 1000);
    }
  };
  await Promise.all(Array.from({ length: CLIENTS }, client));
  clearInterval(sampling);
  server.kill();
  const [early, late] = [memory.slice(2, 6), memory.slice(6)].map((part) => Math.max(...part));
  const answers = `${latencies.length.toLocaleString('en')} answers, ${failures} wrong or lost`;
  const waits = `median ${seconds(quantile(latencies, 0.5))}, 99th percentile ${seconds(quantile(latencies, 0.99))}`;
  const measured = `${answers}; ${waits}; peak ${early} MB in the first half, ${late} MB in the second`;
  row(`Server, ${CLIENTS} clients for a minute`, measured);
}
