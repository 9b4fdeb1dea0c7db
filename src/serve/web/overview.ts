/** What the page needs to know of a corpus before anything is searched. */
import type { Corpus } from '../../engine/corpus.js';
import { fieldsOf } from '../../engine/count/field-lists.js';
import { frequencies } from '../../engine/count/frequencies.js';
import { groupsOf, UNDATED } from '../../engine/count/groups.js';
import { MainText } from '../../engine/count/main-text.js';
import type { CorpusAnswer, OverviewAnswer, TagFacts } from './answers.js';
import { examplesFor } from './examples.js';
import { imageHostsOf } from './links.js';
import { CSV_ROWS } from './parameters.js';
import type { ServerSettings } from './question.js';

/** A tagger can do little with the letters of a formula, so they make poor examples. */
function telling(forms: readonly string[]): string[] {
  const words = forms.filter((form) => !/^\p{L}(\.|$)/u.test(form));
  return (words.length > 0 ? words : forms).slice(0, 3);
}

function tagsOf(corpus: Corpus): TagFacts[] {
  const { items, lists } = frequencies(corpus, { by: 'tag', punct: true, examples: 8 });
  const [{ order, counts, examples }] = lists;
  return Array.from(order, (tag) => ({
    tag: items.names()[tag],
    count: counts[tag],
    examples: telling(examples?.(tag) ?? []),
  }));
}

export function answerOverview(corpus: Corpus, _: unknown, settings: ServerSettings): OverviewAnswer {
  const { index } = corpus;
  const text = new MainText(index, {});
  const elements = Array.from({ length: index.elements.size }, (_, id) => index.elements.value(id));
  const authors = new Set(index.documents.map(({ author }) => author?.split(';')[0]));
  const layer = index.fields.named('layer');
  return {
    title: settings.title ?? null,
    author: (authors.size === 1 && [...authors][0]) || null,
    words: text.words(),
    documentCount: index.documents.length,
    fields: index.version === 1 ? [] : fieldsOf(index),
    hasCommentary: layer !== undefined && index.fields.valuesOf(layer).some(({ label }) => label === 'commentary'),
    imageHosts: imageHostsOf(index),
    years: groupsOf(text, 'year').flatMap(({ name }) => (name === UNDATED ? [] : [Number(name)])),
    hasVariants: index.varied.length > 0,
    elements: [...new Set(elements.flat())].sort(),
    tags: tagsOf(corpus),
    examples: examplesFor(corpus),
    csvRows: CSV_ROWS,
  };
}

export function answerCorpus(corpus: Corpus, asked: unknown, settings: ServerSettings): CorpusAnswer {
  const { index } = corpus;
  const sizes = new Map(groupsOf(new MainText(index, {}), 'document').map(({ name, text }) => [name, text.words()]));
  const documents = index.documents.map(({ name, title = null, author = null, date = null }) => ({
    name,
    title,
    author,
    date,
    words: sizes.get(name) ?? 0,
  }));
  return { ...answerOverview(corpus, asked, settings), documents };
}
