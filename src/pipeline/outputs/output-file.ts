import { AtomicFile } from '../../base/files/atomic-file.js';
import { type FileState, newHash, stampOf, statusOf } from '../state/file-state.js';
import type { OutputFolder } from './output-folder.js';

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

  /** Of what has been written. */
  get digest(): string {
    return this.hash.copy().digest('hex');
  }

  commit(): FileState {
    this.file.commit();
    const status = statusOf(this.file.path);
    return { digest: this.digest, stamp: status ? stampOf(status) : '' };
  }

  /** Harmless after `commit`. */
  discard(): void {
    this.file.discard();
  }
}
