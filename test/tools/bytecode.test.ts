import { readdirSync, readFileSync } from 'node:fs';
import { Script } from 'node:vm';
import test from 'ava';
import { packagePath } from '../../src/base/files/package-root.js';

const folder = packagePath('build', 'lib', 'quick');

test('each tool has bytecode that this Node takes, with more than its outermost functions and fewer than all', (t) => {
  const bundles = readdirSync(folder).filter((name) => name.endsWith('.js'));
  t.is(bundles.length, 3);
  for (const name of bundles) {
    const [source, cachedData] = [
      readFileSync(`${folder}/${name}`, 'latin1'),
      readFileSync(`${folder}/${name}.bytecode`),
    ];
    t.false(new Script(source, { cachedData }).cachedDataRejected, name);
    t.true(cachedData.length > source.length / 2 && cachedData.length < 2 * source.length, name);
  }
});
