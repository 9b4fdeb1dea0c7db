import type { Enclosure, Page, PageTurn } from '../../base/text/document.js';
import type { Node } from '../fields/nodes.js';
import { Stretch } from '../fields/stretch.js';
import type { Element } from '../xml/events.js';
import type { Nesting } from './nesting.js';

function liesIn(inner: Enclosure | undefined, outer: Enclosure | undefined): boolean {
  return inner === outer || (inner !== undefined && liesIn(inner.parent, outer));
}

/** `base`, and in it copies of the elements around `other` that are not around `base`. */
function joined(base: Enclosure | undefined, other: Enclosure | undefined): Enclosure | undefined {
  if (!other || liesIn(base, other)) return base;
  const { name, attributes, mentions, parent } = other;
  return { name, attributes, mentions, parent: joined(base, parent) };
}

/** The innermost mention around `inner` that is not around `other`. */
function ownMention(inner: Enclosure | undefined, other: Enclosure | undefined): Enclosure | undefined {
  if (!inner || liesIn(other, inner)) return undefined;
  return inner.mentions ? inner : ownMention(inner.parent, other);
}

/**
 * What is around a word whose later part lies in a mention, as in `Anti-<rs>Goethe`. A copy of a mention counts as
 * another, so that of the first part is copied only if the token `before` the word has no share in it.
 */
export function withMentionsOf(
  later: Enclosure | undefined,
  first: Enclosure | undefined,
  before: Enclosure | undefined,
): Enclosure | undefined {
  if (!ownMention(later, first)) return first;
  const begun = ownMention(first, later);
  return begun && liesIn(before, begun) ? joined(first, later) : joined(later, first);
}

/** A word has the setting of its first letter, and the hands of all who wrote a part of it. */
export function withHandsOf(first: Stretch, later: Stretch): Stretch {
  const own = first.valuesOf('hand');
  const others = later.valuesOf('hand').filter((hand) => !own.includes(hand));
  if (others.length === 0) return first;
  const shared = new Stretch(first);
  shared.add('hand', [...own, ...others]);
  return shared;
}

/** A `w` or `pc` that has not ended yet. What lies in it counts as around it. */
export class OpenWord {
  text = '';
  private readonly settings: Stretch[] = [];

  constructor(
    readonly element: Element,
    readonly page: Page | undefined,
    readonly turn: PageTurn | undefined,
    public nesting: Nesting,
    public enclosure: Enclosure | undefined,
    /** Whether the reader of fields was told of the element. */
    readonly isEntered: boolean,
  ) {}

  add(text: string, setting: Stretch): void {
    this.text += text;
    if (this.settings.at(-1) !== setting && /\S/.test(text)) this.settings.push(setting);
  }

  enter(node: Node): void {
    const { name, attributes, mentions, parent } = node;
    this.nesting = this.nesting.with(name);
    if (name === 'w' || name === 'pc' || name === 's') return;
    this.enclosure = parent === this.enclosure ? node : { name, attributes, mentions, parent: this.enclosure };
  }

  get setting(): Stretch | undefined {
    return this.settings.length < 2 ? this.settings[0] : this.settings.reduce(withHandsOf);
  }
}
