import { threadId, workerData } from 'node:worker_threads';
import { QueryError } from '../../../src/engine/query/query-error.js';
import { serveJobs } from '../../../src/serve/server/worker.js';

/** `gate[0]` holds the blocking jobs while it is 0, and `gate[1]` counts how many were started. */
const gate = workerData;

const jobs = {
  echo: (input) => input,
  block: () => {
    Atomics.add(gate, 1, 1);
    Atomics.wait(gate, 0, 0);
    return threadId;
  },
  sleep: (milliseconds) => Atomics.wait(gate, 0, 0, milliseconds),
  badQuery: (text) => {
    throw new QueryError('expected a token', { source: { text }, position: 2 });
  },
  crash: () => process.exit(3),
};

serveJobs(
  undefined,
  Object.entries(jobs).map(([name, run]) => ({ name, run: (_, input) => run(input) })),
);
