/** Vertical text for the Corpus Workbench: `form⇥tag⇥lemma` inside `text`, `p` and `s`. */
import { NO_LEMMA } from '../../base/text/document.js';
import { printable } from '../../base/text/printable.js';
import type { CorpusIndex } from '../index/corpus-index.js';
import type { Scope } from '../search/types.js';
import { byType, mainSentences } from './sentences.js';

/** CWB holds no value of more than 4,095 bytes, and a character has up to four. */
const LONGEST_VALUE = /^.{0,1000}/u;

/** With the entities that `cwb-encode -x` resolves. */
function escaped(text: string): string {
  const [kept] = LONGEST_VALUE.exec(printable(text)) as RegExpExecArray;
  return kept.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}

function startTag(name: string, attributes: Record<string, string | undefined>): string {
  const written = Object.entries(attributes).map(
    ([key, value = '']) => ` ${key}="${escaped(value).replaceAll('"', '&quot;')}"`,
  );
  return `<${name}${written.join('')}>\n`;
}

/** A piece for each sentence. */
export function* verticalText(index: CorpusIndex, scope: Scope = {}): Generator<string> {
  const lineAt = byType(index, (type) => {
    const { form, tag, lemma = NO_LEMMA } = index.vocabulary.type(type);
    return `${[form, tag || '_', lemma].map(escaped).join('\t')}\n`;
  });
  let isOpen = false;
  for (const { sentence, document, opensDocument, opensParagraph, positions } of mainSentences(index, scope)) {
    const { id, name, title, author, date } = document;
    let text = isOpen && opensParagraph ? '</p>\n' : '';
    if (opensDocument)
      text += (isOpen ? '</text>\n' : '') + startTag('text', { id: `t${id + 1}`, name, title, author, date });
    if (opensParagraph) text += '<p>\n';
    const page = index.pages.at(positions[0])?.label;
    text += startTag('s', { n: index.citationOf(sentence), date: index.dateOf(sentence), page });
    for (const position of positions) text += lineAt(position);
    yield `${text}</s>\n`;
    isOpen = true;
  }
  if (isOpen) yield '</p>\n</text>\n';
}
