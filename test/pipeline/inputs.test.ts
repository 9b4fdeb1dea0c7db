/** Input that is unusual, but no fault of the user's. */
import { chmodSync, mkdirSync, renameSync, writeFileSync } from 'node:fs';
import test from 'ava';
import { contentOf } from '../support/annotation.js';
import { Project, runIn, tei, twoFiles } from '../support/make.js';

test('make -k indexes and searches the rest, names what it left out, and fails', async (t) => {
  const project = new Project(
    twoFiles({ 'corpus/c.xml': tei('Noch eine Sprache.'), 'corpus/queries/q.wfq': 'Sprache' }),
  );
  await project.redone('index');
  project.write('corpus/c.xml', '<TEI><p>Sprache</TEI>');
  const leftOut = /the index leaves out 1 file that could not be tagged: corpus\/c\.xml/;
  for (const [goals, expected] of [
    [['query', 'Q=Sprache', 'ARGS=--count'], '1'],
    [['index'], ''],
    [['queries', 'RUNNER=env'], ''],
  ]) {
    const { exitCode, stdout, stderr } = await project.make('-k', ...goals);
    t.deepEqual([exitCode, stdout], [2, expected]);
    t.regex(stderr, leftOut);
  }
  t.is(project.read('build/corpus/results/q.tsv').trim().split('\n').length, 2);
  t.is((await project.make('-k', 'tagged')).exitCode, 2);
  t.like(await project.make('query', 'Q=Sprache'), { exitCode: 2, stdout: '' });
  project.write('corpus/c.xml', tei('Noch eine Sprache.'));
  t.is(await project.count('Sprache', '-k'), 2);
});

test('the context of a hit in a word list is cut, and the cut is marked', async (t) => {
  const words = Array.from({ length: 6000 }, (_, at) => (at % 600 === 300 ? 'Haus' : 'und'));
  const project = new Project({ 'corpus/list.xml': tei(words.join(' ')) });
  const { stdout } = await project.make('query', 'Q=Haus', 'FORMAT=jsonl');
  const hits = stdout.split('\n').map((line) => JSON.parse(line));
  t.is(hits.length, 10);
  t.true(hits.every(({ left, right }) => `${left} ${right}`.split(/ +/).length < 1010));
  t.regex(`${hits[5].left}|${hits[5].right}`, /^….*\|.*…$/);
});

test('odd names and long runs of markup or letters are searched', async (t) => {
  const project = new Project({
    'corpus/index/a.xml': tei('Ein Haus.'),
    'corpus/bell\x07 and\nline.xml': tei('Ein Haus.'),
    'corpus/struck.xml': tei(`Ein ${'<del>so</del> '.repeat(1100)}Haus.`),
    'corpus/chinese.xml': tei(`${'道可道，非常道。名可名非常名'.repeat(600)} Haus.`),
  });
  const latin1 = (name) => Buffer.concat([Buffer.from(project.path('corpus/')), Buffer.from(name, 'latin1')]);
  mkdirSync(latin1('Bände'));
  writeFileSync(latin1('Bände/Köln.xml'), tei('Ein Haus.'));
  const { stdout, stderr } = await project.make('query', 'Q=Haus', 'FORMAT=jsonl');
  t.not(stdout, '', stderr);
  const documents = stdout.split('\n').map((line) => JSON.parse(line).document);
  t.deepEqual(
    documents,
    ['Bände/Köln.xml', 'bell\x07 and\nline.xml', 'chinese.xml', 'index/a.xml', 'struck.xml'],
    stderr,
  );
  t.notThrows(() => contentOf(project.read('build/corpus/bell\x07 and\nline-tagged.xml')));
  t.regex(project.read('build/corpus/index_/a-tagged.xml'), /Haus/);
  t.deepEqual(await project.redone('index'), []);
});

test('with OUT=$(CORPUS), the index gives way to a source folder of its name', async (t) => {
  const project = new Project({ 'corpus/index/a.xml': tei('Ein Haus.') });
  t.is(await project.count('Haus', 'OUT=$(CORPUS)'), 1);
  t.true(['index.wf', 'index/a-tagged.xml'].every((name) => name in project.snapshot('corpus')));
  await project.make('clean', 'OUT=$(CORPUS)');
  t.deepEqual(Object.keys(project.snapshot('corpus')), ['index/a.xml']);
});

