/** Follows the page breaks of one document. Whose pages are the base text's is known only when it ends. */
import type { PageTurn } from '../../base/text/document.js';
import { collapseSpaces } from '../../base/text/spaces.js';
import type { Facsimiles } from './facsimiles.js';
import { closest, type Node } from './nodes.js';
import type { WitnessList } from './witnesses.js';

interface OpenPage {
  label: string;
  facsimile: string | undefined;
}

/** A `pb`, or a `surface` with text. */
export interface Break extends OpenPage {
  readonly node: Node;
  /** The witnesses or editions that it names. Absent for a plain break. */
  readonly owners: readonly string[] | undefined;
  witnesses: readonly string[];
  readonly parent: Break | undefined;
  /** The base text's page after it. */
  readonly page: OpenPage;
}

/** Stands for the owner of the plain breaks. */
const PLAIN = '';
const AT_THE_FOOT = /foot|bottom|margin/;

/** A surface in a `sourceDoc` is a page. One without an `n` in another is a slip that is pasted on. */
function isPage({ attributes, parent }: Node): boolean {
  const isIn = (name: string): boolean => closest(parent, (around) => around.name === name) !== undefined;
  return isIn('sourceDoc') && (attributes.n !== undefined || !isIn('surface'));
}

function labelOf({ name, attributes: { n = '', facs = '', 'xml:id': id = '' } }: Node): string {
  const image = facs.trim().replace(/^#(\S*).*/s, '$1');
  return collapseSpaces(/pagename_(\S+)/.exec(n)?.[1] ?? (n || (name === 'surface' && id) || image));
}

export class Pages {
  /** The latest. */
  last: Break | undefined;
  private readonly breaks: Break[] = [];
  private hasOwners = false;

  /** The open footnotes, with the break before each. One that runs on to the next page leaves the text where it is. */
  private readonly notes: { readonly note: Node; readonly before: Break | undefined }[] = [];

  constructor(
    private readonly witnesses: WitnessList,
    private readonly facsimiles: Facsimiles,
  ) {}

  /** Absent where all witnesses have the same page. */
  get turn(): PageTurn | undefined {
    return this.hasOwners || this.witnesses.areSeveral ? this.last : undefined;
  }

  enter(node: Node, isCommentary: boolean): void {
    const { name, attributes } = node;
    if (name === 'pb') this.add(node);
    else if (name === 'surface' || name === 'zone' || name === 'graphic') {
      this.facsimiles.add(node);
      if (name === 'surface' && isPage(node)) this.add(node);
    } else if (name === 'note' && (isCommentary || AT_THE_FOOT.test(attributes.place ?? ''))) {
      this.notes.push({ note: node, before: this.last });
    }
  }

  leave(node: Node): void {
    if (node.name === 'note' && this.notes.at(-1)?.note === node) this.last = this.notes.pop()?.before;
  }

  private add(node: Node): void {
    const { edRef, ed, wit } = node.attributes;
    const named = this.witnesses.idsIn(edRef ?? ed ?? wit);
    const owners = named.length > 0 ? named : this.witnesses.around(node);
    // It is in a reading of nobody.
    if (owners?.length === 0) return;
    if (owners) this.hasOwners = true;
    const page = { label: '', facsimile: undefined };
    this.last = { node, owners, witnesses: [], parent: this.last, page, label: labelOf(node), facsimile: undefined };
    this.breaks.push(this.last);
  }

  finish(): void {
    const { facsimiles } = this;
    const counts = new Map<string, number>();
    for (const { owners = [PLAIN] } of this.breaks) for (const id of owners) counts.set(id, (counts.get(id) ?? 0) + 1);
    const all = this.witnesses.all();
    const base = this.witnesses.base();
    const cited = this.citedOwner(counts, base, new Set(all));
    // Beside breaks of the base text a plain break is everyone's. Else it is of those who have none of their own.
    const isShared = !this.hasOwners || (base !== undefined && counts.has(base));
    const ofPlain = isShared ? [] : all.filter((id) => !counts.has(id));
    for (const turn of this.breaks) {
      const { node, owners, parent, page } = turn;
      const isOnlySurface = node.name === 'surface' && this.breaks.length === 1;
      turn.facsimile = facsimiles.imageOf(node) ?? (isOnlySurface ? facsimiles.firstLooseImage() : undefined);
      turn.label ||= collapseSpaces(turn.facsimile?.replace(/^.*\/(?=.)/s, '') ?? '');
      turn.witnesses = owners ?? ofPlain;
      const isCited = owners ? cited !== undefined && owners.includes(cited) : true;
      const source = isCited ? turn : parent?.page;
      page.label = source?.label ?? '';
      page.facsimile = source?.facsimile;
    }
  }

  /** Whose breaks, beside the plain ones, give the pages of hits. Never another witness's than the base text's. */
  private citedOwner(
    counts: ReadonlyMap<string, number>,
    base: string | undefined,
    all: ReadonlySet<string>,
  ): string | undefined {
    if (base !== undefined && counts.has(base)) return base;
    const candidates = [...counts].filter(([id]) => base === undefined || !all.has(id));
    if (counts.has(PLAIN) && all.size > 0) return undefined;
    return candidates.sort((a, b) => b[1] - a[1])[0]?.[0];
  }
}
