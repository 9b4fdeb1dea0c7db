import { join } from 'node:path';
import test from 'ava';
import fc from 'fast-check';
import { openIndex } from '../../../src/api/open-index.js';
import { search } from '../../../src/engine/search/search.js';
import { dictionaryOf } from '../../../src/language/dela/dictionary.js';
import { folderWith } from '../../support/folders.js';
import { indexOf, randomSentence, sentenceOf } from '../index/sentences.js';
import { mainPathOf, matchesOn, naiveHits, pathsOf, randomQuery, randomToken } from './naive.js';

const runs = (count) => ({ seed: Number(process.env.SEED ?? 3), numRuns: count * Number(process.env.RUNS ?? 1) });
const randomOptions = fc.record({
  match: fc.constantFrom('longest', 'shortest', 'all'),
  readings: fc.constantFrom('all', 'all', 'main'),
  within: fc.constantFrom(undefined, undefined, undefined, 'note'),
});
const fewPaths = randomSentence(randomToken, 5).filter((sentence) => pathsOf(sentence).length <= 40);
const sentences = fc.array(fewPaths, { minLength: 1, maxLength: 5 });

function spansOf(index, found) {
  return Array.from(found.matches(), ({ sentence, first, last }) => {
    const { from } = index.positionsOf(sentence);
    return [sentence, first - from, last - from];
  });
}

const expectedSpans = (sentences, query, options) =>
  sentences.flatMap((sentence, number) => naiveHits(sentence, query, options).map((span) => [number, ...span]));

test('the hits are those of the naive matcher', (t) => {
  let hits = 0;
  const property = fc.property(sentences, randomQuery, randomOptions, (sentences, query, options) => {
    const index = indexOf([{ sentences }]);
    const found = search(index, query.text, options);
    const expected = expectedSpans(sentences, query, options);
    t.deepEqual(spansOf(index, found), expected, `${query.text} ${JSON.stringify(options)}`);
    t.is(found.count(), expected.length, query.text);
    hits += expected.length;
  });
  fc.assert(property, runs(1000));
  t.true(hits > 2000);
});

test('a hit shows a real match on a real path, and the main reading if it can', (t) => {
  const property = fc.property(sentences, randomQuery, randomOptions, (sentences, query, options) => {
    const index = indexOf([{ sentences }]);
    const found = search(index, query.text, options);
    for (const match of found.matches()) {
      const sentence = sentences[match.sentence];
      const { from } = index.positionsOf(match.sentence);
      const hit = found.describe(match);
      const shown = hit.tokens.map(({ index }) => index);
      const isOn = (path) => matchesOn([path], sentence, query, options.within).some((one) => `${one}` === `${shown}`);
      const textOf = (path) => path.map((at) => sentence.tokens[at].form).join(' ');
      const onMain = matchesOn([mainPathOf(sentence)], sentence, query, options.within);
      t.deepEqual([shown[0], shown.at(-1)], [match.first - from, match.last - from]);
      t.deepEqual(
        found.positions(match),
        shown.map((at) => from + at),
      );
      t.true(
        pathsOf(sentence).some((path) => textOf(path) === hit.left + hit.match + hit.right && isOn(path)),
        query.text,
      );
      t.is(
        hit.reading === 'main',
        onMain.some((one) => one[0] === shown[0] && one.at(-1) === shown.at(-1)),
      );
      t.is(
        hit.reading === 'deleted',
        shown.some((at) => sentence.tokens[at].reading === 'deleted'),
      );
    }
  });
  fc.assert(property, runs(250));
});

/** Common and rare words, and more tags than have bit sets, so that each way of narrowing the search is taken. */
function largerCorpus(varied) {
  const filler = fc.record({
    form: fc.constantFrom('x', 'y'),
    tag: fc.nat(17).map((tag) => `T${tag}`),
    within: fc.constant(['p']),
  });
  const token = fc.oneof({ arbitrary: filler, weight: 3 }, randomToken);
  const plain = fc.array(token, { minLength: 1, maxLength: 40, size: 'max' }).map((tokens) => sentenceOf(tokens));
  const sentence = varied ? fc.oneof({ arbitrary: plain, weight: 6 }, fewPaths) : plain;
  return fc.sample(sentence, { seed: 5, numRuns: 150 });
}

for (const varied of [false, true]) {
  test(`every way of dividing the work gives the same hits, ${varied ? 'with' : 'without'} variants`, (t) => {
    const sentences = largerCorpus(varied);
    const path = join(folderWith(), 'index');
    const inMemory = indexOf([{ sentences: sentences.slice(0, 70) }, { sentences: sentences.slice(70) }], {
      target: { path },
    });
    const dictionary = dictionaryOf('ba,a.N\nab,c.N\na b,c.N\n');
    const sizes = fc.constantFrom(1, 50, 700, 1e6);
    const paces = fc.record({
      first: sizes,
      largest: sizes,
      budget: fc.constantFrom(0, 1, 1e9),
      batch: fc.constantFrom(2, 6, 128),
      rare: fc.constantFrom(0, 0, 1),
      tally: fc.constantFrom(0, 1, Infinity),
      dense: fc.constantFrom(0, 2),
    });
    const property = fc.property(randomQuery, randomOptions, paces, fc.nat(3), (query, options, pace, others) => {
      const onDisk = openIndex(path);
      const settings = others === 3 ? { ...options, dictionary } : options;
      const expected = spansOf(inMemory, search(inMemory, query.text, settings));
      if (others < 3 && options.match === 'shortest')
        t.is(`${expected}`, `${expectedSpans(sentences, query, options)}`, query.text);
      const parts = Array.from({ length: others + 1 }, (_, index) =>
        search(onDisk, query.text, { ...settings, part: { index, count: others + 1 } }, pace),
      );
      t.is(`${parts.flatMap((part) => spansOf(onDisk, part))}`, `${expected}`, query.text);
      t.is(
        parts.reduce((sum, part) => sum + part.count(), 0),
        expected.length,
        query.text,
      );
      onDisk.close();
    });
    fc.assert(property, { ...runs(180), endOnFailure: true });
  });
}
