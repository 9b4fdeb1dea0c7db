import type { Analysis, Tagger, TagRequest } from '../../language/tag/tagger.js';
import type { Element } from '../xml/events.js';
import { tagOf } from '../xml/token-attributes.js';
import type { LanguageSetting } from './language.js';
import { detectLanguages } from './language-detection.js';
import type { Draft } from './sentences.js';
import { type Word, WordRow } from './word-row.js';

const AMPERSAND: Readonly<Record<string, string | undefined>> = { de: 'und', en: 'and' };

function lacksTag({ kept }: Word): boolean {
  return !kept || tagOf((kept.content as Element).attributes) === undefined;
}

const needsTags = ({ row }: Draft): boolean => row.forms.some((_, at) => row.isBare(at) || lacksTag(row.wordAt(at)));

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

function requestFor(
  { forms, holders }: WordRow,
  language: string,
  languageOf: LanguageOf,
  source: TagRequest['source'],
): TagRequest {
  let settled: (string | undefined)[] | undefined;
  let read: string[] | undefined;
  for (let at = 0; at < forms.length; at++) {
    const tag =
      holders[at].settled ?? (languageOf(holders[at]) !== language && /\p{L}/u.test(forms[at]) ? 'FM' : undefined);
    if (tag) {
      settled ??= forms.map(() => undefined);
      settled[at] = tag;
    } else if (forms[at] === '&') {
      read ??= [...forms];
      read[at] = AMPERSAND[language] ?? '&';
    }
  }
  return { language, forms: read ?? forms, settled, source };
}

/** The parts of a path that are tagged by themselves, each with its language. The path itself comes last. */
function partsOf(path: WordRow, languageOf: LanguageOf): [WordRow, string][] {
  const first = languageOf(path.holders[0]);
  if (path.holders.every((holder) => languageOf(holder) === first)) return [[path, first]];
  const language = mainLanguage(path.words(), languageOf);
  const runs = foreignRuns(path.words(), language, languageOf);
  return [...runs.map((run): [WordRow, string] => [WordRow.of(run), languageOf(run[0])]), [path, language]];
}

function enter(path: WordRow, analyses: readonly Analysis[]): void {
  const { forms } = path;
  for (let at = 0; at < forms.length; at++) {
    // An ampersand must not share what is noted for the word that it stands for.
    if (forms[at] === '&') path.wordAt(at).analysis ??= { ...analyses[at], codes: undefined, note: undefined };
    else if (!path.isBare(at)) path.wordAt(at).analysis ??= analyses[at];
  }
  path.analyses = analyses;
}

/** Gives each word its analysis. The tagger is not opened for sentences that are tagged already. */
export async function tagSentences(
  drafts: readonly Draft[],
  file: string,
  tagger: () => Promise<Tagger>,
): Promise<void> {
  const paths: WordRow[] = [];
  const requests: TagRequest[] = [];
  const untagged = drafts.filter(needsTags);
  await detectLanguages(untagged);
  for (const draft of untagged) {
    const languageOf = languagesIn(draft);
    const source = { file, citation: draft.citation };
    for (const path of draft.paths?.map(WordRow.of) ?? [draft.row]) {
      for (const [part, language] of partsOf(path, languageOf)) {
        paths.push(part);
        requests.push(requestFor(part, language, languageOf, source));
      }
    }
  }
  if (requests.length === 0) return;
  const results = await (await tagger()).tag(requests);
  for (let at = 0; at < paths.length; at++) enter(paths[at], results[at]);
}
