import { characterEntities } from 'character-entities';
import type { Subset } from './dtd.js';
import { LIMITS, MarkupError, pastLimit } from './limits.js';

const PREDEFINED = new Set(['amp', 'lt', 'gt', 'quot', 'apos']);

/** The entities of a file's own DTD subset. Nothing outside the file is ever read. */
export class Entities {
  private readonly expanded = new Map<string, string>();

  constructor(private readonly subset: Subset) {}

  /** The XML that `&name;` stands for, holding no entities but the predefined ones. */
  expand(name: string, open: readonly string[] = []): string {
    if (PREDEFINED.has(name)) return `&${name};`;
    const known = this.expanded.get(name);
    if (known !== undefined) return known;
    if (open.includes(name)) throw new MarkupError(`the entity &${name}; includes itself`);
    if (open.length >= LIMITS.entityDepth)
      throw pastLimit(`the entity &${open[0]};`, LIMITS.entityDepth, 'nested entities');
    const xml = this.expandAll(this.valueOf(name), [...open, name]);
    this.expanded.set(name, xml);
    return xml;
  }

  /** `open` are the entities in whose values `value` stands, outermost first. */
  expandAll(value: string, open: readonly string[] = []): string {
    let length = value.length;
    return value.replace(/&([^#;\s&]+);/g, (_, inner: string) => {
      const part = this.expand(inner, open);
      length += part.length;
      if (length > LIMITS.entity) throw pastLimit(`the entity &${open.at(-1) ?? inner};`, LIMITS.entity, 'characters');
      return part;
    });
  }

  private valueOf(name: string): string {
    const value = this.subset.entities.get(name);
    if (value !== undefined) return value;
    if (this.subset.entities.has(name)) {
      throw new MarkupError(`&${name}; is an external entity, and those are never read; put its text into the file`);
    }
    // TEI P4 files take the ISO character names from a DTD that we do not load.
    if (this.subset.hasExternalPart && Object.hasOwn(characterEntities, name)) {
      return [...characterEntities[name]].map((character) => `&#${character.codePointAt(0)};`).join('');
    }
    throw new MarkupError(
      `the entity &${name}; is not declared in this file; write the character itself or declare it`,
    );
  }
}
