/** A segment is one document in the form that the index is merged from. */

import { concatenated } from '../../base/bytes.js';
import { IntegerList } from '../../base/integer-list.js';
import type { Metadata, Sentence, Token, TokenRun } from '../../base/text/document.js';
import { tokensIn } from '../../base/text/token-runs.js';
import type { WordTypes } from '../../base/text/word-types.js';
import { withRoom } from '../../base/with-room.js';
import { packStrings, stringSections } from './byte-strings.js';
import { type Integers, narrowed } from './column.js';
import { encodeContainer, type Sections, viewContainer } from './container.js';
import { AFTER_GAP, encodeBranches, encodeRegister, READINGS, SPACE_BEFORE, splitCitation } from './encoding.js';
import { RunWriter } from './run-writers.js';
import { type DictionaryCodes, typeSectionsOf, unknownIn } from './segment-types.js';
import { Surroundings } from './surroundings.js';

export interface SegmentFacts {
  /** The source's path relative to the corpus, which `--doc` matches. */
  readonly name: string;
  readonly metadata: Metadata;
  /** Identifies the segment and its file, so that a later merge can take it from the index. */
  readonly key?: string;
}

/** Takes a document's sentences as they stream by, at five bytes a token. */
export class SegmentBuilder {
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

  private typeSections: Sections | undefined;

  /** Segments that share `types` have less to do, since most words of a document occurred in an earlier one. */
  constructor(
    private readonly types: WordTypes,
    private readonly codesOf: DictionaryCodes = () => [],
  ) {}

  /** Ends the segment. */
  counts(): { tokens: number; sentences: number; unknown: number } {
    return { tokens: this.tokens.length, sentences: this.sentenceStarts.length, unknown: unknownIn(this.ended()) };
  }

  add(sentence: Sentence): void {
    const parts = sentence.parts ?? sentence.tokens;
    if (parts.length === 0) return;
    const number = this.sentenceStarts.length;
    const [stem, citationNumber] = splitCitation(sentence.citation);
    this.sentenceStarts.push(this.tokens.length);
    this.paragraphs.push(sentence.paragraph);
    this.citationNumbers.push(citationNumber);
    this.stems.set(number, stem);
    this.surroundings.addSentence(number, parts[0], sentence.date);
    let varied = sentence.branches !== undefined;
    for (const part of parts) {
      if ('ids' in part) this.addRun(part);
      else {
        this.addToken(part);
        if (part.reading !== 'main' || part.witnesses || part.afterGap) varied = true;
      }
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
      ...this.ended(),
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

  private ended(): Sections {
    const { types, tokens, flags, codesOf } = this;
    this.typeSections ??= typeSectionsOf(types, tokens.view(), flags.subarray(0, tokens.length), codesOf);
    return this.typeSections;
  }

  private addToken(token: Token): void {
    const position = this.tokens.length;
    const reading = token.reading === 'main' ? 0 : READINGS.indexOf(token.reading);
    this.tokens.push(this.types.idOf(token));
    this.flags = withRoom(this.flags, position + 1);
    this.flags[position] = reading | (token.spaceBefore ? SPACE_BEFORE : 0) | (token.afterGap ? AFTER_GAP : 0);
    this.surroundings.addToken(position, token);
  }

  private addRun(run: TokenRun): void {
    if (run.types !== this.types) {
      for (const token of tokensIn([run])) this.addToken(token);
      return;
    }
    const { ids, from, to } = run;
    const first = this.tokens.length;
    const end = first + to - from;
    const tokens = withRoom(this.tokens.values, end);
    const flags = withRoom(this.flags, end);
    for (let at = from, position = first; at < to; at++, position++) {
      tokens[position] = ids[at] >> 1;
      flags[position] = (ids[at] & 1) * SPACE_BEFORE;
    }
    flags[first] = run.spaceBefore ? SPACE_BEFORE : 0;
    this.tokens.values = tokens;
    this.tokens.length = end;
    this.flags = flags;
    this.surroundings.addToken(first, run);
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
