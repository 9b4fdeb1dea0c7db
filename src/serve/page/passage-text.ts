/** A remark or paragraph as text, with its readings marked. Each word tells its lemma and tag. */
import type { PassageAnswer, PassageToken } from '../web/answers.js';
import { wordQuery } from '../web/word-queries.js';
import { link } from './controls.js';
import { type Child, element, fill, joined } from './dom.js';
import { say } from './language.js';
import type { State } from './state.js';
import { tagName } from './tags.js';

const WRAPPERS = { main: 'span', variant: 'ins', deleted: 'del', original: 'ins' } as const;

function glossOf(state: State, { form, lemma, tag }: PassageToken): Child {
  const known =
    lemma &&
    link(
      state.only('lang').searching(lemma.split('|').filter(Boolean).map(wordQuery).join(' | ') || wordQuery(lemma)),
      {},
      lemma,
    );
  return joined([
    element('b', {}, form),
    [say('Grundform ', 'lemma '), known ?? say('unbekannt', 'unknown')],
    [tagName(tag), ' ', element('code', {}, `[${tag}]`)],
  ]);
}

/** Neighbours in one reading, or in one of several alternatives, are one run. */
function runsOf(tokens: readonly PassageToken[]): { from: number; tokens: PassageToken[] }[] {
  const runs: { from: number; tokens: PassageToken[] }[] = [];
  tokens.forEach((token, at) => {
    if (at === 0 || token.alternative || token.reading !== tokens[at - 1].reading) runs.push({ from: at, tokens: [] });
    runs[runs.length - 1].tokens.push(token);
  });
  return runs;
}

/** Words of two readings may touch in the source, as a deletion and what replaces it do. */
const standsApart = (before: PassageToken, token: PassageToken): boolean =>
  token.spaceBefore || token.alternative || (/[\p{L}\d]$/u.test(before.form) && /^[\p{L}\d]/u.test(token.form));

/** The words are one stop for the tab key; the arrow keys go from word to word. */
function addArrowKeys(text: HTMLElement, words: readonly HTMLElement[], first: HTMLElement): void {
  first.tabIndex = 0;
  text.addEventListener('keydown', ({ key, target }) => {
    const step = key === 'ArrowRight' ? 1 : key === 'ArrowLeft' ? -1 : 0;
    if (step !== 0) words[words.indexOf(target as HTMLElement) + step]?.focus();
  });
}

/** `gloss` is filled with what is known of the word under the pointer or in focus. */
export function passageText(state: State, { sentences, pages }: PassageAnswer, gloss: HTMLElement): HTMLElement {
  const marks = state.has('mark') ? state.get('mark').split('.').map(Number) : [];
  const words: HTMLElement[] = [];
  const wordOf = (token: PassageToken, isMarked: boolean): HTMLElement => {
    const notes = state.has('gloss') &&
      !/^(\$|PUNCT)/.test(token.tag) && [
        element('small', {}, token.lemma ?? '–'),
        element('small', { title: tagName(token.tag) }, token.tag),
      ];
    const word = element(
      'span',
      { class: 'word', tabindex: -1 },
      element(isMarked ? 'mark' : 'span', {}, token.form),
      notes,
    );
    const explain = (): void => fill(gloss, glossOf(state, token));
    word.addEventListener('focus', explain);
    // A word that was clicked keeps the line, so that the pointer can reach its link.
    word.addEventListener('pointerenter', () => words.includes(document.activeElement as HTMLElement) || explain());
    if (isMarked && !gloss.hasChildNodes()) explain();
    words.push(word);
    return word;
  };
  let page = sentences[0].tokens[0].page;
  const pageBreak = ({ page: own, reading }: PassageToken): Child => {
    if (own === null || (page !== null && own <= page) || reading !== 'main') return null;
    page = own;
    return [
      element('span', { class: 'break', title: say('Seitenwechsel', 'Page break') }, `|${pages[own].label}|`),
      ' ',
    ];
  };
  const parts = sentences.map(({ number, citation, tokens }) => {
    const isOwn = state.has('mark') && number === Number(state.get('sentence'));
    const runs = runsOf(tokens).map(({ from, tokens: own }) => {
      const inner = own.map((token, at) => [
        at > 0 && token.spaceBefore && ' ',
        pageBreak(token),
        wordOf(token, isOwn && marks.includes(from + at)),
      ]);
      return [from > 0 && standsApart(tokens[from - 1], own[0]) && ' ', element(WRAPPERS[own[0].reading], {}, inner)];
    });
    return [element('span', { class: isOwn ? 'own' : undefined, 'data-citation': citation }, runs), ' '];
  });
  const text = element('p', { class: state.has('gloss') ? 'text glossed' : 'text' }, parts);
  addArrowKeys(text, words, text.querySelector('mark')?.parentElement ?? words[0]);
  return text;
}
