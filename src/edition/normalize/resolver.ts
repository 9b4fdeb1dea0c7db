import type { Reading, Witnesses } from '../../base/text/document.js';
import type { Element, XmlSink } from '../xml/events.js';
import { type Choice, choose } from './choices.js';
import type { Profile } from './profile.js';
import { choosesChildren, type Role } from './roles.js';
import { WitnessLists } from './witnesses.js';

/** An element with the part it plays. */
export interface Part {
  readonly element: Element;
  readonly parent: Part | undefined;
  role: Role;
  /** Set where the element's text is not in the main reading of its parent. */
  branch?: Exclude<Reading, 'main'>;
  /** Set for a reading that only some witnesses have. */
  witnesses?: Witnesses;
  /** An element whose text goes on in a later one has a number in `next`, and the later one has it in `prev`. */
  next?: number;
  prev?: number;
}

export interface PartSink {
  open(part: Part): void;
  close(part: Part): void;
  text(text: string, parent: Part): void;
  verbatim(markup: string): void;
}

/** Gives each element its role. A choice is held back until it ends, as its last child may decide about its first. */
export class RoleResolver implements XmlSink {
  private current: Part | undefined;
  /** The open choices and their open children, outermost first. */
  private readonly choices: Choice[] = [];
  private readonly witnessLists = new WitnessLists();
  private heldBack: (() => void)[] = [];

  constructor(
    private readonly profile: Profile,
    private readonly sink: PartSink,
  ) {}

  open(element: Element): void {
    const role = this.profile.roleOf(element, this.current?.element);
    const branch = role === 'deleted' || role === 'variant' || role === 'original' ? role : undefined;
    const part: Part = { element, parent: this.current, role, branch, witnesses: undefined };
    const outer = this.choices.at(-1);
    const isChild = outer !== undefined && outer.part === this.current && choosesChildren(outer.part.role);
    if (isChild || choosesChildren(role)) {
      const choice = { part, children: [], hasText: false };
      if (isChild) outer.children.push(choice);
      this.choices.push(choice);
    }
    if (isChild || branch) part.witnesses = this.witnessLists.named(element.attributes.wit);
    this.witnessLists.open(element);
    this.current = part;
    this.pass(() => this.sink.open(part));
  }

  close(): void {
    const part = this.current as Part;
    this.current = part.parent;
    this.witnessLists.close(part.element);
    this.pass(() => this.sink.close(part));
    if (this.choices.at(-1)?.part !== part) return;
    const choice = this.choices.pop() as Choice;
    if (choosesChildren(part.role)) choose(choice);
    if (this.choices.length > 0) {
      this.choices[this.choices.length - 1].hasText ||= choice.hasText;
      return;
    }
    for (const send of this.heldBack) send();
    this.heldBack = [];
  }

  text(text: string): void {
    const parent = this.current as Part;
    if (this.choices.length > 0) this.choices[this.choices.length - 1].hasText ||= /\S/.test(text);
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
