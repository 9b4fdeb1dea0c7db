import type { Token, WordNote } from '../text/document.js';

export type Attributes = Readonly<Record<string, string>>;

export interface Element {
  /** As written, with its prefix. */
  readonly name: string;
  /** Without its prefix. Elements are recognised by this, so TEI is read in any namespace or none. */
  readonly local: string;
  readonly attributes: Attributes;
  /** Written as `<lb/>`. */
  readonly empty: boolean;
}

/** Takes a document as a stream. Every stage from the parser to the writer is one. */
export interface XmlSink {
  open(element: Element): void;
  close(element: Element): void;
  /** One text node may arrive in several calls. */
  text(text: string): void;
  /** A comment or processing instruction, as written. */
  verbatim(markup: string): void;
}

/**
 * A `w` or `pc` that holds only its form, as XML and as it reads. All tokens of a word share one, so that each stage
 * works a word out once. That is what makes tagging, not XML, the larger part of a build.
 */
export interface Leaf extends Pick<Token, 'form' | 'lemma' | 'tag' | 'guessed'>, WordNote {
  readonly prefix: string;
  /** Where its XML lies, as UTF-8. `LEAF_SLACK` more bytes can be read after it. */
  readonly pool: DataView;
  readonly start: number;
  readonly length: number;
  /** Its place in the last list that numbered it, which spares that list a map. */
  place: number;
}

/** Takes a tagged document. */
export interface TaggedSink extends XmlSink {
  /** `isSpaced` puts a space before it. */
  leaf(leaf: Leaf, isSpaced: boolean): void;
}

export function elementOf(name: string, attributes: Attributes = {}, empty = false): Element {
  return { name, local: name.slice(name.indexOf(':') + 1), attributes, empty };
}

export function withAttributes(element: Element, attributes: Attributes): Element {
  return { ...element, attributes: { ...element.attributes, ...attributes } };
}

/** `tei:` or nothing: what a new element needs to share this one's namespace. */
export function prefixOf(element: Element): string {
  return element.name.slice(0, -element.local.length);
}

export function bothSinks(first: XmlSink, second: XmlSink): XmlSink {
  return {
    open(element: Element): void {
      first.open(element);
      second.open(element);
    },
    close(element: Element): void {
      first.close(element);
      second.close(element);
    },
    text(text: string): void {
      first.text(text);
      second.text(text);
    },
    verbatim(markup: string): void {
      first.verbatim(markup);
      second.verbatim(markup);
    },
  };
}

export function bothTaggedSinks(first: TaggedSink, second: TaggedSink): TaggedSink {
  return {
    ...bothSinks(first, second),
    leaf(leaf: Leaf, isSpaced: boolean): void {
      first.leaf(leaf, isSpaced);
      second.leaf(leaf, isSpaced);
    },
  };
}
