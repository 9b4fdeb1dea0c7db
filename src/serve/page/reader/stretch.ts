/** Sets a stretch of a document: paragraphs, verses and speeches, with the notes after the paragraph that they belong to. */

import type { OverviewAnswer } from '../../web/answers.js';
import { SHAPES } from '../../web/parts.js';
import type { Part, Source, TextAnswer, TextSentence, TextToken } from '../../web/reader-answers.js';
import { link } from '../controls.js';
import { type Child, element } from '../dom.js';
import { say } from '../language.js';
import { bylineOf, periodOf, whenOf } from '../sources.js';
import type { State } from '../state.js';
import { tagName } from '../tags.js';
import { Flow, type Step } from './flow.js';
import { standsApart, startsRun, wrapperOf } from './readings.js';

export interface Word {
  readonly element: HTMLElement;
  readonly token: TextToken;
  readonly sentence: TextSentence;
  readonly source: Source;
  readonly page: TextAnswer['pages'][number] | undefined;
}

/** The address of a whole sentence of the document that is open. The reader adds what lets it last. */
export const atSentence = (state: State, { number }: TextSentence): State =>
  state.with({ sentence: number, mark: null, at: null, check: null });

const peopleOf = ({ title, author, fields }: Source): string =>
  JSON.stringify([title, author, fields.sender, fields.recipient]);
const isBlock = ({ name }: Part): boolean => ['block', 'line'].includes(SHAPES.get(name) ?? '');
const layerName = (source: Source): string =>
  source.layer === 'commentary'
    ? say('Kommentar der Edition', 'Editors’ commentary')
    : say('Anmerkung im Text', 'Note in the text');

export class Stretch {
  readonly element = element('div', { class: 'stretch' });
  /** In the order of the index. */
  readonly words: Word[] = [];
  private readonly main = new Flow(this.element);
  private readonly notes = new Map<string, Flow>();
  /** Notes are lettered anew in each paragraph. */
  private lettered: { block: HTMLElement | undefined; count: number } = { block: undefined, count: 0 };
  private page: number | null;
  private source: Source | undefined;
  private anchor: string | null = null;
  private run = 0;

  constructor(
    readonly answer: TextAnswer,
    private readonly state: State,
    private readonly corpus: OverviewAnswer,
  ) {
    const { before, sources, sentences, next } = answer;
    const first = sentences
      .flatMap(({ tokens }) => tokens)
      .find(({ source }) => sources[source].layer !== 'commentary');
    const kinds = new Set(sources.flatMap((one) => (one.layer === 'commentary' ? [] : peopleOf(one) + periodOf(one))));
    this.page = before ? before.page : (first?.page ?? null);
    // The reader's heading says all that there is to say of a short document.
    this.source = before
      ? sources[before.source]
      : kinds.size === 1 && next === null && first
        ? sources[first.source]
        : undefined;
    for (const sentence of sentences)
      sentence.tokens.forEach((token, at) => void this.add(sentence, token, sentence.tokens[at - 1]));
  }

  private add(sentence: TextSentence, token: TextToken, before: TextToken | undefined): void {
    const { paths, sources, pages } = this.answer;
    const [path, source] = [paths[token.path], sources[token.source]];
    const note = path.findIndex(({ name }) => name === 'note');
    if (startsRun(before, token) || token.witnesses?.join() !== before?.witnesses?.join()) this.run++;
    const steps = this.stepsOf(path.slice(note + 1), sentence, token, source);
    if (note < 0 && source.layer === 'commentary') steps.unshift({ key: 'commentary', make: () => this.aside(source) });
    if (note < 0 && !before) this.announce(sentence, source);
    const flow = note < 0 ? this.main : this.noteFor(path[note], source);
    const made = this.wordOf(token);
    const isApart =
      standsApart(before, token) || (token.index > (before?.index ?? 0) + 1 && /^[\p{L}\d]/u.test(token.form));
    const gap = token.afterGap ? [element('span', { class: 'break', title: say('Lücke', 'Gap') }, '[…]'), ' '] : [];
    flow.append(steps, isApart ? [' '] : [], ...(note < 0 ? this.pageBreak(token) : []), ...gap, made);
    this.words.push({
      element: made,
      token,
      sentence,
      source,
      page: token.page === null ? undefined : pages[token.page],
    });
  }

