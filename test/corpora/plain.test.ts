import { readCorpus } from '../../src/api/library.js';
import { dataPath, dataTest } from '../support/folders.js';
import { missedOf, quotationsOf } from './plain-quotations.js';
import { pairsOf, unfoundOf } from './similar-pairs.js';

dataTest('in three items of the Nachlass, quotations find their place and remarks their versions', async (t) => {
  const items = ['Ts-201a1', 'Ts-201a2', 'Ms-156a'].map((name) => dataPath('nachlass', `${name}_OA.xml`));
  const corpus = await readCorpus(items, { tagger: 'builtin' });
  const quotations = quotationsOf(corpus.index, 200);
  t.is(quotations.length, 200);
  t.true(missedOf(corpus, quotations, 'pasted', 3).length <= 2);
  t.true(missedOf(corpus, quotations, 'remembered', 5).length <= 10);
  const pairs = pairsOf(corpus.index).filter(({ share }) => share >= 0.15);
  t.true(pairs.length > 5);
  t.true(unfoundOf(corpus, pairs).length <= 0.05 * pairs.length);
});
