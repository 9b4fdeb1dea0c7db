/** The filters in force, above the results. A click takes one away. */
import { conditionName, IN_TEXT } from './conditions.js';
import { link } from './controls.js';
import { type Child, element, unseen } from './dom.js';
import { partName } from './filters.js';
import { say } from './language.js';
import { FILTERS, type State } from './state.js';
import { shortName } from './view.js';

const NAMES: Readonly<Record<(typeof FILTERS)[number], (value: string) => string>> = {
  where: conditionName,
  document: shortName,
  from: (year) => say(`Ab ${year}`, `From ${year}`),
  to: (year) => say(`Bis ${year}`, `Until ${year}`),
  within: (part) => `${say('Nur', 'Only')}: ${partName(part)}`,
  outside: (part) => `${say('Ohne', 'Without')}: ${partName(part)}`,
  readings: (kind) =>
    kind === 'main' ? say('Nur Haupttext', 'Main text only') : say('Mit Varianten', 'With variants'),
  match: (kind) => `match=${kind}`,
  wildcards: (flag) => `wildcards=${flag}`,
};

export function chipsOf(state: State): Child {
  const chosen = FILTERS.flatMap((key) => state.all(key).flatMap((value) => (value ? [{ key, value }] : [])));
  const chips = chosen.map(({ key, value }) =>
    link(
      state.with({ page: null, [key]: state.all(key).filter((other) => other !== value) }),
      { class: 'chip' },
      element('span', { 'data-chosen': value }, NAMES[key](value)),
      element('span', { 'aria-hidden': 'true' }, ' ×'),
      unseen(say(' (aufheben)', ' (remove)')),
    ),
  );
  const cleared = state
    .without('page', ...FILTERS)
    .with({ where: state.all('where').filter((one) => one === IN_TEXT) });
  return [
    chips,
    chosen.some(({ value }) => value !== IN_TEXT) && link(cleared, {}, say('Filter aufheben', 'Clear filters')),
  ];
}
