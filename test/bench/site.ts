/** The static site in Chromium, beside Pagefind. Alone: `tsx test/bench/site.ts INDEX [FOLDER]`, which keeps the sites there. */
import { existsSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { openCorpus } from '../../src/api/library.js';
import { executablePath, launchChromium } from '../serve/site/chromium.js';
import { hostFolder } from '../serve/site/hosted.js';
import { quantile, row, scratch, seconds, timed, tool } from './measure.js';
import { CASES } from './searching.js';

const [LATENCY_MS, QUIET_MS, PAGE_TOKENS] = [100, 1500, 2500];
const ONE_WORD = [
  'Haus',
  'ging',
  'und',
  'Sehnsucht',
  'schön',
  'Eisenbahn',
  'vergessen',
  'Berlin',
  'Dampfschiffen',
  'Kirchhof',
];
const TWO_WORDS = [
  'Liebe Tod',
  'alte Frau',
  'Haus Garten',
  'ich bin',
  '"guten Morgen"',
  'Mond Wald',
  'Brief schreiben',
  'Geld Schulden',
  'die Liebe',
  'weder noch',
  'war gestorben',
];

const PAGEFIND_PAGE = `<!doctype html><meta charset="utf-8"><main></main><script type="module">
const { search } = await import('./pagefind.js');
const { results } = await search(new URLSearchParams(location.search).get('q'));
const found = await Promise.all(results.slice(0, 25).map((result) => result.data()));
document.querySelector('main').innerHTML = found.map(({ excerpt }) => \`<p>\${excerpt}</p>\`).join('') + '<mark></mark>';
</script>`;

/** Pagefind finds pages, so the novels are cut into some, at the ends of paragraphs. */
async function writePagefind({ index }, outputPath) {
  const pagefind = await import('pagefind');
  const { index: theirs } = await pagefind.createIndex({ forceLanguage: 'de' });
  for (const { name, title = name, firstSentence, sentenceCount } of index.documents) {
    const end = firstSentence + sentenceCount;
    for (let from = firstSentence, to = from; from < end; from = to) {
      const start = index.positionsOf(from).from;
      while (to < end && index.positionsOf(to).from < start + PAGE_TOKENS) to = index.paragraphOf(to).to;
      let content = '';
      for (let at = start; at < index.positionsOf(to - 1).to; at++) {
        const { form, spaceBefore } = index.token(at);
        content += spaceBefore ? ` ${form}` : form;
      }
      await theirs.addCustomRecord({ url: `/${name}/${from}`, content, language: 'de', meta: { title } });
    }
  }
  await theirs.writeFiles({ outputPath });
  await pagefind.close();
  writeFileSync(join(outputPath, 'index.html'), PAGEFIND_PAGE);
}

function sizeOf(folder) {
  const all = readdirSync(folder, { recursive: true }).map((name) => statSync(join(folder, name)));
  const files = all.filter((status) => status.isFile());
  return { files: files.length, bytes: files.reduce((sum, { size }) => sum + size, 0) };
}

/** From an empty cache: what was asked for until the first hits were drawn, and until nothing more was. */
async function visit(browser, host, parameters, total) {
  const page = await browser.newPage({ locale: 'en' });
  await page.addInitScript(`new MutationObserver((_, observer) => {
    if (!document.querySelector('main mark')) return;
    observer.disconnect();
    console.log('drawn', Date.now(), performance.now());
  }).observe(document, { childList: true, subtree: true })`);
  page.setDefaultTimeout(180_000);
  host.requests.length = 0;
  const [message] = await Promise.all([
    page.waitForEvent('console', (logged) => logged.text().startsWith('drawn')),
    page.goto(`${host.url}?${new URLSearchParams(parameters)}`),
  ]);
  const [, drawn, ms] = message.text().split(' ').map(Number);
  if (total !== undefined) {
    const heading = page.locator('main h2', { hasText: new RegExp(`^${total.toLocaleString('en')} `) });
    await heading.first().waitFor();
  }
  for (let seen = 0; seen < host.requests.length; await delay(QUIET_MS)) seen = host.requests.length;
  await page.close();
  const first = host.requests.filter(({ started }) => started < drawn);
  const kilobytes = (requests) => Math.round(requests.reduce((sum, { bytes }) => sum + bytes, 0) / 1000);
  return { kB: kilobytes(first), requests: first.length, time: ms / 1000, inAll: kilobytes(host.requests) };
}

const cells = ({ kB, requests, time }) => `${kB} | ${requests} | ${seconds(time)}`;

function summary(visits) {
  const all = (name) => visits.map((each) => each[name]);
  const range = (name) => `${Math.min(...all(name))} to ${Math.max(...all(name))}`;
  return `${range('kB')} kB, ${range('requests')} requests, median ${seconds(quantile(all('time'), 0.5))}`;
}

/** Prints the rows of the table, and gives the lines of another with each query. */
export async function benchSite(index, folder = scratch) {
  if (!executablePath) {
    console.log('chromium is not on PATH, so the site is not measured.');
    return [];
  }
  const [ours, theirs] = [join(folder, 'site'), join(folder, 'pagefind')];
  const corpus = await openCorpus(index);
  const building = timed([tool('wf-corpus'), 'site', '--index', index, '--output', ours]);
  if (!existsSync(theirs)) await writePagefind(corpus, theirs);
  const [size, peerSize] = [ours, theirs].map(sizeOf);
  const worded = ({ files, bytes }) => `${(bytes / 1e6).toFixed(1)} MB in ${files.toLocaleString('en')} files`;
  const sizes = `${worded(size)}, written in ${seconds(building)}; Pagefind ${worded(peerSize)}`;
  row('Site', sizes);

  const browser = await launchChromium();
  const [host, peer] = await Promise.all(
    [ours, theirs].map((each) => hostFolder(each, { latency: LATENCY_MS, compress: true })),
  );
  const lines = [];
  const measure = async (work, queries, syntax) => {
    const [own, others] = [[], []];
    for (const q of queries) {
      const options = { syntax, wildcards: false };
      const parameters = syntax === 'plain' ? { q, syntax } : { q, syntax, wildcards: 0 };
      own.push(await visit(browser, host, parameters, corpus.search(q, options).count()));
      if (syntax === 'plain') others.push(await visit(browser, peer, { q }));
      const beside = syntax === 'plain' ? cells(others.at(-1)) : ' | | ';
      lines.push(`| \`${q.replaceAll('|', '\\|')}\` | ${cells(own.at(-1))} | ${own.at(-1).inAll} | ${beside} |`);
    }
    const measured = summary(own) + (others.length > 0 ? `; Pagefind ${summary(others)}` : '');
    row(`Site, first 25 hits of ${work}`, measured);
  };
  try {
    await measure('one word', ONE_WORD, 'plain');
    await measure('two words', TWO_WORDS, 'plain');
    const withWords = CASES.map(({ query }) => query).filter((query) => /[a-z"/]/.test(query));
    await measure('a query with a word or a regular expression', withWords, 'wf');
  } finally {
    await browser.close();
    host.stop();
    peer.stop();
  }
  const head = '| Query | kB | Requests | Time | kB with total and facets | Pagefind: kB | Requests | Time |';
  return [`\n${head}`, '|---|--:|--:|--:|--:|--:|--:|--:|', ...lines];
}

if (import.meta.filename === process.argv[1]) console.log((await benchSite(...process.argv.slice(2))).join('\n'));
