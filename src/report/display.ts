/** A saved hit in its whole sentence, token by token, as `wf_display` shows it. */
import type { Sentence } from '../text/document.js';
import { fullCitation } from './formatter.js';
import type { SavedHit } from './hit-file.js';
import { printable } from './printable.js';

export interface ShownToken {
  readonly form: string;
  readonly highlight: boolean;
}

export interface Display {
  readonly start: string;
  add(hit: SavedHit, tokens: readonly ShownToken[]): string;
  readonly end: string;
}

/** The path through all of `matched` that keeps closest to the main reading, if there is one. */
function pathThrough({ tokens, branches }: Sentence, matched: readonly number[]): number[] | undefined {
  if (!branches) return [...tokens.keys()];
  const mainBefore = [0];
  for (const { reading } of tokens) mainBefore.push(mainBefore[mainBefore.length - 1] + (reading === 'main' ? 1 : 0));
  // For each token reached: the main tokens passed over plus the others taken, and the token before it.
  const best = new Map([[-1, { cost: 0, before: -1 }]]);
  for (let at = -1, due = 0; at < tokens.length; at++) {
    const isMatched = matched[due] === at;
    if (isMatched) due++;
    const here = best.get(at);
    if (!here) continue;
    const goal = matched[due] ?? tokens.length;
    const steps = at < 0 ? branches.first : branches.next[at];
    const goesOn = isMatched && due < matched.length && steps.includes(goal);
    for (const step of goesOn ? [goal] : steps.filter((target) => target <= goal)) {
      const aside = step < tokens.length && tokens[step].reading !== 'main' ? 1 : 0;
      const cost = here.cost + mainBefore[step] - mainBefore[at + 1] + aside;
      if (cost <= (best.get(step)?.cost ?? Number.POSITIVE_INFINITY)) best.set(step, { cost, before: at });
    }
  }
  const path: number[] = [];
  for (let at = best.get(tokens.length)?.before ?? -1; at >= 0; at = best.get(at)?.before ?? -1) path.push(at);
  return path.length > 0 ? path.reverse() : undefined;
}

/** The tokens of `sentence` in the hit's reading. Undefined if the hit is not in it. */
export function tokensAround(hit: SavedHit, sentence: Sentence): ShownToken[] | undefined {
  if (hit.tokens.some(({ index, form }) => sentence.tokens[index]?.form !== form)) return undefined;
  const matched = hit.tokens.map(({ index }) => index);
  const highlighted = new Set(hit.tokens.filter(({ highlight }) => highlight).map(({ index }) => index));
  return pathThrough(sentence, matched)?.map((at) => ({
    form: sentence.tokens[at].form,
    highlight: highlighted.has(at),
  }));
}

/** What `-v` tells of a hit's place. */
export function detailsOf({ file, page, date, reading, query }: SavedHit): Record<string, string> {
  const details = Object.entries({ file, page, date, reading, query });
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
      const text = tokens.map(({ form, highlight }) => (highlight ? `[[[${form}]]]` : form)).join(' ');
      return [`${printable(citation)}\t${printable(text)}\n`, ...(verbose ? verboseLines(hit) : [])].join('');
    },
    end: '',
  };
}
