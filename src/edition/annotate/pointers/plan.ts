/** What a document's pointers mean for reading it from start to end. */
import type { Witnesses } from '../../../base/text/document.js';
import type { Part } from '../../normalize/resolver.js';
import { type Node, tokenAround } from './outline.js';

/** Text between two places, which need not lie in one element. */
export interface Stretch {
  /** Set where it is not in the main reading. */
  readonly branch?: Part['branch'];
  readonly witnesses?: Witnesses;
  /** Stretches of one group that follow each other are readings side by side. */
  readonly group?: number;
  /** It is a reading of the stretch before it in its group, whatever lies between them. */
  readonly isEcho?: boolean;
  /** It takes back the deletion around it. */
  readonly isRestored?: boolean;
}

export type Step =
  | { readonly kind: 'start' | 'end'; readonly stretch: Stretch }
  | { readonly kind: 'open' | 'close'; readonly part: Part }
  | { readonly kind: 'text'; readonly text: string; readonly part: Part };

/** A moment in reading: `2n` is just before the tag with the number `n`, and `2n + 1` just after it. */
export type Moment = number;
export type Extent = readonly [Moment, Moment];

/** Text that is read at another place than where it is written. */
export interface Echo {
  readonly kind: 'echo';
  /** Where it is written, in the order in which it is read. */
  readonly extents: readonly Extent[];
  /** How each of its elements differs in the echo; `undefined` leaves the element out. */
  readonly recast: (part: Part, isOutermost: boolean) => Part | undefined;
  steps: readonly Step[];
}

export type Cue = Extract<Step, { stretch: Stretch }> | Echo;
export type Change = Partial<Pick<Part, 'role' | 'branch' | 'next' | 'prev'>>;

const hasOwnFlow = ({ part: { role } }: Node): boolean =>
  role === 'block' || role === 'sentence' || role === 'note' || role === 'aside';

/** Nothing starts or ends inside one of the source's own tokens. */
const outsideTokens = (node: Node): Node => tokenAround(node) ?? node;

export const outerExtent = (first: Node, last = first): Extent => [2 * first.start, 2 * last.end + 1];

export function startOf(inner: Node): Moment {
  const node = outsideTokens(inner);
  if (node.end === node.start + 1 && node.length === 0) return 2 * node.end + 1;
  return 2 * node.start + (hasOwnFlow(node) ? 1 : 0);
}

export function endOf(inner: Node): Moment {
  const node = outsideTokens(inner);
  return 2 * node.end + (hasOwnFlow(node) && node.length > 0 ? 0 : 1);
}

export class Plan {
  /** By the number of the start tag. `silenced` are elements that are read only in an echo. */
  readonly changes = new Map<number, Change>();
  readonly silenced = new Set<number>();
  readonly echoes: Echo[] = [];
  readonly warnings = new Set<string>();
  private readonly cues = new Map<Moment, { ending: Cue[]; starting: Cue[] }>();
  private groups = 0;

  newGroup(): number {
    return ++this.groups;
  }

  change(node: Node, change: Change): void {
    this.changes.set(node.start, { ...this.changes.get(node.start), ...change });
  }

  stretch(stretch: Stretch, [from, to]: Extent): void {
    if (from < to) this.at(from).starting.push({ kind: 'start', stretch });
    else this.at(to).ending.push({ kind: 'start', stretch });
    this.at(to).ending.push({ kind: 'end', stretch });
  }

  /** Has the text of `extents` read at `moment`, as another reading of the last stretch in its group. */
  echo(stretch: Stretch, moment: Moment, extents: Echo['extents'], recast: Echo['recast']): void {
    const echo: Echo = { kind: 'echo', extents, recast, steps: [] };
    const own = { ...stretch, isEcho: true };
    this.echoes.push(echo);
    this.at(moment).ending.push({ kind: 'start', stretch: own }, echo, { kind: 'end', stretch: own });
  }

  /** What ends at a moment does so before anything starts. */
  cuesAt(moment: Moment): Cue[] | undefined {
    const cues = this.cues.get(moment);
    return cues && [...cues.ending, ...cues.starting];
  }

  private at(moment: Moment): { ending: Cue[]; starting: Cue[] } {
    const cues = this.cues.get(moment) ?? { ending: [], starting: [] };
    this.cues.set(moment, cues);
    return cues;
  }
}
