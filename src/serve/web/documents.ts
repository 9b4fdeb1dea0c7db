/** The documents that have text which passes the filters. */
import type { Corpus } from '../../engine/corpus.js';
import { MainText } from '../../engine/count/main-text.js';
import type { IndexedDocument } from '../../engine/index/corpus-index.js';
import type { Range } from '../../engine/index/string-table.js';
import { together } from '../../engine/remote/missing.js';
import type { DocumentAnswer } from './answers.js';
import { type Asked, pageOf } from './parameters.js';
import { sourceAt } from './places.js';
import { type ServerSettings, selectionOf } from './question.js';

/** Each with its chosen tokens. */
export function documentsIn({ index, selected }: MainText): { document: IndexedDocument; ranges: Range[] }[] {
  return index.documents.flatMap((document) => {
    const ranges: Range[] = [];
    const whole = { from: document.firstToken, to: document.firstToken + document.tokenCount };
    selected.tokens.each((from, to) => ranges.push({ from, to }), whole);
    return ranges.length > 0 ? [{ document, ranges }] : [];
  });
}

/** So many stretches of a document are looked at for one that is not the editors'. */
const MOST_TRIED = 50;

export function answerDocuments(corpus: Corpus, asked: Asked<'documents'>, settings: ServerSettings): DocumentAnswer {
  const { index } = corpus;
  const text = new MainText(index, selectionOf(corpus, asked, settings));
  const [all, { start, end }] = [documentsIn(text), pageOf(asked)];
  const rows = together(all.slice(start, end), ({ document, ranges }) => {
    const starts = [...index.settings.within(ranges[0])].slice(0, MOST_TRIED).map(({ from }) => from);
    const position = starts.find((at) => index.fields.at(at).get('layer')?.[0]?.label !== 'commentary') ?? starts[0];
    return {
      name: document.name,
      sentence: index.sentenceAt(ranges[0].from) - document.firstSentence + 1,
      source: sourceAt(index, index.sentenceAt(position), position),
    };
  });
  return { total: all.length, rows, warnings: text.warnings };
}
