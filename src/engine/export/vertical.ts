/** Vertical text for the Corpus Workbench: `form⇥tag⇥lemma` inside `text`, `p` and `s`. */
import { NO_LEMMA } from '../../base/text/document.js';
import { printable } from '../../base/text/printable.js';
import type { CorpusIndex } from '../index/corpus-index.js';
import type { Scope } from '../search/types.js';
import { ExportedFields } from './fields.js';
import { byType, mainSentences } from './sentences.js';

/** CWB holds no value of more than 4,095 bytes, and a character has up to four. */
const LONGEST_VALUE = /^.{0,1000}/u;

/** With the entities that `cwb-encode -x` resolves. */
function escaped(text: string): string {
  const [kept] = LONGEST_VALUE.exec(printable(text)) as RegExpExecArray;
  return kept.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}

function startTag(name: string, attributes: Record<string, string | null | undefined>): string {
  const written = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${escaped(value ?? '').replaceAll('"', '&quot;')}"`,
  );
  return `<${name}${written.join('')}>\n`;
}

export interface ExportOptions extends Scope {
  /** Adds today's spelling as a fourth column. It is asked for, since scripts tell tokens from tags by their three. */
  readonly norm?: boolean;
}

/** A piece for each sentence. */
export function* verticalText(index: CorpusIndex, options: ExportOptions = {}): Generator<string> {
  const lineAt = byType(index, (type) => {
    const { form, tag, lemma = NO_LEMMA } = index.vocabulary.type(type);
    return `${[form, tag || '_', lemma, ...(options.norm ? [index.vocabulary.norm(type)] : [])].map(escaped).join('\t')}\n`;
  });
  const fields = new ExportedFields(index);
  let isOpen = false;
  for (const sentence of mainSentences(index, options)) {
    const { document, source, opensDocument, opensParagraph, positions } = sentence;
    const { id, name, title, author, date } = document;
    let text = isOpen && opensParagraph ? '</p>\n' : '';
    if (opensDocument) {
      const released = { id: `t${id + 1}`, name, title, author, date };
      text +=
        (isOpen ? '</text>\n' : '') + startTag('text', { ...released, ...fields.ofDocument(sentence), ...released });
    }
    if (opensParagraph) text += '<p>\n';
    text += startTag('s', { n: source.sentence, date: source.date, page: source.page, ...fields.ofSentence(sentence) });
    for (const position of positions) text += lineAt(position);
    yield `${text}</s>\n`;
    isOpen = true;
  }
  if (isOpen) yield '</p>\n</text>\n';
}
