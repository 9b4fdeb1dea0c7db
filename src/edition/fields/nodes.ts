/** The elements of a file as a tree. Only the few that say something about the text keep their content. */
import type { Enclosure } from '../../base/text/document.js';
import { fold } from '../../base/text/fold.js';
import { collapseSpaces } from '../../base/text/spaces.js';

export interface Node extends Enclosure {
  readonly parent: Node | undefined;
  mentions: readonly string[] | undefined;
  /** Of tagged text, the forms of the main reading. */
  content: (Node | string)[] | undefined;
}

export const setOf = (names: string): ReadonlySet<string> => new Set(names.split(/\s+/));

export function wordsOf(list: string | undefined): string[] {
  return list?.match(/\S+/g) ?? [];
}

export function childrenOf(node: Node, name?: string): Node[] {
  return (node.content ?? []).filter((part): part is Node => typeof part !== 'string' && (!name || part.name === name));
}

/** The outermost elements with one of these names inside `node`. */
export function findAll(node: Node, names: ReadonlySet<string>, found: Node[] = []): Node[] {
  for (const part of node.content ?? []) {
    if (typeof part === 'string') continue;
    if (names.has(part.name)) found.push(part);
    else findAll(part, names, found);
  }
  return found;
}

/** `node` itself or the nearest element around it that passes the test. */
export function closest(node: Node | undefined, test: (node: Node) => boolean): Node | undefined {
  let found = node;
  while (found && !test(found)) found = found.parent;
  return found;
}

const UNREAD = setOf('note idno index fw del rdg metamark figure linkGrp affiliation email');
const AS_IN_SOURCE = setOf('sic orig abbr am');
/** Each is a word or more, though headers often put no space between them. */
const APART = setOf(`forename surname roleName addName genName nameLink titlePart p l head label
  settlement repository collection institution`);

function readChoice(choice: Node): string {
  const options = childrenOf(choice).map((option) => ({ name: option.name, text: read(option) }));
  const filled = options.filter(({ text }) => /\S/.test(text));
  const forms = (choice.content ?? []).filter((part) => typeof part === 'string').join('');
  return (filled.find(({ name }) => !AS_IN_SOURCE.has(name)) ?? filled[0])?.text ?? forms;
}

function read(node: Node): string {
  if (node.name === 'choice') return readChoice(node);
  let text = '';
  let previous = '';
  for (const part of node.content ?? []) {
    if (typeof part === 'string') {
      text += part;
      if (/\S/.test(part)) previous = '';
    } else if (part.name === 'lb') {
      text = part.attributes.break === 'no' || /\p{L}[-¬]\s*$/u.test(text) ? `${text}\0` : `${text} `;
    } else if (!UNREAD.has(part.name)) {
      const own = read(part);
      if (previous === 'surname' && part.name === 'forename' && /\S/.test(own)) text = `${text.trimEnd()},`;
      const isApart = APART.has(part.name) && !/[-(['’]$/.test(text);
      text += isApart || APART.has(previous) ? ` ${own}` : own;
      if (/\S/.test(own)) previous = part.name;
    }
  }
  return text;
}

/** What the element says, on one line: with `choice` resolved, and without notes, deletions and identifiers. */
export function textOf(node: Node): string {
  const text = read(node);
  // NUL marks a line end within a word.
  const joined = text.includes('\0') ? text.replace(/[-¬]\s*\0\s*(?=\p{Ll})|\s*\0\s*/gu, '') : text;
  return collapseSpaces(fold(joined)).replace(/ (?=[,.](?: |$))/g, '');
}
