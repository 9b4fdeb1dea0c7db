/** As much of a document as has been read, which grows at both ends, with the hits marked in it. */
import type { OverviewAnswer } from '../../web/answers.js';
import type { Place, TextAnswer } from '../../web/reader-answers.js';
import { Call } from '../api.js';
import { element, fill } from '../dom.js';
import { say } from '../language.js';
import type { State } from '../state.js';
import { attempt } from '../view.js';
import { Stretch, type Word } from './stretch.js';

type Side = 'before' | 'after';

export interface TextEvents {
  /** More text has been loaded. */
  grown(): void;
  /** A word is under the pointer, or has the focus. */
  pointed(word: Word, hasFocus: boolean): void;
}

const offsetOf = ({ sentence, token }: Word): number => sentence.offset + token.index;

export class DocumentText {
  readonly element: HTMLElement;
  private readonly text: HTMLElement;
  private readonly stretches: Stretch[] = [];
  private readonly ends = { before: element('div', { class: 'more' }), after: element('div', { class: 'more' }) };
  private readonly known = new WeakMap<Element, Word>();
  private readonly closed = new AbortController();
  private readonly watcher = new IntersectionObserver(
    (seen) => seen.at(-1)?.isIntersecting && this.ends.after.querySelector<HTMLElement>('.read-on')?.click(),
  );
  /** The one word that the tab key stops at. */
  private stop: Word | undefined;

  /** The text is the same for all states with this key. */
  static keyOf = (state: State): string => state.only('text', 'witness', 'gloss').href;

  static ask(state: State, sentence: number, signal: AbortSignal, side?: Side): Promise<TextAnswer> {
    return new Call('text', state.only('witness').href).answer(signal, {
      document: state.get('text'),
      sentence,
      ...(side && { side }),
    });
  }

  constructor(
    readonly state: State,
    first: TextAnswer,
    private readonly corpus: OverviewAnswer,
    private readonly events: TextEvents,
  ) {
    const text = element('div', { class: state.has('gloss') ? 'text glossed' : 'text' });
    const wordAt = ({ target }: Event): Word | undefined =>
      this.known.get((target as Element).closest('.word') ?? text);
    text.addEventListener('focusin', (event) => {
      const word = wordAt(event);
      if (word) this.point(word, true);
    });
    // A word that was clicked keeps the line, so that the pointer can reach its links.
    text.addEventListener('pointerover', (event) => {
      const word = wordAt(event);
      if (word && !document.activeElement?.matches('.word')) events.pointed(word, false);
    });
    text.addEventListener('keydown', (event) => {
      const [word, step] = [wordAt(event), event.key === 'ArrowRight' ? 1 : event.key === 'ArrowLeft' ? -1 : 0];
      const { words } = this;
      if (word && step !== 0) words[words.indexOf(word) + step]?.element.focus();
    });
    this.text = text;
    this.element = element('div', {}, this.ends.before, text, this.ends.after);
    this.add(first, 'after');
    this.offer('before');
  }

  get words(): Word[] {
    return this.stretches.flatMap(({ words }) => words);
  }

  /** The numbers of the first and the last sentence. */
  get range(): { start: number; end: number } {
    const [first, last] = [
      this.stretches[0].answer.sentences,
      this.stretches[this.stretches.length - 1].answer.sentences,
    ];
    return { start: first[0].number, end: last[last.length - 1].number };
  }

  close(): void {
    this.closed.abort();
    this.watcher.disconnect();
  }

  /** The words that a place means, or else its first, or else the nearest that the chosen witness has. */
  wordsAt({ sentence, mark }: Place): { marked: Word[]; first: Word | undefined } {
    const own = this.stretches.flatMap(({ answer }) => answer.sentences).find(({ number }) => number === sentence);
    const [offsets, { words }] = [new Set(mark.map((token) => (own?.offset ?? Number.NaN) + token)), this];
    const marked = words.filter((word) => offsets.has(offsetOf(word)));
    return { marked, first: marked[0] ?? words.find((word) => word.sentence.number >= sentence) ?? words.at(-1) };
  }

  /** `others` are the offsets of the other hits' words. */
  mark(place: Place, isChosen: boolean, others: readonly number[]): void {
    const [own, hits] = [new Set(this.wordsAt(place).marked), new Set(others)];
    for (const word of this.words) {
      const form = word.element.firstElementChild as Element;
      const name = own.has(word) || hits.has(offsetOf(word)) ? 'mark' : 'span';
      if (form.localName !== name) form.replaceWith(element(name, {}, word.token.form));
      word.element.classList.toggle('current', own.has(word));
    }
    const sentences = new Set([place.sentence, ...Array.from(own, ({ sentence }) => sentence.number)]);
    for (const part of this.text.querySelectorAll<HTMLElement>('[data-sentence]'))
      part.classList.toggle('own', isChosen && sentences.has(Number(part.dataset.sentence)));
  }

  point(word: Word, hasFocus: boolean): void {
    this.stop?.element.setAttribute('tabindex', '-1');
    word.element.setAttribute('tabindex', '0');
    this.stop = word;
    this.events.pointed(word, hasFocus);
  }

  private add(answer: TextAnswer, side: Side): Stretch {
    const stretch = new Stretch(answer, this.state, this.corpus);
    for (const word of stretch.words) this.known.set(word.element, word);
    this.stretches[side === 'after' ? 'push' : 'unshift'](stretch);
    this.text[side === 'after' ? 'append' : 'prepend'](stretch.element);
    this.offer(side);
    return stretch;
  }

  private offer(side: Side): void {
    const [end, { stretches }] = [this.ends[side], this];
    const sentence = side === 'after' ? stretches[stretches.length - 1].answer.next : stretches[0].answer.previous;
    if (sentence === null) {
      fill(end, side === 'after' && element('p', {}, say('Ende des Dokuments', 'End of the document')));
      return;
    }
    const name = side === 'after' ? say('Weiterlesen', 'Read on') : say('Früheren Text zeigen', 'Show earlier text');
    const button = element('button', { type: 'button', class: 'plain read-on' }, name);
    const { signal } = this.closed;
    const load = async (): Promise<void> => {
      const answer = await DocumentText.ask(this.state, sentence, signal, side);
      const [hadFocus, kept] = [end.contains(document.activeElement), stretches[0].element];
      const { top } = kept.getBoundingClientRect();
      const { words } = this.add(answer, side);
      kept.closest('.scroller')?.scrollBy(0, kept.getBoundingClientRect().top - top);
      if (hadFocus) words.at(side === 'after' ? 0 : -1)?.element.focus({ preventScroll: true });
      this.events.grown();
    };
    button.addEventListener('click', () => attempt(end, signal, load), { once: true });
    fill(end, button);
    if (side === 'before') return;
    this.watcher.unobserve(end);
    this.watcher.observe(end);
  }
}
