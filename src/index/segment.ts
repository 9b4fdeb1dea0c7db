/** A segment is one document in the form that the index is merged from. */
import type { Metadata, Page, Sentence, Token } from '../text/document.js';
import { packStrings, stringSections } from './byte-strings.js';
import { IntegerList, type Integers, narrowed, withRoom } from './column.js';
import { ContainerReader, encodeContainer, type Sections } from './container.js';
import {
  encodeAnalysis,
  encodeBranches,
  encodePage,
  READINGS,
  SEPARATOR,
  SPACE_BEFORE,
  splitCitation,
} from './encoding.js';

export interface SegmentFacts {
  /** The source's path relative to the corpus, which `--doc` matches. */
  readonly name: string;
  readonly metadata: Metadata;
}

export type DictionaryCodes = (form: string, lemma: string | undefined, tag: string) => readonly string[];

interface WordType {
  readonly id: number;
  readonly lemma: string | undefined;
  readonly tag: string;
  readonly guessed: boolean;
  count: number;
  mainCount: number;
  /** Another type of the same form. */
  other: WordType | undefined;
}

/** V8 keeps a substring of 13 characters or more as a view, which would hold on to the whole source text. */
function detached(text: string): string {
  return text.length < 13 ? text : Buffer.from(text).toString();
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
  private readonly typesByForm = new Map<string, WordType>();
  private readonly types: WordType[] = [];
  private readonly keys: string[] = [];
  private readonly analyses = new StringIds();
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

  constructor(private readonly dictionaryCodes: DictionaryCodes = () => []) {}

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

  /** The bytes own their ArrayBuffer, which can be transferred to another thread. */
  finish({ name, metadata: { title, author, date } }: SegmentFacts): Uint8Array {
    const sections = {
      tokens: narrowed(this.tokens.view(), this.types.length),
      flags: this.flags.subarray(0, this.tokens.length),
      ...stringSections('keys', packStrings(this.keys)),
      ...this.analyses.sections('analyses'),
      typeAnalyses: narrowed(this.typeAnalyses.view()),
      typeCounts: narrowed(new Uint32Array(this.types.map((type) => type.count))),
      typeMainCounts: narrowed(new Uint32Array(this.types.map((type) => type.mainCount))),
      sentenceStarts: this.sentenceStarts.view(),
      paragraphs: narrowed(this.paragraphs.view()),
      citationNumbers: narrowed(this.citationNumbers.view()),
      varied: this.varied.view(),
      branchStarts: this.branchStarts.view(),
      branches: narrowed(this.branches.view()),
    };
    for (const [run, writer] of Object.entries(this.runs)) Object.assign(sections, writer.sections(run));
    const pieces = encodeContainer('segment', { name, metadata: { title, author, date } }, sections);
    const bytes = new Uint8Array(pieces.reduce((sum, piece) => sum + piece.length, 0));
    let end = 0;
    for (const piece of pieces) {
      bytes.set(piece, end);
      end += piece.length;
    }
    return bytes;
  }

  private addToken(token: Token): void {
    const position = this.tokens.length;
    const type = this.typeOf(token);
    const reading = token.reading === 'main' ? 0 : READINGS.indexOf(token.reading);
    type.count++;
    if (reading === 0) type.mainCount++;
    this.tokens.push(type.id);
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

  private typeOf(token: Token): WordType {
    let last: WordType | undefined;
    for (let type = this.typesByForm.get(token.form); type; type = type.other) {
      if (type.tag === token.tag && type.lemma === token.lemma && type.guessed === token.guessed) return type;
      last = type;
    }
    const { tag, guessed } = token;
    const form = detached(token.form);
    const lemma = token.lemma && detached(token.lemma);
    const type = { id: this.types.length, lemma, tag, guessed, count: 0, mainCount: 0, other: undefined };
    if (last) last.other = type;
    else this.typesByForm.set(form, type);
    this.types.push(type);
    this.keys.push(form + SEPARATOR + (lemma ?? '') + SEPARATOR);
    const codes = this.dictionaryCodes(form, lemma, tag);
    this.typeAnalyses.push(this.analyses.idOf(encodeAnalysis({ tag, guessed, codes })));
    return type;
  }
}

export interface Segment extends SegmentFacts {
  readonly sections: Readonly<Record<string, Integers>>;
}

/** Checks a segment and gives views of its bytes. `file` names it in a `DamagedIndexError`. */
export function readSegment(bytes: Uint8Array, file: string): Segment {
  const read = (target: Uint8Array, position: number): void =>
    target.set(bytes.subarray(position, position + target.length));
  const reader = new ContainerReader<SegmentFacts>({ size: bytes.length, read }, 'segment', file);
  return { ...reader.facts, sections: reader.viewAll(bytes.byteOffset % 4 === 0 ? bytes : new Uint8Array(bytes)) };
}
