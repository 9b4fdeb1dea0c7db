/** A first reading of a document, which keeps the elements that point to others or may be pointed to. */
import type { Part, PartSink } from '../../normalize/resolver.js';

/** An element with its place. Tags are counted through the document, and `start` and `end` are the numbers of its own. */
export interface Node {
  readonly part: Part;
  readonly parent: Node | undefined;
  /** None for a block, whose children are forgotten unless they are needed. */
  readonly children: Node[];
  readonly start: number;
  end: number;
  /** The number of characters before it, and in it, white space aside. */
  readonly offset: number;
  length: number;
}

const POINTING_ELEMENTS = ['alt', 'undo', 'redo', 'transpose', 'listApp', 'ex', 'am'];
const POINTING_ATTRIBUTES = ['spanTo', 'next', 'prev', 'exclude'];

/** Finds the markup for which a document needs an outline. `names` are further elements that do. */
export function pointingMarkup(names: readonly string[]): RegExp {
  const elements = [...POINTING_ELEMENTS, ...names].join('|');
  const choiceInWord = String.raw`w(?:\s[^>]*)?>[^<]*<[\w:]*choice|/?choice>[^<]*</[\w:]*w>`;
  const tags = String.raw`[<:](?:(?:${elements})[\s/>]|app\s[^>]*from\s*=|${choiceInWord})`;
  return new RegExp(String.raw`${tags}|\s(?:${POINTING_ATTRIBUTES.join('|')})\s*=`);
}

export const nameOf = (node: Node | undefined): string | undefined => node?.part.element.local;

export function ancestorOf(node: Node, isIt: (node: Node) => boolean): Node | undefined {
  let outer = node.parent;
  while (outer && !isIt(outer)) outer = outer.parent;
  return outer;
}

export const tokenAround = (node: Node): Node | undefined => ancestorOf(node, ({ part }) => part.role === 'token');

export class Outline implements PartSink {
  /** In the order in which they start. */
  readonly pointing: Node[] = [];
  private readonly byId = new Map<string, Node>();
  private current: Node | undefined;
  private tags = 0;
  private characters = 0;

  /** What an attribute points to, or nothing if any of its pointers leads nowhere in this file. */
  targetsOf({ part }: Node, attribute: string): Node[] {
    const pointers = part.element.attributes[attribute]?.match(/\S+/g) ?? [];
    const targets = pointers.map((pointer) => this.byId.get(pointer.replace(/^#/, '')));
    return targets.every((target) => target !== undefined) ? targets : [];
  }

  /** The element with which a node's text ends: the one that its `spanTo` points to, or else itself. */
  lastOf(node: Node): Node {
    const [last] = this.targetsOf(node, 'spanTo');
    return last && last.end > node.end ? last : node;
  }

  open(part: Part): void {
    const { local, attributes } = part.element;
    const parent = this.current;
    const node: Node = { part, parent, children: [], start: this.tags++, end: 0, offset: this.characters, length: 0 };
    if (parent?.part.role !== 'block') parent?.children.push(node);
    // TEI P4 has `id`.
    const id = attributes['xml:id'] ?? attributes.id;
    if (id !== undefined && !this.byId.has(id)) this.byId.set(id, node);
    const isPointing =
      part.role === 'restored' ||
      (part.branch === 'original' && tokenAround(node) !== undefined) ||
      POINTING_ELEMENTS.includes(local) ||
      POINTING_ATTRIBUTES.some((name) => attributes[name] !== undefined) ||
      (local === 'app' && (attributes.from !== undefined || nameOf(parent) === 'listApp'));
    if (isPointing) this.pointing.push(node);
    this.current = node;
  }

  close(): void {
    const node = this.current as Node;
    node.end = this.tags++;
    node.length = this.characters - node.offset;
    this.current = node.parent;
  }

  text(text: string): void {
    for (let at = 0; at < text.length; at++) if (text.charCodeAt(at) > 32) this.characters++;
  }

  verbatim(): void {}
}
