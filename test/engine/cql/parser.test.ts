import test from 'ava';
import fc from 'fast-check';
import { cqlSearch } from '../../../src/engine/cql/search.js';
import { QueryError } from '../../../src/engine/query/query-error.js';
import { checkQuery } from '../../../src/engine/syntaxes.js';
import { indexOf } from '../index/sentences.js';

test('each fault, and each thing that is not supported, is named at its place', (t) => {
  // `→` marks the place, and is not part of the query.
  const faults = [
    ['→', /empty/],
    ['→Haus', /expected a token/],
    ['→[word="a"', /expected \]/],
    ['[word=→"a]', /closing quote/],
    ['[word=→Haus]', /value in quotes/],
    ['[→case="a"]', /attribute case is not supported/],
    ['"a→)(b"', /closes nothing/],
    ['"→(?=a)b"', /look-around/],
    ['"a"%→x', /flags c, d or l/],
    ['→("a"', /expected \)/],
    ['→"a"*', /no token at all/],
    ['"a"+→?', /lazy repetition/],
    ['a:[] :: →b.word="a"', /label b; did you mean a/],
    ['[word=→a.word] a:[]', /no token before this/],
    ['a:[] :: →word="a"', /expected a label/],
    ['[lemma →contains "a"]', /contains/],
    ['a:[] b:[] :: →distance(a,b) > 1', /function distance/],
    ['[word=→$list]', /variables/],
    ['"a" →@[]', /target marker/],
    ['"a" →cut 5', /cut/],
    ['"a" →expand to s', /expand/],
    ['→<s/> containing "a"', /<s\/> is not supported/],
    ['"a" []* →containing "b"', /containing/],
    ['→MU(meet "a" "b")', /meet/],
    ['→(meet "a" "b" -1 1)', /meet/],
    ['→A = "a"', /named results/],
    ['"a" →[: word="b" :]', /look-ahead/],
    ['→/np[]', /macros/],
    ['→<p> "a"', /<p> is not supported/],
    ['"a" within →3 s', /within a number/],
    ['"a" within →("a" "b")', /within a pattern/],
    ['"a" !within →s', /every match/],
    ['"a" →& "b"', /between patterns/],
    [`${'('.repeat(100)}→("a"`, /nested/],
    [`[${'!'.repeat(100)}→!word="a"]`, /nested/],
  ];
  for (const [marked, reason] of faults) {
    const error = t.throws(
      () => checkQuery(marked.replace('→', ''), { syntax: 'cql' }),
      { instanceOf: QueryError },
      marked,
    );
    t.regex(error.reason, reason, marked);
    t.is(error.position, marked.indexOf('→'), marked);
  }
});

test('any text gives a search that runs, or a QueryError that points into the text', (t) => {
  const index = indexOf([{ sentences: ['a/NN b/ART { c | ä } , a/NN'] }]);
  const tokens = ['[]', '"a"', '"."', 'a:[]', 'b:"b"?', '[word=lemma]', '[word=a.word]', '<s>', '</s>'];
  const others = [
    ...'()[]|&!?*+"\'\\.=',
    '{2}',
    '%c',
    '%l',
    '%d',
    ' :: a',
    '.word',
    '=b.pos',
    ' within ',
    's',
    '->',
    '\ud800',
  ];
  const text = fc.string({ unit: fc.constantFrom(...tokens, ...tokens, ...others), maxLength: 7 });
  let ran = 0;
  const property = fc.property(text, (text) => {
    try {
      const found = cqlSearch(index, text);
      t.is([...found.hits()].length, found.count());
      ran++;
    } catch (error) {
      if (!(error instanceof QueryError)) throw error;
      t.true(error.position >= 0 && error.position <= text.length);
    }
  });
  fc.assert(property, { seed: Number(process.env.SEED ?? 3), numRuns: 5000 * Number(process.env.RUNS ?? 1) });
  t.true(ran > 200);
});
