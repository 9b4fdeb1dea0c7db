/** Applies a profile's rules to one file. */
import type { FieldValue } from '../../base/text/fields.js';
import { fold } from '../../base/text/fold.js';
import { collapseSpaces } from '../../base/text/spaces.js';
import type { Element } from '../xml/events.js';
import { periodIn, periodInValue } from './dates.js';
import { type Node, textOf, wordsOf } from './nodes.js';
import { isAddress } from './pointers.js';
import type { Register } from './register.js';
import type { Rule, Rules } from './rules.js';
import type { Scope } from './scope.js';
import type { Stretch } from './stretch.js';

/** All but those that differ from hit to hit. */
const PLACEHOLDER = /\{(?!(?:anchor|page|citation|document)\})([^{}]*)\}/g;

export const placeholdersIn = (link: string): string[] => [...link.matchAll(PLACEHOLDER)].map(([, name]) => name);

const POINTING = /^(?:ref|who|resp|corresp|sameAs|ana|target|hand|wit|scribeRef|toWhom)$/;
const SPEECHES = /^(?:sp|u|note)$/;

export class RuleReader {
  /** The open elements that rules give their values to. */
  private readonly takers = new Map<Scope, readonly Rule[]>();
  /** The open elements whose text rules take. */
  private readonly givers = new Map<Scope, readonly Rule[]>();
  private readonly given = new Set<Stretch>();

  constructor(
    readonly rules: Rules,
    private readonly register: Register,
  ) {}

  /** A citation may be the text of an element that has not ended yet. */
  get isReading(): boolean {
    return this.givers.size > 0;
  }

  enter(scope: Scope, element: Element, parent: Element | undefined): void {
    const taking = this.rules.givingTo(element, parent);
    if (taking.length > 0) {
      scope.own();
      this.takers.set(scope, taking);
    }
    const { node } = scope;
    for (const rule of this.rules.readingFrom(element, parent)) {
      const { attribute, target } = rule;
      if (attribute === undefined && target !== 'mentions') {
        node.content ??= [];
        this.givers.set(scope, [...(this.givers.get(scope) ?? []), rule]);
      } else if (target === 'mentions') {
        const ids = this.valuesIn(node, attribute ?? 'ref').map(({ id, label }) => id ?? label);
        if (ids.length > 0) node.mentions = [...(node.mentions ?? []), ...ids];
      } else if (attribute !== undefined && node.attributes[attribute]?.trim()) this.apply(rule, scope, !element.empty);
    }
  }

  leave(scope: Scope): void {
    for (const rule of this.givers.get(scope) ?? []) this.apply(rule, scope, false);
    this.givers.delete(scope);
    this.takers.delete(scope);
  }

  /** Fills the link in, as far as fields do. `root` is the file's stretch. */
  finish(root: Stretch): void {
    const { link } = this.rules;
    if (link === undefined) return;
    const names = placeholdersIn(link);
    for (const stretch of [root, ...this.given]) {
      if (stretch !== root && !names.some((name) => stretch.has(name))) continue;
      if (names.some((name) => stretch.valuesOf(name).length === 0)) continue;
      const filled = link.replace(PLACEHOLDER, (_, name: string, at: number) => {
        const [{ id, label }] = stretch.valuesOf(name);
        return at === 0 ? (id ?? label) : encodeURIComponent(id ?? label);
      });
      stretch.link = isAddress(filled) ? filled : '';
    }
  }

  /** `isItsOwn`: unless the rule says otherwise, the value holds for the element itself. */
  private stretchFor(rule: Rule, scope: Scope, isItsOwn: boolean): Stretch | undefined {
    if (rule.stretch) return scope.closest((around) => this.takers.get(around)?.includes(rule) ?? false)?.stretch;
    if (scope.isInHeader) return scope.document.unit.stretch;
    if (isItsOwn) return scope.own();
    const { unit, outer } = scope;
    const speech = outer?.closest(
      (around) => around.unit !== unit || (around.hasOwnStretch && SPEECHES.test(around.node.name)),
    );
    return speech?.unit === unit ? speech.stretch : unit.stretch;
  }

  private apply(rule: Rule, scope: Scope, isItsOwn: boolean): void {
    const stretch = this.stretchFor(rule, scope, isItsOwn);
    if (!stretch) return;
    const { target, attribute } = rule;
    const { node } = scope;
    const text = attribute === undefined ? textOf(node) : collapseSpaces(node.attributes[attribute]);
    if (target === 'citation') stretch.siglum ??= text || undefined;
    else if (target === 'date') {
      const period = attribute === undefined ? periodIn(node.attributes, text) : periodInValue(text);
      // One that is there but cannot be read, such as `undatiert`, keeps the date around it away.
      if (!stretch.period) stretch.setPeriod(period ?? null, true);
    } else {
      const values = attribute === undefined ? this.register.named(node) : this.valuesIn(node, attribute);
      if (values.length > 0) stretch.add(target, values);
      this.given.add(stretch);
    }
  }

  private valuesIn(node: Node, attribute: string): FieldValue[] {
    const value = collapseSpaces(node.attributes[attribute] ?? '');
    if (value === '') return [];
    const isPointer = POINTING.test(attribute) || wordsOf(value).every((word) => word.includes('#'));
    return isPointer ? this.register.valuesIn(value) : [{ label: fold(value) }];
  }
}
