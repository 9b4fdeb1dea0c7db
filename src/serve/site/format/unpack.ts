import { concatenated } from '../../../base/bytes.js';

/** A file of the site that did not arrive, or not as it was written. Asking again may help. */
export class FetchError extends Error {
  override readonly name: string = 'FetchError';

  constructor(
    readonly file: string,
    cause: string,
  ) {
    super(`${file} could not be loaded: ${cause}`);
  }
}

/** Gives a file's bytes. With `afresh` it passes by any cache, which may hold a damaged copy. */
export type Fetch = (path: string, afresh: boolean) => Promise<Uint8Array>;

/** A fetch is given up when nothing has arrived for so long, for it or for those that it may be waiting behind. */
const SILENCE_MS = 30_000;
let lastHeard = 0;

export const fetchFrom =
  (base: string): Fetch =>
  async (path, afresh) => {
    const [silence, started] = [new AbortController(), Date.now()];
    const watch = setInterval(() => Date.now() - Math.max(started, lastHeard) > SILENCE_MS && silence.abort(), 1000);
    try {
      const options = { cache: afresh ? 'reload' : 'force-cache', signal: silence.signal } as const;
      const { ok, status, body } = await fetch(new URL(path, base), options);
      if (!ok || !body) throw new Error(`status ${status}`);
      const [reader, chunks] = [body.getReader(), [] as Uint8Array[]];
      for (let read = await reader.read(); !read.done; read = await reader.read()) {
        chunks.push(read.value);
        lastHeard = Date.now();
      }
      return concatenated(chunks);
    } finally {
      clearInterval(watch);
    }
  };

/** Fetches a file, twice if need be. It is gzip, whose checksum and length tell a damaged one, as `read` may. */
export function unpacked<T>(fetch: Fetch, path: string, read: (bytes: Uint8Array) => T): Promise<T> {
  const attempt = async (afresh: boolean): Promise<T> => {
    const packed = new Response((await fetch(path, afresh)) as BodyInit).body as ReadableStream;
    try {
      const stream = packed.pipeThrough(new DecompressionStream('gzip'));
      return read(new Uint8Array(await new Response(stream).arrayBuffer()));
    } catch {
      throw new Error('it is damaged');
    }
  };
  return attempt(false)
    .catch(() => attempt(true))
    .catch((error: Error) => Promise.reject(new FetchError(path, error.message)));
}
