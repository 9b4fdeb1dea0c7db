/** Takes a socket's path for one server. */
import { once } from 'node:events';
import { lstatSync, rmSync, statSync } from 'node:fs';
import { connect, type Server } from 'node:net';
import { dirname } from 'node:path';
import { DataError } from '../../base/errors.js';
import { errorCode, explainFileError } from '../../base/files/file-errors.js';

async function isDead(path: string): Promise<boolean> {
  const probe = connect({ path });
  try {
    await once(probe, 'connect');
    return false;
  } catch (error) {
    // Anything but a refusal, such as a full backlog or another user's socket, may be a live server.
    return errorCode(error) === 'ECONNREFUSED' || errorCode(error) === 'ENOENT';
  } finally {
    probe.destroy();
  }
}

export class SocketInUseError extends DataError {
  constructor(path: string) {
    super('a server is listening here already; stop it, or choose another --socket', { file: path });
  }
}

async function removeDeadSocket(path: string): Promise<void> {
  const before = lstatSync(path, { throwIfNoEntry: false });
  if (!before) return;
  if (!before.isSocket()) throw new DataError('this is not a socket, so it is left alone', { file: path });
  if (!(await isDead(path))) throw new SocketInUseError(path);
  // Another server that starts at the same moment may have taken the path meanwhile.
  const after = lstatSync(path, { throwIfNoEntry: false });
  if (after?.ino === before.ino && after.ctimeMs === before.ctimeMs) rmSync(path, { force: true });
}

/** Listens on a socket that only its owner can use. Replaces a dead socket, but nothing else. */
export async function listenPrivately(server: Server, path: string): Promise<void> {
  try {
    // `listen` reports a missing folder as a lack of permission.
    statSync(dirname(path));
    await removeDeadSocket(path);
    const mask = process.umask(0o177);
    try {
      server.listen({ path });
    } finally {
      process.umask(mask);
    }
    await once(server, 'listening');
  } catch (error) {
    throw errorCode(error) === 'EADDRINUSE' ? new SocketInUseError(path) : explainFileError(error, path);
  }
}
