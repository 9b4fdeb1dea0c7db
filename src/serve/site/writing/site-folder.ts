/** A site on disk. It may share its folder with the user's own files, which are never touched. */
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DataError } from '../../../base/errors.js';
import { writeAtomically } from '../../../base/files/atomic-file.js';
import { errorCode, explainFileError } from '../../../base/files/file-errors.js';
import { VERSION_FILE, type Version } from '../format/layout.js';

export type Files = ReadonlyMap<string, Uint8Array>;

export interface Site {
  readonly version: Version;
  /** By the names that `folderName` gives. */
  readonly folders: ReadonlyMap<string, Files>;
  /** The files whose names stay the same. Each says that wf-corpus wrote it. */
  readonly entries: Files;
}

/** The content of `site.json`. */
interface SiteRecord {
  readonly generator: string;
  readonly version: Version;
  /** A digest of what the site was made from. */
  readonly inputs: string;
  readonly folders: readonly string[];
  readonly entries: string;
}

const GENERATOR = 'wf-corpus-site';
const ENTRIES = ['index.html', 'box.js'];
/** What tells each file with a fixed name from one of the user's. */
const MARKS: Readonly<Record<string, string>> = {
  'index.html': `<meta name="${GENERATOR}"`,
  'box.js': `// ${GENERATOR}\n`,
  [VERSION_FILE]: `"generator": "${GENERATOR}"`,
};
const OWN_FOLDER = /^(code|data|root)-[\da-f]{16}$/;

export function digestOf(files: Files): string {
  const hash = createHash('sha256');
  for (const name of [...files.keys()].sort()) {
    const content = files.get(name) as Uint8Array;
    hash.update(`${name} ${content.length}\n`).update(content);
  }
  return hash.digest('hex').slice(0, 16);
}

/** So a path never has two contents, and a reader gets the files of one version or none. */
export const folderName = (kind: 'code' | 'data' | 'root', files: Files): string => `${kind}-${digestOf(files)}`;

export const filesIn = (folder: string, names = readdirSync(folder)): Files =>
  new Map(names.map((name) => [name, readFileSync(join(folder, name))]));

export class SiteFolder {
  constructor(private readonly path: string) {}

  /** Made from these inputs, with no file lost or changed since. */
  isCurrent(inputs: string): boolean {
    try {
      const record: SiteRecord = JSON.parse(readFileSync(join(this.path, VERSION_FILE), 'utf8'));
      const hasEntries = record.inputs === inputs && digestOf(filesIn(this.path, ENTRIES)) === record.entries;
      return hasEntries && record.folders.every((name) => this.isIntact(name));
    } catch (error) {
      if (error instanceof SyntaxError || error instanceof TypeError || errorCode(error)) return false;
      throw error;
    }
  }

  checkFree(): void {
    if (existsSync(this.path) && !statSync(this.path).isDirectory()) {
      throw new DataError('is not a folder', { file: this.path });
    }
    const file = Object.keys(MARKS).find((name) => existsSync(join(this.path, name)) && !this.isOwn(name));
    if (!file) return;
    const cause = 'wf-corpus did not write this file, and does not write over it; move it, or choose another folder';
    throw new DataError(cause, { file: join(this.path, file) });
  }

  /** The page is replaced when all that it names is there, and the earlier version is removed after that. */
  write({ version, folders, entries }: Site, inputs: string): void {
    const record: SiteRecord = {
      generator: GENERATOR,
      version,
      inputs,
      folders: [...folders.keys()],
      entries: digestOf(entries),
    };
    try {
      for (const [name, files] of folders) {
        if (this.isIntact(name)) continue;
        rmSync(join(this.path, name), { recursive: true, force: true });
        mkdirSync(join(this.path, name), { recursive: true });
        for (const [file, content] of files) writeFileSync(join(this.path, name, file), content);
      }
      for (const [name, content] of entries) writeAtomically(join(this.path, name), content);
      writeAtomically(join(this.path, VERSION_FILE), `${JSON.stringify(record, null, 2)}\n`);
      this.removeFolders((name) => !folders.has(name));
    } catch (error) {
      throw explainFileError(error);
    }
  }

  /** Gives the number of files. */
  remove(): number {
    if (!statSync(this.path, { throwIfNoEntry: false })?.isDirectory()) return 0;
    const own = Object.keys(MARKS).filter((name) => existsSync(join(this.path, name)) && this.isOwn(name));
    for (const name of own) rmSync(join(this.path, name));
    const count = own.length + this.removeFolders(() => true);
    if (count > 0 && readdirSync(this.path).length === 0) rmdirSync(this.path);
    return count;
  }

  private isOwn(name: string): boolean {
    try {
      return readFileSync(join(this.path, name), 'utf8').includes(MARKS[name]);
    } catch (error) {
      throw explainFileError(error, join(this.path, name));
    }
  }

  private isIntact(name: string): boolean {
    const folder = join(this.path, name);
    return existsSync(folder) && name.endsWith(digestOf(filesIn(folder)));
  }

  private removeFolders(isOld: (name: string) => boolean): number {
    let count = 0;
    for (const entry of readdirSync(this.path, { withFileTypes: true })) {
      if (!entry.isDirectory() || !OWN_FOLDER.test(entry.name) || !isOld(entry.name)) continue;
      count += readdirSync(join(this.path, entry.name)).length;
      rmSync(join(this.path, entry.name), { recursive: true });
    }
    return count;
  }
}
