import test from 'ava';
import fc from 'fast-check';
import { SafeRegex } from '../../../src/engine/query/regex.js';
import { search } from '../../../src/engine/search/search.js';
import { indexOf } from '../index/sentences.js';
import { finderFor } from '../search/concordance.js';

/** An alternative that matches nothing, but so costly that the whole expression goes to the linear engine. */
const COSTLY = '|(#|##){30}';

test('\\w, \\b and i know umlauts and ß, in both engines', (t) => {
  const cases = [
    ['^\\w+$', false, ['Größe', 'Übung'], ['a-b']],
    ['\\bß', false, ['ß', 'a-ß'], ['Größe']],
    ['ö\\B', false, ['Größe'], ['Malmö', 'ö-a']],
    ['^übung$', true, ['ÜBUNG', 'Übung'], ['ubung']],
    ['^größe$', true, ['GRÖSSE', 'GRÖẞE'], ['Grösse']],
    ['^[^\\W\\d]+$', false, ['Öl'], ['Ö1', 'Ö.']],
    ['^\\p{Greek}[[:upper:]]\\u00e4.$', false, ['αÄä𝔄'], ['aÄäx']],
  ];
  for (const [source, ignoreCase, matching, others] of cases) {
    for (const regex of [new SafeRegex(source, ignoreCase), new SafeRegex(source + COSTLY, ignoreCase)]) {
      t.deepEqual(
        [...matching, ...others].filter((word) => regex.test(word)),
        matching,
        regex.toJSON(),
      );
    }
  }
});

test('expressions that make a backtracking engine stall give their answer', (t) => {
  const finds = finderFor([`${'a'.repeat(900)} ${'a'.repeat(60)}x`]);
  for (const query of [
    '/(\\w+)+x$/',
    '/^(a|a)*x/',
    '/(a*)*\\Bx/',
    `/${'.*'.repeat(20)}x/`,
    '/(a?){40}a{40}x/',
    `${'*a'.repeat(30)}*x`,
  ]) {
    t.deepEqual(finds(query), [`${'a'.repeat(60)}x`], query);
  }
});

test('both engines, and the search through the lexicon, agree with plain RegExp', (t) => {
  const atom = fc.constantFrom(
    'a',
    'b',
    'B',
    'ab',
    '-',
    '.',
    '[ab]',
    '[^a]',
    '\\w',
    '\\W',
    '[\\W1]',
    '\\d',
    '\\D',
    '\\S',
  );
  const { expression } = fc.letrec((tie) => ({
    expression: fc.array(tie('part'), { minLength: 1, maxLength: 4 }).map((parts) => parts.join('')),
    part: fc.oneof(
      { maxDepth: 2 },
      { arbitrary: atom, weight: 6 },
      fc.constantFrom('\\b', '\\B', '^', '$'),
      fc.tuple(atom, fc.constantFrom('?', '*', '+?', '{2}', '{0,2}', '{2,}')).map((parts) => parts.join('')),
      fc
        .tuple(tie('expression'), tie('expression'), fc.constantFrom('', '*'))
        .map(([a, b, sign]) => `(${a}|${b})${sign}`),
    ),
  }));
  const word = fc.string({ unit: fc.constantFrom('a', 'b', 'A', 'B', '1', '-'), minLength: 1, maxLength: 5 });
  const words = [...new Set(fc.sample(word, { seed: 1, numRuns: 200 }))];
  const index = indexOf([{ sentences: words }]);
  const anchored = fc
    .tuple(fc.constantFrom('', '^'), expression, fc.constantFrom('', '$'))
    .map((parts) => parts.join(''));
  const property = fc.property(anchored, fc.constantFrom('', 'i'), (source, flags) => {
    const expected = words.filter((word) => new RegExp(source, flags).test(word));
    const linear = new SafeRegex(source + COSTLY, flags === 'i');
    t.deepEqual(
      words.filter((word) => linear.test(word)),
      expected,
      source,
    );
    t.is(search(index, `/${source}/${flags}`).count(), expected.length, source);
  });
  fc.assert(property, { seed: Number(process.env.SEED ?? 3), numRuns: 200 * Number(process.env.RUNS ?? 1) });
});
