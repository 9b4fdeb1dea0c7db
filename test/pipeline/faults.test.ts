import { readdirSync, readFileSync, rmSync, statSync, truncateSync, utimesSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import test from 'ava';
import { openCorpus } from '../../src/api/library.js';
import { Project, runIn, tei } from '../support/make.js';

const edition = (word) =>
  Object.fromEntries(
    [1, 2, 3, 4].map((n) => [`corpus/${n}.xml`, tei(`Der ${word} Satz ${n} steht hier. `.repeat(n * 1200))]),
  );
let cleanBuild: Promise<unknown>;

async function assertMended(t, project) {
  cleanBuild ??= (async () => {
    const clean = new Project(edition('neue'));
    await clean.redone('index');
    return clean.snapshot();
  })();
  await project.redone('index');
  t.deepEqual(project.snapshot(), await cleanBuild);
}

/** Built from an older state of the sources, which were then all changed. */
async function staleProject() {
  const project = new Project(edition('alte'));
  await project.redone('index');
  for (const [name, content] of Object.entries(edition('neue'))) project.write(name, content);
  return project;
}

test.serial('after kill -9 at any moment the next run gives the bytes of a clean build', async (t) => {
  const project = await staleProject();
  const drafts = project.path('build/corpus/.wf-corpus/drafts');
  const signals = [];
  // Each run is killed once a further file is being written, so the kills walk through the whole pipeline.
  for (let round = 0; round < 8; round++) {
    const before = new Set(readdirSync(drafts));
    const seen = new Set();
    const make = runIn(project.folder, 'make', ['-f', project.makefile, '-j2', 'index', 'TAGGER=builtin'], {
      detached: true,
    });
    while (make.exitCode === null && seen.size <= round) {
      for (const name of readdirSync(drafts)) if (!before.has(name)) seen.add(name);
      await setTimeout(1);
    }
    if (make.exitCode === null) process.kill(-make.pid, 'SIGKILL');
    signals.push((await make).signal);
    const corpus = await openCorpus(project.path('build/corpus/index'));
    t.deepEqual(['"alte"', '"neue"'].map((query) => corpus.search(query).count()).sort(), [0, 12_000]);
    corpus.close();
  }
  t.true(signals.includes('SIGKILL'));
  await assertMended(t, project);
});

test.serial('a disk that fills up is named, and nothing partial stays', async (t) => {
  const project = await staleProject();
  const limited = 'ulimit -f 1000; exec make -f "$0" index TAGGER=builtin';
  const { exitCode, stderr } = await runIn(project.folder, 'sh', ['-c', limited, project.makefile]);
  t.is(exitCode, 2);
  t.regex(stderr, /4-tagged\.xml: the file is larger than the system allows/);
  t.regex(project.read('build/corpus/4-tagged.xml'), /alte.*<\/TEI>\n$/);
  t.deepEqual(readdirSync(project.path('build/corpus/.wf-corpus/drafts')), []);
  await assertMended(t, project);
});

test.serial('an index that finds no room is named, and the old one stays', async (t) => {
  const project = await staleProject();
  await project.redone('tagged');
  const limited = 'ulimit -f 500; exec make -f "$0" index TAGGER=builtin';
  const { stderr } = await runIn(project.folder, 'sh', ['-c', limited, project.makefile]);
  t.regex(stderr, /corpus\/index: the file is larger than the system allows/);
  t.deepEqual(readdirSync(project.path('build/corpus/.wf-corpus/drafts')), []);
  const corpus = await openCorpus(project.path('build/corpus/index'));
  t.is(corpus.search('"alte"').count(), 12_000);
  await assertMended(t, project);
});

test.serial('two runs at once both succeed, and an open index stays the old one', async (t) => {
  const project = await staleProject();
  const corpus = await openCorpus(project.path('build/corpus/index'));
  t.deepEqual(await Promise.all([project.count('"neue"', '-j2'), project.count('"neue"')]), [12_000, 12_000]);
  t.is(corpus.search('"alte"').count(), 12_000);
  await assertMended(t, project);
});

test.serial('damage to the index or the bookkeeping is mended from the tagged files', async (t) => {
  const project = new Project(edition('neue'));
  await project.redone('index');
  const flip = (name) => {
    const bytes = readFileSync(project.path(name));
    const { atime, mtime } = statSync(project.path(name));
    bytes[bytes.length >> 1] ^= 1;
    project.write(name, bytes);
    utimesSync(project.path(name), atime, mtime);
  };
  const segments = 'build/corpus/.wf-corpus/segments';
  for (const damage of [
    () => truncateSync(project.path('build/corpus/index'), 5000),
    () => project.write('build/corpus/index', ''),
    () => flip('build/corpus/index'),
    () => flip(`${segments}/${readdirSync(project.path(segments))[0]}`),
    () => rmSync(project.path(segments), { recursive: true }),
  ]) {
    damage();
    const redone = await project.redone('index');
    t.true(redone.length > 0 && !redone.some((line) => line.startsWith('tagged')), String(damage));
    await assertMended(t, project);
  }
  truncateSync(project.path('build/corpus/2-tagged.xml'), 5000);
  await assertMended(t, project);
  rmSync(project.path('build/corpus/.wf-corpus'), { recursive: true });
  await assertMended(t, project);
});
