/** The distinct leaves of a document, stored with all that the stages have worked out about them. */

import { bufferOf } from '../../base/files/buffer-of.js';
import { IntegerList } from '../../base/integer-list.js';
import { withRoom } from '../../base/with-room.js';
import { copyXml, LEAF_SLACK, type Leaf, newLeaf } from '../../edition/xml/leaf.js';
import { narrowed } from '../../engine/index/column.js';
import type { Sections } from '../../engine/index/container.js';

/** What many leaves have in common. */
type Kind = Pick<Leaf, 'tag' | 'guessed' | 'prefix' | 'codes'>;

export class LeafTable {
  /** The id of each leaf that was added, in order. */
  readonly ids = new IntegerList();
  private readonly leaves: Leaf[] = [];
  private xml = new Uint8Array(1 << 19);
  private view = new DataView(this.xml.buffer);
  private readonly starts = new IntegerList();
  /** Form, lemma and today's spelling, a line each. */
  private readonly words: string[] = [];
  private readonly leafKinds = new IntegerList();
  private readonly kinds: Kind[] = [];
  private readonly kindsByCodes = new Map<Kind['codes'], number[]>();

  constructor() {
    this.starts.push(0);
  }

  /** Stores the new ones at once, while they are in the processor's cache. */
  add(added: readonly Leaf[]): void {
    const { leaves } = this;
    const words: string[] = [];
    for (const leaf of added) {
      if (leaf.place >= leaves.length || leaves[leaf.place] !== leaf) {
        leaf.place = leaves.push(leaf) - 1;
        words.push(leaf.form, leaf.lemma ?? '', leaf.norm ?? '');
        this.store(leaf);
      }
      this.ids.push(leaf.place);
    }
    if (words.length > 0) this.words.push(words.join('\n'));
  }

  sections(): Sections {
    const end = this.starts.values[this.leaves.length];
    return {
      leaves: narrowed(this.ids.view(), this.leaves.length),
      xml: this.xml.subarray(0, end + LEAF_SLACK).fill(0, end),
      xmlStarts: this.starts.view(),
      words: Buffer.from(this.words.join('\n')),
      kinds: Buffer.from(JSON.stringify(this.kinds)),
      leafKinds: narrowed(this.leafKinds.view(), this.kinds.length),
    };
  }

  private store(leaf: Leaf): void {
    const end = this.starts.values[leaf.place];
    if (end + leaf.length + LEAF_SLACK > this.xml.length) {
      this.xml = withRoom(this.xml, end + leaf.length + LEAF_SLACK);
      this.view = new DataView(this.xml.buffer);
    }
    this.starts.push(copyXml(leaf, this.view, end));
    this.leafKinds.push(this.kindOf(leaf));
  }

  private kindOf({ tag, guessed, prefix, codes }: Leaf): number {
    const { kinds } = this;
    const ids = this.kindsByCodes.get(codes) ?? [];
    for (const id of ids)
      if (kinds[id].tag === tag && kinds[id].guessed === guessed && kinds[id].prefix === prefix) return id;
    ids.push(kinds.length);
    this.kindsByCodes.set(codes, ids);
    return kinds.push({ tag, guessed, prefix, codes }) - 1;
  }
}

/** By id. */
export function leavesIn({ xml, xmlStarts, words, kinds, leafKinds }: Sections): Leaf[] {
  const pool = new DataView(xml.buffer, xml.byteOffset, xml.length);
  const [texts, known] = [bufferOf(words).toString().split('\n'), JSON.parse(bufferOf(kinds).toString()) as Kind[]];
  return Array.from(leafKinds, (kind, id) => {
    const { tag, guessed, prefix, codes } = known[kind];
    const [form, lemma, norm] = [texts[3 * id], texts[3 * id + 1] || undefined, texts[3 * id + 2] || undefined];
    const fields = { form, lemma, norm, tag, guessed, prefix };
    const leaf = newLeaf(fields, { pool, start: xmlStarts[id], length: xmlStarts[id + 1] - xmlStarts[id] });
    leaf.codes = codes;
    return leaf;
  });
}
