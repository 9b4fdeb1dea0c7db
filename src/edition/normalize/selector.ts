/** Selectors pick elements by name, by one attribute and by their parent's name. docs/editions.md has the syntax. */

/** What a selector looks at. */
export interface Selectable {
  /** Without its prefix. */
  readonly local: string;
  readonly attributes: Readonly<Record<string, string>>;
  /** As written, with its prefix. */
  readonly name?: string;
  readonly namespace?: string;
}

/** With neither `namespace` nor `prefix`, a name fits in any namespace. */
export interface SelectorName {
  readonly local: string;
  readonly namespace?: string;
  /** A prefix that stands for no known namespace. The element must be written with it. */
  readonly prefix?: string;
}

export interface Selector extends SelectorName {
  readonly parent?: SelectorName;
  readonly attribute?: string;
  /** Absent where any value will do. */
  readonly value?: string;
  /** Whether the attribute may have more before and after `value`. */
  readonly isOpenBefore: boolean;
  readonly isOpenAfter: boolean;
}

export const SELECTOR_FORMS = 'name, name[attribute=value] or parent > name';

const NAME = String.raw`(?:\{([^{}\s]*)\}|([\p{L}\d_.-]+):)?([\p{L}\d_.-]+)`;
const TEST = String.raw`\[([\p{L}\d_.:-]+)(?:=["']?(\*(?=[^\]*"']))?([^\]*"']*)(\*)?["']?)?\]`;
const SELECTOR = `^(?:${NAME}\\s*>\\s*)?${NAME}(?:${TEST})?$`;
let pattern: RegExp | undefined;

/** `namespaces` gives the address that a prefix stands for. Absent where `text` is no selector. */
export function parseSelector(text: string, namespaces: Readonly<Record<string, string>> = {}): Selector | undefined {
  pattern ??= new RegExp(SELECTOR, 'u');
  const found = pattern.exec(text);
  if (!found) return undefined;
  const nameAt = (group: number): SelectorName => {
    const [namespace, prefix, local] = found.slice(group);
    const isDeclared = prefix !== undefined && Object.hasOwn(namespaces, prefix);
    return isDeclared ? { local, namespace: namespaces[prefix] } : { local, namespace, prefix };
  };
  const [attribute, before, value, after] = found.slice(7);
  const parent = found[3] === undefined ? undefined : nameAt(1);
  return { ...nameAt(4), parent, attribute, value, isOpenBefore: before === '*', isOpenAfter: after === '*' };
}

function hasName(element: Selectable | undefined, { local, namespace, prefix }: SelectorName): boolean {
  if (element?.local !== local) return false;
  if (namespace !== undefined) return (element.namespace ?? '') === namespace;
  return prefix === undefined || element.name === `${prefix}:${local}`;
}

export function selects(selector: Selector, element: Selectable, parent: Selectable | undefined): boolean {
  if (!hasName(element, selector) || (selector.parent && !hasName(parent, selector.parent))) return false;
  const { attribute, value, isOpenBefore, isOpenAfter } = selector;
  if (attribute === undefined) return true;
  const actual: unknown = element.attributes[attribute];
  if (typeof actual !== 'string' || value === undefined) return typeof actual === 'string';
  if (isOpenBefore) return isOpenAfter ? actual.includes(value) : actual.endsWith(value);
  return isOpenAfter ? actual.startsWith(value) : actual === value;
}

/** Greater for a narrower selector: a value counts most, then an attribute, a parent, and last a namespace. */
export function specificity(selector: Selector): number {
  const { parent, attribute, value, isOpenBefore, isOpenAfter, namespace, prefix } = selector;
  const ofValue = value === undefined ? 0 : isOpenBefore || isOpenAfter ? value.length : 1000;
  return (attribute ? 4 + 4 * ofValue : 0) + (parent ? 2 : 0) + ((namespace ?? prefix) === undefined ? 0 : 1);
}
