/** What a reader of an edition does. */
import axe from 'axe-core';
import { builtEdition, SCANS } from '../web/edition.js';
import { browsing, follow, heading, search, settled, textsOf } from './browsing.js';

const { test, testBoth } = browsing(async () => (await builtEdition()).path('out/index'));

const facet = (page, field, name) =>
  page.locator(`[data-field=${field}] :not([aria-busy]) > ul label`, { hasText: name });
const flat = (texts) => texts.map((text) => text.replace(/\s+/g, ' ').trim());
const flatTexts = async (page, selector) => flat(await textsOf(page, selector));

test(
  'a plain search is in the text, and says who, when, which forms and how many in the commentary',
  '',
  async (t, page) => {
    await search(page, 'ziegen');
    await heading(page, /^4 hits/);
    t.deepEqual(await textsOf(page, '.searched'), ['Forms searched: Ziege, Ziegen']);
    t.deepEqual((await flatTexts(page, '.byline')).slice(1, 3), [
      'Alma Birk → Otto Tann · 2 Mar 1811',
      'Otto Tann → Alma Birk · [9 Apr 1811?] (uncertain date)',
    ]);
    await follow(page, 'and 1 in the commentary');
    await heading(page, /^1 hit$/);
    t.deepEqual(await flatTexts(page, '.byline'), ['Commentary on Erster Brief']);
    await search(page, 'Müller trägt am Abend das Korn');
    await page.locator('.near').waitFor();
    await heading(page, /^1 hit$/);
    t.deepEqual(
      [await textsOf(page, 'main > .sentences cite'), await textsOf(page, '.near cite')],
      [['Reinschrift'], ['Entwurf']],
    );
  },
);

test('a released address is wf in all layers, and another syntax is offered', '?q=Ziege', async (t, page) => {
  await heading(page, /^5 hits/);
  t.true(await page.isChecked('#syntax-wf'));
  await search(page, '[lemma="Geld"]');
  await page.getByRole('button', { name: 'This looks like CQL' }).click();
  await heading(page, /^4 hits/);
  await page.getByLabel('Plain search').check();
  await page.fill('#q', '[ADJA] Geld');
  await page.getByRole('button', { name: 'This looks like wf' }).click();
  await heading(page, /^1 hit$/);
  t.deepEqual(await textsOf(page, 'main mark'), ['rote', 'Geld']);
});

test('a filter on one of two namesakes is shown by name', '?where=mentions=wirt2', async (t, page) => {
  await heading(page, '1 document');
  await facet(page, 'mentions', 'wirt2').waitFor();
  t.deepEqual(await textsOf(page, '[data-chosen]'), ['Document mentions: Franz (wirt2)']);
});

test('facets narrow each other, down to letters that mention someone', '', async (t, page) => {
  await facet(page, 'sender', 'Alma Birk').click();
  await heading(page, '2 documents');
  await settled(page);
  t.deepEqual(await flatTexts(page, '[data-field=recipient] label'), ['Ida Roth 1 document', 'Otto Tann 1 document']);
  await facet(page, 'recipient', 'Otto Tann').getByRole('checkbox').press('Space');
  await heading(page, '1 document');
  await settled(page);
  t.is(await page.evaluate(() => document.activeElement.labels[0].textContent), 'Otto Tann 1 document');
  await page.fill('#q', 'friedr');
  await page.getByRole('option', { name: 'Tann, Friedrich' }).click();
  await heading(page, /^1 hit$/);
  t.deepEqual(
    [await textsOf(page, 'main mark'), await textsOf(page, '.searched')],
    [['Onkel', 'Fritz'], ['Mentions of: Tann, Friedrich']],
  );
  await page.getByRole('link', { name: 'Recipient: Otto Tann' }).click();
  await heading(page, /^2 hits/);
});

