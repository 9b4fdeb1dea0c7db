/** The Web Worker's entry. */
import type { RE2JS } from 're2js';
import type { Version } from '../format/layout.js';
import { decodePiece } from '../format/piece.js';
import { FetchError, fetchFrom } from '../format/unpack.js';
import { SiteService } from '../reading/site-service.js';
import { Store } from '../reading/store.js';
import type { FromWorker, ToWorker } from './messages.js';

let service: SiteService;
let failedImports = 0;
const questions = new Map<number, AbortController>();
const reply = (message: FromWorker): void => postMessage(message);

/** `import` checks no hash, and never tries an address again. */
async function loadRegex(base: string, { path, integrity }: Version['regex']): Promise<typeof RE2JS> {
  const address = new URL(failedImports > 0 ? `${path}?${failedImports}` : path, base).href;
  try {
    await fetch(address, { integrity });
    return (await import(address)).RE2JS;
  } catch (error) {
    failedImports++;
    throw new FetchError(path, (error as Error).message);
  }
}

addEventListener('message', async ({ data }: MessageEvent<ToWorker>) => {
  if ('root' in data) {
    const { base, version, root } = data;
    const store = new Store(decodePiece(root), version.data, fetchFrom(base));
    service = new SiteService(store, () => loadRegex(base, version.regex));
  } else if ('withdrawn' in data) {
    questions.get(data.withdrawn)?.abort();
    reply({ id: data.withdrawn });
  } else {
    const { id, route, search } = data;
    const asking = new AbortController();
    questions.set(id, asking);
    const outcome = await service.answer(route, search, asking.signal);
    questions.delete(id);
    reply({ id, outcome });
  }
});
