import { chmodSync, cpSync, existsSync, symlinkSync } from 'node:fs';
import test from 'ava';
import { packagePath } from '../../src/base/files/package-root.js';
import { parseMakeFlags } from '../../src/pipeline/make/make-flags.js';
import { Progress } from '../../src/pipeline/make/progress.js';
import { Project, runIn, tei, twoFiles } from '../support/make.js';

test('the sample gives a concordance, and its saved queries run', async (t) => {
  const project = new Project();
  cpSync(packagePath('corpus'), project.path('corpus'), { recursive: true });
  const { stdout, stderr } = await project.make('-j2', 'query', 'Q=[ADJA] Sprache');
  const lines = stdout.split('\n');
  t.regex(stdout, /^Ms-901,1\[1\]_1 .*Wer eine \[fremde Sprache\] lernt/m);
  t.is(new Set(lines.map((line) => line.search(/\S+ Sprache/))).size, 1);
  t.regex(
    stderr,
    /^Tagged 3 files with the built-in tagger .*: [\d,]+ tokens in \d+ sentences, \d+ unknown words?\.$/m,
  );
  t.notRegex((await project.make('queries')).stderr, / 0 hits|failed/);
  t.true((await project.count('<ADJ+COL> <N>', 'DICT=corpus/woerter.dic')) > 5);
});

test('Q reaches the query parser as typed', async (t) => {
  const text = 'Ende. <s><w pos="XY">$(shell touch a) `touch b` $HOME</w> <w pos="XY">\'x\' # %</w></s>';
  const project = new Project({ 'corpus/a.xml': tei(text) });
  t.is(await project.count('[$.]'), 1);
  t.is(await project.count(String.raw`/^\$\(shell touch a\) ${'`touch b`'} \$HOME$/ /^'x' # %$/`), 1);
  t.is(await project.count(`"Ende" '.'`), 1);
  project.write('corpus/a.xml', tei('Anders.'));
  const { stderr } = await project.make('-j2', 'query', 'Q=$(shell touch c) `touch d` $(error e) [');
  t.true(stderr.includes('$(shell touch c) `touch d` $(error e) ['));
  t.deepEqual(
    ['a', 'b', 'c', 'd'].filter((name) => existsSync(project.path(name))),
    [],
  );
});

test('names with spaces, umlauts and signs work for files and folders', async (t) => {
  const names = ['a b', 'Köln, 1', '#2', '50%', '$HOME $(x)', 'it\'s "so"', '-n', '[1]*', 'a:b;c=d'];
  const corpus = 'Tëxte #1, 5% $x (a)';
  const project = new Project(Object.fromEntries(names.map((name) => [`${corpus}/${name}.xml`, tei('Ein Haus.')])));
  const settings = [`CORPUS=${corpus}`, 'OUT=$(CORPUS)/aus $y'];
  t.is(await project.count('Haus', '-j2', ...settings), names.length);
  t.true(names.every((name) => existsSync(project.path(corpus, 'aus $y', `${name}-tagged.xml`))));
  t.deepEqual(await project.redone('index', ...settings), []);
});

test('the pattern rules make one file, beside its source or in OUT, with the bytes of a batch', async (t) => {
  const project = new Project(twoFiles({ 'some/a.xml': twoFiles()['corpus/a.xml'], 'some/ü, #5% $x.xml': tei('Ja.') }));
  t.deepEqual(await project.redone('some/a-tagged.xml'), ['normalized some/a.xml', 'tagged some/a.xml']);
  t.is((await project.make('some/a-tagged.xml')).stderr, 'some/a-tagged.xml is up to date.');
  t.is((await project.redone('some/ü, #5% $x-tagged.xml')).length, 2);
  t.deepEqual(await project.redone('build/corpus/sub/b-tagged.xml'), [
    'normalized corpus/sub/b.xml',
    'tagged corpus/sub/b.xml',
  ]);
  t.deepEqual(await project.redone('tagged'), ['tagged corpus/a.xml']);
  for (const name of ['a-norm.xml', 'a-tagged.xml'])
    t.is(project.read(`some/${name}`), project.read(`build/corpus/${name}`));
  t.regex((await project.make('none-tagged.xml')).stderr, /none-(norm|tagged)\.xml: it has no source/);
  await project.make('clean');
  t.deepEqual(Object.keys(project.snapshot('some')), ['a.xml', 'ü, #5% $x.xml']);
});

