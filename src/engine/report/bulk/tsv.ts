/** The rows of `tableFormatter('tsv')`, copied from the index's bytes. */
import { NO_LEMMA } from '../../../base/text/document.js';
import { printable } from '../../../base/text/printable.js';
import { packStrings } from '../../index/byte-strings.js';
import type { Range } from '../../index/string-table.js';
import type { Vocabulary } from '../../index/vocabulary.js';
import type { Hit, Match } from '../../search/types.js';
import { tableFormatter } from '../table.js';
import { FORM, LEMMA, NORM, TAG } from './measures.js';
import type { Place } from './places.js';
import type { Workbench } from './workbench.js';
import type { LineWriter } from './write.js';

/** The cells of a place among the workbench's parts. `source` has those between `tags` and `norms`, `setting` the last. */
interface Cells {
  readonly place: Place;
  readonly stem: Range;
  readonly source: Range;
  readonly setting: Range;
}

export class TsvWriter implements LineWriter {
  private readonly formatter = tableFormatter('tsv');
  readonly header = this.formatter.start();
  private readonly names = this.header.split('\t');
  private cells: Cells | undefined;

  constructor(
    { lemmas, typeLemmas, norms, typeNorms, tags, typeTags, size }: Vocabulary,
    private readonly bench: Workbench,
  ) {
    bench.setColumn(LEMMA, packStrings([NO_LEMMA]), new Uint8Array(size));
    bench.setColumn(LEMMA, lemmas.packed(), typeLemmas.all());
    bench.setColumn(TAG, packStrings(tags.map(({ tag }) => tag)), typeTags.all());
    bench.core.copyColumn(NORM, FORM);
    bench.setColumn(NORM, norms.packed(), typeNorms.all());
  }

  addPlain({ first, last }: Match, place: Place): boolean {
    if (this.cells?.place !== place) this.cells = this.cellsOf(place);
    const { stem, source, setting } = this.cells;
    const { core, window } = this.bench;
    core.addRow(first - window, last - window, stem.from, stem.to, place.number, source.from, setting.from, setting.to);
    return true;
  }

  add(hit: Hit): void {
    this.bench.addLines(this.formatter.add(hit));
  }

  endBlock(): void {
    this.cells = undefined;
  }

  private cellsOf(place: Place): Cells {
    const { bench, cells, names } = this;
    const stem = cells?.place.stem === place.stem ? cells.stem : bench.addPart(printable(place.stem));
    if (cells?.place.like === place.like) return { place, stem, source: cells.source, setting: cells.setting };
    const row = this.formatter.add(place.like).split('\t');
    const [tags, norms] = [names.indexOf('tags'), names.indexOf('norms')];
    const source = bench.addPart(`${row.slice(tags + 1, norms).join('\t')}\t`);
    return { place, stem, source, setting: bench.addPart(row.slice(norms + 1).join('\t')) };
  }
}
