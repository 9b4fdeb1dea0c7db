/** What people type, and what those who know Unitex or WiTTFind's manual do. */
import test from 'ava';
import { SafeRegex } from '../../../src/engine/query/regex.js';
import { search } from '../../../src/engine/search/search.js';
import { indexOf } from '../index/sentences.js';
import { finderFor } from '../search/concordance.js';

const check = (t, finds, cases) => {
  for (const [query, hits] of Object.entries(cases)) t.is(finds(query).join(' · '), hits, query);
};
const warningsOf = (sentences, query, codes = undefined) => search(indexOf([{ sentences }], { codes }), query).warnings;

test('the old spelling of a lemma finds its forms, and a different word does not', (t) => {
  const sentence =
    'Fluß/NN/Fluss Flüsse/NN/Fluss Thüren/NN/Tür Türen/NN/Tür Maße/NN/Maß Masse/NN Busse/NN seyn/V/sein ist/V/sein';
  check(t, finderFor([sentence]), {
    Fluß: 'Fluß · Flüsse',
    '"Fluß"': 'Fluß',
    '<Fluß.>': 'Fluß · Flüsse',
    Thür: 'Thüren · Türen',
    Thüren: 'Thüren',
    seyn: 'seyn · ist',
    Maße: 'Maße',
    Buße: '',
    thür: '',
  });
});

test('quoted text is split wherever the corpus splits it', (t) => {
  const sentences = [
    'er sagte , dass es gut sei .',
    "geht ’s , geht's , ew’gen do n't l' eau",
    'am 3. Mai auf Seite 3 .',
    '3 , 5 ... . . . Nord - Ost ( z. B. )',
  ];
  check(t, finderFor(sentences), {
    '"sagte, dass"': 'sagte , dass',
    '"gut sei."': 'gut sei .',
    '"sei." | "sagte,"': 'sagte , · sei .',
    '"geht\'s"': "geht ’s · geht's",
    'geht’s': "geht ’s · geht's",
    '"ew\'gen"': 'ew’gen',
    '"don’t l\'eau"': "do n't l' eau",
    '"3."': '3.',
    '"Seite 3."': 'Seite 3 .',
    '"(z.B.)"': '( z. B. )',
    '"..."': '...',
    '"3,5" | "Nord-Ost"': '',
  });
  t.regex(warningsOf(sentences, '"sagte," & [X]')[0], /several tokens/);
});

test('a class of STTS stands for its tags, unless it is a tag itself', (t) => {
  check(t, finderFor(['a/NN b/NE c/NUM d/PIAT e/PTKVZ f/VAFIN g/ADJA h/ADJ i/APPRART']), {
    '[N]': 'a · b',
    '[P]': 'd',
    '[PTK] [V]': 'e f',
    '[ADJ]': 'h',
    '[AP]': 'i',
    '[APPR]': '',
    '[PIDAT]': 'd',
    '[constructor]': '',
  });
  check(t, finderFor(['a/PIAT b/PIDAT']), { '[PIDAT]': 'b', '[PI]': 'a · b' });
});

test('a ? may stand apart', (t) => {
  check(t, finderFor(['a b c', 'a c']), { 'a b ? c': 'a b c · a c', 'a (b | d) ? c': 'a b c · a c' });
});

test("Unitex's classes, negations and lemmas", (t) => {
  const codes = (form) => ({ Häuser: ['N:nmN'], stehen: ['V:3mGi'] })[form] ?? [];
  const sentences = ['Häuser/NN/Haus stehen BLURF , 3 n'];
  check(t, finderFor(sentences, { codes }), {
    '<!DIC>': 'BLURF · n',
    '<!N>': 'stehen · BLURF · n',
    '<!WORD>': ', · 3',
    '<!LOWER>': 'Häuser · BLURF',
    '<FIRST> <LOWER> <UPPER> <TOKEN>': 'Häuser stehen BLURF ,',
    '<Haus> <WORD>': 'Häuser stehen',
    '<Haus:m>': 'Häuser',
    '<!Haus> <UPPER>': 'stehen BLURF',
    '<n> | <3>': '',
  });
  t.deepEqual(warningsOf(sentences, '<Haus>', codes), []);
  for (const letters of ['n', '3', '3m']) {
    t.regex(warningsOf(sentences, `<${letters}>`, codes)[0], new RegExp(`did you mean <:${letters}>`));
  }
});

test('ss finds ß in any case, and {,3}, \\< and \\> mean what they do elsewhere, in both engines', (t) => {
  const words = ['Straße', 'STRASSE', 'Schloßsee', 'Nord-Ost', 'Post', 'ab', 'aaaab', '<'];
  const cases = {
    '/^STRASSE$/i': ['Straße', 'STRASSE'],
    '/^schlosssee/i': ['Schloßsee'],
    '/^Strasse$/': [],
    '/^a{,3}b/': ['ab'],
    '/^a{2, 4}b/': ['aaaab'],
    '/\\<ost/i': ['Nord-Ost'],
    '/d\\>/': ['Nord-Ost'],
    '/d\\<|\\>O/': [],
    '/[\\<]/': ['<'],
  };
  const finds = finderFor(words);
  for (const [query, hits] of Object.entries(cases)) {
    t.deepEqual(finds(query), hits, query);
    const [, source, flag] = query.split('/');
    const linear = new SafeRegex(`${source}|(#|##){30}`, flag === 'i');
    t.deepEqual(
      words.filter((word) => linear.test(word)),
      hits,
      query,
    );
  }
});
