import test from 'ava';
import fc from 'fast-check';
import { host } from '../../../src/base/host.js';
import { bareKeyOf, codeOf, keyOf } from '../../../src/engine/plain/word-keys.js';
import { randomSentence } from '../index/sentences.js';
import { plainCorpus } from './found.js';

const PIECES = [
  ...'"\'„“»«‚‘’*?.,-–()[]<>|\\/&_:\n ',
  ' ',
  ' ',
  'der',
  'Kreis',
  'ß',
  'ä',
  "geht's",
  'doc_1',
  '1',
  '\ud800',
  'ͤ',
];
const typed = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.string({ unit: 'grapheme' }),
  fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 40, size: 'max' }),
);

test('no input throws, and what is counted is what is listed', (t) => {
  const corpora = [['Der { rote | blaue } Kreis , der geht ’s .', '[- 1 & ß . -]', 'Kreis - der ä .'], []].map(
    plainCorpus,
  );
  const check = (query, { search, hits }) => {
    const counted = hits(query).filter(({ fit }) => fit !== 'near');
    return search(query).count() === counted.length && Array.isArray(search(query).words());
  };
  t.notThrows(() =>
    fc.assert(
      fc.property(typed, (query) => corpora.every((corpus) => check(query, corpus))),
      { numRuns: 2000 },
    ),
  );
  for (const piece of [...PIECES, 'der ', 'a-', '"der Kreis" ', "a'b.c "])
    t.true(check(piece.repeat(20_000), corpora[0]), piece);
});

test('words with one key have one code', (t) => {
  const word = fc.string({ unit: fc.constantFrom(...'aAeEoOuäÄöüßẞsSéèøæœ’-.1İσςΣ') });
  const alike = (text) =>
    [text.toLowerCase(), keyOf(text), bareKeyOf(text)].every(
      (other) => codeOf(host.encode(other)) === codeOf(host.encode(text)),
    );
  t.notThrows(() => fc.assert(fc.property(word, alike), { numRuns: 3000 }));
});

const WORDS = [
  ['ka', 'k'],
  ['ki', 'k'],
  ['ma', 'm'],
  ['ta', 't'],
  [',', ','],
];
const sentence = randomSentence(fc.constantFrom(...WORDS.map(([form, lemma]) => ({ form, lemma, tag: 'X' }))), 4);

/** The words of each way through a sentence. */
function readingsOf({ tokens, branches }, mainOnly) {
  const from = (steps) =>
    steps.flatMap((at) => (at === tokens.length ? [[]] : from(branches.next[at]).map((rest) => [tokens[at], ...rest])));
  const all = mainOnly
    ? [tokens.filter(({ reading }) => reading === 'main')]
    : branches
      ? from(branches.first)
      : [tokens];
  return all.map((reading) => reading.filter(({ form }) => form !== ','));
}

test('several words find what trying every reading finds', (t) => {
  const words = fc.array(fc.constantFrom(...WORDS.slice(0, -1)), { minLength: 2, maxLength: 4 });
  const agrees = (sentences, query, mainOnly) => {
    const forms = sentences.flatMap(({ tokens }) => tokens.map(({ form }) => form));
    fc.pre(query.every(([form]) => forms.includes(form)));
    const text = query.map(([form]) => form).join(' ');
    const expected = sentences.flatMap((each, at) => {
      const readings = readingsOf(each, mainOnly);
      if (
        readings.some((reading) =>
          reading
            .map(({ form }) => form)
            .join(' ')
            .includes(text),
        )
      )
        return [`${at + 1} wording`];
      const hasAll = (reading) => query.every(([, lemma]) => reading.some((token) => token.lemma === lemma));
      return readings.some(hasAll) ? [`${at + 1} words`] : [];
    });
    const { search, hits } = plainCorpus(sentences);
    const options = { readings: mainOnly ? 'main' : 'all' };
    const found = hits(text, options).filter(({ fit }) => fit !== 'near');
    const fits = found.map(({ fit }) => fit);
    const listed = found.map(({ sentenceNumber, fit }) => `${sentenceNumber} ${fit}`);
    return (
      `${listed.toSorted()}` === `${expected}` &&
      `${fits}` === `${fits.toSorted()}` &&
      search(text, options).count() === expected.length
    );
  };
  const property = fc.property(fc.array(sentence, { minLength: 1, maxLength: 5 }), words, fc.boolean(), agrees);
  t.notThrows(() => fc.assert(property, { numRuns: 500 }));
});
