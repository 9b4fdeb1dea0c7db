import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import fc from 'fast-check';
import { readPreviousIndex } from '../../../src/api/open-index.js';
import { writeIndex } from '../../../src/api/write-index.js';
import { packagePath } from '../../../src/base/files/package-root.js';
import { mergeIndex } from '../../../src/engine/index/build-index.js';
import { folderWith } from '../../support/folders.js';
import { bytesOf, randomSentence, segmentOf, sentenceOf } from './sentences.js';

const sourceOf = (document, key, loaded = []) => ({
  key,
  file: `${key}-tagged.xml`,
  load() {
    loaded.push(key);
    return segmentOf({ key, ...document });
  },
});

async function written(sources) {
  const path = join(folderWith(), 'index');
  await writeIndex(mergeIndex(sources), path);
  return path;
}

const chain = (outer, inner) => [outer, { ...inner, parent: outer }];

/** Few words make documents longer than the vocabulary, whose postings are copied; many make them shorter. */
function randomDocuments(letters, maxLength) {
  const word = fc.string({ unit: fc.constantFrom(...letters), minLength: 1, maxLength });
  const token = fc.record({
    form: word,
    lemma: fc.option(word, { nil: undefined }),
    tag: fc.constantFrom(...letters),
    page: fc.constantFrom(undefined, { label: '1' }, { label: '2', facsimile: 'a.jpg' }),
    within: fc.constantFrom([], ['p'], ['p', 'note']),
    norm: fc.option(word, { nil: undefined }),
    setting: fc.constantFrom(
      undefined,
      ...chain({ fields: { sender: [{ id: 'p', label: 'A' }] } }, { fields: { hand: [] } }),
    ),
    enclosure: fc.constantFrom(
      undefined,
      ...chain({ name: 'p', attributes: {} }, { name: 'hi', attributes: { n: '1' } }),
    ),
    turn: fc.constantFrom(undefined, ...chain({ label: '1', witnesses: ['A'] }, { label: '2', witnesses: [] })),
  });
  const place = fc.record({ citation: fc.constantFrom('a_1', 'a_300', 'b'), date: fc.constantFrom(undefined, '1933') });
  const sentence = fc.tuple(randomSentence(token), place).map(([sentence, place]) => ({ ...sentence, ...place }));
  const metadata = fc.constantFrom({}, {}, { register: [{ id: 'p', label: 'B', isUsed: false }] });
  return fc.array(fc.record({ sentences: fc.array(sentence), metadata }), { minLength: 6, maxLength: 6 });
}

test('after documents came, went or moved, the previous index gives the bytes of a merge from nothing', async (t) => {
  const all = [0, 1, 2, 3, 4, 5];
  const documents = fc.oneof(randomDocuments('ab', 1), randomDocuments('abä|', 3));
  const after = fc.oneof(fc.subarray(all), fc.shuffledSubarray(all));
  const property = fc.asyncProperty(documents, fc.subarray(all), after, async (documents, before, after) => {
    const loaded = [];
    const sourcesOf = (ids, loaded) => ids.map((id) => sourceOf(documents[id], String(id), loaded));
    const previous = readPreviousIndex(await written(sourcesOf(before)), after.map(String));
    const merged = mergeIndex(sourcesOf(after, loaded), 'print', previous);
    t.true(bytesOf(merged).equals(bytesOf(mergeIndex(sourcesOf(after), 'print'))));
    t.deepEqual(loaded, after.filter((id) => !before.includes(id)).map(String));
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
});

test('a changed document keeps the table of values or renews it, as a merge from nothing has it', async (t) => {
  const letter = ({ form = 'a', senders = ['p'], label = 'B' }) => {
    const settings = senders.map((id) => ({ fields: { sender: [{ id, label: '' }] } }));
    const tokens = settings.map((setting) => ({ form, tag: 'X', setting }));
    return { sentences: [sentenceOf(tokens)], metadata: { register: [{ id: 'p', label, isUsed: false }] } };
  };
  const sourcesOf = (change, key) => [
    sourceOf(letter({ senders: ['q', 'p'], label: '' }), 'a'),
    sourceOf(letter(change), key),
  ];
  const path = await written(sourcesOf({}, 'old'));
  for (const change of [
    { form: 'b' },
    { senders: ['q'] },
    { senders: ['p', 'q'] },
    { senders: ['r'] },
    { label: 'C' },
  ]) {
    const [sources, previous] = [sourcesOf(change, 'new'), readPreviousIndex(path, ['a', 'new'])];
    const merged = mergeIndex(sources, '', previous);
    t.true(bytesOf(merged).equals(bytesOf(mergeIndex(sources))));
    t.is(merged.sections.valueCounts === previous.sections.valueCounts, 'form' in change);
  }
});

test('a previous index that is damaged, or that names no keys, is not used', async (t) => {
  const path = await written([sourceOf({ sentences: ['Der Kreis'] }, 'a')]);
  t.truthy(readPreviousIndex(path, ['a']));
  const bytes = readFileSync(path);
  bytes[bytes.indexOf('Kreis')]++;
  writeFileSync(path, bytes);
  t.is(readPreviousIndex(path, ['a']), undefined);
  t.is(readPreviousIndex(packagePath('test/formats/1/index'), ['a']), undefined);
});

test('a segment that another run replaced meanwhile is not recorded as the one that was asked for', async (t) => {
  const path = await written([sourceOf({ key: 'newer', sentences: ['Der Kreis'] }, 'older')]);
  t.is(readPreviousIndex(path, ['older']), undefined);
  t.truthy(readPreviousIndex(path, ['newer']));
});
