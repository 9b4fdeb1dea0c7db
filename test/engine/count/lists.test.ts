import test from 'ava';
import fc from 'fast-check';
import { Corpus } from '../../../src/api/library.js';
import { collocations } from '../../../src/engine/count/collocations.js';
import { distribution } from '../../../src/engine/count/distribution.js';
import { frequencies } from '../../../src/engine/count/frequencies.js';
import { keywords } from '../../../src/engine/count/keywords.js';
import { MainText } from '../../../src/engine/count/main-text.js';
import { logDice, logLikelihood } from '../../../src/engine/count/measures.js';
import { plainList } from '../../../src/engine/count/plain-list.js';
import { frequencyTable } from '../../../src/engine/count/tables.js';
import { indexOf, parseSentence, randomSentence, sentenceOf } from '../index/sentences.js';

const corpusOf = (...sentences) => new Corpus(indexOf([{ sentences }]));
const listOf = (corpus, options, max = 0) =>
  [...frequencyTable(frequencies(corpus, options), options, max).rows].map((row) => row.join(' '));

const corpus = new Corpus(
  indexOf([
    {
      name: 'a.xml',
      metadata: { date: '1930' },
      sentences: [
        'Der/ART/die rote/ADJA/rot Kreis/NN ,/$, der/ART/die rote/ADJA/rot Punkt/NN ./$.',
        parseSentence('Kreise/NN/Kreis [- nie/ADV -] { rollen/VVFIN | liegen/VVFIN }', { date: '1914-08-09' }),
      ],
    },
    { name: 'b.xml', sentences: ['Mir/PPER/ich fällt/VVFIN/fallen Xy/NE/? ein/PTKVZ ./$.'] },
  ]),
);

test('lists are ranked by count and then by code point', (t) => {
  t.deepEqual(listOf(corpus, {}, 3), ['2 rote', '1 Der', '1 Kreis']);
  t.deepEqual(listOf(corpus, { lower: true }, 2), ['2 der', '2 rote']);
  t.deepEqual(listOf(corpus, { by: 'lemma' }, 5), ['2 Kreis', '2 die', '2 rot', '1 Punkt', '1 UNKNOWN']);
  t.deepEqual(listOf(corpus, { by: 'tag', punct: true, examples: 2 }, 2), ['3 NN Kreis, Kreise', '2 $. .']);
});

test('an n-gram passes over variants, but not over punctuation or the end of a sentence', (t) => {
  const expected = ['2 der rote', '1 kreise liegen', '1 rote kreis', '1 rote punkt'];
  t.deepEqual(listOf(corpus, { ngram: 2, lower: true, doc: 'a.xml' }), expected);
});

test('the plain list keeps long items whole, and control characters from a terminal', (t) => {
  const long = 'ä'.repeat(100_000);
  const textOf = (sentence) => {
    const { lists, items } = frequencies(corpusOf(sentence), { ngram: 2 });
    return Array.from(plainList([...lists][0], items, 0), (block) => Buffer.from(block).toString()).join('');
  };
  t.is(textOf(`a b ${long} €`), `1\ta b\n1\tb ${long}\n1\t${long} €\n`);
  for (const sign of '\u001b\u007f\u009b\u202e') t.is(textOf(`a b${sign}`), '1\ta b\ufffd\n');
});

test('n-grams are counted across blocks, and inside hits', (t) => {
  const long = corpusOf(...Array.from({ length: 2500 }, (_, at) => (at < 2000 ? 'a b c' : 'a [- x -] b c a b c a')));
  t.deepEqual(listOf(long, { ngram: 2 }), ['3000 a b', '3000 b c', '1000 c a']);
  t.deepEqual(listOf(long, { ngram: 3 }), ['3000 a b c', '1000 b c a', '500 c a b']);
  t.deepEqual(listOf(long, { ngram: 2, query: 'b c a' }), ['1000 b c', '1000 c a']);
});

test('suffixes come with their commonest forms', (t) => {
  t.deepEqual(listOf(corpus, { by: 'suffix', doc: 'a.xml' }), ['3 +e rote, Kreise', '2 -ie+er Der']);
});

test('of a hit, the highlighted tokens are counted, in its own reading', (t) => {
  t.deepEqual(listOf(corpus, { query: '[ADJA] [NN] <PUNCT>', by: 'tag' }), ['1 ADJA NN $,', '1 ADJA NN $.']);
  t.deepEqual(listOf(corpus, { query: '![ART] [ADJA] ![NN]' }), ['2 rote']);
  t.deepEqual(listOf(corpus, { query: '[ADJA]? Kreis', by: 'lemma' }), ['1 Kreis', '1 rot Kreis']);
  t.deepEqual(listOf(corpus, { query: '[ADJA]? [NN]', by: 'tag' }), ['2 ADJA NN', '1 NN']);
  t.deepEqual(listOf(corpus, { query: 'Nichts' }), []);
  t.deepEqual(listOf(corpus, { query: 'einfallen' }), ['1 fällt ein']);
  t.deepEqual(listOf(corpus, { query: 'Kreis [VVFIN]' }), ['1 Kreise liegen', '1 Kreise rollen']);
  t.deepEqual(listOf(corpus, { query: 'Kreis [VVFIN]', readings: 'main' }), ['1 Kreise liegen']);
  t.deepEqual(listOf(corpus, { query: '[ADJA] [NN]', ngram: 1 }), ['2 rote', '1 Kreis', '1 Punkt']);
});

