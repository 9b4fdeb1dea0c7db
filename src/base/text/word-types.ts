/**
 * From the tagger to the index a word is a number, that of its type. An object for each token, or even for each type,
 * would take longer to make and to collect than the word takes to tag.
 */
import { viewOf } from '../bytes.js';
import { host } from '../host.js';
import { IntegerList } from '../integer-list.js';
import { withRoom } from '../with-room.js';
import { chosenStrings, Interner, type PackedStrings } from './packed-strings.js';
import { putUtf8 } from './utf8.js';

/** A form with one analysis. `Token` explains the fields. */
export interface WordType {
  readonly form: string;
  readonly norm?: string;
  readonly lemma: string | undefined;
  readonly tag: string;
  readonly guessed: boolean;
}

export interface NumberedType extends WordType {
  readonly id: number;
}

/** What many types have in common. */
export interface Kind extends Pick<WordType, 'tag' | 'guessed'> {
  /** Their dictionary codes, once these are known. */
  readonly codes: readonly string[] | undefined;
}

/** Words in a row. Each of `ids` is twice a type's id, plus 1 if a space is before the word. */
export interface TypeRun {
  readonly types: WordTypes;
  readonly ids: readonly number[];
  readonly from: number;
  readonly to: number;
}

/** Numbers the types. A type's _key_ is its form, lemma and norm as UTF-8, each ended by a zero. */
export class WordTypes {
  readonly kinds: Kind[] = [];
  private readonly keys = new Interner();
  private readonly typeKinds = new IntegerList();
  /** By tag: the kind without codes. That of a guess comes next. */
  private readonly bareKinds = new Map<string, number>();
  private readonly codedKinds = new Map<string, number>();
  /** For each kind, the same without codes. */
  private readonly labels: number[] = [];
  private readonly kept = new Map<number, NumberedType>();
  private decoder: { bytes: Uint8Array; decode: (from: number, to: number) => string } | undefined;
  private key = new Uint8Array(256);
  private keyView = viewOf(this.key);
  /** All zeroes between the calls of `renumber`. */
  private places = new Uint32Array(0);

  get size(): number {
    return this.typeKinds.length;
  }

  /** Valid until a type is added. */
  get packedKeys(): { readonly bytes: Uint8Array; readonly starts: { readonly values: Uint32Array } } {
    return this.keys.strings;
  }

  numberOfKind(tag: string, guessed: boolean, codes?: readonly string[]): number {
    let bare = this.bareKinds.get(tag);
    if (bare === undefined) {
      bare = this.kinds.length;
      this.bareKinds.set(tag, bare);
      for (const guess of [0, 1]) this.addKind({ tag, guessed: guess === 1, codes: undefined }, bare + guess);
    }
    const label = guessed ? bare + 1 : bare;
    if (!codes) return label;
    const name = [label, ...codes].join('\0');
    const kind = this.codedKinds.get(name) ?? this.addKind({ tag, guessed, codes }, label);
    this.codedKinds.set(name, kind);
    return kind;
  }

  kindOf(id: number): number {
    return this.typeKinds.values[id];
  }

  /** The same without codes. */
  bareKindOf(id: number): number {
    return this.labels[this.kindOf(id)];
  }

  /** `kind` is the type's own with codes. */
  setKind(id: number, kind: number): void {
    this.typeKinds.values[id] = kind;
  }

  idOfKey(bytes: DataView, from: number, to: number, kind: number): number {
    const label = this.labels[kind];
    const id = this.keys.intern(bytes, from, to, label);
    if (id === this.size) this.typeKinds.push(kind);
    else if (kind !== label) this.setKind(id, kind);
    return id;
  }

  idOf({ form, lemma = '', norm = '', tag, guessed }: WordType): number {
    const key = withRoom(this.key, 3 * (form.length + lemma.length + norm.length + 1));
    if (key !== this.key) [this.key, this.keyView] = [key, viewOf(key)];
    let end = putUtf8(form, 0, form.length, key, 0);
    key[end++] = 0;
    end = putUtf8(lemma, 0, lemma.length, key, end);
    key[end++] = 0;
    end = putUtf8(norm, 0, norm.length, key, end);
    key[end++] = 0;
    return this.idOfKey(this.keyView, 0, end, this.numberOfKind(tag, guessed));
  }

  read(id: number): NumberedType {
    const { bytes, starts } = this.keys.strings;
    if (this.decoder?.bytes !== bytes) this.decoder = { bytes, decode: host.decoderOf(bytes) };
    const key = this.decoder.decode(starts.values[id], starts.values[id + 1]);
    const lemma = key.indexOf('\0') + 1;
    const norm = key.indexOf('\0', lemma) + 1;
    const { tag, guessed } = this.kinds[this.kindOf(id)];
    const form = key.slice(0, lemma - 1);
    return {
      id,
      form,
      lemma: key.slice(lemma, norm - 1) || undefined,
      norm: key.slice(norm, -2) || undefined,
      tag,
      guessed,
    };
  }

  /** The same, kept for the next time. */
  at(id: number): NumberedType {
    let type = this.kept.get(id);
    if (!type) {
      type = this.read(id);
      this.kept.set(id, type);
    }
    return type;
  }

  /**
   * Numbers the types in `ids` anew, from 0 and in the order in which they occur, and gives their old ids. The lowest
   * `flagBits` of each are no part of it.
   */
  renumber(ids: Uint32Array, flagBits = 0): Uint32Array {
    const places = withRoom(this.places, this.size);
    const old = new Uint32Array(Math.min(ids.length, this.size));
    const flags = (1 << flagBits) - 1;
    let count = 0;
    for (let at = 0; at < ids.length; at++) {
      const id = ids[at] >>> flagBits;
      if (places[id] === 0) {
        old[count++] = id;
        places[id] = count;
      }
      ids[at] = ((places[id] - 1) << flagBits) | (ids[at] & flags);
    }
    for (let at = 0; at < count; at++) places[old[at]] = 0;
    this.places = places;
    return old.subarray(0, count);
  }

  /** The distinct kinds of these types in the order in which they occur, and for each type the place of its own. */
  kindsOf(ids: Uint32Array): { kinds: Kind[]; places: Uint32Array } {
    const numbers = new Uint32Array(this.kinds.length);
    const kinds: Kind[] = [];
    const places = new Uint32Array(ids.length);
    for (let at = 0; at < ids.length; at++) {
      const kind = this.kindOf(ids[at]);
      numbers[kind] ||= kinds.push(this.kinds[kind]);
      places[at] = numbers[kind] - 1;
    }
    return { kinds, places };
  }

  keysOf(ids: Uint32Array): PackedStrings {
    const { bytes, starts } = this.keys.strings.packed();
    const [froms, tos] = [new Uint32Array(ids.length), new Uint32Array(ids.length)];
    for (let at = 0; at < ids.length; at++) {
      froms[at] = starts[ids[at]];
      tos[at] = starts[ids[at] + 1];
    }
    return chosenStrings(bytes, froms, tos);
  }

  private addKind(kind: Kind, label: number): number {
    this.labels.push(label);
    return this.kinds.push(kind) - 1;
  }
}
