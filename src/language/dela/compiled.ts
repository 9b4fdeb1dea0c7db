/**
 * A dictionary as bytes that can be searched as they lie. After a header (the format, the section count and each
 * section's length, as 32-bit integers) come the sections, each padded to four bytes.
 */

import { addTo } from '../../base/add-to.js';
import { concatenated, parsedJson } from '../../base/bytes.js';
import { host } from '../../base/host.js';
import { tokensOf } from '../tokenize/text.js';
import { type BadLine, type Codes, type Entry, parseDela } from './entry.js';

/** Raise this when the layout, or the way a line is read, changes. */
export const FORMAT = 3;

/** An entry whose form is several tokens. */
export interface Phrase extends Entry {
  readonly tokens: readonly string[];
}

export type CodeTest = (entry: Codes) => boolean;

type Description = [codes: string[], inflections: string[]];

const order = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);
const integers = (values: readonly number[]): Uint8Array => new Uint8Array(Uint32Array.from(values).buffer);
const json = (value: unknown): Uint8Array => host.encode(JSON.stringify(value));

const distinctOf = (strings: readonly string[]): string[] => [...new Set(strings)].sort(order);

/** The distinct strings in order as two sections (ends, bytes), and a third with the number of each given string. */
function stringColumn(strings: readonly string[]): Uint8Array[] {
  const distinct = distinctOf(strings);
  const numbers = new Map(distinct.map((text, number) => [text, number]));
  let end = 0;
  const ends = distinct.map((text) => (end += host.byteLength(text)));
  return [integers(ends), host.encode(distinct.join('')), integers(strings.map((text) => numbers.get(text) as number))];
}

function phrasesOf(entries: readonly Entry[]): [row: number, tokens: string[]][] {
  return entries.flatMap(({ form }, row): [number, string[]][] => {
    const tokens = /^\p{L}+$/u.test(form) ? [] : tokensOf(form, 'de').map((token) => token.form);
    return tokens.length > 1 ? [[row, tokens]] : [];
  });
}

/** Each code with the numbers of the descriptions that have it. */
function codesOf(descriptions: readonly string[]): [code: string, descriptions: number[]][] {
  const having = new Map<string, number[]>();
  for (const [number, text] of distinctOf(descriptions).entries()) {
    for (const code of (JSON.parse(text) as Description)[0]) addTo(having, code, number);
  }
  return [...having];
}

export function compile(text: string): Uint8Array {
  const { entries, badLines } = parseDela(text);
  entries.sort((a, b) => order(a.form, b.form));
  const descriptions = entries.map((entry) => JSON.stringify([entry.codes, entry.inflections]));
  const sections = [
    ...stringColumn(entries.map((entry) => entry.form)),
    ...stringColumn(entries.map((entry) => entry.lemma)),
    ...stringColumn(descriptions),
    integers(entries.map((_, row) => row).sort((a, b) => order(entries[a].lemma, entries[b].lemma))),
    json(phrasesOf(entries)),
    json(badLines),
    json(codesOf(descriptions)),
  ];
  const header = integers([FORMAT, sections.length, ...sections.map((section) => section.length)]);
  return concatenated([header, ...sections.flatMap((section) => [section, new Uint8Array(-section.length & 3)])]);
}

const asIntegers = (bytes: Uint8Array): Uint32Array =>
  new Uint32Array(bytes.buffer, bytes.byteOffset, bytes.length / 4);

function sectionsOf(compiled: Uint8Array): Uint8Array[] {
  const bytes = compiled.byteOffset % 4 === 0 ? compiled : new Uint8Array(compiled);
  const count = asIntegers(bytes.subarray(0, 8))[1];
  let start = 8 + 4 * count;
  return Array.from(asIntegers(bytes.subarray(8, start)), (length) => {
    const section = bytes.subarray(start, start + length);
    start += length + (-length & 3);
    return section;
  });
}

class StringColumn {
  private readonly ends: Uint32Array;
  private readonly decode: (from: number, to: number) => string;
  readonly numbers: Uint32Array;

  constructor([ends, bytes, numbers]: Uint8Array[]) {
    this.ends = asIntegers(ends);
    this.decode = host.decoderOf(bytes);
    this.numbers = asIntegers(numbers);
  }

