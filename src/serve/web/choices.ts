/** A field's values as a reader chooses among them. */
import { addTo } from '../../base/add-to.js';
import { fold } from '../../base/text/fold.js';
import type { CorpusIndex } from '../../engine/index/corpus-index.js';
import type { FieldFacts } from '../../engine/index/field-values.js';
import type { IndexedValue } from '../../engine/index/fields.js';

export interface Choice {
  readonly label: string;
  /** What follows `FIELD=` in the condition that chooses it. */
  readonly value: string;
  readonly members: readonly IndexedValue[];
}

export interface Choices {
  readonly all: readonly Choice[];
  /** The indices in `all` of those whose condition finds the value with this number. */
  finding(number: number): number[];
}

function groupedBy(values: readonly IndexedValue[], key: 'label' | 'id'): Map<string, IndexedValue[]> {
  const groups = new Map<string, IndexedValue[]>();
  for (const value of values) addTo(groups, value[key], value);
  return groups;
}

/** A choice goes by its label, since an id may mean someone else in each file. Namesakes go by their ids, if these tell. */
function gather(index: CorpusIndex, field: FieldFacts): Choices {
  const values = index.fields.valuesOf(field);
  const ofId = groupedBy(values, 'id');
  const named = [...groupedBy(values, 'label')].flatMap(([label, members]) =>
    members.length > 1 && members.every(({ id }) => id !== '' && ofId.get(id)?.length === 1)
      ? members.map((member) => ({ label: `${label} (${member.id})`, name: member.id, members: [member] }))
      : { label, name: label, members },
  );
  const numbers = new Map(named.map(({ name }, at) => [name, at]));
  return {
    all: named.map(({ label, name, members }) => ({ label, value: name.replaceAll('*', '\\*'), members })),
    finding(number) {
      const value = values[number - field.from - 1];
      return value ? [value.label, value.id].flatMap((name) => numbers.get(name) ?? []) : [];
    },
  };
}

const known = new WeakMap<CorpusIndex, Map<string, Choices>>();

export function choicesOf(index: CorpusIndex, field: FieldFacts): Choices {
  const ofIndex = known.get(index) ?? new Map<string, Choices>();
  known.set(index, ofIndex);
  if (!ofIndex.has(field.name)) ofIndex.set(field.name, gather(index, field));
  return ofIndex.get(field.name) as Choices;
}

const wordsOf = (text: string): string[] =>
  fold(text)
    .normalize('NFD')
    .toLowerCase()
    .replace(/\p{M}/gu, '')
    .replaceAll('ß', 'ss')
    .match(/[\p{L}\d]+/gu) ?? [];

/** Each typed word must start a word of the label, whatever their case and accents. */
export function labelTest(typed: string): (label: string) => boolean {
  const starts = wordsOf(typed);
  if (starts.length === 0) return () => true;
  return (label) => {
    const words = wordsOf(label);
    return starts.every((start) => words.some((word) => word.startsWith(start)));
  };
}
