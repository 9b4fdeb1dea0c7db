/** The whole page in one language, and how it follows the state. */
import type { CorpusAnswer } from '../web/answers.js';
import { Refusal } from './api.js';
import { type Child, element, fill } from './dom.js';
import { Filters } from './filters.js';
import { say } from './language.js';
import { masthead, titleOf } from './masthead.js';
import { troubleOf } from './messages.js';
import { PassageSheet } from './passage.js';
import { SearchBox } from './search-box.js';
import { PASSAGE, type State } from './state.js';
import { tabLinks, viewOf } from './tabs.js';

export class Screen {
  private readonly header = element('header', { class: 'masthead' });
  private readonly tabs = element('nav', { class: 'tabs', 'aria-label': say('Ansichten', 'Views') });
  private readonly results = element('main', { tabindex: -1 });
  private readonly status = element('p', { class: 'unseen', role: 'status' });
  private readonly sheet = new PassageSheet();
  private readonly box: SearchBox;
  private readonly filters: Filters;
  /** What lies under the passage. It is left alone while that opens and closes. */
  private shown: State | undefined;
  private viewing = new AbortController();
  private reading = new AbortController();

  constructor(private readonly corpus: CorpusAnswer) {
    this.box = new SearchBox(corpus);
    this.filters = new Filters(corpus);
    fill(
      document.body,
      this.header,
      this.box.form,
      this.filters.row,
      this.tabs,
      this.results,
      this.status,
      this.sheet.dialog,
    );
  }

  async show(state: State): Promise<void> {
    document.title = [state.get('q'), titleOf(this.corpus)].filter(Boolean).join(' – ');
    this.reading.abort();
    this.reading = new AbortController();
    const under = state.without(...PASSAGE);
    await Promise.all([
      under.href === this.shown?.href || this.showView(under),
      this.sheet.show(state, this.reading.signal),
    ]);
  }

  private async showView(state: State): Promise<void> {
    const { corpus, results } = this;
    this.viewing.abort();
    this.viewing = new AbortController();
    const { signal } = this.viewing;
    this.shown = state;
    fill(this.header, masthead(state, corpus));
    fill(this.tabs, tabLinks(state));
    this.box.show(state);
    this.filters.show(state);
    results.setAttribute('aria-busy', 'true');
    let content: Child;
    try {
      content = await viewOf(state)({ state, corpus, signal });
    } catch (error) {
      if (signal.aborted) return;
      // So that the same search can be tried again.
      this.shown = undefined;
      if (error instanceof Refusal && error.failure.code === 'query') this.box.showFault(state.get('q'), error.failure);
      else content = element('p', { class: 'warning', role: 'alert' }, troubleOf(error));
    }
    if (signal.aborted) return;
    const wasInside = results.contains(document.activeElement);
    fill(results, content);
    fill(this.status, results.querySelector('h2')?.textContent);
    results.removeAttribute('aria-busy');
    if (wasInside) results.focus({ preventScroll: true });
    if (this.tabs.getBoundingClientRect().top < 0) scrollTo(0, 0);
  }
}
