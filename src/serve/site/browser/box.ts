/** `box.js`: a search box for a page of another site. It stands where its script tag does, and fetches nothing until used. */
import { type Child, element, fill, joined } from '../../page/dom.js';
import type { SearchAnswer, WebHit } from '../../web/answers.js';
import { currentVersion, SiteClient } from './client.js';

const script = document.currentScript as HTMLScriptElement;
const base = new URL('.', script.src).href;
const language = (script.lang || script.closest('[lang]')?.getAttribute('lang') || navigator.language).slice(0, 2);
const say = (german: string, english: string): string => (language === 'de' ? german : english);

const [SHOWN, CONTEXT] = [10, 80];
/** Fonts and colours are the page's own. It can reach the rest as `.wf-corpus-box::part(…)`. */
const STYLE = `:host { display: block }
form { display: flex; gap: .5em }
input, button { font: inherit; padding: .3em .6em }
input { flex: 1; min-width: 0 }
ol { list-style: none; margin: 0; padding: 0 }
li { margin: .8em 0; overflow-wrap: anywhere }
li p { margin: .1em 0 }`;

const input = element('input', { type: 'search', part: 'input', 'aria-label': say('Suchbegriff', 'Words to find') });
const form = element('form', { role: 'search' }, input, element('button', { part: 'button' }, say('Suchen', 'Search')));
const status = element('p', { role: 'status', part: 'status' });
const list = element('ol', { part: 'hits' });
let client: Promise<SiteClient> | undefined;
let searching = new AbortController();

const pageAt = (parameters: Record<string, string>): string => `${base}?${new URLSearchParams(parameters)}`;

/** The edition's own page for a hit, or else its place on the search page. */
function addressOf({ link, place }: WebHit, q: string): string {
  if (link) return link;
  const { document: text, sentence, mark, anchor, check } = place as NonNullable<typeof place>;
  const where = { text, sentence: String(sentence), mark: mark.join('.'), ...(anchor && { at: anchor }), check };
  return pageAt({ q, syntax: 'plain', ...where });
}

function itemOf(hit: WebHit, q: string): Child {
  const { left, right, tokens, fields } = hit;
  const who = (fields.speaker ?? fields.author ?? []).join(', ');
  const remarks = [
    hit.reading === 'deleted' && say('gestrichen', 'deleted'),
    hit.reading === 'variant' && say('Variante', 'variant'),
    hit.fit === 'near' && say('nur ähnlich', 'only similar'),
  ];
  const date = hit.date && (hit.period?.certain === false ? `${hit.date}?` : hit.date);
  const title = element('a', { href: addressOf(hit, q) }, fields.title?.[0] ?? hit.title ?? hit.sentence);
  const text = [
    left.length > CONTEXT ? `… ${left.slice(-CONTEXT).replace(/^\S*\s/, '')}` : left,
    tokens.map(({ form, highlight, spaceBefore }, at) => [
      at > 0 && spaceBefore && ' ',
      highlight ? element('mark', { part: 'match' }, form) : form,
    ]),
    right.length > CONTEXT ? `${right.slice(0, CONTEXT).replace(/\s\S*$/, '')} …` : right,
  ];
  return element(
    'li',
    { part: 'hit' },
    element('p', {}, joined([title, who, date, ...remarks])),
    element('p', {}, text),
  );
}

/** The editors' commentary is left out, as on the search page. */
async function ask(q: string, more: Record<string, string>, signal: AbortSignal): Promise<SearchAnswer> {
  client ??= currentVersion(base).then((version) => new SiteClient(base, version));
  const parameters = new URLSearchParams({ q, syntax: 'plain', where: 'layer!=commentary', ...more });
  const outcome = await (await client).ask('search', `?${parameters}`, signal);
  if ('json' in outcome) return JSON.parse(outcome.json);
  throw new Error('there is no answer', { cause: outcome });
}

async function search(q: string, signal: AbortSignal): Promise<void> {
  const onPage = element('a', { href: pageAt({ q, syntax: 'plain' }) }, say('Zur Suchseite', 'Open the search page'));
  fill(list);
  fill(status, q && say('Suche läuft …', 'Searching …'));
  if (q === '') return;
  try {
    const { hits } = await ask(q, { limit: String(SHOWN), total: '0' }, signal);
    fill(
      list,
      hits.map((hit) => itemOf(hit, q)),
    );
    const { total } = await ask(q, { limit: '1' }, signal);
    const count = total?.toLocaleString(say('de', 'en'));
    fill(status, joined([`${count} ${say('Treffer', total === 1 ? 'hit' : 'hits')}`, onPage]));
  } catch {
    if (signal.aborted) return;
    // The next search asks again which version is online.
    client?.then((failed) => failed.close()).catch(() => undefined);
    client = undefined;
    const trouble = say('Die Suche ließ sich nicht laden.', 'The search could not be loaded.');
    const again = element('button', { part: 'button' }, say('Noch einmal', 'Try again'));
    again.addEventListener('click', () => form.requestSubmit());
    fill(list);
    fill(status, joined([trouble, again, onPage], ' '));
  }
}

form.addEventListener('submit', (event) => {
  event.preventDefault();
  searching.abort();
  searching = new AbortController();
  search(input.value.trim(), searching.signal);
});

const box = element('div', { class: 'wf-corpus-box' });
const root = box.attachShadow({ mode: 'open' });
const sheet = new CSSStyleSheet();
sheet.replaceSync(STYLE);
root.adoptedStyleSheets = [sheet];
root.append(form, status, list);
if (script.closest('body')) script.after(box);
else if (document.body) document.body.prepend(box);
else addEventListener('DOMContentLoaded', () => document.body.prepend(box));
