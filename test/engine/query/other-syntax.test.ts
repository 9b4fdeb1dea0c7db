import test from 'ava';
import { Corpus } from '../../../src/engine/corpus.js';
import { looksLike } from '../../../src/engine/query/looks-like.js';
import { withHint } from '../../../src/engine/query/other-syntax.js';
import { indexOf } from '../index/sentences.js';

const corpus = new Corpus(indexOf([{ sentences: ['Die Bedeutung ist der Gebrauch .', 'Häuser/NN/Haus und Haus/NN'] }]));

test('a query looks like plain text, like CQL, or like neither', (t) => {
  const kinds = {
    plain: [
      'bedeutung',
      'Was ist ein Satz?',
      '„er sagte, dass“',
      'Bedeut*',
      'Ms-114,35v[4]',
      'er sagte: "nein"',
      'Hund & Katze',
    ],
    cql: [
      '[lemma="Haus"]',
      '"häuser"%c',
      '"ge.+t"',
      '"ein" "Mann|Frau"',
      '<s> "Der"',
      '"a" [] "b"',
      'a:"x"',
      '"a" within s',
    ],
    neither: ['[ADJA] Kreis', '<N>', '/ung$/', 'a | b', 'a * b', 'a{2}', '"?"', 'phrase.json(a)'],
  };
  for (const [kind, queries] of Object.entries(kinds))
    for (const query of queries) t.is(looksLike(query) ?? 'neither', kind, query);
});

test('a query without hits says what CQL would give, and so does one that is refused', (t) => {
  const hint = 'no hits, but this looks like CQL: with --syntax cql it gives 1 hit';
  t.deepEqual(corpus.search('"häuser"%c').warnings, [hint]);
  t.deepEqual(corpus.search('"häuser"%c', { sort: 'left' }).warnings, [hint]);
  t.throws(() => corpus.search('[lemma="Haus"]'), { message: /with --syntax cql it gives 2 hits\n/ });
  t.throws(() => corpus.search('[case="Nom"]'), { message: /looks like CQL, which needs --syntax cql/ });
});

test('a query without hits says what plain search would give', (t) => {
  const search = corpus.search('gebrauch bedeutung');
  t.deepEqual([...search.hits()], []);
  t.deepEqual(search.warnings, ['no hits, but this looks like plain text: with --syntax plain it gives 1 hit']);
  t.throws(() => corpus.search('Haus!'), { message: /with --syntax plain it gives 2 hits/ });
});

test('there is no hint where there are hits, or may be in another share, or none in any syntax', (t) => {
  t.deepEqual(corpus.search('Haus', { offset: 5 }).warnings, []);
  t.deepEqual(corpus.search('"häuser"%c', { sentences: { from: 0, to: 1 } }).warnings, []);
  t.deepEqual(corpus.search('nirgends').warnings, []);
});

test('after hits were found, the warnings search nothing', (t) => {
  for (const use of [(search) => search.count(), (search) => [...search.hits()]]) {
    const search = withHint('Haus', () => ({ ...corpus.search('Haus'), matches: t.fail }), {});
    use(search);
    t.deepEqual(search.warnings, []);
  }
});
