import { readFileSync } from 'node:fs';
import { openCorpus } from '../../src/api/library.js';
import { packagePath } from '../../src/base/files/package-root.js';
import { checkFrequencies } from '../engine/count/novels.js';
import { dataTest, unpackEdition } from '../support/folders.js';
import { Project } from '../support/make.js';

const rowsOf = (name) =>
  readFileSync(packagePath('test/cases', name), 'utf8')
    .trimEnd()
    .split('\n')
    .slice(1)
    .map((row) => row.split('\t'));

dataTest('the tagged novels keep their tokens and sentences, and give the counts of CQP and awk', async (t) => {
  const project = new Project();
  const { stderr } = await project.make('-j2', 'index', `CORPUS=${unpackEdition('novels-tagged')}`, 'OUT=out');
  t.regex(stderr, /with the sources' own tags: 4,019,330 tokens in 192,733 sentences/);
  const corpus = await openCorpus(project.path('out/index'));
  const check = (query, hits, options = {}) => t.is(corpus.search(query, options).count(), Number(hits), query);
  for (const [query, hits, cql] of rowsOf('novels-tagged.tsv')) {
    check(query, hits);
    check(cql, hits, { syntax: 'cql' });
  }
  for (const [query, hits] of rowsOf('novels-cql.tsv')) check(query, hits, { syntax: 'cql' });
  corpus.close();
  await checkFrequencies(t, project.path('out/index'));
});
