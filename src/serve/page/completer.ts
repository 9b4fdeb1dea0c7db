/** The list under the search box, after the ARIA pattern for a combobox. */
import type { Syntax } from '../../engine/search/types.js';
import type { Completion, NameCompletion, OverviewAnswer } from '../web/answers.js';
import { fieldName } from './conditions.js';
import { type Child, element, fill } from './dom.js';
import { numeral, say } from './language.js';
import { type Offer, offerFor, type Suggestion } from './suggestions.js';

const PAUSE_MS = 120;
const WORDS_BESIDE_NAMES = 4;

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
    private readonly corpus: OverviewAnswer,
    private readonly syntax: () => Syntax,
    private readonly chooseName: (name: NameCompletion) => void,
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
    const offer = await offerFor(value, selectionStart ?? value.length, this.syntax(), this.corpus, signal).catch(
      () => undefined,
    );
    if (!signal.aborted) this.show(offer);
  }

  private show(offer: Offer | undefined): void {
    const { value } = this.input;
    this.options = [];
    const option = (kind: string, choose: () => void, ...content: Child[]): HTMLElement => {
      const made = element('div', { role: 'option', id: `suggestion-${this.options.length}`, class: kind }, content);
      made.addEventListener('click', choose);
      this.options.push(made);
      return made;
    };
    // Plain search also finds other spellings, so a word's own count would not be that of its hits.
    const word = (kind: string, { text, query, count }: Completion, gloss?: string): HTMLElement =>
      option(
        kind,
        () => this.accept(value.slice(0, offer?.from) + query, value.slice(offer?.to)),
        text,
        gloss && element('i', {}, ` ${gloss}`),
        this.syntax() !== 'plain' && element('small', {}, ` ${numeral(count)}`),
      );
    const group = (suggestion: Suggestion): Child => {
      const { text, gloss, forms = [] } = suggestion;
      const own = forms.some((form) => form.text !== text) ? forms : [];
      return element(
        'div',
        { role: 'group', 'aria-label': text },
        word('lemma', suggestion, gloss),
        own.map((form) => word('form', form)),
      );
    };
    const named = (name: NameCompletion): Child =>
      option(
        'lemma',
        () => this.chooseName(name),
        name.label,
        element('small', {}, ` ${name.query ? say('Erwähnungen', 'Mentions') : fieldName(name.field)}`),
      );
    const { suggestions = [], names = [] } = offer ?? {};
    const heading = say('Personen, Orte und Werke', 'People, places and works');
    fill(
      this.list,
      suggestions.slice(0, names.length > 0 ? WORDS_BESIDE_NAMES : undefined).map(group),
      names.length > 0 && element('div', { role: 'group', class: 'names', 'aria-label': heading }, names.map(named)),
    );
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
