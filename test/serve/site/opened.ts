import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { RE2JS } from 're2js';
import { decodePiece } from '../../../src/serve/site/format/piece.js';
import { SiteService } from '../../../src/serve/site/reading/site-service.js';
import { Store } from '../../../src/serve/site/reading/store.js';

/** The worker's service on the site in `folder`, in this process. `rounds` lists the files of each round trip. */
export function openSite(folder, alter = (_path, content) => content) {
  const { version } = JSON.parse(readFileSync(join(folder, 'site.json'), 'utf8'));
  const rounds = [];
  const fetch = async (path) => {
    const content = readFileSync(join(folder, path));
    rounds.at(-1).push({ name: path.replace(/.*\//, ''), bytes: content.length });
    return alter(path, content);
  };
  const store = new Store(decodePiece(gunzipSync(readFileSync(join(folder, version.root)))), version.data, fetch);
  const fetchAll = store.fetchAll.bind(store);
  store.fetchAll = (...given) => rounds.push([]) && fetchAll(...given);
  const service = new SiteService(store, async () => RE2JS);
  return {
    rounds,
    ask: (address, signal) => service.answer(...address.split(/\?(.*)|$/s, 2).map((part) => part ?? ''), signal),
  };
}
