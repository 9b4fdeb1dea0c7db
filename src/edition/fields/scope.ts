import type { Layer } from '../../base/text/fields.js';
import type { Writing } from './hands.js';
import type { Node } from './nodes.js';

import { Stretch } from './stretch.js';
import type { TeiDocument } from './tei-document.js';
import type { Unit } from './unit.js';

/** What holds inside an open element. It starts as a copy of what holds around it. */
export class Scope {
  /** The innermost element apart from `s` and `w`. */
  enclosure: Node | undefined;
  /** Where the text goes, if it is kept. */
  content: (Node | string)[] | undefined;
  document: TeiDocument;
  unit: Unit;
  stretch: Stretch;
  /** The writing whose hand `stretch` has. */
  writing: Writing;
  layer: Layer;
  /** By `xml:lang`, and as it is after detection. */
  declaredLanguage: string;
  language: string;
  anchor: string | undefined;
  /** In a `teiHeader` or `standOff`. */
  isInHeader: boolean;
  /** In a note, a quotation or a reading beside the main one, where a title page or dateline is not the text's own. */
  isAside: boolean;

  hasOwnStretch = false;
  /** What to go back to at the element's end. */
  writingBefore: Writing | undefined;

  tokensBefore = 0;

  constructor(
    readonly node: Node,
    readonly outer: Scope | undefined,
    inherited: Inherited,
  ) {
    this.enclosure = inherited.enclosure;
    this.content = inherited.content;
    this.document = inherited.document;
    this.unit = inherited.unit;
    this.stretch = inherited.stretch;
    this.writing = inherited.writing;
    this.layer = inherited.layer;
    this.declaredLanguage = inherited.declaredLanguage;
    this.language = inherited.language;
    this.anchor = inherited.anchor;
    this.isInHeader = inherited.isInHeader;
    this.isAside = inherited.isAside;
  }

  /** The stretch of text that is in this writing. */
  stretchIn(writing: Writing): Stretch {
    return writing === this.writing ? this.stretch : writing.over(this.stretch);
  }

  /** The element's own stretch, which is made when it first sets something. */
  own(): Stretch {
    if (!this.hasOwnStretch) this.stretch = new Stretch(this.stretch);
    this.hasOwnStretch = true;
    return this.stretch;
  }

  /** This scope or the nearest around it that passes the test. */
  closest(test: (scope: Scope) => boolean): Scope | undefined {
    return test(this) ? this : this.outer?.closest(test);
  }
}

export type Inherited = Pick<
  Scope,
  | 'enclosure'
  | 'content'
  | 'document'
  | 'unit'
  | 'stretch'
  | 'writing'
  | 'layer'
  | 'declaredLanguage'
  | 'language'
  | 'anchor'
  | 'isInHeader'
  | 'isAside'
>;
