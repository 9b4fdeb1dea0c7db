import type { CorpusIndex } from '../index/corpus-index.js';
import type { Range } from '../index/string-table.js';
import { suggestion } from '../query/nearest.js';
import type { Bits } from './bits.js';

/** The tokens that lie inside an element of one name. */
export class Within {
  readonly warnings: string[] = [];
  /** For each distinct list of elements. */
  private readonly inside: boolean[];
  private run = { from: 0, to: 0, inside: false };

  constructor(
    private readonly index: CorpusIndex,
    name: string,
  ) {
    const lists = Array.from({ length: index.elements.size }, (_, id) => index.elements.value(id));
    this.inside = lists.map((names) => names.includes(name));
    if (this.inside.includes(true)) return;
    this.warnings.push(`no token lies within an element ${name}${suggestion(name, new Set(lists.flat()))}`);
  }

  has(position: number): boolean {
    if (position < this.run.from || position >= this.run.to) {
      const { elements, tokenCount } = this.index;
      const run = elements.runAt(position);
      const to = run + 1 < elements.from.length ? elements.from.at(run + 1) : tokenCount;
      this.run = { from: elements.from.at(run), to, inside: this.inside[elements.ids.at(run)] };
    }
    return this.run.inside;
  }

  addTo(bits: Bits, range: Range): void {
    for (const { from, to, id } of this.index.elements.within(range)) if (this.inside[id]) bits.fill(from, to, true);
  }
}
