import test from 'ava';
import { readOwnTagged } from '../../../src/edition/tagged/read-document.js';
import { sourceOf } from '../../../src/edition/xml/source.js';
import { read, tei } from './reading.js';

const witnesses = (...attributes) => `<listWit>${attributes.map((each) => `<witness ${each}/>`).join('')}</listWit>`;
const ABC = witnesses('xml:id="A"', 'xml:id="B"', 'xml:id="C"');
const app = (lem, rdg) => `<app><lem wit="${lem}">l</lem><rdg wit="${rdg}">r</rdg></app>`;

test('pages are those of the witness that is marked, or else that most lem name, wherever that shows', async (t) => {
  const text = `<p><pb edRef="#A" n="a1"/><pb edRef="#B" n="b1"/>Eins <pb edRef="#A #C" n="a2"/>Zwei ${app('#B', '#A')}</p>`;
  const { pages } = await read(tei(ABC, text));
  t.deepEqual(
    [undefined, 'A', 'B', 'C'].map((witness) => pages('Eins Zwei', witness).join()),
    ['b1,b1', 'a1,a2', 'b1,b1', ',a2'],
  );
  const marked = (id) =>
    witnesses(...['A', 'B', 'C'].map((each) => `xml:id="${each}" ${each === id ? 'n="base-text"' : ''}`));
  t.deepEqual((await read(tei(marked('C'), text))).pages('Eins Zwei'), ['', 'a2']);
});

test("a break in a reading is its witnesses', and a plain break is not that of a witness with its own", async (t) => {
  const text = `<p><pb n="1"/>Eins <app><lem wit="#A">l</lem><rdg wit="#B">r <pb n="77"/>s</rdg></app> Zwei <pb n="2"/>Drei</p>`;
  const { pages } = await read(tei(ABC, text));
  t.deepEqual(
    [undefined, 'A', 'B'].map((witness) => pages('Eins Zwei Drei', witness).join()),
    ['1,1,2', '1,1,2', ',77,77'],
  );
});

test('the pages of the only edition that is named are the pages', async (t) => {
  t.deepEqual((await read(tei('', '<p><pb ed="Erstdruck" n="5"/>Eins</p>'))).pages('Eins'), ['5']);
});

test('a group stands for its witnesses, and a witness need not be listed', async (t) => {
  const list = `<listWit><listWit xml:id="G"><witness xml:id="A"><label>Erst</label> Berlin</witness><witness xml:id="B"/></listWit><witness n="C">Dritt</witness></listWit>`;
  const { token, ids, labels } = await read(tei(list, `<p>${app('#G', '#C #D')}</p>`));
  t.deepEqual(
    [token('l').witnesses.ids, token('r').witnesses.ids],
    [
      ['A', 'B'],
      ['C', 'D'],
    ],
  );
  t.deepEqual([ids('l', 'witness'), labels('l', 'witness')], [['A|B|C|D'], ['Erst||Dritt|']]);
});

test('a file of the first format says that it lacks its witnesses', async (t) => {
  const metadataOf = (format, text) =>
    readOwnTagged(sourceOf('x.xml', Buffer.from(`<?wf-corpus tagged format="${format}"?><p>${text}</p>`)), () => {});
  t.deepEqual(await metadataOf(1, app('#A', '#B')), { lacksWitnesses: true });
  t.deepEqual([await metadataOf(1, ''), await metadataOf(2, app('#A', '#B'))], [{}, {}]);
});

test('a footnote that runs on to the next page leaves the text on its own', async (t) => {
  const { pages } = await read(
    tei('', '<p><pb n="1"/>Eins<note place="foot">Zwei <pb n="2"/>Drei</note> Vier <pb n="2"/>Fünf</p>'),
  );
  t.deepEqual(pages('Eins Zwei Drei Vier Fünf'), ['1', '1', '2', '1', '2']);
});

test('a surface with text is a page, and images may follow the text', async (t) => {
  const surface = (attributes, content) => `<surface ${attributes}>${content}</surface>`;
  const line = (word) => `<zone><line>${word}</line></zone>`;
  const first = surface('n="1r" facs="#f1"', line('Eins') + surface('', line('Zwei')));
  const second = surface('xml:id="s2"', `<graphic url="2.jpg"/>${line('Drei')}`);
  const images = `<facsimile xml:base="b/"><surface xml:id="f1"><graphic url="../1.jpg"/></surface></facsimile>`;
  const { of } = await read(
    `<TEI xml:base="https://example.org/a/x.xml"><sourceDoc>${first}${second}</sourceDoc>${images}</TEI>`,
  );
  t.deepEqual(of('Eins Zwei Drei', 'page'), [
    { label: '1r', facsimile: 'https://example.org/a/1.jpg' },
    { label: '1r', facsimile: 'https://example.org/a/1.jpg' },
    { label: 's2', facsimile: 'https://example.org/a/2.jpg' },
  ]);
});

test("a page without an image does not get the next one's, nor a member the last page of the one before", async (t) => {
  const images = '<facsimile><surface xml:id="f1"/><surface xml:id="f2"><graphic url="2.jpg"/></surface></facsimile>';
  const { of } = await read(
    `<teiCorpus>${tei('', '<p><pb n="1" facs="#f1 #f2"/>Eins</p>', images)}${tei('', '<p>Zwei</p>')}</teiCorpus>`,
  );
  t.deepEqual(of('Eins Zwei', 'page'), [{ label: '1', facsimile: undefined }, undefined]);
});

test("an anchor is the edition's nearest name for the place", async (t) => {
  const text =
    '<div xml:id="d" n="1"><p>Eins</p><l n="12" xml:id="v">Zwei</l><l>Drei</l><ab n="Hs-1,2[3]">Vier</ab><p xml:id="p" n="4">Fünf</p></div><p>Sechs</p>';
  t.deepEqual((await read(tei('', text))).of('Eins Zwei Drei Vier Fünf Sechs', 'anchor'), [
    'd',
    '12',
    'd',
    'Hs-1,2[3]',
    'p',
    undefined,
  ]);
});

test('no two sentences of a file have one citation', async (t) => {
  const { sentences } = await read(tei('', ['1', '1~2', '1', '2', '1'].map((n) => `<s n="${n}">Ja</s>`).join('')));
  t.deepEqual(
    sentences.map(({ citation }) => citation),
    ['1', '1~2', '1~3', '2', '1~4'],
  );
});

test('50,000 entities and 900 witnesses are read', async (t) => {
  const numbers = (count) => Array.from({ length: count }, (_, at) => at);
  const people = numbers(50_000).map((at) => `<person xml:id="p${at}"><persName>Name ${at}</persName></person>`);
  const names = numbers(50_000).map((at) => `<p><rs ref="#p${at}">er</rs></p>`);
  const readings = numbers(900).map((at) => `<rdg wit="#w${at}">r${at}<pb n="${at}"/></rdg>`);
  const header = `<listPerson>${people.join('')}</listPerson>${witnesses(...numbers(900).map((at) => `xml:id="w${at}"`))}`;
  const { labels, pages, metadata } = await read(
    tei(header, `${names.join('')}<p><app>${readings.join('')}</app> Ende</p>`),
  );
  t.is(metadata.register.length, 50_000);
  t.is(labels('Ende', 'mentions')[0].split('|').at(-1), 'Name 49999');
  t.deepEqual(pages('Ende', 'w450'), ['450']);
});
