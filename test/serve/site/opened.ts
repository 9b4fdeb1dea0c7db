/** The two sides that answer the JSON API, in this process. */
import { gunzipSync } from 'node:zlib';
import { RE2JS } from 're2js';
import '../../../src/api/host-morphology.js';
import { decodePiece } from '../../../src/serve/site/format/piece.js';
import { SiteService } from '../../../src/serve/site/reading/site-service.js';
import { Store } from '../../../src/serve/site/reading/store.js';
import { webJob } from '../../../src/serve/web/job.js';
import { parseParameters } from '../../../src/serve/web/parameters.js';
import { refusalOf } from '../../../src/serve/web/refusal.js';

const searchOf = (parameters) =>
  new URLSearchParams(
    Object.entries(parameters).flatMap(([name, values]) => [values].flat().map((value) => [name, value])),
  );

/**
 * The worker's service on the result of `dataFiles`, with nothing fetched yet. `rounds` lists the files of each round
 * trip, and `alter` may change a file on its way.
 */
export function openSite({ root, files }, alter = (_name, content) => content) {
  const rounds = [];
  const fetch = async (path) => {
    const name = path.replace('data/', '');
    rounds.at(-1).push(name);
    return alter(name, files.get(name));
  };
  const store = new Store(decodePiece(gunzipSync(root)), 'data', fetch);
  const fetchAll = store.fetchAll.bind(store);
  store.fetchAll = (...given) => rounds.push([]) && fetchAll(...given);
  const service = new SiteService(store, async () => RE2JS);
  return { rounds, ask: (route, parameters, signal) => service.answer(route, `?${searchOf(parameters)}`, signal) };
}

/** What a server's thread answers, in the same shape. */
export function served(corpus, route, parameters, settings = {}) {
  const given = Object.entries(parameters).map(([name, value]) => [name, Array.isArray(value) ? value : String(value)]);
  try {
    const asked = parseParameters(route, Object.fromEntries(given));
    const answer = webJob.run(corpus, { route, asked, graphs: false, ...settings });
    return typeof answer === 'string' ? { json: answer } : answer;
  } catch (error) {
    if (!refusalOf(error)) throw error;
    return { failure: refusalOf(error) };
  }
}
