import test from 'ava';
import { SaxesParser } from 'saxes';
import { FORMATS, formatterFor, writeReport } from '../../../src/engine/report/formats.js';

function hitOf(left, match, right, fields = {}) {
  const tokens = match.split(' ').map((form, index) => ({
    form,
    norm: form,
    lemma: form,
    tag: 'NN',
    highlight: form !== 'und',
    index,
    spaceBefore: true,
  }));
  const unknown = { page: null, date: null, title: null, author: null, facsimile: null, fields: {} };
  const place = { file: 'a-tagged.xml', document: 'a.xml', sentence: 'Ms-1,2_3', sentenceNumber: 1 };
  return { ...place, ...unknown, left, match, right, tokens, reading: 'main', ...fields };
}

async function report(format, hits, options = {}) {
  const blocks = [];
  await writeReport(hits, await formatterFor(format, options), { write: (block) => void blocks.push(block) });
  return blocks.join('');
}

test('kwic aligns the matches, cuts the context, and marks readings and bare citations', async (t) => {
  const hits = [
    hitOf('Wir zeichnen mit ruhiger Hand einen ', 'Kreis', ' an die Tafel des großen Hörsaals.'),
    hitOf('Der ', 'Punkt', '.', { sentence: '7', reading: 'deleted' }),
  ];
  t.deepEqual((await report('kwic', hits, { width: 60 })).split('\n'), [
    'Ms-1,2_3           …higer Hand einen [Kreis] an die Tafel d…',
    'a.xml:7 (deleted)                Der [Punkt].',
    '',
  ]);
});

test('kwic counts wide and combining characters by their columns', async (t) => {
  const text = await report('kwic', [hitOf('漢字 ', 'a', ''), hitOf('m\u0304xyz ', 'a', '')]);
  t.is(text, 'Ms-1,2_3  漢字 [a]\nMs-1,2_3  m\u0304xyz [a]\n');
});

test('kwic colours only the highlighted tokens', async (t) => {
  const text = await report('kwic', [hitOf('', 'Form und Farbe', '')], { colour: true });
  t.true(text.includes('\x1b[1;31mForm\x1b[0m und \x1b[1;31mFarbe\x1b[0m'));
});

for (const format of FORMATS) {
  test(`${format} lets no control character through, and loses no hit`, async (t) => {
    const bad = 'a\x1b[2J\x9b\x07\u202e\tb';
    const text = await report(format, Array(1200).fill(hitOf(bad, bad, bad, { sentence: bad, title: bad })));
    t.notRegex(text.replace(/\r?\n|\t/g, ''), /[\p{Cc}\u202e]/u);
    t.is(text.split('\n').filter((line) => line.includes('[2J')).length, 1200);
  });
}

test('jsonl gives back exactly what it was given', async (t) => {
  const hit = hitOf('\x9b"', 'a', '\u2028');
  t.deepEqual(JSON.parse(await report('jsonl', [hit])), hit);
});

test('csv has a byte-order mark and a header, quotes its cells and holds no formula', async (t) => {
  const [header, row] = (await report('csv', [hitOf('=SUM(1;2) ', '@x', ' sagt "ä"')])).split('\r\n');
  t.regex(header, /^\ufeffsentence,left,match,right,/);
  t.true(row.startsWith(`"Ms-1,2_3","'=SUM(1;2)",'@x,"sagt ""ä""",'@x,NN,main,`));
});

test('tsv has as many cells in a row as in its header', async (t) => {
  const text = await report('tsv', [hitOf('a\tb\n', 'c', '', { query: 'q' })], { queries: true });
  const [header, row] = text.split('\n').map((line) => line.split('\t'));
  t.is(row.length, header.length);
  t.is(row[header.indexOf('query')], 'q');
});

test('xml gives back text that looks like markup or entities', async (t) => {
  const awkward = '<b>&amp;&x;&#1;&]]>"';
  const seen = [];
  const parser = new SaxesParser();
  parser.on('text', (text) => text.trim() && seen.push(text));
  parser.on('opentag', ({ attributes }) => attributes.form && seen.push(attributes.form));
  parser.write(await report('xml', [hitOf('', awkward, '')])).close();
  t.deepEqual(seen, [awkward, awkward]);
});
