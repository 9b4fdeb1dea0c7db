/** Text that is read in another order than it is written in: transposed, or continued further on. */
import type { Part } from '../../normalize/resolver.js';
import { type Node, nameOf, type Outline } from './outline.js';
import { type Extent, outerExtent, type Plan } from './plan.js';

const withoutNotes = (part: Part): Part | undefined =>
  part.role === 'note' || part.role === 'aside' ? undefined : part;

const holdsBlock = ({ part, children }: Node): boolean =>
  part.role === 'block' || part.role === 'sentence' || (withoutNotes(part) !== undefined && children.some(holdsBlock));

/**
 * The passages that a `transpose` lists take each other's places, so that they stand in its order. The order in which
 * they are written remains as the original. Paragraphs and sentences stay, since no phrase runs from one into the next.
 */
export function planTransposition(transpose: Node, outline: Outline, plan: Plan): void {
  const listed = transpose.children.flatMap((pointer) => outline.targetsOf(pointer, 'target'));
  const written = listed.toSorted((a, b) => a.start - b.start);
  if (written.every((node, at) => node === listed[at]) || listed.some(holdsBlock)) return;
  const extentOf = (node: Node): Extent => outerExtent(node, outline.lastOf(node));
  const places = written.map(extentOf);
  const areSiblings = written.every((node) =>
    [node, outline.lastOf(node)].every(({ parent }) => parent === written[0].parent),
  );
  if (!areSiblings || places.some(([from], at) => at > 0 && from < places[at - 1][1])) {
    plan.warnings.add(
      'a transpose lists passages that do not stand side by side, so they are read as they are written',
    );
    return;
  }
  const whole: Extent = [places[0][0], places[places.length - 1][1]];
  const extents = listed.flatMap((node, at): Extent[] =>
    at === 0 ? [extentOf(node)] : [[places[at - 1][1], places[at][0]], extentOf(node)],
  );
  const group = plan.newGroup();
  plan.stretch({ group, branch: 'original' }, whole);
  plan.echo({ group }, whole[1], extents, withoutNotes);
}

/** All that lies between two parts is held in memory with them. */
const FARTHEST_PART = 500_000;

const hasOwnText = (node: Node): boolean =>
  /^(?:note|aside|sentence)$/.test(node.part.role) || /^(?:p|ab|lg|item|cell|head)$/.test(nameOf(node) as string);

/** Links the parts of a note, a sentence or a paragraph, whether `next` says so or `prev`. */
export function planContinuation(node: Node, outline: Outline, plan: Plan): void {
  const pairs = [
    [node, outline.targetsOf(node, 'next').at(0)],
    [outline.targetsOf(node, 'prev').at(0), node],
  ];
  for (const [first, second] of pairs) {
    if (!first || !second || !hasOwnText(first) || first.part.role !== second.part.role) continue;
    if (second.start < first.end || second.offset - first.offset > FARTHEST_PART) continue;
    const link = plan.newGroup();
    plan.change(first, { next: link });
    plan.change(second, { prev: link });
  }
}
