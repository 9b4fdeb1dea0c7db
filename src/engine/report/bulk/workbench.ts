/** The WebAssembly module in assembly/, in which sentences are put together from the index's bytes, and lines from them. */

import type { PackedStrings } from '../../../base/text/packed-strings.js';
import { putUtf8 } from '../../../base/text/utf8.js';
import type { Integers } from '../../index/column.js';
import type { CorpusIndex } from '../../index/corpus-index.js';
import { SPACE_BEFORE } from '../../index/encoding.js';
import type { Range } from '../../index/string-table.js';
import { FORM, WINDOW } from './measures.js';

/** Its exports, which are explained there. */
export interface Core {
  readonly memory: { readonly buffer: ArrayBuffer };
  allocate(bytes: number): number;
  setTypeCount(count: number): void;
  setColumn(column: number, ids: number, starts: number, bytes: number): void;
  copyColumn(target: number, source: number): void;
  windowTypes(): number;
  windowFlags(): number;
  lay(first: number, end: number, spaced: number): void;
  roomIn(isLine: number, bytes: number): number;
  extend(isLine: number, bytes: number): number;
  clear(): number;
  addRow(
    first: number,
    last: number,
    stem: number,
    stemEnd: number,
    number: number,
    source: number,
    setting: number,
    settingEnd: number,
  ): void;
  measure(first: number, last: number, label: number, labelEnd: number, labelWidth: number): number;
  leftWidth(measured: number): number;
  matchWidth(measured: number): number;
  addLine(measured: number, labelRoom: number, leftRoom: number, rightRoom: number): void;
}

const [PARTS, LINES] = [0, 1];

export class Workbench {
  /** The first of the tokens that the module has. It numbers them from there. */
  window = Number.POSITIVE_INFINITY;
  private view = new Uint8Array(0);

  constructor(
    readonly core: Core,
    private readonly index: CorpusIndex,
  ) {
    const { forms, typeForms, size } = index.vocabulary;
    core.setTypeCount(size);
    this.setColumn(FORM, forms.packed(), typeForms.all());
  }

  /** `ids` has a string for each type. An empty one leaves what the column has. */
  setColumn(column: number, { starts, bytes }: PackedStrings, ids: Integers): void {
    const { core } = this;
    const placed = (values: Integers, Values: Uint8ArrayConstructor | Uint32ArrayConstructor): number => {
      const place = core.allocate(values.length * Values.BYTES_PER_ELEMENT) >>> 0;
      new Values(core.memory.buffer, place).set(values);
      return place;
    };
    core.setColumn(column, placed(ids, Uint32Array), placed(starts, Uint32Array), placed(bytes, Uint8Array));
  }

  /** Makes these tokens, at most `WINDOW`, the sentence of the next hits. */
  lay({ from, to }: Range): void {
    const { core, index } = this;
    if (from < this.window || to > this.window + WINDOW) {
      const part = (column: CorpusIndex['tokens' | 'flags']): Integers =>
        column.range(from, from + WINDOW).subarray(from, from + WINDOW);
      new Uint32Array(core.memory.buffer, core.windowTypes()).set(part(index.tokens));
      this.bytes.set(part(index.flags), core.windowFlags());
      this.window = from;
    }
    core.lay(from - this.window, to - this.window, SPACE_BEFORE);
  }

  /** Text that lines are made of. Gives its offsets, which hold until the block is taken. */
  addPart(text: string): Range {
    const length = this.put(PARTS, text);
    const to = this.core.extend(PARTS, length);
    return { from: to - length, to };
  }

  addLines(text: string): void {
    this.core.extend(LINES, this.put(LINES, text));
  }

  /** The lines so far. They are valid until anything is added. */
  takeBlock(): Uint8Array {
    const length = this.core.extend(LINES, 0);
    const start = this.core.clear() >>> 0;
    return this.bytes.subarray(start, start + length);
  }

  /** A view is emptied when the memory grows. */
  private get bytes(): Uint8Array {
    if (this.view.length === 0) this.view = new Uint8Array(this.core.memory.buffer);
    return this.view;
  }

  private put(area: number, text: string): number {
    const start = this.core.roomIn(area, 3 * text.length) >>> 0;
    return putUtf8(text, 0, text.length, this.bytes, start) - start;
  }
}
