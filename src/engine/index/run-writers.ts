/** Collects the runs and trees of one document. Objects are encoded last, since the reader may still fill them in. */

import { IntegerList } from '../../base/integer-list.js';
import { detached } from '../../base/text/detached.js';
import { packStrings, stringSections } from './byte-strings.js';
import { narrowed } from './column.js';
import type { Sections } from './container.js';

class StringIds {
  private readonly ids = new Map<string, number>();

  idOf(text: string): number {
    const id = this.ids.get(text) ?? this.ids.size;
    if (id === this.ids.size) this.ids.set(detached(text), id);
    return id;
  }

  sections(name: string): Sections {
    return stringSections(name, packStrings([...this.ids.keys()]));
  }
}

export class RunWriter {
  private readonly strings = new StringIds();
  private readonly from = new IntegerList();
  private readonly values = new IntegerList();
  private current: string | undefined;

  set(position: number, value: string): void {
    if (value === this.current) return;
    this.current = value;
    this.from.push(position);
    this.values.push(this.strings.idOf(value));
  }

  sections(name: string): Sections {
    const runs = { [`${name}.from`]: this.from.view(), [`${name}.values`]: this.values.view() };
    return { ...runs, ...this.strings.sections(name) };
  }
}

/** Runs of one object. */
export class LateRuns<T> {
  readonly from = new IntegerList();
  readonly values: T[] = [];

  set(position: number, value: T): void {
    if (this.values.length > 0 && value === this.values[this.values.length - 1]) return;
    this.from.push(position);
    this.values.push(value);
  }

  sections(name: string, encode: (value: T) => string): Sections {
    const writer = new RunWriter();
    for (const [run, value] of this.values.entries()) writer.set(this.from.values[run], encode(value));
    return writer.sections(name);
  }
}

/** Runs of nodes, each stored once with its ancestors. Node 0 has the empty string, and is the parent of the roots. */
export class TreeWriter<Node extends { readonly parent: Node | undefined }> {
  private readonly numbers = new WeakMap<Node, number>();
  private readonly strings = new StringIds();
  private readonly from = new IntegerList();
  private readonly nodes = new IntegerList();
  private readonly parents = new IntegerList();
  private readonly values = new IntegerList();

  constructor(private readonly encode: (node: Node) => string) {
    this.parents.push(0);
    this.values.push(this.strings.idOf(''));
  }

  set(position: number, node: Node | undefined): void {
    this.from.push(position);
    this.nodes.push(this.numberOf(node));
  }

  setAll({ from, values }: LateRuns<Node | undefined>): this {
    for (const [run, node] of values.entries()) this.set(from.values[run], node);
    return this;
  }

  sections(name: string): Sections {
    return {
      [`${name}.from`]: this.from.view(),
      [`${name}.nodes`]: narrowed(this.nodes.view()),
      [`${name}.parents`]: narrowed(this.parents.view()),
      [`${name}.values`]: narrowed(this.values.view()),
      ...this.strings.sections(name),
    };
  }

  private numberOf(node: Node | undefined): number {
    const unnumbered: Node[] = [];
    let outer = node;
    for (; outer && !this.numbers.has(outer); outer = outer.parent) unnumbered.push(outer);
    let number = outer ? (this.numbers.get(outer) as number) : 0;
    for (const inner of unnumbered.reverse()) {
      this.parents.push(this.values.length - number);
      number = this.values.length;
      this.values.push(this.strings.idOf(this.encode(inner)));
      this.numbers.set(inner, number);
    }
    return number;
  }
}