test('a malformed file is named, the others are tagged, and the run fails until it is mended', async (t) => {
  const project = new Project(twoFiles({ 'corpus/bad.xml': '<TEI>\n<p>Text</TEI>' }));
  symlinkSync('nowhere', project.path('corpus/link.xml'));
  for (const expected of [/^tagged corpus\/sub\/b\.xml$/m, /^corpus\/link\.xml: no such file/m]) {
    const { exitCode, stdout, stderr } = await project.make('query', 'Q=Sprache');
    t.deepEqual([exitCode, stdout], [2, '']);
    t.regex(stderr, expected);
    t.regex(stderr, /^corpus\/bad\.xml:2:13: malformed XML.*2 files could not be tagged/ms);
    t.notRegex(stderr, /^\s+at /m);
  }
  t.deepEqual(Object.keys(project.snapshot('build/corpus')), [
    'a-norm.xml',
    'a-tagged.xml',
    'sub/b-norm.xml',
    'sub/b-tagged.xml',
  ]);
  project.write('corpus/bad.xml', tei('Gut.'));
  project.write('corpus/nowhere', tei('Da.'));
  t.deepEqual(await project.redone('tagged'), ['tagged corpus/bad.xml', 'tagged corpus/link.xml']);
});

for (const [operands, message] of [
  [['query'], /Give a query, as in: make query Q=/],
  [['tagged', 'CORPUS=nowhere'], /nowhere: no such folder\. Set CORPUS/],
  [['tagged', 'CORPUS=empty'], /empty: no source here matches \*\*\/\*\.xml/],
  [['tagged', 'TAGGER=treetagger'], /Set TREETAGGER_HOME/],
  [['tagged', 'TAGGER=best'], /choose treetagger, builtin or auto/],
  [['tagged', 'DICT=none.dic'], /none\.dic: no such file; DICT/],
  [['tagged', 'PROFILE=empty/notes'], /empty\/notes:1:\d+: not valid JSON|empty\/notes: not valid JSON/],
  [['tagged', 'GLOB=a.*'], /a\.xml: its outputs would have the same names as those of corpus\/a\.txt/],
]) {
  test(`make ${operands.join(' ')} says what to do`, async (t) => {
    const { exitCode, stderr } = await new Project(twoFiles({ 'empty/notes': '{', 'corpus/a.txt': 'Text' })).make(
      ...operands,
    );
    t.is(exitCode, 2);
    t.regex(stderr, message);
  });
}

test('links are followed, but not in circles, and GLOB can choose plain text', async (t) => {
  const project = new Project({
    'corpus/a.txt': 'Ein Haus.',
    'far/b.txt': 'Das Haus.',
    'corpus/c.xml': tei('Kein Haus.'),
  });
  symlinkSync('../far', project.path('corpus/near'));
  symlinkSync('.', project.path('corpus/loop'));
  t.is(await project.count('Haus', 'GLOB=**/*.txt'), 2);
});

test('with OUT=$(CORPUS) outputs are no sources, and make clean leaves all else', async (t) => {
  const project = new Project(
    twoFiles({
      'corpus/old-tagged.xml': tei('Fremd.'),
      'corpus/results/mine.tsv': 'x',
      'corpus/queries/q.wfq': 'Sprache',
    }),
  );
  const before = project.snapshot();
  t.is((await project.redone('queries', 'OUT=$(CORPUS)')).length, 5);
  t.true(existsSync(project.path('corpus/sub/b-tagged.xml')));
  t.deepEqual(await project.redone('queries', 'OUT=corpus'), []);
  t.is((await project.redone('tagged')).length, 3);
  for (const out of ['corpus', '.', 'corpus/sub', 'build/corpus']) await project.make('clean', `OUT=${out}`);
  t.deepEqual(project.snapshot(), before);
  t.false(existsSync(project.path('corpus/.wf-corpus')));
});

