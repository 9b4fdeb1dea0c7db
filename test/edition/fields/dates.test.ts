import test from 'ava';
import { periodIn, periodInAnalysis, periodInValue } from '../../../src/edition/fields/dates.js';
import { TaggedReader } from '../../../src/edition/tagged/tagged-reader.js';
import { sourceOf, streamSource } from '../../../src/edition/xml/source.js';
import { read, tei } from './reading.js';

const shown = (period) => period && `${period.from ?? ''}..${period.to ?? ''}${period.certain ? '' : '?'}`;
const dateOf = async (header, rest) => (await read(tei(header, '<p>Ja</p>', rest))).dates('Ja')[0];
const sent = (date) => `<correspDesc><correspAction type="sent">${date}</correspAction></correspDesc>`;

test('attributes give a period, with open ends and doubt', (t) => {
  for (const [attributes, expected] of [
    [{ when: '1811-03-02T10:00:00' }, '1811-03-02..1811-03-02'],
    [{ when: '1811-00-00' }, '1811..1811'],
    [{ when: '0800' }, '0800..0800'],
    [{ when: '--03-02' }, undefined],
    [{ from: '1811', to: '1814-11' }, '1811..1814-11'],
    [{ notBefore: '1811', cert: 'medium' }, '1811..?'],
    [{ notAfter: '-0044-03-15', cert: 'high' }, '..-0044-03-15'],
    [{ 'when-iso': '1811/1814' }, '1811..1814'],
    [{ 'notAfter-iso': '18140301' }, '..1814-03-01'],
    [{ 'when-custom': '1610-05-03', datingMethod: '#julian', when: '1610-05-13' }, '1610-05-13..1610-05-13'],
    [{ 'when-custom': '5570-01-01', datingMethod: '#hebrew' }, undefined],
  ]) {
    t.is(shown(periodIn(attributes, '')), expected, JSON.stringify(attributes));
  }
  t.is(shown(periodIn({ when: '1811' }, '[1811?]')), '1811..1811?');
});

test('a wording gives a period where no attribute does', (t) => {
  for (const [text, expected] of [
    ['12. November 1795', '1795-11-12..1795-11-12'],
    ['Wien, 24. 9. 1892', '1892-09-24..1892-09-24'],
    ['im März 1848', '1848-03..1848-03'],
    ['Marburg 1848', '1848..1848'],
    ['Jena, Junius 1848', '1848-06..1848-06'],
    ['Bd. 2. 1848', '1848..1848'],
    ['Heft 12 1848', '1848..1848'],
    ['1748–1751', '1748..1751'],
    ['1850/51', '1850..1851'],
    ['1811-12', '1811-12..1811-12'],
    ['12. bis 24. Oktober 1819', '1819..1819'],
    ['Juli-August 1884', '1884..1884'],
    ['um 1800', '1800..1800?'],
    ['[vor 1820]', '..1820'],
    ['undatiert', undefined],
    ['Nr. 123456', undefined],
  ]) {
    t.is(shown(periodIn({}, text)), expected, text);
  }
  t.deepEqual(['18110302', '1811-1814', '2.3.1811'].map(periodInValue).map(shown), [
    '1811-03-02..1811-03-02',
    '1811..1814',
    '1811-03-02..1811-03-02',
  ]);
});

test('a remark keeps its range and its question mark, and gives neither to the next', async (t) => {
  t.is(shown(periodInAnalysis('field:X_date:19331000?-19341031?')), '1933-10..1934-10-31?');
  const { period } = await read(tei('', '<ab ana="date:19290202">Eins</ab><ab>Zwei</ab>'));
  t.deepEqual([shown(period('Eins')), period('Zwei')], ['1929-02-02..1929-02-02', null]);
});

test('the date of a file, a scan, a purchase, a binding or a life is not that of the text', async (t) => {
  for (const header of [
    '<publicationStmt><date when="2021"/></publicationStmt>',
    '<editionStmt><edition><date when="2021"/></edition></editionStmt>',
    '<sourceDesc><bibl><date type="scan" when="2012"/></bibl></sourceDesc>',
    '<sourceDesc><p>Digitalisiert <date when="2012"/></p></sourceDesc>',
    '<sourceDesc><bibl type="digitalSource"><biblFull><publicationStmt><date>2012</date></publicationStmt></biblFull></bibl></sourceDesc>',
    '<sourceDesc><msDesc><history><provenance><date when="1900"/></provenance></history></msDesc></sourceDesc>',
    '<sourceDesc><msDesc><physDesc><binding><origDate when="1900"/></binding></physDesc></msDesc></sourceDesc>',
    '<particDesc><person><birth><date when="1749"/></birth></person></particDesc>',
    '<settingDesc><place><event><date when="1749"/></event></place></settingDesc>',
    `<sourceDesc><bibl><date when="1958"/></bibl></sourceDesc>${sent('<date>o. D.</date>')}`,
    '<correspDesc><correspAction type="received"><date when="1811"/></correspAction></correspDesc>',
  ]) {
    t.is(await dateOf(header), null, header);
  }
  const life = '<standOff><listPerson><person><event type="written" when="1800"/></person></listPerson></standOff>';
  t.is(await dateOf('', life), null);
  t.is(await dateOf('', '<standOff><listEvent><event type="print" when="1800"/></listEvent></standOff>'), '1800');
  t.is(
    await dateOf(
      '<sourceDesc><bibl type="digitalSource"><bibl type="originalSource"><date>1807</date></bibl></bibl></sourceDesc>',
    ),
    '1807',
  );
});

test("an undated member has neither its neighbour's date nor the year of the collection", async (t) => {
  const printed = '<teiHeader><sourceDesc><bibl><date>1905</date></bibl></sourceDesc></teiHeader>';
  const members = tei(sent('<date when="1801"/>'), '<p>Eins</p>') + tei('', '<p>Zwei</p>');
  t.deepEqual((await read(`<teiCorpus>${printed}${members}</teiCorpus>`)).dates('Eins Zwei'), ['1801', null]);
  t.deepEqual((await read(`<teiCorpus>${printed}${tei('', '<p>Eins</p>')}</teiCorpus>`)).dates('Eins'), ['1905']);
});

test('a dateline dates its own division, and only where nothing else does', async (t) => {
  const dateline = '<dateline><date when="1811-03-02"/></dateline>';
  const text = `<div><p>Eins</p>${dateline}</div><div><p>Zwei</p><quote>${dateline}</quote></div>`;
  t.deepEqual((await read(tei('', text))).dates('Eins Zwei'), ['1811-03-02', null]);
  t.deepEqual((await read(tei('<creation><date when="1900"/></creation>', text))).dates('Eins'), ['1900']);
});

test('a source without tags says whether any part of it has a date', async (t) => {
  for (const [text, expected] of [
    ['<p>Ja</p>', false],
    ['<ab ana="date:1929">Ja</ab>', true],
  ]) {
    const reader = new TaggedReader(() => {});
    await streamSource(sourceOf('x.xml', Buffer.from(tei('', text))), reader);
    t.is(reader.isDated, expected);
  }
});
