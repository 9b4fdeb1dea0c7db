import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { openIndex } from '../../../src/api/open-index.js';
import { DamagedIndexError } from '../../../src/engine/index/container.js';
import { DeadlineError } from '../../../src/engine/query/query-error.js';
import { search } from '../../../src/engine/search/search.js';
import { dictionaryOf } from '../../../src/language/dela/dictionary.js';
import { folderWith } from '../../support/folders.js';
import { indexOf, parseSentence, sentenceOf } from '../index/sentences.js';
import { finderFor } from './concordance.js';

const linesOf = (index, query, options = {}) =>
  Array.from(search(index, query, options).hits(), (hit) => `${hit.left}[${hit.match}]${hit.right} (${hit.reading})`);

test('a hit has its text, tokens and source', (t) => {
  const page = { label: '12', facsimile: 'p12.jpg' };
  const { tokens } = parseSentence('Da/ADV/da kam/VVFIN/kommen Nemo/NE/? ,/$, leise/ADJD ./$.');
  const sentence = {
    citation: 'Ms-1,2[3]_4',
    paragraph: 1,
    date: '1933-10',
    tokens: tokens.map((token) => ({ ...token, page })),
  };
  const index = indexOf([
    { sentences: ['Nichts'] },
    { name: 'a/b.xml', metadata: { title: 'Heft', author: 'N. N.', date: '1930' }, sentences: ['Erst', sentence] },
  ]);
  t.deepEqual(
    [...search(index, '[NE] !<PUNCT>').hits()],
    [
      {
        file: '1-tagged.xml',
        sentence: 'Ms-1,2[3]_4',
        page: '12',
        date: '1933-10',
        left: 'Da kam ',
        match: 'Nemo,',
        right: ' leise.',
        tokens: [
          { form: 'Nemo', lemma: null, tag: 'NE', highlight: true, index: 2, spaceBefore: true, norm: 'Nemo' },
          { form: ',', lemma: ',', tag: '$,', highlight: false, index: 3, spaceBefore: false, norm: ',' },
        ],
        document: 'a/b.xml',
        title: 'Heft',
        author: 'N. N.',
        facsimile: 'p12.jpg',
        reading: 'main',
        sentenceNumber: 2,
        ...{ fields: {}, layer: 'text', period: null, anchor: null, link: null },
      },
    ],
  );
});

test('a phrase matches into and out of each reading, and says which it needs', (t) => {
  const index = indexOf([
    { sentences: ['Wir zeichnen { einen Kreis | eine { Linie | Kurve } } an die [- große -] Tafel .'] },
  ]);
  t.deepEqual(linesOf(index, 'Kreis an'), ['Wir zeichnen einen [Kreis an] die Tafel. (variant)']);
  t.deepEqual(linesOf(index, 'die große? Tafel'), ['Wir zeichnen eine Kurve an [die Tafel]. (main)']);
  t.deepEqual(linesOf(index, 'Linie + große'), ['Wir zeichnen eine [Linie an die große] Tafel. (deleted)']);
  t.deepEqual(linesOf(index, 'eine /^[KL]/'), [
    'Wir zeichnen [eine Linie] an die Tafel. (variant)',
    'Wir zeichnen [eine Kurve] an die Tafel. (main)',
  ]);
  t.deepEqual(linesOf(index, 'Kreis | Linie | große', { readings: 'main' }), []);
  for (const joined of ['Kreis eine', 'einen Linie', 'Linie Kurve', 'einen + Kurve'])
    t.deepEqual(linesOf(index, joined), []);
});

test('words stay apart on a path that is not their usual one', (t) => {
  const word = (form) => ({ form, tag: 'X', spaceBefore: false });
  const index = indexOf([{ sentences: [sentenceOf([{ deleted: [word('Nun')] }, word('Gut'), word('.')])] }]);
  t.deepEqual(linesOf(index, 'Nun'), ['[Nun] Gut. (deleted)']);
});

test('a sentence with 200 two-way choices is searched by its tokens, not its paths', (t) => {
  const finds = finderFor([`Anfang ${'{ a | b } '.repeat(200)}Ende`]);
  t.deepEqual(finds('Anfang a+ Ende'), [`Anfang ${'a '.repeat(200)}Ende`]);
  t.deepEqual(finds('Anfang + Ende'), [`Anfang ${'b '.repeat(200)}Ende`]);
  t.is(finds('a b').length, 199);
  t.is(finds('Anfang * a * {25} b Ende').length, 1);
});

test('a gap in a sentence of 100,000 tokens takes one pass', (t) => {
  const tokens = Array.from({ length: 100_000 }, (_, at) => ({ form: at % 2 ? 'a' : 'b', tag: 'X' }));
  t.is(search(indexOf([{ sentences: [sentenceOf(tokens)] }]), 'a + b').count(), 1);
});

test('the hits stay right when the automaton has more states than are kept', (t) => {
  let seed = 1;
  const random = () => {
    seed = (seed * 48271) % 2147483647;
    return seed % 2;
  };
  const rows = Array.from({ length: 250 }, () => Array.from({ length: 150 }, () => 'ab'[random()]));
  const found = search(indexOf([{ sentences: rows.map((row) => row.join(' ')) }]), '<BOS> * a * {30} b <EOS>');
  t.is(found.count(), rows.filter((row) => row.at(-32) === 'a' && row.at(-1) === 'b').length);
});

