import { join } from 'node:path';
import test from 'ava';
import { linesIn, textBlocks, wholeParagraphs } from '../../src/base/files/lines.js';
import { readFileList, readItems } from '../../src/base/files/lists.js';
import { folderWith } from '../support/folders.js';

async function linesOf(bytes, size) {
  const chunks = [];
  for (let at = 0; at < bytes.length; at += size) chunks.push(bytes.subarray(at, at + size));
  const lines = [];
  for await (const block of wholeParagraphs(textBlocks(chunks, 'in')))
    lines.push(...linesIn(block).map(({ line, text }) => `${line} ${text}`));
  return lines;
}

const TEXT = 'Größe\n\nÜbung';
const SAVED = {
  'UTF-8': Buffer.from(TEXT),
  'UTF-8 with a mark and CRLF': Buffer.from(`\ufeff${TEXT}\n`.replaceAll('\n', '\r\n')),
  'CR alone': Buffer.from(TEXT.replaceAll('\n', '\r')),
  'UTF-16LE': Buffer.from(`\ufeff${TEXT}`, 'utf16le'),
  'UTF-16BE': Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16(),
  'Latin-1': Buffer.from(TEXT, 'latin1'),
  NFD: Buffer.from(TEXT.normalize('NFD')),
};

for (const [name, bytes] of Object.entries(SAVED)) {
  test(`${name} gives the same lines, however it arrives`, async (t) => {
    for (const size of [2, 3, 11, 100]) t.deepEqual(await linesOf(bytes, size), ['1 Größe', '2 ', '3 Übung']);
    const file = join(folderWith({ list: bytes }), 'list');
    t.deepEqual(
      readItems(file).map(({ text }) => text),
      ['Größe', 'Übung'],
    );
  });
}

test('a bad byte is named by its line in the whole input', async (t) => {
  const bytes = Buffer.concat([Buffer.from('a\nb\nc\nGröße '), Buffer.from([0xe4, 10])]);
  await t.throwsAsync(linesOf(bytes, 2), { message: /^in:4:7: / });
});

test('a list may name files beside itself, with decomposed names, and a missing one is named by line', (t) => {
  const decomposed = 'Müller.xml'.normalize('NFD');
  const folder = folderWith({ [decomposed]: '', good: `# letters\n ${decomposed} \n`, bad: '\nnone.xml', empty: '#' });
  t.is(readFileList(join(folder, 'good'))[0].normalize('NFD'), join(folder, decomposed));
  t.throws(() => readFileList(join(folder, 'bad')), { message: /bad:2: there is no file "none.xml"/ });
  t.throws(() => readFileList(join(folder, 'empty')), { message: /names no file/ });
});
