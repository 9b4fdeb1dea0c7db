import { statSync } from 'node:fs';
import fastGlob from 'fast-glob';
import { DataError } from '../../../base/errors.js';
import { explainFileError } from '../../../base/files/file-errors.js';
import { locateGraph, readGraph } from '../../../base/files/graph-files.js';
import { readGraphFile } from '../../../engine/query/graph-file.js';
import { LIMITS } from '../../../engine/query/limits.js';

/** The subgraphs in a folder, by their paths. Any other file there stays unpublished, and `warn` hears of a JSON file. */
export function graphsInFolder(folder: string, warn: (message: string) => void): [path: string, text: string][] {
  try {
    if (!statSync(folder).isDirectory()) throw new DataError('is not a folder', { file: folder });
  } catch (error) {
    throw explainFileError(error, folder);
  }
  const options = { cwd: folder, onlyFiles: false, followSymbolicLinks: false, ignore: ['**/node_modules'] };
  return fastGlob
    .sync('**/*.json', { ...options, caseSensitiveMatch: false })
    .sort()
    .flatMap((path): [string, string][] => {
      try {
        const located = locateGraph(path, undefined, { folder, root: folder });
        readGraphFile(located, path);
        return [[path, readGraph(located, path, LIMITS.graphBytes)]];
      } catch (error) {
        if (!(error instanceof DataError)) throw error;
        warn(`not published as a subgraph: ${error.message}`);
        return [];
      }
    });
}
