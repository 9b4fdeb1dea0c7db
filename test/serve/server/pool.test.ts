import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import test from 'ava';
import { buildSync } from 'esbuild';
import { packagePath } from '../../../src/base/files/package-root.js';
import { DeadlineError, QueryError } from '../../../src/engine/query/query-error.js';
import { WorkerPool } from '../../../src/serve/server/pool.js';
import { folderWith } from '../../support/folders.js';

const entry = join(folderWith(), 'worker.cjs');
buildSync({
  entryPoints: [packagePath('test/serve/server/pool-worker.ts')],
  outfile: entry,
  bundle: true,
  platform: 'node',
});

function poolFor(t, settings) {
  const gate = new Int32Array(new SharedArrayBuffer(8));
  const pool = new WorkerPool({ entry, data: gate, threads: 1, ...settings });
  t.teardown(() => pool.close());
  return {
    pool,
    run: (name, input = undefined, signal = undefined) => pool.run({ name }, input, signal),
    started: async (count) => {
      while (Atomics.load(gate, 1) < count) await delay(5);
    },
    open: () => {
      Atomics.store(gate, 0, 1);
      Atomics.notify(gate, 0);
    },
  };
}

test.serial('gives each of many jobs its own answer', async (t) => {
  const { run } = poolFor(t, { threads: 2 });
  const inputs = [...Array(500).keys()];
  t.deepEqual(await Promise.all(inputs.map((input) => run('echo', input))), inputs);
});

test.serial('runs jobs on several threads at once', async (t) => {
  const { run, started, open } = poolFor(t, { threads: 2, staysMs: [] });
  const jobs = [run('block'), run('block')];
  await started(2);
  open();
  t.is(new Set(await Promise.all(jobs)).size, 2);
});

test.serial('a quick job passes more slow ones than there are threads, and none of those is lost', async (t) => {
  const { run, open } = poolFor(t, { staysMs: [100] });
  const slow = [run('block'), run('block'), run('block')];
  t.is(await run('echo', 'quick'), 'quick');
  open();
  t.true((await Promise.all(slow)).every(Number.isInteger));
});

test.serial('a job that outstays the first lane still passes endless ones', async (t) => {
  const { run, open } = poolFor(t, { staysMs: [20, 400] });
  const endless = [run('block'), run('block'), run('block')];
  const answers = await Promise.all([run('sleep', 60), run('echo', 'next')]);
  t.deepEqual(answers, ['timed-out', 'next']);
  open();
  await Promise.all(endless);
});

test.serial('stops a job at the time limit and goes on', async (t) => {
  const { run } = poolFor(t, { limitMs: 500 });
  await t.throwsAsync(run('block'), { instanceOf: DeadlineError });
  t.is(await run('echo', 1), 1);
});

test.serial('gives up jobs that nobody waits for, running or not', async (t) => {
  const { run, started } = poolFor(t, { staysMs: [100] });
  const client = new AbortController();
  const jobs = Promise.allSettled([run('block', 0, client.signal), run('block', 0, client.signal)]);
  await started(1);
  client.abort(new Error('gone'));
  t.deepEqual(
    (await jobs).map(({ reason }) => reason.message),
    ['gone', 'gone'],
  );
});

test.serial('errors keep their class and fields, and a crashed thread is replaced', async (t) => {
  const { run } = poolFor(t);
  const error = await t.throwsAsync(run('badQuery', 'a ('), { instanceOf: QueryError, message: /a \(\n {4}\^/ });
  t.is(error.position, 2);
  await t.throwsAsync(run('unlisted'), { message: /does not list the job unlisted/ });
  await t.throwsAsync(run('crash'), { message: 'a worker thread stopped' });
  t.is(await run('echo', 1), 1);
});

test.serial('a worker that cannot start fails its jobs', async (t) => {
  await t.throwsAsync(poolFor(t, { entry: `${entry}.absent.cjs` }).run('echo'), { message: /a worker thread failed/ });
});

test.serial('closing fails the jobs that are not done, and later ones', async (t) => {
  const { pool, run, started } = poolFor(t);
  const failures = [run('block'), run('block')].map((job) => t.throwsAsync(job, { message: /stopping/ }));
  await started(1);
  await pool.close();
  await Promise.all([...failures, t.throwsAsync(run('echo'), { message: /stopping/ })]);
});
