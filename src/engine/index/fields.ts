/** The fields of an index: their values, and where each holds. */
import { type Column, listAt } from './column.js';
import { SEPARATOR } from './encoding.js';
import type { FieldFacts } from './field-values.js';
import { type Region, RegionBuilder } from './region.js';
import type { Tree } from './runs.js';
import { type Columns, StringTable } from './string-table.js';

export interface IndexedValue {
  /** Among the values of all fields. */
  readonly number: number;
  readonly label: string;
  /** Empty where the edition gives none. */
  readonly id: string;
}

/** What tokens and page breaks call a witness. */
export const witnessId = ({ id, label }: Omit<IndexedValue, 'number'>): string => id || label;

/** A setting's values, by field. */
export type Values = ReadonlyMap<string, readonly IndexedValue[]>;

const REMEMBERED_SETTINGS = 4096;

function decodeValue(text: string, number: number): IndexedValue {
  const [label, id] = text.split(SEPARATOR);
  return { number, label, id };
}

export class Fields {
  /** Those that have a value somewhere. */
  readonly found: readonly FieldFacts[];
  private readonly table: StringTable;
  private readonly lists: Column;
  private readonly starts: Column;
  private readonly remembered = new Map<number, Values>();

  constructor(
    private readonly columns: Columns,
    private readonly settings: Tree<string>,
    all: readonly FieldFacts[],
  ) {
    this.found = all.filter(({ documents }) => documents > 0);
    this.table = new StringTable(columns, 'values');
    this.lists = columns('settingValues');
    this.starts = columns('settingValueStarts');
  }

  named(name: string): FieldFacts | undefined {
    return this.found.find((field) => field.name === name);
  }

  value(number: number): IndexedValue {
    return decodeValue(this.table.at(number), number);
  }

  /** Sorted by label. */
  valuesOf({ from, to }: FieldFacts): IndexedValue[] {
    const values: IndexedValue[] = [];
    this.table.each({ from: from + 1, to }, (text, number) => values.push(decodeValue(text, number)));
    return values;
  }

  /** How many stretches have the value: letters, articles, speeches or notes. */
  countOf({ number }: IndexedValue): number {
    return this.columns('valueCounts').at(number);
  }

  /** The values at a token, without `mentions`, which can be thousands. Tokens of one stretch give one object. */
  at(position: number): Values {
    const node = this.settings.nodeAt(position);
    let values = this.remembered.get(node);
    if (values) return values;
    const fields = this.found.filter(({ name }) => name !== 'mentions');
    values = new Map(
      fields.map((field) => [field.name, this.valuesIn(node, field)] as const).filter(([, own]) => own.length > 0),
    );
    if (this.remembered.size >= REMEMBERED_SETTINGS) this.remembered.clear();
    this.remembered.set(node, values);
    return values;
  }

  /** The ids of those of some witnesses that the text around a token has. Two texts may use one id for different ones. */
  witnessesAt(position: number, among: readonly IndexedValue[]): string[] {
    const listed = this.at(position).get('witness') ?? [];
    const numbers = new Set(listed.map(({ number }) => number));
    return among.filter(({ number }) => numbers.has(number)).map(witnessId);
  }

  /** Whether the text around a token has the witness with this id. */
  hasWitness(position: number, id: string): boolean {
    return (
      this.at(position)
        .get('witness')
        ?.some((witness) => witnessId(witness) === id) ?? false
    );
  }

  /** The values of one field at a node of the settings. */
  valuesIn(node: number, field: FieldFacts): IndexedValue[] {
    const source = this.sourceOf(node, field);
    const numbers = source === undefined ? [] : this.numbersIn(this.settings.ids.at(source), field);
    return numbers.filter((number) => number > field.from).map((number) => this.value(number));
  }

  /** The node, or the nearest around it, that sets the field. */
  sourceOf(node: number, { from, to }: FieldFacts): number | undefined {
    for (const outer of this.settings.lineOf(node)) {
      const numbers = listAt(this.starts, this.lists, this.settings.ids.at(outer));
      if (numbers.some((number) => number >= from && number < to)) return outer;
    }
    return undefined;
  }

  /** The tokens that have one of these values of the field. */
  regionOf(field: FieldFacts, values: readonly IndexedValue[]): Region {
    const [UNSET, OTHER, CHOSEN] = [0, 1, 2];
    const kinds = new Uint8Array(this.table.size).fill(OTHER, field.from, field.to);
    for (const { number } of values) kinds[number] = CHOSEN;
    const [lists, starts] = [this.lists.all(), this.starts.all()];
    const verdicts = new Uint8Array(starts.length - 1);
    for (let setting = 0, at = 0; setting < verdicts.length; setting++) {
      for (; at < starts[setting + 1]; at++) verdicts[setting] = Math.max(verdicts[setting], kinds[lists[at]]);
    }
    const { settings } = this;
    return settings.regionOf(
      settings.inherited((id, outer) => (verdicts[id] === UNSET ? outer : verdicts[id] - OTHER)),
    );
  }

  /** For each value of the field its tokens, by the value's number. `field.from` has those without a value. */
  regionsOf(field: FieldFacts): Map<number, Region> {
    const { settings } = this;
    const lists = Array.from({ length: settings.size }, (_, id) => this.numbersIn(id, field));
    const sources = settings.inherited((id, outer) => (lists[id].length > 0 ? id + 1 : outer));
    const [nodes, builders] = [settings.nodes.all(), new Map<number, RegionBuilder>()];
    for (let run = 0, start = 0; run < nodes.length; run++) {
      const source = sources[nodes[run]];
      if (run + 1 < nodes.length && sources[nodes[run + 1]] === source) continue;
      const end = settings.endOf(run);
      for (const number of source === 0 ? [field.from] : lists[source - 1]) {
        if (!builders.has(number)) builders.set(number, new RegionBuilder());
        builders.get(number)?.add(start, end);
      }
      start = end;
    }
    return new Map([...builders].sort(([a], [b]) => a - b).map(([number, builder]) => [number, builder.finish()]));
  }

  /** The values that a distinct setting gives the field. */
  numbersIn(setting: number, { from, to }: FieldFacts): number[] {
    const numbers = new Set<number>();
    for (const number of listAt(this.starts, this.lists, setting))
      if (number >= from && number < to) numbers.add(number);
    return [...numbers];
  }
}
