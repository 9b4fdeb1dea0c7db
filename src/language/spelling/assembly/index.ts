/** The search for today's spellings, in AssemblyScript. ../search.ts calls it. */
import { WORD } from './edit-table';

export { roomForEdits, sortEdits } from './edit-table';
export { editedOf, lengthOf, lettersOf } from './found';
export { layOutEdges, roomForEdges } from './graph';
export { search } from './search';

export function roomForWord(): usize {
  return WORD;
}
