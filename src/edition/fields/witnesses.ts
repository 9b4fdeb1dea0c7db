import { addTo } from '../../base/add-to.js';
import type { Witnesses } from '../../base/text/document.js';
import type { Attributes } from '../xml/events.js';
import { childrenOf, closest, type Node } from './nodes.js';
import type { Pointers } from './pointers.js';

const BASE = /^#?(?:base|basis|leit|grundtext|copy[-_ ]?text)/i;

const isMarked = ({ attributes }: Node): boolean =>
  [attributes.n, attributes.type, attributes.subtype, attributes.ana, attributes.role].some((mark) =>
    BASE.test(mark ?? ''),
  );

const siglumOf = ({ attributes }: Node): string | undefined =>
  attributes['xml:id'] ?? attributes.sigil ?? attributes.id;

/** The witnesses of one document: those that it lists, and those that its readings name. */
export class WitnessList {
  private readonly listed = new Set<string>();
  private readonly named = new Set<string>();
  /** The members of a `listWit` with an id, or of a witness that lists others. */
  private readonly groups = new Map<string, string[]>();
  private readonly lemmas = new Map<string, number>();
  private readonly ofTokens = new Map<string, Witnesses>();
  /** Those without an id, by their `n`. */
  private readonly numbered = new Map<string, Node>();
  private marked: string | undefined;

  constructor(
    private readonly pointers: Pointers,
    /** That of the collection around the document. */
    private readonly outer: WitnessList | undefined,
  ) {}

  get areSeveral(): boolean {
    return this.listed.size > 1 || this.named.size > 1 || (this.outer?.areSeveral ?? false);
  }

  /** Takes a `witness` when it ends, and gives its id. */
  list(witness: Node): string | undefined {
    const id = siglumOf(witness);
    if (id === undefined && witness.attributes.n) this.numbered.set(witness.attributes.n, witness);
    if (id === undefined || this.groups.has(id)) return id;
    this.listed.add(id);
    if (isMarked(witness) || childrenOf(witness).some(isMarked)) this.marked ??= id;
    for (let node = witness.parent; node?.name === 'listWit' || node?.name === 'witness'; node = node.parent) {
      const group = siglumOf(node);
      if (group !== undefined) addTo(this.groups, group, id);
    }
    return id;
  }

  /** Takes a `lem`, `rdg` or `rdgGrp`. */
  read({ name, attributes }: Node): void {
    for (const id of this.idsIn(attributes.wit)) {
      this.named.add(id);
      if (name === 'lem') this.lemmas.set(id, (this.lemmas.get(id) ?? 0) + 1);
    }
  }

  idsIn(pointers: string | undefined): string[] {
    return this.pointers.idsIn(pointers).flatMap((id) => this.membersOf(id) ?? id);
  }

  /** Those that have the reading in which `node` stands. Absent outside any, and in a `lem` that names none. */
  around(node: Node): string[] | undefined {
    const reading = closest(
      node,
      ({ name, attributes }) => name === 'rdg' || (/^(?:lem|rdgGrp)$/.test(name) && 'wit' in attributes),
    );
    if (!reading) return undefined;
    return this.idsIn(
      reading.attributes.wit ?? (reading.parent?.name === 'rdgGrp' ? reading.parent.attributes.wit : ''),
    );
  }

  /** By the attributes of a `w` or `pc`. Tokens with the same ones share the result. */
  ofToken(attributes: Attributes): Witnesses | undefined {
    const { 'wf:wit': having, 'wf:notWit': lacking } = attributes;
    if (having === undefined && lacking === undefined) return undefined;
    const key = `${having}\0${lacking}`;
    let witnesses = this.ofTokens.get(key);
    if (!witnesses) {
      const others = new Set(this.idsIn(lacking));
      const ids = having === undefined ? others : new Set(this.idsIn(having).filter((id) => !others.has(id)));
      witnesses = { ids: [...ids], inverted: having === undefined };
      this.ofTokens.set(key, witnesses);
    }
    return witnesses;
  }

  /** The witnesses without an id that readings name by their `n`. */
  namedByNumber(): [string, Node][] {
    return [...this.numbered].filter(([n]) => this.named.has(n));
  }

  /** A document that lists none has those of its collection. */
  all(): string[] {
    return [...new Set([...(this.listed.size > 0 ? this.listed : (this.outer?.all() ?? [])), ...this.named])];
  }

  /** The witness that is marked as the base text, or else the first of those that most `lem` name. */
  base(): string | undefined {
    const marked = this.marked ?? (this.listed.size === 0 ? this.outer?.marked : undefined);
    if (marked !== undefined || this.lemmas.size === 0) return marked;
    const countOf = (id: string): number => this.lemmas.get(id) ?? 0;
    return this.all().reduce((a, b) => (countOf(b) > countOf(a) ? b : a));
  }

  private membersOf(id: string): readonly string[] | undefined {
    return this.groups.get(id) ?? (this.listed.has(id) ? undefined : this.outer?.membersOf(id));
  }
}
