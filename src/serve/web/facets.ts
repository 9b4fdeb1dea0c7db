/** For each field, how many hits each of its values has. Without a query, documents are counted. */
import type { Corpus } from '../../engine/corpus.js';
import { fieldNamed } from '../../engine/count/groups.js';
import { MainText } from '../../engine/count/main-text.js';
import type { CorpusIndex } from '../../engine/index/corpus-index.js';
import type { FieldFacts } from '../../engine/index/field-values.js';
import { together } from '../../engine/remote/missing.js';
import { parseCondition } from '../../engine/search/where.js';
import type { Facet, FacetAnswer, FacetValue } from './answers.js';
import { choicesOf, labelTest } from './choices.js';
import { documentsIn } from './documents.js';
import { find } from './found.js';
import type { Asked } from './parameters.js';
import { type ServerSettings, selectionOf } from './question.js';

const USUAL_VALUES = 8;

/** Hits or documents that lie in the same nodes of the settings. */
interface Tally {
  readonly nodes: readonly number[];
  count: number;
}

interface Counted {
  readonly tallies: readonly Tally[];
  /** By the document's id. */
  readonly documents: ReadonlyMap<number, number>;
}

function countHits(corpus: Corpus, asked: Asked<'facets'> & { q: string }, settings: ServerSettings): Counted {
  const { index } = corpus;
  const tree = index.settings;
  const found = find(corpus, asked, settings);
  const [tallies, documents] = [new Map<number | string, Tally>(), new Map<number, number>()];
  for (const match of found.counted()) {
    const run = tree.runAt(match.first);
    const positions = match.last < tree.endOf(run) ? [match.first] : found.positions(match);
    const nodes = [...new Set(positions.map((position) => tree.nodeAt(position)))];
    const key = nodes.length === 1 ? nodes[0] : nodes.join();
    const tally = tallies.get(key) ?? { nodes, count: 0 };
    tallies.set(key, tally);
    tally.count++;
    const { id } = index.documentOf(match.sentence);
    documents.set(id, (documents.get(id) ?? 0) + 1);
  }
  return { tallies: [...tallies.values()], documents };
}

function countDocuments(corpus: Corpus, asked: Asked<'facets'>, settings: ServerSettings): Counted {
  const { index } = corpus;
  const chosen = documentsIn(new MainText(index, selectionOf(corpus, asked, settings)));
  const tallies = chosen.map(({ ranges }) => {
    const runs = ranges.flatMap((range) => [...index.settings.within(range)]);
    return { nodes: [...new Set(runs.map(({ id }) => id))], count: 1 };
  });
  return { tallies, documents: new Map(chosen.map(({ document }) => [document.id, 1])) };
}

/** A hit has a value if all its tokens do, as the filters demand. A document has it if any does. */
function valuesOf(index: CorpusIndex, field: FieldFacts, { tallies }: Counted, ofHits: boolean): FacetValue[] {
  const { fields, settings } = index;
  const choices = choicesOf(index, field);
  // Thousands of speeches may have the field from one setting, with thousands of values.
  const merged = new Map<string, { sources: number[]; count: number }>();
  for (const { nodes, count } of tallies) {
    const setters = nodes.map((node) => fields.sourceOf(node, field));
    const sources = [...new Set(setters.map((node) => (node === undefined ? -1 : settings.ids.at(node))))];
    const key = sources.join();
    merged.set(key, { sources, count: count + (merged.get(key)?.count ?? 0) });
  }
  const counts = new Uint32Array(choices.all.length);
  for (const { sources, count } of merged.values()) {
    const sets = sources.map((id) => new Set(id < 0 ? [] : fields.numbersIn(id, field).flatMap(choices.finding)));
    for (const choice of new Set(sets.flatMap((set) => [...set])))
      if (!ofHits || sets.every((set) => set.has(choice))) counts[choice] += count;
  }
  return choices.all.map(({ label, value }, at) => ({ label, value, count: counts[at] }));
}

/** A witness's hits are not those of a stretch of text, so each witness is searched. */
function witnessesOf(corpus: Corpus, asked: Asked<'facets'> & { q: string }, settings: ServerSettings): FacetValue[] {
  const { all } = choicesOf(corpus.index, fieldNamed(corpus.index, 'witness'));
  return together(all, ({ label, value }) => ({
    label,
    value,
    count: find(corpus, { ...asked, where: [...(asked.where ?? []), `witness=${value}`] }, settings).count(),
  }));
}

export function answerFacets(corpus: Corpus, asked: Asked<'facets'>, settings: ServerSettings): FacetAnswer {
  const { index } = corpus;
  const { q, where = [], limit = USUAL_VALUES } = asked;
  const { from, nodes, ids, parents } = index.settings;
  together([from, nodes, ids, parents, index.column('settingValues'), index.column('settingValueStarts')], (column) =>
    column.all(),
  );
  const known = new Map<string, Counted>();
  const counted = (own: Asked<'facets'>): Counted => {
    const key = JSON.stringify([own.where, own.document]);
    const made =
      known.get(key) ??
      (q === undefined ? countDocuments(corpus, own, settings) : countHits(corpus, { ...own, q }, settings));
    known.set(key, made);
    return made;
  };
  const allValues = (name: string): FacetValue[] => {
    if (name === 'document') {
      const { documents } = counted({ ...asked, where, document: undefined });
      return index.documents.map(({ id, name: value, title }) => ({
        label: title ?? value,
        value,
        count: documents.get(id) ?? 0,
      }));
    }
    const own = { ...asked, where: where.filter((condition) => parseCondition(condition).field !== name) };
    if (name === 'witness' && q !== undefined) return witnessesOf(corpus, { ...own, q }, settings);
    return valuesOf(index, fieldNamed(index, name), counted(own), q !== undefined);
  };
  const fits = labelTest(asked.find ?? '');
  const facetOf = (field: string): Facet => {
    const isChosen = ({ value }: FacetValue): boolean =>
      field === 'document' ? (asked.document?.includes(value) ?? false) : where.includes(`${field}=${value}`);
    const all = allValues(field);
    const offered = all.filter((value) => value.count > 0 && fits(value.label)).sort((a, b) => b.count - a.count);
    return {
      field,
      total: offered.length,
      values: [...new Set([...offered.slice(0, limit), ...all.filter(isChosen)])],
    };
  };
  const names = asked.field ?? [...index.fields.found.map(({ name }) => name), 'document'];
  return { facets: together(new Set(names), facetOf) };
}
