import { lstatSync, mkdirSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { DataError, UsageError } from '../../base/errors.js';

/** The system would silently cut a longer path short. */
const LONGEST_PATH_BYTES = process.platform === 'linux' ? 107 : 103;

/** In a folder that only this user can enter, so that nobody else can stand in for the server. */
function defaultPath(): string {
  const user = process.getuid?.();
  const folder = join(tmpdir(), `wf-corpus-${user}`);
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  const status = lstatSync(folder);
  if (!status.isDirectory() || status.uid !== user || (status.mode & 0o077) !== 0) {
    throw new DataError('this folder is not yours alone; remove it, or name a socket with --socket', { file: folder });
  }
  return join(folder, 'socket');
}

/** Where server and client meet: at `given`, else at `$WF_SOCKET`, else in the user's temporary folder. */
export function socketPath(given: string | undefined): string {
  const chosen = given || process.env.WF_SOCKET || defaultPath();
  // A bare number would be taken for a TCP port.
  const path = [resolve(chosen), chosen.includes('/') ? chosen : `./${chosen}`].find(
    (spelling) => Buffer.byteLength(spelling) <= LONGEST_PATH_BYTES,
  );
  if (path === undefined)
    throw new UsageError(`${chosen}: a socket's path may have at most ${LONGEST_PATH_BYTES} bytes`);
  return path;
}
