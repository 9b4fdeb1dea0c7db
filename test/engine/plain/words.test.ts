import test from 'ava';
import { sentenceOf } from '../index/sentences.js';
import { plainCorpus } from './found.js';

const token = (form, lemma, norm = undefined) => ({ form, lemma, norm, tag: 'X' });
const { search, matches, find } = plainCorpus([
  'Satz/NN Sätze/NN/Satz Satzes/NN/Satz SATZ/NN/Satz Satzbau/NN',
  'schon schön schöne/ADJA/schön Café Maß Mädchen Mann Straße STRASSE/NN/Straße',
  'Weg/NN Wege/NN/Weg weg/ADV Haus/NN hausen fällt/VVFIN/fallen|fällen gefällt/VVPP/fällen',
  sentenceOf([token('Thür', 'Tür', 'Tür'), token('Tür', 'Tür'), token('Thüren', 'Tür', 'Türen')]),
  "geht/VVFIN/gehen ’s/PPER/es , gehts/VVFIN/gehen , ging/VVFIN/gehen ew’gen/ADJA/ewig ewig do n't",
  'Beer-Hofmann , Beer – Hofmann , z.B. , z. B. , usw. 3,5 35 17/CARD/@card@ 18/CARD/@card@ &/KON/und und',
  'Λόγος λόγος/X/? Ωμέγα/X/?',
]);

const finds = (query, ...expected) => test(`${query} finds ${expected}`, (t) => t.deepEqual(matches(query), expected));

finds('Sätze', 'Satz', 'Sätze', 'Satzes', 'SATZ');
finds('saetze', 'Satz', 'Sätze', 'Satzes', 'SATZ');
finds('Sätzen', 'Satz', 'Sätze', 'Satzes', 'SATZ');
finds('Häusern', 'Haus');
finds('"Satz"', 'Satz', 'SATZ');
finds('satz*', 'Satz', 'Satzes', 'SATZ', 'Satzbau');
finds('schon', 'schon');
finds('schoen', 'schön', 'schöne');
finds('scho*', 'schon');
finds('Ma*', 'Maß', 'Mann');
finds('Mae*', 'Mädchen');
finds('Madchen', 'Mädchen');
finds('cafe', 'Café');
finds('Cafe\u0301', 'Café');
finds('strasse', 'Straße', 'STRASSE');
finds('Wege', 'Weg', 'Wege');
finds('weg', 'Weg', 'Wege', 'weg');
finds('fällen', 'fällt', 'gefällt');
finds('Tuer', 'Thür', 'Tür', 'Thüren');
finds('"Thür"', 'Thür', 'Tür');
finds('"Türen"', 'Thüren');
finds('Türe*', 'Thüren');
finds("geht's", 'geht ’s', 'gehts');
finds('geht´s', 'geht ’s', 'gehts');
finds("ew'gen", 'ew’gen', 'ewig');
finds("don't", "do n't");
finds('beer-hofmann', 'Beer-Hofmann', 'Beer – Hofmann');
finds('"Beer Hofmann"', 'Beer-Hofmann', 'Beer – Hofmann');
finds('z.B.', 'z.B.', 'z. B.');
finds('„z. B.“', 'z.B.', 'z. B.');
finds('usw', 'usw.');
finds('3,5', '3,5');
finds('17', '17');
finds('und', '&', 'und');
finds('ΛΌΓΟΣ', 'Λόγος', 'λόγος');
finds('ωμεγα', 'Ωμέγα');
finds('Satz-\nbau', 'Satzbau');
finds('Kreis');

test('one word fits by its wording, or as another form', (t) => {
  t.deepEqual(find('Wege'), ['words: Weg', 'wording: Wege']);
});

test("a tagger's slip brings in no other word", (t) => {
  const corpus = plainCorpus([...Array(150).fill('schon'), 'schon/ADJD/schön schön']);
  t.is(corpus.search('schon').count(), 151);
});

test('a search says which forms stand for each word', (t) => {
  t.deepEqual(search("wege Satzb* geht's Kreis").words(), [
    { typed: 'wege', forms: ['Wege', 'Weg'] },
    { typed: 'Satzb*', forms: ['Satzbau'] },
    { typed: "geht's", forms: ['gehts', 'geht ’s'] },
    { typed: 'Kreis', forms: [] },
  ]);
});

test('what is not searched is warned of', (t) => {
  t.regex(search('?!').warnings.join(), /no word/);
  t.regex(search('*ung').warnings.join(), /only at the end/);
  t.regex(search('Satz '.repeat(301)).warnings.join(), /first 300 words/);
  t.deepEqual(search('Was ist (ein) [Satz?').warnings, []);
});
