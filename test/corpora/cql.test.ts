/** Random queries, in a random corpus, against the Corpus Workbench. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import fc from 'fast-check';
import { cqlSearch } from '../../src/engine/cql/search.js';
import { verticalText } from '../../src/engine/export/vertical.js';
import { openCqp } from '../bench/cqp.js';
import { indexOf } from '../engine/index/sentences.js';
import { folderWith } from '../support/temporary.js';

const { CWB_HOME, SEED = 1, RUNS = 1 } = process.env;

const WORDS =
  'Haus/N Häuser/N/Haus haus/V/hausen über/P Über/P/über uber/X Straße/N STRASSE/N/Straße der/D die/D/der a.b/X ./S ,/S';
const sentence = fc.array(fc.constantFrom(...WORDS.split(' ')), { minLength: 1, maxLength: 12 });

const any = (text) => fc.constantFrom(...text.split(' '));
const joined = (...parts) =>
  fc.tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part))).map((all) => all.join(''));
const value = fc.oneof(
  joined(
    '"',
    any('Haus haus Hauser über uber straße strasse der|die H.* .*er [a-h].+ \\w{3,4} (Ha|Hä)us(er)? . \\. a.b [^d].*'),
    '"',
    any('   %c %d %cd'),
  ),
  joined('"', any('. a.b Haus H.*'), '"%l'),
);
const operator = any('= = !=');
const { condition } = fc.letrec((tie) => ({
  condition: fc.oneof(
    { maxDepth: 2, depthSize: 'small' },
    joined(any('word lemma'), operator, value),
    joined('pos', operator, '"', any('N V P D S N|V [^S]'), '"'),
    joined('word', operator, 'lemma'),
    joined(tie('condition'), any('& |'), tie('condition')),
    joined(any(' !'), '(', tie('condition'), ')'),
  ),
}));
const token = fc.oneof(joined('[', condition, ']'), joined('[', condition, ']'), value, fc.constant('[]'));
const repetition = any('    ? * + {2} {1,3} {0,2} {2,}');
const list = (part, separator) => fc.array(part, { minLength: 1, maxLength: 2 }).map((parts) => parts.join(separator));
const group = joined('(', list(joined(token, ' ', list(joined(token, repetition), ' ')), ' | '), ')');
const part = joined(fc.oneof({ arbitrary: token, weight: 3 }, group), repetition);
const field = joined('match.text_author', operator, any('"A.*" "berta"%c "x"'));
const comparison = fc.oneof(
  joined(any('a.word a.lemma a.pos match.word'), operator, any('b.word b.lemma b.pos')),
  joined(any('a b'), any('.word .lemma'), operator, value),
  field,
);
/** CQP follows one labelling for each state of its automaton, so it is asked only where there is no other. */
const query = fc.oneof(
  joined(any('   <s>'), fc.oneof(fc.constant(''), part), ' ', token, ' ', list(part, ' ')),
  joined(token, ' ', part, ' ', token, any(' </s>')),
  joined(
    'a:',
    token,
    ' ',
    part,
    ' b:',
    token,
    // It refuses a label that is not used.
    ' :: a & b & (',
    fc.oneof(comparison, joined(comparison, ' ', any('& | ->'), comparison)),
    ')',
  ),
  joined('a:', token, ' []', repetition, ' [', any('word lemma pos'), operator, any('a.word a.lemma a.pos'), ']'),
  joined(token, ' ', part, ' :: ', field),
);

(CWB_HOME ? test : test.skip)('random queries have the hits of CQP (needs CWB_HOME)', async (t) => {
  const documents = ['Anna', 'Berta', 'Albert'].map((author, seed) => ({
    name: `${author}.xml`,
    metadata: { author },
    sentences: fc.sample(sentence, { seed, numRuns: 100 }).map((words) => words.join(' ')),
  }));
  const index = indexOf(documents);
  const vertical = join(folderWith(), 'corpus.vrt');
  writeFileSync(vertical, [...verticalText(index)].join(''));
  const cqp = await openCqp(CWB_HOME, vertical);
  t.teardown(cqp.close);
  const queries = fc.sample(query, { seed: Number(SEED), numRuns: 1000 * Number(RUNS) });
  let withHits = 0;
  for (const text of queries) {
    const ours = Array.from(cqlSearch(index, text).matches(), ({ first, last }) => [first, last]);
    t.is(ours.join(' '), (await cqp.hits(`${text} within s`)).join(' '), text);
    withHits += Number(ours.length > 0);
  }
  t.true(withHits > queries.length / 2);
});
