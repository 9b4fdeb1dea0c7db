/** The people, places, works, hands and witnesses of one file: their ids, and what to call them. */
import type { FieldValue, RegisterEntry } from '../../base/text/fields.js';
import { fold } from '../../base/text/fold.js';
import { collapseSpaces } from '../../base/text/spaces.js';
import { childrenOf, findAll, type Node, setOf, textOf, wordsOf } from './nodes.js';
import { isAddress, type Pointers } from './pointers.js';

/** The elements that are entries if they have an id, and where each has its name. Failing that, it is all its text. */
const NAMES: ReadonlyMap<string, readonly ReadonlySet<string>[]> = new Map(
  Object.entries({
    'person personGrp persona org respStmt editor author': ['persName name orgName'],
    place: ['placeName geogName name', 'settlement region country district'],
    'bibl biblStruct biblFull': ['title'],
    'event object': ['eventName objectName label head'],
    'witness msDesc': ['label head msName', 'title', 'msIdentifier'],
    castItem: ['role'],
    category: ['catDesc desc gloss'],
    'handNote scriptNote role persName orgName name': [],
  }).flatMap(([entries, names]) => wordsOf(entries).map((entry) => [entry, names.map(setOf)])),
);
/** Their text is a biography or the like, and no name. */
const ONLY_NAMED = setOf('person personGrp persona org place event object respStmt msDesc');
/** Their names are their children, since those further in are of a birthplace or a parent. */
const NAMED_DIRECTLY = setOf('person personGrp persona org place event category');
const PREFERRED = /^(?:reg|main|pref|norm|standard|display|full)/i;
const SECONDARY = /alt|var|sub|former|birth|maiden|pseudo|nick/i;

/** In the text, one of these is a mention with a wording of its own. */
const ONLY_IN_HEADER = setOf('editor author persName orgName name');

export function isEntry({ name, attributes }: Node, isInHeader: boolean): boolean {
  return attributes['xml:id'] !== undefined && NAMES.has(name) && (isInHeader || !ONLY_IN_HEADER.has(name));
}

function rankOfName({ attributes: { type } }: Node): number {
  return type === undefined ? 2 : PREFERRED.test(type) ? 3 : SECONDARY.test(type) ? 0 : 1;
}

function isOwnName({ name }: Node, entry: Node): boolean {
  return NAMED_DIRECTLY.has(entry.name) && (NAMES.get(entry.name)?.[0].has(name) ?? false);
}

function nameOf(entry: Node): string {
  for (const names of NAMES.get(entry.name) ?? []) {
    const found = NAMED_DIRECTLY.has(entry.name)
      ? childrenOf(entry).filter(({ name }) => names.has(name))
      : findAll(entry, names);
    for (const name of found.sort((a, b) => rankOfName(b) - rankOfName(a))) {
      const text = textOf(name);
      if (text) return text;
    }
  }
  return ONLY_NAMED.has(entry.name) ? '' : textOf(entry);
}

