import {
  accessSync,
  closeSync,
  constants,
  copyFileSync,
  existsSync,
  fstatSync,
  mkdirSync,
  openSync,
  readdirSync,
  renameSync,
  rmSync,
  type Stats,
  writeSync,
  writev,
  writevSync,
} from 'node:fs';
import { hostname } from 'node:os';
import { dirname, join } from 'node:path';
import { errorCode, explainFileError } from './file-errors.js';

const HOST = hostname().replace(/\W/g, '_');
let drafts = 0;

function makeFolder(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true });
  } catch (error) {
    // Node may answer "no such file" where the cause is that an outer folder cannot be written to.
    let outer = folder;
    while (!existsSync(outer) && dirname(outer) !== outer) outer = dirname(outer);
    if (errorCode(error) === 'ENOENT') accessSync(outer, constants.W_OK);
    throw error;
  }
}

function draftIn(folder: string): string {
  makeFolder(folder);
  return join(folder, `.wf-${HOST}-${process.pid}-${Math.random().toString(36).slice(2)}${drafts++}.tmp`);
}

/** A file that appears under its name whole or not at all. Until `commit` it is a draft in `scratch`. */
export class AtomicFile {
  private readonly draft: string;
  private descriptor: number | undefined;

  constructor(
    readonly path: string,
    scratch: string = dirname(path),
  ) {
    try {
      this.draft = draftIn(scratch);
      this.descriptor = openSync(this.draft, 'wx');
    } catch (error) {
      throw explainFileError(error, path);
    }
  }

  /** At the end, or over what was written from `position` on. */
  write(data: string | Uint8Array, position?: number): void {
    const bytes = typeof data === 'string' ? Buffer.from(data) : data;
    this.guarded(() => {
      for (let done = 0; done < bytes.length; ) {
        const at = position === undefined ? null : position + done;
        done += writeSync(this.descriptor as number, bytes, done, bytes.length - done, at);
      }
    });
  }

  writePieces(pieces: readonly Uint8Array[]): void {
    this.guarded(() => this.writeRest(pieces, writevSync(this.descriptor as number, pieces)));
  }

  /** The pieces must stay as they are until this is done. */
  async writeInBackground(pieces: readonly Uint8Array[]): Promise<void> {
    const written = await new Promise<number>((resolve) => {
      writev(this.descriptor as number, pieces, (error, count) => resolve(error ? 0 : count));
    });
    this.writeRest(pieces, written);
  }

  status(): Stats {
    return fstatSync(this.descriptor as number);
  }

  commit(): void {
    this.guarded(() => {
      this.close();
      makeFolder(dirname(this.path));
      try {
        renameSync(this.draft, this.path);
      } catch (error) {
        if (errorCode(error) !== 'EXDEV') throw error;
        const neighbour = draftIn(dirname(this.path));
        try {
          copyFileSync(this.draft, neighbour);
          renameSync(neighbour, this.path);
        } finally {
          rmSync(neighbour, { force: true });
          this.discard();
        }
      }
    });
  }

  /** Harmless after `commit`, so it can stand in a `finally`. */
  discard(): void {
    this.close();
    rmSync(this.draft, { force: true });
  }

  /** Writing what is left brings out the reason why it was left. */
  private writeRest(pieces: readonly Uint8Array[], written: number): void {
    let done = written;
    for (const piece of pieces) {
      if (done < piece.length) this.write(piece.subarray(Math.max(done, 0)));
      done -= piece.length;
    }
  }

  private close(): void {
    const descriptor = this.descriptor;
    this.descriptor = undefined;
    if (descriptor !== undefined) closeSync(descriptor);
  }

  private guarded(step: () => void): void {
    try {
      step();
    } catch (error) {
      this.discard();
      throw explainFileError(error, this.path);
    }
  }
}

export function writeAtomically(path: string, data: string | Uint8Array, scratch?: string): void {
  const file = new AtomicFile(path, scratch);
  file.write(data);
  file.commit();
}

function isRunning(pid: number): boolean {
  try {
    process.kill(pid, 0);
    return true;
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
}

/** Removes the drafts that killed processes of this host left in `scratch`. */
export function sweepDrafts(scratch: string): void {
  for (const name of existsSync(scratch) ? readdirSync(scratch) : []) {
    const [, host, pid] = /^\.wf-(\w*)-(\d+)-\w+\.tmp$/.exec(name) ?? [];
    if (host === HOST && !isRunning(Number(pid))) rmSync(join(scratch, name), { force: true });
  }
}
