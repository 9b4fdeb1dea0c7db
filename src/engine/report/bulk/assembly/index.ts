/** Puts lines for hits together from the index's bytes. ../workbench.ts is its other side. */
import { Area, lines, parts } from './memory';

export { addLine, leftWidth, matchWidth, measure } from './kwic';
export { allocate } from './memory';
export { lay, windowFlags, windowTypes } from './sentence';
export { addRow } from './tsv';
export { copyColumn, setColumn, setTypeCount } from './types';

function areaOf(isLine: bool): Area {
  return isLine ? lines : parts;
}

export function roomIn(isLine: bool, bytes: usize): usize {
  return areaOf(isLine).room(bytes);
}

/** Takes in what was written to the room, and gives the area's length. */
export function extend(isLine: bool, bytes: usize): usize {
  areaOf(isLine).length += bytes;
  return areaOf(isLine).length;
}

/** Gives the place of the lines, which stay there until the next is added. */
export function clear(): usize {
  parts.length = 0;
  lines.length = 0;
  return lines.start;
}
