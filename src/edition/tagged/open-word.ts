import type { Enclosure, Page, PageTurn } from '../../base/text/document.js';
import type { Node } from '../fields/nodes.js';
import { Stretch } from '../fields/stretch.js';
import type { Element } from '../xml/events.js';
import type { Nesting } from './nesting.js';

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

  /** That of its first letter. A word that several hands wrote has them all. */
  get setting(): Stretch | undefined {
    const { settings } = this;
    if (settings.length < 2) return settings[0];
    const hands = [...new Set(settings.flatMap((setting) => setting.valuesOf('hand')))];
    if (hands.length === settings[0].valuesOf('hand').length) return settings[0];
    const shared = new Stretch(settings[0]);
    shared.add('hand', hands);
    return shared;
  }
}
