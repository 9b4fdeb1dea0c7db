import { join } from 'node:path';
import test from 'ava';
import fc from 'fast-check';
import { openIndex } from '../../../src/api/open-index.js';
import { Corpus } from '../../../src/engine/corpus.js';
import { distribution } from '../../../src/engine/count/distribution.js';
import { valueCounts } from '../../../src/engine/count/field-lists.js';
import { keywords } from '../../../src/engine/count/keywords.js';
import { MainText } from '../../../src/engine/count/main-text.js';
import { conlluText } from '../../../src/engine/export/conllu.js';
import { verticalText } from '../../../src/engine/export/vertical.js';
import { LONGEST_CONTEXT } from '../../../src/engine/search/line.js';
import { search } from '../../../src/engine/search/search.js';
import { folderWith } from '../../support/folders.js';
import { indexOf, parseSentence, randomSentence, sentenceOf } from '../index/sentences.js';
import { naiveHits, pathsOf, randomQuery, randomToken } from './naive.js';

const [ALMA, OTTO] = [
  { id: 'p1', label: 'Alma Birk' },
  { id: 'p2', label: 'Otto Tann' },
];
const letter = {
  fields: { sender: [ALMA], author: [ALMA], layer: [{ label: 'text' }] },
  date: '1811',
  period: { from: '1811', to: '1814-11', certain: false },
};
const commentary = { parent: letter, fields: { author: [], layer: [{ label: 'commentary' }] } };
const joint = { parent: letter, fields: { sender: [ALMA, OTTO] } };
const unsigned = { parent: joint, fields: { sender: [] } };

const body = { name: 'p', attributes: {} };
const note = { name: 'note', attributes: { type: 'commentary' }, parent: body };
const inNote = { name: 'hi', attributes: { rend: 'sup' }, parent: note };
const footnote = { name: 'note', attributes: { type: 'foot' }, parent: body };

/** Options, and the tokens that they choose. */
const FILTERS = [
  [{ where: ['sender=p2'] }, ({ setting }) => setting === joint],
  [{ where: ['sender=*Birk', 'sender=#p2'] }, ({ setting }) => setting !== unsigned],
  [{ where: ['sender!=Otto*', 'layer=text'] }, ({ setting }) => setting === letter || setting === unsigned],
  [{ where: ['author!=*'] }, ({ setting }) => setting === commentary],
  [{ within: 'note[type=comm*]' }, ({ enclosure }) => enclosure === note || enclosure === inNote],
  [{ outside: ['note > hi', 'note[type=foot]'] }, ({ enclosure }) => enclosure === body || enclosure === note],
  [
    { where: ['layer!=commentary'], outside: 'p > note' },
    (token) => token.setting !== commentary && token.enclosure === body,
  ],
];

test('filters give the hits of the naive matcher on the tokens that they choose', (t) => {
  const surroundings = fc.record({
    setting: fc.constantFrom(letter, letter, letter, commentary, joint, unsigned),
    enclosure: fc.constantFrom(body, body, body, note, inNote, footnote),
  });
  const token = fc.tuple(randomToken, fc.option(surroundings, { freq: 2 })).map(([token, own]) => ({ ...token, own }));
  const sentence = fc
    .tuple(randomSentence(token, 5), surroundings, fc.boolean())
    .map(([sentence, shared, isMixed]) => ({
      ...sentence,
      tokens: sentence.tokens.map((token) => ({ ...token, ...shared, ...(isMixed && token.own) })),
    }))
    .filter((sentence) => pathsOf(sentence).length <= 20);
  const sentences = fc.sample(sentence, { seed: 7, numRuns: 60 });
  const path = join(folderWith(), 'index');
  indexOf([{ sentences: sentences.slice(0, 25) }, { sentences: sentences.slice(25) }], { target: { path } });
  const index = openIndex(path);
  const rules = fc.record({ match: fc.constantFrom('longest', 'shortest'), readings: fc.constantFrom('all', 'main') });
  let hits = 0;
  const property = fc.property(
    randomQuery,
    fc.constantFrom(...FILTERS),
    rules,
    fc.nat(2),
    (query, [filter, chooses], rules, others) => {
      const expected = sentences.flatMap((sentence, number) => {
        const tokens = sentence.tokens.map((token) => ({ ...token, within: chooses(token) ? ['chosen'] : [] }));
        const { from } = index.positionsOf(number);
        return naiveHits({ ...sentence, tokens }, query, { ...rules, within: 'chosen' }).map((span) =>
          span.map((at) => from + at),
        );
      });
      const parts = Array.from({ length: others + 1 }, (_, part) =>
        search(index, query.text, { ...filter, ...rules, part: { index: part, count: others + 1 } }),
      );
      t.is(
        `${parts.flatMap((part) => Array.from(part.matches(), ({ first, last }) => [first, last]))}`,
        `${expected}`,
        query.text,
      );
      t.is(
        parts.reduce((sum, part) => sum + part.count(), 0),
        expected.length,
        query.text,
      );
      hits += expected.length;
    },
  );
  fc.assert(property, { seed: 3, numRuns: 300 });
  t.true(hits > 2000);
});

