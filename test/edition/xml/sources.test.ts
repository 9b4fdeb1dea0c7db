import { readFileSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { packagePath } from '../../../src/base/files/package-root.js';
import { LIMITS } from '../../../src/edition/xml/limits.js';
import { readSource } from '../../../src/edition/xml/source.js';
import { annotated, inBody, mainReading } from '../../support/annotation.js';
import { folderWith } from '../../support/folders.js';

const textOf = async (content, file = 'x.xml') =>
  (await annotated(content, { file })).sentences.map(mainReading).join(' | ');
const BODY = inBody('\n<p>Grüße aus Köln,\nmit Mü-<lb/>\nhe.</p>\n');
const declared = (encoding) => `<?xml version="1.0" encoding="${encoding}"?>\n${BODY}`;
const utf16 = (text) => Buffer.from(text, 'utf16le');

const SAVED = {
  'with a BOM': `\ufeff${declared('UTF-8')}`,
  'as UTF-16LE': utf16(`\ufeff${declared('UTF-16')}`),
  'as UTF-16BE': utf16(`\ufeff${declared('UTF-16')}`).swap16(),
  'as UTF-16 by an editor that left the declaration': utf16(`\ufeff${declared('UTF-8')}`),
  'as Latin-1': Buffer.from(declared('ISO-8859-1'), 'latin1'),
  'with CRLF': BODY.replaceAll('\n', '\r\n'),
  'in NFD': BODY.normalize('NFD'),
  'with CDATA': BODY.replace('üße aus', '<![CDATA[üße aus]]>'),
  'with a prefix': BODY.replace(/<(\/?)/g, '<$1t:').replace('<t:TEI', '<t:TEI xmlns:t="http://www.tei-c.org/ns/1.0"'),
  'with entities': `<!DOCTYPE TEI [<!ENTITY k "K&#246;ln"><!ENTITY o "aus <hi>&k;</hi>">]>${BODY.replace('aus Köln', '&o;')}`,
  'with parameter entities': `<!DOCTYPE TEI [<!ENTITY % d '<!ENTITY k "Köln">'><!-- %x; --> %d; <!ENTITY k "Bonn">]>${BODY.replace('Köln', '&k;')}`,
  'with defaults for attributes': `<!DOCTYPE TEI [<!ENTITY n "no"><!ATTLIST lb n CDATA #IMPLIED break (yes|no) "&n;">]>${BODY.replace('-<lb', '<lb')}`,
  'as TEI P4': `<!DOCTYPE TEI.2 SYSTEM "tei2.dtd">${BODY.replaceAll('TEI', 'TEI.2').replaceAll('ü', '&uuml;')}`,
};
for (const [how, content] of Object.entries(SAVED)) {
  test(`a file saved ${how} reads as the clean one`, async (t) =>
    t.is(await textOf(content), 'Grüße aus Köln , mit Mühe .'));
}

test('Windows-1252 keeps its quotes', async (t) => {
  const bytes = Buffer.from('<?xml version="1.0" encoding="windows-1252"?><p>\x84ja\x93</p>', 'latin1');
  t.is(await textOf(bytes), '„ ja “');
});

test('plain text has paragraphs and hyphens at line ends', async (t) => {
  const text = 'Titel\r\n\r\nA <b> & Mü-\r\nhe.\f';
  for (const bytes of [text, Buffer.from(text, 'latin1'), utf16(`\ufeff${text}`)]) {
    t.is(await textOf(bytes, 'x.txt'), 'Titel | A < b > & Mühe .');
  }
});

const laughs = Array.from({ length: 9 }, (_, n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(10)}">`).join('');
const REFUSED = [
  ['a wrong end tag', '<TEI>\n<p>a\n</TEI>', /^x\.xml:3:6: malformed XML: this end tag does not close <p> of line 2/],
  ['a bare ampersand', '<p>a & b; c</p>', /^x\.xml:1:\d+: .*"&amp;"/],
  ['a file cut short', '<TEI><p>a', /^x\.xml:1:\d+: malformed XML: unclosed tag/],
  ['an empty file', '', /^x\.xml:1:1: malformed XML/],
  ['Latin-1 declared as UTF-8', Buffer.from(declared('UTF-8'), 'latin1'), /^x\.xml:3:6: .*not UTF-8/],
  ['UTF-8 declared as Latin-1', declared('ISO-8859-1'), /^x\.xml:1: .*declare UTF-8/],
  ['an entity bomb', `<!DOCTYPE p [<!ENTITY e0 "ha ">${laughs}]><p>&e9;</p>`, /entity &e\d; is past the limit/],
  [
    'many large entities',
    `<!DOCTYPE p [<!ENTITY e "${'a '.repeat(50_000)}">]><p>${'<p>&e;</p>'.repeat(200).replace(/p>/g, 'fw>')}</p>`,
    /limit/,
  ],
  ['an entity that holds itself', '<!DOCTYPE p [<!ENTITY e "&e;">]><p>&e;</p>', /includes itself/],
  ['a parameter entity that holds itself', '<!DOCTYPE p [<!ENTITY % e "&#37;e;"> %e;]><p/>', /%e; includes itself/],
  [
    'a bomb of parameter entities',
    `<!DOCTYPE p [<!ENTITY % e0 "ha ">${laughs.replaceAll('&', '%').replaceAll('ENTITY', 'ENTITY %')}]><p/>`,
    /limit/,
  ],
  ['a hidden element without its end', '<p><?wf-start w?>a</p>', /^x\.xml:1:\d+: .* do not pair up/],
  ['deep nesting', '<hi>'.repeat(LIMITS.nesting + 1), /nesting of elements is past the limit of 1,000/],
  ['a long word', `<p>${'a'.repeat(LIMITS.word + 1)}</p>`, /^x\.xml:1:\d+: a word .* limit of 5,000/],
  ['a long word in many elements', `<p>${'<c>ab</c>'.repeat(LIMITS.word)}</p>`, /the word "abab.* limit of 5,000/],
  ['too many readings', `<p><app>${'<rdg>a</rdg>'.repeat(LIMITS.readings + 2)}</app></p>`, /limit of 1,000 readings/],
];
for (const [what, content, message] of REFUSED) {
  test(`${what} is refused with its cause`, (t) => t.throwsAsync(annotated(content), { name: 'DataError', message }));
}

test('an external entity is never read', async (t) => {
  const secret = join(folderWith({ 'secret.txt': 'geheim' }), 'secret.txt');
  const xml = `<!DOCTYPE p [<!ENTITY e SYSTEM "file://${secret}">]><p>&e;</p>`;
  await t.throwsAsync(annotated(xml), { message: /&e; is an external entity, and those are never read/ });
});

test('a file past the size limit is refused unread', (t) => {
  const file = join(folderWith({ 'big.xml': '' }), 'big.xml');
  truncateSync(file, LIMITS.fileBytes + 1);
  t.throws(() => readSource(file), { message: /big\.xml: the file is past the limit/ });
});

for (const name of ['test/cases/markup/print.xml', 'test/cases/markup/notebook.xml', 'corpus/notizbuch.xml']) {
  test(`normalizing ${name} twice changes nothing more`, async (t) => {
    const first = await annotated(readFileSync(packagePath(name)));
    const second = await annotated(first.norm);
    t.is(second.norm, first.norm);
    t.is(second.tagged, first.tagged);
  });
}
