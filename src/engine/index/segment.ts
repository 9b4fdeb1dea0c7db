/** A segment is one document in the form that the index is merged from. */

import { concatenated } from '../../base/bytes.js';
import { IntegerList } from '../../base/integer-list.js';
import type { Metadata, Sentence, Token } from '../../base/text/document.js';
import { withRoom } from '../../base/with-room.js';
import { packStrings, stringSections } from './byte-strings.js';
import { type Integers, narrowed } from './column.js';
import { encodeContainer, viewContainer } from './container.js';
import { AFTER_GAP, encodeBranches, encodeRegister, READINGS, SPACE_BEFORE, splitCitation } from './encoding.js';
import { RunWriter } from './run-writers.js';
import { Surroundings } from './surroundings.js';
import type { WordTypes } from './word-types.js';

export interface SegmentFacts {
  /** The source's path relative to the corpus, which `--doc` matches. */
  readonly name: string;
  readonly metadata: Metadata;
  /** Identifies the segment and its file, so that a later merge can take it from the index. */
  readonly key?: string;
}

let builders = 0;

/** Takes a document's sentences as they stream by, at five bytes a token. */
export class SegmentBuilder {
  private readonly number = ++builders;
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
  private readonly stems = new RunWriter();
  private readonly surroundings = new Surroundings();

  /** The segment that used `types` before must be finished. */
  constructor(private readonly types: WordTypes) {}

  add(sentence: Sentence): void {
    if (sentence.tokens.length === 0) return;
    const number = this.sentenceStarts.length;
    const [stem, citationNumber] = splitCitation(sentence.citation);
    this.sentenceStarts.push(this.tokens.length);
    this.paragraphs.push(sentence.paragraph);
    this.citationNumbers.push(citationNumber);
    this.stems.set(number, stem);
    this.surroundings.addSentence(number, sentence);
    this.flags = withRoom(this.flags, this.tokens.length + sentence.tokens.length);
    let varied = sentence.branches !== undefined;
    for (const token of sentence.tokens) {
      this.addToken(token);
      if (token.reading !== 'main' || token.witnesses || token.afterGap) varied = true;
    }
    if (!varied) return;
    this.varied.push(number);
    this.branchStarts.push(this.branches.length);
    if (sentence.branches) encodeBranches(sentence.branches, this.branches);
  }

  finish(facts: SegmentFacts): Uint8Array {
    return concatenated(this.pieces(facts));
  }

  /** The same bytes without a copy. */
  pieces({ name, key, metadata: { title, author, date, lacksWitnesses, register = [] } }: SegmentFacts): Uint8Array[] {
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
      ...this.stems.sections('stems'),
      ...this.surroundings.sections(),
      ...stringSections('registers', packStrings([encodeRegister(register)])),
    };
    return encodeContainer('segment', { name, key, metadata: { title, author, date, lacksWitnesses } }, sections);
  }

  private addToken(token: Token): void {
    const position = this.tokens.length;
    const id = this.idOf(token);
    const reading = token.reading === 'main' ? 0 : READINGS.indexOf(token.reading);
    this.counts.values[id]++;
    if (reading === 0) this.mainCounts.values[id]++;
    this.tokens.push(id);
    this.flags[position] = reading | (token.spaceBefore ? SPACE_BEFORE : 0) | (token.afterGap ? AFTER_GAP : 0);
    this.surroundings.addToken(position, token);
  }

  private idOf(token: Token): number {
    const { note } = token;
    if (note?.segment === this.number) return note.id;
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
    if (note) {
      note.segment = this.number;
      note.id = type.id;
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
