import test from 'ava';
import fc from 'fast-check';
import { instanceOf } from '../../../src/base/files/assembly.js';
import { handIn } from '../../../src/base/host.js';
import { USUAL_PACE } from '../../../src/engine/search/scan.js';
import { search } from '../../../src/engine/search/search.js';
import { indexOf, sentenceOf } from '../index/sentences.js';
import { randomQuery, randomToken } from './naive.js';

/** What the module answered for each stretch. */
const answers = [];
handIn({
  assembly(name) {
    const core = instanceOf(name);
    return { ...core, count: (tiles) => answers[answers.push(core.count(tiles)) - 1] };
  },
});

const ALWAYS = { ...USUAL_PACE, budget: 1e9, rare: 0, tally: Infinity };
const listed = (index, query, options) => [...search(index, query, options).matches()].length;
const tokensOf = (forms) => Array.from(forms, (form) => ({ form }));

test.serial('a tally is the number of hits that are listed', (t) => {
  const sentence = fc.array(randomToken, { minLength: 1, maxLength: 30, size: 'max' }).map((own) => sentenceOf(own));
  const index = indexOf([{ sentences: fc.sample(sentence, { seed: 7, numRuns: 900 }) }]);
  const options = fc.record({
    match: fc.constantFrom('longest', 'longest', 'shortest', 'all'),
    within: fc.constantFrom(undefined, undefined, 'note'),
  });
  answers.length = 0;
  const property = fc.property(randomQuery, options, fc.constantFrom(2500, 1e6), ({ text }, options, largest) => {
    t.is(search(index, text, options, { ...ALWAYS, largest }).count(), listed(index, text, options), text);
  });
  fc.assert(property, { seed: Number(process.env.SEED ?? 3), numRuns: 400 * Number(process.env.RUNS ?? 1) });
  t.true(answers.filter((count) => count > 0).length > 400);
});

test.serial('a match that reaches into the next tile covers those that start there', (t) => {
  for (let before = 2020; before <= 2050; before++) {
    const sentences = ['x'.repeat(before), `${'a'.repeat(20)}b`, 'ab'].map((forms) => sentenceOf(tokensOf(forms)));
    answers.length = 0;
    t.is(search(indexOf([{ sentences }]), '"a"+ "b"', {}, ALWAYS).count(), 2);
    t.deepEqual(answers, [2]);
  }
});

test.serial('a run that is too long for a tally is counted all the same', (t) => {
  for (const [length, answer] of [
    [31, 1],
    [32, -1],
    [500, -1],
  ]) {
    const index = indexOf([{ sentences: [sentenceOf(tokensOf(`${'a'.repeat(length)}b`))] }]);
    answers.length = 0;
    t.is(search(index, '"a"+ "b"', {}, ALWAYS).count(), 1);
    t.deepEqual(answers, [answer]);
  }
});
