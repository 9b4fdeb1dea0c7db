import { readFileSync } from 'node:fs';
import test from 'ava';
import { annotated, mainReading } from '../support/annotation.js';
import { buildEdition } from '../support/editions.js';
import { dataPath, dataTest } from '../support/folders.js';

function assertFindsDenken(t, corpus) {
  const hits = [...corpus.search('[VVFIN] & denken').hits()];
  t.true(hits.length > 200);
  t.deepEqual(
    hits.filter(({ match, sentence }) => !/^d(enk|[aä]cht)/i.test(match) || !/^[MT]s-\d+\w*,.+_\d+$/.test(sentence)),
    [],
  );
  t.like(
    hits.find(({ sentence }) => sentence === 'Ms-141,1[1]_3'),
    {
      left: 'Man ',
      match: 'denkt',
      author: 'Ludwig Wittgenstein',
      date: '1933-10-01',
      page: 'Ms-141,1',
      facsimile: 'http://www.wittgensteinsource.org/Ms-141,1.jpg',
    },
  );
}

dataTest('the Nachlass builds whole, and is cited by siglum', async (t) => {
  const { corpus } = await buildEdition(t, dataPath('nachlass'), 15);
  assertFindsDenken(t, corpus);
  const readingsOf = (query) => [...corpus.search(query, { doc: 'Ms-141*' }).hits()].map(({ reading }) => reading);
  t.deepEqual(
    ['"Kind" "den" "Gebrauch" "von"', '"Kind" "die" "Namen" "von"', '"nennen" "lückenhaft"'].map(readingsOf),
    [['main'], ['variant'], ['deleted']],
  );
});

if (process.env.TREETAGGER_HOME) {
  dataTest('the Nachlass builds with the real TreeTagger', async (t) => {
    const settings = ['TAGGER=treetagger', `TREETAGGER_HOME=${process.env.TREETAGGER_HOME}`];
    assertFindsDenken(t, (await buildEdition(t, dataPath('nachlass'), 15, ...settings)).corpus);
  });
} else test.skip('the Nachlass builds with the real TreeTagger (needs TREETAGGER_HOME)', () => {});

dataTest('the NORM files build whole', async (t) => void (await buildEdition(t, dataPath('nachlass-norm'), 3)));

dataTest('Bergen source and NORM file differ only where the manual says', async (t) => {
  const differing = {};
  for (const item of ['Ms-141', 'Ms-154', 'Ms-156a']) {
    const files = [`nachlass/${item}_OA.xml`, `nachlass-norm/${item}_OA_NORM.xml`];
    const [source, norm] = await Promise.all(
      files.map(async (file) => (await annotated(readFileSync(dataPath(file)))).sentences),
    );
    const inNorm = new Map(norm.map((sentence) => [sentence.citation, mainReading(sentence)]));
    const texts = new Set(inNorm.values());
    const main = source.filter((sentence) => mainReading(sentence) !== '');
    const other = main.filter((sentence) => !texts.has(mainReading(sentence)));
    const spaceless = new Set([...texts].map((text) => text.replaceAll(' ', '')));
    const missing = other.filter((sentence) => !spaceless.has(mainReading(sentence).replaceAll(' ', '')));
    differing[item] = [main.length, other.length - missing.length, missing.length];
  }
  const manual = readFileSync(new URL('../../docs/editions.md', import.meta.url), 'utf8');
  const rows = [...manual.matchAll(/^\| (Ms-\w+) +\| +(\d+) +\| +(\d+) +\| +(\d+) +\|/gm)];
  t.deepEqual(differing, Object.fromEntries(rows.map(([, item, ...counts]) => [item, counts.map(Number)])));
});
