/** Finds the sentences of saved hits in the files that they name. */

import { DataError } from '../base/errors.js';
import type { Line } from '../base/files/lines.js';
import { existingSpelling } from '../base/files/lists.js';
import { printable } from '../base/text/printable.js';
import type { CorpusIndex } from '../engine/index/corpus-index.js';
import { type Display, tokensAround } from '../engine/report/display.js';
import { parseHit } from '../engine/report/hit-file.js';
import { type IndexingOptions, indexFiles } from './index-files.js';

/** The text of `display` for the hits in `blocks`, as they arrive. Each file is read once, in whatever order. */
export async function* displayHits(
  blocks: AsyncIterable<readonly Line[]>,
  display: Display,
  options: IndexingOptions,
): AsyncGenerator<string> {
  const indexes = new Map<string, CorpusIndex>();
  const show = async (line: Line): Promise<string> => {
    const hit = parseHit(line.text, line);
    const name = printable(hit.file);
    let index = indexes.get(hit.file);
    if (!index) {
      const file = existingSpelling(hit.file);
      if (file === undefined)
        throw new DataError(`there is no file ${name}; run this in the folder where wf ran`, line);
      index = await indexFiles([file], { ...options, codes: false });
      indexes.set(hit.file, index);
    }
    const tokens = tokensAround(hit, index);
    if (!tokens) throw new DataError(`${name} has changed and no longer holds this hit; search it again`, line);
    return display.add(hit, tokens);
  };
  let text = display.start;
  for await (const lines of blocks) {
    for (const line of lines) if (line.text.trim() !== '') text += await show(line);
    yield text;
    text = '';
  }
  yield text + display.end;
}