const dated = (text, date) => parseSentence(text, { date });
const shelf = indexOf([
  { name: 'briefe/1.xml', metadata: { date: '1900-05' }, sentences: ['x1', dated('x2', '1910')] },
  { name: 'briefe/alt/2 (neu).xml', sentences: ['x3', dated('x4', '1905-01-01')] },
  { name: 'leer.xml', sentences: [] },
  { name: 'Größe.xml', metadata: { date: '1920' }, sentences: ['x5 x6'] },
]);
const inScope = (options) => Array.from(search(shelf, '/x/', options).hits(), ({ match }) => match[1]).join('');

test('documents are chosen by glob or by id', (t) => {
  const globs = {
    'briefe/*': '12',
    'briefe/**': '1234',
    '**/1.xml': '12',
    '?.xml': '12',
    '2 (neu).xml': '34',
    '{1,Gr*}.xml': '1256',
    '[!1]*': '3456',
    'Gro\u0308ße.xml': '56',
    briefe: '',
  };
  for (const [doc, expected] of Object.entries(globs)) t.is(inScope({ doc }), expected, doc);
  t.is(inScope({ documents: [3, 0] }), '1256');
  t.is(inScope({ documents: [] }), '');
  t.is(inScope({ documents: [3, 0], doc: 'briefe/**' }), '12');
  t.is(inScope({ doc: `${'*?'.repeat(40)}!` }), '');
});

test("years are the sentence's or else the document's, and leave out what has no date", (t) => {
  t.is(inScope({ from: 1905 }), '2456');
  t.is(inScope({ to: 1905 }), '14');
  t.is(inScope({ from: 1905, to: 1910 }), '24');
  t.is(search(shelf, '/x/', { from: 1905, to: 1910 }).count(), 2);
});

test('max and offset choose among the hits, and the count ignores them', (t) => {
  t.is(inScope({ max: 2 }), '12');
  t.is(inScope({ max: 2, offset: 3 }), '45');
  t.is(inScope({ max: 0, offset: 4 }), '56');
  t.is(inScope({ sentences: { from: 1, to: 3 } }), '23');
  t.is(search(shelf, '/x/', { max: 2, offset: 1 }).count(), 6);
});

test('within keeps every token of a hit inside the element', (t) => {
  const word = (form, ...within) => ({ form, tag: 'X', within });
  const sentence = sentenceOf([
    word('an', 'p'),
    word('Anna', 'p', 'persName'),
    word('Alt', 'p', 'persName', 'hi'),
    word('ab', 'p'),
  ]);
  t.deepEqual(finderFor([sentence])('<MOT>+', { within: 'persName' }), ['Anna Alt']);
  const { warnings } = search(indexOf([{ sentences: [sentence] }]), 'Anna', { within: 'persname' });
  t.deepEqual(warnings, ['no token lies within an element persname; did you mean persName?']);
});

test('dictionary readings are added on request', (t) => {
  const index = indexOf([{ sentences: ['Rote/ADJA/rot Rote/NN'] }], {
    codes: (_, __, tag) => (tag === 'NN' ? ['N'] : []),
  });
  const options = { dictionary: dictionaryOf('rote,rot.ADJ+COL:neF'), dictionaryReadings: true };
  const readings = Array.from(search(index, '"Rote"', options).hits(), ({ tokens }) => tokens[0].readings);
  t.deepEqual(readings, [['rote,rot.ADJ+COL:neF'], ['Rote,.N']]);
});

test('a search stops at its deadline', (t) => {
  const found = search(shelf, '/x/ /x/', { deadline: Date.now() - 1 });
  t.throws(() => found.count(), { instanceOf: DeadlineError });
  t.throws(() => [...found.hits()], { instanceOf: DeadlineError });
});

test('an empty index has no hits', (t) => {
  for (const query of ['a', '/a/ + [NN]', '~<N>']) {
    const found = search(indexOf([]), query, { within: 'p' });
    t.deepEqual([found.count(), [...found.hits()]], [0, []]);
  }
});

test('a changed byte anywhere in the index gives the right hits or says that it is damaged', (t) => {
  const path = join(folderWith(), 'index');
  const sentences = ['Der/ART { Kreis/NN | Ring/NN } ist rund', 'Ein/ART Kreis/NN'];
  const expected = linesOf(indexOf([{ sentences }], { target: { path } }), '[ART] /i/');
  const clean = readFileSync(path);
  const linesFromFile = () => {
    const index = openIndex(path);
    try {
      return linesOf(index, '[ART] /i/');
    } finally {
      index.close();
    }
  };
  let refused = 0;
  for (let at = 0; at < clean.length; at += 7) {
    writeFileSync(path, clean.with(at, clean[at] ^ 1));
    try {
      t.deepEqual(linesFromFile(), expected);
    } catch (error) {
      t.true(error instanceof DamagedIndexError, String(error));
      refused++;
    }
  }
  t.true(refused > clean.length / 14);
});
