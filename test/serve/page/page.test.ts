import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ava from 'ava';
import { TAGS } from '../../../src/language/tag/builtin/stts.js';
import { tagName } from '../../../src/serve/page/tags.js';
import { IMAGE, SCRIPT, servedCorpus } from '../web/served.js';
import { browsing, follow, heading, search, textsOf } from './browsing.js';

ava('every tag of the built-in tagger has a plain name', (t) =>
  t.deepEqual(
    TAGS.filter((tag) => !tagName(tag)),
    [],
  ),
);

const { test } = browsing(() => join(servedCorpus().folder, 'index'));

test('a search is paged and sorted, and Back and reloading keep it', '?syntax=wf', async (t, page) => {
  await search(page, 'Kreis');
  await heading(page, '73 hits 1–50');
  await follow(page, 'Next →');
  await heading(page, '51–73');
  t.is(await page.locator('.lines tbody tr').count(), 23);
  await page.goBack();
  await heading(page, '1–50');
  await search(page, '[ADJA] Kreis');
  await heading(page, /^3 hits/);
  await page.selectOption('#sort', 'match');
  await page.selectOption('#view', 'sentences');
  await page.reload();
  await heading(page, /^3 hits/);
  t.deepEqual(await textsOf(page, '.sentence'), ['Große Kreise stören.', 'Der rote Kreis liegt.', 'Ein roter Kreis.']);
  t.is(await page.inputValue('#q'), '[ADJA] Kreis');
});

test('only the deleted words of a hit are struck through', '?q=Kreis+ruhen', async (t, page) => {
  await heading(page, /^1 hit$/);
  t.deepEqual([await textsOf(page, 'mark.deleted'), await textsOf(page, '.badge')], [['ruht'], ['deleted']]);
});

test('words and tags are completed by keyboard', '?syntax=wf', async (t, page) => {
  await page.fill('#q', 'kre');
  await page.getByRole('option', { name: 'Kreise' }).waitFor();
  t.deepEqual(await textsOf(page, '[role=option]'), ['Kreis 73', 'Kreis 72', 'Kreise 1']);
  for (const key of ['ArrowUp', 'Enter']) await page.keyboard.press(key);
  await heading(page, /^1 hit$/);
  t.is(await page.inputValue('#q'), '"Kreise"');
  await page.fill('#q', 'Der [adjec');
  await page.getByRole('option', { name: 'adjective before a noun' }).click();
  t.is(await page.inputValue('#q'), 'Der [ADJA]');
});

test('the guide has examples and tags to click, in German too', '?lang=de', async (t, page) => {
  await page.getByRole('button', { name: 'Adjektiv vor einem Substantiv' }).click();
  t.is(await page.inputValue('#q'), '[ADJA] ');
  await page.getByRole('link', { name: 'ein Adjektiv, dann' }).click();
  await heading(page, '3 Treffer');
  await follow(page, 'English');
  await heading(page, '3 hits');
  t.is(await page.getAttribute('html', 'lang'), 'en');
});

test('a fault is marked in its place', '?lang=de&syntax=wf', async (t, page) => {
  await search(page, 'der (rote');
  await page.getByText('Die Klammer ( wird nicht geschlossen.').waitFor();
  t.deepEqual(await textsOf(page, '#fault mark'), ['(']);
  t.deepEqual(await page.$eval('#q', (box) => [box.selectionStart, box.selectionEnd]), [4, 5]);
  await search(page, '[ADJX]');
  await page.getByText('Meinten Sie [ADJA]?').waitFor();
  t.is(await page.textContent('#fault'), '');
});

test('hits are filtered by document and year, and downloaded', '?q=Kreis', async (t, page) => {
  await page.getByLabel('Erstes Heft').check();
  await heading(page, /^3 hits/);
  await page.selectOption('#to', '1930');
  await heading(page, /^2 hits/);
  const [download] = await Promise.all([page.waitForEvent('download'), follow(page, 'Download CSV')]);
  const rows = readFileSync(await download.path(), 'utf8').split('\r\n');
  t.is(rows.length, 4);
  t.regex(rows[0], /^\ufeffsentence,/);
  t.regex(rows[2], /^"H,1_2",Große,Kreise,stören/);
  await follow(page, 'Clear filters');
  await heading(page, '73 hits');
});