const withAll = (text, own, fields = {}) => {
  const sentence = parseSentence(text, fields);
  return { ...sentence, tokens: sentence.tokens.map((token) => ({ ...token, ...own })) };
};
const hitsOf = (index, query, options = {}) => [...new Corpus(index).search(query, options).hits()];

const letters = indexOf([
  {
    sentences: [
      withAll('Die Ziege', { setting: letter }),
      withAll('Ziege', { setting: commentary }),
      withAll('Eine Ziege hier', { setting: joint }),
    ],
  },
  {
    sentences: [
      withAll('Ziege', {
        setting: { fields: { sender: [OTTO] }, date: '1790', period: { from: null, to: '1790', certain: false } },
      }),
    ],
  },
  {
    sentences: [
      withAll('Ziege', {
        setting: { fields: {}, date: '-0044', period: { from: '-0044', to: '-0044', certain: true } },
      }),
    ],
  },
]);

test('commentary has neither the author nor the date of the text that it explains', (t) => {
  t.like(hitsOf(letters, 'Ziege'), [
    { layer: 'text', author: 'Alma Birk', date: '1811', period: letter.period },
    { layer: 'commentary', author: null, date: null, period: null, fields: { sender: ['Alma Birk'] } },
  ]);
});

test('years keep whatever overlaps, and dates sort across the year 0', (t) => {
  const count = (options) => search(letters, 'Ziege', options).count();
  t.deepEqual([{ from: 1814 }, { from: 1815 }, { from: 1500, to: 1600 }, { to: 100 }].map(count), [3, 0, 1, 2]);
  t.deepEqual(
    hitsOf(letters, 'Ziege', { sort: 'date' }).map(({ date }) => date),
    ['-0044', '1790', '1811', '1811', null],
  );
});

test('an unknown field, value or element is warned of, and a bad condition refused', (t) => {
  const warningsOf = (options) => search(letters, 'Ziege', options).warnings;
  t.deepEqual(warningsOf({ where: ['sneder=p1'] }), ['no document has the field sneder; did you mean sender?']);
  t.deepEqual(warningsOf({ where: ['sender=tann'] }), ['nothing has the sender tann; did you mean Otto Tann?']);
  t.deepEqual(warningsOf({ outside: 'note[type=x]' }), ['no token lies within an element note[type=x]']);
  t.throws(() => warningsOf({ where: ['sender'] }), { message: /write FIELD=VALUE/ });
  t.throws(() => warningsOf({ within: 'note[' }), { message: /is no selector/ });
});

test('hits and words are counted for each value, and for text without one', (t) => {
  const shares = distribution(new MainText(letters, {}), () => search(letters, 'Ziege').matches())('sender');
  t.deepEqual(
    shares.map(({ name, count, words }) => `${name} ${count}/${words}`),
    ['Alma Birk 3/6', 'Otto Tann 2/4', '(none) 1/1'],
  );
});

test('keywords set a part against the rest of its layers, and a layer against the others', (t) => {
  const sizes = (...where) => {
    const { words, restWords } = keywords(new Corpus(letters), { where });
    return [words, restWords];
  };
  t.deepEqual(sizes('sender=Otto*'), [4, 4]);
  t.deepEqual(sizes('sender=Otto*', 'layer!=commentary'), [4, 3]);
  t.deepEqual(sizes('layer!=commentary'), [7, 1]);
});

