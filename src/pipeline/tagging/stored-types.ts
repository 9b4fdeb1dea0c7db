/** The types of a document's leaves, as the sections of a file. */
import { parsedJson, viewOf } from '../../base/bytes.js';
import type { Kind, WordTypes } from '../../base/text/word-types.js';
import { stringSections, stringsOf } from '../../engine/index/byte-strings.js';
import { narrowed } from '../../engine/index/column.js';
import type { Sections } from '../../engine/index/container.js';

/** `leaves` are as the ids of a `TypeRun`, and are overwritten. */
export function leafSections(types: WordTypes, leaves: Uint32Array): Sections {
  const ids = types.renumber(leaves, 1);
  const { kinds, places } = types.kindsOf(ids);
  return {
    leaves: narrowed(leaves, 2 * ids.length),
    ...stringSections('keys', types.keysOf(ids)),
    kinds: Buffer.from(JSON.stringify(kinds)),
    typeKinds: narrowed(places, kinds.length),
  };
}

/** For each stored type, its id in `types`. */
export function typesIn(sections: Sections, types: WordTypes): Uint32Array {
  const { bytes, starts } = stringsOf(sections, 'keys');
  const keys = viewOf(bytes);
  const stored = parsedJson<Kind[]>(sections.kinds as Uint8Array);
  const kinds = stored.map(({ tag, guessed, codes }) => types.numberOfKind(tag, guessed, codes));
  return Uint32Array.from(sections.typeKinds, (kind, at) =>
    types.idOfKey(keys, starts[at], starts[at + 1] - 1, kinds[kind]),
  );
}
