/** CoNLL-U, without features or syntax. */

import { printable } from '../../base/text/printable.js';
import type { CorpusIndex } from '../index/corpus-index.js';
import { SPACE_BEFORE } from '../index/encoding.js';
import type { Scope } from '../search/types.js';
import { ExportedFields } from './fields.js';
import { byType, mainSentences } from './sentences.js';
import { universalTag } from './universal-tags.js';

const comment = (key: string, value: string | undefined): string => (value ? `# ${key} = ${printable(value)}\n` : '');

const comments = (values: Record<string, string | undefined>): string =>
  Object.entries(values)
    .map(([key, value]) => comment(key, value))
    .join('');

/** A piece for each sentence. */
export function* conlluText(index: CorpusIndex, scope: Scope = {}): Generator<string> {
  const wordAt = byType(index, (type) => {
    const { form, tag, lemma = '_' } = index.vocabulary.type(type);
    const fields = [form, lemma, universalTag(tag) ?? '_', tag.replace(/\s/g, '_') || '_'].map(printable);
    const norm = index.vocabulary.norm(type);
    const misc = norm === form ? [] : [`Norm=${printable(norm).replaceAll('|', '\\p')}`];
    return { form: fields[0], columns: `${fields.join('\t')}\t_\t_\t_\t_`, misc };
  });
  const fields = new ExportedFields(index);
  for (const exported of mainSentences(index, scope)) {
    const { sentence, document, source, opensDocument, opensParagraph, positions } = exported;
    let [text, lines] = ['', ''];
    for (let at = 0; at < positions.length; at++) {
      const { form, columns, misc } = wordAt(positions[at]);
      const isJoined = at + 1 < positions.length && (index.flags.at(positions[at + 1]) & SPACE_BEFORE) === 0;
      text += isJoined ? form : `${form} `;
      lines += `${at + 1}\t${columns}\t${[...misc, ...(isJoined ? ['SpaceAfter=No'] : [])].join('|') || '_'}\n`;
    }
    const head = [
      opensDocument
        ? comment('newdoc id', document.name) +
          comments({ title: document.title, author: document.author, ...fields.ofDocument(exported) })
        : '',
      opensParagraph ? '# newpar\n' : '',
      // A citation may hold a space or a slash.
      comment('sent_id', `t${document.id + 1}-s${sentence - document.firstSentence + 1}`),
      comments({ citation: source.sentence, date: source.date ?? undefined, ...fields.ofSentence(exported) }),
    ];
    yield `${head.join('')}# text = ${text.slice(0, -1)}\n${lines}\n`;
  }
}