test(
  'the reader sets notes, speakers and verses apart, and goes from hit to hit',
  '?q=Geld&syntax=plain',
  async (t, page) => {
    await page.locator('a.open').first().click();
    await page.getByText('Hit 1 of 4').waitFor();
    t.deepEqual(await flatTexts(page, '.aside.commentary'), ['a Editors’ commentary Die Ziege wurde 1812 verkauft.']);
    t.is(
      (await flatTexts(page, '.stretch > .block'))[0],
      'Die Ziege ist gesund, sagt Onkel Fritz.a Sie frisst wieder.',
    );
    for (const number of [2, 3, 4]) {
      await (number === 2 ? page.locator('#next-hit').press('Enter') : page.keyboard.press('Enter'));
      await page.getByText(`Hit ${number} of 4`).waitFor();
    }
    t.regex(await page.textContent('.source'), /^Bert, in Karl Fink · 1815/);
    t.deepEqual(await flatTexts(page, '.tei-speaker, .tei-stage, .tei-l'), [
      'Anna',
      'Sie sucht das Geld.',
      'Bert',
      'Das Geld ist fort,',
      'und ich bin hier.',
    ]);
    t.deepEqual(
      [await textsOf(page, '.text mark'), await textsOf(page, '.tei-l .current')],
      [['Geld', 'Geld', 'Geld'], ['Geld']],
    );
  },
);

test('a pasted quotation leads to its place, from which the whole document can be read', '', async (t, page) => {
  await search(page, '„Am Tag 201 schien die Laterne über dem Dorf. Am Tag 202“');
  await heading(page, /^1 hit$/);
  await page.locator('a.open').first().click();
  await page.getByText('Hit 1 of 1').waitFor();
  t.is((await textsOf(page, '.current')).join(' '), 'Am Tag 201 schien die Laterne über dem Dorf Am Tag 202');
  t.true(
    await page
      .locator('.current')
      .first()
      .evaluate((word) => Math.abs(word.getBoundingClientRect().top / innerHeight - 0.5) < 0.2),
  );
  await page.getByRole('button', { name: 'Show earlier text' }).click();
  await page.locator('[data-sentence="1"]').waitFor();
  await page.locator('.scroller').evaluate((scroller) => scroller.scrollTo(0, scroller.scrollHeight));
  await page.getByText('End of the document').waitFor();
  t.is(await page.locator('.text .block').count(), 500);
});

test(
  'a witness is chosen, and its facsimile is loaded only on request',
  '?q=Haus&text=druck.xml&sentence=1&mark=5',
  async (t, page, { url, foreign }) => {
    await page.locator('ins[data-witnesses=B]').first().waitFor();
    await page.selectOption('#witness', 'B');
    await page.getByText('Facsimile 76').waitFor();
    t.deepEqual([await flatTexts(page, '[data-sentence="1"]'), foreign], [['Dort steht ein neues Haus am Bach.'], []]);
    await page.getByRole('button', { name: 'Show the image' }).click();
    await page.waitForFunction(() => document.querySelector('.scan img')?.naturalWidth === 9);
    t.deepEqual(foreign.splice(0), [`${SCANS}/b76.png`]);
    const violation = page.evaluate(
      () =>
        new Promise((resolve) => {
          addEventListener('securitypolicyviolation', ({ effectiveDirective }) => resolve(effectiveDirective));
          document.querySelector('.scan img').src = 'https://other.example.org/1.png';
        }),
    );
    t.is(await violation, 'img-src');
    await page.goto(`${url}?q=Haus&where=witness=Zweitdruck`);
    await page.locator('a.open').click();
    t.is(await page.inputValue('#witness'), 'B');
  },
);

test('versions come in order of date, with the changes marked', '?text=heft-a.xml&sentence=1', async (t, page) => {
  await follow(page, 'Versions');
  await page.getByText('2 versions').waitFor();
  t.deepEqual(await textsOf(page, '.versions ol .when'), ['1818', '1820']);
  const marked = await Promise.all(['.new', '.dropped', 'del'].map((kind) => textsOf(page, `.versions ol ${kind}`)));
  t.deepEqual(marked, [['Abend', 'schwere'], ['Morgen'], ['bringt']]);
  await page.locator('.versions ol a').first().click();
  await page.locator('#citation', { hasText: 'Entwurf' }).waitFor();
});

