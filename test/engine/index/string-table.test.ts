import test from 'ava';
import fc from 'fast-check';
import { packStrings, stringSections } from '../../../src/engine/index/byte-strings.js';
import { Column } from '../../../src/engine/index/column.js';
import { StringTable } from '../../../src/engine/index/string-table.js';

const text = (minLength) => fc.string({ unit: fc.constantFrom('a', 'b', 'ä', '€'), minLength, maxLength: 5 });

test('the strings that hold a piece, or end with it, are found whatever their length in bytes', (t) => {
  const property = fc.property(fc.array(text(0)), text(1), fc.boolean(), (strings, piece, atEnd) => {
    const sections = stringSections('words', packStrings(strings));
    const table = new StringTable((name) => new Column(sections[name]), 'words');
    t.deepEqual(
      table.containing(Array.from(atEnd ? `${piece}\n` : piece, (sign) => [sign])),
      [...strings.keys()].filter((id) => (atEnd ? strings[id].endsWith(piece) : strings[id].includes(piece))),
    );
  });
  fc.assert(property, { seed: 5, numRuns: 3000 });
});
