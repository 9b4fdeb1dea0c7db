import { cpSync, existsSync, renameSync, rmSync, statSync, symlinkSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { packagePath } from '../../src/base/files/package-root.js';
import { folderWith } from '../support/folders.js';
import { Project, tei, twoFiles } from '../support/make.js';

const BOTH = ['tagged corpus/a.xml', 'tagged corpus/sub/b.xml'];
const PRE_TAGGED = tei('<s><w pos="NN" lemma="Haus">Haus</w></s>');

test('a changed, added, renamed or deleted source redoes that file and the index', async (t) => {
  const project = new Project(twoFiles());
  t.deepEqual(await project.redone('index'), ['Indexed', ...BOTH]);
  const again = await project.make('tagged');
  t.is(again.stdout + again.stderr, 'Nothing to tag: 2 files in corpus, all up to date.');

  project.write('corpus/a.xml', tei('Die neue Sprache klingt.'));
  t.deepEqual(await project.redone('index'), ['Indexed', 'tagged corpus/a.xml']);
  t.is(await project.count('neu Sprache'), 1);

  project.write('corpus/c.XML', tei('Noch eine Sprache.'));
  t.deepEqual(await project.redone('index'), ['Indexed', 'tagged corpus/c.XML']);

  renameSync(project.path('corpus/c.XML'), project.path('corpus/d.xml'));
  t.deepEqual(await project.redone('index'), ['Indexed', 'Removed build/corpus/c-tagged.xml', 'tagged corpus/d.xml']);

  rmSync(project.path('corpus/sub'), { recursive: true });
  t.deepEqual(await project.redone('index'), ['Indexed', 'Removed build/corpus/sub/b-tagged.xml']);
  t.false(existsSync(project.path('build/corpus/sub')));
  t.deepEqual([await project.count('Quarx'), await project.count('Sprache')], [0, 2]);
});

test('content decides, whatever the file times say', async (t) => {
  const project = new Project(twoFiles());
  await project.redone('index');
  const before = statSync(project.path('build/corpus/a-tagged.xml')).mtimeMs;
  utimesSync(project.path('corpus/a.xml'), new Date(), new Date(Date.now() + 60_000));
  t.deepEqual(await project.redone('index'), []);
  t.is(statSync(project.path('build/corpus/a-tagged.xml')).mtimeMs, before);

  project.write('corpus/a.xml', tei('Die Alte Sprache klingt.'));
  utimesSync(project.path('corpus/a.xml'), 1000, 1000);
  t.deepEqual(await project.redone('tagged'), ['tagged corpus/a.xml']);
  t.deepEqual(await project.redone('tagged', '-B', '-o', packagePath('build/lib/digest')), BOTH);
});

test('a changed dictionary or profile redoes what depends on it', async (t) => {
  const files = { 'corpus/c.xml': PRE_TAGGED, 'my words.dic': 'Quarx,Quarz.N\n', 'p.json': '{}' };
  const project = new Project(twoFiles(files));
  await project.redone('index');
  const norm = statSync(project.path('build/corpus/a-norm.xml')).mtimeMs;
  t.deepEqual(await project.redone('tagged', 'DICT=my words.dic'), BOTH);
  t.regex(project.read('build/corpus/sub/b-tagged.xml'), /lemma="Quarz" pos="NN"/);
  t.deepEqual(await project.redone('tagged', 'DICT=my words.dic'), []);
  project.write('my words.dic', 'Quarx,Quark.N\n');
  t.deepEqual(await project.redone('tagged', 'DICT=my words.dic'), BOTH);
  t.regex(project.read('build/corpus/sub/b-tagged.xml'), /lemma="Quark"/);
  t.is(statSync(project.path('build/corpus/a-norm.xml')).mtimeMs, norm);

  t.is((await project.redone('tagged', 'PROFILE=p.json')).length, 3);
  t.deepEqual(await project.redone('tagged', 'PROFILE=p.json'), []);
  project.write('p.json', '{"roles": {"skip": ["p"]}}');
  t.is(await project.count('Sprache', 'PROFILE=p.json'), 0);
});

test('a changed tagger, model or tool version redoes what depends on it', async (t) => {
  const home = folderWith();
  for (const name of ['Makefile', 'package.json', 'model', 'build/lib']) {
    cpSync(packagePath(name), join(home, name), { recursive: true });
  }
  symlinkSync(packagePath('node_modules'), join(home, 'node_modules'));
  const project = new Project(twoFiles({ 'corpus/c.xml': PRE_TAGGED, 'tt/lib/german.par': 'NN\0$.\0' }), home);
  await project.redone('index');

  writeFileSync(join(home, 'model', 'more.bin'), 'weights');
  t.deepEqual(await project.redone('tagged'), ['indexed build/corpus/c-tagged.xml', ...BOTH]);
  writeFileSync(join(home, 'build/lib/digest'), 'another release');
  t.deepEqual(await project.redone('index'), ['Indexed', ...BOTH, 'tagged corpus/c.xml'].sort());

  cpSync(packagePath('test/language/tag/treetagger/double.cjs'), project.path('tt/bin/tree-tagger'));
  const withTreeTagger = ['tagged', 'TAGGER=auto', 'TREETAGGER_HOME=tt'];
  t.deepEqual(await project.redone(...withTreeTagger), BOTH);
  t.regex(project.read('build/corpus/a-tagged.xml'), /<application [^>]*subtype="TreeTagger" n="german.par /);
  t.deepEqual(await project.redone(...withTreeTagger), []);
  project.write('tt/lib/german.par', 'NN\0$.\0NE\0');
  t.deepEqual(await project.redone(...withTreeTagger), BOTH);
});

test('a missing output is made again, and a correction in a tagged file is kept and indexed', async (t) => {
  const project = new Project(twoFiles());
  await project.redone('index');
  const built = project.snapshot();
  for (const name of ['a-norm.xml', 'sub/b-tagged.xml', 'corpus.dic']) rmSync(project.path('build/corpus', name));
  t.deepEqual(await project.redone('index'), ['Indexed', 'normalized corpus/a.xml', 'tagged corpus/sub/b.xml']);
  t.deepEqual(project.snapshot(), built);

  project.write(
    'build/corpus/a-tagged.xml',
    project.read('build/corpus/a-tagged.xml').replace('lemma="alt"', 'lemma="uralt"'),
  );
  t.deepEqual(await project.redone('index'), ['Indexed', 'indexed build/corpus/a-tagged.xml']);
  t.is(await project.count('uralt'), 1);

  project.write('corpus/a.xml', tei('Anders.'));
  project.write('corpus/sub/b.xml', tei('Auch.'));
  const copies = (await project.make('tagged')).stderr.match(/(?<=That version is now ).*/g);
  t.is(copies.length, 1);
  t.regex(project.read(copies[0]), /lemma="uralt"/);
});

test('a saved query runs again only when it, its subgraph or the index changed', async (t) => {
  const graph = (data) =>
    JSON.stringify({
      Nodes: { 0: { type: 'START' }, 1: { type: 'FINAL' }, 2: { type: 'MATCH', data } },
      Links: [
        { from: 0, to: 2 },
        { from: 2, to: 1 },
      ],
    });
  const [one, two] = ['ran corpus/queries/one.wfq', 'ran corpus/queries/two.wfq'];
  const project = new Project(
    twoFiles({
      'corpus/queries/one.wfq': 'Sprache',
      'corpus/queries/two.wfq': 'g.json()',
      'corpus/queries/g.json': graph('alt'),
    }),
  );
  t.deepEqual(await project.redone('queries'), ['Indexed', one, two, ...BOTH]);
  t.regex(project.read('build/corpus/results/one.tsv'), /^a_1\tDie alte\tSprache\tklingt\.\t/m);
  t.deepEqual(await project.redone('queries'), []);
  project.write('corpus/queries/one.wfq', 'klingen');
  t.deepEqual(await project.redone('queries'), [one]);
  project.write('corpus/queries/g.json', graph('Quarx'));
  t.deepEqual(await project.redone('queries'), [two]);
  project.write('corpus/a.xml', tei('Es klingt.'));
  t.deepEqual(await project.redone('queries'), ['Indexed', one, two, 'tagged corpus/a.xml']);
  rmSync(project.path('corpus/queries/one.wfq'));
  t.deepEqual(await project.redone('queries'), ['Removed build/corpus/results/one.tsv']);

  project.write('corpus/queries/bad.wfq', '# fine\n[NN');
  project.write('corpus/queries/one.wfq', 'klingen');
  const { exitCode, stderr } = await project.make('queries');
  t.not(exitCode, 0);
  t.regex(stderr, /bad\.wfq:2: .*ran corpus\/queries\/one\.wfq/s);
  t.false(existsSync(project.path('build/corpus/results/bad.tsv')));
});

test('make -n and make info tell what is stale and change nothing; make touch makes it current', async (t) => {
  const project = new Project(twoFiles());
  t.regex((await project.make('-n', 'index')).stderr, /Would redo corpus\/a\.xml: new/);
  t.false(existsSync(project.path('build')));
  await project.redone('index');
  project.write('corpus/a.xml', tei('Anders.'));
  const before = project.snapshot();
  const dry = await project.make('-n', '-j2', 'query', 'Q=a');
  t.is(dry.stderr, 'Would redo corpus/a.xml: the source changed.');
  t.regex(dry.stdout, /start\.cjs" batch batch-/);
  const { stdout } = await project.make('info');
  t.regex(
    stdout,
    /corpus\/a\.xml -> build\/corpus\/a-tagged\.xml: stale \(the source changed\)\n.*b-tagged\.xml: current/,
  );
  await project.make('touch');
  t.deepEqual(await project.redone('index'), []);
  t.deepEqual(project.snapshot(), before);
  t.regex((await project.make('info')).stdout, /^Index: build\/corpus\/index: current, 9 tokens/m);
});
