/** The distinct leaves of a document, stored with all that the stages have worked out about them. */
import { IntegerList, narrowed } from '../index/column.js';
import type { Sections } from '../index/container.js';
import type { Leaf } from '../xml/events.js';
import { copyXml, LEAF_SLACK } from '../xml/writer.js';

/** What many leaves have in common. */
type Kind = Pick<Leaf, 'tag' | 'guessed' | 'prefix' | 'codes'>;

const textOf = (bytes: Sections[string]): string =>
  Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength).toString();

export class LeafTable {
  private readonly leaves: Leaf[] = [];

  get size(): number {
    return this.leaves.length;
  }

  idOf(leaf: Leaf): number {
    const { leaves } = this;
    if (leaf.place >= leaves.length || leaves[leaf.place] !== leaf) leaf.place = leaves.push(leaf) - 1;
    return leaf.place;
  }

  sections(): Sections {
    const kinds: Kind[] = [];
    const kindsByCodes = new Map<Kind['codes'], number[]>();
    const kindOf = ({ tag, guessed, prefix, codes }: Leaf): number => {
      const ids = kindsByCodes.get(codes) ?? [];
      for (const id of ids)
        if (kinds[id].tag === tag && kinds[id].guessed === guessed && kinds[id].prefix === prefix) return id;
      kindsByCodes.set(codes, [...ids, kinds.length]);
      return kinds.push({ tag, guessed, prefix, codes }) - 1;
    };
    const xml = new Uint8Array(this.leaves.reduce((sum, { length }) => sum + length, LEAF_SLACK));
    const view = new DataView(xml.buffer);
    const [starts, leafKinds] = [new IntegerList(), new IntegerList()];
    const words: string[] = [];
    let end = 0;
    for (const leaf of this.leaves) {
      starts.push(end);
      end = copyXml(leaf, view, end);
      leafKinds.push(kindOf(leaf));
      words.push(leaf.form, leaf.lemma ?? '');
    }
    starts.push(end);
    return {
      xml: xml.fill(0, end),
      xmlStarts: starts.view(),
      words: Buffer.from(words.join('\n')),
      kinds: Buffer.from(JSON.stringify(kinds)),
      leafKinds: narrowed(leafKinds.view(), kinds.length),
    };
  }
}

export function leavesIn({ xml, xmlStarts, words, kinds, leafKinds }: Sections): Leaf[] {
  const pool = new DataView(xml.buffer, xml.byteOffset, xml.length);
  const [texts, known] = [textOf(words).split('\n'), JSON.parse(textOf(kinds)) as Kind[]];
  return Array.from(leafKinds, (kind, id) => {
    const { tag, guessed, prefix, codes } = known[kind];
    const form = texts[2 * id];
    const lemma = texts[2 * id + 1] || undefined;
    const start = xmlStarts[id];
    return {
      form,
      lemma,
      tag,
      guessed,
      prefix,
      pool,
      start,
      length: xmlStarts[id + 1] - start,
      type: undefined,
      codes,
      place: 0,
    };
  });
}
