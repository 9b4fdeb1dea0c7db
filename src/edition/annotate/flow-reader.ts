import { fold } from '../../base/text/fold.js';
import type { Part } from '../normalize/resolver.js';
import { choosesChildren, holdsReadings, isText, type Role } from '../normalize/roles.js';
import { prefixOf } from '../xml/events.js';
import { LIMITS, pastLimit } from '../xml/limits.js';
import { Continuations } from './continuations.js';
import { Flow, LINE_END, type Setting, SPACE } from './flow.js';
import { gapAt } from './gaps.js';
import { Glyphs } from './glyphs.js';
import { KeptToken } from './kept-token.js';
import { noteLanguage } from './language.js';
import { Places } from './nesting.js';
import { disown, OwnTokens } from './own-tokens.js';
import { addPieces } from './pieces.js';
import type { Step, Stretch } from './pointers/plan.js';
import { IN_SENTENCE, IN_WORD, type Level, type Mark, OUTSIDE, Portion } from './portion.js';
import { Scope } from './scope.js';
import { PLAIN_GERMAN, settingIn, settingInNote } from './setting.js';
import type { WordStore } from './word-store.js';

/** A portion with the flows of its text, in the order in which they first end. */
export interface ReadPortion {
  readonly portion: Portion;
  readonly flows: Set<Flow>;
}

const WITH_OWN_FLOW: ReadonlySet<Role> = new Set(['block', 'note', 'aside', 'sentence']);
const isOutsideSentences = (role: Role): boolean => role === 'line' || WITH_OWN_FLOW.has(role);

function hostOf(part: Part): Part {
  return part.parent && !isOutsideSentences(part.role) ? hostOf(part.parent) : part;
}

/** Reads elements by their roles into a portion, and its text into flows. */
export class FlowReader {
  private readonly places = new Places();
  private current: ReadPortion;
  private scope = new Scope(undefined, new Flow());
  private readonly outerScopes: Scope[] = [];
  private setting = PLAIN_GERMAN;
  private readonly outerSettings: Setting[] = [];
  private stretches: Stretch[] = [];
  private skipped: Part | undefined;
  private token: KeptToken | undefined;
  private tokens = new OwnTokens();
  private continuations = new Continuations();
  private readonly glyphs = new Glyphs();

  constructor(private readonly words: WordStore) {
    this.current = { portion: new Portion(this.places.admits, words), flows: new Set() };
  }

  get length(): number {
    return this.current.portion.text.length;
  }

  get hasText(): boolean {
    return this.current.flows.size > 0;
  }

  /** Whether the portion could end here. */
  get isIdle(): boolean {
    const { part, flow, variants } = this.scope;
    return !part && !this.token && flow.pieces.length === 0 && !variants.isForked && !this.continuations.isWaiting;
  }

  get isAwaitingPart(): boolean {
    return this.tokens.unfinished !== undefined;
  }

  get isSkipping(): boolean {
    return this.skipped !== undefined;
  }

  /** Hands over what was read. The next portion inherits nothing but the open elements and stretches. */
  take(): ReadPortion {
    this.endFlow();
    const taken = this.current;
    this.current = { portion: new Portion(this.places.admits, this.words), flows: new Set() };
    this.current.portion.context = JSON.stringify(this.stretches);
    this.scope = new Scope(undefined, new Flow());
    this.scope.settle(this.stretches);
    this.tokens = new OwnTokens();
    this.continuations = new Continuations();
    return taken;
  }

  open(part: Part): void {
    const { role, element } = part;
    noteLanguage(part);
    const fits = this.places.open(element);
    const mark = this.current.portion.addMark('open', element, this.levelOf(part), this.places.admits, fits);
    if (this.token) {
      this.token.open(part);
      return;
    }
    const gap = this.skipped ? 0 : gapAt(part, this.setting.atom !== undefined);
    if (this.skipped || !isText(role)) this.skipped ??= part;
    else {
      this.outerSettings.push(this.setting);
      this.setting = settingIn(part, this.setting);
      this.scope.variants.open(part);
    }
    if (gap) this.scope.flow.widen(gap);
    if (role === 'token' && !this.skipped) this.token = new KeptToken(part, mark);
    else if (element.local === 'w' || element.local === 'pc') disown(mark);
    if (!this.skipped && WITH_OWN_FLOW.has(role)) this.openBlock(part, mark);
  }

  close(part: Part): void {
    const { token } = this;
    if (part.element.local === 'g' && this.current.portion.marks.at(-1)?.at === this.length - 1)
      this.text('', part, false);
    if (token?.part === part) this.token = undefined;
    this.places.close();
    const mark = this.current.portion.addMark('close', part.element, this.levelOf(part), this.places.admits);
    if (this.token) this.token.close(part);
    else if (this.skipped) {
      if (this.skipped === part) this.skipped = undefined;
    } else {
      if (token) this.tokens.add(this.flowFor(token.form, part), token, mark, this.scope.applyTo(this.setting));
      else if (WITH_OWN_FLOW.has(part.role)) this.closeBlock(part);
      else if (part.role === 'line') this.scope.flow.widen(SPACE);
      else if ((part.role === 'break' || part.role === 'doubtful') && !part.element.empty)
        this.scope.flow.widen(gapAt(part));
      this.scope.close(part);
      this.scope.settle(this.stretches);
      this.setting = this.outerSettings.pop() as Setting;
    }
  }

