/** Keeps citations unique: where two documents would cite a sentence alike, both put something before the stem. */
import { groupedBy } from './column.js';
import type { Sections } from './container.js';
import type { StoredDocument } from './corpus-index.js';

const [NO_PREFIX, FOLDER, NAME] = [0, 1, 2];

const folderOf = (name: string): string => name.slice(0, name.lastIndexOf('/') + 1);

/** What a document of this name puts before a stem, given the stem's entry in `stemPrefixes`. */
export function prefixOf(kind: number, name: string): string {
  return kind === FOLDER ? folderOf(name) : kind === NAME ? `${name}:` : '';
}

/** For each run of stems, its document. */
function documentsOfRuns(starts: Sections[string], documents: readonly StoredDocument[]): Uint32Array {
  const ids = new Uint32Array(starts.length);
  for (let run = 0, id = -1, end = 0; run < starts.length; run++) {
    while (starts[run] >= end) end += documents[++id].sentenceCount;
    ids[run] = id;
  }
  return ids;
}

/** For each run of stems, what stands before it. The folder is enough unless it is that of another such document. */
export function stemPrefixes(sections: Sections, documents: readonly StoredDocument[]): Uint8Array {
  const { 'stems.from': from, 'stems.values': stems, 'stems.starts': textStarts, citationNumbers } = sections;
  const prefixes = new Uint8Array(stems.length).fill(NO_PREFIX);
  const documentOf = documentsOfRuns(from, documents);
  const { places, starts } = groupedBy(stems, textStarts.length - 1);
  for (let stem = 0; stem + 1 < starts.length; stem++) {
    if (documentOf[places[starts[stem]]] === documentOf[places[starts[stem + 1] - 1]]) continue;
    const runs = places.subarray(starts[stem], starts[stem + 1]);
    const [owners, clashing] = [new Map<number, number>(), new Set<number>()];
    for (const run of runs) {
      for (const number of citationNumbers.subarray(from[run], from[run + 1])) {
        const owner = owners.get(number) ?? documentOf[run];
        owners.set(number, owner);
        if (owner !== documentOf[run]) clashing.add(owner).add(documentOf[run]);
      }
    }
    const inFolder = new Map<string, number>();
    const folder = (id: number): string => folderOf(documents[id].name);
    for (const id of clashing) inFolder.set(folder(id), (inFolder.get(folder(id)) ?? 0) + 1);
    const isBareNumber = textStarts[stem + 1] - textStarts[stem] === 1;
    for (const run of runs) {
      if (!clashing.has(documentOf[run])) continue;
      prefixes[run] = isBareNumber || inFolder.get(folder(documentOf[run])) !== 1 ? NAME : FOLDER;
    }
  }
  return prefixes;
}