test('a hit opens in its remark, by keyboard alone', '?q=rollen', async (t, page, { url }) => {
  await page.getByRole('link', { name: 'H,1_1' }).press('Enter');
  await page.getByText('Hit 1 of 1').waitFor();
  t.is(await page.textContent('.text .block'), 'Der rote Kreis ruht rollt liegt. Große Kreise stören.');
  t.deepEqual([await textsOf(page, '.text ins mark'), await textsOf(page, '.text del')], [['rollt'], ['ruht']]);
  t.is(await page.getAttribute('.facsimile', 'href'), 'https://example.org/1r.jpg');
  await page.locator('.word[tabindex="0"]').press('ArrowRight');
  t.is(await page.textContent('.gloss'), 'liegt · lemma liegen · verb, inflected [VVFIN]');
  await page.getByLabel('Show lemmas and tags').press('Space');
  await page.locator('.glossed').waitFor();
  t.deepEqual((await textsOf(page, '.word small')).slice(0, 4), ['der', 'ART', 'rot', 'ADJA']);
  await page.keyboard.press('Escape');
  await page.waitForURL(`${url}?q=rollen`);
  t.is(await page.evaluate(() => document.activeElement.textContent), 'H,1_1');
  await page.goBack();
  await page.locator('dialog[open] .glossed').waitFor();
});

test('charts and lists lead to their hits', '?q=Kreis&tab=charts', async (t, page, { url }) => {
  await page.getByRole('link', { name: /^1930: 2 hits/ }).click();
  await heading(page, /^2 hits/);
  await follow(page, 'Frequencies');
  await follow(page, 'Kreise');
  await heading(page, /^1 hit$/);
  await follow(page, 'Keywords');
  await follow(page, 'stören');
  await heading(page, /^1 hit$/);
  await page.goto(`${url}?q=Kreis&tab=collocations`);
  await follow(page, 'rot');
  await heading(page, /^2 hits/);
  t.deepEqual(await textsOf(page, '.lines b'), ['rote', 'roter']);
});

/** Without the content security policy, so that only the page's own care is tested. */
const UNGUARDED = { bypassCSP: true };

test(
  'markup in the corpus or the address stays text',
  '',
  async (t, page, { url }) => {
    const addresses = [
      ['?q=Gift', SCRIPT],
      ['?q=Gift&view=sentences', SCRIPT],
      ['?q=Gift&tab=charts', SCRIPT],
      ['?q=Gift&tab=collocations&min=1', IMAGE],
      ['?q=Gift+*&tab=frequencies', SCRIPT],
      ['?tab=guide', SCRIPT],
      [`?${new URLSearchParams({ q: 'Gift', near: IMAGE, within: SCRIPT })}`, IMAGE],
      ['?tab=documents', SCRIPT],
      [`?${new URLSearchParams({ q: 'Gift', syntax: 'plain', where: `${IMAGE}=${SCRIPT}` })}`, SCRIPT],
      [`?${new URLSearchParams({ q: 'Kreis', tab: 'charts', compare: IMAGE })}`, IMAGE],
      [`?${new URLSearchParams({ text: `${IMAGE}.xml`, show: 'versions' })}`, SCRIPT],
      [`?${new URLSearchParams({ q: `(${IMAGE}` })}`, IMAGE],
      [`?${new URLSearchParams({ text: `${IMAGE}.xml`, sentence: 1, gloss: 1 })}`, `Page ${IMAGE}`],
    ];
    for (const [address, text] of addresses) {
      await page.goto(url + address);
      await page.locator('main, .chips, dialog, #fault').getByText(text).first().waitFor();
      t.is(await page.locator('body script, img, a[href^=javascript], .facsimile').count(), 0, address);
      t.is(await page.evaluate(() => window.ran), undefined);
    }
  },
  UNGUARDED,
);

test(
  'nothing is wider than a phone',
  '?q=Kreis',
  async (t, page) => {
    for (const name of ['Hits', 'Distribution', 'Frequencies', 'Collocations', 'Guide']) {
      await follow(page, name);
      await heading(page, /./);
      t.true(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), name);
    }
    await page.getByRole('button', { name: 'More filters' }).click();
    t.true(await page.isVisible('#from'));
  },
  { viewport: { width: 360, height: 740 } },
);
