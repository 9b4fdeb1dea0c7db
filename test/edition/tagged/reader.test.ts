import { join } from 'node:path';
import test from 'ava';
import { readDocument } from '../../../src/edition/tagged/read-document.js';
import { annotated, inBody } from '../../support/annotation.js';
import { folderWith } from '../../support/folders.js';

const withHeader = (header, rest = '<text><p>Ja</p></text>') => `<TEI><teiHeader>${header}</teiHeader>${rest}</TEI>`;
const tokensOf = async (xml) => (await annotated(xml)).sentences.flatMap(({ tokens }) => tokens);
const spaced = (tokens) =>
  tokens.map(({ form, spaceBefore }, at) => (spaceBefore && at > 0 ? ` ${form}` : form)).join('');

test("the title is the document's own, and the author a name", async (t) => {
  const titles = '<title level="s">Reihe</title><title type="main"/><title level="a">Ein\n Brief</title>';
  const author = '<author><forename>J. W.</forename><surname>Goethe</surname><idno>Q5879</idno></author>';
  const { metadata } = await annotated(withHeader(`<fileDesc><titleStmt>${titles}${author}</titleStmt></fileDesc>`));
  t.deepEqual(metadata, { title: 'Ein Brief', author: 'J. W. Goethe' });
});

test('the date is that of the text, and never that of the file', async (t) => {
  const dates = [
    ['<publicationStmt><date when="2021-04-09"/></publicationStmt>', undefined],
    ['<sourceDesc><bibl><date>Stuttgart 1863</date></bibl></sourceDesc>', '1863'],
    ['<sourceDesc><bibl type="firstEdition"><date>1853</date></bibl></sourceDesc>', '1853'],
    ['<creation><date notBefore="1850-03"/></creation>', '1850-03'],
    ['<correspAction type="sent"><date when="1849-01-02"/></correspAction>', '1849-01-02'],
  ];
  for (const [at, [, date]] of dates.entries()) {
    const header = dates.slice(0, at + 1).map(([xml]) => xml);
    t.is((await annotated(withHeader(header.join('')))).metadata.date, date);
  }
});

test('a remark, and a document in a teiCorpus, has its own date', async (t) => {
  const member = (year) => withHeader(`<creation><date when="${year}"/></creation>`);
  const remark = '<TEI><text><ab ana="field:X_date:19331000?-19341031?">Ja</ab></text></TEI>';
  const { sentences } = await annotated(`<teiCorpus>${member(1801)}${member(1802)}${remark}</teiCorpus>`);
  t.deepEqual(
    sentences.map(({ tokens: [{ setting }] }) => setting.date),
    ['1801', '1802', '1933-10'],
  );
});

test('a token has the page on which it starts, with its image', async (t) => {
  const images = '<facsimile><surface xml:id="f1"><graphic url="https://example.org/1.jpg"/></surface></facsimile>';
  const text =
    '<text><p>a <pb n="1" facs="#f1"/>b<pb facs="2.png"/>c d <pb facs="#f3" n="pagename_Ms-1,3 pageref_9"/>e</p></text>';
  t.deepEqual(
    (await tokensOf(withHeader('', images + text))).map(({ page }) => page && `${page.label} ${page.facsimile}`),
    [undefined, '1 https://example.org/1.jpg', '2.png 2.png', 'Ms-1,3 undefined'],
  );
});

test('a token knows the elements around and inside it', async (t) => {
  const tokens = await tokensOf('<p><persName>Kant</persName>s <stage>ab<note>so</note></stage></p>');
  t.deepEqual(
    tokens.map(({ within }) => within.join()),
    ['p,persName', 'p,stage', 'p,stage,note'],
  );
});

test('spacing is that of the text as it is read', async (t) => {
  const tokens = await tokensOf(
    inBody('<p>a,<lb/>b<fw> x </fw>; „<choice>\n<sic>c</sic>\n<corr>d</corr>\n</choice>“</p>'),
  );
  t.is(spaced(tokens.filter(({ reading }) => reading === 'main')), 'a, b; „d“');
});

test('a tagged source without any spaces is spaced as in print', async (t) => {
  const words = "Er rief , » Geht 's ( noch ) ? «".split(' ').map((form) => `<w pos="X">${form}</w>`);
  t.is(spaced(await tokensOf(`<s>${words.join('')}</s>`)), "Er rief, »Geht's (noch)?«");
});

test('a tagged file that no longer fits together, or is of a later format, is refused', async (t) => {
  const folder = folderWith({
    'a.xml': '<?wf-corpus tagged format="1"?><s n="7"><w pos="X" wf:next="1 3">a</w><w pos="X">b</w></s>',
    'b.xml': '<?wf-corpus tagged format="3"?><s/>',
  });
  const read = (name) => readDocument(join(folder, name), {}, () => {});
  await t.throwsAsync(read('a.xml'), { message: /a\.xml:1:\d+: the readings of sentence 7 do not fit/ });
  await t.throwsAsync(read('b.xml'), { message: /b\.xml: .*format 3 by a later wf-corpus/ });
});
