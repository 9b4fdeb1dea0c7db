import { Facsimiles } from './facsimiles.js';
import { hasEditorsType, isDivision } from './layers.js';
import { type Node, setOf } from './nodes.js';
import type { Pointers } from './pointers.js';
import type { Register } from './register.js';
import type { Scope } from './scope.js';
import type { Stretch } from './stretch.js';
import { TeiDocument } from './tei-document.js';
import { Unit } from './unit.js';
import { makeCommentary } from './voices.js';

const DOCUMENTS = setOf('TEI TEI.2 teiCorpus teiCorpus.2');

const isFrontOrBack = ({ node: { name } }: Scope): boolean => name === 'front' || name === 'back';

/** The documents, texts and divisions of one file, in the order in which they start. */
export class Outline {
  private readonly facsimiles: Facsimiles;
  private readonly documents: TeiDocument[] = [];
  private readonly units: Unit[] = [];
  /** A `front` or `back` with an editorial division. Beside a `group` of the author's texts, it is all the editors'. */
  private readonly editorsParts = new Map<Node, Stretch>();
  private readonly withGroup = new Set<Node | undefined>();

  constructor(
    private readonly pointers: Pointers,
    private readonly register: Register,
  ) {
    this.facsimiles = new Facsimiles(pointers);
  }

  /** Of a work in several parts, each with its title page. */
  get dateOfFirstText(): string | undefined {
    return this.units.find(({ kind, stretch }) => kind === 'text' && stretch.date)?.stretch.date ?? undefined;
  }

  newDocument(stretch: Stretch, outer: TeiDocument | undefined): TeiDocument {
    const document = new TeiDocument(stretch, outer, this.pointers, this.register, this.facsimiles);
    this.documents.push(document);
    this.units.push(document.unit);
    return document;
  }

  enter(scope: Scope): void {
    const { node, document, outer } = scope;
    const { name, parent } = node;
    if (!parent) scope.hasOwnStretch = true;
    else if (DOCUMENTS.has(name)) {
      scope.document = this.newDocument(scope.own(), document);
      scope.unit = scope.document.unit;
      document.link(scope.unit, node, scope.document);
    } else if (name === 'text' && DOCUMENTS.has(parent.name)) {
      // What the text of a document sets, the document does, unless it has had words already.
      scope.hasOwnStretch = outer?.tokensBefore === scope.tokensBefore && scope.stretch === document.unit.stretch;
      document.link(scope.unit, node, document);
    } else if (name === 'text' || name === 'floatingText' || isDivision(name)) this.enterUnit(scope);
    else if (name === 'group') this.withGroup.add(parent);
    else if (isFrontOrBack(scope) && document.isEdited && scope.unit === document.unit) scope.own();
  }

  /** Settles what had to wait for the end of the file, and gives its root. */
  finish(): TeiDocument {
    const { documents, units } = this;
    for (const document of documents) document.finish();
    for (const unit of units) unit.finish(this.register);
    const byDatelines = units.map((unit) => unit.periodByDatelines());
    for (const [at, period] of byDatelines.entries()) if (period) units[at].stretch.setPeriod(period);
    for (const [part, stretch] of this.editorsParts) {
      if (this.withGroup.has(part.parent)) makeCommentary(stretch, part, this.register);
    }
    return documents[0];
  }

  /** Its stretch is made at once, since its author or date may stand at its end. */
  private enterUnit(scope: Scope): void {
    const { node, document } = scope;
    const kind = isDivision(node.name) ? 'division' : 'text';
    const unit = new Unit(kind, scope.own(), scope.unit);
    scope.unit = unit;
    if (kind === 'text') scope.isAside = false;
    if (node.name === 'text') unit.mentions = new Set();
    this.units.push(unit);
    document.link(unit, node);
    const part = hasEditorsType(node) ? scope.closest(isFrontOrBack) : undefined;
    if (part?.hasOwnStretch) this.editorsParts.set(part.node, part.stretch);
  }
}
