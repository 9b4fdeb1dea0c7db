/** CoNLL-U, without features or syntax. */

import { printable } from '../../base/text/printable.js';
import type { CorpusIndex } from '../index/corpus-index.js';
import { SPACE_BEFORE } from '../index/encoding.js';
import type { Scope } from '../search/types.js';
import { byType, mainSentences } from './sentences.js';
import { universalTag } from './universal-tags.js';

const comment = (key: string, value: string | undefined): string => (value ? `# ${key} = ${printable(value)}\n` : '');

/** A piece for each sentence. */
export function* conlluText(index: CorpusIndex, scope: Scope = {}): Generator<string> {
  const wordAt = byType(index, (type) => {
    const { form, tag, lemma = '_' } = index.vocabulary.type(type);
    const fields = [form, lemma, universalTag(tag) ?? '_', tag.replace(/\s/g, '_') || '_'].map(printable);
    return { form: fields[0], columns: `${fields.join('\t')}\t_\t_\t_\t_` };
  });
  for (const { sentence, document, opensDocument, opensParagraph, positions } of mainSentences(index, scope)) {
    let [text, lines] = ['', ''];
    for (let at = 0; at < positions.length; at++) {
      const { form, columns } = wordAt(positions[at]);
      const isJoined = at + 1 < positions.length && (index.flags.at(positions[at + 1]) & SPACE_BEFORE) === 0;
      text += isJoined ? form : `${form} `;
      lines += `${at + 1}\t${columns}\t${isJoined ? 'SpaceAfter=No' : '_'}\n`;
    }
    const comments = [
      opensDocument
        ? comment('newdoc id', document.name) + comment('title', document.title) + comment('author', document.author)
        : '',
      opensParagraph ? '# newpar\n' : '',
      // A citation need not be unique, and may hold a space or a slash.
      comment('sent_id', `t${document.id + 1}-s${sentence - document.firstSentence + 1}`),
      comment('citation', index.citationOf(sentence)),
      comment('date', index.dateOf(sentence)),
    ];
    yield `${comments.join('')}# text = ${text.slice(0, -1)}\n${lines}\n`;
  }
}
