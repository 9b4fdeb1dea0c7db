/** The Unix domain socket of `wf_server`. A connection's requests are answered one after the other. */
import { createServer, type Socket } from 'node:net';
import { setTimeout as delay } from 'node:timers/promises';
import { UsageError } from '../../base/errors.js';
import { answer, noticeLine } from './answer.js';
import { listenPrivately } from './listen.js';
import { failureOf, LONGEST_REQUEST } from './protocol.js';
import type { CorpusService } from './service.js';

/** How long answers that are under way may take when the server stops. */
const GRACE_MS = 3000;
const PROBE_MS = 500;

async function* requestsOf(socket: Socket): AsyncGenerator<string> {
  let rest = '';
  for await (const text of socket.setEncoding('utf8').iterator({ destroyOnReturn: false })) {
    const lines = (text as string).split('\n');
    lines[0] = rest + lines[0];
    rest = lines.pop() as string;
    if ((lines[0] ?? rest).length > LONGEST_REQUEST) {
      throw new UsageError(`a request may have at most ${LONGEST_REQUEST} characters`);
    }
    yield* lines;
  }
  yield rest;
}

class Connection {
  readonly ended: Promise<void>;
  private readonly gone = new AbortController();
  private isBusy = false;
  private isStopping = false;

  constructor(
    readonly socket: Socket,
    private readonly service: CorpusService,
  ) {
    socket.on('error', () => socket.destroy()).on('close', () => this.gone.abort());
    this.ended = this.serve()
      .catch((error) => this.send(noticeLine(failureOf(error))))
      .catch(() => undefined)
      .finally(() => socket.destroy());
  }

  /** Ends the connection as soon as no answer is under way. */
  stop(): void {
    this.isStopping = true;
    if (!this.isBusy) this.socket.destroy();
  }

  private async serve(): Promise<void> {
    for await (const line of requestsOf(this.socket)) {
      if (line.trim() === '') continue;
      // Only a write tells a client that has gone from one that has merely finished asking.
      const probe = setInterval(() => this.socket.writableLength === 0 && this.socket.write(''), PROBE_MS);
      this.isBusy = true;
      await answer(this.service, line, (text) => this.send(text), this.gone.signal).finally(() => clearInterval(probe));
      this.isBusy = false;
      if (this.isStopping) return;
    }
  }

  /** Settles when the system has taken the text, so a slow reader slows only its own search. */
  private send(text: string): Promise<void> {
    return new Promise((resolve, reject) => this.socket.write(text, (error) => (error ? reject(error) : resolve())));
  }
}

export interface SocketServer {
  /** Removes the socket, lets the answers under way finish, and ends all connections. */
  close(): Promise<void>;
}

export async function serveSocket(path: string, service: CorpusService): Promise<SocketServer> {
  const connections = new Set<Connection>();
  const server = createServer({ allowHalfOpen: true }, (socket) => {
    const connection = new Connection(socket, service);
    connections.add(connection);
    connection.ended.then(() => connections.delete(connection));
  });
  await listenPrivately(server, path);
  // Such as running out of descriptors: that client is refused, and the others are served.
  server.on('error', () => undefined);
  return {
    async close(): Promise<void> {
      server.close();
      for (const connection of connections) connection.stop();
      const finished = Promise.all([...connections].map(({ ended }) => ended));
      await Promise.race([finished, delay(GRACE_MS, undefined, { ref: false })]);
      for (const { socket } of connections) socket.destroy();
    },
  };
}
