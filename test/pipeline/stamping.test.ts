import { setTimeout } from 'node:timers/promises';
import test from 'ava';
import { stampOf, statusOf } from '../../src/pipeline/state/file-state.js';
import { startStamping } from '../../src/pipeline/state/stamping.js';
import { folderWith } from '../support/folders.js';
import { Project, tei, twoFiles } from '../support/make.js';

test('two threads give each document the stamps of its own outputs', async (t) => {
  const root = folderWith({ '0-norm.xml': 'a', '1-tagged.xml': 'b', '.wf-corpus/segments/2': 'c' });
  const stamps = ['0-norm.xml', '1-tagged.xml', '.wf-corpus/segments/2'].map((name) =>
    stampOf(statusOf(`${root}/${name}`)),
  );
  const documents = Array.from({ length: 6000 }, (_, at) => ({ stem: String(at % 3), id: String(at % 3) }));
  const finish = await startStamping(root, documents);
  await setTimeout(200);
  t.deepEqual(
    finish(),
    documents.map(({ id }) => stamps[id]),
  );
});

test('the ledger vouches for no document whose source, output or corrections changed', async (t) => {
  const names = ['c', 'd', 'e'];
  const project = new Project(
    twoFiles(Object.fromEntries(names.map((name) => [`corpus/${name}.xml`, tei(`Der Satz ${name}.`)]))),
  );
  // Only a source that has rested gets a stamp.
  await setTimeout(2100);
  await project.redone('tagged');
  t.regex(project.read('build/corpus/.wf-corpus/ledger.json'), /"stamps":\[(?:[1-9]\d*,?){5}\]/);
  project.edit('corpus/a.xml', 'alte', 'neue');
  project.edit('build/corpus/c-tagged.xml', 'lemma="Satz"', 'lemma="Setz"');
  project.edit('build/corpus/d-norm.xml', 'Satz', 'Setz');
  project.write('corpus/corrections.tsv', 'document,form,lemma\nb,Quarx,Quarz');
  t.deepEqual(await project.redone('tagged'), [
    'indexed build/corpus/c-tagged.xml',
    'normalized corpus/d.xml',
    'tagged corpus/a.xml',
    'tagged corpus/sub/b.xml',
  ]);
});
