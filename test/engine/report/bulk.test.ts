import test from 'ava';
import fc from 'fast-check';
import { instanceOf } from '../../../src/base/files/assembly.js';
import { Corpus } from '../../../src/engine/corpus.js';
import { hitBlocks } from '../../../src/engine/report/bulk/write.js';
import { formatterFor, writeReport } from '../../../src/engine/report/formats.js';
import { indexOf, randomSentence, sentenceOf } from '../index/sentences.js';

const newCore = () => instanceOf('hits');
const letter = { fields: { sender: [{ label: '=Alma' }] }, date: '1811', link: 'https://example.org/{citation}' };
const SETTINGS = [
  undefined,
  { fields: { party: [{ label: 'Grün' }] } },
  letter,
  { parent: letter, fields: { layer: [{ label: 'commentary' }] } },
];
const LENGTHS = [15, 16, 17].map((length) => 'ü'.padEnd(length - 1, 'x'));
const word = fc.constantFrom(
  ...LENGTHS,
  'a',
  'Haus',
  'Straßenbahnhaltestellenhäuschen',
  '„',
  '–',
  '"',
  '-',
  '=1',
  'z. B.',
);
const token = fc.record({
  form: fc.oneof({ arbitrary: word, weight: 40 }, fc.constantFrom('漢', 'm\u0304', '𝔄', 'lang'.repeat(500))),
  lemma: fc.option(fc.oneof(word, fc.constantFrom('\u00a0=1', '"\u2003@', '\u00a0a')), { nil: undefined }),
  norm: fc.option(word, { nil: undefined, freq: 2 }),
  tag: fc.constantFrom('NN', '', '$('),
  spaceBefore: fc.boolean(),
  page: fc.constantFrom(...Array(6).fill(undefined), { label: '2' }),
});
const plain = fc.array(token, { minLength: 1, maxLength: 30, size: 'max' }).map((tokens) => sentenceOf(tokens));
const sentence = fc
  .tuple(
    fc.oneof({ arbitrary: plain, weight: 5 }, randomSentence(token)),
    fc.constantFrom(...SETTINGS),
    fc.constantFrom('7', '-x', 'Brief_12', 'ä'),
  )
  .map(([own, setting, citation]) => ({ ...own, citation, tokens: own.tokens.map((one) => ({ ...one, setting })) }));
const sentences = fc.sample(sentence, { seed: 2, numRuns: 200 });
const corpus = new Corpus(
  indexOf([{ sentences: sentences.slice(0, 120) }, { name: 'b.xml', sentences: sentences.slice(120) }]),
);

for (const [format, width] of [['tsv'], ['kwic'], ['kwic', 40]]) {
  test(`${format} in bulk is what the formatter writes, at the width ${width}`, async (t) => {
    for (const [query, options] of [['/./'], ['Haus !/./ [NN]+'], ['/./ /./', { sort: 'left' }], ['nichts']]) {
      let expected = '';
      const write = (text) => {
        expected += text;
      };
      await writeReport(corpus.search(query, options).hits(), await formatterFor(format, { width }), { write });
      const blocks = hitBlocks(newCore, corpus.index, corpus.search(query, options), format, width);
      t.is(Array.from(blocks, (block) => Buffer.from(block).toString()).join(''), expected);
    }
  });
}

test('a corpus with control characters is left to the formatters', (t) => {
  const unsafe = new Corpus(indexOf([{ sentences: ['a\x1bb'] }]));
  t.is(hitBlocks(newCore, unsafe.index, unsafe.search('/./'), 'tsv'), undefined);
});
