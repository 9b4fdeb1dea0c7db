/** Bytes that the pipeline did not write are never lost, and a file of another version is never taken for an edit. */
import { appendFileSync, readdirSync, renameSync, rmSync } from 'node:fs';
import test from 'ava';
import { packagePath } from '../../src/base/files/package-root.js';
import { Project, runIn, tei, twoFiles } from '../support/make.js';

const TAGGED = 'build/corpus/a-tagged.xml';
const STATE = 'build/corpus/.wf-corpus';
const copiesNamedIn = (stderr) => stderr.match(/(?<=That version is now ).*/g) ?? [];

const built = new Project(twoFiles({ 'corpus/queries/q.wfq': 'Sprache', 'my.dic': 'Sprache,Rede.N' }));
test.before(() => built.redone('queries'));

function editedProject() {
  const project = built.copy();
  project.edit(TAGGED, 'lemma="alt"', 'lemma="uralt"');
  return project;
}

for (const [name, change] of [
  ['source', (project) => project.write('corpus/a.xml', tei('Die neue Rede klingt.'))],
  ['dictionary', () => ['DICT=my.dic']],
]) {
  test(`a tagged file from a run with another ${name} is no hand edit, whatever the receipt says`, async (t) => {
    const project = built.copy();
    const old = project.read(TAGGED);
    const settings = change(project) ?? [];
    await project.redone('index', ...settings);
    const current = project.snapshot();
    project.write(TAGGED, old);
    const { stderr } = await project.make('index', ...settings);
    t.regex(stderr, /^tagged corpus\/a\.xml$/m);
    t.deepEqual([project.snapshot(), copiesNamedIn(stderr)], [current, []]);
  });
}

test('an index does not pass for current if another run replaced a segment while it was planned', async (t) => {
  const project = built.copy();
  const contents = project.read(`${STATE}/contents.json`);
  project.write('corpus/a.xml', tei('Anders.'));
  await project.redone('tagged');
  project.write(`${STATE}/contents.json`, contents);
  rmSync(project.path('build/corpus/index'));
  await project.redone('-o', 'tagged', 'index');
  project.write('corpus/a.xml', built.read('corpus/a.xml'));
  t.is(await project.count('Sprache'), 1);
});

const damageAll = (project, folder) => {
  for (const name of readdirSync(project.path(folder))) project.write(`${folder}/${name}`, '{"stem":');
};

for (const [event, happen, goal = 'index'] of [
  ['its source is renamed', (project) => renameSync(project.path('corpus/a.xml'), project.path('corpus/z.xml'))],
  ['its source is absent', (project) => rmSync(project.path('corpus/a.xml'))],
  ['its source is emptied', (project) => project.write('corpus/a.xml', '')],
  ['make clean runs', () => {}, 'clean'],
  ['make clean runs without receipts', (project) => rmSync(project.path(STATE), { recursive: true }), 'clean'],
  [
    'the receipts are damaged and its source changes',
    (project) => {
      damageAll(project, `${STATE}/receipts`);
      project.write('corpus/a.xml', tei('Anders.'));
    },
  ],
]) {
  test(`an edited tagged file is kept when ${event}`, async (t) => {
    const project = editedProject();
    const edited = project.read(TAGGED);
    happen(project);
    const copies = copiesNamedIn((await project.make(goal)).stderr).filter((copy) => copy.endsWith('.xml'));
    t.regex((await project.make('clean')).stderr, /Kept build\/corpus\/\.wf-corpus\/changed/);
    t.deepEqual(
      copies.map((copy) => project.read(copy)),
      [edited],
    );
    t.deepEqual(project.snapshot('build'), {});
  });
}

test('an edit stands when all bookkeeping is lost, also if the editor saved it with a mark and CRLF', async (t) => {
  const project = editedProject();
  project.write(TAGGED, `\ufeff${project.read(TAGGED).replaceAll('\n', '\r\n')}`);
  rmSync(project.path(STATE), { recursive: true });
  t.is(await project.count('uralt'), 1);
  t.deepEqual(await project.redone('index'), []);
});

test("a user's own file in the place of any output is kept after a first build too", async (t) => {
  const project = built.copy();
  for (const name of ['a-norm.xml', 'corpus.dic', 'index']) project.write(`build/corpus/${name}`, `my ${name}`);
  appendFileSync(project.path('build/corpus/results/q.tsv'), 'my remark');
  const copies = copiesNamedIn((await project.make('queries')).stderr);
  t.deepEqual(copies.map((copy) => project.read(copy).match(/my .*/)[0]).sort(), [
    'my a-norm.xml',
    'my corpus.dic',
    'my index',
    'my remark',
  ]);
  t.deepEqual(project.snapshot(), built.snapshot());

  appendFileSync(project.path('build/corpus/results/q.tsv'), 'my second remark');
  rmSync(project.path('corpus/queries/q.wfq'));
  t.regex(project.read(copiesNamedIn((await project.make('queries')).stderr)[0]), /my second remark/);
});

test('an OUT of the first release is upgraded, and its hand edits are kept and listed', async (t) => {
  const project = new Project();
  // Built by 0.1.0. It kept a copy of b; a and a result were edited, and the source of c is gone since.
  await runIn(project.folder, 'tar', ['-xzf', packagePath('test/pipeline/first-release.tar.gz')]);
  const edited = ['a-tagged.xml', 'results/q.tsv'].map((name) => project.read(`old/${name}`));
  const copies = copiesNamedIn((await project.make('queries', 'OUT=old')).stderr);
  t.deepEqual(
    copies.map((copy) => project.read(copy)),
    edited,
  );
  const { stdout, stderr } = await project.make('corrections', 'OUT=old');
  t.regex(stdout, /^a\.xml\tDie\talte\tSprache klingt\.\t\turalt\t.*check/m);
  t.regex(stdout, /^b\.xml\tDer\tQuarx\tschläft\.\t\tQuarz\t/m);
  t.regex(stderr, /a-tagged\.xml was tagged by another version/);
  const upgraded = project.snapshot('old');
  rmSync(project.path('old'), { recursive: true });
  await project.redone('queries', 'OUT=old');
  t.deepEqual(upgraded, project.snapshot('old'));
});
