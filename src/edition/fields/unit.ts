/** A part of a file that can have an author, a title and a date of its own: a document, an article or a division. */
import type { FieldValue, Period } from '../../base/text/fields.js';
import { covering, periodIn } from './dates.js';
import type { Letter } from './header.js';
import { childrenOf, findAll, type Node, setOf, textOf, wordsOf } from './nodes.js';
import type { Register } from './register.js';
import type { Stretch } from './stretch.js';

/** The elements by which a text says what it is. */
export const FRONT_MATTER = setOf('docTitle titlePart head docAuthor byline docDate dateline');

const NAMES = setOf('docAuthor persName name');
const DATES = setOf('date');
const BY = /^(?:von|vom|by|par)?$/i;

export function isAuthorsName({ name, attributes: { role } }: Node): boolean {
  return role !== undefined && NAMES.has(name) && wordsOf(role).some((word) => /^#?aut(?:h?or)?$/i.test(word));
}

const nameWords = (name: string): string[] =>
  name
    .toLowerCase()
    .replace(/\(.*?\)/g, '')
    .match(/\p{L}{2,}/gu) ?? [];

/** `August Sacks` on a title page is the header's `Sack, August`. */
function isWordingOf(wording: string, name: string): boolean {
  const [words, parts] = [nameWords(wording), nameWords(name)];
  return (
    parts.length > 0 &&
    parts.every((part) => words.some((word) => word.startsWith(part) && word.length <= part.length + 2))
  );
}

export class Unit {
  title: string | undefined;
  authors: FieldValue[] = [];
  docDate: Period | undefined;
  readonly datelines: Period[] = [];
  /** Absent where its mentions count for the unit around it. */
  mentions: Set<FieldValue> | undefined;
  private titleRank = 0;

  constructor(
    readonly kind: 'document' | 'text' | 'division',
    readonly stretch: Stretch,
    readonly outer: Unit | undefined,
  ) {}

  /** Takes one of `FRONT_MATTER`, or an author's name, when it ends. */
  read(node: Node, register: Register): void {
    const { name, attributes, parent } = node;
    if (name === 'titlePart') this.offerTitle(node, attributes.type === 'main' ? 4 : attributes.type ? 0 : 3);
    else if (name === 'docTitle') this.offerTitle(node, 2);
    else if (name === 'head') this.offerTitle(node, /^(?:div\d?|front|body)$/.test(parent?.name ?? '') ? 1 : 0);
    else if (name === 'docDate')
      this.docDate ??=
        [node, ...childrenOf(node, 'date')].map((date) => periodIn(date.attributes, '')).find(Boolean) ??
        periodIn(attributes, textOf(node));
    else if (name === 'dateline')
      this.datelines.push(...findAll(node, DATES).flatMap((date) => periodIn(date.attributes, '') ?? []));
    else if (name !== 'byline') {
      // A name in a `docAuthor` is read with it.
      if (parent?.name !== 'docAuthor') this.authors.push(...register.named(node));
    } else if (this.authors.length === 0) {
      const [first] = findAll(node, NAMES);
      const lead = first && textOf(node).split(textOf(first))[0].trim();
      if (first && BY.test(lead) && first.attributes.role === undefined) this.authors.push(...register.named(first));
    }
  }

  setLetter({ fields, period }: Letter): void {
    const { stretch } = this;
    for (const [field, values] of Object.entries(fields)) stretch.set(field, values);
    if (!stretch.has('author')) stretch.set('author', fields.sender);
    stretch.setPeriod(period ?? null);
  }

  /** `known` are the authors that headers name, as they word them. Units around this one are finished already. */
  finish(known: ReadonlyMap<string, readonly FieldValue[]>): void {
    const { stretch, title, docDate } = this;
    const authors = this.authors.flatMap(
      (author) =>
        (author.id === undefined && [...known].find(([name]) => isWordingOf(author.label, name))?.[1]) || author,
    );
    if (authors.length > 0 && !stretch.has('author')) stretch.set('author', authors);
    // A chapter's heading is not the title of a work.
    const isWork = this.kind === 'division' ? authors.length > 0 : this.kind === 'text' || this.titleRank > 1;
    if (title && isWork && !stretch.has('title')) stretch.set('title', [{ label: title }]);
    if (docDate && this.kind !== 'document' && stretch.period === undefined) stretch.setPeriod(docDate);
    if (this.mentions) stretch.set('mentions', [...this.mentions]);
  }

  /** What its datelines say, if nothing else dates it. */
  periodByDatelines(): Period | undefined {
    return this.stretch.periodInForce ? undefined : covering(this.datelines);
  }

  private offerTitle(node: Node, rank: number): void {
    const title = rank > this.titleRank ? textOf(node) : '';
    if (title) [this.title, this.titleRank] = [title, rank];
  }
}
