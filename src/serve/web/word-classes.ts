/** The word class of each item of a list: the universal part of speech that most of its tokens have. */
import { type ItemOptions, itemsOf, LEFT_OUT } from '../../engine/count/items.js';
import { universalTag } from '../../engine/export/universal-tags.js';
import type { Vocabulary } from '../../engine/index/vocabulary.js';

/** `X` for an item with tags of an unknown set. */
export function wordClassesOf(vocabulary: Vocabulary, options: ItemOptions): (item: string) => string {
  const { size, ofType, names } = itemsOf(vocabulary, options);
  const ofTag = vocabulary.tags.map(({ tag }) => universalTag(tag) ?? 'X');
  const classes = [...new Set(ofTag)];
  const numbers = ofTag.map((name) => classes.indexOf(name));
  const [tags, counts] = [vocabulary.typeTags.all(), vocabulary.typeMainCounts.all()];
  const totals = new Uint32Array(size * classes.length);
  for (let type = 0; type < vocabulary.size; type++)
    if (ofType[type] !== LEFT_OUT) totals[ofType[type] * classes.length + numbers[tags[type]]] += counts[type];
  const items = new Map(names().map((name, item) => [name, item]));
  return (name) => {
    const start = (items.get(name) as number) * classes.length;
    const own = totals.subarray(start, start + classes.length);
    return classes[own.indexOf(Math.max(...own))];
  };
}
