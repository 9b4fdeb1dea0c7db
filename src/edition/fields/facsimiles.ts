import { closest, type Node, wordsOf } from './nodes.js';
import { isAddress, type Pointers, withBase } from './pointers.js';

const isSurface = ({ name }: Node): boolean => name === 'surface';

/** Finds the image of a page. It is asked when the file has ended, since the images may follow the text. */
export class Facsimiles {
  private readonly targets = new Map<string, Node>();
  /** By the id of the page break that a surface names as its `start`. */
  private readonly starts = new Map<string, Node>();
  /** By the element that holds them. */
  private readonly graphics = new Map<Node, Node[]>();

  constructor(private readonly pointers: Pointers) {}

  /** Takes a `surface`, `zone` or `graphic`. */
  add(node: Node): void {
    const { name, attributes, parent } = node;
    const id = attributes['xml:id'];
    if (id !== undefined && !this.targets.has(id)) this.targets.set(id, node);
    for (const start of this.pointers.idsIn(attributes.start))
      if (!this.starts.has(start)) this.starts.set(start, node);
    if (name !== 'graphic' || !attributes.url?.trim() || !parent || !/^(?:surface|zone|facsimile)$/.test(parent.name))
      return;
    (this.graphics.get(parent) ?? this.graphics.set(parent, []).get(parent))?.push(node);
  }

  /** The image of a `pb`, or of a `surface` with text. An address is preferred to a bare file name. */
  imageOf(page: Node): string | undefined {
    const { facs, 'xml:id': id } = page.attributes;
    const start = id === undefined ? undefined : this.starts.get(id);
    // A name with spaces is a fault, but a common one.
    const pointers = /^[^#:.]*\.\w+$/.test(facs ?? '') ? [facs.trim()] : wordsOf(facs);
    // Of two pointers to surfaces the second is another page.
    const own = pointers[0]?.startsWith('#') ? pointers.slice(0, 1) : pointers;
    const images = [
      ...own.flatMap((pointer) => this.imagesAt(pointer, page)),
      ...this.imagesIn(page),
      ...(start ? this.imagesOf(start) : []),
    ];
    return images.find(isAddress) ?? images[0];
  }

  /** The first image of a `facsimile` without surfaces. */
  firstLooseImage(): string | undefined {
    const holder = [...this.graphics.keys()].find(({ name }) => name === 'facsimile');
    return holder && this.imagesIn(holder)[0];
  }

  private imagesAt(pointer: string, node: Node): string[] {
    const target = this.targets.get(this.pointers.idOf(pointer));
    if (target) return this.imagesOf(target);
    const full = this.pointers.expanded(pointer);
    const isElement = /^(?:.*\.xml)?#/.test(full);
    if (isElement || !/[/.]/.test(full)) return [];
    // A shelf mark such as `HS.NZ85.1_0004` is no file under the base.
    return [/\/|\.[a-z]\w{1,4}$/i.test(full) ? withBase(full, node) : full];
  }

  /** A zone is shown by the image of its surface, if that has one. */
  private imagesOf(target: Node): string[] {
    if (target.name === 'graphic') return target.attributes.url?.trim() ? [this.addressOf(target)] : [];
    const surface = closest(target, (node) => isSurface(node) && this.graphics.has(node));
    if (surface) return this.imagesIn(surface);
    if (this.graphics.has(target)) return this.imagesIn(target);
    const [pointer] = wordsOf(closest(target, isSurface)?.attributes.facs);
    const named = pointer === undefined ? undefined : this.targets.get(this.pointers.idOf(pointer));
    if (named) return named.name === 'graphic' ? this.imagesOf(named) : this.imagesIn(named);
    return pointer === undefined ? [] : this.imagesAt(pointer, target);
  }

  private imagesIn(holder: Node): string[] {
    return (this.graphics.get(holder) ?? []).map((graphic) => this.addressOf(graphic));
  }

  private addressOf(graphic: Node): string {
    return withBase(this.pointers.expanded(graphic.attributes.url.trim()), graphic);
  }
}
