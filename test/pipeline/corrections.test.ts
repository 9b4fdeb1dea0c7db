import { chmodSync, cpSync, readdirSync, readFileSync, rmSync, truncateSync } from 'node:fs';
import test from 'ava';
import { packagePath } from '../../src/base/files/package-root.js';
import { dataPath, dataTest } from '../support/folders.js';
import { Project, tei } from '../support/make.js';

const RECORDINGS = 'build/corpus/.wf-corpus/scripts';
const longText = (first = 'Größe') =>
  tei(
    Array.from({ length: 30 }, (_, at) =>
      `Der Quarx ${at} mißt die ${at === 9 ? first : 'Höhe'} &amp; »Tiefe«. `.repeat(60),
    ).join('</p><p>'),
  );

async function assertAsClean(t, project, ...settings) {
  await project.redone('index', 'OUT=clean', ...settings);
  t.deepEqual(project.snapshot('build/corpus'), project.snapshot('clean'));
  rmSync(project.path('clean'), { recursive: true });
}

test('a correction gives the bytes of a clean build, whatever became of the recordings', async (t) => {
  const project = new Project({ 'corpus/a.xml': longText(), 'corpus/b.xml': tei('Kurz.'), 'my.dic': 'Quarx,Quarz.N' });
  await project.redone('index');
  const [file, ...others] = readdirSync(project.path(RECORDINGS));
  t.deepEqual(others, []);

  project.write('corpus/a.xml', longText('Breite. Er mißt'));
  await project.redone('index');
  await assertAsClean(t, project);

  truncateSync(project.path(RECORDINGS, file), 5000);
  project.write('corpus/a.xml', longText('Länge'));
  await project.redone('index');
  await assertAsClean(t, project);

  t.is(await project.count('Quarz', 'DICT=my.dic'), 1800);

  rmSync(project.path('corpus/a.xml'));
  await project.redone('index', 'DICT=my.dic');
  t.deepEqual(
    readdirSync(project.path('build/corpus/.wf-corpus')).filter((name) => name === 'scripts'),
    [],
  );
  await assertAsClean(t, project, 'DICT=my.dic');
});

test('the tagger sees only the corrected paragraph, and with -B all of them', async (t) => {
  const project = new Project({
    'corpus/a.xml': longText(),
    'tt/lib/german.par': 'NN\0$.\0',
    'tt/bin/tree-tagger': `#!/bin/sh\ntee -a seen | node "${packagePath('test/language/tag/treetagger/double.cjs')}" "$@"`,
  });
  chmodSync(project.path('tt/bin/tree-tagger'), 0o755);
  const sentencesSeen = async (...flags) => {
    project.write('seen', '');
    await project.redone('tagged', 'TAGGER=treetagger', 'TREETAGGER_HOME=tt', ...flags);
    return project.read('seen').match(/^Quarx$/gm).length;
  };
  t.is(await sentencesSeen(), 1800);
  project.write('corpus/a.xml', longText('Breite'));
  t.is(await sentencesSeen(), 60);
  t.is(await sentencesSeen('-B', '-o', packagePath('build/lib/digest')), 1800);
});

dataTest('corrections in the Nachlass give the bytes of a clean build', async (t) => {
  const project = new Project();
  const names = ['Ms-141_OA.xml', 'Ms-154_OA.xml', 'Ts-207_OA.xml', 'Ts-310_OA.xml'];
  for (const name of names) cpSync(dataPath('nachlass', name), project.path('corpus', name));
  await project.redone('index');
  for (const name of names.slice(1)) {
    let count = 0;
    const edited = (end) => (++count % 40 === 0 ? ` <del>zu</del> Quarx${end}` : end);
    project.write(`corpus/${name}`, readFileSync(dataPath('nachlass', name), 'utf8').replace(/<\/s>/g, edited));
  }
  t.true((await project.count('"Quarx"')) > 10);
  await assertAsClean(t, project);
});
