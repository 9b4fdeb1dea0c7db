/** The people, places and works of a corpus, by their names. */
import type { CorpusIndex } from '../../engine/index/corpus-index.js';
import { together } from '../../engine/remote/missing.js';
import type { Mention, NameCompletion } from './answers.js';
import { choicesOf, labelTest } from './choices.js';

/** For each field, the most names that are offered. */
const OFFERED = { mentions: 4, speaker: 2, sender: 1, recipient: 1, author: 1, place: 1 };

/** The commonest first. Those that the text mentions come with the query for their mentions. */
export function namesLike(index: CorpusIndex, typed: string): NameCompletion[] {
  if (!/[\p{L}\d]/u.test(typed)) return [];
  const { fields } = index;
  const fits = labelTest(typed);
  return together(Object.entries(OFFERED), ([name, most]): NameCompletion[] => {
    const field = fields.named(name);
    const fitting = field ? choicesOf(index, field).all.filter(({ label }) => fits(label)) : [];
    const offers = together(fitting, ({ label, value, members }) => {
      const ids = members.map(({ id }) => id).filter((id) => /^[^\s<>]+$/.test(id));
      const query = name === 'mentions' && ids.length > 0 ? ids.map((id) => `<@${id}>`).join(' | ') : null;
      return { field: name, label, value, query, count: members.reduce((sum, one) => sum + fields.countOf(one), 0) };
    });
    return offers.sort((a, b) => b.count - a.count).slice(0, most);
  }).flat();
}

/** Whom the `<@ID>` of a query stand for. An id has several labels where files use it for different people. */
export function mentionsIn({ fields }: CorpusIndex, query: string): Mention[] {
  const ids = new Set(Array.from(query.matchAll(/<@#?([^\s<>]+)>/g), ([, id]) => id));
  const field = ids.size > 0 && fields.named('mentions');
  return field ? fields.valuesOf(field).flatMap(({ id, label }) => (ids.has(id) ? [{ id, label }] : [])) : [];
}
