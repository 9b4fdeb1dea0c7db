/** A part of a file that can have an author, a title and a date of its own: a document, an article or a division. */
import type { FieldValue, Period } from '../../base/text/fields.js';
import { covering, periodIn } from './dates.js';
import type { Author, Letter } from './header.js';
import { childrenOf, closest, findAll, type Node, setOf, textOf, wordsOf } from './nodes.js';
import { type Register, WEIGHTS } from './register.js';
import type { Stretch } from './stretch.js';

const FRONT_MATTER = setOf('docTitle titlePart head docAuthor byline docDate dateline');
const NAMES = setOf('docAuthor persName name');
const HEADINGS = setOf('titlePart titlePage byline head');
const PARTS = setOf('front body back');
const DATES = setOf('date');
const BY = /^(?:von|vom|by|par)?$/i;

/** What a title is taken from. A later one counts for more. */
const TITLES = { none: 0, heading: 1, frontHeading: 2, docTitle: 3, titlePart: 4, mainPart: 5 } as const;

/** The elements by which a text says what it is. */
export function isFrontMatter({ name, attributes: { role } }: Node): boolean {
  if (FRONT_MATTER.has(name)) return true;
  return role !== undefined && NAMES.has(name) && wordsOf(role).some((word) => /^#?aut(?:h?or)?$/i.test(word));
}

function rankOfTitle({ name, attributes: { type }, parent }: Node): number {
  if (name === 'titlePart')
    return type === undefined ? TITLES.titlePart : type === 'main' ? TITLES.mainPart : TITLES.none;
  if (name === 'docTitle') return TITLES.docTitle;
  return parent?.name === 'front'
    ? TITLES.frontHeading
    : /^(?:div\d?|body)$/.test(parent?.name ?? '')
      ? TITLES.heading
      : TITLES.none;
}

const nameWords = (name: string): string[] =>
  name
    .toLowerCase()
    .replace(/\(.*?\)/g, '')
    .match(/\p{L}{2,}/gu) ?? [];

/** `August Sacks` on a title page is the header's `Sack, August`. */
function isWordingOf(wording: string, name: string): boolean {
  const [words, parts] = [nameWords(wording), nameWords(name)];
  const isWorded = (part: string): boolean => words.some((word) => word === part || word === `${part}s`);
  return parts.length > 1 && parts.every(isWorded);
}

export class Unit {
  /** Those of its header. */
  knownAuthors: readonly Author[] = [];
  docDate: Period | undefined;
  /** Absent where its mentions count for the unit around it. */
  mentions: Set<FieldValue> | undefined;
  private readonly authors: Pick<Author, 'values' | 'wording'>[] = [];
  private readonly datelines: Period[] = [];
  private title = '';
  private titleRank: number = TITLES.none;

  constructor(
    readonly kind: 'document' | 'text' | 'division',
    readonly stretch: Stretch,
    private readonly outer: Unit | undefined,
  ) {}

  mention(value: FieldValue): void {
    if (this.mentions) this.mentions.add(value);
    else this.outer?.mention(value);
  }

  /** For front matter in this unit. A title page in `front` is that of the text, in whichever division it stands. */
  describedBy(node: Node): Unit | undefined {
    const part = closest(node, ({ name }) => PARTS.has(name))?.name;
    const isInHeading = closest(node, ({ name }) => HEADINGS.has(name)) !== undefined;
    if (this.kind !== 'division')
      return part === 'front' || (part !== 'back' && (isInHeading || FRONT_MATTER.has(node.name))) ? this : undefined;
    if (part === 'front' && closest(node, ({ name }) => name === 'titlePage')) return this.outer?.describedBy(node);
    return isInHeading || FRONT_MATTER.has(node.name) ? this : undefined;
  }

  /** Takes front matter when it ends. */
  read(node: Node, register: Register): void {
    const { name, attributes, parent } = node;
    if (name === 'titlePart' || name === 'docTitle' || name === 'head') {
      const title = rankOfTitle(node) > this.titleRank ? textOf(node) : '';
      if (title) [this.title, this.titleRank] = [title, rankOfTitle(node)];
    } else if (name === 'docDate') {
      const [inner] = childrenOf(node, 'date');
      this.docDate ??= periodIn({ ...inner?.attributes, ...attributes }, textOf(node));
    } else if (name === 'dateline') {
      this.datelines.push(...findAll(node, DATES).flatMap((date) => periodIn(date.attributes, '') ?? []));
    } else if (name === 'byline') this.readByline(node, register);
    // A name in a `docAuthor` is read with it.
    else if (parent?.name !== 'docAuthor') this.addAuthor(node, register);
  }

  setLetter({ fields, period }: Letter): void {
    const { stretch } = this;
    for (const [field, values] of Object.entries(fields)) stretch.set(field, values);
    if (!stretch.has('author')) stretch.set('author', fields.sender);
    stretch.setPeriod(period ?? null);
  }

  /** What a header has said stands. */
  finish(register: Register): void {
    const { stretch, title, docDate, kind } = this;
    const authors = this.authors.flatMap((author) => this.valuesOf(author, register));
    if (authors.length > 0 && !stretch.has('author')) stretch.set('author', authors);
    // A heading is a title only over something with an author of its own.
    const isTitle = authors.length > 0 || (kind !== 'division' && this.titleRank > TITLES.heading);
    if (title && isTitle && !stretch.has('title')) stretch.set('title', [{ label: title }]);
    if (docDate && kind !== 'document' && stretch.period === undefined) stretch.setPeriod(docDate);
    if (this.mentions) stretch.set('mentions', [...this.mentions]);
  }

  /** What its datelines say, if nothing else dates it. */
  periodByDatelines(): Period | undefined {
    return this.stretch.periodInForce ? undefined : covering(this.datelines);
  }

  /** `Von Alma Birk` names the author, and `Übersetzt von Otto Tann` does not. */
  private readByline(byline: Node, register: Register): void {
    const [first] = findAll(byline, NAMES);
    if (!first || first.attributes.role !== undefined || this.authors.length > 0) return;
    if (BY.test(textOf(byline).split(textOf(first))[0].trim())) this.addAuthor(first, register);
  }

  private addAuthor(node: Node, register: Register): void {
    this.authors.push({ values: register.named(node), wording: textOf(node) });
  }

  /** An author whom a header names too is called as there. */
  private valuesOf(author: Pick<Author, 'values' | 'wording'>, register: Register): readonly FieldValue[] {
    const known = this.knownAuthors.find(({ wording }) => isWordingOf(author.wording, wording));
    if (!known) return this.outer?.valuesOf(author, register) ?? author.values;
    const [{ id } = { id: undefined }] = author.values;
    if (id === undefined || known.values[0].id !== undefined) return known.values;
    register.hearWording(id, known.wording, WEIGHTS.header ** 2);
    return author.values;
  }
}
