/** Cuts sections into pieces. How each is coded and cut follows from its values, so a new section needs no rule here. */
import { Column, type Integers } from '../../../engine/index/column.js';
import type { Sections } from '../../../engine/index/container.js';
import type { Range } from '../../../engine/index/string-table.js';
import { cutsOf, KEYS, pieceName, type SectionLayout, SHORT_STRETCH, startsOfText } from '../format/layout.js';
import type { Coding, Part } from '../format/piece.js';
import { packedPiece } from './pack.js';

/** Sizes in bytes, as packed. */
export interface Grain {
  /** A section up to this size is in the root. */
  readonly inRoot: number;
  /** About the most that a piece has, in a section from which single values are read. */
  readonly piece: number;
  /** In tokens. */
  readonly excerpt: number;
}

export const USUAL_GRAIN: Grain = { inRoot: 1200, piece: 4500, excerpt: 1024 };

/** Sections whose pieces are so many times as large as usual. Those with larger ones are not there as one file too. */
const SIZES: readonly (readonly [RegExp, number])[] = [
  [/^(tokens|flags)$/, 16],
  [/Bits/, 5],
  [/^site\.lexicon/, 3],
  [/^keys\.entries$/, 2],
  [/^(documents|segmentKeys|site\.(dictionary|graphs|answer).*)$/, Infinity],
  // Each of many candidates is checked against one value.
  [/^sentenceStarts$/, 1 / 5],
  // What lies beside them is twenty times as much.
  [/^keys\.codes$/, 1 / 12],
];
/** Most excerpts would repeat much of these. */
const OF_EVERY_HIT = /^(analyses|values)\./;
const DEEPEST = 11;
const LARGEST_WHOLE = 1_500_000;
const [SAMPLES, SAMPLE] = [7, 2048];

interface Packing {
  readonly coding: Coding;
  /** Expected, of the whole section. */
  readonly bytes: number;
}

function packingOf(name: string, values: Integers): Packing {
  const count = values.length > SAMPLES * SAMPLE ? SAMPLES : 1;
  const samples = Array.from({ length: count }, (_, at) => {
    const start = Math.floor((at * values.length) / count);
    return count === 1 ? values : values.subarray(start, start + SAMPLE);
  });
  const codings: Coding[] = name.includes('Bits') ? ['bits', 'plain'] : ['plain', 'steps'];
  const packings = codings.map((coding): Packing => {
    const { length } = packedPiece({
      name: '',
      parts: samples.map((values) => ({ section: 0, places: 0, values, coding })),
    });
    return { coding, bytes: count === 1 ? length : (length * values.length) / (SAMPLES * SAMPLE) };
  });
  return packings.reduce((best, packing) => (packing.bytes < best.bytes ? packing : best));
}

export class CutSections {
  readonly layouts: readonly SectionLayout[];
  private readonly values: readonly Integers[];
  private readonly packings: readonly Packing[];
  /** For the starts of a table of strings, the number of its text. */
  private readonly texts = new Map<number, number>();

  constructor(
    sections: Sections,
    private readonly grain: Grain,
  ) {
    const names = Object.keys(sections);
    this.values = Object.values(sections);
    this.packings = names.map((name) => packingOf(name, sections[name]));
    names.forEach((name, number) => {
      const starts = names.indexOf(startsOfText(name));
      if (starts >= 0 && starts !== number) this.texts.set(starts, number);
    });
    this.layouts = names.map((name, number): SectionLayout => {
      const { BYTES_PER_ELEMENT, length } = this.values[number];
      const bytes = this.bytesOf(number);
      const factor = SIZES.find(([pattern]) => pattern.test(name))?.[1] ?? 1;
      const piece = (/^site\.(lexicon|parses)/.test(name) ? USUAL_GRAIN : grain).piece * factor;
      const depth = Math.min(DEEPEST, Math.max(0, Math.ceil(Math.log2(bytes / piece))));
      return {
        name,
        width: BYTES_PER_ELEMENT as 1 | 2 | 4,
        length,
        depth,
        whole: depth > 1 && factor <= 1 && name !== KEYS && bytes < LARGEST_WHOLE ? Math.ceil(bytes / 1000) : undefined,
      };
    });
  }

