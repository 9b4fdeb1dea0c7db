/** Random queries, and a matcher that follows the manual word for word, trying every path through a sentence. */
import fc from 'fast-check';

export const randomToken = fc.record({
  form: fc.constantFrom('a', 'b', 'ab', 'Ba', ','),
  lemma: fc.constantFrom('a', 'b', 'a|c', undefined),
  tag: fc.constantFrom('X', 'Y', 'XY'),
  within: fc.constantFrom(['p'], ['p', 'note'], ['note']),
});

const LEAVES = [
  ...['a', 'b', 'c'].map((word) => [word, ({ form, lemma }) => form === word || lemma?.split('|').includes(word)]),
  ...['a', 'ab', ','].map((text) => [`"${text}"`, ({ form }) => form === text]),
  ...['X', 'Y', 'XY'].map((name) => [`[${name}]`, ({ tag }) => tag === name]),
  ['[X*]', ({ tag }) => tag.startsWith('X')],
  ['/b/', ({ form }) => form.includes('b')],
  ['/^b/i', ({ form }) => /^[bB]/.test(form)],
  ['/ab$/', ({ form }) => form.endsWith('ab')],
  ['*a', ({ form }) => form.endsWith('a')],
  ['<MIN>', ({ form }) => /^[a-z]+$/.test(form)],
  ['<PUNCT>', ({ form }) => form === ','],
].map(([text, passes]) => ({ text, passes }));

const { test } = fc.letrec((tie) => ({
  test: fc.oneof(
    { maxDepth: 2 },
    { arbitrary: fc.constantFrom(...LEAVES), weight: 5 },
    tie('test').map((a) => ({ text: `~${a.text}`, passes: (token) => !a.passes(token) })),
    fc.tuple(tie('test'), tie('test'), fc.boolean()).map(([a, b, both]) => ({
      text: `(${a.text} ${both ? '&' : '|'} ${b.text})`,
      passes: (token) => (both ? a.passes(token) && b.passes(token) : a.passes(token) || b.passes(token)),
    })),
  ),
}));

// A query is its text and `ends(tokens, at)`: the places to which it can lead from `at`. A token outside the scope is null.
const one = ({ text, passes }) => ({ text, ends: (tokens, at) => (tokens[at] && passes(tokens[at]) ? [at + 1] : []) });
const after = (query, tokens, places) => [...new Set(places.flatMap((at) => query.ends(tokens, at)))];

const repeated = (text, part, min, max) => ({
  text,
  ends(tokens, at) {
    const ends = new Set();
    for (let turn = 0, places = [at]; turn <= max && places.length > 0; turn++) {
      if (turn >= min) places = places.filter((place) => !ends.has(place) && ends.add(place));
      places = after(part, tokens, places);
    }
    return [...ends];
  },
});

const sequenceOf = (parts) => ({
  text: `( ${parts.map(({ text }) => text).join(' ')} )`,
  ends: (tokens, at) => parts.reduce((places, part) => after(part, tokens, places), [at]),
});

const RANGES = [
  ['?', 0, 1],
  ['*', 0, Infinity],
  ['+', 1, Infinity],
  ['{2}', 2, 2],
  [' {1, 3}', 1, 3],
  ['{2,}', 2, Infinity],
];
const END = { text: '<EOS>', ends: (tokens, at) => (at === tokens.length ? [at] : []) };
const anyToken = one({ passes: () => true });

const { query } = fc.letrec((tie) => ({
  query: fc.oneof(
    { maxDepth: 3 },
    { arbitrary: test.map(one), weight: 8 },
    fc.constantFrom(
      repeated('*', anyToken, 0, Infinity),
      repeated('+', anyToken, 1, Infinity),
      repeated('* {0,2}', anyToken, 0, 2),
      repeated('* {1}', anyToken, 1, 1),
    ),
    fc.constantFrom({ text: '<BOS>', ends: (_, at) => (at === 0 ? [at] : []) }, END),
    fc.array(tie('query'), { minLength: 2, maxLength: 3 }).map(sequenceOf),
    {
      arbitrary: fc
        .tuple(tie('query'), fc.constantFrom(...RANGES))
        .map(([part, [sign, min, max]]) => repeated(`( ${part.text} )${sign}`, part, min, max)),
      weight: 3,
    },
    fc.tuple(tie('query'), tie('query')).map(([a, b]) => ({
      text: `( ( ${a.text} ) | ( ${b.text} ) )`,
      ends: (tokens, at) => [...a.ends(tokens, at), ...b.ends(tokens, at)],
    })),
    tie('query').map((part) => ({ ...part, text: `( ! ${part.text} )` })),
  ),
}));

export const randomQuery = fc
  .tuple(fc.array(query, { minLength: 1, maxLength: 3 }), fc.constantFrom([], [], [], [], [END]))
  .map((parts) => sequenceOf(parts.flat()))
  .filter((query) => query.ends([], 0).length === 0);

export function pathsOf({ tokens, branches }) {
  if (!branches) return [tokens.map((_, at) => at)];
  const from = (at) => (at === tokens.length ? [[]] : branches.next[at].flatMap(from).map((rest) => [at, ...rest]));
  return branches.first.flatMap(from);
}

/** Every match on these paths, as the indices of its tokens. */
export function matchesOn(paths, sentence, query, within) {
  return paths.flatMap((path) => {
    const tokens = path
      .map((at) => sentence.tokens[at])
      .map((token) => (!within || token.within.includes(within) ? token : null));
    return path.flatMap((_, start) => query.ends(tokens, start).map((end) => path.slice(start, end)));
  });
}

const spanOf = (match) => `${match[0]}-${match.at(-1)}`;

function chosen(matches, strategy) {
  if (strategy === 'all') return matches;
  if (strategy === 'longest') {
    const liesInside = (a, b) => spanOf(a) !== spanOf(b) && b.includes(a[0]) && b.includes(a.at(-1));
    return matches.filter((match) => !matches.some((other) => liesInside(match, other)));
  }
  const shortest = [];
  for (const match of matches.toSorted((a, b) => a.at(-1) - b.at(-1))) {
    const passesEnd = shortest.some((other) => other[0] === match[0] && match.slice(0, -1).includes(other.at(-1)));
    if (!passesEnd) shortest.push(match);
  }
  return shortest;
}

export const mainPathOf = ({ tokens }) => tokens.flatMap(({ reading }, at) => (reading === 'main' ? [at] : []));

/** The hits of a sentence as `[first, last]`, in order. */
export function naiveHits(sentence, query, { match, readings, within }) {
  const on = (paths) => {
    const distinct = new Map(matchesOn(paths, sentence, query, within).map((tokens) => [tokens.join(), tokens]));
    return chosen([...distinct.values()], match);
  };
  const hits = [...on([mainPathOf(sentence)]), ...(readings === 'all' ? on(pathsOf(sentence)) : [])];
  const spans = new Map(hits.map((hit) => [spanOf(hit), [hit[0], hit.at(-1)]]));
  return [...spans.values()].sort((a, b) => a[0] - b[0] || a[1] - b[1]);
}
