/** The rows of `tableFormatter('tsv')`, copied from the index's bytes. */
import { NO_LEMMA } from '../../../base/text/document.js';
import { packStrings } from '../../index/byte-strings.js';
import type { CorpusIndex } from '../../index/corpus-index.js';
import type { Hit } from '../../search/types.js';
import { inert, tableFormatter } from '../table.js';
import type { Place } from './places.js';
import { TypeCells } from './type-cells.js';
import type { Span, Workbench } from './workbench.js';
import type { LineWriter } from './write.js';

const [TAB, SPACE] = [9, 32];
/** A cell that starts with one of these may need to be kept from being a formula. */
const DOUBTFUL = new Uint8Array(256);
for (const sign of ' "=+-@') DOUBTFUL[sign.charCodeAt(0)] = 1;

/** A string for each type. Where that is empty, `otherwise` has it. */
interface TypeStrings {
  readonly cells: TypeCells;
  readonly otherwise?: TypeStrings | string;
}

export class TsvWriter implements LineWriter {
  private readonly formatter = tableFormatter('tsv');
  private readonly header = this.formatter.start();
  private citation = { given: '', cell: '' };
  private readonly lemmas: TypeStrings;
  private readonly tags: TypeStrings;
  private readonly norms: TypeStrings;

  constructor(
    private readonly index: CorpusIndex,
    private readonly bench: Workbench,
    forms: TypeCells,
  ) {
    const { lemmas, typeLemmas, norms, typeNorms, tags, typeTags } = index.vocabulary;
    this.lemmas = { cells: new TypeCells(lemmas.packed(), typeLemmas.all()), otherwise: NO_LEMMA };
    this.tags = { cells: new TypeCells(packStrings(tags.map(({ tag }) => tag)), typeTags.all()) };
    this.norms = { cells: new TypeCells(norms.packed(), typeNorms.all()), otherwise: { cells: forms } };
  }

  start(): string {
    return this.header;
  }

  write(hits: readonly (Place | Hit)[]): number {
    const { bench } = this;
    const sources = new Map<Hit, Span[]>();
    const types: number[] = [];
    for (const hit of hits) {
      if (!('like' in hit)) continue;
      if (!sources.has(hit.like)) sources.set(hit.like, this.sourceCells(hit.like));
      types.push(this.index.tokens.at(hit.match.first));
    }
    for (const { cells } of [this.lemmas, this.tags, this.norms]) cells.prefetch(types, 0, types.length);
    const from = bench.end;
    for (const hit of hits) {
      if ('like' in hit) this.addRow(hit, sources.get(hit.like) as Span[]);
      else bench.addText(this.formatter.add(hit));
    }
    return from;
  }

  /** The cells between `tags` and `norms`, and those after `norms`. */
  private sourceCells(like: Hit): Span[] {
    const [names, cells] = [this.header, this.formatter.add(like)].map((row) => row.split('\t'));
    const [tags, norms] = [names.indexOf('tags'), names.indexOf('norms')];
    const parts = [`${cells.slice(tags + 1, norms).join('\t')}\t`, cells.slice(norms + 1).join('\t')];
    return parts.map((text) => this.bench.addText(text));
  }

  private addRow({ match, citation, from, start, end, to }: Place, [source, setting]: readonly Span[]): void {
    const { bench } = this;
    if (citation !== this.citation.given) this.citation = { given: citation, cell: inert(citation) };
    bench.addText(this.citation.cell);
    bench.addByte(TAB);
    this.addOwn(from, start > from && bench.bytes[start - 1] === SPACE ? start - 1 : start);
    this.addOwn(start, end);
    this.addOwn(end < to && bench.bytes[end] === SPACE ? end + 1 : end, to);
    this.addOfTypes(this.lemmas, match.first, match.last);
    this.addOfTypes(this.tags, match.first, match.last);
    bench.addOwn(source.from, source.to);
    this.addOfTypes(this.norms, match.first, match.last);
    bench.addOwn(setting.from, setting.to);
  }

  private addOwn(from: number, to: number): void {
    const { bench } = this;
    const cell = bench.end;
    bench.addOwn(from, to);
    this.endCell(cell);
  }

  private addOfTypes(column: TypeStrings, first: number, last: number): void {
    const { bench } = this;
    const cell = bench.end;
    const types = this.index.tokens.range(first, last + 1);
    for (let at = first; at <= last; at++) {
      if (at > first) bench.addByte(SPACE);
      this.addOfType(column, types[at]);
    }
    this.endCell(cell);
  }

  private addOfType({ cells, otherwise }: TypeStrings, type: number): void {
    const { bench } = this;
    const before = bench.end;
    cells.addTo(bench, type);
    if (bench.end > before || otherwise === undefined) return;
    if (typeof otherwise === 'string') bench.addText(otherwise);
    else this.addOfType(otherwise, type);
  }

  private endCell(from: number): void {
    const { bench } = this;
    if (bench.end > from && DOUBTFUL[bench.bytes[from]]) bench.addText(inert(bench.takeBack(from)));
    bench.addByte(TAB);
  }
}
