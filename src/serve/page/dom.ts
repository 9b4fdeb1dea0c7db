/** Builds elements. A string always becomes a text node: nothing on the page is parsed as HTML. */

export type Child = Node | string | false | null | undefined | readonly Child[];
export type Attributes = Readonly<Record<string, string | number | boolean | undefined>>;

function nodesOf(child: Child): (Node | string)[] {
  if (Array.isArray(child)) return child.flatMap(nodesOf);
  return child ? [child as Node | string] : [];
}

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  return furnished(document.createElement(tag), attributes, children);
}

/** An element of a drawing. */
export const drawn = (tag: keyof SVGElementTagNameMap, attributes: Attributes, ...children: Child[]): Element =>
  furnished(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);

function furnished<Made extends Element>(made: Made, attributes: Attributes, children: Child): Made {
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined && value !== false) made.setAttribute(name, value === true ? '' : String(value));
  }
  fill(made, children);
  return made;
}

export function fill(parent: Element, ...children: Child[]): void {
  const fragment = document.createDocumentFragment();
  for (const node of nodesOf(children)) fragment.append(node);
  parent.replaceChildren(fragment);
}

/** The parts that are there, with a separator between them. */
export const joined = (parts: readonly Child[], separator = ' · '): Child[] =>
  parts.filter(Boolean).map((part, at) => [at > 0 && separator, part]);

/** For screen readers only. */
export const unseen = (text: string): HTMLElement => element('span', { class: 'unseen' }, text);
