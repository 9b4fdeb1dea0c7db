import type { Part } from '../normalize/resolver.js';
import { choosesChildren, holdsReadings, isText, type Role } from '../normalize/roles.js';
import { type Element, prefixOf, withAttributes } from '../xml/events.js';
import { LIMITS, pastLimit } from '../xml/limits.js';
import { Flow, JOIN, LINE_END, LOST, LOST_LETTERS, LOST_UNKNOWN, type Piece, type Setting, SPACE } from './flow.js';
import { KeptToken } from './kept-token.js';
import { noteLanguage } from './language.js';
import { addPieces } from './pieces.js';
import { IN_SENTENCE, IN_WORD, type Level, type Mark, OUTSIDE, Portion } from './portion.js';
import { PLAIN_GERMAN, settingIn } from './setting.js';
import { Variants } from './variants.js';

/** A portion with the flows of its text, in the order in which they end. */
export interface ReadPortion {
  readonly portion: Portion;
  readonly flows: Flow[];
}

/** The document, or an aside: a note, or a sentence or block that the text around it reads past. */
interface Scope {
  readonly part: Part | undefined;
  flow: Flow;
  variants: Variants;
}

const GAPS: Partial<Record<Role, number>> = {
  line: SPACE,
  space: SPACE,
  break: SPACE | LINE_END,
  join: JOIN | LINE_END,
  page: LINE_END,
};
const OUTSIDE_SENTENCES: ReadonlySet<Role> = new Set(['block', 'line', 'note', 'sentence']);

function scopeOf(part: Part | undefined, sentence?: Mark): Scope {
  const flow = new Flow(sentence);
  return { part, flow, variants: new Variants(flow) };
}

/** More lost letters than this were more than part of a word. */
const MOST_LETTERS = 12;

function lossAt({ attributes }: Element): number {
  const { unit = '', extent = '', quantity, atLeast } = attributes;
  const isOfLetters = /char|letter|zeichen|buchst|minim/i.test(unit + extent);
  const isMeasured = unit !== '' || /word|line|page|wort|wört|zeile|seite/i.test(extent);
  if (!isMeasured && !isOfLetters) return LOST_UNKNOWN;
  return isOfLetters && !(Number.parseInt(quantity ?? atLeast ?? extent, 10) > MOST_LETTERS)
    ? LOST_LETTERS
    : SPACE | LOST;
}

function disown(mark: Mark): void {
  mark.content = withAttributes(mark.content as Element, { 'wf:reading': 'none' });
}

function hostOf(part: Part): Part {
  return part.parent && !OUTSIDE_SENTENCES.has(part.role) ? hostOf(part.parent) : part;
}

/** Reads elements by their roles into a portion, and its text into flows. */
export class FlowReader {
  private current: ReadPortion = { portion: new Portion(), flows: [] };
  private scope = scopeOf(undefined);
  private readonly outerScopes: Scope[] = [];
  private setting = PLAIN_GERMAN;
  private readonly outerSettings: Setting[] = [];
  private skipped: Part | undefined;
  private token: KeptToken | undefined;
  /** The source's own token that a `part="M"` or `part="F"` would continue. */
  private unfinished: Piece | undefined;

  get length(): number {
    return this.current.portion.text.length;
  }

  get hasText(): boolean {
    return this.current.flows.length > 0;
  }

  /** Whether the portion could end here. */
  get isIdle(): boolean {
    const { part, flow, variants } = this.scope;
    return !part && !this.token && flow.pieces.length === 0 && !variants.isForked;
  }

  get isAwaitingPart(): boolean {
    return this.unfinished !== undefined;
  }

  get isSkipping(): boolean {
    return this.skipped !== undefined;
  }

  /** Hands over what was read. The next portion inherits nothing but the open elements. */
  take(): ReadPortion {
    this.endFlow();
    this.scope = scopeOf(undefined);
    const taken = this.current;
    this.current = { portion: new Portion(), flows: [] };
    this.unfinished = undefined;
    return taken;
  }

