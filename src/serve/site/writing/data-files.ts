/** An index, with the user's dictionaries and subgraphs, as the files that a worker fetches. */
import { host } from '../../../base/host.js';
import { Corpus } from '../../../engine/corpus.js';
import { wordBitsOf } from '../../../engine/count/sizes.js';
import { type Integers, lookUpInto } from '../../../engine/index/column.js';
import type { Sections } from '../../../engine/index/container.js';
import { type CorpusIndex, type IndexMemory, indexFromMemory } from '../../../engine/index/corpus-index.js';
import type { Range } from '../../../engine/index/string-table.js';
import { isWord } from '../../../engine/plain/letters.js';
import { RemoteScan } from '../../../engine/remote/remote-scan.js';
import { dictionaryFrom } from '../../../language/dela/dictionary.js';
import { webJob } from '../../web/job.js';
import { parseParameters, type Route } from '../../web/parameters.js';
import { KEYS, OWN_SECTIONS, questionKey, ROOT_NAME, type Root } from '../format/layout.js';
import type { Part } from '../format/piece.js';
import { Excerpts } from './excerpts.js';
import { type LexiconEntries, lexiconSections } from './lexicon.js';
import { packedPiece } from './pack.js';
import { CutSections, type Grain, USUAL_GRAIN } from './sections.js';
import { Trace } from './trace.js';
import { lookUpWords } from './word-lookups.js';

export interface SiteContents {
  readonly index: IndexMemory;
  /** Compiled. */
  readonly dictionaries: readonly Uint8Array[];
  /** The text of each subgraph by its path. Absent if no folder was given for them. */
  readonly graphs?: readonly (readonly [path: string, text: string])[];
  readonly title?: string;
  /** The built-in one by default. */
  readonly lexicon?: LexiconEntries;
}

export interface DataFiles {
  readonly root: Uint8Array;
  readonly files: ReadonlyMap<string, Uint8Array>;
}

/** They take the whole vocabulary or more, and are worded as the page asks them. Every visit starts with the first. */
const PREPARED: readonly (readonly [Route, Record<string, string>])[] = [
  ['overview', {}],
  ...['form', 'lemma', 'tag'].map((by) => ['frequencies', { by, offset: '0', limit: '50' }] as const),
];

/** The start of a search that finds nothing, and so goes through the whole corpus. */
function searchInVain(index: CorpusIndex): void {
  const corpus = new Corpus(Object.assign(index, { remote: { Scan: RemoteScan, holds: () => true } }));
  for (const where of [[], ['layer!=commentary']]) [...corpus.search('"\ue000"', { where, graphs: false }).matches()];
}

function marksBeforePostings({ vocabulary, tokens, column }: CorpusIndex): Uint8Array {
  const isMark = Array.from({ length: vocabulary.size }, (_, type) => !isWord(vocabulary.form(type)));
  const [types, marks] = [tokens.all(), new Uint8Array(tokens.length)];
  for (let at = 1; at < types.length; at++) if (isMark[types[at - 1]]) marks[at] = Math.min(255, marks[at - 1] + 1);
  return lookUpInto(new Uint8Array(marks.length), marks, column('postings').all());
}

function ownSections({ dictionaries, graphs = [], lexicon }: SiteContents, index: CorpusIndex): Sections {
  const uncounted = (punct: boolean): Uint32Array =>
    Uint32Array.from(wordBitsOf(index, index.flags, punct), (word) => ~word);
  return {
    [OWN_SECTIONS.graphs]: host.encode(JSON.stringify(graphs)),
    ...Object.fromEntries(dictionaries.map((compiled, number) => [OWN_SECTIONS.dictionary(number), compiled])),
    ...Object.fromEntries([false, true].map((punct) => [OWN_SECTIONS.uncounted(punct), uncounted(punct)])),
    [OWN_SECTIONS.marksBefore]: marksBeforePostings(index),
    ...lexiconSections(lexicon),
  };
}

export function dataFiles(contents: SiteContents, grain: Grain = USUAL_GRAIN): DataFiles {
  const { dictionaries, graphs, title } = contents;
  const { sections: ofIndex, ...facts } = { ...contents.index, folder: '' };
  const index = indexFromMemory({ ...facts, sections: ofIndex });
  const corpus = new Corpus(index, dictionaries.length > 0 ? dictionaryFrom(dictionaries) : undefined);
  const sections: Record<string, Integers> = { ...ofIndex, ...ownSections(contents, index) };
  const prepared = PREPARED.map(([route, given], number) => {
    const asked = parseParameters(route, given);
    const answer = webJob.run(corpus, { route, asked, graphs: false, title, warning: undefined });
    sections[OWN_SECTIONS.answer(number)] = host.encode(answer as string);
    return questionKey(route, asked);
  });

  const cut = new CutSections(sections, grain);
  const inRoot = new Set([...cut.small(), cut.numberOf(OWN_SECTIONS.answer(0))]);
  const ignored = new Set([...inRoot, cut.numberOf('tokens'), cut.numberOf('flags')]);
  const trace = new Trace(index, { ...facts, sections }, ignored);
  const excerpts = new Excerpts(index, trace, cut, grain.excerpt);
  excerpts.readCommon();
  searchInVain(trace.index());
  const shared = trace.take(true);
  const text = [...excerpts.files()];
  for (const section of trace.readWhole) inRoot.add(section);
  const beside = (section: string, places: Range): Part[] => {
    if (section !== KEYS) return [];
    lookUpWords(index, trace.index(), places);
    return trace.take().map((read) => cut.part(...read));
  };
  const files = new Map([...text, ...cut.files(inRoot, beside)]);

  const scattered = [...shared, ...cut.signposts()].filter(
    ([section, { length }]) => !inRoot.has(section) && length > 0,
  );
  const parts = [
    ...[...inRoot].map((section) => cut.row(section)),
    ...scattered.map(([section, places]) => cut.part(section, places)),
  ];
  const notes: Root = {
    index: facts,
    sections: cut.layouts,
    excerptLength: excerpts.length,
    commonTypes: excerpts.commonTypes,
    commonWords: excerpts.commonTypes.map(excerpts.lineAt),
    title,
    dictionaryCount: dictionaries.length,
    hasGraphs: graphs !== undefined,
    prepared,
  };
  return { root: packedPiece({ name: ROOT_NAME, parts, notes: JSON.stringify(notes) }), files };
}
