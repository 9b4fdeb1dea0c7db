import { join } from 'node:path';
import test from 'ava';
import { QueryError, readCorpus, tagText } from '../../src/api/library.js';
import { sharesOf } from '../../src/serve/server/spread.js';
import { indexOf } from '../engine/index/sentences.js';
import { folderWith } from '../support/folders.js';
import { A_TAGGED, B_TAGGED } from '../tools/built.js';

test('reads files, searches them, and pages through sorted hits', async (t) => {
  const folder = folderWith({ 'a.xml': A_TAGGED, 'b.xml': B_TAGGED });
  const corpus = await readCorpus([join(folder, 'a.xml'), join(folder, 'b.xml')]);
  const search = corpus.search('<N>', { sort: 'match', offset: 1, max: 2 });
  t.deepEqual(
    [...search.hits()].map(({ match }) => match),
    ['Form', 'Größen'],
  );
  t.is(search.count(), 4);
  t.throws(() => corpus.search('('), { instanceOf: QueryError });
});

test('tags a text', async (t) => {
  const sentences = await tagText('Die Häuser brannten. Wir liefen.', { tagger: 'builtin' });
  t.is(sentences.length, 2);
  t.like(sentences[0][1], { form: 'Häuser', tag: 'NN', lemma: 'Haus', spaceBefore: true });
});

test('threads get equal shares of the chosen documents', (t) => {
  const index = indexOf([10, 4, 0, 4].map((count) => ({ sentences: Array(count).fill('x') })));
  const cuts = (documents, count) => sharesOf(index, { documents }, count).map(({ from, to }) => `${from}-${to}`);
  t.deepEqual(cuts(undefined, 3), ['0-6', '6-12', '12-18']);
  t.deepEqual(cuts([3, 1], 4), ['10-12', '12-14', '14-16', '16-18']);
  t.deepEqual(cuts([2], 2), ['0-0']);
});
