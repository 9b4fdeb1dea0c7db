import { closest, type Node, wordsOf } from './nodes.js';

interface Prefix {
  readonly pattern: RegExp;
  readonly replacement: string;
}

const SCHEME = /^([a-z][\w+.-]*):/i;

export const isAddress = (pointer: string): boolean => /^https?:\/\//i.test(pointer);

/** A reference as it reads where `node` stands, by the `xml:base` of each element around it. */
export function withBase(reference: string, node: Node | undefined): string {
  const based = SCHEME.test(reference) ? undefined : closest(node, ({ attributes }) => 'xml:base' in attributes);
  if (!based) return reference;
  const base = withBase(based.attributes['xml:base'].trim(), based.parent);
  if (URL.canParse(reference, base)) return new URL(reference, base).href;
  return reference.startsWith('/') ? reference : base.slice(0, base.lastIndexOf('/') + 1) + reference;
}

/** Reads the pointers of one file, by its `prefixDef`s. */
export class Pointers {
  private readonly prefixes = new Map<string, Prefix[]>();

  define({ attributes: { ident = '', matchPattern = '(.*)', replacementPattern } }: Node): void {
    if (replacementPattern === undefined) return;
    // XML Schema's patterns have no anchors, and a few escapes that JavaScript takes only without the flag `u`.
    for (const flags of ['u', '']) {
      try {
        const prefix = { pattern: new RegExp(`^(?:${matchPattern})$`, flags), replacement: replacementPattern };
        this.prefixes.set(ident, [...(this.prefixes.get(ident) ?? []), prefix]);
        return;
      } catch {
        // With a pattern that cannot be read, pointers stay as they are written.
      }
    }
  }

  expanded(pointer: string): string {
    const ident = this.prefixes.size > 0 ? SCHEME.exec(pointer)?.[1] : undefined;
    if (ident === undefined) return pointer;
    const rest = pointer.slice(ident.length + 1);
    const prefix = this.prefixes.get(ident)?.find(({ pattern }) => pattern.test(rest));
    return prefix ? rest.replace(prefix.pattern, prefix.replacement) : pointer;
  }

  /** `#p1`, `persons.xml#p1` and a `psn:p1` that stands for either are all `p1`. Any other address stays whole. */
  idOf(pointer: string): string {
    const full = this.expanded(pointer);
    const hash = full.indexOf('#');
    if (hash < 0 || hash === full.length - 1) return full === '#' ? '' : full;
    const file = full.slice(0, hash);
    return isAddress(file) && !/\.(?:xml|tei)$/i.test(file) ? full : full.slice(hash + 1);
  }

  idsIn(list: string | undefined): string[] {
    return wordsOf(list).flatMap((pointer) => this.idOf(pointer) || []);
  }
}
