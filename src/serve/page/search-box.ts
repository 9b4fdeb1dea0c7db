import type { Failure, NameCompletion, OverviewAnswer } from '../web/answers.js';
import { Completer } from './completer.js';
import { conditionsOn, inText, withConditions } from './conditions.js';
import { element, fill } from './dom.js';
import { say } from './language.js';
import { worded } from './messages.js';
import { go, State } from './state.js';
import { SyntaxSwitch } from './syntaxes.js';

/** The API takes 2,000 characters. A longer quotation is cut, as the box then shows. */
const LONGEST_QUOTATION = 1990;
const MENTIONS = /^<@[^>]+>(?: \| <@[^>]+>)*$/;

/** What is added is wf. */
export function addToQuery(pattern: string): void {
  const input = document.getElementById('q') as HTMLInputElement;
  (document.getElementById('syntax-wf') as HTMLInputElement).checked = true;
  input.value = `${input.value.trim()} ${pattern} `.trimStart();
  input.focus();
  input.setSelectionRange(input.value.length, input.value.length);
}

export class SearchBox {
  readonly form: HTMLFormElement;
  private readonly input: HTMLInputElement;
  private readonly completer: Completer;
  private readonly syntaxes = new SyntaxSwitch(() => go(this.typed(new State())));
  private readonly fault = element('div', { id: 'fault', role: 'alert' });

  constructor(private readonly corpus: OverviewAnswer) {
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
        say('Wörter, Name oder Zitat', 'Words, a name or a quotation') +
        (example ? say(`, etwa ${example}`, `, such as ${example}`) : ''),
      enterkeyhint: 'search',
      autocomplete: 'off',
      autocapitalize: 'off',
      autocorrect: 'off',
      spellcheck: 'false',
    });
    this.input.addEventListener('input', () => this.onInput());
    this.completer = new Completer(
      this.input,
      corpus,
      () => this.syntaxes.chosen,
      (name) => this.chooseName(name),
    );
    const row = element(
      'div',
      { class: 'box' },
      this.input,
      element('button', {}, say('Suchen', 'Search')),
      this.completer.list,
    );
    this.form = element('form', { role: 'search' }, row, this.fault, this.syntaxes.element);
    this.form.addEventListener('submit', (event) => {
      event.preventDefault();
      const [state, next] = [new State(), this.typed(new State())];
      this.completer.close();
      go(next.href === state.href && state.has('q') ? state.narrowed() : next);
    });
  }

  /** The state with what stands in the box. A new query stays under a tab that shows its results. */
  typed(state: State): State {
    const [text, syntax] = [this.input.value.trim(), this.syntaxes.chosen];
    const query =
      syntax === 'plain' && text.length > LONGEST_QUOTATION + 2
        ? `${text.slice(0, LONGEST_QUOTATION).replace(/\s\S*$/, '')} …`
        : text;
    if (query === state.get('q') && syntax === state.syntax) return state;
    const fresh = state.searching(query, syntax);
    const staying = state.without('page', 'item', 'near', 'source').with({ q: query, syntax: fresh.get('syntax') });
    const next = query && ['guide', 'keywords', 'documents'].includes(state.get('tab')) ? fresh : staying;
    return query === state.get('q') ? next.with({ compare: null }) : inText(next, this.corpus);
  }

  /** Where the search has come to nothing, plain search is offered too. */
  offerSyntax(hasFailed: boolean): void {
    this.syntaxes.offerFor(this.input.value, hasFailed);
  }

  private onInput(): void {
    // The page writes such a query for a reader who chooses a name, and who goes on in plain words.
    if (MENTIONS.test(new State().get('q')) && /^\p{L}[^<]*$/u.test(this.input.value)) this.syntaxes.choose('plain');
    this.offerSyntax(false);
  }

  /** Someone who is mentioned is searched for. A sender, a speaker and the like become a filter. */
  private chooseName({ field, value, query }: NameCompletion): void {
    const state = new State();
    const conditions = [...new Set([...conditionsOn(state, field), `${field}=${value}`])];
    const next = query
      ? state.searching(query, 'wf', { view: 'sentences' })
      : withConditions(state.searching('', 'plain'), field, conditions);
    this.show(next);
    go(inText(next, this.corpus));
  }

  show(state: State): void {
    this.input.value = state.get('q');
    this.input.removeAttribute('aria-invalid');
    this.completer.close();
    this.syntaxes.choose(state.syntax);
    this.offerSyntax(false);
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
    this.offerSyntax(true);
    if (this.input.value !== query) return;
    this.input.focus();
    this.input.setSelectionRange(position, position + sign.length);
  }
}
