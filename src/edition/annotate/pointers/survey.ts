import { normalizing } from '../../normalize/normalizer.js';
import type { Profile } from '../../normalize/profile.js';
import { type PartSink, RoleResolver } from '../../normalize/resolver.js';
import { type Source, sourceHolds, streamSource } from '../../xml/source.js';
import { planAlternations, planEntry } from './alternatives.js';
import { EchoCollector } from './follower.js';
import { planContinuation, planTransposition } from './order.js';
import { planAbbreviations, planOriginalTokens } from './originals.js';
import { nameOf, Outline, pointingMarkup } from './outline.js';
import { Plan } from './plan.js';
import { Revisions, undoneIn } from './revisions.js';

function planFrom(outline: Outline): Plan {
  const plan = new Plan();
  const undone = undoneIn(outline);
  new Revisions(outline, plan, undone).planAll();
  planAlternations(outline, plan);
  planAbbreviations(outline, plan);
  planOriginalTokens(outline, plan);
  for (const node of outline.pointing) {
    const name = nameOf(node);
    if (name === 'app') planEntry(node, outline, plan);
    else if (name === 'transpose' && !undone.has(node)) planTransposition(node, outline, plan);
    else planContinuation(node, outline, plan);
  }
  return plan;
}

/**
 * A pointer may change the meaning of text that came long before it, so a source that has any is read through first.
 * Most have none, and so no plan.
 */
export async function survey(source: Source, profile: Profile): Promise<Plan | undefined> {
  if (!sourceHolds(source, pointingMarkup(profile.namesWith('restored')))) return undefined;
  const read = (sink: PartSink): Promise<void> =>
    streamSource(source, normalizing(profile, new RoleResolver(profile, sink)));
  const outline = new Outline();
  await read(outline);
  const plan = planFrom(outline);
  if (plan.echoes.length > 0) {
    const collector = new EchoCollector(plan);
    await read(collector);
    collector.finish();
  }
  return plan;
}
