/** What only a static site has. The page itself is tested on both sides, in ../page/. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ava from 'ava';
import { writeSite } from '../../../src/serve/site/writing/write-site.js';
import { indexOf, parseSentence } from '../../engine/index/sentences.js';
import { folderWith } from '../../support/temporary.js';
import { executablePath, launchChromium } from './chromium.js';
import { FINE_GRAIN, hostFolder } from './hosted.js';

const HOSTILE = '<img/src=x/onerror=window.ran=1>';
const folder = folderWith();

function linked(text, link) {
  const { tokens, ...rest } = parseSentence(text);
  return { ...rest, tokens: tokens.map((token) => ({ ...token, setting: { fields: {}, link } })) };
}

function publish(count) {
  const numbered = Array.from({ length: count }, (_, at) => `Nummer/NN ${at}/CARD Kreis/NN`);
  const squares = [
    linked('Ein Quadrat', 'https://example.org/a.html#s1'),
    linked('Kein Quadrat', 'javascript:window.ran=1'),
  ];
  const index = join(folder, 'index');
  const documents = [{ sentences: numbered }, { name: 'b.xml', metadata: { title: HOSTILE }, sentences: squares }];
  indexOf(documents, { target: { path: index } });
  writeSite({ index, output: join(folder, 'suche'), grain: { ...FINE_GRAIN, excerpt: 64 }, lexicon: [], warn() {} });
}

let [browser, host] = [];
if (executablePath) {
  ava.before(async () => {
    publish(40);
    const tag = '<script src="suche/box.js"></script>';
    writeFileSync(
      join(folder, 'index.html'),
      `<!doctype html><html lang="en"><title>Edition</title><main>${tag}</main>`,
    );
    [browser, host] = await Promise.all([launchChromium(), hostFolder(folder)]);
  });
  ava.after.always(() => Promise.all([browser?.close(), host?.stop()]));
}

function test(title, body) {
  if (!executablePath) return ava.skip(`${title} (needs chromium on PATH)`, body);
  ava.serial(title, async (t) => {
    const page = await browser.newPage({ locale: 'en' });
    page.setDefaultTimeout(90_000);
    t.teardown(() => page.close());
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    Object.assign(host, { alter: undefined, requests: [] });
    await body(t, page);
    t.deepEqual(faults, []);
  });
}

const open = (page, q, syntax = 'plain') => page.goto(`${host.url}suche/?${new URLSearchParams({ q, syntax })}`);
const counted = (page, count) =>
  page
    .locator('main h2', { hasText: new RegExp(`^${count} hits`) })
    .first()
    .waitFor();
const fetched = (pattern) => host.requests.some(({ path }) => pattern.test(path));
const spoiling = (pattern) => (path, content) =>
  pattern.test(path) ? content.map((byte, at) => (at === content.length >>> 1 ? byte ^ 1 : byte)) : content;

function signal() {
  const made = {};
  made.given = new Promise((give) => Object.assign(made, { give }));
  return made;
}

test('RE2JS is fetched only for an expression that needs it', async (t, page) => {
  await open(page, '/^Kre+is$/', 'wf');
  await counted(page, 40);
  t.false(fetched(/regex\.js/));
  await open(page, '/^(\\w+)+is$/', 'wf');
  await counted(page, 40);
  t.true(fetched(/regex\.js/));
});

for (const [file, pattern, q] of [
  ['text', /text-1\.bin/, 'Kreis'],
  ['root', /root\.bin/, 'Kreis'],
  ['worker', /worker\.bin/, 'Kreis'],
  ['library', /regex\.js/, '/^(\\w+)+is$/'],
]) {
  test(`a damaged ${file} gives a message and no hit, and trying again gives all`, async (t, page) => {
    host.alter = spoiling(pattern);
    await open(page, q, 'wf');
    await page.getByRole('alert').filter({ hasText: 'could not be loaded' }).first().waitFor();
    t.is(await page.locator('main mark').count(), 0);
    host.alter = undefined;
    await page.getByRole('button', { name: 'Try again' }).first().click();
    await counted(page, 40);
  });
}

test('a damaged script is not run, and the page offers to load again', async (t, page) => {
  host.alter = spoiling(/page\.js/);
  await open(page, 'Kreis');
  t.is(await page.locator('#q').count(), 0);
  host.alter = undefined;
  await page.getByRole('link', { name: 'Reload' }).click();
  await counted(page, 40);
});

test('the policy lets no text become code, and nothing be fetched from elsewhere', async (t, page) => {
  await open(page, 'Quadrat');
  await counted(page, 2);
  await t.throwsAsync(page.evaluate(`document.body.innerHTML = ${JSON.stringify(HOSTILE)}`), {
    message: /TrustedHTML/,
  });
  const other = await hostFolder(folder, { headers: { 'access-control-allow-origin': '*' } });
  t.teardown(() => other.stop());
  for (const scope of [page, ...page.workers()]) await t.throwsAsync(scope.evaluate((url) => fetch(url), other.url));
  t.is(page.workers().length, 1);
  t.deepEqual(other.requests, []);
  t.is(await page.evaluate('window.ran'), undefined);
});

test('the hits can be downloaded', async (t, page) => {
  await open(page, 'Kreis');
  await counted(page, 40);
  const [download] = await Promise.all([page.waitForEvent('download'), page.locator('a[href^="api/search"]').click()]);
  t.is(download.suggestedFilename(), 'search.csv');
  const text = readFileSync(await download.path(), 'utf8');
  t.true(text.startsWith('\ufeffsentence,'));
  t.is(text.trimEnd().split('\r\n').length, 41);
});

async function searchInBox(page, q) {
  await page.getByRole('searchbox').fill(q);
  await page.keyboard.press('Enter');
}

test("the box on another page leads to the edition's pages, or else to the search page", async (t, page) => {
  await page.goto(host.url);
  t.false(fetched(/\.bin/));
  await searchInBox(page, 'quadrat');
  await page.getByRole('status').filter({ hasText: '2 hits' }).waitFor();
  const links = page.getByRole('listitem').getByRole('link');
  t.deepEqual(await links.allTextContents(), [HOSTILE, HOSTILE]);
  const [own, other] = await links.evaluateAll((all) => all.map(({ href }) => href));
  t.true(other.startsWith(`${host.url}suche/?q=quadrat&syntax=plain&text=b.xml&sentence=2`));
  t.is(own, 'https://example.org/a.html#s1');
});

test('the box works from another origin that may read the site, and says so if it may not', async (t, page) => {
  const headers = {};
  const other = await hostFolder(join(folder, 'suche'), { headers });
  t.teardown(() => other.stop());
  host.alter = (_, content) => Buffer.from(String(content).replace('suche/', other.url));
  await page.goto(host.url);
  await searchInBox(page, 'Kreis');
  await page.getByRole('status').filter({ hasText: 'could not be loaded' }).waitFor();
  headers['access-control-allow-origin'] = '*';
  await page.getByRole('button', { name: 'Try again' }).click();
  await page.getByRole('status').filter({ hasText: '40 hits' }).waitFor();
  t.is(await page.getByRole('listitem').count(), 10);
});

test('a reader whose version is replaced gets the new one whole', async (t, page) => {
  await open(page, 'Quadrat');
  await counted(page, 2);
  publish(45);
  await page.fill('#q', 'Kreis');
  await page.press('#q', 'Enter');
  await counted(page, 45);
  t.is(host.requests.filter(({ path }) => path === 'suche/index.html').length, 2);
});

test('a deploy that breaks off work in the background is told, and leaves what is being typed', async (t, page) => {
  const [wanted, deployed] = [signal(), signal()];
  host.alter = async (path, content) => {
    if (!/\.bin$/.test(path) || (await page.locator('main mark').count()) === 0) return content;
    wanted.give();
    await deployed.given;
    return 404;
  };
  await open(page, 'Kreis');
  await wanted.given;
  await page.fill('#q', 'Nummer');
  publish(50);
  host.alter = undefined;
  deployed.give();
  await page.getByRole('alert').filter({ hasText: 'new version' }).first().waitFor();
  t.is(await page.inputValue('#q'), 'Nummer');
  await page.press('#q', 'Enter');
  await counted(page, 50);
});
