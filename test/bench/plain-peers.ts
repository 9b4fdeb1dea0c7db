/** MiniSearch and Pagefind on the same text. Each gives, for a query, the sentences of each of its first hits. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import MiniSearch from 'minisearch';
import * as pagefind from 'pagefind';
import { textOf } from '../corpora/plain-quotations.js';
import { folderWith } from '../support/temporary.js';

const sentencesOf = (from, to) => Array.from({ length: to - from }, (_, at) => from + at);

/** A document for each sentence, with the default options. */
export function miniSearchOf(index) {
  const peer = new MiniSearch({ fields: ['text'], storeFields: ['text'] });
  peer.addAll(sentencesOf(0, index.sentenceCount).map((id) => ({ id, text: textOf(index, id) })));
  return (query, max) =>
    peer
      .search(query)
      .slice(0, max)
      .map(({ id }) => [id]);
}

/** Pagefind finds pages, and has found a sentence if it has found its page. */
const SENTENCES_PER_PAGE = 120;

export async function pagefindOf(index) {
  const folder = folderWith({ 'package.json': '{ "type": "module" }' });
  const { index: peer } = await pagefind.createIndex();
  for (const { firstSentence, sentenceCount } of index.documents) {
    for (let from = firstSentence; from < firstSentence + sentenceCount; from += SENTENCES_PER_PAGE) {
      const to = Math.min(from + SENTENCES_PER_PAGE, firstSentence + sentenceCount);
      const content = sentencesOf(from, to).map((sentence) => textOf(index, sentence));
      await peer.addCustomRecord({ url: `/${from}-${to}`, content: content.join(' '), language: 'de' });
    }
  }
  await peer.writeFiles({ outputPath: folder });
  await pagefind.close();
  // Its client is written for a browser, and fetches its files.
  globalThis.fetch = async (address) => new Response(readFileSync(fileURLToPath(String(address))));
  const client = await import(pathToFileURL(join(folder, 'pagefind.js')).href);
  await client.options({ basePath: `${pathToFileURL(folder).href}/`, baseUrl: '/' });
  return async (query, max) => {
    const { results } = await client.search(query);
    const pages = await Promise.all(results.slice(0, max).map((result) => result.data()));
    return pages.map(({ url }) => sentencesOf(.../(\d+)-(\d+)$/.exec(url).slice(1).map(Number)));
  };
}