  open(part: Part): void {
    const { role } = part;
    noteLanguage(part);
    const mark = this.current.portion.addMark('open', part.element, this.levelOf(part));
    if (this.token) this.token.open(part);
    else if (this.skipped || !isText(role)) {
      if (role === 'gap' && !this.skipped) this.scope.flow.widen(lossAt(part.element));
      this.skipped ??= part;
      if (part.element.local === 'w' || part.element.local === 'pc') disown(mark);
    } else {
      this.outerSettings.push(this.setting);
      this.setting = settingIn(part, this.setting);
      this.scope.variants.open(part);
      if (role === 'token') this.token = new KeptToken(part, mark);
      else if (role === 'block' || role === 'sentence' || role === 'note') this.openBlock(part, mark);
      else if (GAPS[role]) this.scope.flow.widen(GAPS[role]);
      if (role !== 'token' && (part.element.local === 'w' || part.element.local === 'pc')) disown(mark);
    }
  }

  close(part: Part): void {
    const { token } = this;
    if (token?.part === part) this.token = undefined;
    const mark = this.current.portion.addMark('close', part.element, this.levelOf(part));
    if (this.token) this.token.close(part);
    else if (this.skipped) {
      if (this.skipped === part) this.skipped = undefined;
    } else {
      if (token) this.addToken(token, mark);
      else if (this.scope.part === part) {
        this.endFlow();
        this.scope = this.outerScopes.pop() as Scope;
      } else if (part.role === 'block' && !this.scope.flow.sentence) this.endFlow();
      else if (part.role === 'block' || part.role === 'line') this.scope.flow.widen(SPACE);
      this.scope.variants.close(part);
      this.setting = this.outerSettings.pop() as Setting;
    }
  }

  /** `isLayout` says that the text is white space which separates nothing. */
  text(text: string, parent: Part, isLayout: boolean): void {
    const { portion } = this.current;
    const offset = portion.text.length;
    portion.text += text;
    if (this.length > LIMITS.paragraph) throw pastLimit('this paragraph', LIMITS.paragraph, 'characters');
    if (this.skipped || isLayout) return;
    const { flow, variants } = this.scope;
    if (choosesChildren(parent.role) && text.trim() === '') variants.spaceInGroup(parent);
    else if (this.token) this.token.add(text);
    else {
      if (flow.pieces.length === 0) flow.prefix = prefixOf(hostOf(parent).element);
      addPieces(flow, text, offset, this.setting);
      variants.space();
    }
  }

  verbatim(markup: string): void {
    this.current.portion.addMark('verbatim', markup, IN_WORD);
  }

  private levelOf(part: Part): Level {
    const { role, parent } = part;
    if (this.token) return IN_WORD;
    if (this.skipped || !isText(role)) return IN_SENTENCE;
    if (OUTSIDE_SENTENCES.has(role) || !parent) return OUTSIDE;
    return part.branch || role === 'token' || holdsReadings(role) || holdsReadings(parent.role) ? IN_SENTENCE : IN_WORD;
  }

  private openBlock(part: Part, mark: Mark): void {
    const { flow, variants } = this.scope;
    const readsOn = flow.sentence !== undefined || variants.isForked;
    if (part.role !== 'note') {
      if (readsOn) flow.widen(SPACE);
      else this.endFlow();
    }
    if (part.role === 'block' && (flow.sentence || !variants.isForked)) return;
    this.outerScopes.push(this.scope);
    this.scope = scopeOf(part, part.role === 'sentence' ? mark : undefined);
    if (this.setting.branch) this.setting = { ...this.setting, branch: undefined };
  }

  private endFlow(): void {
    if (this.scope.flow.pieces.length === 0) return;
    this.current.flows.push(this.scope.flow);
    this.scope = scopeOf(this.scope.part);
  }

  private addToken(token: KeptToken, end: Mark): void {
    const { flow } = this.scope;
    const { form, mark, part } = token;
    const fragment = part.element.attributes.part;
    const isWordHyphen = /^[-¬⸗]$/.test(form) && end.at === mark.at + 2 && flow.touching && !flow.touching.kept;
    if (flow.pieces.length === 0) flow.prefix = prefixOf(part.element);
    if (form === '' || isWordHyphen) disown(mark);
    if (isWordHyphen) flow.add(mark.at + 1, end.at, '-', this.setting);
    else if (this.unfinished && (fragment === 'M' || fragment === 'F')) {
      this.unfinished.text = this.unfinished.text.replace(/[-¬⸗]$/, '') + form;
      if (fragment === 'F') this.unfinished = undefined;
      flow.frontier = flow.frontier.map(({ piece }) => ({ piece, gap: 0 }));
    } else if (form !== '') {
      const piece = flow.add(mark.at, end.at + 1, form, this.setting, mark);
      this.unfinished = fragment === 'I' ? piece : undefined;
    }
    if (token.endsWithSpace) flow.widen(SPACE);
  }
}