test(
  'an address holds the anchor, finds a moved sentence, and says if the text has changed',
  '?q=Winter',
  async (t, page) => {
    await page.locator('a.open').click();
    await page.getByText('Hit 1 of 1').waitFor();
    const address = new URL(page.url());
    t.is(address.searchParams.get('at'), 'b2');
    address.searchParams.set('sentence', '2');
    await page.goto(address.href);
    t.is(await page.textContent('.current'), 'Winter');
    t.is(await page.locator('dialog .warning').count(), 0);
    address.searchParams.set('check', '000000');
    await page.goto(address.href);
    await page.getByRole('alert').getByText('The text at this place has changed').waitFor();
    t.deepEqual([await textsOf(page, '.current'), page.url()], [[], address.href]);
  },
);

test(
  'searches are compared over time, and collocates chosen by word class',
  '?q=Ziege&tab=charts&where=layer!=commentary',
  async (t, page) => {
    await page.getByLabel('Compare with').fill('Geld');
    await page.keyboard.press('Enter');
    await page.getByText('with the hits in brackets').click();
    t.deepEqual(await flatTexts(page, '.figures tbody tr:nth-child(2) td'), ['1813', '10', '100,000.0 (1)', '0.0']);
    t.is(await page.locator('.curves .series').count(), 2);
    await page.locator('.keys').getByRole('link', { name: 'Geld', exact: true }).click();
    await follow(page, 'Collocations');
    await page.selectOption('#min', '1');
    await page.selectOption('#class', 'VERB');
    await heading(page, /^1 entry/);
    t.deepEqual(await textsOf(page, 'td.item'), ['suchen']);
  },
);

const ADDRESSES = [
  '',
  '?tab=documents&lang=de',
  '?q=ziege&syntax=plain&where=layer!=commentary&where=sender=Alma+Birk',
  '?q=Müller+trägt+am+Abend+das+Korn&syntax=plain',
  '?q=[pos="ADJA"]+[]&syntax=cql&sort=date',
  '?q=Sonne&page=2&lang=de',
  '?q=(Ziege',
  '?q=Ziege&tab=charts',
  '?q=Ziege&tab=charts&compare=Geld',
  '?q=Geld&tab=collocations&min=1',
  '?tab=keywords&where=speaker=Anna',
  '?q=Ziege&text=brief1.xml&sentence=1&mark=1',
  '?q=Geld&text=spiel.xml&gloss=1',
  '?text=druck.xml&at=gone',
  '?text=heft-b.xml&sentence=1&show=versions',
];

/** The page's text, and with `isJudged` what axe-core has against it. */
async function visited({ page, url }, address, isJudged) {
  await page.goto(url + address);
  await settled(page);
  const text = await page.locator('body').innerText();
  if (!isJudged) return { text };
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ['violations'] }));
  const isWide = await page.evaluate(() => document.documentElement.scrollWidth > innerWidth);
  return {
    text,
    faults: [
      ...violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`),
      ...(isWide ? ['too wide'] : []),
    ],
  };
}

testBoth('server and site show the same, and axe-core finds nothing', async (t, server, site) => {
  for (const address of ADDRESSES) {
    const [served, published] = await Promise.all([visited(server, address, true), visited(site, address, false)]);
    t.is(published.text, served.text, address);
    t.deepEqual(served.faults, [], address);
  }
});

testBoth(
  'nor does it on a phone in the dark',
  async (t, _, site) => {
    for (const at of [2, 5, 8, 11, 14])
      t.deepEqual((await visited(site, ADDRESSES[at], true)).faults, [], ADDRESSES[at]);
  },
  { viewport: { width: 360, height: 740 }, colorScheme: 'dark' },
);
