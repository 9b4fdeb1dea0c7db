import test from 'ava';
import fc from 'fast-check';
import { Corpus } from '../../../src/engine/corpus.js';
import { frequencies } from '../../../src/engine/count/frequencies.js';
import { frequencyTable, tableLines } from '../../../src/engine/count/tables.js';
import { cqlSearch } from '../../../src/engine/cql/search.js';
import { LIMITS } from '../../../src/engine/query/limits.js';
import { DeadlineError } from '../../../src/engine/query/query-error.js';
import { indexOf, randomSentence } from '../index/sentences.js';
import { shown } from '../search/concordance.js';

const hitsOf = (sentences, query, options = {}) => [...cqlSearch(indexOf([{ sentences }]), query, options).hits()];
const finds = (...given) => hitsOf(...given).map(shown);
const seeded = { seed: Number(process.env.SEED ?? 3), numRuns: 300 * Number(process.env.RUNS ?? 1) };

test('the longest match is the longest that keeps the constraint', (t) => {
  const query = 'a:[] []* b:[] :: a.word = b.word';
  t.deepEqual(finds(['x y x y x z'], query), ['x y x y x']);
  t.deepEqual(finds(['x y x y x z'], query, { match: 'shortest' }), ['x y x', 'y x y', 'x y x']);
  t.deepEqual(finds(['x y x y z'], '"x" []* a:[] []* b:[] :: a.word = b.word'), ['x y x y']);
});

test('a hit is shown on the path that keeps the constraint', (t) => {
  const [hit, ...others] = hitsOf(['x { x | y } z'], 'a:[] b:[] "z" :: a.word = b.word');
  t.deepEqual([hit.match, hit.reading, others], ['x x z', 'variant', []]);
  t.deepEqual(finds(['x { x | y } z'], 'a:[] b:[] :: a.word = b.word', { readings: 'main' }), []);
  t.deepEqual(finds(['{ x | x } z'], 'a:[] b:[] :: a.word = b.word'), []);
});

test('words without a lemma do not share one', (t) => {
  t.deepEqual(finds(['x/X/? y/X/? y/X/?'], 'a:[] b:[] :: a.lemma = b.lemma'), ['y y']);
  t.deepEqual(finds(['x/X/? y'], '[lemma="UNKNOWN"]'), ['x']);
});

test('a constraint that always holds changes no hit, with variants and in each strategy', (t) => {
  const word = fc.constantFrom('x', 'y', 'z').map((form) => ({ form, tag: 'X' }));
  const part = fc.tuple(
    fc.constantFrom('"x"', '"y|z"', '[]', '("x" "y" | "z")'),
    fc.constantFrom('', '', '?', '*', '+'),
  );
  const parts = fc.array(part, { maxLength: 2 }).map((all) => all.flat().join(' '));
  const query = fc.tuple(
    fc.constantFrom('', '', '<s>'),
    parts,
    fc.constant('a:"x|y"'),
    parts,
    fc.constantFrom('', '', '</s>'),
  );
  const options = fc.record({
    match: fc.constantFrom('longest', 'shortest', 'all'),
    readings: fc.constantFrom('all', 'main'),
  });
  const property = fc.property(
    fc.array(randomSentence(word), { minLength: 1, maxLength: 3 }),
    query,
    options,
    (sentences, words, options) => {
      const index = indexOf([{ sentences }]);
      const found = (text) => {
        const search = cqlSearch(index, text, options);
        return Array.from(
          search.matches(),
          (match) => `${match.first}-${match.last} ${search.describe(match).reading === 'main'}`,
        ).join();
      };
      t.is(found(`${words.join(' ')} :: a.pos = matchend.pos`), found(words.join(' ')), words.join(' '));
    },
  );
  fc.assert(property, seeded);
});

test('three labels with gaps between them find what three loops do', (t) => {
  const query = 'a:[] []* b:[] []* c:[] []? :: a.word = c.word & (b.word != c.word | b.word = "x")';
  const property = fc.property(fc.array(fc.constantFrom('x', 'y', 'z'), { minLength: 1, maxLength: 8 }), (words) => {
    const expected = new Set();
    for (const a of words.keys()) {
      for (let c = a + 2; c < words.length; c++) {
        if (words[a] !== words[c] || !words.slice(a + 1, c).some((b) => b !== words[c] || b === 'x')) continue;
        expected.add(`${a}-${c}`).add(`${a}-${Math.min(c + 1, words.length - 1)}`);
      }
    }
    const search = cqlSearch(indexOf([{ sentences: [words.join(' ')] }]), query, { match: 'all' });
    t.deepEqual(
      Array.from(search.matches(), ({ first, last }) => `${first}-${last}`),
      [...expected],
    );
  });
  fc.assert(property, seeded);
});

test('labels that can be placed in very many ways end in an answer, a refusal or the deadline', (t) => {
  const index = indexOf([{ sentences: [Array.from({ length: 80 }, (_, at) => `w${at}`).join(' ')] }]);
  const names = [...'abcdefgh'];
  const pattern = names.map((name) => `${name}:[]`).join(' []* ');
  const chain = names.slice(1).map((name, at) => `${name}.pos = ${names[at]}.pos`);
  t.is(cqlSearch(index, `<s> ${pattern} :: ${chain.join(' & ')}`).count(), 1);
  const tangle = `${pattern} :: ${names
    .slice(0, -1)
    .map((name) => `${name}.word = h.word`)
    .join(' | ')}`;
  t.throws(() => cqlSearch(index, tangle).count(), { message: new RegExp(`in doc_1.* ${LIMITS.labellings} ways`) });
  t.throws(() => cqlSearch(index, tangle, { deadline: 1 }).count(), { instanceOf: DeadlineError });
});

test('a slot counts what fills its label, and nothing where it is empty', (t) => {
  const corpus = new Corpus(
    indexOf([{ sentences: ['ein a/A b/A Haus', 'ein a/A Haus', 'ein Haus', 'kein a/A Haus'] }]),
  );
  const listOf = (query, slot, syntax = 'cql') => {
    const options = { query, slot, syntax };
    return [...tableLines(frequencyTable(frequencies(corpus, options), options, 0), 'tsv')].join('');
  };
  t.is(listOf('[word=".*ein"] x:[pos="A"]* "Haus"', 'x'), '2\ta\n1\ta b\n');
  t.is(listOf('x:[] y:[] "Haus" :: y.word = "a"', 'x'), '1\tein\n1\tkein\n');
  t.throws(() => listOf('x:[]', 'y'), { message: 'the query has no label y; did you mean x?' });
  t.throws(() => listOf('Haus', 'x', 'wf'), { message: /--syntax cql/ });
});