  get distinct(): number {
    return this.ends.length;
  }

  string(number: number): string {
    return this.decode(number === 0 ? 0 : this.ends[number - 1], this.ends[number]);
  }

  /** The rows that hold `text`, given the row at each place in this column's order. */
  rowsOf(text: string, rowAt: (place: number) => number): number[] {
    const stringAt = (place: number): string => this.string(this.numbers[rowAt(place)]);
    let low = 0;
    for (let high = this.numbers.length; low < high; ) {
      const middle = (low + high) >>> 1;
      if (stringAt(middle) < text) low = middle + 1;
      else high = middle;
    }
    const rows: number[] = [];
    for (; low < this.numbers.length && stringAt(low) === text; low++) rows.push(rowAt(low));
    return rows;
  }
}

/** Reads the bytes that `compile` gave. Rows are in the order of their forms. */
export class CompiledDictionary {
  private readonly forms: StringColumn;
  private readonly lemmas: StringColumn;
  private readonly descriptions: StringColumn;
  private readonly lemmaOrder: Uint32Array;
  private readonly phraseList: Uint8Array;
  private readonly badLineList: Uint8Array;
  private readonly codeList: Uint8Array;
  private codeMap: Map<string, number[]> | undefined;
  private phraseRows: [row: number, tokens: string[]][] | undefined;
  private readonly parsed: Description[] = [];

  constructor(compiled: Uint8Array) {
    const sections = sectionsOf(compiled);
    this.forms = new StringColumn(sections.slice(0, 3));
    this.lemmas = new StringColumn(sections.slice(3, 6));
    this.descriptions = new StringColumn(sections.slice(6, 9));
    this.lemmaOrder = asIntegers(sections[9]);
    [this.phraseList, this.badLineList, this.codeList] = sections.slice(10);
  }

  byForm(form: string): Entry[] {
    return this.forms.rowsOf(form, (row) => row).map((row) => this.entry(row));
  }

  byLemma(lemma: string): Entry[] {
    return this.lemmas.rowsOf(lemma, (place) => this.lemmaOrder[place]).map((row) => this.entry(row));
  }

  byCode(code: string): Entry[] {
    const { numbers, distinct } = this.descriptions;
    const fits = new Uint8Array(distinct);
    for (const number of this.codes().get(code) ?? []) fits[number] = 1;
    const entries: Entry[] = [];
    for (let row = 0; row < numbers.length; row++) if (fits[numbers[row]]) entries.push(this.entry(row));
    return entries;
  }

  entries(): Entry[] {
    return Array.from(this.descriptions.numbers, (_, row) => this.entry(row));
  }

  /** Each with the numbers of the descriptions that have it. */
  codes(): ReadonlyMap<string, readonly number[]> {
    this.codeMap ??= new Map(parsedJson<[string, number[]][]>(this.codeList));
    return this.codeMap;
  }

  /** Tries `test` once for each distinct description. */
  phrases(test: CodeTest = () => true): Phrase[] {
    this.phraseRows ??= parsedJson<[number, string[]][]>(this.phraseList);
    const { numbers } = this.descriptions;
    const fits = new Map<number, boolean>();
    const fitting = this.phraseRows.filter((phrase) => {
      const number = numbers[phrase[0]];
      if (!fits.has(number)) {
        const [codes, inflections] = this.description(number);
        fits.set(number, test({ codes, inflections }));
      }
      return fits.get(number);
    });
    return fitting.map(([row, tokens]) => ({ ...this.entry(row), tokens }));
  }

  badLines(): BadLine[] {
    return parsedJson<BadLine[]>(this.badLineList);
  }

  private description(number: number): Description {
    this.parsed[number] ??= JSON.parse(this.descriptions.string(number)) as Description;
    return this.parsed[number];
  }

  private entry(row: number): Entry {
    const [codes, inflections] = this.description(this.descriptions.numbers[row]);
    const form = this.forms.string(this.forms.numbers[row]);
    return { form, lemma: this.lemmas.string(this.lemmas.numbers[row]), codes, inflections };
  }
}
