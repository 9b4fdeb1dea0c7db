/** Links and fields that lead to another state. Their ids let the focus find them again when a view is drawn anew. */
import { type Attributes, type Child, element } from './dom.js';
import { numeral, say } from './language.js';
import { type Changes, go, type Key, State } from './state.js';

const ROWS = 50;

export const link = (state: State, attributes: Attributes, ...children: Child[]): HTMLAnchorElement =>
  element('a', { href: state.href, ...attributes }, children);

export const labelled = (label: string, control: Child): HTMLElement =>
  element('label', { class: 'field' }, element('span', {}, label), control);

export type Choices = readonly (readonly [value: string, label: string])[];

/** A value that is none of the choices, as from an address that was edited, becomes one. */
export function selectOf(id: string, choices: Choices, value: string): HTMLSelectElement {
  const all = choices.some(([known]) => known === value) ? choices : [...choices, [value, value]];
  return element(
    'select',
    { id },
    all.map(([own, label]) => element('option', { value: own, selected: own === value }, label)),
  );
}

const change = (changes: Changes): void => go(new State().with({ page: null, ...changes }));

/** The empty value is the default. `also` holds the parameters that a change makes void. */
export function chooser(state: State, key: Key, label: string, choices: Choices, also: Changes = {}): HTMLElement {
  const select = selectOf(key, choices, state.get(key));
  select.addEventListener('change', () => change({ ...also, [key]: select.value }));
  return labelled(label, select);
}

export function toggle(state: State, key: Key, label: string, also: Changes = { page: null }): HTMLElement {
  const box = element('input', { type: 'checkbox', id: key, checked: state.get(key) === '1' });
  box.addEventListener('change', () => go(new State().with({ ...also, [key]: box.checked ? 1 : null })));
  return element('label', { class: 'toggle' }, box, label);
}

const pageOf = (state: State): number => Math.max(1, Number.parseInt(state.get('page'), 10) || 1);

export const pagingOf = (state: State): { offset: number; limit: number } => ({
  offset: (pageOf(state) - 1) * ROWS,
  limit: ROWS,
});

export function pager(state: State, total: number): Child {
  const [page, last] = [pageOf(state), Math.max(1, Math.ceil(total / ROWS))];
  if (page === 1 && last === 1) return null;
  const to = (target: number, attributes: Attributes, text: string): HTMLElement =>
    link(state.with({ page: target > 1 ? target : null }), attributes, text);
  const shown = [...new Set([1, page - 2, page - 1, page, page + 1, page + 2, last])].filter(
    (n) => n >= 1 && n <= last,
  );
  return element(
    'nav',
    { class: 'pager', 'aria-label': say('Seiten', 'Pages') },
    page > 1 && to(Math.min(page - 1, last), { rel: 'prev' }, say('← Zurück', '← Previous')),
    shown.map((number, at) => [
      at > 0 && number > shown[at - 1] + 1 && element('span', {}, '…'),
      to(number, { 'aria-current': number === page && 'page' }, numeral(number)),
    ]),
    page < last && to(page + 1, { rel: 'next' }, say('Weiter →', 'Next →')),
  );
}

/** Says so if the file will not hold all rows. */
export function download(url: string, rows = 0, most = Infinity): HTMLElement {
  const cut = rows > most && say(` (die ersten ${numeral(most)})`, ` (the first ${numeral(most)})`);
  return element('a', { class: 'download', href: url, download: true }, say('CSV herunterladen', 'Download CSV'), cut);
}
