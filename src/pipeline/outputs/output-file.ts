import { AtomicFile } from '../../base/files/atomic-file.js';
import { type FileState, newHash, stampOf, statusOf } from '../state/file-state.js';
import type { OutputFolder } from './output-folder.js';

/** Puts a draft in place and gives its stamp, or 0 if another run or an editor has been at the file since. */
export function commitStamped(file: AtomicFile): number {
  const own = file.status();
  file.commit();
  const found = statusOf(file.path);
  return found?.ino === own.ino && found.size === own.size && found.mtimeMs === own.mtimeMs ? stampOf(found) : 0;
}

/** An output that is written atomically, and whose digest is taken on the way. */
export class OutputFile {
  private readonly file: AtomicFile;
  private readonly hash = newHash();

  constructor(out: OutputFolder, name: string) {
    this.file = new AtomicFile(out.path(name), out.scratch);
  }

  write(data: string | Uint8Array): void {
    const bytes = typeof data === 'string' ? Buffer.from(data) : data;
    this.hash.update(bytes);
    this.file.write(bytes);
  }

  writePieces(pieces: readonly Uint8Array[]): void {
    for (const piece of pieces) this.hash.update(piece);
    this.file.writePieces(pieces);
  }

  /** Of what has been written. */
  get digest(): string {
    return this.hash.copy().digest('hex');
  }

  commit(): FileState {
    return { digest: this.digest, stamp: commitStamped(this.file) };
  }

  /** Harmless after `commit`. */
  discard(): void {
    this.file.discard();
  }
}
