/** The sheet in which a hit opens. */
import { fullCitation } from '../../engine/report/formatter.js';
import type { PassageAnswer } from '../web/answers.js';
import { Call } from './api.js';
import { link, toggle } from './controls.js';
import { type Child, element, fill, joined } from './dom.js';
import { longDate, say } from './language.js';
import { troubleOf } from './messages.js';
import { passageText } from './passage-text.js';
import { go, PASSAGE, State } from './state.js';
import { shortName } from './view.js';

const close = (): void => go(new State().without(...PASSAGE));

function legendOf({ sentences }: PassageAnswer): Child {
  const has = (reading: string): boolean =>
    sentences.some(({ tokens }) => tokens.some((token) => token.reading === reading));
  const keys = [
    has('variant') && element('ins', {}, say('Variante', 'variant')),
    has('deleted') && element('del', {}, say('gestrichen', 'deleted')),
  ];
  return element('span', { class: 'legend' }, joined(keys, '\u2003'));
}

function pagesOf({ pages }: PassageAnswer): Child {
  return joined(
    pages.map(({ label, facsimile }) =>
      facsimile
        ? element(
            'a',
            { href: facsimile, target: '_blank', rel: 'noreferrer', class: 'facsimile' },
            `${say('Faksimile', 'Facsimile')} ${label} ↗`,
          )
        : `${say('Seite', 'Page')} ${label}`,
    ),
  );
}

/** Browsers give the clipboard only to https and to this machine. */
function copyButton(citation: string): Child {
  if (!navigator.clipboard) return null;
  const button = element(
    'button',
    { type: 'button', class: 'plain', 'aria-live': 'polite' },
    say('Nachweis kopieren', 'Copy citation'),
  );
  button.addEventListener('click', () =>
    navigator.clipboard.writeText(`${citation}. ${location.href}`).then(
      () => fill(button, say('Kopiert', 'Copied')),
      () => fill(button, say('Kopieren nicht erlaubt', 'Copying is not allowed')),
    ),
  );
  return button;
}

function contentOf(state: State, passage: PassageAnswer): Child {
  const { name, title, author, date, previous, next } = passage;
  const citation = fullCitation({ sentence: passage.citation, document: shortName(name) });
  const gloss = element('p', { class: 'gloss', 'aria-live': 'polite' });
  const step = (sentence: number | null, id: string, text: string): Child =>
    sentence === null ? element('span') : link(state.with({ sentence, mark: null }), { id }, text);
  return [
    element('h2', { id: 'citation' }, citation),
    element('p', { class: 'source' }, joined([author, element('cite', {}, title ?? shortName(name)), longDate(date)])),
    element(
      'p',
      { class: 'links' },
      joined([
        passage.pages.length > 0 && pagesOf(passage),
        copyButton([author, title, citation].filter(Boolean).join(', ')),
      ]),
    ),
    passageText(state, passage, gloss),
    element(
      'div',
      { class: 'key' },
      toggle(state, 'gloss', say('Grundformen und Wortarten zeigen', 'Show lemmas and tags'), {}),
      legendOf(passage),
    ),
    element(
      'nav',
      {},
      step(previous, 'before', say('← Voriger Abschnitt', '← Previous passage')),
      step(next, 'after', say('Nächster Abschnitt →', 'Next passage →')),
    ),
    gloss,
  ];
}

export class PassageSheet {
  readonly dialog: HTMLDialogElement;
  private readonly content = element('div', { class: 'content' });

  constructor() {
    const button = element('button', { type: 'button', class: 'close', 'aria-label': say('Schließen', 'Close') }, '×');
    this.dialog = element('dialog', { 'aria-labelledby': 'citation' }, button, this.content);
    button.addEventListener('click', close);
    this.dialog.addEventListener('cancel', close);
    this.dialog.addEventListener('click', ({ target }) => target === this.dialog && close());
  }

  async show(state: State, signal: AbortSignal): Promise<void> {
    if (!state.has('text')) return this.dialog.close();
    const content = await new Call('passage')
      .answer(signal, { document: state.get('text'), sentence: state.get('sentence') })
      .then((passage) => contentOf(state, passage))
      .catch((error) => element('p', { class: 'warning', role: 'alert' }, troubleOf(error)));
    if (signal.aborted) return;
    fill(this.content, content);
    if (!this.dialog.open) this.dialog.showModal();
    this.content.scrollTop = 0;
    const mark = this.content.querySelector('mark');
    if (mark && mark.getBoundingClientRect().bottom > innerHeight * 0.75) mark.scrollIntoView({ block: 'center' });
  }
}
