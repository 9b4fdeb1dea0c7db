/** Which documents each line of the table of corrections is tried on. */

import { basename, join } from 'node:path';
import { addTo } from '../../base/add-to.js';
import { DataError } from '../../base/errors.js';
import { existingSpelling } from '../../base/files/lists.js';
import { type CorrectionLine, hasContext, readCorrections } from '../../edition/corrections/table.js';
import { correctionsFile, type Settings } from '../make/settings.js';
import type { Say } from '../make/wording.js';
import { digestOf, statusOf } from '../state/file-state.js';
import type { Document } from '../state/receipts.js';
import { withoutExtension } from '../state/sources.js';

export interface ScopedLine extends CorrectionLine {
  /** The names of its documents. Absent for all. */
  readonly names?: readonly string[];
  /** No source has the name that it gives, as after a rename. With a context, it is then tried on all. */
  readonly isAstray?: boolean;
}

/** The lines for one document. */
export interface Offer {
  readonly lines: readonly ScopedLine[];
  readonly digest: string;
}

function namesBy(documents: readonly Document[], spellings: (document: Document) => string[]): Map<string, string[]> {
  const names = new Map<string, string[]>();
  for (const document of documents) {
    for (const spelling of new Set(spellings(document).map((text) => text.normalize('NFC')))) {
      addTo(names, spelling, document.name);
    }
  }
  return names;
}

/** A document is named by its path, with or without CORPUS and the extension, and failing that by the file's name. */
function scoped(lines: readonly CorrectionLine[], documents: readonly Document[], corpus: string): ScopedLine[] {
  const named = lines.some(({ document }) => document) ? documents : [];
  const byPath = namesBy(named, ({ name, source }) => [name, withoutExtension(name), source]);
  let byFile: Map<string, string[]> | undefined;
  return lines.map((line) => {
    const path = line.document.replaceAll('\\', '/');
    if (path === '') return line;
    const exact = byPath.get(line.document) ?? byPath.get(path);
    if (exact) return { ...line, names: exact };
    const isOutsideGlob = [path, `${path}.xml`].some((name) => {
      const found = existingSpelling(join(corpus, name));
      return found && statusOf(found)?.isFile();
    });
    if (isOutsideGlob) return { ...line, names: [] };
    byFile ??= namesBy(named, ({ name }) => [basename(name), basename(withoutExtension(name))]);
    const names = byFile.get(basename(path));
    return names ? { ...line, names } : { ...line, names: hasContext(line) ? undefined : [], isAstray: true };
  });
}

export function readLines(settings: Settings, documents: readonly Document[], warn: Say): ScopedLine[] {
  const file = correctionsFile(settings);
  if (statusOf(file)) return scoped(readCorrections(file, warn), documents, settings.corpus);
  if (settings.corrections) throw new DataError('no such file; CORRECTIONS is a table of corrections', { file });
  return [];
}

const digestOfLines = (lines: readonly ScopedLine[]): string =>
  digestOf(JSON.stringify(lines.map(({ line, names, isAstray, ...correction }) => correction)));

/** Gives the function that finds the lines for a document, in the table's order, or `undefined` if there are none. */
export function offersOf(lines: readonly ScopedLine[]): (name: string) => Offer | undefined {
  const offerOf = (own: readonly ScopedLine[]): Offer => ({ lines: own, digest: digestOfLines(own).slice(0, 16) });
  const general = lines.filter(({ names }) => !names);
  const forAll = general.length > 0 ? offerOf(general) : undefined;
  const byName = new Map<string, ScopedLine[]>();
  for (const line of lines) for (const name of line.names ?? []) addTo(byName, name, line);
  return (name) => {
    const own = byName.get(name);
    return own ? offerOf([...general, ...own].sort((a, b) => a.line - b.line)) : forAll;
  };
}