test('exports give a field to the document, or where it changes to the sentences', (t) => {
  const vertical = [...verticalText(letters)].join('');
  t.regex(
    vertical,
    /<s [^>]*date="1811"[^>]* sender="Alma Birk\|Otto Tann" layer="text" from="1811" to="1814-11" certain="false">/,
  );
  t.regex(vertical, /<s [^>]*date="" page="" sender="Alma Birk" layer="commentary">/);
  t.regex(vertical, /<text id="t2" [^>]* sender="Otto Tann">/);
  t.regex(
    [...conlluText(letters, { where: ['layer=commentary'] })].join(''),
    /# layer = commentary\n# text = Ziege\n[^#]*$/,
  );
});

test("today's spelling is in hits and exports", (t) => {
  const index = indexOf([{ sentences: [withAll('Thür', { norm: 'Tür' }), 'Thür Tür'] }]);
  t.deepEqual(
    hitsOf(index, '/ür/').map(({ tokens }) => tokens[0].norm),
    ['Tür', 'Thür', 'Tür'],
  );
  t.is(index.vocabulary.typesOfNorm('Tür').length, 2);
  t.true([...verticalText(index, { norm: true })].join('').includes('Thür\tX\tThür\tTür\n'));
  t.true([...conlluText(index)].join('').includes('\tNorm=Tür\n'));
});

const naming = (field, ...values) => ({
  sentences: values.map((value) => withAll('a', { setting: { fields: { [field]: [value] } } })),
});
const labelsOf = (field, ...documents) =>
  valueCounts(indexOf(documents), field).map(({ count, label }) => `${count} ${label}`);
const listing = (label, isUsed) => ({ sentences: [], metadata: { register: [{ id: 'p1', label, isUsed }] } });

test('a label comes from the own register, from that of another file, or else from the commonest wording', (t) => {
  const wordings = naming('sender', ALMA, { id: 'p1', label: 'A. Birk' }, { ...ALMA });
  t.deepEqual(labelsOf('sender', wordings), ['3 Alma Birk']);
  t.deepEqual(labelsOf('sender', wordings, listing('Birk, Alma', false)), ['3 Birk, Alma']);
  t.deepEqual(labelsOf('sender', naming('sender', { ...ALMA, isListed: true }), listing('Tann', false)), [
    '1 Alma Birk',
  ]);
});

test('an id that means someone else in another file takes no label from there', (t) => {
  t.deepEqual(labelsOf('sender', naming('sender', ALMA, { ...ALMA }), naming('sender', { ...OTTO, id: 'p1' })), [
    '2 Alma Birk',
    '1 Otto Tann',
  ]);
  t.deepEqual(labelsOf('speaker', naming('speaker', { id: 'p1', label: 'Alma' }), listing('Alma Tann', true)), [
    '1 Alma',
  ]);
});

test('only citations that would clash get their folder, or their file where that does not tell them apart', (t) => {
  const cited = (name, ...citations) => ({
    name,
    sentences: citations.map((citation) => parseSentence('a', { citation })),
  });
  const index = indexOf([
    cited('1811/x.xml', 'x_1', 'x_2'),
    cited('1812/x.xml', 'x_1', 'y_1'),
    cited('a.xml', 'x_3', '1', 's1'),
    cited('b.xml', '1', 's1'),
  ]);
  t.deepEqual(
    hitsOf(index, 'a').map(({ sentence }) => sentence),
    ['1811/x_1', '1811/x_2', '1812/x_1', 'y_1', 'x_3', 'a.xml:1', 'a.xml:s1', 'b.xml:1', 'b.xml:s1'],
  );
});

test('a link is filled in with the place, as text', (t) => {
  const setting = { fields: {}, link: 'https://example.org/{document}.html#{anchor}' };
  const sentences = [withAll('a', { setting, anchor: 'v 1&$&' }), withAll('a', { setting })];
  t.deepEqual(
    hitsOf(indexOf([{ name: 'b/c?.xml', sentences }]), 'a').map(({ link }) => link),
    ['https://example.org/b/c%3F.html#v%201%26%24%26', 'https://example.org/b/c%3F.html'],
  );
});

const words = (text, own = {}) =>
  text.split(' ').map((form) => ({ form, tag: 'X', lemma: form.replace('Th', 'T'), ...own }));
