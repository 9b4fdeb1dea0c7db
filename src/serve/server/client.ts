import { once } from 'node:events';
import { connect } from 'node:net';
import { createInterface } from 'node:readline';
import { DataError, UsageError } from '../../base/errors.js';
import { errorCode, explainFileError } from '../../base/files/file-errors.js';
import type { Hit } from '../../engine/search/types.js';
import type { Notice, Request } from './protocol.js';

export interface Listener {
  warn(message: string): void;
  /** The number of hits that were sent, or with `count` of those that there are. */
  done?(count: number): void;
}

/** Sends one request and gives the hits as they arrive. An answer that breaks off is an error, never a short list. */
export async function* ask(path: string, request: Request, listener: Listener): AsyncGenerator<Hit> {
  const socket = connect({ path });
  try {
    await once(socket, 'connect');
    socket.write(`${JSON.stringify(request)}\n`);
    for await (const line of createInterface({ input: socket })) {
      const message = JSON.parse(line) as Hit | Notice;
      if ('error' in message) throw message.status === 2 ? new UsageError(message.error) : new DataError(message.error);
      if ('done' in message) return listener.done?.(message.count);
      if ('warning' in message) listener.warn(message.warning);
      else yield message;
    }
  } catch (error) {
    const code = errorCode(error) ?? '';
    if (['ENOENT', 'ECONNREFUSED', 'ENOTSOCK'].includes(code)) {
      throw new DataError('no server is listening here; start wf_server, or name its --socket', { file: path });
    }
    if (!(error instanceof SyntaxError) && code !== 'ECONNRESET' && code !== 'EPIPE')
      throw explainFileError(error, path);
  } finally {
    socket.destroy();
  }
  throw new DataError('the server stopped before its answer was complete', { file: path });
}
