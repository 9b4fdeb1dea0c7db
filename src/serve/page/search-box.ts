import type { CorpusAnswer, Failure } from '../web/answers.js';
import { Completer } from './completer.js';
import { element, fill } from './dom.js';
import { say } from './language.js';
import { worded } from './messages.js';
import { go, State } from './state.js';

const box = (): HTMLInputElement => document.getElementById('q') as HTMLInputElement;

const typedQuery = (): string => box().value.trim();

export function addToQuery(pattern: string): void {
  const input = box();
  input.value = `${typedQuery()} ${pattern} `.trimStart();
  input.focus();
  input.setSelectionRange(input.value.length, input.value.length);
}

/** A new query stays under a tab that shows its results. */
export function withTypedQuery(state: State): State {
  if (typedQuery() === state.get('q')) return state;
  const next = state.without('page', 'item', 'near', 'source').with({ q: typedQuery() });
  return ['guide', 'keywords'].includes(state.get('tab')) ? next.searching(typedQuery()) : next;
}

export class SearchBox {
  readonly form: HTMLFormElement;
  private readonly input: HTMLInputElement;
  private readonly completer: Completer;
  private readonly fault = element('div', { id: 'fault', role: 'alert' });

  constructor(corpus: CorpusAnswer) {
    const example = corpus.examples[0]?.query;
    this.input = element('input', {
      id: 'q',
      role: 'combobox',
      'aria-label': say('Suchanfrage', 'Query'),
      'aria-autocomplete': 'list',
      'aria-controls': 'suggestions',
      'aria-expanded': 'false',
      'aria-describedby': 'fault',
      placeholder:
        say('Wort oder Wortfolge', 'A word or phrase') +
        (example ? say(`, etwa ${example}`, `, such as ${example}`) : ''),
      enterkeyhint: 'search',
      autocomplete: 'off',
      autocapitalize: 'off',
      autocorrect: 'off',
      spellcheck: 'false',
    });
    this.completer = new Completer(this.input, corpus);
    const row = element(
      'div',
      { class: 'box' },
      this.input,
      element('button', {}, say('Suchen', 'Search')),
      this.completer.list,
    );
    this.form = element('form', { role: 'search' }, row, this.fault);
    this.form.addEventListener('submit', (event) => {
      event.preventDefault();
      const state = new State();
      go(state.has('q') && typedQuery() === state.get('q') ? state.searching(typedQuery()) : withTypedQuery(state));
    });
  }

  show(state: State): void {
    this.input.value = state.get('q');
    this.input.removeAttribute('aria-invalid');
    this.completer.close();
    fill(this.fault);
  }

  /** Marks the place in a copy of the query under the box, and selects it in the box. */
  showFault(query: string, { error, position = 0 }: Failure): void {
    const [sign = ''] = query.slice(position);
    const marked = [
      query.slice(0, position),
      element('mark', {}, sign || '\u00a0'),
      query.slice(position + sign.length),
    ];
    fill(this.fault, element('p', { class: 'query' }, marked), element('p', {}, worded(error)));
    this.input.setAttribute('aria-invalid', 'true');
    if (this.input.value !== query) return;
    this.input.focus();
    this.input.setSelectionRange(position, position + sign.length);
  }
}
