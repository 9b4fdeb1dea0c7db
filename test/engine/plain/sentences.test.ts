import { join } from 'node:path';
import test from 'ava';
import { readCorpus } from '../../../src/api/library.js';
import { packagePath } from '../../../src/base/files/package-root.js';
import { Corpus } from '../../../src/engine/corpus.js';
import { hitTokens } from '../../../src/engine/count/hit-tokens.js';
import { folderWith } from '../../support/temporary.js';
import { indexOf, parseSentence } from '../index/sentences.js';
import { plainCorpus } from './found.js';

const { corpus, search, find, matches } = plainCorpus([
  'Der Gebrauch gibt erst nach langer Zeit die Bedeutung .',
  'Bedeutungen/NN/Bedeutung im Gebrauch .',
  'Bedeutung , Gebrauch .',
  'Bedeutung Gebrauch und Bedeutung Gebrauch .',
  'Das ist die Bedeutung .',
  'Gebrauch ist alles .',
]);

test('several words give a hit for each sentence: the wording, then the closest', (t) => {
  t.deepEqual(find('bedeutung gebrauch'), [
    'wording: Bedeutung Gebrauch',
    'wording: Bedeutung (,) Gebrauch',
    'words: Bedeutungen (im) Gebrauch',
    'words: Gebrauch (gibt) (erst) (nach) (langer) (Zeit) (die) Bedeutung',
  ]);
  t.is(search('bedeutung gebrauch').count(), 4);
  t.is(matches('bedeutung, gebrauch')[0], 'Bedeutung, Gebrauch');
});

test('a phrase gives a hit for each occurrence, in any quotation marks', (t) => {
  for (const [open, close] of ['""', '„“', '»«', '«»', '“”', "''", '‚‘', '‘’', '›‹']) {
    const expected = ['Bedeutung, Gebrauch', 'Bedeutung Gebrauch', 'Bedeutung Gebrauch'];
    t.deepEqual(matches(`${open}Bedeutung Gebrauch${close}`), expected, open);
  }
  t.is(search('"Bedeutung Gebrauch').count(), 4);
});

test('a phrase among words keeps its order', (t) => {
  t.deepEqual(matches('Gebrauch "die Bedeutung"').slice(0, 1), ['Gebrauch gibt erst nach langer Zeit die Bedeutung']);
  t.is(search('Gebrauch "die Bedeutung"').count(), 1);
  t.is(search('Gebrauch "Bedeutung die"').count(), 0);
});

test('near matches come last, page with the others, and are never counted', (t) => {
  const query = 'Gebrauch Bedeutung Zeit';
  const fits = (options) => find(query, options).map((hit) => hit.split(':')[0]);
  t.deepEqual(fits({}), ['words', 'near', 'near', 'near']);
  t.deepEqual(find(query, { offset: 1, max: 2 }), find(query).slice(1, 3));
  t.deepEqual(fits({ sort: 'match', max: 2 }), ['words', 'near']);
  t.deepEqual(fits({ sample: 3 }), ['words']);
  t.is(search(query).count(), 1);
  const { search: counted, highlighted } = hitTokens(corpus, query, { syntax: 'plain' });
  t.deepEqual(Array.from(counted.matches(), highlighted), [[1, 6, 8]]);
  t.deepEqual(find('Gebrauch Kreis'), []);
});

test('only a quotation, or words typed with a stop between them, run over the end of a sentence', (t) => {
  const [hit] = search('ist die Bedeutung Gebrauch ist').hits();
  t.like(hit, { fit: 'wording', left: 'Das ', match: 'ist die Bedeutung. Gebrauch ist', right: ' alles.' });
  t.deepEqual(
    hit.tokens.map(({ index }) => index),
    [1, 2, 3, 4, 5, 6],
  );
  t.is(search('"Bedeutung Gebrauch ist"').count(), 0);
  t.is(search('"Bedeutung. Gebrauch ist"').count(), 1);
  t.is(matches('das ist wohl die bedeutung gebrauch ist alles')[0], 'Das ist die Bedeutung. Gebrauch ist alles');
});

test('a quotation does not run into the next document', (t) => {
  const two = new Corpus(indexOf([{ sentences: ['a b c .'] }, { name: 'other.xml', sentences: ['d e f .'] }]));
  t.is(two.search('a b c. d e f', { syntax: 'plain' }).count(), 0);
});

test('of several places, the one with the very letters and nothing more comes first', (t) => {
  const versions = plainCorpus([
    'Ja , er kam , sah und siegte .',
    'Er kam sah und siegte .',
    'Er kam , sah und siegte .',
  ]);
  t.is(versions.hits('Er kam, sah und siegte.')[0].sentenceNumber, 3);
});

test('words are found along any reading, but not in readings that exclude each other', (t) => {
  const varied = plainCorpus(['Der { rote | blaue } Kreis [- ist -] war rund .', '[- Das ist weg . -]', 'Er rollt .']);
  t.like(varied.hits('der rote Kreis war rund')[0], { match: 'Der rote Kreis war rund', reading: 'variant' });
  t.like(varied.hits('"Kreis ist"')[0], { reading: 'deleted' });
  t.like(varied.hits('Kreis war rund. Er rollt')[0], { fit: 'wording', reading: 'main' });
  t.deepEqual(varied.find('rund rote'), ['words: rote (Kreis) (war) rund']);
  t.deepEqual(varied.find('rote blaue'), []);
  t.deepEqual(varied.find('rund rote', { readings: 'main' }), []);
  t.like(varied.hits('der rote kreis ist eckig')[0], { fit: 'near', match: 'Der rote Kreis ist' });
});

