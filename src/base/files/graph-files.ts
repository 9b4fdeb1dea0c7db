/** Finds and reads the files that queries call as subgraphs. */
import { realpathSync, statSync } from 'node:fs';
import { dirname, isAbsolute, relative, resolve, sep } from 'node:path';
import { DataError } from '../errors.js';
import type { GraphAccess } from '../host.js';
import { explainFileError } from './file-errors.js';
import { decodeText, readBytes } from './text-file.js';

function isInside(path: string, folder: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

/** The real path of a graph. Of a path outside `root`, not even whether it exists is given away. */
export function locateGraph(path: string, caller: string | undefined, { folder, root }: GraphAccess): string {
  const outside = new DataError('lies outside the folder that subgraphs may be read from', { file: path });
  if (path.includes('\0')) throw new DataError('is not a file name', { file: path.replaceAll('\0', ' ') });
  try {
    const written = resolve(caller === undefined ? folder : dirname(caller), path);
    if (root === undefined) return realpathSync(written);
    const realRoot = realpathSync(root);
    if (!isInside(written, resolve(root)) && !isInside(written, realRoot)) throw outside;
    const real = realpathSync(written);
    if (!isInside(real, realRoot)) throw outside;
    return real;
  } catch (error) {
    throw explainFileError(error, path);
  }
}

export function readGraph(path: string, file: string, mostBytes: number): string {
  const status = statSync(path);
  if (!status.isFile()) throw new DataError('is not a file', { file });
  if (status.size > mostBytes) {
    throw new DataError(`a subgraph file may have at most ${mostBytes} bytes`, { file });
  }
  return decodeText(readBytes(path), file);
}
