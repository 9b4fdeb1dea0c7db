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

test("leaves of any length come out whole, also where they fill the writer's buffer or exceed it", (t) => {
  const types = new WordTypes();
  const leaves = Leaves.of(types, '');
  const words = [1, 19, 20, 21, 68, 4000, 70_000].map((length) => ({
    form: 'ä'.repeat(length),
    lemma: '𝔄\x7f',
    tag: 'NN',
    guessed: false,
  }));
  const chosen = fc.sample(fc.tuple(fc.constantFrom(...words), fc.nat(1)), { seed: 1, numRuns: 200 });
  const chunks = [];
  const writer = new XmlWriter((bytes) => chunks.push(Buffer.from(bytes)));
  const ids = chosen.map(([word, space]) => 2 * types.idOf(word) + space);
  writer.leaves({ leaves, types, ids, from: 0, to: ids.length });
  writer.flush();
  const xmlOf = ([word, space]) => ' '.repeat(space) + elementXml(plainElement(word.form, word, ''), word.form);
  t.true(String(Buffer.concat(chunks)).split('\n')[1] === chosen.map(xmlOf).join(''));
});