test("rates refer to the words of the document, or of the sentence's own year", (t) => {
  t.deepEqual(listOf(corpus, { per: 'document' }, 1), ['2 rote a.xml 250000', '1 Mir b.xml 250000']);
  t.deepEqual(listOf(corpus, { per: 'year', query: 'Kreis' }), ['1 Kreise 1914 500000', '1 Kreis 1930 166666.67']);
  const shares = distribution(new MainText(corpus.index, {}), () => corpus.search('rot').matches())('year');
  t.deepEqual(
    shares.map(({ name, count, words }) => `${name} ${count}/${words}`),
    ['1914 0/2', '1930 2/6', 'undated 0/4'],
  );
});

test('an n-gram or window does not leave the element that is asked for', (t) => {
  const noted = corpusOf(
    sentenceOf([...'abxca'].map((form) => ({ form, tag: 'X', within: form === 'x' ? [] : ['note'] }))),
  );
  t.deepEqual(listOf(noted, { within: 'note', ngram: 2 }), ['1 a b', '1 c a']);
  t.deepEqual(
    collocations(noted, 'b', { within: 'note' }).rows.map(({ item, count }) => [item, count]),
    [['a', 1]],
  );
});

test('lists equal those of a naive count', (t) => {
  const token = fc.constantFrom('a', 'A', 'ab', 'ä', 'ﬅ', '𝔞', ',').map((form) => ({ form, tag: 'X' }));
  const options = fc.record({ ngram: fc.integer({ min: 1, max: 4 }), lower: fc.boolean(), punct: fc.boolean() });
  const property = fc.property(fc.array(randomSentence(token), { minLength: 1 }), options, (sentences, asked) => {
    const counts = new Map();
    for (const { tokens } of sentences) {
      const forms = tokens.filter(({ reading }) => reading === 'main').map(({ form }) => form);
      for (let at = 0; at + asked.ngram <= forms.length; at++) {
        const text = forms.slice(at, at + asked.ngram).join(' ');
        const key = asked.lower ? text.toLowerCase() : text;
        if (asked.punct || !key.includes(',')) counts.set(key, (counts.get(key) ?? 0) + 1);
      }
    }
    const sorted = [...counts].sort((a, b) => b[1] - a[1] || Buffer.compare(Buffer.from(a[0]), Buffer.from(b[0])));
    t.deepEqual(
      listOf(corpusOf(...sentences), asked),
      sorted.map(([key, count]) => `${count} ${key}`),
    );
  });
  fc.assert(property);
});

test('collocates are counted once in the windows, which skip punctuation and end with the sentence', (t) => {
  const text = corpusOf('a b , K b K c d', 'K { a | c } a', 'b d d d');
  const { hits, rows } = collocations(text, 'K', { left: 1, right: 1 });
  // The windows hold b, b, c and c. Of the 14 words, 3 are hits, which leaves 7: a a b d d d d.
  const scores = (frequency) => ({
    logDice: logDice(2, 3, frequency),
    logLikelihood: logLikelihood({ count: 2, size: 4 }, { count: frequency - 2, size: 7 }),
  });
  t.is(hits, 3);
  t.deepEqual(rows, [
    { item: 'c', count: 2, frequency: 2, ...scores(2) },
    { item: 'b', count: 2, frequency: 3, ...scores(3) },
  ]);
  t.deepEqual(
    collocations(text, 'K', { left: 2, right: 0, min: 2 }).rows.map(({ item }) => item),
    ['b'],
  );
});

test('keywords run from what is typical of the part to what is typical of the rest', (t) => {
  const texts = [
    { name: 'a.xml', sentences: ['x x x y .'] },
    { name: 'b.xml', sentences: ['x y y z z z z z'] },
  ];
  const both = new Corpus(indexOf(texts));
  const { words, restWords, rows } = keywords(both, { doc: 'a.xml' });
  t.deepEqual([words, restWords], [4, 8]);
  t.deepEqual(
    rows.map(({ item, count, rest }) => `${item} ${count} ${rest}`),
    ['x 3 1', 'y 1 2', 'z 0 5'],
  );
  t.is(rows[0].logLikelihood, logLikelihood({ count: 3, size: 4 }, { count: 1, size: 8 }));
  t.is(rows[0].logRatio, Math.log2(6));
  t.throws(() => keywords(both, {}), { message: /no rest/ });
  t.throws(() => keywords(both, { doc: 'c.xml' }), { message: /no sentence/ });
});
