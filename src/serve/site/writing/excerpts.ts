/**
 * An excerpt is a stretch of tokens with all that it takes to show a hit or a sentence there. What that is, is found by
 * doing it and noting what is read.
 */
import { UsageError } from '../../../base/errors.js';
import { Corpus } from '../../../engine/corpus.js';
import type { CorpusIndex } from '../../../engine/index/corpus-index.js';
import type { Range } from '../../../engine/index/string-table.js';
import { provenanceOf } from '../../../engine/search/provenance.js';
import { excerptName } from '../format/layout.js';
import { lineOf, type Word, wordOf } from '../format/words.js';
import { packedPiece } from './pack.js';
import type { CutSections } from './sections.js';
import type { Trace } from './trace.js';

const MOST_EXCERPTS = 6000;
/** A word is common if it is in more than one of so many excerpts. */
const [COMMON_AMONG, MOST_COMMON] = [16, 1600];
/** An excerpt holds its first and last sentence whole, if that takes at most this share more tokens at each end. */
const OVERLAP = 1 / 8;

export class Excerpts {
  /** In tokens. */
  readonly length: number;
  /** Commonest first. */
  readonly commonTypes: readonly number[];
  private readonly words: Word[] = [];
  private readonly lines: string[] = [];

  constructor(
    private readonly index: CorpusIndex,
    private readonly trace: Trace,
    private readonly sections: CutSections,
    usualLength: number,
  ) {
    const { tokenCount, vocabulary } = index;
    this.length = Math.max(usualLength, Math.ceil(tokenCount / MOST_EXCERPTS));
    const least = Math.max(3, tokenCount / this.length / COMMON_AMONG);
    this.commonTypes = Array.from({ length: vocabulary.size }, (_, type) => type)
      .filter((type) => vocabulary.count(type) > least)
      .sort((a, b) => vocabulary.count(b) - vocabulary.count(a))
      .slice(0, MOST_COMMON);
  }

  readonly lineAt = (type: number): string => (this.lines[type] ??= lineOf(this.wordAt(type)));

  /** Reads what describes the common words. */
  readCommon(): void {
    const index = this.trace.index(this.wordAt);
    for (const type of this.commonTypes) describeType(index, type);
  }

  *files(): Generator<[name: string, content: Uint8Array]> {
    const { index, sections, length, commonTypes } = this;
    const [tokens, flags, tags] = ['tokens', 'flags', 'typeTags'].map((name) => sections.numberOf(name));
    const numbers = new Uint32Array(index.vocabulary.size).fill(commonTypes.length);
    for (const [number, type] of commonTypes.entries()) numbers[type] = number;
    for (let start = 0; start < index.tokenCount; start += length) {
      const end = Math.min(start + length, index.tokenCount);
      const sentences = { from: index.sentenceAt(start), to: index.sentenceAt(end - 1) + 1 };
      const from = Math.max(index.sentenceStarts.at(sentences.from), start - Math.floor(OVERLAP * length));
      const to = Math.min(index.sentenceStarts.at(sentences.to), end + Math.floor(OVERLAP * length));
      const types = index.tokens.all().subarray(from, to);
      const own = Uint32Array.from(new Set(types.filter((type) => numbers[type] >= commonTypes.length))).sort();
      for (const [at, type] of own.entries()) numbers[type] = commonTypes.length + at;
      const traced = this.trace.index(this.wordAt);
      for (const type of own) describeType(traced, type);
      const ofTypes = this.trace.take().filter(([section]) => section !== tags);
      this.read(traced, sentences, { from, to });
      const isNew = ([section]: [number, unknown]): boolean =>
        section !== tags && !ofTypes.some(([other]) => other === section);
      const parts = [
        { section: tokens, places: from, values: types.map((type) => numbers[type]), coding: 'plain' as const },
        sections.part(tags, own),
        ...[...ofTypes, ...this.trace.take().filter(isNew)].map(([section, places]) => sections.part(section, places)),
        sections.row(flags, from, to),
      ];
      const name = excerptName(start / length);
      yield [name, packedPiece({ name, parts, notes: Array.from(own, this.lineAt).join('\n') })];
    }
  }

  private readonly wordAt = (type: number): Word => (this.words[type] ??= wordOf(this.index.vocabulary, type));

  private read(index: CorpusIndex, sentences: Range, positions: Range): void {
    const anyToken = new Corpus(index).search('<TOKEN>', { graphs: false });
    index.sentenceBits.range(positions.from >>> 5, (positions.to >>> 5) + 4);
    const { enclosures, settings, anchors, links, turns } = index;
    for (const { id } of enclosures.within(positions)) {
      for (const node of enclosures.lineOf(id)) enclosures.value(enclosures.ids.at(node));
    }
    for (const runs of [settings, anchors, links, turns]) {
      for (const { from } of runs.within(positions)) provenanceOf(index, index.sentenceAt(from), from);
    }
    for (let sentence = sentences.from; sentence < sentences.to; sentence++) {
      const { from, to } = index.positionsOf(sentence);
      if (to - from <= this.length) index.sentence(sentence);
      else for (let at = Math.max(from, positions.from); at < Math.min(to, positions.to); at++) index.token(at);
      try {
        if (from < to) anyToken.describe({ sentence, first: from, last: from });
      } catch (error) {
        // What is left out for a token that no path has is fetched when it is needed.
        if (!(error instanceof UsageError)) throw error;
      }
    }
  }
}

function describeType({ vocabulary }: CorpusIndex, type: number): void {
  vocabulary.tag(type);
  vocabulary.type(type);
}
