import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import test from 'ava';
import { analyze } from '../../src/language/morphology/analysis.js';
import { encodeParses, encodeUsage, Lexicon } from '../../src/language/morphology/lexicon.js';
import { Speller } from '../../src/language/spelling/speller.js';
import { contentWords, readFormList } from '../../src/train/listed-words.js';
import { differences } from '../../src/train/spelling/alignment.js';
import { buildSpelling } from '../../src/train/train-model.js';
import { folderWith } from '../support/folders.js';

test('finds where two spellings differ', (t) => {
  const shown = (form, modern) =>
    differences(form, modern).map(({ before, from, to, after }) => `${before}[${from}>${to}]${after}`);
  t.deepEqual(shown('komt', 'kommt'), ['m[>m]t']);
  t.deepEqual(shown('vnnd', 'und'), ['#[v>u]n', 'n[n>]d']);
  t.deepEqual(shown('grosz', 'groß'), ['o[sz>ß]#']);
  t.deepEqual(shown('und', 'und'), []);
});

const WORDS = 'bein stein wein pein leim haus'.split(' ');
const parses = new Map(
  WORDS.map((word) => [word, [{ tag: 'NN', lemma: word[0].toUpperCase() + word.slice(1), inflection: ':neN' }]]),
);
const herbals = [
  { forms: ['beyn', 'steyn', 'weyn', 'peyn', 'hus', 'hus'], modern: ['Bein', 'Stein', 'Wein', 'Pein', 'Haus', 'Haus'] },
];
const types = new Map(['Leim', 'Stein', 'Haus'].map((form) => [form, { form, count: 5000 }]));
const spelling = () => buildSpelling(parses, [], { herbals, novels: { types, sentences: [] } }, []);

test('learns whole forms and letter rules from pairs, with the same bytes each time', (t) => {
  const lexicon = new Lexicon(encodeParses(parses), encodeUsage(new Map()), spelling());
  const spelt = (form) => analyze(lexicon, form, true).spelling;
  t.deepEqual(['Hus', 'Leym', 'Steynhaus', 'Geyn'].map(spelt), ['haus', 'leim', 'steinhaus', 'geyn']);
  t.is(analyze(lexicon, 'Hus').spelling, 'hus');
  t.true(spelling().equals(spelling()));
});

test('refuses a damaged spelling file by name', (t) => {
  for (const bytes of [spelling().subarray(0, 100), spelling().subarray(0, -1), Buffer.from('no model')]) {
    t.throws(() => new Speller(bytes, 'spelling.bin'), { message: /spelling\.bin.*damaged/ });
  }
});

function listOf(...lines) {
  const data = folderWith({ 'train/languagetool-forms.tsv': lines.join('\n') });
  execFileSync('xz', [join(data, 'train', 'languagetool-forms.tsv')]);
  return readFormList(data);
}

test("reads the list of forms in today's spelling, without what rules can make", (t) => {
  const list = listOf(
    'Fluß\tFluß\tSUB:NOM:SIN:MAS',
    'Fluss\tFluss\tSUB:NOM:SIN:MAS',
    'Goethes\tGoethe\tEIG:GEN:SIN:MAS:ART:PER',
    'muß\tmüssen\tVER:MOD:3:SIN:PRÄ',
    'muss\tmüssen\tVER:MOD:3:SIN:PRÄ',
    'dunkle\tdunkel\tADJ:NOM:SIN:FEM:GRU:SOL',
    'dunklen\tdunkel\tADJ:AKK:SIN:MAS:GRU:SOL',
    'Dunkle\tDunkle\tSUB:NOM:SIN:FEM:ADJ',
  );
  t.deepEqual(
    [...contentWords(list)].map(({ form, tag, lemma, inflection }) => `${form} ${tag} ${lemma}${inflection}`),
    ['Fluss NN Fluss:neM', 'Goethes NE Goethe:geU', 'muss VMFIN müssen:3eGi', 'dunkl STEM dunkel:p'],
  );
  t.throws(() => listOf('Haus\tHaus\tSUB:NOM:SIN:NEU', 'Haus'), { message: /languagetool-forms\.tsv\.xz:2/ });
});
