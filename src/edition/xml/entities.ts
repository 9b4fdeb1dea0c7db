import { characterEntities } from 'character-entities';
import { LIMITS, MarkupError, pastLimit } from './limits.js';

const PREDEFINED = new Set(['amp', 'lt', 'gt', 'quot', 'apos']);
const DECLARATION = /<!--[\s\S]*?-->|<!ENTITY\s+(%\s+)?(\S+)\s+(?:"([^"]*)"|'([^']*)'|SYSTEM|PUBLIC)/g;
const MAX_DEPTH = 50;

function withCharacters(value: string): string {
  return value.replace(/&#(x[\da-fA-F]+|\d+);/g, (reference, number: string) => {
    const code = Number(number.startsWith('x') ? `0${number}` : number);
    return code <= 0x10ffff ? String.fromCodePoint(code) : reference;
  });
}

/** The entities of a file's own DTD subset. Nothing outside the file is ever read. */
export class Entities {
  /** `undefined` stands for an external entity. */
  private readonly declared = new Map<string, string | undefined>();
  private readonly expanded = new Map<string, string>();
  private readonly hasExternalDtd: boolean;

  constructor(doctype: string) {
    this.hasExternalDtd = /\s(SYSTEM|PUBLIC)\s/.test(doctype);
    for (const [, parameter, name, double, single] of doctype.matchAll(DECLARATION)) {
      if (!name || parameter || PREDEFINED.has(name) || this.declared.has(name)) continue;
      const value = double ?? single;
      this.declared.set(name, value === undefined ? undefined : withCharacters(value));
    }
  }

  /** The XML that `&name;` stands for, holding no entities but the predefined ones. */
  expand(name: string, open: readonly string[] = []): string {
    if (PREDEFINED.has(name)) return `&${name};`;
    const known = this.expanded.get(name);
    if (known !== undefined) return known;
    if (open.includes(name)) throw new MarkupError(`the entity &${name}; includes itself`);
    if (open.length >= MAX_DEPTH) throw pastLimit(`the entity &${open[0]};`, MAX_DEPTH, 'nested entities');
    const value = this.valueOf(name);
    let length = value.length;
    const xml = value.replace(/&([^#;\s&]+);/g, (_, inner: string) => {
      const part = this.expand(inner, [...open, name]);
      length += part.length;
      if (length > LIMITS.entity) throw pastLimit(`the entity &${name};`, LIMITS.entity, 'characters');
      return part;
    });
    this.expanded.set(name, xml);
    return xml;
  }

  private valueOf(name: string): string {
    const value = this.declared.get(name);
    if (value !== undefined) return value;
    if (this.declared.has(name)) {
      throw new MarkupError(`&${name}; is an external entity, and those are never read; put its text into the file`);
    }
    // TEI P4 files take the ISO character names from a DTD that we do not load.
    if (this.hasExternalDtd && Object.hasOwn(characterEntities, name)) {
      return [...characterEntities[name]].map((character) => `&#${character.codePointAt(0)};`).join('');
    }
    throw new MarkupError(
      `the entity &${name}; is not declared in this file; write the character itself or declare it`,
    );
  }
}
