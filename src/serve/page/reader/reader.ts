/** The sheet in which a document is read, opened at a place. */
import type { OverviewAnswer } from '../../web/answers.js';
import type { PlaceAnswer } from '../../web/reader-answers.js';
import { Call } from '../api.js';
import { element, fill } from '../dom.js';
import { say } from '../language.js';
import { hitsOf } from '../refinement.js';
import { opening } from '../sources.js';
import { go, PASSAGE, State } from '../state.js';
import { attempt } from '../view.js';
import { DocumentText } from './document-text.js';
import { Facsimile } from './facsimile.js';
import { glossOf } from './gloss.js';
import { stepsOf, titleOf, toolsOf } from './heading.js';
import { legendOf } from './readings.js';
import type { Word } from './stretch.js';
import { versionList } from './versions.js';

const SETTLING_MS = 200;

const close = (): void => go(new State().without(...PASSAGE));

function askForPlace(state: State, signal: AbortSignal): Promise<PlaceAnswer> {
  const anchor = state.get('at');
  return new Call('place', state.only('sentence', 'mark', 'check').href).answer(signal, {
    document: state.get('text'),
    ...(anchor && { anchor }),
  });
}

export class Reader {
  readonly dialog: HTMLDialogElement;
  private readonly title = element('div', { class: 'title' });
  private readonly tools = element('div', { class: 'tools' });
  private readonly scroller = element('div', {
    class: 'scroller',
    tabindex: 0,
    role: 'document',
    'aria-labelledby': 'citation',
  });
  private readonly legend = element('span', { class: 'legend' });
  private readonly gloss = element('p', { 'aria-live': 'polite' });
  private readonly steps = element('nav', { class: 'steps', 'aria-label': say('Treffer', 'Hits') });
  private readonly facsimile: Facsimile;
  private text: DocumentText | undefined;
  /** Marks the hits in all the text that is loaded. */
  private markHits: () => Promise<void> = async () => undefined;
  private pointed: Word | undefined;

  constructor(private readonly corpus: OverviewAnswer) {
    this.facsimile = new Facsimile(corpus.imageHosts, () => this.pointed?.element.scrollIntoView({ block: 'center' }));
    const button = element('button', { type: 'button', class: 'close', 'aria-label': say('Schließen', 'Close') }, '×');
    this.dialog = element(
      'dialog',
      { 'aria-labelledby': 'citation' },
      element('div', { class: 'top' }, button, this.title, this.tools),
      element('div', { class: 'spread' }, this.scroller, this.facsimile.panel),
      element('div', { class: 'bottom' }, this.gloss, this.legend, this.steps),
    );
    button.addEventListener('click', close);
    this.dialog.addEventListener('cancel', close);
    this.dialog.addEventListener('click', ({ target }) => target === this.dialog && close());
    let settling: ReturnType<typeof setTimeout>;
    this.scroller.addEventListener('scroll', () => {
      clearTimeout(settling);
      settling = setTimeout(() => this.turnPage(), SETTLING_MS);
    });
  }

  async show(state: State, signal: AbortSignal): Promise<void> {
    const { dialog } = this;
    if (!state.has('text')) {
      this.drop();
      this.facsimile.open(false);
      return dialog.close();
    }
    if (!dialog.open) {
      for (const part of [this.tools, this.scroller, this.gloss, this.legend, this.steps]) fill(part);
      fill(this.title, element('h2', { id: 'citation' }, say('Die Stelle wird geladen …', 'Loading the place …')));
      dialog.showModal();
    }
    dialog.setAttribute('aria-busy', 'true');
    await attempt(this.scroller, signal, () =>
      this.open(state, signal).catch((error) => {
        if (signal.aborted) throw error;
        this.drop();
        for (const part of [this.tools, this.gloss, this.legend, this.steps]) fill(part);
        fill(this.title, element('h2', { id: 'citation' }, state.get('text')));
        throw error;
      }),
    );
    if (!signal.aborted) dialog.removeAttribute('aria-busy');
  }

  private drop(): void {
    this.text?.close();
    this.text = undefined;
  }

