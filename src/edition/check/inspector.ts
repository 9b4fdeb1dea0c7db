import { fold } from '../../base/text/fold.js';
import { areGluedWords, areOneWord } from '../annotate/known-words.js';
import type { Range } from '../annotate/portion.js';
import type { Part, PartSink } from '../normalize/resolver.js';
import { choosesChildren, isText, type Role } from '../normalize/roles.js';
import type { Element } from '../xml/events.js';
import { type Findings, roleRule, selectorFor, selectorName } from './findings.js';
import { halvesAt, type Verdict, verdictInWord } from './joints.js';

/** The main reading of the document or of a note, with the elements in it that may join or part words. */
interface Running {
  readonly part: Part | undefined;
  text: string;
  readonly joints: { part: Part; start: number; end: number; children: Range[] }[];
}

interface Omission {
  readonly part: Part;
  text: string;
  words: number;
}

/** No word is looked for across this character. */
const WALL = '\0';
const WALLED: ReadonlySet<Role> = new Set([
  'block',
  'sentence',
  'token',
  'formula',
  'gap',
  'join',
  'hyphen',
  'doubtful',
]);
const SEPARATING: ReadonlySet<Role> = new Set(['break', 'space', 'line']);

/** Looks through one source for markup that the profile may misread. */
export class Inspector implements PartSink {
  private running: Running = { part: undefined, text: '', joints: [] };
  private readonly outer: Running[] = [];
  private readonly starts: { start: number; children: Range[] }[] = [];
  private omission: Omission | undefined;
  private openSentences = 0;
  private home: string | undefined;

  constructor(
    private readonly findings: Findings,
    private readonly placeOf: (element: Element) => string,
    private readonly dropsTextOutsideSentences: boolean,
  ) {}

  open(part: Part): void {
    const { role, element } = part;
    if (!part.parent) this.home = element.namespace;
    if (this.omission) return;
    if (WALLED.has(role)) this.running.text += WALL;
    if (!isText(role)) {
      this.omission = { part, text: '', words: 0 };
      return;
    }
    if (role === 'sentence') this.openSentences++;
    if (role === 'note' || role === 'aside' || part.branch) {
      this.outer.push(this.running);
      this.running = { part, text: '', joints: [] };
    }
    const start = this.running.text.length;
    if (SEPARATING.has(role) || role === 'page' || element.local === 'milestone') {
      this.running.joints.push({ part, start, end: start, children: [] });
    }
    if (SEPARATING.has(role)) this.running.text += ' ';
    this.starts.push({ start, children: [] });
  }

  close(part: Part): void {
    const { omission, running } = this;
    if (omission) {
      if (omission.part === part) this.endOmission(omission);
      return;
    }
    const { start, children } = this.starts.pop() as { start: number; children: Range[] };
    const end = running.text.length;
    if (part.role === 'unknown') running.joints.push({ part, start, end, children });
    if (part.parent?.role === 'unknown' && running.part !== part) this.starts.at(-1)?.children.push({ start, end });
    if (part.role === 'sentence') this.openSentences--;
    running.text += WALLED.has(part.role) ? WALL : part.role === 'line' ? ' ' : '';
    if (running.part !== part && part.parent) return;
    this.inspect(running);
    this.running = this.outer.pop() ?? running;
  }

  text(text: string, parent: Part): void {
    const { omission } = this;
    const isStray = this.dropsTextOutsideSentences && this.openSentences === 0;
    if (omission || isStray) {
      const words = text.match(/[\p{L}\d]\S*/gu)?.length ?? 0;
      if (omission) {
        omission.words += words;
        if (omission.text.length < 200 && words > 0) omission.text += ` ${text}`;
      } else if (words > 0)
        this.omit({ part: parent, text, words }, 'text outside any s', '"outsideSentences": "keep"');
    } else if (!choosesChildren(parent.role) || text.trim() !== '') this.running.text += fold(text);
  }

  verbatim(): void {}

  private endOmission(omission: Omission): void {
    const { element, parent } = omission.part;
    this.omission = undefined;
    if (omission.words === 0 || element.local === 'teiHeader') return;
    const isChosen = parent && choosesChildren(parent.role);
    const selector = selectorFor(isChosen ? parent.element : element, this.home);
    this.omit(
      omission,
      isChosen ? `other readings of ${selector}` : selector,
      roleRule(isChosen ? 'readings-last' : 'note', selector),
    );
  }

  private omit({ part, text, words }: Omission, subject: string, rule: string): void {
    const example = text.trim().split(/\s+/).slice(0, 6).join(' ').slice(0, 60);
    this.findings.add({ kind: 'omitted', subject, place: this.placeOf(part.element), example, rule, words });
  }

  private inspect({ text, joints }: Running): void {
    let lastBreak = -1;
    const verdicts = new Map<Part | undefined, Verdict | undefined>();
    for (const joint of joints) if (joint.part.role === 'unknown') verdicts.set(joint.part, verdictInWord(text, joint));
    for (const joint of joints) {
      const { element, role } = joint.part;
      const place = this.placeOf(element);
      if (role === 'unknown') {
        const subject = selectorName(element, this.home);
        const { parent } = joint.part;
        const isReading = parent && choosesChildren(verdicts.get(parent)?.role ?? parent.role);
        const verdict = isReading ? undefined : verdicts.get(joint.part);
        const rule = verdict ? verdict.role && roleRule(verdict.role, subject) : roleRule('inline', subject);
        this.findings.add({ kind: verdict ? 'inWord' : 'unknown', subject, place, example: verdict?.example, rule });
      } else if (lastBreak < 0 || text.slice(lastBreak, joint.start).trim() !== '') {
        // Of several breaks at one place, the first stands for all.
        lastBreak = joint.start;
        this.inspectBreak(text, joint, selectorFor(element, this.home), place);
      }
    }
  }

  private inspectBreak(text: string, joint: Range, subject: string, place: string): void {
    const { findings } = this;
    const halves = halvesAt(text, joint);
    if (!halves) return;
    const { left, right, isSpaced } = halves;
    findings.breaks.set(subject, (findings.breaks.get(subject) ?? 0) + 1);
    if (!(isSpaced ? areOneWord(left, right) : areGluedWords(left, right))) return;
    const rule = roleRule(isSpaced ? 'join' : 'space', subject);
    findings.add({ kind: isSpaced ? 'split' : 'glued', subject, place, example: `${left}|${right}`, rule });
  }
}
