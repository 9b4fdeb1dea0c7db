/** `<@ID>`: one mention of a person, place or work, with all its tokens. */

import type { CorpusIndex } from '../index/corpus-index.js';
import { mentionPiece } from '../index/encoding.js';
import { requireCurrent } from '../index/format-1.js';
import { suggestion } from '../query/nearest.js';
import { choice, type Pattern, repeat, sequence, token } from '../query/syntax.js';
import type { TypeSet } from '../query/type-set.js';
import type { TokenSet } from './alphabet.js';
import { SentencePaths } from './paths.js';

/** The positions of each element that mentions `id`, as far as they lie in its first sentence. */
function mentionsOf(index: CorpusIndex, id: string): number[][] {
  const { enclosures } = index;
  const holding = enclosures.strings.containing(Array.from(mentionPiece(id), (sign) => [sign]));
  const tags = new Set(holding.filter((tag) => enclosures.value(tag).mentions.includes(id)));
  if (tags.size === 0) return [];
  const inside = enclosures.inherited((tag, outer) => outer || Number(tags.has(tag)));
  const mentions = new Map<number, { positions: number[]; end: number }>();
  for (const range of enclosures.regionOf(inside).ranges()) {
    for (const { from, to, id: node } of enclosures.within(range)) {
      // Of nested mentions the outermost counts, unless its sentence is over, as it is for a note inside it.
      const around = [...enclosures.lineOf(node)].filter((outer) => tags.has(enclosures.ids.at(outer)));
      const element = around.findLast((outer) => from < (mentions.get(outer)?.end ?? Infinity));
      if (element === undefined) continue;
      const own = mentions.get(element) ?? { positions: [], end: index.positionsOf(index.sentenceAt(from)).to };
      mentions.set(element, own);
      for (let at = from; at < Math.min(to, own.end); at++) own.positions.push(at);
    }
  }
  return Array.from(mentions.values(), ({ positions }) => positions);
}

/** A mention that was reworded is still one. Only one that has no final wording is found in another. */
function finalOf(paths: SentencePaths, positions: readonly number[]): readonly number[] {
  const final = positions.filter((at) => paths.isFinal(at - paths.from));
  return final.length > 0 ? final : positions;
}

function atPositions(positions: readonly number[]): Pattern<TypeSet> {
  return token<TokenSet>({
    has: () => false,
    contextual: true,
    list: () => [],
    cost: 0,
    positions: Uint32Array.from(positions).sort(),
  });
}

/** A token opens or closes its mention if no other token of it comes before or after it, on any path. */
export function mentionPattern(index: CorpusIndex, id: string, warn: (message: string) => void): Pattern<TypeSet> {
  requireCurrent(index, 'mentions');
  const [alone, first, inner, last]: number[][] = [[], [], [], []];
  for (const all of mentionsOf(index, id)) {
    const sentence = index.sentenceAt(all[0]);
    const positions = index.isVaried(sentence) ? finalOf(new SentencePaths(index, sentence), all) : all;
    const [{ from }, branches, members] = [index.positionsOf(sentence), index.branchesOf(sentence), new Set(positions)];
    const following = new Set<number>();
    for (const at of positions) {
      const steps = (branches?.next[at - from].map((step) => from + step) ?? [at + 1]).filter((step) =>
        members.has(step),
      );
      for (const step of steps) following.add(step);
      const [opening, continuing] = steps.length > 0 ? [first, inner] : [alone, last];
      (following.has(at) ? continuing : opening).push(at);
    }
  }
  if (alone.length + first.length === 0) {
    const field = index.fields.named('mentions');
    const values = field ? index.fields.valuesOf(field) : [];
    const labelled = values.filter(({ label }) => label.toLowerCase().includes(id.toLowerCase()));
    const ids = (labelled.length > 0 ? labelled : values).map((value) => value.id);
    warn(`no text mentions the id ${id}${suggestion(id, ids, (nearest) => `<@${nearest}>`)}`);
  }
  return choice([atPositions(alone), sequence([atPositions(first), repeat(atPositions(inner)), atPositions(last)])]);
}
