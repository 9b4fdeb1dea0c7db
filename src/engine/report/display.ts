/** A saved hit in its whole sentence, token by token, as `wf_display` shows it. */

import { printable } from '../../base/text/printable.js';
import type { CorpusIndex } from '../index/corpus-index.js';
import { SentencePaths } from '../search/paths.js';
import { fullCitation } from './formatter.js';
import type { SavedHit } from './hit-file.js';

export interface ShownToken {
  readonly form: string;
  readonly highlight: boolean;
}

export interface Display {
  readonly start: string;
  add(hit: SavedHit, tokens: readonly ShownToken[]): string;
  readonly end: string;
}

/** The tokens of the hit's sentence, in its reading. Undefined if the index of its file does not hold it. */
export function tokensAround({ sentenceNumber, tokens }: SavedHit, file: CorpusIndex): ShownToken[] | undefined {
  if (sentenceNumber > file.sentenceCount) return undefined;
  const paths = new SentencePaths(file, sentenceNumber - 1);
  const formOf = (token: number): string => file.vocabulary.form(file.tokens.at(paths.from + token));
  if (tokens[0].index >= paths.length) return undefined;
  if (tokens.some(({ index, form }) => paths.from + index >= file.tokenCount || formOf(index) !== form))
    return undefined;
  // A quotation may end in a later sentence.
  const last = paths.from + tokens[tokens.length - 1].index;
  const ending = last < paths.from + paths.length ? paths : new SentencePaths(file, file.sentenceAt(last));
  const context = (own: SentencePaths, source: number, target: number): ShownToken[] =>
    own
      .between(source, target, own.all)
      .map((token) => ({ form: formOf(own.from - paths.from + token), highlight: false }));
  return [...context(paths, -1, tokens[0].index), ...tokens, ...context(ending, last - ending.from, ending.length)];
}

/** What `-v` tells of a hit's place. */
export function detailsOf({ file, page, date, reading, layer, query }: SavedHit): Record<string, string> {
  const details = Object.entries({ file, page, date, reading, layer: layer === 'text' ? undefined : layer, query });
  return Object.fromEntries(details.filter((entry): entry is [string, string] => typeof entry[1] === 'string'));
}

function verboseLines(hit: SavedHit): string[] {
  const details = Object.entries(detailsOf(hit)).map(([name, value]) => `${name}: ${value}`);
  const tokens = hit.tokens.map(({ form, tag, lemma, readings = [] }) => [
    form,
    tag ?? '',
    lemma ?? 'UNKNOWN',
    ...readings,
  ]);
  return [details, ...tokens].map((cells) => `\t${cells.map(printable).join('\t')}\n`);
}

/** `citation⇥[[[foo]]] , [[[bar]]]`. */
export function bracketDisplay(verbose: boolean): Display {
  return {
    start: '',
    add(hit, tokens) {
      const citation = fullCitation({ sentence: hit.sentence, document: hit.document ?? hit.file });
      const note = hit.layer === 'commentary' ? ' (commentary)' : '';
      const text = tokens.map(({ form, highlight }) => (highlight ? `[[[${form}]]]` : form)).join(' ');
      return [`${printable(citation)}${note}\t${printable(text)}\n`, ...(verbose ? verboseLines(hit) : [])].join('');
    },
    end: '',
  };
}
