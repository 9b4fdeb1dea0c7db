import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import test from 'ava';
import { packagePath } from '../../src/base/files/package-root.js';
import { runIn, tei } from '../support/make.js';

const shared = process.env.SLURM_FOLDER;
const slurmTest = shared ? test.serial : test.skip;
const text = (n) => tei(`Satz ${n} steht in der alten Sprache. `.repeat(8000));

function editionOnCluster(t) {
  const folder = mkdtempSync(join(shared, 'wf-slurm-'));
  t.teardown(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, 'corpus'));
  const write = (n, content) => writeFileSync(join(folder, 'corpus', `${n}.xml`), content);
  for (const n of [1, 2, 3, 4]) write(n, text(n));
  const run = (program, ...operands) => runIn(folder, program, operands);
  const make = (...operands) => run('make', '-f', packagePath('Makefile'), '-j64', 'TAGGER=builtin', ...operands);
  return { write, run, make };
}

slurmTest('Slurm tags the batches, and a failing job fails the run (needs SLURM_FOLDER)', async (t) => {
  const { write, run, make } = editionOnCluster(t);
  write(3, `${text(3)}<broken>`);
  const failed = await make('tagged', 'RUNNER=srun');
  t.is(failed.exitCode, 2);
  t.regex(failed.stderr, /corpus\/3\.xml:1:\d+: malformed XML.*srun: error: .*Tagged 3 of 4 files/s);
  write(3, text(3));
  t.deepEqual((await make('index', 'RUNNER=srun')).stderr.match(/^tagged .*/gm), ['tagged corpus/3.xml']);
  await make('index', 'OUT=local');
  t.is((await run('diff', '-r', '-x', '.wf-corpus', 'local', 'build/corpus')).exitCode, 0);
});

slurmTest('jobs that Slurm cancels leave their files stale (needs SLURM_FOLDER)', async (t) => {
  const { run, make } = editionOnCluster(t);
  const name = `wf-test-${process.pid}`;
  const making = make('tagged', `RUNNER=srun --begin=now+600 --job-name=${name}`);
  let jobs = [];
  while (jobs.length < 4 && making.exitCode === null) {
    await setTimeout(200);
    jobs = (await run('squeue', '-h', '-o', '%i', '-n', name)).stdout.split('\n').filter(Boolean);
  }
  await run('scancel', ...jobs);
  t.regex((await making).stderr, /4 files could not be tagged/);
  t.is((await make('tagged', 'RUNNER=srun')).stderr.match(/^tagged /gm).length, 4);
});
