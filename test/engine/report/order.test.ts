import test from 'ava';
import { sampleOf, sortMatches } from '../../../src/engine/report/order.js';
import { indexOf } from '../index/sentences.js';

const sentences = ['b Zaun X Öl', 'X ober', 'c äpfel X [- Anfang -] Zug', 'a zaun X Ofen'];
const index = indexOf([{ sentences }]);
const matches = sentences.map((text, sentence) => {
  const first = index.positionsOf(sentence).from + text.split(' ').indexOf('X');
  return { sentence, first, last: first };
});
const orderBy = (key) => sortMatches(index, matches, key).map((match) => match.sentence);

test('sorts by the left context from the match backwards', (t) => t.deepEqual(orderBy('left'), [1, 2, 3, 0]));
test('sorts by the right context as it is shown', (t) => t.deepEqual(orderBy('right'), [1, 3, 0, 2]));

test('a sample depends on its seed alone, keeps the order and favours no item', (t) => {
  const items = [...Array(10).keys()];
  t.deepEqual(sampleOf(items, 3, 7), sampleOf(items, 3, 7));
  t.deepEqual(sampleOf(items, 99, 7), items);
  const samples = Array.from({ length: 2000 }, (_, seed) => sampleOf(items, 3, seed));
  t.true(samples.every(([a, b, c]) => a < b && b < c));
  // 600 are expected of each, with a standard deviation of 20.5.
  for (const item of items) t.true(Math.abs(samples.filter((sample) => sample.includes(item)).length - 600) < 80);
});
