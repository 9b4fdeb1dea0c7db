/** The TEI elements that shape a text for reading. The page uses this too. */

/** A `group` holds blocks, a `line` is a block without space around it, and a `span` runs on in its block. */
export type Shape = 'note' | 'group' | 'block' | 'line' | 'span';

const NAMES: Readonly<Record<Shape, string>> = {
  note: 'note',
  group: 'sp lg list table opener closer postscript address epigraph castList',
  block: 'p ab u head trailer byline argument figDesc docTitle',
  line: 'l line speaker item row salute signed dateline addrLine castItem titlePart',
  span: 'stage hi emph unclear cell',
};

export const SHAPES: ReadonlyMap<string, Shape> = new Map(
  Object.entries(NAMES).flatMap(([shape, names]) => names.split(' ').map((name) => [name, shape as Shape])),
);
