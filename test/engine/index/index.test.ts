import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import fc from 'fast-check';
import { openIndex, readFingerprint, verifyIndex } from '../../../src/api/open-index.js';
import { mergeIndex } from '../../../src/engine/index/build-index.js';
import { DamagedIndexError, IndexVersionError } from '../../../src/engine/index/container.js';
import { corpusDictionary, unknownWords } from '../../../src/engine/index/corpus-dictionary.js';
import { indexFromMemory } from '../../../src/engine/index/corpus-index.js';
import { folderWith } from '../../support/folders.js';
import { indexOf, parseSentence, randomSentence, segmentOf } from './sentences.js';

const sentencesOf = (index) => Array.from({ length: index.sentenceCount }, (_, at) => index.sentence(at));
const small = [{ sentences: ['Der/ART/die Kreis/NN { ist/VAFIN/sein | war/VAFIN/sein } rund/ADJD ./$.'] }];

function written(documents, fingerprint = '') {
  const path = join(folderWith(), 'index');
  indexOf(documents, { target: { path, fingerprint } });
  return path;
}

test('every sentence comes back as it went in, from the file and from shared memory', (t) => {
  const word = fc.string({ unit: fc.constantFrom('a', 'b', 'ä', 'ß', '𝔄', '|', ' '), minLength: 1, maxLength: 3 });
  const token = fc.record({
    form: word,
    lemma: fc.option(word, { nil: undefined }),
    tag: fc.constantFrom('NN', '$.', 'ART'),
    guessed: fc.boolean(),
    spaceBefore: fc.boolean(),
    page: fc.constantFrom(undefined, { label: '1' }, { label: 'Ms-1_2', facsimile: 'a.jpg' }),
    within: fc.constantFrom([], ['p'], ['p', 'note']),
  });
  const citation = fc.constantFrom('a_1', 'a_20', 'b_007', 'b_0', 'c', '12345678901234');
  const date = fc.constantFrom({}, { date: '1933' }, { date: '1934-10' });
  const sentence = fc
    .tuple(randomSentence(token), citation, date, fc.nat(70000))
    .map(([sentence, citation, date, paragraph]) => ({ ...sentence, citation, ...date, paragraph }));
  const path = join(folderWith(), 'index');
  const property = fc.property(fc.array(fc.record({ sentences: fc.array(sentence) }), { maxLength: 4 }), (drawn) => {
    // Citations that clash between documents would get a prefix.
    const documents = drawn.map(({ sentences }, id) => ({
      sentences: sentences.map((one) => ({ ...one, citation: '.'.repeat(id) + one.citation })),
    }));
    indexOf(documents, { target: { path } });
    const index = openIndex(path);
    const expected = documents.flatMap((document) => document.sentences);
    t.deepEqual(sentencesOf(index), expected);
    t.deepEqual(sentencesOf(indexFromMemory(structuredClone(index.share()))), expected);
    const { forms } = index.vocabulary;
    const distinct = [...new Set(expected.flatMap(({ tokens }) => tokens.map(({ form }) => form)))];
    distinct.sort((a, b) => Buffer.compare(Buffer.from(a), Buffer.from(b)));
    t.deepEqual(
      distinct.map((form) => forms.idOf(form)),
      distinct.map((_, id) => id),
    );
    index.close();
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});

test('documents keep their metadata, and name their file from beside the index', (t) => {
  const metadata = { title: 'Heft', author: 'A. Muster', date: '1930' };
  const path = written(
    [
      { name: 'leer.xml', sentences: [] },
      { ...small[0], name: 'a/b.xml', metadata },
    ],
    'abc',
  );
  const index = openIndex(path);
  t.like(index.documentOf(0), { id: 1, name: 'a/b.xml', file: join(path, '../1-tagged.xml'), ...metadata });
  t.is(index.dateOf(0), '1930');
  t.is(readFingerprint(path), 'abc');
});

test('a paragraph ends with its document', (t) => {
  const sentences = [1, 2, 2].map((paragraph) => parseSentence('a', { paragraph }));
  const index = indexOf([{ sentences }, { sentences: sentences.slice(1) }]);
  t.deepEqual(index.paragraphOf(1), { from: 1, to: 3 });
  t.deepEqual(index.paragraphOf(4), { from: 3, to: 5 });
});

test('the same segments give the same bytes in any folder', (t) => {
  t.deepEqual(readFileSync(written(small)), readFileSync(written(small)));
});

test('an open index survives a rebuild', (t) => {
  const path = written(small);
  const index = openIndex(path);
  indexOf([{ sentences: ['anders'] }], { target: { path } });
  t.is(index.sentence(0).tokens[1].form, 'Kreis');
  t.is(openIndex(path).sentence(0).tokens[0].form, 'anders');
});

test('a changed byte is detected or is padding; a cut is always detected', (t) => {
  const path = written(small);
  const [bytes, sections] = [readFileSync(path), openIndex(path).share().sections];
  for (let at = 0; at < bytes.length; at += 3) {
    writeFileSync(path, bytes.subarray(0, at));
    t.throws(() => openIndex(path), { instanceOf: DamagedIndexError });
    writeFileSync(
      path,
      bytes.map((byte, place) => (place === at ? byte ^ 16 : byte)),
    );
    try {
      verifyIndex(path);
    } catch (error) {
      t.true(error instanceof DamagedIndexError);
      continue;
    }
    t.deepEqual(openIndex(path).share().sections, sections);
  }
});

test('a damaged block is noticed when it is read', (t) => {
  const path = written(small);
  const bytes = readFileSync(path);
  bytes.write('Kraus', bytes.indexOf('Kreis'));
  writeFileSync(path, bytes);
  const index = openIndex(path);
  t.throws(() => index.sentence(0), { instanceOf: DamagedIndexError, message: /index is damaged.*make index/ });
});

test('another format version, a missing file and a folder are refused by name', (t) => {
  const path = written(small);
  writeFileSync(path, readFileSync(path).fill(9, 8, 9));
  t.throws(() => openIndex(path), { instanceOf: IndexVersionError, message: /version 9, but .* version 2/ });
  t.throws(() => openIndex(`${path}x`), { message: /indexx: there is no index/ });
  t.throws(() => openIndex(folderWith()), { message: /is a folder/ });
});

test('a damaged segment is named', (t) => {
  const load = () => segmentOf(small[0]).subarray(0, -4);
  const error = t.throws(() => mergeIndex([{ file: 'x-tagged.xml', load }]), { instanceOf: DamagedIndexError });
  t.like(error, { kind: 'segment', file: 'x-tagged.xml' });
});

test('the corpus dictionary has each reading once; unknown words come by frequency', (t) => {
  const sentences = [
    'z.B./ADV Kreise/NN/Kreis Kreise/NE/Kreis fällt/VVFIN/fallen|fällen ./$./?',
    'Qux/NN/? Blorbe/NN/Blorb? Blorbe/NN/Blorb? 12/CARD/? x/XY/? §/NN/?',
  ];
  const byInitial = { N: ['N:nmM'], V: ['V:3eGi'], A: ['ADV'] };
  const index = indexOf([{ sentences }], { codes: (form, _, tag) => (form === '§' ? [] : (byInitial[tag[0]] ?? [])) });
  t.deepEqual(Buffer.from(corpusDictionary(index)).toString().split('\n'), [
    'Blorbe,Blorb.N:nmM',
    'Kreise,Kreis.N:nmM',
    'Qux,.N:nmM',
    'fällt,fallen.V:3eGi',
    'fällt,fällen.V:3eGi',
    'z\\.B\\.,z\\.B\\..ADV',
    '',
  ]);
  const { stubs, formCount, tokenCount } = unknownWords(index);
  t.is(Buffer.from(stubs).toString(), 'Blorbe,Blorb.N:nmM / 2\nQux,.N:nmM / 1\n');
  t.deepEqual([formCount, tokenCount], [2, 3]);
});
