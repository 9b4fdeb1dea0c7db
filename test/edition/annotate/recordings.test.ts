import test from 'ava';
import fc from 'fast-check';
import { WordTypes } from '../../../src/base/text/word-types.js';
import { annotated, inBody } from '../../support/annotation.js';

/** Annotates `after` with the recordings of `before`. */
async function corrected(before, after) {
  const [stored, types] = [new Map(), new WordTypes()];
  await annotated(before, {
    types,
    recordings: { recall: () => undefined, keep: (key, recording) => stored.set(key, recording) },
  });
  const keys = [];
  const result = await annotated(after, {
    types,
    recordings: { recall: (key) => stored.get(key), keep: (key) => keys.push(key) },
  });
  return { ...result, portions: keys.length, newPortions: keys.filter((key) => !stored.has(key)).length };
}

/** Long enough to end a portion. */
const paragraph = (word) => `<p>${`Der ${word} Satz steht hier. `.repeat(90)}</p>`;
const paragraphs = (...words) => inBody(words.map(paragraph).join(''));
const wordsTagged = ({ requests }) => [...new Set(requests.map(({ forms }) => forms[1]))];

test('only the changed portions are tagged, and later sentences get their new numbers', async (t) => {
  const after = paragraphs('erste', 'neue', 'zweite', 'dritte', 'letzte');
  const result = await corrected(paragraphs('erste', 'zweite', 'dritte', 'vierte'), after);
  t.deepEqual(wordsTagged(result), ['neue', 'letzte']);
  t.is(result.tagged, (await annotated(after)).tagged);
  t.like(result.sentences[180], { citation: 'x_181', tokens: [{ form: 'Der' }, { form: 'zweite' }] });
});

test('among short paragraphs, a correction moves no distant end of a portion', async (t) => {
  const lines = Array.from({ length: 2000 }, (_, at) => `<p>Der ${'Ur'.repeat(at % 7)}satz ${at * at} steht.</p>`);
  const { portions, newPortions } = await corrected(inBody(lines.join('')), inBody(lines.toSpliced(300, 20).join('')));
  t.true(portions > 10);
  t.is(newPortions, 1);
});

test('a word whose parts lie in two paragraphs is one, wherever portions end', async (t) => {
  const xml = `<p>${'Es steht hier. '.repeat(200)}<w part="I">Ein</w></p><p><w part="F">gang</w></p>`;
  t.is((await annotated(inBody(xml))).sentences.at(-1).tokens.at(-1).form, 'Eingang');
});

test('a portion is tagged again if an element around it changed', async (t) => {
  const inDivision = (attributes) =>
    inBody(`<div${attributes}>${['erste', 'zweite', 'dritte'].map(paragraph).join('')}</div>`);
  const { requests } = await corrected(inDivision(''), inDivision(' xml:lang="la"'));
  t.deepEqual(
    requests.map(({ language }) => language),
    Array(270).fill('la'),
  );
});

const phrase = fc.constantFrom(
  'Es regnet. ',
  'Waſ<hi>ſer fließt. Es</hi> steigt &amp; fällt. ',
  '<s>Ein Satz</s>',
  '<s n="x_2">Ein Satz</s>',
  'Ein <note>Es fehlt. Oft.</note> Wort. ',
  '<del>alt</del><add>neu</add> ',
  '<del/>',
  '<app><lem>so</lem><rdg>an ders</rdg></app>er. ',
  '<w pos="NN">Haus</w> ',
  '<pb n="2"/>',
  'Ein-<lb/>gang<!--c--> ',
  'Der lange Satz steht hier. '.repeat(80),
);
const around = fc.constantFrom(
  ['<div>', '</div>'],
  ['<div xml:lang="fr">', '</div>'],
  ['<t:div>', '</t:div>'],
  ['<add>', '</add>'],
  ['<del>', '</del>'],
  ['<name>', '</name>'],
  ['<fw>', '</fw>'],
  ['<choice><orig>', '</orig></choice>'],
  ['<choice><orig>', '</orig><reg>Anders.</reg></choice>'],
);
const block = fc.array(phrase, { maxLength: 5, size: 'max' }).map((phrases) => `<p>${phrases.join('')}</p>`);

test('with the recordings of any earlier version, a document comes out as it does without', async (t) => {
  const blocks = fc.array(block, { minLength: 4, maxLength: 8 });
  let spared = 0;
  const property = fc.asyncProperty(
    blocks,
    block,
    fc.nat(7),
    fc.nat(1),
    around,
    fc.option(around, { freq: 2 }),
    async (blocks, added, at, removed, old, changed) => {
      const documentOf = (blocks, [open, close]) => inBody(paragraph('erste') + open + blocks.join('') + close);
      const after = documentOf(blocks.toSpliced(at, removed, added), changed ?? old);
      const [reused, fresh] = [await corrected(documentOf(blocks, old), after), await annotated(after)];
      if (reused.requests.length < fresh.requests.length - 90) spared++;
      return reused.tagged === fresh.tagged;
    },
  );
  await fc.assert(property, { seed: 3, numRuns: 250 });
  t.true(spared > 25);
});
