/** A reading of TEI that shares no code with the product: a plain tree, and the words of one text in it. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { SaxesParser } from 'saxes';

export const filesIn = (folder) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.xml'))
    .sort()
    .map((name) => join(folder, name));

export function treeOf(file) {
  let node = { name: '', attributes: {}, children: [], parent: undefined };
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => {
    const child = { name: name.replace(/.*:/, ''), attributes, children: [], parent: node };
    node.children.push(child);
    node = child;
  });
  parser.on('closetag', () => {
    node = node.parent;
  });
  parser.on('text', (text) => node.children.push(text));
  parser.write(readFileSync(file, 'utf8')).close();
  return node;
}

const elementsIn = (node) => node.children.filter((child) => typeof child !== 'string');

export const all = (node, test) =>
  elementsIn(node).flatMap((child) => [...(test(child) ? [child] : []), ...all(child, test)]);
export const named = (node, name) => all(node, (child) => child.name === name);
export const around = (node, test) => node && (test(node) ? node : around(node.parent, test));
export const idsIn = (list = '') => list.match(/[^\s#]+(?=\s|$)/g) ?? [];

const UNREAD =
  /^(teiHeader|facsimile|standOff|fw|metamark|gap|desc|figDesc|index|list(Person|Place|Org|Event|Bibl)|del)$/;
const APART =
  /^(p|l|lg|ab|div|head|sp|speaker|stage|note|item|label|cell|line|zone|salute|signed|dateline|opener|closer|addrLine|titlePart|castItem|role|roleDesc|space)$/;

/** The children of an `app` or `choice` that a witness reads. Without one, the editors' text. */
function chosen(node, witness) {
  const options = elementsIn(node);
  if (node.name === 'choice') return options.filter(({ name }) => !/^(sic|orig|abbr)$/.test(name)).slice(0, 1);
  const own = options.filter(({ attributes }) => idsIn(attributes.wit).includes(witness));
  const lemmas = options.filter(({ name, attributes }) => name === 'lem' && !(witness && attributes.wit));
  return own.length > 0 ? own : lemmas;
}

/**
 * Each occurrence of `word` in the text, with the element in which it starts and what `follow` has made of all elements
 * up to there. One is not `sure` where only a tag parts it from a letter or hyphen, so that it may be no word.
 */
export function occurrences(tree, word, { witness = undefined, follow = (state, _element) => state } = {}) {
  let [text, state] = ['', undefined];
  const places = new Map();
  const tags = new Set();
  const passOver = (node) => {
    for (const inner of [node, ...all(node, () => true)]) state = follow(state, inner);
    tags.add(text.length);
  };
  const visit = (node) => {
    if (UNREAD.test(node.name)) return passOver(node);
    state = follow(state, node);
    const isLineEnd = node.name === 'lb' && node.attributes.break !== 'no' && node.attributes.rendition !== '#hyphen';
    const edge = APART.test(node.name) || isLineEnd ? ' ' : '';
    text += edge;
    tags.add(text.length);
    const read = /^(app|choice)$/.test(node.name) ? chosen(node, witness) : undefined;
    for (const child of node.children) {
      if (typeof child !== 'string') (read && !read.includes(child) ? passOver : visit)(child);
      else if (!read && node.name !== 'subst') {
        for (const { index } of child.matchAll(new RegExp(word[0], 'g')))
          places.set(text.length + index, { node, state });
        text += child;
      }
    }
    tags.add(text.length);
    text += edge;
  };
  visit(tree);
  return [...text.matchAll(new RegExp(word, 'g'))].flatMap(({ index }) => {
    const end = index + word.length;
    const isJoined = [
      /[\p{L}\p{M}\d][-’']?$/u.test(text.slice(index - 2, index)),
      /[\p{L}\p{M}\d¬’'-]/u.test(text[end]),
    ];
    if ((isJoined[0] && !tags.has(index)) || (isJoined[1] && !tags.has(end))) return [];
    return { ...places.get(index), sure: !isJoined.includes(true) };
  });
}

/** How often each key occurs. */
export function tally(keys) {
  const counts = {};
  for (const key of keys) counts[key] = (counts[key] ?? 0) + 1;
  return counts;
}

/** Each key must be found as often as it is sure to occur, and no more often than it may. */
export function agree(t, found, places, keysOf, message) {
  const sure = places.filter((place) => place.sure).flatMap(keysOf);
  const [actual, least, most] = [found, sure, places.flatMap(keysOf)].map(tally);
  const faults = Object.keys({ ...actual, ...most })
    .map((key) => ({ key, found: actual[key] ?? 0, least: least[key] ?? 0, most: most[key] ?? 0 }))
    .filter(({ found, least, most }) => found < least || found > most);
  t.deepEqual(faults, [], message);
  t.true(
    sure.length > 100 && sure.length > 0.97 * found.length,
    `${message}: ${sure.length} of ${found.length} are sure`,
  );
  t.log(`${message}: ${sure.length} of ${found.length}`);
}
