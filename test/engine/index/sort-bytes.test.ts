import test from 'ava';
import fc from 'fast-check';
import { packStrings } from '../../../src/engine/index/byte-strings.js';
import { splitCitation } from '../../../src/engine/index/encoding.js';
import { sortByBytes } from '../../../src/engine/index/sort-bytes.js';

const word = fc.tuple(
  fc.constantFrom('', 'ab', 'abab', 'ababababa'),
  fc.string({ unit: fc.constantFrom(...'ab\x01ä𝔄'), maxLength: 6 }),
);

test('keys are sorted by their bytes up to a zero, equal ones keep their order, and each new one is marked', (t) => {
  const property = fc.property(fc.array(word, { minLength: 2, maxLength: 400, size: 'max' }), (parts) => {
    const words = parts.map((own) => own.join(''));
    const keys = packStrings(words.map((own, at) => `${own}\0${'zyx'.slice(at % 4)}`));
    const order = Uint32Array.from(words.keys());
    const isNew = sortByBytes(order, keys);
    const expected = [...words.keys()].sort((a, b) => Buffer.compare(Buffer.from(words[a]), Buffer.from(words[b])));
    t.deepEqual([...order], expected);
    t.deepEqual(
      [...isNew],
      expected.map((id, at) => Number(words[id] !== words[expected[at - 1]])),
    );
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test('a citation is its stem and a number of at most nine digits that starts with no zero', (t) => {
  const citations = ['a_12', 'a_007', 'a_0', 'a_100', '12', 'a', '', '12345678901', '1000000000', '3a'];
  t.deepEqual(citations.map(splitCitation), [
    ['a_', 12],
    ['a_00', 7],
    ['a_0', 0],
    ['a_', 100],
    ['', 12],
    ['a', 0],
    ['', 0],
    ['12', 345678901],
    ['1000000000', 0],
    ['3a', 0],
  ]);
});
