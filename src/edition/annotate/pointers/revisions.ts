/** Deletions that span elements, and revisions that were taken back. */
import { holdsReadings } from '../../normalize/roles.js';
import { ancestorOf, type Node, nameOf, type Outline } from './outline.js';
import { type Extent, endOf, type Plan, startOf } from './plan.js';

const isDeletion = ({ part }: Node): boolean => part.role === 'deleted';
const isRevision = (node: Node): boolean => isDeletion(node) || node.part.role === 'substitution';

const mayFork = ({ part }: Node): boolean =>
  part.branch !== undefined || part.role === 'added' || holdsReadings(part.role);

/** What `undo` takes back and no later `redo` confirms. */
export function undoneIn(outline: Outline): Set<Node> {
  const undone = new Set<Node>();
  for (const node of outline.pointing) {
    const name = nameOf(node);
    if (name !== 'undo' && name !== 'redo') continue;
    if (name === 'undo' && outline.lastOf(node) !== node) undone.add(node);
    for (const target of outline.targetsOf(node, 'target')) {
      if (nameOf(target) === 'undo') {
        for (const confirmed of [target, ...outline.targetsOf(target, 'target')]) undone.delete(confirmed);
      } else if (name === 'undo') undone.add(target);
      else undone.delete(target);
    }
  }
  return undone;
}

export class Revisions {
  /** Deletions of which a part is restored. They are read as stretches, which can be interrupted. */
  private readonly interrupted = new Set<Node>();

  constructor(
    private readonly outline: Outline,
    private readonly plan: Plan,
    private readonly undone: ReadonlySet<Node>,
  ) {}

  planAll(): void {
    for (const node of this.undone) this.undo(node);
    for (const node of this.outline.pointing) {
      if (this.undone.has(node)) continue;
      if (node.part.role === 'restored') this.restore(node);
      else if (isDeletion(node) && node.part.element.attributes.spanTo !== undefined) this.deleteSpan(node);
    }
  }

  private extentOf(node: Node): Extent {
    return [startOf(node), endOf(this.outline.lastOf(node))];
  }

  private deleteSpan(node: Node): void {
    const last = this.outline.lastOf(node);
    if (last === node) {
      const { local, attributes } = node.part.element;
      this.plan.warnings.add(
        `a ${local} spans to "${attributes.spanTo}", which does not follow it, so it deletes nothing`,
      );
      return;
    }
    // Forks must nest, so a span that ends inside one is cut where that starts.
    let end = endOf(last);
    for (let outer = last.parent; outer && outer.start > node.start; outer = outer.parent) {
      if (!mayFork(outer)) continue;
      this.plan.stretch({ branch: 'deleted' }, [2 * outer.start + 1, end]);
      end = 2 * outer.start;
    }
    this.plan.stretch({ branch: 'deleted' }, [startOf(node), end]);
  }

  private undo(node: Node): void {
    const { role } = node.part;
    if (role === 'added' && this.outline.lastOf(node) !== node) this.deleteSpan(node);
    else if (role === 'added' || isRevision(node)) this.revert(node);
    else if (role !== 'restored' && nameOf(node) !== 'transpose') this.lift(node);
  }

  /** `restore` stands around the revision that it takes back, or inside it. */
  private restore(node: Node): void {
    const inner = node.children.filter(isRevision);
    const isAround =
      inner.reduce((length, child) => length + child.length, 0) === node.length && inner.every(isDeletion);
    if (inner.length > 0 && (isAround || !ancestorOf(node, isDeletion))) for (const child of inner) this.revert(child);
    else this.lift(node);
  }

  private revert(node: Node): void {
    const { plan } = this;
    if (node.part.role === 'added') plan.change(node, { role: 'deleted', branch: 'deleted' });
    else if (node.part.role === 'substitution') {
      const deletions = node.children.filter(isDeletion);
      const additions = node.children.filter(({ part }) => part.role === 'added');
      for (const child of [...deletions.slice(0, 1), ...additions]) this.revert(child);
    } else {
      plan.change(node, { role: 'inline', branch: undefined });
      // What was to replace the restored text is left as an alternative to it.
      const rivals = node.parent && holdsReadings(node.parent.part.role) ? node.parent.children : [];
      for (const rival of rivals) if (rival.part.role === 'added') plan.change(rival, { branch: 'variant' });
    }
  }

  /** Takes the text of `node` out of the deletion around it. */
  private lift(node: Node): void {
    const deletion = ancestorOf(node, isDeletion);
    if (deletion?.length === node.length) {
      this.revert(deletion);
      return;
    }
    if (deletion && !this.interrupted.has(deletion)) {
      this.interrupted.add(deletion);
      this.plan.change(deletion, { role: 'added', branch: undefined });
      this.plan.stretch({ branch: 'deleted' }, [2 * deletion.start + 1, 2 * deletion.end]);
    }
    this.plan.stretch({ isRestored: true }, this.extentOf(node));
  }
}
