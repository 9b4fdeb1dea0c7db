export type Attributes = Readonly<Record<string, string>>;

export interface Element {
  /** As written, with its prefix. */
  readonly name: string;
  /** Without its prefix. Elements are recognised by this, so TEI is read in any namespace or none. */
  readonly local: string;
  readonly attributes: Attributes;
  /** Written as `<lb/>`. */
  readonly empty: boolean;
  /** Its address, for an element that was parsed and has one. */
  readonly namespace?: string;
  /** TEI allows no such element here, so its tags are written as processing instructions. */
  readonly isHidden?: boolean;
}

/** The targets of the processing instructions that stand for the tags of a hidden element. */
export const HIDDEN_START = 'wf-start';
export const HIDDEN_END = 'wf-end';

/** Takes a document as a stream. Every stage from the parser to the writer is one. */
export interface XmlSink {
  open(element: Element): void;
  close(element: Element): void;
  /** One text node may arrive in several calls. */
  text(text: string): void;
  /** A comment or processing instruction, as written. */
  verbatim(markup: string): void;
  /** Before the stream starts, hands over a function that gives the line which the parser has reached. */
  locate?(line: () => number): void;
}

const MOST_NAMES = 1000;
const names = new Map<string, Pick<Element, 'name' | 'local'>>();

/** V8 keeps one copy of each property's name, and compares two such by their addresses. */
const asKey = (text: string): string => Object.keys({ [text]: 0 })[0];

/** Each stage compares an element's name with dozens of others, so all elements of one name share its strings. */
function namesOf(name: string): Pick<Element, 'name' | 'local'> {
  let known = names.get(name);
  if (!known) {
    known = { name: asKey(name), local: asKey(name.slice(name.indexOf(':') + 1)) };
    if (names.size < MOST_NAMES) names.set(known.name, known);
  }
  return known;
}

export function elementOf(written: string, attributes: Attributes = {}, empty = false, namespace?: string): Element {
  const { name, local } = namesOf(written);
  return { name, local, attributes, empty, namespace };
}

export function withAttributes(element: Element, added: Attributes): Element {
  const { name, local, empty, namespace, isHidden } = element;
  const attributes = { ...element.attributes, ...added };
  return isHidden ? { ...element, attributes } : { name, local, attributes, empty, namespace };
}

/** `tei:` or nothing: what a new element needs to share this one's namespace. */
export function prefixOf(element: Element): string {
  return element.name.slice(0, -element.local.length);
}

/** Passes a stream on to two sinks. */
export class BothSinks<Sink extends XmlSink> implements XmlSink {
  constructor(
    protected readonly first: Sink,
    protected readonly second: Sink,
  ) {}

  open(element: Element): void {
    this.first.open(element);
    this.second.open(element);
  }

  close(element: Element): void {
    this.first.close(element);
    this.second.close(element);
  }

  text(text: string): void {
    this.first.text(text);
    this.second.text(text);
  }

  verbatim(markup: string): void {
    this.first.verbatim(markup);
    this.second.verbatim(markup);
  }
}
