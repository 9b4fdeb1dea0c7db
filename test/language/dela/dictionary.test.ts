import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import test from 'ava';
import { dictionaryOf } from '../../../src/language/dela/dictionary.js';
import { loadDictionaries } from '../../../src/language/dela/load.js';
import { dataPath, dataTest, folderWith } from '../../support/folders.js';

const TEXT = 'Kreise,Kreis.N+OBJ:nmM\nKreise,kreisen.V:eb\nKreis,.N+OBJ\nbad\nGröße,.N\nd. h. also,.ADV\n';
const forms = (entries) => entries.map((entry) => entry.form);

function setUp(content = TEXT) {
  const folder = folderWith({ 'a.dic': content });
  const cacheFolder = join(folder, 'cache');
  const file = join(folder, 'a.dic');
  const warnings = [];
  const load = () => loadDictionaries([file], { cacheFolder, warn: (message) => warnings.push(message) });
  return { file, cacheFolder, load, warnings, cached: () => join(cacheFolder, readdirSync(cacheFolder)[0]) };
}

test('looks up by form, lemma and code', (t) => {
  const dictionary = dictionaryOf(TEXT);
  t.deepEqual(dictionary.byForm('Kreise'), [
    { form: 'Kreise', lemma: 'Kreis', codes: ['N', 'OBJ'], inflections: ['nmM'] },
    { form: 'Kreise', lemma: 'kreisen', codes: ['V'], inflections: ['eb'] },
  ]);
  t.deepEqual(forms(dictionary.byLemma('Kreis')), ['Kreis', 'Kreise']);
  t.deepEqual(forms(dictionary.byCode('N')), ['Größe', 'Kreis', 'Kreise']);
  t.deepEqual(dictionary.codes().sort(), ['ADV', 'N', 'OBJ', 'V']);
  t.deepEqual(dictionary.byForm('kreis'), []);
  t.like(dictionary.phrases(), [{ tokens: ['d.', 'h.', 'also'], codes: ['ADV'] }]);
  t.deepEqual(dictionaryOf('').byLemma('x'), []);
});

test('a Unitex file in UTF-16LE with CRLF gives the same entries', (t) => {
  const { load } = setUp(Buffer.from(`\ufeff${TEXT.replaceAll('\n', '\r\n')}`, 'utf16le'));
  t.deepEqual(load().entries(), dictionaryOf(TEXT).entries());
});

test('the compiled form is reused until the content changes, and its warnings are given once', (t) => {
  const { file, load, warnings, cached } = setUp();
  load();
  const { ino } = statSync(cached());
  t.is(load().entries().length, 5);
  t.is(statSync(cached()).ino, ino);
  t.deepEqual(warnings, [`${file}:4: line skipped: no comma after the form; expected form,lemma.CODE`]);
  writeFileSync(file, TEXT.replace('Größe', 'Blöße'));
  t.is(load().byForm('Blöße').length, 1);
});

test('a damaged or unwritable cache gives the same entries', (t) => {
  const { file, load, cached } = setUp();
  const expected = load().entries();
  const good = readFileSync(cached());
  for (const damaged of [good.subarray(0, 90), Buffer.from(good).fill(7, 120, 130), '']) {
    writeFileSync(cached(), damaged);
    t.deepEqual(load().entries(), expected);
  }
  t.deepEqual(loadDictionaries([file], { cacheFolder: join(file, 'below-a-file') }).entries(), expected);
});

test('the cache does not grow without end', (t) => {
  const { file, load, cacheFolder } = setUp();
  for (let edit = 0; edit < 40; edit++) {
    writeFileSync(file, `w${edit},.N`);
    load();
  }
  t.is(readdirSync(cacheFolder).length, 32);
});

dataTest('WiTTLex loads whole, but for eleven lines with no dot outside a comment', (t) => {
  const warnings = [];
  const options = { cacheFolder: folderWith(), warn: (message) => warnings.push(message) };
  const dictionary = loadDictionaries([dataPath('wittlex', 'witt_WAB_dela_XIX.txt')], options);
  t.is(warnings.length, 11);
  t.true(dictionary.entries().length >= 62_900);
  t.like(dictionary.byForm('einfällt'), [{ lemma: 'einfallen', codes: ['V', '#3'] }]);
});

test('two sources with one checksum are told apart', (t) => {
  const texts = ['plumless,.N', 'buckeroo,.N'];
  t.is(crc32(texts[0]), crc32(texts[1]));
  const { file, load } = setUp();
  for (const text of texts) {
    writeFileSync(file, text);
    t.deepEqual(forms(load().entries()), [text.slice(0, 8)]);
  }
});
