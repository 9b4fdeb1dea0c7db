/** Original spellings that are not written in one piece, so that they are read as an echo. */
import type { Part } from '../../normalize/resolver.js';
import { ancestorOf, type Node, nameOf, type Outline, tokenAround } from './outline.js';
import { type Echo, endOf, outerExtent, type Plan, startOf } from './plan.js';

function planOriginal(node: Node, recast: Echo['recast'], plan: Plan): void {
  const group = plan.newGroup();
  plan.stretch({ group }, [startOf(node), endOf(node)]);
  plan.echo({ group, branch: 'original' }, endOf(node), [outerExtent(node)], recast);
}

const withoutExpansion = (part: Part): Part | undefined =>
  part.element.local === 'ex' || part.role === 'note' ? undefined : part;

/** `ex` adds letters to an abbreviation and `am` marks it. Each belongs to only one of its two spellings. */
export function planAbbreviations(outline: Outline, plan: Plan): void {
  const planned = new Set<Node>();
  for (const [at, node] of outline.pointing.entries()) {
    const name = nameOf(node);
    if ((name !== 'am' && name !== 'ex') || nameOf(node.parent) === 'choice') continue;
    const expansion = ancestorOf(node, (outer) => nameOf(outer) === 'expan');
    if (!expansion) {
      const next = outline.pointing[at + 1];
      const isReplaced = name === 'am' && nameOf(next) === 'ex' && next.offset === node.offset + node.length;
      if (isReplaced) plan.change(node, { role: 'deleted', branch: 'original' });
      continue;
    }
    if (name === 'am' && node.part.role === 'inline') plan.silenced.add(node.start);
    if (nameOf(expansion.parent) === 'choice' || tokenAround(expansion) || planned.has(expansion)) continue;
    planned.add(expansion);
    planOriginal(expansion, withoutExpansion, plan);
  }
}

/** Takes the original of each choice, and leaves out what the editors give for it. */
function asInSource(part: Part): Part | undefined {
  if (part.branch === 'original') return { ...part, role: 'inline', branch: undefined };
  return /^(?:reg|corr|expan|ex)$/.test(part.element.local) && part.parent?.element.local === 'choice'
    ? undefined
    : part;
}

/** One of the source's own tokens has only one form, so the original of a `choice` in it needs a second token. */
export function planOriginalTokens(outline: Outline, plan: Plan): void {
  const originals = outline.pointing.filter(({ part }) => part.branch === 'original');
  for (const token of new Set(originals.map(tokenAround))) if (token) planOriginal(token, asInSource, plan);
}
