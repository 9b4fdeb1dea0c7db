/** The page's entry: it draws the state in the address, and turns clicks on its own links into changes of that. */
import type { OverviewAnswer } from '../web/answers.js';
import { Call } from './api.js';
import { element, fill } from './dom.js';
import { chooseLanguage, say } from './language.js';
import { Screen } from './screen.js';
import { go, State } from './state.js';
import { attempt } from './view.js';

/** A click anywhere in a hit or a line of a list follows its link, unless text is being selected. */
function linkOf(target: Element): HTMLAnchorElement | null | undefined {
  const row = getSelection()?.isCollapsed === false ? null : target.closest('main tr, .sentences li');
  return target.closest('a') ?? row?.querySelector<HTMLAnchorElement>('a.open');
}

function onClick(event: MouseEvent): void {
  const target = event.target as Element;
  const link = linkOf(target);
  if (!link?.getAttribute('href')?.startsWith('?') || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey)
    return;
  event.preventDefault();
  link.focus({ preventScroll: true });
  go(new State(new URLSearchParams(link.search)));
}

function start(corpus: OverviewAnswer): void {
  let screen: Screen | undefined;
  async function draw(): Promise<void> {
    const state = new State();
    const language = chooseLanguage(state);
    const focused = document.activeElement?.id;
    if (!screen || document.documentElement.lang !== language) screen = new Screen(corpus);
    document.documentElement.lang = language;
    await screen.show(state);
    const isLost = document.activeElement?.matches('body, main, dialog');
    if (focused && isLost) document.getElementById(focused)?.focus({ preventScroll: true });
  }
  addEventListener('popstate', draw);
  addEventListener('statechange', draw);
  addEventListener('click', onClick);
  draw();
  if (location.search === '') document.getElementById('q')?.focus();
}

chooseLanguage(new State());
fill(document.body, element('p', { class: 'note' }, say('Die Edition wird geladen …', 'Loading the edition …')));
attempt(document.body, new AbortController().signal, async () => start(await new Call('overview').answer()));
