/** The indexes that the benchmarks of plain search and similar passages are given, or else build. */
import { existsSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { packagePath } from '../../src/base/files/package-root.js';
import { fromNothing, scratch, timed } from './measure.js';

/** The built library, since `tsx` slows down code that makes many small functions. */
export const library = await import(pathToFileURL(packagePath('build/lib/api.js')).href);

/** `name` is `nachlass`, an archive in the data's `editions`, or the path of an index. */
export function indexFor(data, name) {
  if (name.includes('/'))
    return { name: basename(name) === 'index' ? basename(dirname(name)) : basename(name), path: resolve(name) };
  const source = name === 'nachlass' ? resolve(data, name) : resolve(data, 'editions', `${name}.tar.xz`);
  if (!existsSync(source)) {
    console.error(`${source} is missing. The first argument is the data's folder; see docs/performance.md`);
    process.exit(2);
  }
  if (name !== 'nachlass') timed(['tar', '-xf', source]);
  const out = join(scratch, `${name}-out`);
  fromNothing(name === 'nachlass' ? source : join(scratch, name), out);
  return { name, path: join(out, 'index') };
}

export const percent = (part, whole) => `${((100 * part) / whole).toFixed(1)} %`;
