/** The table of all fields' values. It is made at the merge, so a changed register changes labels at once. */

import { IntegerList } from '../../base/integer-list.js';
import { FIELDS } from '../../base/text/fields.js';
import { packStrings, stringSections, stringsOf, unpackStrings } from './byte-strings.js';
import { type Integers, lookedUp, narrowed, totalsBy } from './column.js';
import type { Sections } from './container.js';
import { decodeRegister, decodeSetting, SEPARATOR, type StoredValue } from './encoding.js';
import { Labels } from './labels.js';

export interface FieldFacts {
  readonly name: string;
  /** The documents in which it has a value. */
  readonly documents: number;
  /** Its values' numbers, `to` excluded. The first has neither label nor id, and stands for no value. */
  readonly from: number;
  readonly to: number;
}

/** The distinct values as the files give them, and for each distinct setting the numbers of its own. */
interface Given {
  readonly uses: readonly { value: StoredValue; count: number }[];
  readonly lists: Uint32Array;
  readonly starts: Uint32Array;
}

function givenValues(sections: Sections, stretches: Uint32Array): Given {
  const numbers = new Map<string, number>();
  const uses: { value: StoredValue; count: number }[] = [];
  const [lists, starts] = [new IntegerList(), new IntegerList()];
  for (const [setting, text] of unpackStrings(stringsOf(sections, 'settings')).entries()) {
    starts.push(lists.length);
    for (const value of decodeSetting(text)) {
      const key = `${value.field}\0${value.id}\0${value.label}\0${value.isListed}`;
      const number = numbers.get(key) ?? uses.push({ value, count: 0 }) - 1;
      numbers.set(key, number);
      uses[number].count += stretches[setting];
      lists.push(number);
    }
  }
  starts.push(lists.length);
  return { uses, lists: lists.view(), starts: starts.view() };
}

function inListedOrder(names: Iterable<string>): string[] {
  const own = new Set(names);
  const builtIn: string[] = FIELDS.filter((name) => own.delete(name));
  return [...builtIn, ...[...own].sort()];
}

/** For each field, in how many documents it has a value. `fieldOf` is -1 for a value that stands for none. */
function documentCounts(sections: Sections, { lists, starts }: Given, fieldOf: Int32Array, size: number): Uint32Array {
  const { 'settings.firstNodes': firstNodes, 'settings.values': settings } = sections;
  const [counts, lastSeen] = [new Uint32Array(size), new Int32Array(size).fill(-1)];
  for (let document = 0; document + 1 < firstNodes.length; document++) {
    for (let node = firstNodes[document]; node < firstNodes[document + 1]; node++) {
      for (let at = starts[settings[node]]; at < starts[settings[node] + 1]; at++) {
        const field = fieldOf[lists[at]];
        if (field < 0 || lastSeen[field] === document) continue;
        lastSeen[field] = document;
        counts[field]++;
      }
    }
  }
  return counts;
}

/** All the sections that the table depends on, and those that hold it. */
const INPUTS = ['settings.text', 'settings.starts', 'settings.values', 'settings.firstNodes', 'registers.text'];
const OUTPUTS = ['values.text', 'values.starts', 'valueCounts', 'settingValues', 'settingValueStarts'];

export interface FieldTable {
  readonly fields: readonly FieldFacts[];
  readonly sections: Sections;
}

const only = (names: readonly string[], sections: Sections): Sections =>
  Object.fromEntries(names.map((name) => [name, sections[name]]));

function areSame(these: Integers, those: Integers): boolean {
  let at = 0;
  while (at < these.length && these[at] === those[at]) at++;
  return at === these.length && at === those.length;
}

/** `sections` are those of the merged sentences. Most changes to a text leave the table of the `previous` index as it is. */
export function valueSections(sections: Sections, previous?: FieldTable): FieldTable {
  if (previous && INPUTS.every((name) => areSame(sections[name], previous.sections[name]))) {
    return { fields: previous.fields, sections: only(OUTPUTS, previous.sections) };
  }
  return newTable(only(INPUTS, sections));
}

/** Values are sorted by field, label and id. */
function newTable(sections: Sections): FieldTable {
  const given = givenValues(sections, totalsBy(sections['settings.values'], sections['settings.starts'].length));
  const { uses } = given;
  const labels = new Labels(unpackStrings(stringsOf(sections, 'registers')).flatMap(decodeRegister), uses);
  const names = inListedOrder(uses.map(({ value }) => value.field));
  const texts = uses.map(({ value }) => labels.of(value) + SEPARATOR + value.id);
  const ofField = new Map(names.map((name) => [name, new Map([[SEPARATOR, 0]])]));
  for (const [at, { value }] of uses.entries()) ofField.get(value.field)?.set(texts[at], 0);
  const fieldOf = Int32Array.from(uses, ({ value }, at) => (texts[at] === SEPARATOR ? -1 : names.indexOf(value.field)));
  const documents = documentCounts(sections, given, fieldOf, names.length);
  const table: string[] = [];
  const fields = [...ofField].map(([name, numbers], field) => {
    const from = table.length;
    for (const text of [...numbers.keys()].sort()) numbers.set(text, table.push(text) - 1);
    return { name, documents: documents[field], from, to: table.length };
  });
  const numberOf = Uint32Array.from(uses, ({ value }, at) => ofField.get(value.field)?.get(texts[at]) as number);
  const counts = Uint32Array.from(uses, ({ count }) => count);
  return {
    fields,
    sections: {
      ...stringSections('values', packStrings(table)),
      valueCounts: narrowed(totalsBy(numberOf, table.length, counts)),
      settingValues: narrowed(lookedUp(numberOf, given.lists)),
      settingValueStarts: given.starts,
    },
  };
}