test('a file that the pipeline did not write is never overwritten', async (t) => {
  for (const name of ['a-tagged.xml', 'index', 'unknown.dic']) {
    const project = new Project(twoFiles({ [`out/${name}`]: 'my work' }));
    t.regex((await project.make('index', 'OUT=out')).stderr, /did not write this file and will not overwrite it/);
    await project.make('clean', 'OUT=out');
    t.deepEqual(Object.keys(project.snapshot('out')), [name]);
    t.is(project.read(`out/${name}`), 'my work');
  }
});

test('RUNNER starts each batch, and a job that it loses fails the run', async (t) => {
  const long = tei('Ein Satz steht hier. '.repeat(8000));
  const project = new Project({
    'corpus/a.xml': long,
    'corpus/b.xml': long,
    run: '#!/bin/sh\necho job >>jobs\nexec "$@"\n',
  });
  chmodSync(project.path('run'), 0o755);
  t.regex((await project.make('tagged', 'RUNNER=true')).stderr, /2 files could not be tagged/);
  t.is((await project.redone('-j2', 'tagged', 'RUNNER=./run')).length, 2);
  t.is(project.read('jobs'), 'job\njob\n');
});

test('make help lists the targets, and SILENT= echoes commands', async (t) => {
  const project = new Project(twoFiles());
  const { stdout } = await project.make('help');
  for (const target of 'tagged index query queries freq export serve info touch clean test bench install'.split(' ')) {
    t.regex(stdout, new RegExp(`^make ${target} +[A-Z]`, 'm'));
  }
  t.regex((await project.make('clean', 'SILENT=')).stdout, /start\.cjs" clean/);
});

test("Make's options are read as 3.81 and 4 pass them on", (t) => {
  t.deepEqual(parseMakeFlags('n -j3 --jobserver-auth=3,4 -- Q=-B'), { isDry: true, isForced: false, jobs: 3 });
  t.like(parseMakeFlags(' --no-print-directory -Bn'), { isDry: true, isForced: true, jobs: 1 });
  t.like(parseMakeFlags(' -Otarget -Iinc -- Q=n'), { isDry: false });
  t.like(parseMakeFlags('Q=n'), { isDry: false });
});

test('on a terminal the jobs draw one bar between them', (t) => {
  const tasks = [{ size: 300 }, { size: 100 }];
  const written = [];
  const job = () => new Progress({ isTTY: true, columns: 60, write: (text) => written.push(text) }, tasks, shared);
  const shared = new Project().path('done');
  job().done(tasks[0], 'tagged a');
  job();
  t.regex(written.at(-1), /Tagging █+░+ 75% {2}1\/2 files$/);
  t.false(written.join('').includes('\n'));
});

test('make site writes the site into OUT, and make clean removes it', async (t) => {
  const project = new Project(twoFiles());
  await project.redone('site');
  t.regex(project.read('build/corpus/site/index.html'), /<html/i);
  await project.make('clean');
  t.deepEqual(project.snapshot('build'), {});
});

test("a checkout has its tools where WiTTFind's manual calls them", async (t) => {
  await new Project().make('tools');
  for (const tool of ['./wf', './wf_client', './wf_display', './wf_server']) {
    t.regex((await runIn(packagePath(), tool, ['--version'])).stdout, /^\d+\.\d+/);
  }
});

test('make check reports on the sources and writes nothing', async (t) => {
  const project = new Project(twoFiles({ 'corpus/c.xml': tei('Ein <quarx>Haus</quarx>.'), 'corpus/empty.xml': '' }));
  const { exitCode, stdout } = await project.make('check');
  t.regex(stdout, /quarx/);
  t.deepEqual([exitCode, existsSync(project.path('build'))], [0, false]);
});
