/** What a `teiHeader` says about its text. */
import type { FieldValue, Period } from '../../base/text/fields.js';
import { covering, periodIn } from './dates.js';
import { childrenOf, findAll, type Node, setOf, textOf } from './nodes.js';
import { type Register, WEIGHTS } from './register.js';
import { keyOf } from './stretch.js';

export interface Letter {
  readonly fields: Readonly<Record<'sender' | 'recipient' | 'place', readonly FieldValue[]>>;
  readonly period: Period | undefined;
}

export interface Author {
  readonly values: readonly FieldValue[];
  readonly wording: string;
  /** The `xml:id`s by which a `resp` can point to the author. */
  readonly ids: readonly string[];
}

export interface Header {
  readonly title: string | undefined;
  readonly authors: readonly Author[];
  readonly keywords: readonly FieldValue[];
  readonly namesEditor: boolean;
  readonly letters: ReadonlyMap<Node, Letter>;
}

const PARTS = setOf('titleStmt sourceDesc textClass correspAction');
const PEOPLE = setOf('persName orgName name rs');
const PLACES = setOf('placeName settlement geogName');
const CLASSES = setOf('term item classCode catRef');

function rankOfTitle({ attributes: { level, type } }: Node): number {
  if (level === 'a' || type === 'main') return level === 's' ? 2 : 4;
  return level === 's' || level === 'j' || type?.includes('date') ? 1 : type === 'sub' ? 2 : 3;
}

const isPlace = ({ name, attributes }: Node): boolean => PLACES.has(name) || attributes.type === 'place';

function letterIn(description: Node, register: Register): Letter {
  const partsOf = (type: string): Node[] =>
    childrenOf(description, 'correspAction')
      .filter(({ attributes }) => attributes.type === type)
      .flatMap((action) => childrenOf(action));
  const named = (nodes: Node[]): FieldValue[] => nodes.flatMap((node) => register.named(node));
  const people = (nodes: Node[]): FieldValue[] =>
    named(nodes.filter((node) => PEOPLE.has(node.name) && !isPlace(node)));
  const sent = partsOf('sent');
  const periods = sent.flatMap((node) => (node.name === 'date' && periodIn(node.attributes, textOf(node))) || []);
  const fields = { sender: people(sent), recipient: people(partsOf('received')), place: named(sent.filter(isPlace)) };
  return { fields, period: covering(periods) };
}

/** What is true of the text whichever of these letters it belongs to. */
export function commonTo(letters: readonly Letter[]): Letter {
  const common = (field: keyof Letter['fields']): FieldValue[] =>
    letters[0].fields[field].filter((value) =>
      letters.every(({ fields }) => fields[field].some((other) => keyOf(other) === keyOf(value))),
    );
  const periods = letters.flatMap(({ period }) => period ?? []);
  return {
    fields: { sender: common('sender'), recipient: common('recipient'), place: common('place') },
    period: periods.length === letters.length ? covering(periods) : undefined,
  };
}

function keywordsIn(node: Node, register: Register): FieldValue[] {
  if (node.name === 'catRef') return register.valuesIn(node.attributes.target);
  const ids = register.idsOf(node);
  if (ids.length === 0) return textOf(node) ? [{ label: textOf(node) }] : [];
  register.hear(ids, node, WEIGHTS.header);
  return ids.map((id) => register.valueOf(id));
}

export function readHeader(header: Node, register: Register): Header {
  const parts = findAll(header, PARTS);
  const all = (name: string): Node[] => parts.filter((part) => part.name === name);
  const statement = (name: string): Node[] => all('titleStmt').flatMap((part) => childrenOf(part, name));
  const titles = statement('title').sort((a, b) => rankOfTitle(b) - rankOfTitle(a));
  const authors = statement('author').map((author) => ({
    values: register.named(author),
    wording: textOf(author),
    ids: [author, ...childrenOf(author)].flatMap(({ attributes }) => attributes['xml:id'] ?? []),
  }));
  const descriptions = new Set(all('correspAction').map(({ parent }) => parent as Node));
  return {
    title: titles.map(textOf).find(Boolean),
    authors: authors.filter(({ values }) => values.length > 0),
    keywords: all('textClass').flatMap((part) => findAll(part, CLASSES).flatMap((node) => keywordsIn(node, register))),
    namesEditor: statement('editor').length > 0,
    letters: new Map([...descriptions].map((part) => [part, letterIn(part, register)])),
  };
}
