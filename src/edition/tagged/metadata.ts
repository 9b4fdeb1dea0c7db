import { fold } from '../../base/text/fold.js';
import { collapseSpaces } from '../../base/text/spaces.js';
import type { Element } from '../xml/events.js';
import { dateIn } from './dates.js';

type Field = 'title' | 'author' | 'date';

const CANDIDATES: ReadonlyMap<string, Field> = new Map([
  ['title', 'title'],
  ['author', 'author'],
  ['date', 'date'],
  ['origDate', 'date'],
  ['docDate', 'date'],
  ['event', 'date'],
]);

function rankOfTitle({ attributes: { level, type } }: Element): number {
  if (level === 'a' || type === 'main') return level === 's' ? 2 : 4;
  return level === 's' || level === 'j' || type?.includes('date') ? 1 : type === 'sub' ? 2 : 3;
}

/** When the text was written or first came out counts for more than when the file did. */
function rankOfDate({ local, attributes }: Element, around: readonly Element[]): number {
  const inside = (name: string, type?: string): boolean =>
    around.some((element) => element.local === name && (!type || element.attributes.type === type));
  if (local === 'docDate') return 2;
  if (local === 'event') {
    const isOwn = inside('standOff') && /^(?:written|premiere|print)$/.test(attributes.type ?? '');
    return isOwn ? (attributes.type === 'written' ? 5 : 6) : 0;
  }
  if (!inside('teiHeader')) return 0;
  if (inside('correspAction', 'sent')) return 8;
  if (local === 'origDate' || inside('creation')) return 7;
  if (inside('sourceDesc')) return inside('bibl', 'firstEdition') || attributes.type === 'firstPublication' ? 4 : 3;
  return inside('publicationStmt') ? 1 : 0;
}

/** Picks title, author and date from what the header offers: of the best rank, the first. */
export class MetadataReader {
  readonly metadata: { -readonly [F in Field]?: string } = {};
  private readonly ranks: Partial<Record<Field, number>> = {};
  private reading: { element: Element; field: Field; rank: number; text: string } | undefined;
  private ignored: Element | undefined;

  /** `around` are the open elements, outermost first. */
  open(element: Element, around: readonly Element[]): void {
    const { local } = element;
    if (this.reading) {
      if (local === 'idno' || local === 'note') this.ignored ??= element;
      if (this.reading.field === 'author' || local === 'lb') this.reading.text += ' ';
      return;
    }
    const field = CANDIDATES.get(local);
    if (!field) return;
    const isInTitleStatement = around.at(-1)?.local === 'titleStmt';
    const rankOfName = field === 'title' ? rankOfTitle(element) : 1;
    const rank = field === 'date' ? rankOfDate(element, around) : isInTitleStatement ? rankOfName : 0;
    if (rank > (this.ranks[field] ?? 0)) this.reading = { element, field, rank, text: '' };
  }

  text(text: string): void {
    if (this.reading && !this.ignored) this.reading.text += text;
  }

  close(element: Element): void {
    if (element === this.ignored) this.ignored = undefined;
    if (this.reading?.element !== element) return;
    const { field, rank, text } = this.reading;
    const value = field === 'date' ? dateIn(element.attributes, text) : collapseSpaces(fold(text));
    this.reading = undefined;
    if (!value) return;
    this.metadata[field] = value;
    this.ranks[field] = rank;
  }
}