  private async open(given: State, signal: AbortSignal): Promise<void> {
    const answer = await askForPlace(given, signal);
    const { place, status } = answer;
    const isChosen = given.has('sentence') || given.has('at');
    // An address that no longer fits stays as it is, so that whoever gets it is told so too.
    const placed = isChosen && status === 'same' ? given.with({ ...opening(place), show: given.get('show') }) : given;
    const witness = answer.witnesses.find(({ id, label }) => [id, label].includes(given.get('witness')));
    const state = placed.with({ witness: witness?.id });
    const versions =
      state.has('show') &&
      (await new Call('versions').answer(signal, { document: place.document, sentence: place.sentence }));
    const text = versions ? undefined : await this.textFor(state, answer, signal);
    signal.throwIfAborted();
    history.replaceState(null, '', state.href);
    fill(this.title, titleOf(answer, this.corpus));
    fill(this.tools, toolsOf(state, answer, this.facsimile.line));
    if (text !== this.text) this.drop();
    if (versions) {
      this.facsimile.open(false);
      for (const part of [this.gloss, this.legend, this.steps]) fill(part);
      fill(this.scroller, versionList(state, versions, this.corpus));
      this.scroller.scrollTop = 0;
    }
    if (text) await this.showText(text, state, answer, isChosen, signal);
  }

  private async textFor(state: State, { place }: PlaceAnswer, signal: AbortSignal): Promise<DocumentText> {
    const { text } = this;
    const isLoaded = text && DocumentText.keyOf(text.state) === DocumentText.keyOf(state);
    if (isLoaded && text.range.start <= place.sentence && place.sentence <= text.range.end) return text;
    return new DocumentText(state, await DocumentText.ask(state, place.sentence, signal), this.corpus, {
      grown: () => this.markHits(),
      pointed: (word, hasFocus) => {
        fill(this.gloss, glossOf(word));
        if (hasFocus) this.turnTo(word);
      },
    });
  }

  private async showText(
    text: DocumentText,
    state: State,
    { place }: PlaceAnswer,
    isChosen: boolean,
    signal: AbortSignal,
  ): Promise<void> {
    let marks: readonly number[] = [];
    const { marked, first } = text.wordsAt(place);
    if (text !== this.text) {
      this.text = text;
      fill(this.scroller, text.element);
      this.scroller.scrollTop = 0;
    }
    text.mark(place, isChosen, marks);
    if (first) text.point(first, false);
    if (marked.length === 0) fill(this.gloss);
    this.turnTo(first);
    if (first && isChosen && !this.isInView(first, 0.7)) first.element.scrollIntoView({ block: 'center' });
    this.markHits = async () => {
      fill(this.legend, legendOf(text.words.map(({ token }) => token)));
      if (!state.has('q')) return fill(this.steps);
      const call = new Call(
        'marks',
        hitsOf(state).with({ text: place.document, sentence: place.sentence, mark: place.mark.join('.') }).href,
      );
      await attempt(this.steps, signal, async () => {
        const answer = await call.answer(signal, text.range);
        marks = answer.marks;
        text.mark(place, isChosen, marks);
        const focused = this.steps.contains(document.activeElement) && document.activeElement?.id;
        fill(this.steps, stepsOf(state, answer));
        if (focused) (document.getElementById(focused) ?? this.steps.querySelector('a'))?.focus();
      });
    };
    await this.markHits();
  }

  /** Whether it lies in the upper `share` of the text that can be seen. */
  private isInView({ element: word }: Word, share = 1): boolean {
    const [{ top, height }, own] = [this.scroller.getBoundingClientRect(), word.getBoundingClientRect()];
    return own.top >= top && own.bottom <= top + share * height;
  }

  private turnTo(word: Word | undefined): void {
    this.pointed = word;
    this.facsimile.show(word?.page);
  }

  /** Once the word that was pointed at is out of sight, the page is that of the first one in sight. */
  private turnPage(): void {
    if (!this.text || (this.pointed && this.isInView(this.pointed))) return;
    const word = this.text.words.find((one) => this.isInView(one));
    if (word) this.turnTo(word);
  }
}
