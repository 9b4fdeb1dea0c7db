import { readdirSync, realpathSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve } from 'node:path';
import fastGlob from 'fast-glob';
import { DataError } from '../../base/errors.js';
import { explainFileError } from '../../base/files/file-errors.js';
import type { Settings } from '../make/settings.js';
import { CORPUS_DICTIONARY, INDEX, looksOwn, RESULTS, UNKNOWN_WORDS } from '../outputs/output-folder.js';
import { statusOf } from './file-state.js';
import type { Document, Receipt } from './receipts.js';

/** Lists a folder, unless a link has led back to one that is being searched. */
function readerWithoutLoops(): typeof readdirSync {
  const real = new Map<string, string>();
  return ((folder: string, options: never) => {
    const target = realpathSync.native(folder);
    real.set(resolve(folder), target);
    for (let outer = dirname(resolve(folder)); real.has(outer) && outer !== dirname(outer); outer = dirname(outer)) {
      if (real.get(outer) === target) return [];
    }
    return readdirSync(folder, options);
  }) as typeof readdirSync;
}

/** The files under `folder` that match, in a fixed order. Links are followed, and broken ones are listed too. */
export function findFiles(folder: string, glob: string): string[] {
  try {
    const options = { cwd: folder, caseSensitiveMatch: false, onlyFiles: false, markDirectories: true };
    const found = fastGlob.sync(glob, { ...options, fs: { readdirSync: readerWithoutLoops() } });
    return found.flatMap((name) => (name.endsWith('/') ? [] : name.replace(/^(\.\/)+/, ''))).sort();
  } catch (error) {
    throw explainFileError(error);
  }
}

export function documentNamed(name: string, { corpus }: Settings): Document {
  return { name, source: join(corpus, name), stem: name.replace(/(?<=[^/])\.[^./]*$/, '') };
}

function checkSettings({ corpus, glob }: Settings): void {
  const status = statusOf(corpus);
  if (!status?.isDirectory()) {
    const cause = status ? 'is a file, not a folder' : 'no such folder';
    throw new DataError(`${cause}. Set CORPUS to the folder that holds your XML files`, { file: corpus });
  }
  if (isAbsolute(glob) || glob.split('/').includes('..')) {
    throw new DataError(`GLOB is ${glob}, but must stay inside CORPUS, as **/*.xml does`);
  }
}

/** The corpus's documents. The pipeline's own outputs are never among them. */
export function findDocuments(settings: Settings, receipts: ReadonlyMap<string, Receipt>): Document[] {
  checkSettings(settings);
  const { corpus, glob, out } = settings;
  const isOutput = (name: string): boolean => {
    if (!/-(?:norm|tagged)\.xml$|\.(?:dic|tsv)$|index$/.test(name)) return false;
    const inOut = relative(out, join(corpus, name));
    const [, stem, stage] = /^(.*)-(norm|tagged)\.xml$/s.exec(inOut) ?? [];
    if (stage && receipts.get(stem)?.[stage as 'norm' | 'tagged']) return true;
    const mayBeOwn = stage || [INDEX, CORPUS_DICTIONARY, UNKNOWN_WORDS].includes(inOut) || inOut.startsWith(RESULTS);
    return Boolean(mayBeOwn) && looksOwn(join(corpus, name));
  };
  const documents = findFiles(corpus, glob).flatMap((name) => (isOutput(name) ? [] : documentNamed(name, settings)));
  if (documents.length === 0) {
    throw new DataError(`no source here matches ${glob}. Put your files there, or set CORPUS or GLOB`, {
      file: corpus,
    });
  }
  const byStem = new Map<string, Document>();
  for (const document of documents) {
    const other = byStem.get(document.stem);
    if (other) {
      const cause = `its outputs would have the same names as those of ${other.source}; rename one, or narrow GLOB`;
      throw new DataError(cause, { file: document.source });
    }
    byStem.set(document.stem, document);
  }
  return documents;
}