  /** Those that lead: a table's text goes wherever its starts go. */
  private get leading(): number[] {
    const texts = new Set(this.texts.values());
    return [...this.layouts.keys()].filter((number) => !texts.has(number));
  }

  numberOf(name: string): number {
    return this.layouts.findIndex((layout) => layout.name === name);
  }

  /** The sections that are too small for files of their own. */
  small(): number[] {
    const limitOf = (number: number): number =>
      this.grain.inRoot * (OF_EVERY_HIT.test(this.layouts[number].name) ? 3 : 1);
    const leading = this.leading.filter((number) => this.bytesOf(number) <= limitOf(number));
    return leading.flatMap((number) => [number, this.texts.get(number) ?? []].flat());
  }

  /** The values at these places, which ascend. */
  part(section: number, places: ArrayLike<number>): Part {
    const [all, { coding }] = [this.values[section], this.packings[section]];
    const isRow = places[places.length - 1] - places[0] === places.length - 1;
    return { section, places: isRow ? places[0] : places, values: Uint32Array.from(places, (at) => all[at]), coding };
  }

  row(section: number, from = 0, to = Infinity): Part {
    const { coding } = this.packings[section];
    return { section, places: from, values: this.values[section].subarray(from, to), coding };
  }

  /** By section, the places whose values lead a binary search to its piece. */
  *signposts(): Generator<[section: number, places: number[]]> {
    for (const number of this.leading) {
      const cuts = cutsOf(this.layouts[number]).slice(1, -1);
      const [text, starts] = [this.texts.get(number), this.values[number]];
      if (text === undefined) {
        if (this.layouts[number].name === 'postings') yield [number, cuts.filter((cut) => this.isInLongList(cut))];
        else if (this.ascends(number)) yield [number, cuts];
      } else if (this.isSorted(starts, this.values[text], cuts)) {
        yield [number, cuts.flatMap((cut) => [cut, cut + 1])];
        yield [
          text,
          cuts.flatMap((cut) => Array.from({ length: starts[cut + 1] - starts[cut] }, (_, at) => starts[cut] + at)),
        ];
      }
    }
  }

  /** `beside` gives what else a piece is to hold. */
  *files(
    inRoot: ReadonlySet<number>,
    beside: (section: string, places: Range) => Part[],
  ): Generator<[name: string, content: Uint8Array]> {
    for (const number of this.leading) {
      const [layout, text] = [this.layouts[number], this.texts.get(number)];
      if (inRoot.has(number) && inRoot.has(text ?? number)) continue;
      const file = (piece: number | 'all', first: number, last: number): [string, Uint8Array] => {
        const [name, starts] = [pieceName(number, layout, piece), this.values[number]];
        const parts = [this.row(number, first, last + 1)];
        if (text !== undefined) parts.push(this.row(text, starts[first], starts[last]));
        if (piece !== 'all') parts.push(...beside(layout.name, { from: first, to: last + 1 }));
        return [name, packedPiece({ name, parts })];
      };
      const cuts = cutsOf(layout);
      for (let piece = 0; piece + 1 < cuts.length; piece++) yield file(piece, cuts[piece], cuts[piece + 1]);
      if (layout.whole) yield file('all', 0, layout.length - 1);
    }
  }

  private bytesOf(number: number): number {
    const text = this.texts.get(number);
    return this.packings[number].bytes + (text === undefined ? 0 : this.packings[text].bytes);
  }

  /** The postings ascend within each type. */
  private isInLongList(place: number): boolean {
    const starts = new Column(this.values[this.numberOf('postingStarts')]);
    const next = starts.rank(place + 1);
    return starts.at(next) - starts.at(next - 1) > SHORT_STRETCH;
  }

  private ascends(number: number): boolean {
    return this.values[number].every((value, at, values) => at === 0 || values[at - 1] <= value);
  }

  private isSorted(starts: Integers, text: Integers, ids: readonly number[]): boolean {
    const strings = ids.map((id) => text.subarray(starts[id], starts[id + 1] - 1) as Uint8Array);
    return strings.every((string, at) => at === 0 || Buffer.compare(strings[at - 1], string) < 0);
  }
}
