/** The lines of `KwicFormatter` without colours, copied from the index's bytes. */
import type { Range } from '../../index/string-table.js';
import type { Hit, Match } from '../../search/types.js';
import { KwicFormatter, labelOf, widthOf, widthsOf } from '../kwic.js';
import type { Place } from './places.js';
import type { Workbench } from './workbench.js';
import type { LineWriter } from './write.js';

export class KwicWriter implements LineWriter {
  readonly header = '';
  private readonly formatter: KwicFormatter;
  private label: { place: Place; text: Range; width: number } | undefined;
  /** A number is a hit that the workbench has measured. */
  private readonly waiting: (Hit | number)[] = [];
  /** Of all those. */
  private widest = { label: 0, left: 0, match: 0 };

  constructor(
    private readonly bench: Workbench,
    width: number | undefined,
  ) {
    this.formatter = new KwicFormatter({ width });
  }

  addPlain({ first, last }: Match, place: Place): boolean {
    const { bench, widest } = this;
    if (this.label?.place !== place) {
      const text = labelOf(place.like, place.stem + (place.number || ''));
      this.label = { place, text: bench.addPart(text), width: widthOf(text) };
    }
    const { core, window } = bench;
    const { text, width } = this.label;
    const measured = core.measure(first - window, last - window, text.from, text.to, width);
    if (measured < 0) return false;
    this.waiting.push(measured);
    widest.label = Math.max(widest.label, width);
    widest.left = Math.max(widest.left, core.leftWidth(measured));
    widest.match = Math.max(widest.match, core.matchWidth(measured));
    return true;
  }

  add(hit: Hit): void {
    this.waiting.push(hit);
  }

  endBlock(): void {
    const { bench, formatter } = this;
    const { core } = bench;
    const hits = this.waiting.splice(0);
    formatter.widen([this.widest, ...hits.filter((hit) => typeof hit !== 'number').map(widthsOf)]);
    this.widest = { label: 0, left: 0, match: 0 };
    for (const hit of hits) {
      if (typeof hit !== 'number') bench.addLines(formatter.line(hit));
      else core.addLine(hit, formatter.labelRoom, formatter.leftRoom, formatter.rightRoom(core.matchWidth(hit)));
    }
  }
}
