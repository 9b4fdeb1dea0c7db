import { isAbsolute, join, relative } from 'node:path';
import { DataError } from '../../base/errors.js';
import { attempt } from '../../base/files/file-errors.js';
import { correctionsFile, type Settings } from '../make/settings.js';
import { CORPUS_DICTIONARY, INDEX, looksOwn, OutputFolder, RESULTS, UNKNOWN_WORDS } from '../outputs/output-folder.js';
import { HEAD_BYTES, headOf, statusOf } from './file-state.js';
import { type FoundFile, findFiles } from './find-files.js';
import { type Document, pathOf, readReceipt } from './receipts.js';

export interface Sources {
  readonly documents: Document[];
  /** Files that match GLOB, but that wf-corpus wrote for another OUT or another source. */
  readonly passedOver: Document[];
}

export const withoutExtension = (name: string): string => name.replace(/(?<=[^/])\.[^./]*$/, '');

/** A folder of sources whose mirror would stand in the place of an output. Its mirror gets an underscore. */
const TAKEN = /^(?:index|corpus\.dic|unknown\.dic)(?=\/)/i;

/** Gives the function that turns a file of CORPUS into a document. */
export function documentMaker({ corpus, out }: Settings): (file: FoundFile) => Document {
  const prefix = join(corpus, '_').slice(0, -1);
  const isBeside = relative(out, corpus) === '';
  return ({ name, bytes }) => {
    const stem = withoutExtension(isBeside ? name : name.replace(TAKEN, '$&_'));
    return { name, source: prefix + name, bytes: bytes?.toString('hex'), stem };
  };
}

/** An XML file with nothing but white space, as a failed download or a placeholder leaves it. */
export function isEmpty(document: Document): boolean {
  const path = pathOf(document);
  const holdsNothing = (): boolean => (statusOf(path)?.size ?? HEAD_BYTES) < HEAD_BYTES && headOf(path).trim() === '';
  return /\.(?:xml|tei)$/i.test(document.name) && attempt(holdsNothing) === true;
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

export function noSources({ corpus, glob }: Settings, why = ''): DataError {
  return new DataError(`no source here matches ${glob}${why}. Put your files there, or set CORPUS or GLOB`, {
    file: corpus,
  });
}

function byStem(documents: readonly Document[]): Map<string, Document> {
  const found = new Map<string, Document>();
  for (const document of documents) {
    const other = found.get(document.stem);
    if (other) {
      const cause = `its outputs would have the same names as those of ${other.source}; rename one, or narrow GLOB`;
      throw new DataError(cause, { file: document.source });
    }
    found.set(document.stem, document);
  }
  return found;
}

/** The corpus's documents. The pipeline's own outputs never are. `isBuilt` spares reading the receipts of some stems. */
export function findSources(settings: Settings, isBuilt: (stem: string) => boolean = () => false): Sources {
  checkSettings(settings);
  const { corpus, glob } = settings;
  const out = new OutputFolder(settings.out);
  const [fromOut, table] = [relative(out.root, corpus), relative(corpus, correctionsFile(settings))];
  const inside = relative(corpus, out.root);
  const inOut = (name: string): string =>
    name.startsWith(`${inside}/`) ? name.slice(inside.length + 1) : join(fromOut, name);
  const others = new Map<Document, string>();
  const isOutput = (document: Document): boolean => {
    if (!/-(?:norm|tagged)\.xml$|\.(?:dic|tsv)$|index(?:\.wf)?$/.test(document.name)) return false;
    const name = inOut(document.name);
    const [, stem, stage] = /^(.*)-(norm|tagged)\.xml$/s.exec(name) ?? [];
    if (stage && (isBuilt(stem) || readReceipt(out, stem)?.[stage as 'norm' | 'tagged'])) return true;
    const mayBeOwn =
      stage || [INDEX, out.index, CORPUS_DICTIONARY, UNKNOWN_WORDS].includes(name) || name.startsWith(RESULTS);
    if (!mayBeOwn || !looksOwn(pathOf(document))) return false;
    if (stage) others.set(document, stem);
    return true;
  };
  const documents = findFiles(corpus, glob)
    .map(documentMaker(settings))
    .filter((document) => document.name !== table && !isOutput(document));
  if (documents.length === 0)
    throw noSources(settings, others.size > 0 ? ', apart from files that wf-corpus wrote' : '');
  const stems = byStem(documents);
  return { documents, passedOver: [...others].flatMap(([document, stem]) => (stems.has(stem) ? [] : document)) };
}
