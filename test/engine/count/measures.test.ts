import test from 'ava';
import { logDice, logLikelihood, logRatio } from '../../../src/engine/count/measures.js';
import { suffixOf } from '../../../src/engine/count/suffix.js';

test("log-likelihood gives the value in NLTK's collocation how-to", (t) => {
  // A pair 110 times, its words 2,552 and 221 times, in 31,777 pairs.
  const score = logLikelihood({ count: 110, size: 2552 }, { count: 221 - 110, size: 31777 - 2552 });
  t.is(score.toFixed(2), '270.72');
});

test('log-likelihood is twice the sum of O ln(O/E) over four cells, with a sign', (t) => {
  // 40 of 400 tokens are the item, so a tenth of each sample is expected to be: 10 and 30, leaving 90 and 270.
  const sum = 25 * Math.log(25 / 10) + 75 * Math.log(75 / 90) + 15 * Math.log(15 / 30) + 285 * Math.log(285 / 270);
  const [often, seldom] = [
    { count: 25, size: 100 },
    { count: 15, size: 300 },
  ];
  t.is(logLikelihood(often, seldom).toFixed(9), (2 * sum).toFixed(9));
  t.is(logLikelihood(seldom, often).toFixed(9), (-2 * sum).toFixed(9));
  t.true(Math.abs(logLikelihood({ count: 10, size: 100 }, { count: 30, size: 300 })) < 1e-9);
});

test('empty cells add nothing', (t) => {
  // Each of the two filled cells has 4 where 2 are expected.
  t.is(logLikelihood({ count: 4, size: 4 }, { count: 0, size: 4 }), 2 * 8 * Math.LN2);
  t.is(logLikelihood({ count: 2, size: 5 }, { count: 0, size: 0 }), 0);
});

test('logDice is 14 for inseparable words and falls by one with each halving', (t) => {
  t.deepEqual([logDice(8, 8, 8), logDice(4, 8, 8), logDice(1, 48, 16)], [14, 13, 9]);
});

test('the log ratio counts doublings of the rate', (t) => {
  t.is(logRatio({ count: 8, size: 128 }, { count: 4, size: 512 }), 3);
  t.is(logRatio({ count: 0, size: 128 }, { count: 2, size: 128 }), -2);
});

for (const line of [
  'Autos Auto +s',
  'denkt denken -en+t',
  'Denk denken -en',
  'Häuser Haus -aus+äuser',
  'Und und ',
  'Fällen Fall|Fälle +n',
  '𝔞𝔟 𝔞𝔠 -𝔠+𝔟',
]) {
  const [form, lemma, suffix] = line.split(' ');
  test(`${form} differs from ${lemma} by ${suffix || 'nothing'}`, (t) => t.is(suffixOf(form, lemma), suffix));
}
