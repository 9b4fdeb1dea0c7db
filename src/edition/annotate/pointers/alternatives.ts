/** Readings that are written side by side or apart, and that pointers make alternatives of each other. */
import type { Witnesses } from '../../../base/text/document.js';
import { holdsReadings } from '../../normalize/roles.js';
import { common } from '../../normalize/witnesses.js';
import { type Node, nameOf, type Outline } from './outline.js';
import { type Echo, type Extent, endOf, outerExtent, type Plan, startOf } from './plan.js';

/** The likeliest of some passages that exclude each other is the main reading, and of equals the first. */
function planExclusion(passages: readonly Node[], weights: readonly number[], outline: Outline, plan: Plan): void {
  if (passages.length < 2 || passages.some(({ part }) => part.parent && holdsReadings(part.parent.role))) return;
  const inOrder = passages.toSorted((a, b) => a.start - b.start);
  if (inOrder.some((node, at) => at > 0 && node.start < outline.lastOf(inOrder[at - 1]).end)) return;
  const weightOf = (node: Node): number => (node.part.branch ? -1 : weights[passages.indexOf(node)] || 0);
  const [main] = inOrder.toSorted((a, b) => weightOf(b) - weightOf(a));
  const group = plan.newGroup();
  for (const node of passages) {
    plan.stretch({ group, branch: node === main ? undefined : 'variant' }, [
      startOf(node),
      endOf(outline.lastOf(node)),
    ]);
  }
}

/** `alt`, and the attribute `exclude`. */
export function planAlternations(outline: Outline, plan: Plan): void {
  const planned = new Set<Node>();
  for (const node of outline.pointing) {
    const { mode = node.parent?.part.element.attributes.mode, weights = '' } = node.part.element.attributes;
    const isAlt = nameOf(node) === 'alt';
    if (isAlt && mode === 'incl') continue;
    const named = isAlt ? outline.targetsOf(node, 'target') : [node, ...outline.targetsOf(node, 'exclude')];
    const passages = [...new Set(named)];
    if (passages.length < 2 || passages.some((passage) => planned.has(passage))) continue;
    for (const passage of passages) planned.add(passage);
    planExclusion(passages, weights.trim().split(/\s+/).map(Number), outline, plan);
  }
}

function readingsOf(app: Node, outer?: Witnesses): { node: Node; witnesses: Witnesses | undefined }[] {
  return app.children.flatMap((node) => {
    const witnesses = common(outer, node.part.witnesses);
    if (nameOf(node) === 'rdgGrp') return readingsOf(node, witnesses);
    return nameOf(node) === 'lem' || nameOf(node) === 'rdg' ? [{ node, witnesses }] : [];
  });
}

/** Without `to`, the lemma ends at the `app`, or with the element that it starts with if the `app` stands apart. */
function lemmaOf(app: Node, outline: Outline): Extent | undefined {
  const [first] = outline.targetsOf(app, 'from');
  if (!first) return undefined;
  const isInPlace =
    nameOf(app.parent) !== 'listApp' && first.start < app.start && (first.length === 0 || first.end > app.end);
  const [last = isInPlace ? app : outline.lastOf(first)] = outline.targetsOf(app, 'to');
  const isKnown = last !== app || app.part.element.attributes.to === undefined;
  return isKnown && startOf(first) <= endOf(last) ? [startOf(first), endOf(last)] : undefined;
}

const asPlainText: Echo['recast'] = (part, isOutermost) =>
  isOutermost ? { ...part, role: 'inline', branch: undefined, witnesses: undefined } : part;

/** An `app` whose lemma lies between two places in the text. Its readings are read there. */
export function planEntry(app: Node, outline: Outline, plan: Plan): void {
  const readings = readingsOf(app);
  const lem = readings.find(({ node }) => nameOf(node) === 'lem');
  const others = readings.filter((reading) => reading !== lem);
  const extent = lemmaOf(app, outline);
  if (!extent) {
    plan.warnings.add('an app points to no place in this file, so its readings are read where they stand');
    if (nameOf(app.parent) !== 'listApp') return;
    plan.change(app, { role: 'block' });
    if (lem) plan.silenced.add(lem.node.start);
    for (const { node } of others) plan.change(node, { role: 'note', branch: 'variant' });
    return;
  }
  const group = plan.newGroup();
  const ids = [...new Set(others.flatMap(({ witnesses }) => witnesses?.ids ?? []))];
  plan.stretch({ group, witnesses: lem?.witnesses ?? (ids.length > 0 ? { ids, inverted: true } : undefined) }, extent);
  for (const { node, witnesses } of others) {
    plan.echo({ group, branch: 'variant', witnesses }, extent[1], [outerExtent(node)], asPlainText);
  }
  for (const { node } of readings) plan.silenced.add(node.start);
}
