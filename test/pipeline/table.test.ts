import { chmodSync, cpSync, renameSync, rmSync } from 'node:fs';
import test from 'ava';
import { packagePath } from '../../src/base/files/package-root.js';
import { Project, tei } from '../support/make.js';

const TABLE = 'corpus/corrections.tsv';
const table = (...lines) => ['document\tbefore\tform\tafter\ttag\tlemma', ...lines, ''].join('\n');
const A = 'Die kalte Bora weht heute. Eine Bora kommt selten.';
const edition = (more = {}) => ({
  'corpus/a.xml': tei(A),
  'corpus/b.xml': tei('Der Quarx liebt die Bora sehr.'),
  'corpus/c.xml': tei('Hier steht nichts.'),
  ...more,
});
const lemmasOfBora = (xml) => [...xml.matchAll(/<w lemma="([^"]*)"[^>]*>Bora/g)].map(([, lemma]) => lemma);

test('a correction outlives an edit, a rename and a fresh checkout', async (t) => {
  const project = new Project(edition({ [TABLE]: table('a.xml\tDie kalte\tBora\tweht\tNE\tFallwind') }));
  t.is(await project.count('[NE] & Fallwind'), 1);
  project.write('corpus/a.xml', tei(`Ein neuer Satz. ${A}`));
  t.is(await project.count('Fallwind'), 1);
  renameSync(project.path('corpus/a.xml'), project.path('corpus/z.xml'));
  const { stderr } = await project.make('index');
  t.regex(stderr, /corrections\.tsv:2: no source is named a\.xml, and the line for "Bora" is applied in z\.xml/);
  t.deepEqual(stderr.match(/^tagged .*/gm), ['tagged corpus/z.xml']);
  t.is(lemmasOfBora(project.read('build/corpus/z-tagged.xml'))[0], 'Fallwind');
  await project.redone('index', 'OUT=fresh');
  t.deepEqual(project.snapshot('fresh'), project.snapshot('build/corpus'));
});

test('a changed line redoes only the files that it touches', async (t) => {
  const project = new Project(edition());
  await project.redone('tagged');
  const [quarx, bora] = ['\t\tQuarx\t\t\tQuarz', '\tEine\tBora\t\t\tWind'];
  for (const [lines, redone] of [
    [[quarx], ['b']],
    [[bora, quarx], ['a']],
    [['c\t\tBora\t\tNE', bora, quarx], []],
    [[bora, '\t\tQuarx\t\t\tQuark'], ['b']],
    [['\t\tQuarx\t\t\tQuark'], ['a']],
  ]) {
    project.write(TABLE, table(...lines));
    t.deepEqual(
      await project.redone('tagged'),
      redone.map((name) => `tagged corpus/${name}.xml`),
      lines.join('\n'),
    );
  }
  await project.redone('tagged', 'OUT=fresh');
  t.deepEqual(project.snapshot('fresh'), project.snapshot('build/corpus'));
});

test('lines that fit nothing or several places are reported by each build, but not by each query', async (t) => {
  const lines =
    'document;before;form;after;tag;lemma\r\n;;Borra;;NE;\r\n;;Bora;;ne;\r\n;"Bora";"weht";;;x\r\ngone.xml;;Bora;;;y\r\n';
  const project = new Project(
    edition({ 'corpus/d.xml': tei('Die Bora weht.'), 'my table.csv': Buffer.from(`\ufeff${lines}`, 'utf16le') }),
  );
  const warnings = async (...goal) =>
    (await project.make(...goal, 'CORRECTIONS=my table.csv')).stderr.match(/(?<=^my table\.csv):.*/gm);
  const expected = [
    ':2: the line for "Borra" fits nothing',
    ':3: the tag "ne" is applied as it is typed; do you mean NE?',
    ':4: the line for "weht" fits 2 places in a.xml, d.xml; it is applied to all, so give more words if you mean one',
    ':5: no source is named gone.xml, and the line for "Bora" fits nothing',
  ];
  t.deepEqual(await warnings('query', 'Q=Bora'), expected);
  t.is(await warnings('query', 'Q=Bora'), null);
  t.deepEqual(await warnings('tagged'), expected);
  t.regex((await project.make('tagged', 'CORRECTIONS=none.tsv')).stderr, /none\.tsv: no such file; CORRECTIONS/);
});

test('the table is applied after TreeTagger too', async (t) => {
  const project = new Project(edition({ [TABLE]: table('b\t\tBora\t\t\tFallwind'), 'tt/lib/german.par': 'NN\0$.\0' }));
  cpSync(packagePath('test/language/tag/treetagger/double.cjs'), project.path('tt/bin/tree-tagger'));
  chmodSync(project.path('tt/bin/tree-tagger'), 0o755);
  t.is(await project.count('Fallwind', 'TAGGER=treetagger', 'TREETAGGER_HOME=tt'), 1);
});

test('make corrections prints the hand edits, also of a file that was since changed and renamed', async (t) => {
  const project = new Project(edition());
  await project.redone('tagged');
  project.edit('build/corpus/a-tagged.xml', /<w [^>]*>(?=Bora<\/w> <w[^>]*>kommt)/, '<w lemma="=Wind" pos="FM">');
  project.edit('build/corpus/b-tagged.xml', /(?<=<w lemma=")[^"]*(?="[^>]*>Quarx)/, 'Quarz');
  project.write('corpus/a.xml', tei(`Ein neuer Satz. ${A}`));
  renameSync(project.path('corpus/b.xml'), project.path('corpus/y.xml'));
  await project.redone('tagged');
  project.edit('build/corpus/c-tagged.xml', /(?<=pos=")\w+(?="[^>]*>Hier)/, 'XY');
  const { stdout, stderr } = await project.make('corrections');
  const rows = stdout.split('\n').map((row) => row.split('\t'));
  t.deepEqual(rows.map((cells) => cells.slice(0, 6).join('|')).sort(), [
    "a.xml|Eine|Bora|kommt selten.|FM|'=Wind",
    'c.xml||Hier|steht nichts.|XY|',
    'document|before|form|after|tag|lemma',
    'y.xml|Der|Quarx|liebt die Bora||Quarz',
  ]);
  t.deepEqual([stderr, rows.filter((cells) => cells[6].includes('check'))], ['', []]);

  project.write(TABLE, stdout);
  t.is((await project.make('corrections')).stdout, rows[0].join('\t'));
  rmSync(project.path('build'), { recursive: true });
  t.is(await project.count('Quarz | [FM] & Bora | [XY] & Hier'), 3);
});