/** `Frege, Gottlob` and `Plato: Menon` are names, and `JP-004281`, `gnd: 11854023X` or `goethe` is not. */
function isName(key: string): boolean {
  return (
    /^[[(]?\p{Lu}.*\p{Ll}/u.test(key) && (/, |: .*\p{Ll}{2}|\p{L} \p{L}+(?: |$)/u.test(key) || !/[\d_:]/.test(key))
  );
}

/** An address is the same with `http` and `https`, and with a final slash or none. */
const bare = (id: string): string => (isAddress(id) ? id.replace(/^https?|\/$/gi, '') : id);

/** How much a wording counts towards the label, beside one use in the text. */
export const WEIGHTS = { text: 1, key: 1e6, header: 1e9 } as const;

export class Register {
  private readonly labels = new Map<string, string>();
  /** The other ids of entries, by their bare form. */
  private readonly aliases = new Map<string, { readonly alias: string; readonly id: string }>();
  /** From a hand without a description to its scribe. */
  private readonly scribes = new Map<string, string>();
  private readonly used = new Map<string, { id: string; label: string; isListed: boolean }>();
  private readonly wordings = new Map<string, Map<string, number>>();

  constructor(private readonly pointers: Pointers) {}

  enter(entry: Node, id = entry.attributes['xml:id']): void {
    const { sameAs, scribeRef, scribe } = entry.attributes;
    const label = nameOf(entry);
    if (label && !this.labels.has(id)) this.labels.set(id, label);
    const [writer] = this.pointers.idsIn(scribeRef ?? scribe);
    if (writer) this.scribes.set(id, writer);
    const addresses = childrenOf(entry).flatMap((child) => {
      if (child.name === 'idno') return textOf(child);
      return isOwnName(child, entry) ? this.pointers.idsIn(child.attributes.ref) : [];
    });
    for (const alias of [...this.pointers.idsIn(sameAs), ...addresses.filter(isAddress)]) {
      if (!this.aliases.has(bare(alias))) this.aliases.set(bare(alias), { alias, id });
    }
  }

  /** One object for each id. It gets its label when the file ends. */
  valueOf(id: string): FieldValue {
    const value = this.used.get(id) ?? { id, label: '', isListed: false };
    this.used.set(id, value);
    return value;
  }

  /** The entry's own id, for one of its aliases. */
  ownIdOf(id: string): string {
    return this.labels.has(id) ? id : (this.aliases.get(bare(id))?.id ?? id);
  }

  valuesIn(pointers: string | undefined): FieldValue[] {
    return this.pointers.idsIn(pointers).map((id) => this.valueOf(id));
  }

  /** The ids that an element gives by `ref`, or else by `key`. */
  idsOf({ attributes: { ref, key = '' } }: Node): string[] {
    const ids = this.pointers.idsIn(ref);
    if (ids.length > 0) return ids;
    const whole = collapseSpaces(key);
    if (whole === '') return [];
    return isName(whole) || !wordsOf(whole).every((word) => /\d/.test(word)) ? [whole] : this.pointers.idsIn(whole);
  }

  /** Notes what an element calls that which it names. A wording of several at once is the name of none. */
  hear(ids: readonly string[], node: Node, weight: number): void {
    if (ids.length !== 1 || this.labels.has(ids[0])) return;
    const key = collapseSpaces(fold(node.attributes.key ?? ''));
    if (isName(key)) this.hearWording(ids[0], key, WEIGHTS.key);
    if (!isName(key) || weight > WEIGHTS.key) this.hearWording(ids[0], textOf(node), weight);
  }

  hearWording(id: string, wording: string, weight: number): void {
    if (!wording) return;
    const counts = this.wordings.get(id) ?? new Map<string, number>();
    this.wordings.set(id, counts.set(wording, (counts.get(wording) ?? 0) + weight));
  }

  /** What an element such as `author` names: by its own ids, by those of the names in it, or by its text. */
  named(node: Node): FieldValue[] {
    const ids = this.idsOf(node);
    if (ids.length > 0) {
      this.hear(ids, node, WEIGHTS.header);
      return ids.map((id) => this.valueOf(id));
    }
    const names = childrenOf(node).filter(({ name }) => /^(?:persName|orgName|placeName|name|rs)$/.test(name));
    if (names.some((name) => this.idsOf(name).length > 0)) return names.flatMap((name) => this.named(name));
    const label = textOf(names.length > 1 ? names[0] : node);
    return label ? [{ label }] : [];
  }

  /** Gives the values their labels, and lists the entries. */
  finish(): RegisterEntry[] {
    for (const [id, value] of this.used) {
      const own = this.ownIdOf(id);
      const listed = this.labels.get(own) ?? this.labels.get(this.scribes.get(own) ?? '');
      value.isListed = listed !== undefined;
      value.label = listed ?? this.commonestWording(id);
    }
    const entries = new Map(this.labels);
    for (const { alias, id } of this.aliases.values())
      if (!entries.has(alias)) entries.set(alias, this.labels.get(id) ?? '');
    return [...entries].flatMap(([id, label]) => (label ? { id, label, isUsed: this.used.has(id) } : []));
  }

  private commonestWording(id: string): string {
    let [commonest, most] = ['', 0];
    for (const [wording, count] of this.wordings.get(id) ?? []) if (count > most) [commonest, most] = [wording, count];
    return commonest;
  }
}
