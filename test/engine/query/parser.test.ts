import test from 'ava';
import fc from 'fast-check';
import { LIMITS } from '../../../src/engine/query/limits.js';
import { QueryError } from '../../../src/engine/query/query-error.js';
import { search } from '../../../src/engine/search/search.js';
import { indexOf } from '../index/sentences.js';
import { finderFor } from '../search/concordance.js';

const index = indexOf([{ sentences: ['a/NN b/ART { c | ä } , a/NN'] }]);
const refusal = (t, query, options = {}) =>
  t.throws(() => search(index, query, options), { instanceOf: QueryError }, query);

test('an error shows the query with a caret under the place', (t) => {
  t.is(refusal(t, 'die [NN').message, 'this [ is not closed; expected a tag and ]\n  die [NN\n      ^');
});

test('each fault is named at its place', (t) => {
  // `→` marks the place, and is not part of the query.
  const faults = [
    ['→', /empty/],
    ['a →( b', /expected \)/],
    ['a →) b', /closes nothing/],
    ['( →)', /expected a word/],
    ['a &→', /ends too early/],
    ['a | →| b', /expected a word/],
    ['a →"b', /closing quote/],
    ['"→"', /between the quotes/],
    ['a →/b', /second \//],
    ['/a/→g', /flag i/],
    ['/a→(b/', /expected \)/],
    ['/→[ab/', /expected \]/],
    ['/[→z-a]/', /range/],
    ['/→*a/', /nothing to repeat/],
    ['/(a)→\\1/', /back-references/],
    ['/→(?=a)b/', /look-around/],
    ['/→\\p{Nope}/', /Unicode category/],
    ['→<N', /expected a code and >/],
    ['<→>', /expected a code/],
    ['<N+→>', /code after \+/],
    ['<V:→>', /inflection letters/],
    ['<fällt,fallen→>', /dot after the lemma/],
    ['[→]', /expected a tag/],
    ['[→word="Haus"]', /a form is written/],
    ['a{→x}', /expected a number/],
    ['a{→3,2}', /not be larger/],
    ['a{2→', /comma or \}/],
    ['a+→?', /one repetition/],
    ['→? a', /write "\?"/],
    ['a+ →?', /one repetition/],
    ['<!→TOKEN>', /after !/],
    ['<!N+→>', /code after \+/],
    ['→(a b) & c', /one token/],
    ['~ →"a b"', /one token/],
    ['a & →<@x>', /a mention can be several tokens/],
    ['~→(a | <@x>)', /a mention can be several tokens/],
    ['<@→>', /expected an id/],
    ['a & →<BOS>', /one token/],
    ['a & →!b', /"not" is written ~/],
    ['a+ →& b', /one token/],
    ['Kr→*', /--wildcards/],
    ['→a?', /no token at all/],
    ['→<BOS> <EOS>', /no token at all/],
  ];
  for (const [marked, reason] of faults) {
    const error = refusal(t, marked.replace('→', ''));
    t.regex(error.reason, reason, marked);
    t.is(error.position, marked.indexOf('→'), marked);
  }
});

test('what is past a limit is refused with the limit', (t) => {
  const excesses = [
    ['a{1,1000000}', LIMITS.repetition],
    [`a{${'9'.repeat(400)}}`, LIMITS.repetition],
    ['/a{1001}/', LIMITS.repetition],
    ['/(a{1000}){1000}/', LIMITS.regexSize],
    ['((a{1000}){1000}){1000}', LIMITS.size],
    ['b (((a{0}){1000}){1000}){1000}', LIMITS.size],
    [`${'('.repeat(5000)}a${')'.repeat(5000)}`, LIMITS.nesting],
    [`${'~'.repeat(5000)}a`, LIMITS.nesting],
    [`${'a|!'.repeat(5000)}a`, LIMITS.nesting],
    [`/${'('.repeat(5000)}a/`, LIMITS.nesting],
    ['a '.repeat(LIMITS.length), LIMITS.length],
  ];
  for (const [query, limit] of excesses)
    t.regex(refusal(t, query).reason, new RegExp(` ${limit}\\b`), query.slice(0, 30));
});

