/** Lists files by a glob. Unlike the libraries for that, it can give the bytes of a name that is not UTF-8. */
import { isUtf8 } from 'node:buffer';
import { type Dirent, readdirSync, realpathSync } from 'node:fs';
import picomatch from 'picomatch';
import { attempt, explainFileError } from '../../base/files/file-errors.js';
import { type Path, statusOf } from './file-state.js';

export interface FoundFile {
  /** Relative to the folder. Bytes that are not UTF-8 are read as Latin-1. */
  readonly name: string;
  /** The whole path, where it is not UTF-8. */
  readonly bytes?: Buffer;
}

function entriesOf(folder: Path): Dirent<Path>[] {
  const entries = readdirSync(folder, { withFileTypes: true });
  const isGarbled = entries.some(({ name }) => name.includes('\ufffd'));
  return isGarbled ? readdirSync(folder, { withFileTypes: true, encoding: 'buffer' }) : entries;
}

function pathIn(folder: Path, name: Path): Path {
  if (typeof folder === 'string' && (typeof name === 'string' || isUtf8(name))) return `${folder}/${name}`;
  return Buffer.concat([folder, '/', name].map((part) => Buffer.from(part)));
}

/** The files under `folder` that match in any case, in a fixed order. Links are followed, and broken ones are listed too. */
export function findFiles(folder: string, glob: string): FoundFile[] {
  const pattern = glob.replace(/^(\.\/)+/, '');
  const matches = picomatch.makeRe(pattern, { flags: 'is' });
  const base = /^(?:[^*?[{(!\\/]+\/)*/.exec(pattern)?.[0] ?? '';
  const rest = pattern.slice(base.length);
  const entersHidden = /(?:^|[/{,])\.[^/]*\//.test(rest);
  const found: FoundFile[] = [];
  /** `outer` has the real paths of the folders around it, to which a link may lead back. */
  const search = (path: Path, prefix: string, depth: number, outer: readonly string[]): void => {
    const real = realpathSync.native(path, 'latin1');
    if (outer.includes(real)) return;
    for (const entry of entriesOf(path)) {
      const own =
        typeof entry.name === 'string' ? entry.name : entry.name.toString(isUtf8(entry.name) ? 'utf8' : 'latin1');
      const [name, inner] = [prefix + own, pathIn(path, entry.name)];
      if (entry.isSymbolicLink() ? attempt(() => statusOf(inner))?.isDirectory() : entry.isDirectory()) {
        if (depth > 0 && (own[0] !== '.' || entersHidden)) search(inner, `${name}/`, depth - 1, [...outer, real]);
      } else if (matches.test(name)) found.push({ name, bytes: typeof inner === 'string' ? undefined : inner });
    }
  };
  const start = `${folder}/${base}`.replace(/(?<=.)\/+$/, '');
  const depth = rest.includes('**') ? Number.POSITIVE_INFINITY : rest.split('/').length - 1;
  try {
    if (statusOf(start)?.isDirectory()) search(start, base, depth, []);
  } catch (error) {
    throw explainFileError(error);
  }
  return found.sort((a, b) => (a.name < b.name ? -1 : 1));
}
