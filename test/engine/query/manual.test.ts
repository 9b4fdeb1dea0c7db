/** Runs the examples of docs/queries.md and docs/cql.md. */
import { readFileSync } from 'node:fs';
import test from 'ava';
import { packagePath } from '../../../src/base/files/package-root.js';
import { cqlSearch } from '../../../src/engine/cql/search.js';
import { LIMITS } from '../../../src/engine/query/limits.js';
import { search } from '../../../src/engine/search/search.js';
import { dictionaryOf } from '../../../src/language/dela/dictionary.js';
import { dictionaryCodes } from '../../../src/language/morphology/codes.js';
import { folderWith } from '../../support/folders.js';
import { indexOf } from '../index/sentences.js';
import { shown } from '../search/concordance.js';

const [page, cqlPage] = ['queries.md', 'cql.md'].map((name) => readFileSync(packagePath('docs', name), 'utf8'));
const block = (name) => new RegExp(`\`\`\`${name}\\n(.*?)\\n\`\`\``, 's').exec(page)[1];
const cellsOf = (line) =>
  line
    .split(/(?<!\\)\|/)
    .slice(1, -1)
    .map((cell) =>
      cell
        .trim()
        .replaceAll('\\|', '|')
        .replace(/^`([^`]*)`$/, '$1'),
    );

const rows = (page + cqlPage).match(/(?:^\|.*\n)+/gm).flatMap((table) => {
  const [names, , ...lines] = table.trim().split('\n').map(cellsOf);
  return lines.map((cells) => Object.fromEntries(names.map((name, at) => [name, cells[at]])));
});

const index = indexOf([{ sentences: block('sample').split('\n') }], { codes: dictionaryCodes });
const settings = {
  dictionary: dictionaryOf(block('dela')),
  graphs: { folder: folderWith({ 'phrase.json': block('json') }) },
};

for (const [number, row] of rows.filter((row) => row.Query).entries()) {
  test(`example ${number + 1}: ${row.Query} ${row.Options ?? ''}`, (t) => {
    const [flag, value = true] = (row.Options ?? '').slice(2).split(' ');
    const found = search(index, row.Query, { ...settings, [flag]: value });
    t.is(Array.from(found.hits(), shown).join(' · '), row.Finds ?? '');
    t.deepEqual(found.warnings, row.Warning ? [row.Warning] : []);
  });
}

for (const row of rows.filter((row) => row.CQL)) {
  test(`example in CQL: ${row.CQL}`, (t) => {
    const found = cqlSearch(index, row.CQL);
    t.is(Array.from(found.hits(), shown).join(' · '), row.Finds ?? '');
    t.deepEqual(found.warnings, row.Warning ? [row.Warning] : []);
    if (row['In wf']) t.deepEqual([...search(index, row['In wf']).matches()], [...found.matches()]);
  });
}

test('the queries of the shell examples find something', (t) => {
  const queries = Array.from(block('sh').matchAll(/'(.*?)'/g), ([, query]) => query);
  t.deepEqual(
    queries.map((query) => search(index, query, settings).count()),
    [1, 1],
  );
});

test('the error is shown as it is printed', (t) => {
  const message = block('error');
  t.throws(() => search(index, message.split('\n')[1].trim()), { message });
});

test('the limits are those in force', (t) => {
  const listed = rows.flatMap((row) => row['At most'] ?? []).map((figure) => Number(figure.replaceAll(',', '')));
  t.deepEqual(listed, Object.values(LIMITS));
});
