/** A segment is one document in the form that the index is merged from. */

import { detached } from '../../base/text/detached.js';
import type { Metadata, Page, Sentence, Token } from '../../base/text/document.js';
import { withRoom } from '../../base/with-room.js';
import { packStrings, stringSections } from './byte-strings.js';
import { IntegerList, type Integers, narrowed } from './column.js';
import { joinedContainer, type Sections, viewContainer } from './container.js';
import { encodeBranches, encodePage, READINGS, SEPARATOR, SPACE_BEFORE, splitCitation } from './encoding.js';
import type { WordTypes } from './word-types.js';

export interface SegmentFacts {
  /** The source's path relative to the corpus, which `--doc` matches. */
  readonly name: string;
  readonly metadata: Metadata;
  /** Identifies the segment and its file, so that a later merge can take it from the index. */
  readonly key?: string;
}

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

class RunWriter {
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

/** Takes a document's sentences as they stream by, at five bytes a token. */
export class SegmentBuilder {
  private readonly number: number;
  /** By a type's id in this segment: its number among all types, and its tokens in all readings and in the main one. */
  private readonly typeNumbers = new IntegerList();
  private readonly counts = new IntegerList();
  private readonly mainCounts = new IntegerList();
  private readonly analyses: string[] = [];
  private readonly typeAnalyses = new IntegerList();
  private readonly tokens = new IntegerList();
  private flags = new Uint8Array(16);
  private readonly sentenceStarts = new IntegerList();
  private readonly paragraphs = new IntegerList();
  private readonly citationNumbers = new IntegerList();
  private readonly varied = new IntegerList();
  private readonly branchStarts = new IntegerList();
  private readonly branches = new IntegerList();
  private readonly runs = {
    pages: new RunWriter(),
    elements: new RunWriter(),
    stems: new RunWriter(),
    dates: new RunWriter(),
  };
  private page: Page | undefined | null = null;
  private within: readonly string[] | undefined;

  constructor(private readonly types: WordTypes) {
    this.number = types.startSegment();
  }

  add(sentence: Sentence): void {
    if (sentence.tokens.length === 0) return;
    const number = this.sentenceStarts.length;
    const [stem, citationNumber] = splitCitation(sentence.citation);
    this.sentenceStarts.push(this.tokens.length);
    this.paragraphs.push(sentence.paragraph);
    this.citationNumbers.push(citationNumber);
    this.runs.stems.set(number, stem);
    this.runs.dates.set(number, sentence.date ?? '');
    this.flags = withRoom(this.flags, this.tokens.length + sentence.tokens.length);
    let varied = sentence.branches !== undefined;
    for (const token of sentence.tokens) {
      this.addToken(token);
      if (token.reading !== 'main') varied = true;
    }
    if (!varied) return;
    this.varied.push(number);
    this.branchStarts.push(this.branches.length);
    if (sentence.branches) encodeBranches(sentence.branches, this.branches);
  }

  finish({ name, key, metadata: { title, author, date } }: SegmentFacts): Uint8Array {
    const sections = {
      tokens: narrowed(this.tokens.view(), this.typeNumbers.length),
      flags: this.flags.subarray(0, this.tokens.length),
      ...stringSections('keys', this.types.keysOf(this.typeNumbers.view())),
      ...stringSections('analyses', packStrings(this.analyses)),
      typeAnalyses: narrowed(this.typeAnalyses.view()),
      typeCounts: narrowed(this.counts.view()),
      typeMainCounts: narrowed(this.mainCounts.view()),
      sentenceStarts: this.sentenceStarts.view(),
      paragraphs: narrowed(this.paragraphs.view()),
      citationNumbers: narrowed(this.citationNumbers.view()),
      varied: this.varied.view(),
      branchStarts: this.branchStarts.view(),
      branches: narrowed(this.branches.view()),
    };
    for (const [run, writer] of Object.entries(this.runs)) Object.assign(sections, writer.sections(run));
    return joinedContainer('segment', { name, key, metadata: { title, author, date } }, sections);
  }

  private addToken(token: Token): void {
    const position = this.tokens.length;
    const id = this.idOf(token);
    const reading = token.reading === 'main' ? 0 : READINGS.indexOf(token.reading);
    this.counts.values[id]++;
    if (reading === 0) this.mainCounts.values[id]++;
    this.tokens.push(id);
    this.flags[position] = token.spaceBefore ? reading | SPACE_BEFORE : reading;
    if (token.page !== this.page) {
      this.page = token.page;
      this.runs.pages.set(position, encodePage(token.page));
    }
    if (token.within !== this.within) {
      this.within = token.within;
      this.runs.elements.set(position, token.within.join(SEPARATOR));
    }
  }

  private idOf(token: Token): number {
    const type = this.types.of(token);
    if (type.segment !== this.number) {
      type.segment = this.number;
      type.id = this.typeNumbers.length;
      this.typeNumbers.push(type.number);
      this.counts.push(0);
      this.mainCounts.push(0);
      const { analysis } = type;
      if (analysis.segment !== this.number) {
        analysis.segment = this.number;
        analysis.id = this.analyses.push(analysis.encoded) - 1;
      }
      this.typeAnalyses.push(analysis.id);
    }
    return type.id;
  }
}

export interface Segment extends SegmentFacts {
  readonly sections: Readonly<Record<string, Integers>>;
}

/** Checks a segment and gives views of its bytes. `file` names it in a `DamagedIndexError`. */
export function readSegment(bytes: Uint8Array, file: string): Segment {
  const { facts, sections } = viewContainer<SegmentFacts>(bytes, 'segment', file);
  return { ...facts, sections };
}
