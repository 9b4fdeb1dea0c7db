import type { Tagger, TagRequest } from '../../language/tag/tagger.js';
import type { Element } from '../xml/events.js';
import { tagOf } from '../xml/token-attributes.js';
import { prefetchLeaves } from './elements.js';
import type { Draft } from './sentences.js';
import type { Word } from './words.js';

const AMPERSAND: Readonly<Record<string, string | undefined>> = { de: 'und', en: 'and' };

function lacksTag({ kept }: Word): boolean {
  return !kept || tagOf((kept.content as Element).attributes) === undefined;
}

/** The language of most words. */
function languageOf(path: readonly Word[]): string {
  const { language } = path[0];
  if (path.every((word) => word.language === language)) return language;
  const counts = new Map<string, number>();
  for (const word of path) counts.set(word.language, (counts.get(word.language) ?? 0) + 1);
  return [...counts].reduce((most, entry) => (entry[1] > most[1] ? entry : most))[0];
}

/** The runs of words in another language than the path's. */
function foreignRuns(path: readonly Word[], language: string): Word[][] {
  const runs: Word[][] = [];
  path.forEach((word, at) => {
    if (word.language === language) return;
    if (at > 0 && path[at - 1].language === word.language) runs[runs.length - 1].push(word);
    else runs.push([word]);
  });
  return runs;
}

function requestFor(path: readonly Word[], language: string, source: TagRequest['source']): TagRequest {
  const forms: string[] = [];
  let settled: (string | undefined)[] | undefined;
  for (const word of path) {
    const tag = word.settled ?? (word.language !== language && /\p{L}/u.test(word.form) ? 'FM' : undefined);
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
  for (const draft of drafts) {
    if (!draft.words.some(lacksTag)) continue;
    const source = { file, citation: draft.citation };
    for (const path of draft.paths) {
      const language = languageOf(path);
      for (const run of foreignRuns(path, language)) {
        paths.push(run);
        requests.push(requestFor(run, run[0].language, source));
      }
      paths.push(path);
      requests.push(requestFor(path, language, source));
    }
  }
  if (requests.length === 0) return;
  const results = await (await tagger()).tag(requests);
  prefetchLeaves(results);
  paths.forEach((path, index) => {
    const analyses = results[index];
    for (let at = 0; at < path.length; at++) {
      path[at].analysis ??= path[at].form === '&' ? { ...analyses[at], note: undefined } : analyses[at];
    }
  });
}
