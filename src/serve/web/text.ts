/** A stretch of a document for reading: its tokens with the elements, pages and people that they belong to. */
import type { Sentence, Token } from '../../base/text/document.js';
import type { Corpus } from '../../engine/corpus.js';
import type { CorpusIndex, IndexedDocument } from '../../engine/index/corpus-index.js';
import { witnessId } from '../../engine/index/fields.js';
import type { Range } from '../../engine/index/string-table.js';
import { together } from '../../engine/remote/missing.js';
import { webAddress } from './links.js';
import type { Asked } from './parameters.js';
import { SHAPES } from './parts.js';
import { sourceAt } from './places.js';
import { sentenceIn } from './question.js';
import type { Part, TextAnswer, TextSentence, TextToken } from './reader-answers.js';

/** Tokens before and after the sentence that is asked for, and the most sentences that complete a paragraph. */
const [BEFORE, AFTER, COMPLETING] = [500, 1500, 30];

function stretchOf(index: CorpusIndex, document: IndexedDocument, own: number, side: Asked<'text'>['side']): Range {
  const { firstToken, tokenCount, firstSentence, sentenceCount } = document;
  const at = index.positionsOf(own).from;
  const start = Math.max(firstToken, at - (side === 'before' ? AFTER : BEFORE));
  const end = Math.min(firstToken + tokenCount - 1, at + AFTER);
  const [first, last] = together([start, end], (position) => index.sentenceAt(position));
  const edgeOf = (sentence: number, step: number): number => {
    const isInside = (other: number): boolean =>
      other >= firstSentence &&
      other < firstSentence + sentenceCount &&
      index.paragraphs.at(other) === index.paragraphs.at(sentence);
    let edge = sentence;
    while (Math.abs(edge - sentence) < COMPLETING && isInside(edge + step)) edge += step;
    return edge;
  };
  return { from: side === 'after' ? own : edgeOf(first, -1), to: (side === 'before' ? own : edgeOf(last, 1)) + 1 };
}

/** Numbers distinct values as they are met. */
class Distinct<T> {
  readonly values: T[] = [];
  private readonly numbers = new Map<string, number>();

  numberOf(value: T): number {
    const key = JSON.stringify(value);
    if (!this.numbers.has(key)) this.numbers.set(key, this.values.push(value) - 1);
    return this.numbers.get(key) as number;
  }
}

/** An index of format 1 knows only the elements' names, so neighbours of one name are one part. */
function pathAt(index: CorpusIndex, position: number, { within }: Token, { paragraph }: Sentence): Part[] {
  const { enclosures } = index;
  const all =
    index.version === 1
      ? within.map((name) => ({ id: paragraph, name, label: null }))
      : Array.from(enclosures.lineOf(enclosures.nodeAt(position)), (id) => {
          const { name, attributes } = enclosures.value(enclosures.ids.at(id));
          return { id, name, label: attributes.n ?? null };
        }).reverse();
  return all.filter(({ name }) => SHAPES.has(name));
}

const SOURCE_FORMS = ['orig', 'abbr', 'sic'];

/** The token as a witness has it, if it does. Where no witness is chosen, a variant says whose it is. */
function testified(
  index: CorpusIndex,
  position: number,
  token: Token,
  witness?: string,
): Pick<TextToken, 'reading' | 'witnesses'> | undefined {
  const { reading, witnesses: own, within } = token;
  const has = (id: string): boolean => !own || own.ids.includes(id) !== own.inverted;
  const listed = (index.fields.at(position).get('witness') ?? []).map(witnessId);
  if (witness !== undefined && (!has(witness) || (listed.length > 0 && !listed.includes(witness)))) return undefined;
  if (!own || reading !== 'variant') return { reading };
  if (witness === undefined) return { reading, witnesses: own.inverted ? listed.filter(has) : own.ids };
  // Inside a variant, the index calls both a misprint and its correction variants.
  const isOriginal = within.includes('choice') && SOURCE_FORMS.some((name) => within.includes(name));
  return { reading: isOriginal ? 'original' : 'main' };
}

export function answerText({ index }: Corpus, asked: Asked<'text'>): TextAnswer {
  const own = sentenceIn(index, asked.document, asked.sentence);
  const document = index.documentOf(own);
  const { firstSentence, sentenceCount, firstToken } = document;
  const { from, to } = stretchOf(index, document, own, asked.side);
  const paths = new Distinct<Part[]>();
  const sources = new Distinct<TextAnswer['sources'][number]>();
  const pages = new Distinct<TextAnswer['pages'][number]>();
  const pageAt = (position: number): number | null => {
    const page = index.pageOf(position, asked.witness);
    return page ? pages.numberOf({ label: page.label, facsimile: webAddress(page.facsimile) }) : null;
  };
  const sentenceOf = (number: number): TextSentence => {
    const sentence = index.sentence(number);
    const start = index.positionsOf(number).from;
    const sourceOf = new Map<number, number>();
    const tokens = together(sentence.tokens.entries(), ([at, token]): TextToken[] => {
      const position = start + at;
      const testimony = testified(index, position, token, asked.witness);
      if (!testimony) return [];
      const { form, lemma = null, tag, spaceBefore, afterGap } = token;
      const setting = index.settings.nodeAt(position);
      if (!sourceOf.has(setting)) sourceOf.set(setting, sources.numberOf(sourceAt(index, number, position)));
      return [
        {
          index: at,
          form,
          lemma,
          tag,
          spaceBefore,
          afterGap,
          ...testimony,
          alternative: at > 0 && sentence.branches?.next[at - 1].includes(at) === false,
          page: pageAt(position),
          path: paths.numberOf(pathAt(index, position, token, sentence)),
          source: sourceOf.get(setting) as number,
        },
      ];
    });
    return {
      number: number - firstSentence + 1,
      offset: start - firstToken,
      paragraph: sentence.paragraph,
      citation: sentence.citation,
      anchor: index.anchors.at(start) || null,
      tokens: tokens.flat(),
    };
  };
  const last = index.positionsOf(from).from - 1;
  const before = from > firstSentence && {
    page: pageAt(last),
    source: sources.numberOf(sourceAt(index, from - 1, last)),
  };
  return {
    before: before || null,
    sentences: together(
      Array.from({ length: to - from }, (_, at) => from + at),
      sentenceOf,
    ),
    paths: paths.values,
    sources: sources.values,
    pages: pages.values,
    previous: from > firstSentence ? from - firstSentence : null,
    next: to < firstSentence + sentenceCount ? to - firstSentence + 1 : null,
  };
}
