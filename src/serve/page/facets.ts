/** For each field its commonest values with their counts. A facet is counted only while it is open. */
import type { Facet, FacetValue, OverviewAnswer } from '../web/answers.js';
import { Call } from './api.js';
import { conditionsOn, fieldName, IN_TEXT, learnLabel, rankOf, valueName, withConditions } from './conditions.js';
import { type Child, element, fill, unseen } from './dom.js';
import { counted, numeral, say } from './language.js';
import { hitsOf } from './refinement.js';
import { State } from './state.js';
import { attempt, shortName } from './view.js';

/** So many facets are open at first, unless they have very many values, which a static site would have to fetch. */
const [OPEN_AT_FIRST, MANY_VALUES] = [3, 2000];
const [FIRST_VALUES, MOST_VALUES] = [6, 1000];
const PAUSE_MS = 200;

export type Apply = (change: (state: State) => State) => void;

class FacetBox {
  readonly details: HTMLDetailsElement;
  readonly body = element('div');
  private readonly finder: HTMLInputElement;
  private limit = FIRST_VALUES;
  private pending = new AbortController();
  /** The request that the counts are, or will be, the answer to. */
  asked: string | undefined;

  constructor(
    readonly field: string,
    private readonly apply: Apply,
  ) {
    const hint = say('Name suchen', 'Find a name');
    this.finder = element('input', {
      type: 'search',
      placeholder: hint,
      'aria-label': `${fieldName(field)}: ${hint}`,
      hidden: true,
    });
    this.finder.addEventListener('input', () => this.reload(PAUSE_MS));
    this.details = element(
      'details',
      { class: 'facet', 'data-field': field },
      element('summary', {}, fieldName(field)),
      this.finder,
      this.body,
    );
  }

  chosenIn(state: State): string[] {
    return this.field === 'document'
      ? state.all('document')
      : conditionsOn(state, this.field).filter((one) => one !== IN_TEXT);
  }

  /** Forgets what the reader has asked of it for another search. */
  reset(): void {
    this.pending.abort();
    this.limit = FIRST_VALUES;
    this.finder.value = '';
  }

  show({ total, values }: Facet, state: State): void {
    const focused = this.body.contains(document.activeElement) && document.activeElement?.id;
    const more = element(
      'button',
      { type: 'button', class: 'plain', id: `more-${this.field}` },
      say(`Mehr (${numeral(total)} insgesamt)`, `More (${numeral(total)} in all)`),
    );
    more.addEventListener('click', () => {
      this.limit = Math.min(MOST_VALUES, 5 * this.limit);
      this.reload(0);
    });
    this.finder.hidden = total <= FIRST_VALUES && this.finder.value === '';
    fill(
      this.body,
      values.length > 0
        ? element(
            'ul',
            {},
            values.map((value) => this.itemOf(value, state)),
          )
        : element('p', {}, say('Nichts', 'None')),
      total > this.limit && this.limit < MOST_VALUES && more,
    );
    if (focused)
      (document.getElementById(focused) ?? this.details.querySelector('summary'))?.focus({ preventScroll: true });
  }

  private itemOf({ label, value, count }: FacetValue, state: State): Child {
    const { field } = this;
    const own = field === 'document' ? value : `${field}=${value}`;
    const box = element('input', {
      type: 'checkbox',
      id: `facet-${encodeURIComponent(own)}`,
      checked: this.chosenIn(state).includes(own),
    });
    if (field !== 'document') learnLabel(own, label);
    box.addEventListener('change', () =>
      this.apply((now) => {
        const chosen = [...this.chosenIn(now).filter((other) => other !== own), ...(box.checked ? [own] : [])];
        return field === 'document' ? now.with({ document: chosen }) : withConditions(now, field, chosen);
      }),
    );
    const name =
      field === 'document'
        ? [label === value ? null : `${label} `, element('small', {}, shortName(value))]
        : valueName(field, label);
    const unit = counted(count, state.has('q') ? 'hits' : 'documents').replace(/^\S+/, '');
    return element(
      'li',
      {},
      element(
        'label',
        {},
        box,
        element('span', { class: 'name' }, name),
        ' ',
        element('small', {}, numeral(count), unseen(unit)),
      ),
    );
  }

  private async reload(pause: number): Promise<void> {
    this.pending.abort();
    this.pending = new AbortController();
    const { signal } = this.pending;
    await new Promise((resume) => setTimeout(resume, pause));
    await attempt(this.body, signal, async () => {
      const state = new State();
      const more = { field: this.field, find: this.finder.value, limit: this.limit };
      this.show((await new Call('facets', hitsOf(state).href).answer(signal, more)).facets[0], state);
    });
  }
}

/** A field that has one value everywhere tells nothing apart, and documents mostly go by their titles. */
function fieldsOf({ fields, documentCount }: OverviewAnswer): { name: string; values: number }[] {
  const isEverywhere = ['author', 'title', 'keyword', 'language', 'layer'];
  const telling = fields.filter(
    ({ name, values, documents }) => values > 1 || documents < documentCount || !isEverywhere.includes(name),
  );
  const hasTitles = fields.some(({ name, values }) => name === 'title' && values === documentCount);
  const all = [...telling, ...(hasTitles || documentCount < 2 ? [] : [{ name: 'document', values: documentCount }])];
  return all.sort((a, b) => rankOf(a.name) - rankOf(b.name));
}

export class Facets {
  readonly element: HTMLElement;
  private readonly boxes: FacetBox[];
  private readonly trouble = element('div');
  /** Absent while the view that the facets belong to is being drawn. */
  private scene: { state: State; signal: AbortSignal } | undefined;

  constructor(corpus: OverviewAnswer, apply: Apply) {
    this.boxes = fieldsOf(corpus).map(({ name, values }, at) => {
      const box = new FacetBox(name, apply);
      box.details.open = at < OPEN_AT_FIRST && values <= MANY_VALUES;
      box.details.addEventListener('toggle', () => this.count());
      return box;
    });
    this.element = element(
      'div',
      { class: 'facets' },
      this.trouble,
      this.boxes.map(({ details }) => details),
    );
  }

  /** The counts are out of date until `show` is called. */
  wait(state: State): void {
    this.scene = undefined;
    for (const box of this.boxes) {
      if (box.chosenIn(state).length > 0) box.details.open = true;
      if (box.asked === hitsOf(state).href && !box.body.hasAttribute('aria-busy')) continue;
      box.asked = undefined;
      box.reset();
      box.body.setAttribute('aria-busy', 'true');
    }
  }

  /** With no state, there is nothing to count. */
  show(state: State | undefined, signal: AbortSignal): Promise<void> {
    this.scene = state && { state, signal };
    for (const { body } of state ? [] : this.boxes) {
      fill(body);
      body.removeAttribute('aria-busy');
    }
    return this.count();
  }

  /** Those that can be seen and are out of date. */
  async count(): Promise<void> {
    if (!this.scene || this.element.offsetParent === null) return;
    const { state, signal } = this.scene;
    const asked = hitsOf(state);
    const due = this.boxes.filter((box) => box.details.open && box.asked !== asked.href);
    if (due.length === 0) return;
    for (const box of due) box.asked = asked.href;
    const call = new Call('facets', asked.with({ field: due.map(({ field }) => field) }).href);
    await attempt(this.trouble, signal, async () => {
      const { facets } = await call.answer(signal, { limit: FIRST_VALUES });
      fill(this.trouble);
      for (const [at, box] of due.entries()) {
        box.show(facets[at], state);
        box.body.removeAttribute('aria-busy');
      }
    });
  }
}
