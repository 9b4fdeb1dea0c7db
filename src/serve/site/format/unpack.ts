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

const SILENCE_MS = 60_000;

export const fetchFrom =
  (base: string): Fetch =>
  async (path, afresh) => {
    const silence = new AbortController();
    const timer = setTimeout(() => silence.abort(), SILENCE_MS);
    const options = { cache: afresh ? 'reload' : 'force-cache', signal: silence.signal } as const;
    const response = await fetch(new URL(path, base), options).finally(() => clearTimeout(timer));
    if (!response.ok) throw new Error(`status ${response.status}`);
    return new Uint8Array(await response.arrayBuffer());
  };

/** Fetches a file, twice if need be. It is gzip, whose checksum and length tell a damaged one, as `read` may. */
export function unpacked<T>(fetch: Fetch, path: string, read: (bytes: Uint8Array) => T): Promise<T> {
  const attempt = async (afresh: boolean): Promise<T> => {
    const packed = new Blob([(await fetch(path, afresh)) as BlobPart]);
    try {
      const stream = packed.stream().pipeThrough(new DecompressionStream('gzip'));
      return read(new Uint8Array(await new Response(stream).arrayBuffer()));
    } catch {
      throw new Error('it is damaged');
    }
  };
  return attempt(false)
    .catch(() => attempt(true))
    .catch((error: Error) => Promise.reject(new FetchError(path, error.message)));
}
