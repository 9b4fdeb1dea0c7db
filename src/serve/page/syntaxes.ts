/** The switch between the three ways to ask, and the offer of another where the text looks like it. */
import { looksLike } from '../../engine/query/looks-like.js';
import type { Syntax } from '../../engine/search/types.js';
import { element, fill, unseen } from './dom.js';
import { say } from './language.js';

const nameOf = (syntax: Syntax): string =>
  ({ plain: say('Einfache Suche', 'Plain search'), wf: 'wf', cql: 'CQL' })[syntax];

/** Any word looks like plain text, so that is offered only where the search has come to nothing. */
function otherSyntax(text: string, chosen: Syntax, hasFailed: boolean): Syntax | undefined {
  if (text.trim() === '') return undefined;
  const seen = looksLike(text) ?? 'wf';
  return seen === chosen || (seen !== 'cql' && chosen !== 'plain' && !hasFailed) ? undefined : seen;
}

export class SyntaxSwitch {
  readonly element: HTMLElement;
  private readonly buttons = new Map<Syntax, HTMLInputElement>();
  private readonly offer = element('p', { id: 'offer', 'aria-live': 'polite' });
  private offered: Syntax | undefined;

  constructor(private readonly onChange: () => void) {
    const choices = (['plain', 'wf', 'cql'] as const).map((syntax) => {
      const button = element('input', { type: 'radio', name: 'syntax', id: `syntax-${syntax}` });
      button.addEventListener('change', onChange);
      this.buttons.set(syntax, button);
      return element('label', { class: 'toggle' }, button, nameOf(syntax));
    });
    const group = element(
      'fieldset',
      {},
      element('legend', {}, unseen(say('Art der Suche', 'Kind of search'))),
      choices,
    );
    this.element = element('div', { class: 'syntaxes' }, group, this.offer);
  }

  get chosen(): Syntax {
    return [...this.buttons].find(([, button]) => button.checked)?.[0] ?? 'plain';
  }

  choose(syntax: Syntax): void {
    for (const [own, button] of this.buttons) button.checked = own === syntax;
  }

  offerFor(text: string, hasFailed = false): void {
    const other = otherSyntax(text, this.chosen, hasFailed);
    if (other === this.offered) return;
    this.offered = other;
    if (!other) {
      fill(this.offer);
      return;
    }
    const wording =
      other === 'plain'
        ? say('Mit der einfachen Suche versuchen', 'Try it as a plain search')
        : say(`Das sieht nach ${nameOf(other)} aus: so suchen`, `This looks like ${nameOf(other)}: search it so`);
    const button = element('button', { type: 'button', class: 'plain' }, wording);
    button.addEventListener('click', () => {
      this.choose(other);
      this.buttons.get(other)?.focus();
      this.onChange();
    });
    fill(this.offer, button);
  }
}
