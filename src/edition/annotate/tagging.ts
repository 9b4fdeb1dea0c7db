import type { Tagger, TagRequest } from '../../language/tag/tagger.js';
import type { Element } from '../xml/events.js';
import { tagOf } from '../xml/token-attributes.js';
import { prefetchLeaves } from './elements.js';
import { detectLanguages } from './language-detection.js';
import type { Draft } from './sentences.js';
import type { Word } from './words.js';

const AMPERSAND: Readonly<Record<string, string | undefined>> = { de: 'und', en: 'and' };

function lacksTag({ kept }: Word): boolean {
  return !kept || tagOf((kept.content as Element).attributes) === undefined;
}

/** A word's language within its sentence. */
type LanguageOf = (word: Word) => string;

const asMarked: LanguageOf = ({ language }) => language;

/** What was detected holds for the words whose language the markup leaves open. */
function languagesIn({ language: detected }: Draft): LanguageOf {
  return detected ? ({ language, declared }) => (declared ? detected : language) : asMarked;
}

/** The language of most words. */
function mainLanguage(path: readonly Word[], languageOf: LanguageOf): string {
  const language = languageOf(path[0]);
  if (path.every((word) => languageOf(word) === language)) return language;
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

function requestFor(
  path: readonly Word[],
  language: string,
  languageOf: LanguageOf,
  source: TagRequest['source'],
): TagRequest {
  const forms: string[] = [];
  let settled: (string | undefined)[] | undefined;
  for (const word of path) {
    const tag = word.settled ?? (languageOf(word) !== language && /\p{L}/u.test(word.form) ? 'FM' : undefined);
    if (tag) {
      settled ??= path.map(() => undefined);
      settled[forms.length] = tag;
    }
    forms.push(word.form === '&' && !tag ? (AMPERSAND[language] ?? '&') : word.form);
  }
  return { language, forms, settled, source };
}

/** Gives each word its analysis. The tagger is not opened for sentences that are tagged already. */
export async function tagSentences(
  drafts: readonly Draft[],
  file: string,
  tagger: () => Promise<Tagger>,
): Promise<void> {
  const paths: (readonly Word[])[] = [];
  const requests: TagRequest[] = [];
  const untagged = drafts.filter(({ words }) => words.some(lacksTag));
  await detectLanguages(untagged);
  for (const draft of untagged) {
    const languageOf = languagesIn(draft);
    const source = { file, citation: draft.citation };
    for (const path of draft.paths) {
      const language = mainLanguage(path, languageOf);
      for (const run of foreignRuns(path, language, languageOf)) {
        paths.push(run);
        requests.push(requestFor(run, languageOf(run[0]), languageOf, source));
      }
      paths.push(path);
      requests.push(requestFor(path, language, languageOf, source));
    }
  }
  if (requests.length === 0) return;
  const results = await (await tagger()).tag(requests);
  prefetchLeaves(results);
  paths.forEach((path, index) => {
    const analyses = results[index];
    for (let at = 0; at < path.length; at++) {
      path[at].analysis ??=
        path[at].form === '&' ? { ...analyses[at], codes: undefined, note: undefined } : analyses[at];
    }
  });
}
