import test from 'ava';
import fc from 'fast-check';
import { WordTypes } from '../../../src/base/text/word-types.js';
import { Leaves, NO_LEAF } from '../../../src/edition/xml/leaves.js';
import { elementXml } from '../../../src/edition/xml/serialize.js';
import { plainElement, tokenIn } from '../../../src/edition/xml/token-attributes.js';
import { XmlWriter } from '../../../src/edition/xml/writer.js';

const text = fc.constantFrom(
  ...[
    'Haus',
    'Haus',
    'Thür',
    'Tür',
    'Ein-',
    '-',
    'UNKNOWN',
    '<unknown>',
    'UNrecht',
    '&',
    '"',
    ',',
    '×',
    'ſo',
    'a  b',
    '𝔄',
  ],
);
const randomType = fc.record({
  form: text,
  lemma: fc.option(text, { nil: undefined }),
  norm: fc.option(text, { nil: undefined, freq: 2 }),
  tag: fc.constantFrom('NN', 'VVFIN', '$(', 'PUNCT', 'N&N'),
  guessed: fc.boolean(),
});

test('a leaf is the XML of its word, and has the type that is read from that', (t) => {
  const types = new WordTypes();
  let count = 0;
  const property = fc.property(randomType, fc.constantFrom('', 'tei:'), (type, prefix) => {
    const leaves = Leaves.of(types, prefix);
    const leaf = leaves.leafOf(types.idOf(type));
    if (leaf === NO_LEAF) return;
    let xml = '';
    const writer = new XmlWriter((bytes) => {
      xml += bytes;
    });
    writer.leaves({ leaves, types, ids: [2 * leaf + 1, 2 * leaf], from: 0, to: 2 });
    writer.flush();
    const element = plainElement(type.form, type, prefix);
    t.is(xml.split('\n')[1], ` ${elementXml(element, type.form).repeat(2)}`);
    t.deepEqual(types.at(leaf), { ...tokenIn(element, type.form), id: leaf });
    count++;
  });
  fc.assert(property, { seed: 3, numRuns: 5000 });
  t.true(count > 2000);
});
