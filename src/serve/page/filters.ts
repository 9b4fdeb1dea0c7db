/** The column beside the results. A change takes effect at once, with the query as it stands in the box. */
import type { OverviewAnswer } from '../web/answers.js';
import { type Choices, labelled, selectOf } from './controls.js';
import { type Child, element, fill } from './dom.js';
import { type Apply, Facets } from './facets.js';
import { say } from './language.js';
import type { Key, State } from './state.js';

/** The TEI elements that an editor may want to search in. */
const ELEMENTS = [
  ['add', 'Einfügungen', 'Insertions'],
  ['del', 'Streichungen', 'Deletions'],
  ['emph', 'Betonungen', 'Emphasis'],
  ['hi', 'Hervorhebungen', 'Highlighting'],
  ['head', 'Überschriften', 'Headings'],
  ['note', 'Anmerkungen', 'Notes'],
  ['quote', 'Zitate', 'Quotations'],
  ['l', 'Verse', 'Verse'],
  ['sp', 'Figurenrede', 'Speeches'],
  ['stage', 'Bühnenanweisungen', 'Stage directions'],
  ['persName', 'Personennamen', 'Names of persons'],
  ['placeName', 'Ortsnamen', 'Names of places'],
  ['unclear', 'Unsichere Lesungen', 'Unclear passages'],
];

export function partName(selector: string): string {
  const [, german = selector, english = selector] = ELEMENTS.find(([name]) => name === selector) ?? [];
  return say(german, english);
}

export class Filters {
  readonly column: HTMLElement;
  readonly facets: Facets;
  private readonly years = element('div', { class: 'years' });
  private readonly fields = element('div', { class: 'fields' });

  constructor(
    private readonly corpus: OverviewAnswer,
    private readonly apply: Apply,
  ) {
    this.facets = new Facets(corpus, apply);
    // On a phone, the filters lie behind this.
    const fold = element(
      'button',
      { type: 'button', class: 'fold', 'aria-expanded': 'false' },
      say('Weitere Filter', 'More filters'),
    );
    fold.addEventListener('click', () => {
      fold.setAttribute('aria-expanded', String(fold.getAttribute('aria-expanded') === 'false'));
      this.facets.count();
    });
    addEventListener('resize', () => this.facets.count());
    const all = element('div', {}, this.years, this.facets.element, this.fields);
    this.column = element('aside', { class: 'filters', 'aria-label': say('Filter', 'Filters') }, fold, all);
  }

  show(state: State): void {
    const { years, hasVariants, elements } = this.corpus;
    const filter = (key: Key, label: string, choices: Choices): Child => {
      if (choices.length < 2 && !state.has(key)) return null;
      const select = selectOf(key, choices, state.get(key));
      select.classList.toggle('set', state.has(key));
      select.addEventListener('change', () => this.apply((now) => now.with({ [key]: select.value })));
      return labelled(label, select);
    };
    const dates: Choices = [
      ['', '…'],
      ...(years.length > 1 ? years : [])
        .filter((year) => year >= 0)
        .map((year) => [String(year), String(year)] as const),
    ];
    const parts = ELEMENTS.filter(([name]) => elements.includes(name)).map(([name]) => [name, partName(name)] as const);
    const readings: Choices = [
      ['', say('Mit Varianten', 'With variants')],
      ['main', say('Nur Haupttext', 'Main text only')],
    ];
    fill(this.years, filter('from', say('Ab', 'From'), dates), filter('to', say('Bis', 'To'), dates));
    fill(
      this.fields,
      filter('readings', say('Lesarten', 'Readings'), readings.slice(0, hasVariants || state.has('readings') ? 2 : 1)),
      filter('within', say('Bereich', 'Part'), [['', say('Überall', 'Anywhere')], ...parts]),
    );
    this.facets.wait(state);
  }
}