  private stepsOf(parts: readonly Part[], sentence: TextSentence, token: TextToken, source: Source): Step[] {
    const stepOf = ({ id, name, label }: Part): Step => ({
      key: `${name} ${id}`,
      make() {
        const shape = SHAPES.get(name);
        const number = name === 'l' && Number(label) % 5 === 0 && label;
        const made = element(shape === 'span' ? 'span' : 'div', {
          class: `${shape} tei-${name}`,
          'data-n': number || undefined,
        });
        const isUnnamed = ['sp', 'u'].includes(name) && source.layer !== 'label' && source.fields.speaker;
        if (isUnnamed)
          made.append(element('div', { class: 'line tei-speaker' }, `[${source.fields.speaker.join('; ')}]`));
        return made;
      },
    });
    const spans = parts.findLastIndex(({ name }) => SHAPES.get(name) !== 'span') + 1;
    const stage = parts.find(({ name }) => name === 'stage');
    const loose: Step = {
      key: `loose ${stage?.id ?? `in ${sentence.paragraph}`}`,
      make: () => element('div', { class: 'block' }),
    };
    const reading: Step = {
      key: `run ${this.run}`,
      make() {
        const made = wrapperOf(token.reading);
        if (token.witnesses) made.dataset.witnesses = token.witnesses.join(' ');
        return made;
      },
    };
    return [
      ...parts.slice(0, spans).map(stepOf),
      ...(parts.some(isBlock) ? [] : [loose]),
      { key: `s ${sentence.number}`, make: () => element('span', { 'data-sentence': sentence.number }) },
      ...(token.reading === 'main' ? [] : [reading]),
      ...parts.slice(spans).map(stepOf),
    ];
  }

  private aside(source: Source, sign?: string): HTMLElement {
    const kind = source.layer === 'commentary' ? 'aside commentary' : 'aside';
    return element(
      'div',
      { class: kind, role: 'note' },
      element('p', { class: 'kind' }, sign && element('b', {}, `${sign} `), layerName(source)),
    );
  }

  /** Its sign follows the sentence that it interrupts. */
  private noteFor({ id, label }: Part, source: Source): Flow {
    const key = `${id} ${source.layer === 'commentary'}`;
    let flow = this.notes.get(key);
    if (flow) return flow;
    const block = this.main.outermost;
    this.lettered = { block, count: block === this.lettered.block ? this.lettered.count + 1 : 0 };
    const sign = block && (label && label.length <= 4 ? label : String.fromCharCode(97 + (this.lettered.count % 26)));
    const sentence = this.main.innermost.closest('[data-sentence]');
    if (sign) sentence?.append(element('sup', { class: 'sign', title: layerName(source) }, sign));
    flow = new Flow(this.element.appendChild(this.aside(source, sign)));
    this.notes.set(key, flow);
    return flow;
  }

  /** A line above a remark with a siglum, and wherever the writer, the title or the date changes. */
  private announce(sentence: TextSentence, source: Source): void {
    const { anchor, citation } = sentence;
    const isFirst = anchor !== this.anchor && (this.words.length > 0 || citation.endsWith('_1'));
    const hasSiglum =
      isFirst && anchor && citation.startsWith(`${anchor}_`) && !this.state.get('text').includes(anchor);
    this.anchor = anchor;
    let news: Child;
    if (source.layer !== 'commentary') {
      const { speaker, hand, ...fields } = source.fields;
      if (!this.source || peopleOf(source) !== peopleOf(this.source))
        news = bylineOf({ ...source, fields, layer: null }, this.corpus);
      else if (periodOf(source) !== periodOf(this.source)) news = whenOf(source, this.corpus);
      this.source = source;
    }
    const siglum = hasSiglum && link(atSentence(this.state, sentence), {}, anchor);
    if (siglum || news) this.main.append([], [], element('p', { class: 'siglum' }, siglum, ' ', news));
  }

  private pageBreak({ page, reading }: TextToken): (Node | string)[] {
    if (page === null || page === this.page || reading !== 'main') return [];
    this.page = page;
    const { label } = this.answer.pages[page];
    const title = `${say('Seite', 'Page')} ${label}`;
    return [element('span', { class: 'break', title }, label && label.length <= 16 ? `|${label}|` : '|'), ' '];
  }

  private wordOf({ form, lemma, tag }: TextToken): HTMLElement {
    const notes = this.state.has('gloss') &&
      !/^(\$|PUNCT)/.test(tag) && [element('small', {}, lemma ?? '–'), element('small', { title: tagName(tag) }, tag)];
    return element('span', { class: 'word', tabindex: -1 }, element('span', {}, form), notes);
  }
}
