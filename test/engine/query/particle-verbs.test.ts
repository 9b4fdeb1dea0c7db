import test from 'ava';
import { search } from '../../../src/engine/search/search.js';
import { dictionaryOf } from '../../../src/language/dela/dictionary.js';
import { indexOf } from '../index/sentences.js';

function highlights(query, sentence, dictionary = undefined) {
  const hits = search(indexOf([{ sentences: [sentence] }]), query, { dictionary }).hits();
  return Array.from(hits, ({ tokens }) => tokens.flatMap(({ form, highlight }) => (highlight ? form : [])).join(' '));
}

const FALLS = 'fällt/VVFIN/fallen';
const splits = test.macro({
  exec: (t, sentence, ...expected) => t.deepEqual(highlights('einfallen', sentence), expected),
});

test('side by side', splits, `es ${FALLS} ein/PTKVZ .`, 'fällt ein');
test('unsplit', splits, 'was mir einfällt/VVFIN/einfallen .', 'einfällt');
test('before a conjunction', splits, `mir ${FALLS} ein/PTKVZ daß/KOUS es regnet/VVFIN`, 'fällt ein');
test('around a clause', splits, `${FALLS} das , an/APPR das/PRELS er denkt/VVFIN , ihm ein/PTKVZ`, 'fällt ein');
test('around brackets', splits, `${FALLS} mir ( so scheint/VVFIN es ) ein/PTKVZ`, 'fällt ein');
test('around an inserted phrase', splits, `${FALLS} mir , zum Glück , ein/PTKVZ`, 'fällt ein');
test('in one reading only', splits, `${FALLS} mir { ein/PTKVZ | auf/PTKVZ } .`, 'fällt ein');
test('with the lemma of the whole', splits, 'fällt/VVFIN/einfallen mir ein/PTKVZ', 'fällt ein');
test('with UPOS tags', splits, 'fällt/VERB/fallen mir ein/DET Wort ein/DET .', 'fällt ein');
test('not an article', splits, `da ${FALLS} ein/ART Apfel`);
test('not an article with a wrong tag', splits, `da ${FALLS} ein/PTKVZ Apfel`);
test('not before an omission', splits, `da ${FALLS} ein/PTKVZ …`);
test("not another verb's particle", splits, `er ${FALLS} und schläft/VVFIN ein/PTKVZ`);
test('not from the verb of a subordinate clause', splits, `er schläft/VVFIN , wenn/KOUS Schnee ${FALLS} , ein/PTKVZ`);
test('not from a verb in brackets', splits, `er schläft/VVFIN ( wenn/KOUS Schnee ${FALLS} ) ein/PTKVZ`);
test('not across readings of one variant', splits, `es { ${FALLS} | schläft/VVFIN ein/PTKVZ } .`);

test('operators apply to the split form, but quotes and masks do not find it', (t) => {
  const sentence = `mir ${FALLS} es ein/PTKVZ .`;
  t.deepEqual(highlights('mir ( mitteilen | einfallen & [VVFIN] ) "."', sentence), ['mir fällt ein .']);
  for (const query of ['einfallen & [VVINF]', '"einfallen"', '<einfallen.>'])
    t.deepEqual(highlights(query, sentence), []);
});

test("the dictionary's lemma counts only where the tagger knew none", (t) => {
  const dictionary = dictionaryOf('gehört,hören.V');
  t.deepEqual(highlights('anhören', 'es gehört/VVFIN/gehören ihm an/PTKVZ', dictionary), []);
  t.deepEqual(highlights('anhören', 'es gehört/VVFIN/? ihm an/PTKVZ', dictionary), ['gehört an']);
});
