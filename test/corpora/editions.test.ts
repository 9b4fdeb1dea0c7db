/** Small editions with the answers that their editors would give. Each row is a command line of `wf`. */
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import test from 'ava';
import { readCorpus } from '../../src/api/library.js';
import { packagePath } from '../../src/base/files/package-root.js';

const pathOf = (name) => packagePath('test/cases/editions', name);
const rowsOf = (name) => readFileSync(pathOf(name), 'utf8').trimEnd().split('\n').slice(1);
const knownMisses = new Set(rowsOf('known-misses.tsv'));
const corpora = new Map();

function optionsOf(line) {
  const names = ['readings', 'from', 'to', 'where', 'within', 'outside', 'syntax'];
  const options = Object.fromEntries(names.map((name) => [name, { type: 'string', multiple: name === 'where' }]));
  const { from, to, ...others } = parseArgs({ args: line.split(' ').filter(Boolean), options }).values;
  return { ...others, from: from && Number(from), to: to && Number(to) };
}

for (const row of rowsOf('expected.tsv')) {
  const [topic, file, options, query, expected] = row.split('\t');
  (knownMisses.has(row) ? test.failing : test)(`${topic} ${file} ${options} ${query} gives ${expected}`, async (t) => {
    if (!corpora.has(file)) corpora.set(file, readCorpus([pathOf(file)], { tagger: 'builtin' }));
    const search = (await corpora.get(file)).search(query, optionsOf(options));
    const [, path, value] = /^([\w.]+)=(.*)$/.exec(expected) ?? [];
    if (path === undefined) return t.is(search.count(), Number(expected));
    const [hit] = search.hits();
    const found = path.split('.').reduce((part, name) => part[name], hit);
    t.deepEqual([found].flat().map(String), [value]);
  });
}
