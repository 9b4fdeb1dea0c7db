import { openCorpus } from '../../src/api/library.js';
import { contentOf } from './annotation.js';
import { Project } from './make.js';

/** Builds an edition, and checks that each tagged file is well-formed with the text and markup of its normalized one. */
export async function buildEdition(t, folder, fileCount, ...settings) {
  const project = new Project();
  await project.redone('-j2', 'index', `CORPUS=${folder}`, 'OUT=out', ...settings);
  const corpus = await openCorpus(project.path('out/index'));
  t.teardown(() => corpus.close());
  const files = corpus.index.documents.map(({ name }) => `out/${name.replace(/\.xml$/, '')}`);
  t.is(files.length, fileCount);
  const isRecord = (mark) => /^.(encodingDesc|appInfo|application|label)@/.test(mark);
  for (const file of files) {
    const [norm, tagged] = ['norm', 'tagged'].map((stage) => contentOf(project.read(`${file}-${stage}.xml`)));
    const markupOf = ({ markup }) => markup.filter((mark) => !isRecord(mark)).join();
    t.true(norm.text === tagged.text && markupOf(norm) === markupOf(tagged), file);
  }
  return { project, corpus, index: project.path('out/index') };
}
