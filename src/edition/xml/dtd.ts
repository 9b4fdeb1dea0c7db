/** The declarations in a file's own DTD subset. Nothing outside the file is ever read. */
import { LIMITS, MarkupError, pastLimit } from './limits.js';

export interface Subset {
  /** `undefined` stands for an external entity. */
  readonly entities: Map<string, string | undefined>;
  /** By element and attribute, as they are written. */
  readonly defaults: Map<string, Map<string, string>>;
  hasExternalPart: boolean;
}

export const NO_SUBSET: Subset = { entities: new Map(), defaults: new Map(), hasExternalPart: false };

const ITEM = /<!--[\s\S]*?-->|<\?[\s\S]*?\?>|<!([A-Z]+)((?:[^"'<>]|"[^"]*"|'[^']*')*)>|%([^\s%;]+);/g;
const ENTITY = /^\s+(%\s+)?(\S+)\s+(?:"([^"]*)"|'([^']*)'|SYSTEM|PUBLIC)/;
const ATTRIBUTE =
  /\s+([^\s"']+)\s+(?:(?:NOTATION\s*)?\([^)]*\)|[A-Z]+)\s+(?:#REQUIRED|#IMPLIED|(?:#FIXED\s+)?(?:"([^"]*)"|'([^']*)'))/gy;

function withCharacters(value: string): string {
  return value.replace(/&#(x[\da-fA-F]+|\d+);/g, (reference, number: string) => {
    const code = Number(number.startsWith('x') ? `0${number}` : number);
    return code <= 0x10ffff ? String.fromCodePoint(code) : reference;
  });
}

/** Of two declarations of one thing, the first counts. */
class SubsetReader {
  private readonly parameters = new Map<string, string | undefined>();
  private expansion = 0;

  constructor(private readonly subset: Subset) {}

  /** `open` are the parameter entities in whose values the declarations stand. */
  read(declarations: string, open: readonly string[]): void {
    for (const [, keyword, body, reference] of declarations.matchAll(ITEM)) {
      if (keyword === 'ENTITY') this.declareEntity(body);
      else if (keyword === 'ATTLIST')
        this.declareAttributes(body.replace(/"[^"]*"|'[^']*'|%[^\s%;]+;/g, this.expanded));
      else if (reference !== undefined) this.include(reference, open);
    }
  }

  private include(name: string, open: readonly string[]): void {
    if (open.includes(name)) throw new MarkupError(`the entity %${name}; includes itself`);
    if (open.length >= LIMITS.entityDepth)
      throw pastLimit(`the entity %${open[0]};`, LIMITS.entityDepth, 'nested entities');
    if (this.parameters.get(name) === undefined) this.subset.hasExternalPart = true;
    else this.read(this.expanded(`%${name};`), [...open, name]);
  }

  /** The value of a reference to a known parameter entity. Any other text stays as it is. */
  private readonly expanded = (text: string): string => {
    const value = (text[0] === '%' ? this.parameters.get(text.slice(1, -1)) : undefined) ?? text;
    this.expansion += value === text ? 0 : value.length + 1;
    if (this.expansion > LIMITS.entity)
      throw pastLimit('the text that parameter entities add', LIMITS.entity, 'characters');
    return value;
  };

  private declareEntity(body: string): void {
    const [, isParameter, name, double, single] = ENTITY.exec(body) ?? [];
    const declared = isParameter ? this.parameters : this.subset.entities;
    if (name === undefined || declared.has(name)) return;
    const value = double ?? single;
    declared.set(name, value === undefined ? undefined : withCharacters(value.replace(/%[^\s%;]+;/g, this.expanded)));
  }

  private declareAttributes(body: string): void {
    const [start = '', element = ''] = /^\s*(\S+)/.exec(body) ?? [];
    const { defaults } = this.subset;
    for (const [, name, double, single] of body.slice(start.length).matchAll(ATTRIBUTE)) {
      const value = double ?? single;
      const own = defaults.get(element) ?? new Map<string, string>();
      if (value !== undefined && !own.has(name)) defaults.set(element, own.set(name, value.replace(/[\t\n\r]/g, ' ')));
    }
  }
}

/** `doctype` is all that follows `<!DOCTYPE`. */
export function readSubset(doctype: string): Subset {
  const subset: Subset = {
    entities: new Map(),
    defaults: new Map(),
    hasExternalPart: /\s(SYSTEM|PUBLIC)\s/.test(doctype),
  };
  new SubsetReader(subset).read(doctype.slice(doctype.indexOf('[') + 1), []);
  return subset;
}
