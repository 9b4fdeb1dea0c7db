import test from 'ava';
import fc from 'fast-check';
import { formatEntry, parseDela } from '../../../src/language/dela/entry.js';

const spell = ({ form, lemma, codes, inflections }) =>
  [form, lemma, codes.join(' '), inflections.join(' ')].join(' | ');
const reads = (line, ...expected) => test(line, (t) => t.deepEqual(parseDela(line).entries.map(spell), expected));

reads('Kreise,Kreis.N+OBJ:deM:nmM', 'Kreise | Kreis | N OBJ | deM nmM');
reads('rot,.ADJ+COL   // a comment, with.signs', 'rot | rot | ADJ COL | ');
reads('/ only,a.COMMENT');
reads('1\\,5\\-fach,a\\/b\\..ADJ', '1,5-fach | a/b. | ADJ | ');
reads('Anm.,.ABK', 'Anm. | Anm. | ABK | ');
reads('Anm,Anm..ABK', 'Anm | Anm. | ABK | ');
reads('ging,,gehen.V+refl(d)+sem(=a).', 'ging | gehen | V refl(d) sem(=a) | ');
reads('\ufeffWaſſer,.N', 'Wasser | Wasser | N | ');
reads(',,.PUNCT', ', | , | PUNCT | ');
reads('=,.SIGN', '= | = | SIGN | ');
reads('Ad=hoc=Regeln,Ad=hoc=Regel.N', 'Ad hoc Regeln | Ad hoc Regel | N | ', 'Ad-hoc-Regeln | Ad-hoc-Regel | N | ');

test('a bad line is given with its number and cause, and the others are read', (t) => {
  const { entries, badLines } = parseDela('a,.N\nno comma\n\nb,N\nc,.\nd,.N');
  t.is(entries.length, 2);
  t.deepEqual(
    badLines.map(({ line, cause }) => `${line} ${cause.split(' ', 2)[1]}`),
    ['2 comma', '4 dot', '5 grammatical'],
  );
});

test('the quotes and separators of a spreadsheet never become part of a code', (t) => {
  const { entries, badLines } = parseDela('"rot",".ADJ+COL"\nrot,.ADJ+COL,\nrot,.ADJ:up;;');
  t.deepEqual(
    [entries.length, ...badLines.map(({ cause }) => cause.slice(0, 9))],
    [0, 'a stray "', 'a stray ,', 'a stray ;'],
  );
});

const signs = fc.constantFrom(...'aÄß,.+:/=\\-#;"');

test('any text is read without a crash, into entries with a form and a code', (t) => {
  const text = fc.string({
    unit: fc.oneof(signs, fc.constantFrom(' ', '\n', '\t', '\ufeff', '\ud800')),
    maxLength: 30,
  });
  const isWhole = (entry) => entry.form !== '' && entry.lemma !== '' && entry.codes.length > 0;
  t.notThrows(() =>
    fc.assert(
      fc.property(text, (any) => parseDela(any).entries.every(isWhole)),
      { seed: 2, numRuns: 5000 },
    ),
  );
});

test('a formatted entry is read back as it was', (t) => {
  const word = fc.string({ unit: signs, minLength: 1, maxLength: 5 });
  const words = fc.array(word, { minLength: 1, maxLength: 2 }).map((parts) => parts.join(' '));
  const entry = fc.record({
    form: words,
    lemma: words,
    codes: fc.array(word, { minLength: 1 }),
    inflections: fc.array(word),
  });
  for (const sample of fc.sample(entry, { seed: 3, numRuns: 1000 })) {
    t.deepEqual(parseDela(formatEntry(sample)).entries, [{ ...sample }]);
  }
});
