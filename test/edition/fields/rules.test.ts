import { join } from 'node:path';
import test from 'ava';
import { loadProfile } from '../../../src/edition/normalize/profile-file.js';
import { folderWith } from '../../support/folders.js';
import { read, tei } from './reading.js';

const profileOf = (data) => loadProfile(join(folderWith({ 'p.json': JSON.stringify(data) }), 'p.json'));
const readWith = (data, xml) => read(xml, { profile: profileOf(data) });

test('a profile adds fields: from an attribute, from the header and from a text in the stretch', async (t) => {
  const fields = {
    party: 'sp/@party',
    archive: 'repository',
    topic: 'div > head',
    role: { from: 'roleName', for: 'sp' },
    to: ['sp/@toWhom'],
  };
  const header = '<repository>GSA</repository><person xml:id="b"><persName>Bert</persName></person>';
  const text =
    '<div><head>Haushalt</head><sp party="Die Grünen" toWhom="#b"><p>Eins</p><p><roleName>Rat</roleName></p></sp><sp><p>Zwei</p></sp></div><p>Drei</p>';
  const { labels } = await readWith({ fields }, tei(header, text));
  t.deepEqual(
    Object.keys(fields).map((field) => labels('Eins Zwei Drei', field).join()),
    ['Die Grünen,,', 'GSA,GSA,GSA', 'Haushalt,Haushalt,', 'Rat,,', 'Bert,,'],
  );
});

test("a profile's sources replace the usual ones, and add to the mentions", async (t) => {
  const header =
    '<titleStmt><title>Alt</title><author>Birk</author></titleStmt><creation><date when="1900"/></creation>';
  const text = `<div><p>Eins <bibl sameAs="#w1">Oden</bibl> <rs ref="#p1">er</rs></p><p><date when="1811"/><signed>Tann</signed><note type="editorial">Vier</note></p></div><div><p>Zwei</p></div>`;
  const profile = {
    fields: { author: 'signed', title: [], mentions: 'bibl/@sameAs' },
    date: { from: 'date', for: 'div' },
  };
  const { labels, dates, ids, metadata, token } = await readWith(profile, tei(header, text));
  t.deepEqual(
    [labels('Eins Zwei Vier', 'author'), dates('Eins Zwei'), metadata],
    [['Tann', '', ''], ['1811', null], {}],
  );
  t.deepEqual([ids('Eins', 'mentions'), token('Oden').enclosure.mentions], [['w1|p1'], ['w1']]);
  const published = await readWith(
    { date: 'publicationStmt > date' },
    tei('<publicationStmt><date>2021</date></publicationStmt>', text),
  );
  t.is(published.metadata.date, '2021');
});

test('a profile says what is commentary and what is not', async (t) => {
  const layers = { commentary: ['note', 'seg[rend=kursiv]'], text: ['note[type=editorial]'] };
  const { labels } = await readWith(
    { layers },
    tei('', '<p><seg rend="kursiv">Eins</seg><note place="foot">Zwei</note><note type="editorial">Drei</note></p>'),
  );
  t.deepEqual(labels('Eins Zwei Drei', 'layer'), ['commentary', 'commentary', 'text']);
});

test('a profile says what sentences are cited by', async (t) => {
  const text = '<div n="Br. 7"><p>Eins. Zwei.</p></div><div><head>Anhang</head><p>Drei.</p></div><p>Vier.</p>';
  const { of } = await readWith({ citation: ['div/@n', 'head'] }, tei('', text));
  t.deepEqual(of('Eins Zwei Anhang Drei Vier', 'citation'), ['Br. 7_1', 'Br. 7_2', 'Anhang_1', 'Anhang_2', 'x_5']);
});

test('a link is filled in from fields, as text', async (t) => {
  const profile = { fields: { nr: 'div/@n' }, link: 'https://example.org/?>{nr}#{anchor}' };
  const { links } = await readWith(profile, tei('', '<div n="a&amp;b {page}"><p>Eins</p></div><p>Zwei</p>'));
  t.deepEqual(links('Eins Zwei'), ['https://example.org/?>a%26b%20%7Bpage%7D#{anchor}', undefined]);
  const whole = (url) =>
    readWith({ fields: { url: 'idno' }, link: '{url}#{page}' }, tei(`<idno>${url}</idno>`, '<p>Eins</p>'));
  t.deepEqual((await whole('https://example.org/1')).links('Eins'), ['https://example.org/1#{page}']);
  t.deepEqual((await whole('javascript:alert(1)')).links('Eins'), ['']);
});

test('the tagged file records the rules once, also when it is tagged again by others', async (t) => {
  const first = await readWith({ fields: { party: 'sp/@party' } }, tei('', '<sp party="X"><p>Eins</p></sp>'));
  t.deepEqual(first.tagged.match(/<\?wf-corpus .*/g), ['<?wf-corpus fields {"fields":{"party":"sp/@party"}}?>']);
  t.deepEqual((await read(first.tagged)).labels('Eins', 'party'), ['']);
});

test('a faulty rule is refused with its place and cause', (t) => {
  for (const [data, message] of [
    [{ fields: { party: 'sp/party' } }, /p\.json: fields\.party: "sp\/party" is no source/],
    [{ fields: { party: { from: 'sp' } } }, /fields\.party\.for: .*keys from and for/],
    [{ fields: { 'Die Partei': 'sp' } }, /a field is named with small letters/],
    [{ fields: { layer: 'sp' } }, /"layer" cannot be the name of a field/],
    [{ layers: { notes: ['note'] } }, /layers\.notes: no such layer/],
    [{ link: 'javascript:{anchor}' }, /link: a link starts with https/],
    [{ link: 'https://example.org/{nr}' }, /link: \{nr\} is neither/],
  ]) {
    t.throws(() => profileOf(data), { message });
  }
});