test('what is just within the limits runs', (t) => {
  const words = Array.from({ length: 5000 }, (_, at) => `w${at}`);
  for (const query of [
    'b{1,1000}',
    `${'('.repeat(100)}b${')'.repeat(100)}`,
    [...words, 'b'].join('|'),
    '(b?){1000} b',
  ]) {
    t.is(search(index, query).count(), 1);
  }
});

test('operators bind as documented, with or without spaces', (t) => {
  const finds = finderFor(['a/X b/Y c/Y a/Y']);
  t.deepEqual(finds('~a&[Y]|[X]'), ['a', 'b', 'c']);
  t.deepEqual(finds('a b | c'), ['a b']);
  t.deepEqual(finds('b | c+'), ['b c']);
  t.deepEqual(finds('a ~a+'), ['a b c']);
  t.deepEqual(finds('(a b) | c+'), ['a b', 'c']);
  t.deepEqual(finds('a !b | c c'), ['a (b) c']);
  t.deepEqual(finds('a !+ a'), ['a (b) (c) a']);
  t.deepEqual(finds('[X][Y]{2}'), ['a b c']);
  t.deepEqual(finds('a + {2} a'), ['a b c a']);
});

test('quotes, escapes and old spellings are read as people type them', (t) => {
  const sentence = ['Größe', '"', '&', "geht's", '1/2', '*', '?', 'z. B.', '„'].map((form) => ({ form, tag: 'X' }));
  const finds = finderFor([
    { citation: 'a', paragraph: 1, tokens: sentence.map((token) => ({ ...token, reading: 'main', within: [] })) },
  ]);
  for (const query of ['„Größe“', '“Größe”', "'Größe'", '‚Größe‘', 'Gro\u0308ße', '"Groͤße"', '/o\u0308/'])
    t.deepEqual(finds(query), ['Größe'], query);
  t.deepEqual(finds(`'"' '&' geht's 1/2 "*" \\? "z. B." "„"`), [`" & geht's 1/2 * ? z. B. „`]);
  t.deepEqual(finds('"\\"" "&"'), ['" &']);
  t.deepEqual(finds("geht'ſ"), ["geht's"]);
});

test('wildcards change the star and the slash, and nothing else', (t) => {
  const finds = finderFor(['Kreis/NN , Kranz/NN und/KON Eis/NN'], { wildcards: true });
  t.deepEqual(finds('Kr*'), ['Kreis', 'Kranz']);
  t.deepEqual(finds('Kr* * Eis'), ['Kranz und Eis']);
  t.deepEqual(finds('Kreis * Kranz'), []);
  t.deepEqual(finds('Kreis / Eis/und'), ['Kreis', 'und', 'Eis']);
  t.deepEqual(finds('Kranz /^u/ [NN]*'), ['Kranz und Eis']);
});

test('any text gives a search that runs, or a QueryError that points into the text', (t) => {
  const signs = [
    ...'()[]<>{}&|~!?*+/\\"\'„“,.:$^- \n',
    '\ud800',
    '\0',
    '1',
    '{2}',
    'a',
    'ä',
    'N',
    'i',
    '<BOS>',
    '\\p',
    '\\b',
    'x.json',
  ];
  const texts = fc.oneof(
    { arbitrary: fc.string({ unit: fc.constantFrom(...signs), maxLength: 12 }), weight: 4 },
    fc
      .string({ unit: fc.constantFrom(...signs), maxLength: 8 })
      .chain((text) => fc.constantFrom(`/${text}/`, `<${text}>`)),
    fc.string({ unit: 'binary' }),
  );
  let ran = 0;
  const property = fc.property(texts, fc.boolean(), (text, wildcards) => {
    try {
      const found = search(index, text, { wildcards, graphs: false });
      t.is([...found.hits()].length, found.count());
      ran++;
    } catch (error) {
      if (!(error instanceof QueryError)) throw error;
      t.true(error.position >= 0 && error.position <= text.length);
    }
  });
  fc.assert(property, { seed: Number(process.env.SEED ?? 3), numRuns: 8000 * Number(process.env.RUNS ?? 1) });
  t.true(ran > 1000);
});
