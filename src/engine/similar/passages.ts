/** A corpus's passages, which are its remarks and paragraphs. */
import { IntegerList } from '../../base/integer-list.js';
import type { CorpusIndex } from '../index/corpus-index.js';
import { READING_MASK, SPACE_BEFORE, splitCitation } from '../index/encoding.js';
import type { Range } from '../index/string-table.js';
import { seek } from '../plain/positions.js';
import { together } from '../remote/missing.js';

const made = new WeakMap<CorpusIndex, Passages>();

function addFirsts(paragraphs: ArrayLike<number>, from: number, to: number, firsts: IntegerList): void {
  for (let at = from; at < to; at++) if (at === from || paragraphs[at] !== paragraphs[at - 1]) firsts.push(at);
}

export class Passages {
  readonly count: number;
  /** For each passage its first sentence, and at the end the number of sentences. */
  readonly firsts: Uint32Array;
  /** The same in positions. */
  readonly starts: Uint32Array;
  private readonly hasCommentary: boolean;

  static of(index: CorpusIndex): Passages {
    const passages = made.get(index) ?? new Passages(index);
    made.set(index, passages);
    return passages;
  }

  private constructor(private readonly index: CorpusIndex) {
    const [paragraphs, starts] = together([index.paragraphs, index.sentenceStarts], (column) => column.all());
    const firsts = new IntegerList();
    for (const { firstSentence, sentenceCount } of index.documents) {
      addFirsts(paragraphs, firstSentence, firstSentence + sentenceCount, firsts);
    }
    this.count = firsts.length;
    firsts.push(index.sentenceCount);
    this.firsts = firsts.view();
    this.starts = this.firsts.map((sentence) => starts[sentence]);
    const layer = index.fields.named('layer');
    this.hasCommentary = !!layer && index.fields.valuesOf(layer).some(({ label }) => label === 'commentary');
  }

  /** Those that hold some of these sentences. */
  holding({ from, to }: Range): Range {
    return { from: seek(this.firsts, from + 1, 0) - 1, to: seek(this.firsts, to, 0) };
  }

  /** Without the editors' notes, unless it has nothing else. */
  sentencesOf(passage: number): number[] {
    const { index, firsts } = this;
    const all = Array.from({ length: firsts[passage + 1] - firsts[passage] }, (_, at) => firsts[passage] + at);
    if (!this.hasCommentary || all.length === 1) return all;
    const layerOf = (sentence: number): string | undefined =>
      index.fields.at(index.sentenceStarts.at(sentence)).get('layer')?.[0]?.label;
    const own = all.filter((sentence) => layerOf(sentence) !== 'commentary');
    return own.length > 0 ? own : all;
  }

  /** The positions of its tokens: in the main reading and, if it has others, in all. A deleted passage has only all. */
  readingsOf(passage: number): number[][] {
    const [main, all]: number[][] = [[], []];
    const flags = this.index.flags.range(this.starts[passage], this.starts[passage + 1]);
    const starts = this.index.sentenceStarts.all();
    for (const sentence of this.sentencesOf(passage)) {
      for (let at = starts[sentence]; at < starts[sentence + 1]; at++) {
        all.push(at);
        if ((flags[at] & READING_MASK) === 0) main.push(at);
      }
    }
    return main.length > 0 && main.length < all.length ? [main, all] : [all];
  }

  textOf(passage: number): string {
    const { vocabulary, tokens, flags, sentenceStarts } = this.index;
    const [main] = this.readingsOf(passage);
    const opening = new Set(this.sentencesOf(passage).map((sentence) => sentenceStarts.at(sentence)));
    const forms = together(main, (position) => vocabulary.form(tokens.at(position)));
    const spaced = main.map((position, at) => {
      const isSpaced = (flags.at(position) & SPACE_BEFORE) !== 0 || opening.has(position);
      const isApart = main[at - 1] !== position - 1 && /^[\p{L}\d]/u.test(forms[at]);
      return at > 0 && (isSpaced || isApart) ? ` ${forms[at]}` : forms[at];
    });
    return spaced.join('');
  }

  /** A remark's siglum, which its sentences and no others are cited by. Else the citation of its first sentence. */
  nameOf(passage: number): string {
    const { index, firsts } = this;
    const [first] = this.sentencesOf(passage);
    const citation = index.citationOf(first);
    const [stem] = splitCitation(citation);
    const run = index.stems.runAt(first);
    const isOwn = index.stems.from.at(run) === firsts[passage] && index.stems.endOf(run) === firsts[passage + 1];
    const isOfFile = `/${index.documentOf(first).name.replace(/(?:-tagged)?\.[^./]*$/, '')}_`.endsWith(`/${stem}`);
    return isOwn && stem.endsWith('_') && !isOfFile ? stem.slice(0, -1) : citation;
  }
}
