/** The row under the search box. A change takes effect at once, with the query as it stands in the box. */
import type { CorpusAnswer } from '../web/answers.js';
import { type Choices, labelled, link, selectOf } from './controls.js';
import { type Child, element, fill, joined } from './dom.js';
import { counted, say } from './language.js';
import { withTypedQuery } from './search-box.js';
import { type Changes, FILTERS, go, type Key, State } from './state.js';
import { shortName } from './view.js';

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

const apply = (changes: Changes): void => go(withTypedQuery(new State()).with({ page: null, ...changes }));

function filter(state: State, key: Key, label: string, choices: Choices): Child {
  if (choices.length < 2 && !state.has(key)) return null;
  const select = selectOf(key, choices, state.get(key));
  select.classList.toggle('set', state.has(key));
  select.addEventListener('change', () => apply({ [key]: select.value }));
  return labelled(label, select);
}

/** Stays the same element, so that it stays open, and scrolled, while documents are ticked. */
class DocumentPicker {
  readonly details: HTMLDetailsElement;
  private readonly summary = element('summary', { id: 'documents' });
  private readonly boxes: HTMLInputElement[] = [];

  constructor({ documents }: CorpusAnswer) {
    const items = documents.map(({ name, title, author, date }) => {
      const box = element('input', { type: 'checkbox', value: name });
      this.boxes.push(box);
      const facts = element('small', {}, joined([title && shortName(name), author, date]));
      return element('li', {}, element('label', {}, box, element('span', {}, title ?? shortName(name), ' ', facts)));
    });
    const list = element('ul', {}, items);
    list.addEventListener('change', () =>
      apply({ document: this.boxes.filter((box) => box.checked).map((box) => box.value) }),
    );
    const hint = say('Titel, Verfasser oder Jahr', 'Title, author or year');
    const finder = element('input', { type: 'search', placeholder: hint, 'aria-label': hint });
    finder.addEventListener('input', () => {
      for (const item of items) item.hidden = !item.textContent.toLowerCase().includes(finder.value.toLowerCase());
    });
    const details = element(
      'details',
      { class: 'picker' },
      this.summary,
      element('div', {}, items.length > 8 && finder, list),
    );
    details.addEventListener('keydown', ({ key }) => {
      if (key !== 'Escape') return;
      details.open = false;
      this.summary.focus();
    });
    this.details = details;
  }

  show(state: State): void {
    const chosen = state.all('document');
    for (const box of this.boxes) box.checked = chosen.includes(box.value);
    const some = chosen.length === 1 ? shortName(chosen[0]) : counted(chosen.length, 'documents');
    fill(this.summary, chosen.length === 0 ? say('Alle Dokumente', 'All documents') : some);
    this.summary.classList.toggle('set', chosen.length > 0);
  }
}

export class Filters {
  readonly row: HTMLElement;
  private readonly picker: DocumentPicker;
  private readonly fields = element('div', { class: 'fields' });
  /** On a phone, the fields lie behind this. */
  private readonly fold = element('button', { type: 'button', class: 'fold', 'aria-expanded': 'false' });

  constructor(private readonly corpus: CorpusAnswer) {
    this.picker = new DocumentPicker(corpus);
    this.fold.addEventListener('click', () =>
      this.fold.setAttribute('aria-expanded', String(this.fold.getAttribute('aria-expanded') === 'false')),
    );
    const attributes = { class: 'filters', role: 'group', 'aria-label': say('Filter', 'Filters') };
    this.row = element('div', attributes, this.picker.details, this.fold, this.fields);
  }

  show(state: State): void {
    const { years, hasVariants, elements } = this.corpus;
    const dates: Choices = [
      ['', '…'],
      ...(years.length > 1 ? years : []).map((year) => [String(year), String(year)] as const),
    ];
    const parts = ELEMENTS.filter(([name]) => elements.includes(name)).map(
      ([name, german, english]) => [name, say(german, english)] as const,
    );
    const readings: Choices = [
      ['', say('Mit Varianten', 'With variants')],
      ['main', say('Nur Haupttext', 'Main text only')],
    ];
    const inUse = FILTERS.filter((key) => key !== 'document' && state.has(key)).length;
    fill(this.fold, say('Weitere Filter', 'More filters'), inUse > 0 && ` (${inUse})`);
    this.fold.classList.toggle('set', inUse > 0);
    this.picker.show(state);
    fill(
      this.fields,
      element(
        'span',
        { class: 'years' },
        filter(state, 'from', say('Von', 'From'), dates),
        filter(state, 'to', say('bis', 'to'), dates),
      ),
      filter(
        state,
        'readings',
        say('Lesarten', 'Readings'),
        readings.slice(0, hasVariants || state.has('readings') ? 2 : 1),
      ),
      filter(state, 'within', say('Bereich', 'Part'), [['', say('Überall', 'Anywhere')], ...parts]),
      FILTERS.some((key) => state.has(key)) &&
        link(state.without('page', ...FILTERS), {}, say('Filter aufheben', 'Clear filters')),
    );
  }
}