const matchesIn = (items, query, options) =>
  hitsOf(indexOf([{ sentences: [sentenceOf(items)] }]), query, options).map(
    ({ match, reading }) => `${match} (${reading})`,
  );

test('an original spelling is found, and a word that matches both ways is one hit', (t) => {
  const items = [
    ...words('das'),
    { original: words('Thor'), edited: words('Tor') },
    { original: words('z. B.'), edited: words('beispielsweise') },
    ...words('hier'),
  ];
  t.deepEqual(matchesIn(items, '"das" "Thor"'), ['das Thor (original)']);
  t.deepEqual(matchesIn(items, 'Tor'), ['Tor (main)']);
  t.deepEqual(matchesIn(items, '/or$/ * {1}'), ['Tor beispielsweise (main)']);
  t.deepEqual(matchesIn(items, '/\\.$/'), ['z. (original)', 'B. (original)']);
  t.deepEqual(matchesIn(items, '"Thor"', { readings: 'main' }), []);
  t.is(search(indexOf([{ sentences: [sentenceOf(items)] }]), '/./').count(), 4);
});

test('no match crosses a gap, but its context does', (t) => {
  const items = [...words('das kleine'), ...words('Haus', { afterGap: true }), ...words('steht')];
  t.deepEqual(matchesIn(items, 'kleine * steht'), []);
  t.deepEqual(matchesIn(items, 'kleine <EOS>'), []);
  t.deepEqual(matchesIn(items, '/./+'), ['das kleine (main)', 'Haus steht (main)']);
  t.is(hitsOf(indexOf([{ sentences: [sentenceOf(items)] }]), 'Haus')[0].left, 'das kleine ');
});

test('<@ID> is one mention with all its tokens', (t) => {
  const mention = (...mentions) => ({ enclosure: { name: 'rs', attributes: {}, mentions } });
  const outer = mention('p1');
  const items = [
    ...words('sagt'),
    ...words('Onkel Fritz', mention('p1')),
    ...words('Er', mention('p1')),
    ...words('die', outer),
    ...words('beiden', { enclosure: { ...mention('p1', 'p2').enclosure, parent: outer.enclosure } }),
    ...words('Brüder', outer),
  ];
  t.deepEqual(matchesIn(items, '<@p1>'), ['Onkel Fritz (main)', 'Er (main)', 'die beiden Brüder (main)']);
  t.deepEqual(matchesIn(items, 'sagt <@p1>'), ['sagt Onkel Fritz (main)']);
  t.deepEqual(matchesIn(items, '<@p2> | sagt'), ['sagt (main)', 'beiden (main)']);
});

test('a mention that was reworded is one hit, and one that was struck out is found', (t) => {
  const [kept, struck] = [0, 1].map(() => ({ enclosure: { name: 'rs', attributes: {}, mentions: ['p1'] } }));
  const items = [{ deleted: words('Herr', kept) }, ...words('Tann', kept), { deleted: words('Otto', struck) }];
  t.deepEqual(matchesIn(items, '<@p1>'), ['Tann (main)', 'Otto (deleted)']);
});

test('a mention in a note inside another is one of its own', (t) => {
  const outer = { name: 'rs', attributes: {}, mentions: ['p1'] };
  const sentences = [
    withAll('Otto', { enclosure: outer }),
    withAll('Siehe', { enclosure: { ...note, parent: outer } }),
  ];
  sentences.push(withAll('Tann', { enclosure: { ...outer, parent: sentences[1].tokens[0].enclosure } }));
  t.deepEqual(
    hitsOf(indexOf([{ sentences }]), '<@p1>').map(({ match }) => match),
    ['Otto', 'Tann'],
  );
});

for (const varied of [false, true]) {
  test(`the context in an endless sentence is cut and marked, ${varied ? 'with' : 'without'} variants`, (t) => {
    const filler = words('a '.repeat(3 * LONGEST_CONTEXT).trim());
    const found = varied ? { deleted: words('x') } : words('x')[0];
    const [first, middle] = hitsOf(indexOf([{ sentences: [sentenceOf([found, ...filler, found, ...filler])] }]), 'x');
    t.deepEqual([first.left, first.right], ['', `${' a'.repeat(LONGEST_CONTEXT)} …`]);
    t.is(middle.left, `… ${'a '.repeat(LONGEST_CONTEXT)}`);
  });
}
