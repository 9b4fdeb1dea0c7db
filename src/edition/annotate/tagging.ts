import { addTo } from '../../base/add-to.js';
import type { Tagger, TagRequest, TokenSink } from '../../language/tag/tagger.js';
import { tokenTypes } from '../../language/tag/token-types.js';
import type { Element } from '../xml/events.js';
import { tagOf } from '../xml/token-attributes.js';
import type { LanguageSetting } from './language.js';
import { detectLanguages } from './language-detection.js';
import type { Draft } from './sentences.js';
import type { Word } from './word.js';
import { WordRow } from './word-row.js';
import { CELLS, EXTENT, START } from './word-store.js';

const AMPERSAND: Readonly<Record<string, string | undefined>> = { de: 'und', en: 'and' };

function lacksTag({ kept }: Word): boolean {
  return !kept || tagOf((kept.content as Element).attributes) === undefined;
}

function needsTags({ row }: Draft): boolean {
  for (let at = 0; at < row.length; at++) if (row.isBare(at) || lacksTag(row.wordAt(at))) return true;
  return false;
}

/** A word's language within its sentence. */
type LanguageOf = (word: LanguageSetting) => string;

const asMarked: LanguageOf = ({ language }) => language;

/** What was detected holds for the words whose language the markup leaves open. */
function languagesIn({ language: detected }: Draft): LanguageOf {
  return detected ? ({ language, declared }) => (declared ? detected : language) : asMarked;
}

/** The language of most words. */
function mainLanguage(path: readonly Word[], languageOf: LanguageOf): string {
  const counts = new Map<string, number>();
  for (const each of path.map(languageOf)) counts.set(each, (counts.get(each) ?? 0) + 1);
  return [...counts].reduce((most, entry) => (entry[1] > most[1] ? entry : most))[0];
}

/** The runs of words in another language than the path's. */
function foreignRuns(path: readonly Word[], language: string, languageOf: LanguageOf): Word[][] {
  const runs: Word[][] = [];
  path.forEach((word, at) => {
    if (languageOf(word) === language) return;
    if (at > 0 && languageOf(path[at - 1]) === languageOf(word)) runs[runs.length - 1].push(word);
    else runs.push([word]);
  });
  return runs;
}

/** Words that are tagged by themselves, in one language. */
interface Part {
  readonly row: WordRow;
  readonly language: string;
  readonly languageOf: LanguageOf;
  readonly source: TagRequest['source'];
  /** Where its types start among those of its language. */
  first: number;
  hasAmpersand: boolean;
}

function addWord(part: Part, at: number, sink: TokenSink): void {
  const { row, language, languageOf } = part;
  const holder = row.holderAt(at);
  let form = row.formAt(at);
  const tag = holder.settled ?? (languageOf(holder) !== language && /\p{L}/u.test(form) ? 'FM' : undefined);
  if (!tag && form === '&') {
    form = AMPERSAND[language] ?? form;
    part.hasAmpersand = true;
  }
  sink.add(form, 0, form.length, tag);
}

/** A bare word is in its part's language, and no tag is settled for it. */
function feed(part: Part, sink: TokenSink): void {
  const { first, length, store, portion } = part.row;
  const { cells } = store;
  const { text } = portion;
  for (let at = 0, cell = CELLS * first; at < length; at++, cell += CELLS) {
    const start = cells[cell + START];
    if (start < 0 || text.charCodeAt(start) === 38) addWord(part, at, sink);
    else sink.add(text, start, start + (cells[cell + EXTENT] >> 1), undefined);
  }
  sink.end(part.source);
}

function isInOneLanguage(path: WordRow, language: string, languageOf: LanguageOf): boolean {
  for (let at = 0; at < path.length; at = path.holderEnd(at)) {
    if (languageOf(path.holderAt(at)) !== language) return false;
  }
  return true;
}

/** The path itself comes last. */
function addParts(parts: Part[], path: WordRow, languageOf: LanguageOf, source: Part['source']): void {
  let language = languageOf(path.holderAt(0));
  if (!isInOneLanguage(path, language, languageOf)) {
    const words = path.words();
    language = mainLanguage(words, languageOf);
    for (const run of foreignRuns(words, language, languageOf)) {
      addParts(parts, WordRow.of(path.portion, run), languageOf, source);
    }
  }
  parts.push({ row: path, language, languageOf, source, first: 0, hasAmpersand: false });
}

function partsOf(drafts: readonly Draft[], file: string): Part[] {
  const parts: Part[] = [];
  for (const draft of drafts) {
    const { row, paths, citation } = draft;
    const languageOf = languagesIn(draft);
    const source = { file, citation };
    if (!paths) addParts(parts, row, languageOf, source);
    else for (const path of paths) addParts(parts, WordRow.of(row.portion, path), languageOf, source);
  }
  return parts;
}

function byLanguage(parts: readonly Part[]): Map<string, Part[]> {
  const groups = new Map<string, Part[]>();
  for (const part of parts) {
    const before = groups.get(part.language)?.at(-1);
    if (before) part.first = before.first + before.row.length;
    addTo(groups, part.language, part);
  }
  return groups;
}

function enter({ row, first, hasAmpersand }: Part, ids: Uint32Array): void {
  const { types } = row.store;
  for (let at = 0; hasAmpersand && at < row.length; at++) {
    if (row.formAt(at) === '&') ids[first + at] = types.idOf({ ...types.at(ids[first + at]), form: '&' });
  }
  row.setTypes(ids, first);
}

/** Gives each word its analysis. The tagger is not opened for sentences that are tagged already. */
export async function tagSentences(
  drafts: readonly Draft[],
  file: string,
  tagger: () => Promise<Tagger>,
): Promise<void> {
  const untagged = drafts.filter(needsTags);
  await detectLanguages(untagged);
  const parts = partsOf(untagged, file);
  const results = new Map<string, Uint32Array>();
  for (const [language, own] of byLanguage(parts)) {
    const feedAll = (sink: TokenSink): void => {
      for (const part of own) feed(part, sink);
    };
    results.set(language, await tokenTypes(await tagger(), language, own[0].row.store.types, feedAll));
  }
  for (const part of parts) enter(part, results.get(part.language) as Uint32Array);
}