  /** `isLayout` says that the text is white space which separates nothing. */
  text(text: string, parent: Part, isLayout: boolean): void {
    const { local } = parent.element;
    const offset = this.length;
    this.current.portion.text += text;
    if (this.length > LIMITS.paragraph) throw pastLimit('this paragraph', LIMITS.paragraph, 'characters');
    if (local === 'mapping') this.glyphs.declare(text, parent);
    const mapped = local === 'g' ? this.glyphs.textOf(parent, text) : undefined;
    if (mapped !== undefined) this.echo(mapped, parent);
    else if (!isLayout && text !== '') this.read(text, offset, parent);
  }

  verbatim(markup: string): void {
    this.current.portion.addMark('verbatim', markup, IN_WORD, this.places.admits);
  }

  follow(step: Step): void {
    if (step.kind === 'text') this.echo(step.text, step.part);
    else if ('part' in step) this[step.kind](step.part);
    else {
      const { kind, stretch } = step;
      // No `w` may reach across it, as none reaches across the tags of a `del`.
      if (stretch.branch || stretch.isRestored)
        this.current.portion.addMark('verbatim', '', IN_SENTENCE, this.places.admits);
      this.current.portion.context += `${this.length} ${kind} ${this.stretches.indexOf(stretch)} ${JSON.stringify(stretch)}`;
      this.stretches =
        kind === 'start' ? [...this.stretches, stretch] : this.stretches.filter((open) => open !== stretch);
      this.scope.settle(this.stretches);
    }
  }

  private echo(written: string, parent: Part): void {
    const [text, offset] = [fold(written), this.length];
    this.current.portion.addEcho(text);
    this.read(text, offset, parent, true);
  }

  private read(text: string, offset: number, parent: Part, isEcho = false): void {
    if (this.skipped) return;
    if (choosesChildren(parent.role) && text.trim() === '') this.scope.variants.spaceInGroup(parent);
    else if (this.token) this.token.add(text);
    else {
      addPieces(this.flowFor(text, parent), text, offset, this.scope.applyTo(this.setting), isEcho);
      this.scope.variants.space();
    }
  }

  /** The first text of a flow may go on with an earlier one instead. */
  private flowFor(text: string, parent: Part): Flow {
    const { scope, continuations } = this;
    const { flow } = scope;
    if (flow.pieces.length > 0) return flow;
    flow.prefix = prefixOf((parent.role === 'token' ? parent : hostOf(parent)).element);
    const mayResume = continuations.isWaiting && !scope.isForked && text.trim() !== '';
    const resumed = mayResume && continuations.resumedBy(text, flow, this.outerScopes.length);
    if (!resumed) return flow;
    if (flow.sentence) resumed.laterParts.push(flow.sentence);
    resumed.widen(flow.frontier[0].gap | LINE_END);
    scope.turnTo(resumed);
    return resumed;
  }

  private levelOf(part: Part): Level {
    const { role, parent } = part;
    if (this.token) return IN_WORD;
    if (this.skipped || !isText(role)) return IN_SENTENCE;
    if (isOutsideSentences(role)) return OUTSIDE;
    if (!parent) return part.element.isHidden ? IN_SENTENCE : OUTSIDE;
    return part.branch || role === 'token' || holdsReadings(role) || holdsReadings(parent.role) ? IN_SENTENCE : IN_WORD;
  }

  private openBlock(part: Part, mark: Mark): void {
    const { flow, variants } = this.scope;
    const isAside = part.role === 'note' || part.role === 'aside';
    if (!isAside) {
      if (flow.sentence || variants.isForked) flow.widen(SPACE);
      else this.endFlow();
    }
    this.continuations.open(part);
    if (part.role === 'block' && (flow.sentence || !variants.isForked)) return;
    this.outerScopes.push(this.scope);
    const unaffected = isAside ? this.stretches.filter(({ branch }) => branch === 'original') : [];
    this.scope = new Scope(part, new Flow(part.role === 'sentence' ? mark : undefined), unaffected);
    this.scope.settle(this.stretches);
    if (isAside) this.setting = settingInNote(this.setting);
    else if (this.setting.branch) this.setting = { ...this.setting, branch: undefined };
  }

  private closeBlock(part: Part): void {
    const { scope } = this;
    if (scope.part !== part && scope.flow.sentence) scope.flow.widen(SPACE);
    else this.endFlow();
    if (scope.part === part) this.scope = this.outerScopes.pop() as Scope;
    this.continuations.close(part, scope.last, this.outerScopes.length);
  }

  private endFlow(): void {
    if (this.scope.flow.pieces.length === 0) return;
    const flow = this.scope.endFlow();
    this.current.flows.add(flow);
    this.continuations.ended(flow, this.outerScopes.length, this.length);
    this.scope.settle(this.stretches);
  }
}
