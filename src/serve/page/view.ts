/** What the views under the tabs share. */
import type { OverviewAnswer, Warned } from '../web/answers.js';
import { Refusal, Replaced } from './api.js';
import { type Child, element, fill } from './dom.js';
import { say } from './language.js';
import { troubleOf, worded } from './messages.js';
import type { State } from './state.js';

export interface Scene {
  readonly state: State;
  readonly corpus: OverviewAnswer;
  /** Aborts when the reader has moved on. */
  readonly signal: AbortSignal;
  /** Leaves work until the view has been drawn. If it fails, `place` says so. */
  afterwards(work: () => Promise<void>, place: HTMLElement): void;
  /** Tells screen readers the outcome, and the box whether another syntax is worth a try. */
  report(outcome: string, isEmpty: boolean): void;
}

export type View = (scene: Scene) => Promise<Child> | Child;

export const note = (...children: Child[]): HTMLElement => element('p', { class: 'note' }, children);

export function troubleNote(error: unknown, again: () => void): HTMLElement {
  const [label, remedy] =
    error instanceof Replaced
      ? [say('Neu laden', 'Reload'), () => location.reload()]
      : [say('Noch einmal versuchen', 'Try again'), again];
  const button = element('button', { type: 'button', class: 'plain' }, label);
  button.addEventListener('click', remedy, { once: true });
  const isLasting = error instanceof Refusal && ['query', 'request'].includes(error.failure.code);
  return element('p', { class: 'warning', role: 'alert' }, troubleOf(error), !isLasting && [' ', button]);
}

/** If the work fails, `place` says why and offers to do it again. */
export async function attempt(place: HTMLElement, signal: AbortSignal, work: () => Promise<void>): Promise<void> {
  try {
    await work();
  } catch (error) {
    if (!signal.aborted)
      fill(
        place,
        troubleNote(error, () => attempt(place, signal, work)),
      );
  }
}

export const warningsOf = ({ warnings }: Warned): Child =>
  warnings.map((warning) => element('p', { class: 'warning' }, worded(warning)));

export const toolbar = (heading: Child, ...controls: Child[]): HTMLElement =>
  element('div', { class: 'toolbar' }, element('h2', {}, heading), element('div', { class: 'controls' }, controls));

export interface Column<Row> {
  readonly heading: Child;
  readonly class?: string;
  readonly cell: (row: Row, at: number) => Child;
}

export function table<Row>(
  name: string,
  columns: readonly (Column<Row> | false)[],
  rows: readonly Row[],
): HTMLElement | null {
  if (rows.length === 0) return null;
  const shown = columns.filter((column) => column !== false);
  const headings = shown.map((column) => element('th', { class: column.class, scope: 'col' }, column.heading));
  const lines = rows.map((row, at) =>
    element(
      'tr',
      {},
      shown.map((column) => element('td', { class: column.class }, column.cell(row, at))),
    ),
  );
  return element(
    'table',
    { class: name },
    element('thead', {}, element('tr', {}, headings)),
    element('tbody', {}, lines),
  );
}

export function bar(value: number, largest: number): HTMLElement {
  const made = element('span', { class: 'bar' });
  made.style.setProperty('--share', String(largest > 0 ? Math.max(0, value) / largest : 0));
  return made;
}

/** A source's name as readers know it. */
export const shortName = (name: string): string => name.replace(/(-tagged)?\.(xml|txt)$/i, '');
