import type { Element, XmlSink } from '../xml/events.js';
import type { Profile } from './profile.js';
import { choosesChildren, isText, type Role } from './roles.js';

/** An element with the part it plays. */
export interface Part {
  readonly element: Element;
  readonly parent: Part | undefined;
  role: Role;
  /** Set where the element's text is not in the main reading of its parent. */
  branch?: 'variant' | 'deleted';
}

export interface PartSink {
  open(part: Part): void;
  close(part: Part): void;
  text(text: string, parent: Part): void;
  verbatim(markup: string): void;
}

const NO_READING: ReadonlySet<Role> = new Set(['note', 'space', 'break', 'join', 'page']);

function chooseAmong(group: Part, children: readonly Part[]): void {
  const readings = children.filter(({ role }) => isText(role) && !NO_READING.has(role));
  if (group.role === 'first' || group.role === 'last') {
    const chosen = readings.at(group.role === 'first' ? 0 : -1);
    for (const reading of readings) if (reading !== chosen) reading.role = 'drop';
  } else if (group.role !== 'substitution') {
    const standing = readings.filter(({ role }) => role !== 'deleted');
    if (group.role === 'readings-last') standing.reverse();
    const main = standing.find(({ role }) => role !== 'variant') ?? standing[0];
    for (const reading of standing) reading.branch = reading === main ? undefined : 'variant';
  }
}

/** Gives each element its role. A choice is held back until it ends, as its last child may decide about its first. */
export class RoleResolver implements XmlSink {
  private current: Part | undefined;
  private readonly choices: { part: Part; children: Part[] }[] = [];
  private heldBack: (() => void)[] = [];

  constructor(
    private readonly profile: Profile,
    private readonly sink: PartSink,
  ) {}

  open(element: Element): void {
    const role = this.profile.roleOf(element, this.current?.element);
    const branch = role === 'deleted' || role === 'variant' ? role : undefined;
    const part: Part = { element, parent: this.current, role, branch };
    const choice = this.choices.at(-1);
    if (choice && choice.part === this.current) choice.children.push(part);
    if (choosesChildren(role)) this.choices.push({ part, children: [] });
    this.current = part;
    this.pass(() => this.sink.open(part));
  }

  close(): void {
    const part = this.current as Part;
    this.current = part.parent;
    this.pass(() => this.sink.close(part));
    const choice = this.choices.at(-1);
    if (choice?.part !== part) return;
    chooseAmong(part, choice.children);
    this.choices.pop();
    if (this.choices.length > 0) return;
    for (const send of this.heldBack) send();
    this.heldBack = [];
  }

  text(text: string): void {
    const parent = this.current as Part;
    this.pass(() => this.sink.text(text, parent));
  }

  verbatim(markup: string): void {
    this.pass(() => this.sink.verbatim(markup));
  }

  private pass(send: () => void): void {
    if (this.choices.length > 0) this.heldBack.push(send);
    else send();
  }
}