test('a citation, a siglum or its start gives that place', (t) => {
  const cited = ['Ms-1,3v[4]_1', 'Ms-1,3v[4]_2', 'Ms-1,3v[5]et4r[1]_1', 'Ms-1,30r[1]_1', 'Ms-12,3v[4]_1'];
  const { hits } = plainCorpus(cited.map((citation) => parseSentence('Ein Satz .', { citation })));
  const places = (query) => hits(query).map(({ sentence }) => cited.indexOf(sentence));
  t.deepEqual(places('Ms-1,3v[4]_2'), [1]);
  t.deepEqual(places(' ms-1, 3v[4]'), [0, 1]);
  t.deepEqual(places('Ms-1,3v[5]'), [2]);
  t.deepEqual(places('Ms-1,4r[1]'), [2]);
  t.deepEqual(places('Ms-1,3v'), [0, 1, 2]);
  t.deepEqual(places('Ms-1'), [0, 1, 2, 3]);
  t.deepEqual(places('Ms-1,3v[4]_3'), []);
  const twice = ['Ts-2,8[2]et9[1]_1', 'Ts-2,9[1]_1'].map((citation) => parseSentence('Ja .', { citation }));
  t.deepEqual(
    plainCorpus(twice)
      .hits('Ts-2,9[1]')
      .map(({ sentence }) => sentence),
    ['Ts-2,9[1]_1'],
  );
  t.like(hits('Ms-12')[0], { match: 'Ein Satz.', fit: 'wording' });
});

async function searchIn(path) {
  const edition = await readCorpus([path], { tagger: 'builtin' });
  return (query, options = {}) => {
    const hits = [...edition.search(query, { syntax: 'plain', ...options }).hits()];
    return hits.filter(({ fit }) => fit !== 'near');
  };
}

test('a match keeps to one witness', async (t) => {
  const hits = await searchIn(packagePath('test/cases/editions/witnesses.xml'));
  const witnesses = (query, ...where) => hits(query, { where }).map(({ fields }) => fields.witness.join());
  t.deepEqual(witnesses('Haus neues'), ['Zweitdruck']);
  t.deepEqual(witnesses('neues Schloss'), []);
  t.deepEqual(witnesses('Schloss neues'), []);
  t.deepEqual(witnesses('Schloss am Bach. Der Müller geht heim'), ['Drittdruck']);
  t.deepEqual(witnesses('Schloss am Bach. Der Müller geht nach Hause'), []);
  t.deepEqual(witnesses('Bach altes', 'witness=B'), []);
  t.deepEqual(witnesses('Bach altes', 'witness!=B'), ['Erstdruck']);
  t.deepEqual(witnesses('Bach Haus', 'witness!=B'), []);
  t.is(hits('Ziege füttert', { where: ['witness=B'] })[0].page, '77');
});

test('notes, gaps, original spellings and filters', async (t) => {
  const body = `<p>Der Fluss stieg an.<note type="commentary">Das war im Mai.</note> Die Stadt <hi>blieb ganz</hi> ruhig.</p>
    <p xml:id="p7">Er nahm <gap reason="illegible" quantity="3" unit="word"/> mit.</p>
    <p>Dann fiel die <choice><orig>Thür</orig><reg>Tür</reg></choice> zu.</p>`;
  const file = `<TEI xmlns="http://www.tei-c.org/ns/1.0"><text><body>${body}</body></text></TEI>`;
  const hits = await searchIn(join(folderWith({ 'a.xml': file }), 'a.xml'));
  const texts = (query, options = {}) => hits(query, options).map(({ fit, match }) => `${fit}: ${match}`);
  t.deepEqual(texts('Der Fluss stieg an. Die Stadt blieb'), ['wording: Der Fluss stieg an. Die Stadt blieb']);
  t.deepEqual(texts('"nahm mit"'), []);
  t.is(hits('nahm mit')[0].fit, 'words');
  t.deepEqual(texts('"Thür zu"'), ['wording: Tür zu']);
  t.deepEqual(texts('Thür'), ['wording: Tür']);
  t.deepEqual(texts('ganz blieb', { within: 'hi' }), ['words: blieb ganz']);
  t.deepEqual(texts('Stadt blieb', { within: 'hi' }), []);
  t.deepEqual(texts('Mai war', { outside: 'note' }), []);
  t.deepEqual(texts('Mai war', { where: ['layer=commentary'] }), ['words: war im Mai']);
  t.deepEqual(texts('Mai war', { from: 1900 }), []);
  t.is(hits('#p7')[0].anchor, 'p7');
});

test('common words are found throughout a long text, and across the stretches in which it is searched', (t) => {
  const long = plainCorpus(Array.from({ length: 27_000 }, (_, at) => (at % 1000 === 0 ? 'x a , b .' : 'x x a b .')));
  t.is(long.search('"a b"').count(), 27_000);
  t.is(long.search('"b. x"').count(), 26_999);
  const lengths = Array.from(long.search('a b').matches(), ({ first, last }) => last - first);
  t.deepEqual(lengths, [...Array(26_973).fill(1), ...Array(27).fill(2)]);
});
