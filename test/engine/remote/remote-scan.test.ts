import test from 'ava';
import fc from 'fast-check';
import { Corpus } from '../../../src/engine/corpus.js';
import { MISSING, together } from '../../../src/engine/remote/missing.js';
import { REMOTE_PACE } from '../../../src/engine/remote/remote-scan.js';
import { dataFiles } from '../../../src/serve/site/writing/data-files.js';
import { FINE_GRAIN } from '../../serve/site/hosted.js';
import { openSite, served } from '../../serve/site/opened.js';
import { indexOf, randomSentence, sentenceOf } from '../index/sentences.js';
import { pathsOf, randomQuery, randomToken } from '../search/naive.js';

test('together goes on after what is missing, and stops at an error that comes before it', (t) => {
  const seen = [];
  const work = (item) => {
    seen.push(item);
    if (item instanceof Error) throw item;
    return 2 * item;
  };
  const fault = new Error('fault');
  t.deepEqual(together([1, 2], work), [2, 4]);
  t.throws(() => together([MISSING, fault, 3], work), { is: MISSING });
  t.throws(() => together([fault, 4], work), { is: fault });
  t.deepEqual(seen, [1, 2, MISSING, fault, 3, fault]);
});

/** With `tags` beyond 16, some have no bit set. */
function randomIndex(tags, varied) {
  const filler = fc.record({
    form: fc.constantFrom('x', 'y'),
    tag: fc.nat(tags).map((tag) => `T${tag}`),
    within: fc.constant(['p']),
  });
  const token = fc.oneof({ arbitrary: filler, weight: 3 }, randomToken);
  const plain = fc.array(token, { minLength: 1, maxLength: 40, size: 'max' }).map((tokens) => sentenceOf(tokens));
  const branching = randomSentence(randomToken, 5).filter((sentence) => pathsOf(sentence).length <= 40);
  const sentences = fc.sample(varied ? fc.oneof({ arbitrary: plain, weight: 6 }, branching) : plain, {
    seed: 5,
    numRuns: 60,
  });
  return indexOf([{ sentences: sentences.slice(0, 25) }, { name: 'b.xml', sentences: sentences.slice(25) }]);
}

for (const [tags, varied] of [
  [3, false],
  [17, true],
]) {
  test.serial(`random queries find the same in pieces, ${varied ? 'with' : 'without'} variants`, async (t) => {
    const index = randomIndex(tags, varied);
    const site = dataFiles({ index: index.share(), dictionaries: [], lexicon: [] }, { ...FINE_GRAIN, excerpt: 128 });
    const options = fc.record({
      match: fc.constantFrom('longest', 'shortest', 'all'),
      readings: fc.constantFrom('all', 'all', 'main'),
      within: fc.constantFrom('', '', '', 'note'),
    });
    let [hits, opened] = [0, undefined];
    const [paces, states] = [fc.constantFrom(100, 1e6), fc.constantFrom('empty', 'used', 'used')];
    const property = fc.asyncProperty(randomQuery, options, paces, states, async (query, more, first, state) => {
      Object.assign(REMOTE_PACE, { first });
      if (state === 'empty' || !opened) opened = openSite(site);
      const parameters = { q: query.text, wildcards: 0, limit: 300, ...more };
      const expected = served(new Corpus(index), 'search', parameters);
      t.deepEqual(await opened.ask('search', parameters), expected, JSON.stringify(parameters));
      hits += JSON.parse(expected.json).total;
    });
    await fc.assert(property, {
      seed: Number(process.env.SEED ?? 3),
      numRuns: 50 * Number(process.env.RUNS ?? 1),
      endOnFailure: true,
    });
    t.true(hits > 500);
  });
}
