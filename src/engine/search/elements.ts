/** The tokens inside the elements that a name or a selector chooses. */
import { UsageError } from '../../base/errors.js';
import { parseSelector, SELECTOR_FORMS, type Selector, selects } from '../../base/text/selector.js';
import type { CorpusIndex } from '../index/corpus-index.js';
import { requireCurrent } from '../index/format-1.js';
import type { Region } from '../index/region.js';
import { suggestion } from '../query/nearest.js';

type Warn = (message: string) => void;

function byName({ elements }: CorpusIndex, name: string, warn: Warn): Region {
  const region = elements.where((names) => names.includes(name));
  if (region.length > 0) return region;
  const known = new Set(Array.from({ length: elements.size }, (_, id) => elements.value(id)).flat());
  warn(`no token lies within an element ${name}${suggestion(name, known)}`);
  return region;
}

/** The ids of the distinct start tags of an element. */
function tagsNamed({ enclosures }: CorpusIndex, name: string): number[] {
  const piece = Array.from(`${name}\0`, (sign) => [sign]);
  return enclosures.strings.containing(piece).filter((id) => enclosures.value(id).name === name);
}

function bySelector(index: CorpusIndex, selector: Selector, text: string, warn: Warn): Region {
  requireCurrent(index, 'attributes of elements');
  const { enclosures } = index;
  const { local: name, parent, attribute = '', value, isOpenBefore, isOpenAfter } = selector;
  // The index keeps neither prefixes nor namespaces, and the parent is tested below.
  const own = { local: name, attribute: selector.attribute, value, isOpenBefore, isOpenAfter };
  const named = tagsNamed(index, name);
  const fitting = new Set(
    named.filter((id) => selects(own, { local: name, attributes: enclosures.value(id).attributes }, undefined)),
  );
  const parents = parent === undefined ? undefined : new Set(tagsNamed(index, parent.local));
  const region = enclosures.regionOf(
    enclosures.inherited(
      (id, outer, _, outerId) => outer || Number(fitting.has(id) && (parents?.has(outerId) ?? true)),
    ),
  );
  if (region.length > 0) return region;
  const values = new Set(
    fitting.size > 0 ? [] : named.flatMap((id) => enclosures.value(id).attributes[attribute] ?? []),
  );
  const hint = suggestion(value ?? '', values, (nearest) => `${name}[${attribute}=${nearest}]`);
  warn(`no token lies within an element ${text}${hint}`);
  return region;
}

export function regionWithin(index: CorpusIndex, text: string, warn: Warn): Region {
  if (!/[[>]/.test(text)) return byName(index, text, warn);
  const selector = parseSelector(text.trim());
  if (selector) return bySelector(index, selector, text, warn);
  throw new UsageError(`${text} is no selector; write ${SELECTOR_FORMS}`);
}
