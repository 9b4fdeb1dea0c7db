/** The list under the search box, after the ARIA pattern for a combobox. */
import type { Completion, CorpusAnswer } from '../web/answers.js';
import { type Child, element, fill } from './dom.js';
import { numeral, say } from './language.js';
import { type Offer, offerFor, type Suggestion } from './suggestions.js';

const PAUSE_MS = 120;

export class Completer {
  readonly list = element('div', {
    id: 'suggestions',
    role: 'listbox',
    'aria-label': say('Vorschläge', 'Suggestions'),
    hidden: true,
  });
  private options: HTMLElement[] = [];
  private active = -1;
  private pending = new AbortController();

  constructor(
    private readonly input: HTMLInputElement,
    private readonly corpus: CorpusAnswer,
  ) {
    input.addEventListener('input', () => this.refresh());
    input.addEventListener('keydown', (event) => this.onKey(event));
    input.addEventListener('blur', () => this.close());
    // The box keeps the focus while an option is clicked.
    this.list.addEventListener('mousedown', (event) => event.preventDefault());
  }

  close(): void {
    this.pending.abort();
    this.show(undefined);
  }

  private async refresh(): Promise<void> {
    this.pending.abort();
    this.pending = new AbortController();
    this.activate(-1);
    const { signal } = this.pending;
    await new Promise((resume) => setTimeout(resume, PAUSE_MS));
    const { value, selectionStart } = this.input;
    // Searching works without suggestions, and will report a server that is gone.
    const offer = await offerFor(value, selectionStart ?? value.length, this.corpus, signal).catch(() => undefined);
    if (!signal.aborted) this.show(offer);
  }

  private show(offer: Offer | undefined): void {
    const { value } = this.input;
    this.options = [];
    const option = (kind: string, { text, query, count }: Completion, gloss?: string): HTMLElement => {
      const attributes = { role: 'option', id: `suggestion-${this.options.length}`, class: kind };
      const made = element(
        'div',
        attributes,
        text,
        gloss && element('i', {}, ` ${gloss}`),
        element('small', {}, ` ${numeral(count)}`),
      );
      made.addEventListener('click', () => this.accept(value.slice(0, offer?.from) + query, value.slice(offer?.to)));
      this.options.push(made);
      return made;
    };
    const group = (suggestion: Suggestion): Child => {
      const { text, gloss, forms = [] } = suggestion;
      const own = forms.some((form) => form.text !== text) ? forms : [];
      return element(
        'div',
        { role: 'group', 'aria-label': text },
        option('lemma', suggestion, gloss),
        own.map((form) => option('form', form)),
      );
    };
    fill(this.list, offer?.suggestions.map(group));
    this.list.hidden = this.options.length === 0;
    this.input.setAttribute('aria-expanded', String(!this.list.hidden));
    this.activate(-1);
  }

  /** A word that is the whole query is searched at once; otherwise the reader is still writing. */
  private accept(before: string, after: string): void {
    const { input } = this;
    input.value = before + after;
    input.setSelectionRange(before.length, before.length);
    this.close();
    if (!/[\s[]/.test(input.value)) input.form?.requestSubmit();
  }

  private activate(index: number): void {
    this.active = index;
    for (const [at, option] of this.options.entries()) option.setAttribute('aria-selected', String(at === index));
    if (index < 0) this.input.removeAttribute('aria-activedescendant');
    else this.input.setAttribute('aria-activedescendant', this.options[index].id);
    this.options[index]?.scrollIntoView({ block: 'nearest' });
  }

  private onKey(event: KeyboardEvent): void {
    const { length } = this.options;
    if (length === 0 || event.isComposing) return;
    if (event.key === 'ArrowDown') this.activate(this.active + 1 < length ? this.active + 1 : -1);
    else if (event.key === 'ArrowUp') this.activate(this.active < 0 ? length - 1 : this.active - 1);
    else if (event.key === 'Escape') this.close();
    else if (event.key === 'Enter' && this.active >= 0) this.options[this.active].click();
    else return;
    event.preventDefault();
  }
}
