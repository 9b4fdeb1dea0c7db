/** Tells the editors' words from the author's, by the markup that editions commonly use. */
import type { Layer } from '../../base/text/fields.js';
import type { Node } from './nodes.js';

export interface LayerContext {
  /** Whether one of these pointers names the author. */
  isAuthor(pointers: string): boolean;
  /** The document is a letter, or its header names an editor. */
  readonly isEdited: boolean;
}

const OF_EDITORS = /comment|kommentar|editor|herausgeber|erl(?:ä|ae)uter|apparat|regest|textcrit|critical/i;
const OF_AUTHOR = /^#?(?:aut|author|authorial|autor|verfasser|orig|original|source)(?:[-_ ]?note)?$/i;
const ON_THE_PAGE = /foot|fu(?:ß|ss)|end|margin|rand|side|gloss/i;
const INTRODUCTION = /^(?:intro|einleitung|einf(?:ü|ue)hrung)/i;

export const isDivision = (name: string): boolean => /^div\d?$/.test(name);

export function hasEditorsType({ attributes: { type, subtype } }: Node): boolean {
  return type !== undefined && OF_EDITORS.test(`${type} ${subtype}`);
}

function isByEditor({ attributes: { resp } }: Node, context: LayerContext): boolean | undefined {
  return resp?.trim() ? !OF_AUTHOR.test(resp.trim()) && !context.isAuthor(resp) : undefined;
}

function isEditorsNote(note: Node, context: LayerContext): boolean {
  const { type, place, hand } = note.attributes;
  if (OF_AUTHOR.test(type ?? '')) return false;
  const byEditor = isByEditor(note, context);
  if (byEditor !== undefined) return byEditor;
  if (hasEditorsType(note)) return true;
  // A note with a place or a hand stands in the source.
  if (place !== undefined || hand !== undefined) return false;
  if (type !== undefined) return !ON_THE_PAGE.test(type);
  const { parent } = note;
  return context.isEdited || (parent !== undefined && (parent.name === 'app' || hasEditorsType(parent)));
}

function isEditorsDivision(division: Node, context: LayerContext): boolean {
  const { type = '' } = division.attributes;
  // A newspaper has its own editorials and comments.
  if (hasEditorsType(division)) return isByEditor(division, context) ?? !/^j[A-Z]/.test(type);
  const isAround = division.parent?.name === 'front' || division.parent?.name === 'back';
  if (!isAround && !INTRODUCTION.test(type)) return false;
  return isByEditor(division, context) ?? (isAround && context.isEdited && INTRODUCTION.test(type));
}

/** The layer that an element starts, if any. Commentary stays commentary whatever it holds. */
export function layerOf(node: Node, context: LayerContext): Layer | undefined {
  const { name } = node;
  if (name === 'note') return isEditorsNote(node, context) ? 'commentary' : 'text';
  if (name === 'stage') return 'stage';
  if (name === 'speaker') return 'label';
  return isDivision(name) && isEditorsDivision(node, context) ? 'commentary' : undefined;
}
