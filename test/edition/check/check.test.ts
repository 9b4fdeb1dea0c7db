import { join } from 'node:path';
import test from 'ava';
import { checkLines } from '../../../src/edition/check/check.js';
import { loadProfile } from '../../../src/edition/normalize/profile-file.js';
import { sourceOf } from '../../../src/edition/xml/source.js';
import { annotated, mainReading } from '../../support/annotation.js';
import { folderWith } from '../../support/folders.js';

const DATED = '<profileDesc><creation><date when="1800"/></creation></profileDesc>';
const documentOf = (xml, header = DATED) =>
  `<TEI xmlns="http://www.tei-c.org/ns/1.0" xmlns:e="urn:e"><teiHeader>${header}</teiHeader>\n<text><body>\n<p>${xml}</p></body></text></TEI>`;
const checked = async (contents, profile = undefined) =>
  (
    await checkLines(
      contents.map((content, at) => () => sourceOf(`${at}.xml`, Buffer.from(content))),
      profile,
    )
  ).join('\n');
const profileFrom = (report) => join(folderWith({ 'p.json': `{${/^ {4}(".*)$/m.exec(report)[1]}}` }), 'p.json');

/** The report has `entry`, and under its rule the text reads as `mended` and the entry is gone. */
function mends(xml, entry, mended) {
  test(`${xml} is reported, and its rule mends it`, async (t) => {
    const report = await checked([documentOf(xml)]);
    t.true(report.startsWith(entry), report);
    const profile = profileFrom(report);
    const { sentences } = await annotated(documentOf(xml), { profile: loadProfile(profile) });
    t.is(sentences.map(mainReading).join(' | '), mended);
    t.false((await checked([documentOf(xml)], profile)).includes(entry.split('\n')[0]));
  });
}

const IN_WORDS = 'Unknown elements inside words\n  ';
mends(
  'Spieg<e:over> <e:a>l</e:a> <e:b>e</e:b> </e:over>lung',
  `${IN_WORDS}{urn:e}over: 1 place\n    0.xml:3: Spieg|l e|lung`,
  'Spiegelung',
);
mends('Ver<x>7b</x>sammlung Ge<x>q</x>bäude', `${IN_WORDS}x: 2 places`, 'Versammlung Gebäude');
mends('nicht<x/>gekommen', `${IN_WORDS}x: 1 place\n    0.xml:3: nicht|gekommen`, 'nicht gekommen');
mends('<x>Ver</x>sammlung', `${IN_WORDS}x: 1 place`, 'Versammlung');
mends('Versammlung<x>q</x> heute', `${IN_WORDS}x: 1 place`, 'Versammlung heute');

test('no rule leaves out words that only stand beside another', async (t) => {
  for (const xml of ['Fräulein<x> Qwirzel</x>', '<x>Qwirzel </x>singt', 'Herr<x>Qwirzel</x>', 'Herr<x> q</x>']) {
    const report = await checked([documentOf(xml)]);
    t.true(report.startsWith(IN_WORDS), report);
    t.notRegex(report, /skip/);
  }
});

const SPLIT = 'Breaks whose halves make a known word\n  ';
mends(
  'Advo<lb type="t"/>\nkaten und<lb/>Richter',
  `${SPLIT}lb[type=t]: 1 of 1 place\n    0.xml:3: Advo|katen`,
  'Advokaten und Richter',
);
mends('den<lb/>Advo<lb/>katen so<lb/>gar', `${SPLIT}lb: 1 of 3 places`, 'den Advokaten so gar');
mends('nicht<pb/>gekommen', 'Breaks that glue two known words together\n  pb: 1 of 1 place', 'nicht gekommen');
mends(
  'Ja<fw type="head">Zwei Wörter</fw>',
  'Text left out of the search\n  fw[type=head]: 1 place, 2 words\n    0.xml:3: Zwei Wörter',
  'Ja | Zwei Wörter',
);

test('files with no date are counted, and the rule takes the date that they have', async (t) => {
  const published = documentOf('Ja', '<fileDesc><publicationStmt><date when="1854"/></publicationStmt></fileDesc>');
  const report = await checked([documentOf('Ja'), published, published, documentOf('Ja', '')]);
  t.regex(report, /^Files with no date\n.*: 2 files\n {4}1\.xml:1\n.*\n {2}with no date at all: 1 file\n {4}3\.xml\n/);
  t.is(await checked([published], profileFrom(report)), 'Checked 1 file. Nothing to report.');
});

test('what is read rightly is not reported', async (t) => {
  const xml = 'Advo-<lb/>katen Advo<lb break="no"/><pb/>\nkaten Ad<hi>vo</hi>ka<pb/>ten <del>Advo</del><lb/>katen';
  t.is(await checked([documentOf(xml)]), 'Checked 1 file. Nothing to report.');
});

test('a malformed file is named, and the others are still checked', async (t) => {
  const report = await checked(['<TEI><p>a</TEI>', documentOf('<delSpan spanTo="#x"/>a')]);
  t.regex(report, /^Files that cannot be read\n {2}0\.xml:1:\d+: malformed XML.*delSpan spans to "#x".*1\.xml/s);
});
