/** The conditions on fields in the address, and the words for fields and their values. */
import type { OverviewAnswer } from '../web/answers.js';
import { say } from './language.js';
import type { State } from './state.js';

export const [IN_TEXT, IN_COMMENTARY] = ['layer!=commentary', 'layer=commentary'];

/** In the order of the facets. */
const FIELD_NAMES = new Map<string, [german: string, english: string]>([
  ['sender', ['Von', 'Sender']],
  ['recipient', ['An', 'Recipient']],
  ['speaker', ['Es spricht', 'Speaker']],
  ['witness', ['Textzeuge', 'Witness']],
  ['mentions', ['Dokument erwähnt', 'Document mentions']],
  ['title', ['Titel', 'Title']],
  ['author', ['Verfasst von', 'Author']],
  ['place', ['Absendeort', 'Sent from']],
  ['hand', ['Hand', 'Hand']],
  ['keyword', ['Schlagwort', 'Keyword']],
  ['language', ['Sprache', 'Language']],
  ['layer', ['Textschicht', 'Layer']],
  ['document', ['Dokument', 'Document']],
]);

const LAYER_NAMES = new Map<string, [german: string, english: string]>([
  ['text', ['Text', 'Text']],
  ['commentary', ['Kommentar', 'Commentary']],
  ['stage', ['Bühnenanweisung', 'Stage direction']],
  ['label', ['Sprechername', 'Speaker’s name']],
]);

/** A profile's own field goes by its name, and comes first. */
export const fieldName = (field: string): string => say(...(FIELD_NAMES.get(field) ?? [field, field]));
export const rankOf = (field: string): number => [...FIELD_NAMES.keys()].indexOf(field);

export function valueName(field: string, label: string): string {
  if (field === 'layer') return say(...(LAYER_NAMES.get(label) ?? [label, label]));
  if (field !== 'language' || !/^[a-z]{2,3}$/.test(label)) return label;
  return new Intl.DisplayNames(say('de', 'en'), { type: 'language' }).of(label) ?? label;
}

export function partsOf(condition: string): { field: string; isNegated: boolean; value: string } {
  const [, field = '', sign, value = condition] = /^\s*([^\s=!]+)\s*(!?=)\s*(.*)$/s.exec(condition) ?? [];
  return { field, isNegated: sign === '!=', value };
}

/** By condition. One on a namesake goes by an id, and only a facet tells its label. */
const labels = new Map<string, string>();

export function conditionName(condition: string): string {
  if (condition === IN_TEXT) return say('Ohne Kommentar', 'Without commentary');
  const { field, isNegated, value } = partsOf(condition);
  return `${fieldName(field)}: ${isNegated ? say('nicht ', 'not ') : ''}${valueName(field, labels.get(condition) ?? value.replaceAll('\\*', '*'))}`;
}

/** Also renames the condition's chip. */
export function learnLabel(condition: string, label: string): void {
  labels.set(condition, label);
  for (const name of document.querySelectorAll<HTMLElement>('[data-chosen]')) {
    if (name.dataset.chosen === condition) name.textContent = conditionName(condition);
  }
}

export const conditionsOn = (state: State, field: string): string[] =>
  state.all('where').filter((condition) => partsOf(condition).field === field);

/** The one witness whose text is searched. */
export function witnessIn(state: State): string | null {
  const [only, ...others] = conditionsOn(state, 'witness').map(partsOf);
  return only && !only.isNegated && others.length === 0 ? only.value : null;
}

/** With these conditions in the place of those on the field. */
export function withConditions(state: State, field: string, conditions: readonly string[]): State {
  const others = state.all('where').filter((condition) => partsOf(condition).field !== field);
  return state.with({ page: null, where: [...others, ...conditions] });
}

/** A new search is in the text, unless the reader has chosen among its layers. */
export function inText(state: State, { hasCommentary }: OverviewAnswer): State {
  const isChosen = conditionsOn(state, 'layer').some((condition) => ![IN_TEXT, IN_COMMENTARY].includes(condition));
  return hasCommentary && !isChosen ? withConditions(state, 'layer', state.has('q') ? [IN_TEXT] : []) : state;
}
