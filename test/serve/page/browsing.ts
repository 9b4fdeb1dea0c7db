/** Runs a test of the page twice: against a server, and against the static site of the same index. */
import ava from 'ava';
import { executablePath, launchChromium } from '../site/chromium.js';
import { hostSite } from '../site/hosted.js';
import { serverIn } from '../web/served.js';

const PATIENCE_MS = 90_000;

export const heading = (page, text) => page.locator('main:not([aria-busy]) h2', { hasText: text }).first().waitFor();
export const follow = (page, name) => page.getByRole('link', { name, exact: true }).click();
export const textsOf = (page, selector) => page.locator(selector).allTextContents();

export async function search(page, query) {
  await page.fill('#q', query);
  await page.press('#q', 'Enter');
}

/** Until the view, its facets and the reader have all been drawn. */
export const settled = (page) =>
  page.waitForFunction(() => {
    const isBusy = [...document.querySelectorAll('[aria-busy]')].some((part) => part.checkVisibility());
    return document.querySelector('main') && !isBusy;
  });

/** `prepare` gives the path of an index. */
export function browsing(prepare) {
  const [urls, stops] = [{}, []];
  let [browser] = [];
  if (executablePath) {
    ava.before(async () => {
      const index = await prepare();
      const [server, site] = [serverIn(index), await hostSite(index, { lexicon: [] })];
      stops.push(server.stopAll, site.stop);
      [browser, { url: urls.server }] = await Promise.all([launchChromium(), server.start()]);
      urls.site = site.url;
    });
    ava.after.always(() => Promise.all([browser?.close(), ...stops.map((stop) => stop())]));
  }

  /** No request leaves the machine: `foreign` lists those that were meant to, which get a blank image. */
  async function open(t, side, options) {
    const page = await browser.newPage({ locale: 'en', ...options });
    page.setDefaultTimeout(PATIENCE_MS);
    t.teardown(() => page.close());
    const [faults, foreign] = [[], []];
    page.on('pageerror', (error) => faults.push(error.message));
    await page.route(
      ({ href }) => !href.startsWith(urls[side]) && !href.startsWith('blob:'),
      (route) => {
        foreign.push(route.request().url());
        return route.fulfill({
          contentType: 'image/svg+xml',
          body: '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>',
        });
      },
    );
    return { page, url: urls[side], faults, foreign };
  }

  function run(title, sides, body, options) {
    if (!executablePath) return ava.skip(`${title} (needs chromium on PATH)`, body);
    ava.serial(title, async (t) => {
      const visits = await Promise.all(sides.map((side) => open(t, side, options)));
      await body(t, ...visits);
      t.deepEqual(
        visits.flatMap(({ faults, foreign }) => [...faults, ...foreign]),
        [],
      );
    });
  }

  return {
    /** Also fails on an error in the page's script, and on a request to elsewhere that the test has not taken from `foreign`. */
    test(title, address, body, options = {}) {
      for (const side of ['server', 'site']) {
        const visiting = async (t, visit) => {
          await visit.page.goto(visit.url + address);
          await body(t, visit.page, visit);
        };
        run(`${side}: ${title}`, [side], visiting, options);
      }
    },
    /** `body` gets a visit to each side. */
    testBoth: (title, body, options = {}) => run(title, ['server', 'site'], body, options),
  };
}
