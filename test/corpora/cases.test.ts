import { readFileSync } from 'node:fs';
import test from 'ava';
import { openCorpus } from '../../src/api/library.js';
import { packagePath } from '../../src/base/files/package-root.js';
import { Project } from '../support/make.js';

const project = new Project();
const [, ...rows] = readFileSync(packagePath('test/cases/markup/expected.tsv'), 'utf8').trimEnd().split('\n');

test.before(async (t) => {
  await project.redone('index', `CORPUS=${packagePath('test/cases/markup')}`, 'OUT=out');
  t.context.corpus = await openCorpus(project.path('out/index'));
});

for (const [doc, query, hits] of rows.map((row) => row.split('\t'))) {
  test(`${doc}: ${query} has ${hits}`, (t) => t.is(t.context.corpus.search(query, { doc }).count(), Number(hits)));
}
