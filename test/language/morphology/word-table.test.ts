import test from 'ava';
import fc from 'fast-check';
import { encodeWordTable, WordTable } from '../../../src/language/morphology/word-table.js';

const open = (bytes) => new WordTable(bytes, 'lexicon.bin', (text) => text);
const word = fc.string({ unit: fc.constantFrom(...'abäß'), maxLength: 4 });

test('finds what a Map finds', (t) => {
  fc.assert(
    fc.property(fc.array(fc.tuple(word, word)), fc.array(word), (pairs, others) => {
      const map = new Map(pairs);
      const table = open(encodeWordTable(map));
      for (const key of [...map.keys(), ...others]) t.is(table.get(key), map.get(key));
    }),
  );
});

test('does not take a letter beyond Latin-1 for its low byte', (t) => {
  const table = open(encodeWordTable(new Map(Object.entries({ a: 'Latin-1', ž: 'beyond' }))));
  t.deepEqual(
    ['a', 'š', 'ž', '~'].map((key) => table.get(key)),
    ['Latin-1', undefined, undefined, undefined],
  );
});

test('refuses a cut or foreign file by name', (t) => {
  const bytes = encodeWordTable(new Map([['Kreis', 'NN']]));
  for (const damaged of [bytes.subarray(0, -1), Buffer.alloc(0), Buffer.from('some other kind of file')]) {
    t.throws(() => open(damaged), { message: /lexicon\.bin.*damaged/ });
  }
});

test('lists its entries', (t) => {
  const entries = new Map(Array.from({ length: 300 }, (_, at) => [`wört${at}`, `täxt${at % 7}`]));
  const table = new WordTable(encodeWordTable(entries), 'a.bin', String);
  t.deepEqual([...table.entries()].sort(), [...entries].sort());
});
