/** The whole page in one language, and how it follows the state. */
import type { OverviewAnswer } from '../web/answers.js';
import { Refusal, Replaced } from './api.js';
import { chipsOf } from './chips.js';
import { type Child, element, fill } from './dom.js';
import { Filters } from './filters.js';
import { say } from './language.js';
import { masthead, titleOf } from './masthead.js';
import { Reader } from './reader/reader.js';
import { refinementOf } from './refinement.js';
import { SearchBox } from './search-box.js';
import { go, PASSAGE, State } from './state.js';
import { tabLinks, viewOf } from './tabs.js';
import { attempt, type Scene, troubleNote } from './view.js';

export class Screen {
  private readonly header = element('header', { class: 'masthead' });
  private readonly tabs = element('nav', { class: 'tabs', 'aria-label': say('Ansichten', 'Views') });
  private readonly chips = element('nav', { class: 'chips', 'aria-label': say('Gewählte Filter', 'Filters in force') });
  private readonly results = element('main', { tabindex: -1 });
  private readonly status = element('p', { class: 'unseen', role: 'status' });
  private readonly reader: Reader;
  private readonly box: SearchBox;
  private readonly filters: Filters;
  /** What lies under the reader. It is left alone while that opens and closes. */
  private shown: State | undefined;
  private hasStarted = false;
  private viewing = new AbortController();
  private reading = new AbortController();

  constructor(private readonly corpus: OverviewAnswer) {
    this.box = new SearchBox(corpus);
    this.reader = new Reader(corpus);
    this.filters = new Filters(corpus, (change) => {
      const state = this.box.typed(new State());
      go(change(state.with({ page: null, ...(state.get('tab') === 'guide' && { tab: null }) })));
    });
    const skip = element(
      'button',
      { type: 'button', class: 'skip plain' },
      say('Zu den Ergebnissen', 'Skip to the results'),
    );
    skip.addEventListener('click', () => this.results.focus());
    this.box.form.append(skip);
    const views = element('div', { class: 'views' }, this.tabs, this.chips, this.results);
    const desk = element('div', { class: 'desk' }, this.filters.column, views);
    fill(document.body, this.header, this.box.form, desk, this.status, this.reader.dialog);
  }

  /** Done when the view has been drawn, though it may still be completed. */
  async show(state: State): Promise<void> {
    document.title = [state.get('q'), titleOf(this.corpus)].filter(Boolean).join(' – ');
    this.reading.abort();
    this.reading = new AbortController();
    const under = state.without(...PASSAGE);
    await Promise.all([
      under.href === this.shown?.href || this.showView(under),
      this.reader.show(state, this.reading.signal),
    ]);
  }

  private async showView(state: State): Promise<void> {
    const { corpus, results } = this;
    this.viewing.abort();
    this.viewing = new AbortController();
    const { signal } = this.viewing;
    const isStep = this.hasStarted;
    this.hasStarted = true;
    this.shown = state;
    fill(this.header, masthead(state, corpus));
    fill(this.tabs, tabLinks(state));
    if (this.chips.contains(document.activeElement)) results.focus({ preventScroll: true });
    fill(this.chips, chipsOf(state));
    this.box.show(state);
    this.filters.show(state);
    results.setAttribute('aria-busy', 'true');
    const waiting: (() => Promise<void>)[] = [];
    const goOn = async (): Promise<void> => waiting.shift()?.();
    const scene: Scene = {
      state,
      corpus,
      signal,
      afterwards(work, place) {
        place.setAttribute('aria-busy', 'true');
        waiting.push(() =>
          attempt(place, signal, () => work().then(goOn)).finally(() => place.removeAttribute('aria-busy')),
        );
      },
      report: (outcome, isEmpty) => {
        fill(this.status, outcome);
        this.box.offerSyntax(isEmpty);
      },
    };
    let content: Child;
    try {
      content = await viewOf(state)(scene);
    } catch (error) {
      if (signal.aborted) return;
      // Only a reader's own step loads the page again. Else it could lose what she types, or go on loading for ever.
      if (error instanceof Replaced && isStep) location.reload();
      // So that the same search can be tried again.
      this.shown = undefined;
      if (error instanceof Refusal && error.failure.code === 'query') this.box.showFault(state.get('q'), error.failure);
      else content = [troubleNote(error, () => go(new State())), refinementOf(state)];
    }
    if (signal.aborted) return;
    const wasInside = results.contains(document.activeElement);
    fill(results, content);
    fill(this.status, waiting.length === 0 && results.querySelector('h2')?.textContent);
    results.removeAttribute('aria-busy');
    if (wasInside) results.focus({ preventScroll: true });
    if (this.tabs.getBoundingClientRect().top < 0 && !this.filters.column.contains(document.activeElement))
      scrollTo(0, 0);
    goOn().then(async () => signal.aborted || this.filters.facets.show(this.shown, signal));
  }
}
