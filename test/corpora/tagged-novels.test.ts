import { readFileSync } from 'node:fs';
import { openCorpus } from '../../src/api/library.js';
import { packagePath } from '../../src/base/files/package-root.js';
import { checkFrequencies } from '../engine/count/novels.js';
import { dataTest, unpackEdition } from '../support/folders.js';
import { Project } from '../support/make.js';

dataTest('the tagged novels keep their tokens and sentences, and give the counts of CQP and awk', async (t) => {
  const project = new Project();
  const { stderr } = await project.make('-j2', 'index', `CORPUS=${unpackEdition('novels-tagged')}`, 'OUT=out');
  t.regex(stderr, /with the sources' own tags: 4,019,330 tokens in 192,733 sentences/);
  const corpus = await openCorpus(project.path('out/index'));
  const [, ...rows] = readFileSync(packagePath('test/cases/novels-tagged.tsv'), 'utf8').trimEnd().split('\n');
  for (const [query, hits] of rows.map((row) => row.split('\t')))
    t.is(corpus.search(query).count(), Number(hits), query);
  corpus.close();
  await checkFrequencies(t, project.path('out/index'));
});
