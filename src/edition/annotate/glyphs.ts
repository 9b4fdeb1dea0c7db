import type { Part } from '../normalize/resolver.js';

interface Mapping {
  readonly text: string;
  /** It is the usual spelling, and so counts even where the `g` has text of its own. */
  readonly isStandard: boolean;
}

const isReadable = (text: string): boolean => /^[^\p{Co}]+$/u.test(text);

function decoded(text: string): string {
  return text.trim().replace(/\s*U\+([\da-f]{4,5})/gi, (_, code: string) => {
    const character = String.fromCodePoint(Number.parseInt(code, 16));
    return /[\p{Cc}\p{Cs}\ufffe\uffff]/u.test(character) ? '' : character;
  });
}

/** The characters that a header's `charDecl` gives for `g`. */
export class Glyphs {
  private readonly mappings = new Map<string, Mapping>();

  /** Hears of the text of a `mapping`. */
  declare(written: string, { element, parent }: Part): void {
    const id = parent?.element.attributes['xml:id'];
    const text = decoded(written);
    if (id === undefined || !isReadable(text)) return;
    const isStandard = /standard|norm|reg|modern|expan|simpl/i.test(element.attributes.type ?? '');
    const known = this.mappings.get(id);
    if (!known || (isStandard && !known.isStandard)) this.mappings.set(id, { text, isStandard });
  }

  /** What a `g` with the text `own` is read as, unless that is its own text. */
  textOf({ element }: Part, own: string): string | undefined {
    const { ref = '' } = element.attributes;
    const mapping = this.mappings.get(ref.slice(ref.indexOf('#') + 1));
    return mapping && mapping.text !== own && (mapping.isStandard || !isReadable(own.trim()))
      ? mapping.text
      : undefined;
  }
}