test('sources that give no text are named, in the build and by make info', async (t) => {
  const project = new Project(
    twoFiles({
      'corpus/empty.xml': '',
      'corpus/blank.xml': '\ufeff\n',
      'corpus/header.xml': tei(''),
      'corpus/whole.xml': tei('Hier: <xi:include xmlns:xi="http://www.w3.org/2001/XInclude" href="part.xml"/>'),
      'corpus/lone-tagged.xml': `<?wf-corpus tagged format="1"?>${tei('Ja.')}`,
    }),
  );
  const { exitCode, stderr } = await project.make('index');
  t.is(exitCode, 0);
  for (const said of [stderr, (await project.make('info')).stdout]) {
    t.regex(said, /^corpus\/blank\.xml: the file is empty.*\ncorpus\/empty\.xml: the file is empty/m);
    t.regex(said, /^corpus\/header\.xml: warning: it has no text/m);
    t.regex(said, /^corpus\/whole\.xml: warning: .*part\.xml/m);
    t.regex(said, /^Passed over 1 file that wf-corpus wrote: corpus\/lone-tagged\.xml/m);
  }
});

test('a read-only OUT is searched while it is current, and else named as the cause', async (t) => {
  const project = new Project(twoFiles());
  await project.redone('index');
  const elsewhere = project.copy();
  mkdirSync(elsewhere.path('locked'));
  await runIn(elsewhere.folder, 'chmod', ['-R', 'a+rX,a-w', 'build', 'locked']);
  t.teardown(() => runIn(elsewhere.folder, 'chmod', ['-R', 'u+w', '.']));
  chmodSync(elsewhere.folder, 0o755);
  // Permissions do not hold for root, unless it gives up that privilege.
  const asUser = process.getuid() === 0 ? ['setpriv', '--bounding-set=-dac_override'] : ['env'];
  const make = (...operands) =>
    runIn(elsewhere.folder, asUser[0], [
      ...asUser.slice(1),
      'make',
      '-f',
      project.makefile,
      'TAGGER=builtin',
      ...operands,
    ]);
  t.like(await make('query', 'Q=Sprache', 'ARGS=--count'), { stdout: '1', stderr: '' });
  t.regex((await make('index', 'OUT=locked/out')).stderr, /locked\/out: cannot write to OUT: permission denied/);
  elsewhere.write('corpus/a.xml', tei('Anders.'));
  t.regex((await make('index')).stderr, /build\/corpus: cannot write to OUT: permission denied/);
});

test('a damaged record of the ingredients does not change the model that a file names', async (t) => {
  const project = new Project(twoFiles());
  await project.redone('tagged');
  const before = project.snapshot();
  project.edit('build/corpus/.wf-corpus/ingredients.json', /"digest":"\w{4}/g, '"digest":"0000');
  t.deepEqual(await project.redone('tagged'), []);
  t.deepEqual(project.snapshot(), before);
});

test('results follow a moved project, and make info judges them as make queries does', async (t) => {
  const project = new Project(twoFiles({ 'corpus/queries/q.wfq': 'Sprache' }));
  const [before, after] = ['here', 'there'].map((name) => `OUT=${project.path(name)}`);
  const isCurrent = async () => /q\.tsv: current/.test((await project.make('info', after)).stdout);
  await project.redone('queries', before);
  renameSync(project.path('here'), project.path('there'));
  t.false(await isCurrent());
  t.deepEqual(await project.redone('queries', after), ['ran corpus/queries/q.wfq']);
  t.true(project.read('there/results/q.tsv').includes(project.path('there/a-tagged.xml')));
  t.true(await isCurrent());
  project.edit('there/results/q.tsv', 'Sprache', 'Rede');
  t.false(await isCurrent());
});

test("a dictionary's skipped lines are reported once, and by make info", async (t) => {
  const project = new Project(twoFiles({ 'my.dic': 'Quarx,Quarz.N\nno entry\n' }));
  const reports = async (...goal) => {
    const { stdout, stderr } = await project.make(...goal, 'DICT=my.dic');
    return (stdout + stderr).split('my.dic:2: line skipped').length - 1;
  };
  t.deepEqual([await reports('query', 'Q=Quarz'), await reports('query', 'Q=Quarz'), await reports('info')], [1, 0, 1]);
});

test('a build names the fields that it found, and SYNTAX chooses how Q is read', async (t) => {
  const header = '<fileDesc><titleStmt><title>Brief</title><author>Anna</author></titleStmt></fileDesc>';
  const project = new Project(twoFiles({ 'corpus/c.xml': tei('Ein Haus.').replace('<fileDesc/>', header) }));
  t.regex((await project.make('index')).stderr, /^Fields: author in 1 document, title in 1 document/m);
  t.is(await project.count('[pos="ADJA"] [lemma="Sprache"]', 'SYNTAX=cql'), 1);
  t.regex((await project.make('freq', 'Q=[pos="ADJA"]', 'SYNTAX=cql')).stdout, /\balte?\b/);
});
