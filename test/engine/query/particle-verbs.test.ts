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

const finds = (query, sentence, ...expected) =>
  test(`${query} in: ${sentence}`, (t) => t.deepEqual(highlights(query, sentence), expected));
const [BEGAN, LOOKED] = ['fing/VVFIN/fangen', 'sah/VVFIN/sehen'];
const [GIVE, WENT, STANDS] = ['gebe/VVFIN/geben', 'ging/VVFIN/gehen', 'steht/VVFIN/stehen'];

// The neighbours decide where the tagger has seen a preposition, an article or an adverb.
finds('anfangen', `es ${BEGAN} an/APPR zu/PTKZU regnen/VVINF`, 'fing an');
finds('anfangen', `es ${BEGAN} an/APPR zu/APPR nieseln/ADJA .`, 'fing an');
finds('anfangen', `er ${BEGAN} an/APPR laut/ADJD mitzusingen/VVIZU`, 'fing an');
finds('anfangen', `er ${BEGAN} an/APPR den/ART Brief/NN zu/PTKZU lesen/VVINF`, 'fing an');
finds('anfangen', `er ${BEGAN} an/APPR der/ART Tür/NN den/ART Ball/NN`);
finds('anfangen', `er ${BEGAN} an/APPR ihr/PPER zu/PTKZU zweifeln/VVINF an/APPR .`, 'fing an');
finds('aussehen', `er ${LOOKED} aus/APPR wie/KOKOM ein/ART Bär/NN`, 'sah aus');
finds('aufstehen', `er ${STANDS} auf/APPR vor/APPR Freude/NN`, 'steht auf');
finds('aufstehen', `er ${STANDS} auf/APPR zu/PTKA dünnem/ADJA Eis/NN`);
finds('aufstehen', `er ${STANDS} auf/APPR zu/APPR dünnen/ADJA Beinen/NN`);
finds('aufstehen', `er ${STANDS} auf/APPR und/KON neben/APPR dem/ART Tisch/NN`);
finds('aufstehen', `er ${STANDS} auf/APPR » Tisch/NN «`);
finds('dastehen', `» er ${STANDS} da/ADV « , hieß/VVFIN es`, 'steht da');
finds('eingehen', `da ${WENT} ein/ART mit/APPR Korn/NN beladener/ADJA Esel/NN`);
finds('eingehen', `er ${WENT} ein/ART , zwei/CARD Schritte/NN`);
finds('fortgehen', `er ${WENT} fort/ADV`, 'ging fort');
finds('aufgehen', `er ${WENT} auf/PTKVZ und/KON ab/PTKVZ .`);
finds('anstehen', `er ${STANDS} von/APPR nun/ADV an/PTKVZ , wie/KOKOM du`);
finds('hinsehen', `er ${LOOKED} vor/APPR sich/PRF hin/PTKVZ .`);
finds('ansehen', `er ${BEGAN} zu/PTKZU sehen/VVINF an/PTKVZ .`);

// What stands between the two.
finds('aufgeben', `» Ich ${GIVE} « , murrte/VVFIN er , » nicht auf/PTKVZ . «`, 'gebe auf');
finds('aufgeben', `» Ich ${GIVE} , « murrte/VVFIN er , » nicht auf/PTKVZ . «`, 'gebe auf');
finds('aufsagen', `» Ich ${GIVE} « , sagte/VVFIN/sagen er , » nicht auf/PTKVZ . «`);
finds('aufgeben', `ich ${GIVE} , glaube/VVFIN/glauben ich , nie auf/PTKVZ`, 'gebe auf');
finds('aufsehen', `er ${LOOKED} , den Kopf hebend , auf/PTKVZ`, 'sah auf');
finds('umgehen', `er ${WENT} , ${LOOKED} sich , ohne Hast , um/PTKVZ`);
finds('zugehen', `er ${WENT} hinaus/PTKVZ und/KON auf/APPR ihn zu/PTKVZ`, 'ging zu');
finds(
  'anfangen',
  `es ${BEGAN} { an/APPR | wohl an/APPR } zu/PTKZU { regnen/VVINF | schneien/VVINF }`,
  'fing an',
  'fing an',
);

// Verbs that the tagger has missed.
finds('aufpassen', '» Paß/NN auf/APPR ! «', 'Paß auf');
finds('aufwachen', 'Kind/NN , wach/ADJD auf/PTKVZ !', 'wach auf');
finds('aufpassen', 'er gibt/VVFIN den/ART Paß/NN auf/PTKVZ');
finds('aufstehen', 'sie stehen/VVINF auf/PTKVZ', 'stehen auf');
finds('aufhorchen', 'er horchte/VVFIN/? auf/PTKVZ', 'horchte auf');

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
