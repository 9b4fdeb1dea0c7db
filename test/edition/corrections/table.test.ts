import { join } from 'node:path';
import test from 'ava';
import { CORRECTIONS_HEADER, correctionLine, readCorrections } from '../../../src/edition/corrections/table.js';
import { folderWith } from '../../support/folders.js';

function read(content) {
  const file = join(folderWith({ 't.tsv': content }), 't.tsv');
  const warnings = [];
  const lines = readCorrections(file, (warning) => warnings.push(warning.replace(file, '')));
  return { warnings, numbers: lines.map(({ line }) => line), lines: lines.map(({ line, ...rest }) => rest) };
}

const line = (fields) => ({ document: '', before: '', form: '', after: '', tag: '', lemma: '', ...fields });
const EXPECTED = [line({ document: 'ä.xml', before: 'sagt; "die', form: 'Größe', after: '- ja, so', tag: '$,' })];
const TSV = 'document\tbefore\tform\tafter\ttag\tlemma\nä.xml\tsagt; "die\tGröße\t- ja, so\t$,\t\n';

for (const [name, content] of Object.entries({
  'typed by hand': TSV,
  'with a byte-order mark and CRLF': `\ufeff${TSV.replaceAll('\n', '\r\n')}`,
  'in UTF-16': Buffer.from(`\ufeff${TSV}`, 'utf16le'),
  'in Latin-1': Buffer.from(TSV, 'latin1'),
  'with decomposed umlauts and no last cell': TSV.normalize('NFD').trimEnd(),
  'with semicolons, a title and empty rows': `sep=;\nKorrekturen;;;;;\n;;;;;\nDocument;Before;Form;After;Tag;Lemma\nä.xml;"sagt; ""die";Größe;'- ja, so;$,;\n;;;;;\n`,
  'with commas, in another order, and a note of two lines': `note,tag,form,after,before,document\n"a\nb","$,", Größe ,"- ja, so","sagt; ""die",ä.xml`,
  'with the columns of a table of hits': 'document\tleft\tmatch\tright\tpos\nä.xml\tsagt; "die\tGröße\t="- ja, so"\t$,',
})) {
  test(`reads a table ${name}`, (t) => t.like(read(content), { lines: EXPECTED, warnings: [] }));
}

test('quotation marks that are typed as words stay words', (t) => {
  t.deepEqual(read('before\tform\tafter\ttag\n"\tJa\t"\tITJ\nso\t"\t\t$(').lines, [
    line({ before: '"', form: 'Ja', after: '"', tag: 'ITJ' }),
    line({ before: 'so', form: '"', tag: '$(' }),
  ]);
});

test('what is printed is no formula, and is read back as it was, also after another table', (t) => {
  const lines = ['=1+1', '-', "'-", '"', '"a"', '@x', '" =A1', "'s"].map((form) =>
    line({ form, before: form, lemma: form }),
  );
  const table = CORRECTIONS_HEADER + lines.map((one) => correctionLine(one, '')).join('');
  t.notRegex(table, /(^|\t)[ "]*[=+\-@]/m);
  t.deepEqual(read(`form;tag\nForm;NN\n${table}`).lines, [line({ form: 'Form', tag: 'NN' }), ...lines]);
});

test('a bad line is named and skipped, and an empty table is none', (t) => {
  const { warnings, numbers } = read('form;tag;lemma\n# a comment\nHaus;;\n;NN;x\nHaus;NN;a;b\nHaus;N N\nForm;;Tag\n');
  t.deepEqual(numbers, [7]);
  t.regex(warnings.join('\n'), /^:3: .*neither.*\n:4: .*no form\n:5: .*more cells.*\n:6: .*holds a space$/);
  t.deepEqual(read('').lines, []);
});

test('a header that could be misread is refused', (t) => {
  t.throws(() => read('befor\tform\ttag\ndie\tBora\tNE'), {
    message: /:1: the column "befor" is unknown; name it document, before/,
  });
  t.throws(() => read('form\ttag\tpos'), { message: /two columns are named tag/ });
  t.throws(() => read('a.xml\tdie\tBora\t\tNE'), { message: /:1: the table needs a header/ });
  t.throws(() => read('\tform\ttag\ndie\tBora\tNE'), { message: /:1: column 1 has no name/ });
});
