/** The hits in a stretch of a document, and those before and after a place. */
import type { Corpus } from '../../engine/corpus.js';
import { together } from '../../engine/remote/missing.js';
import type { Match } from '../../engine/search/types.js';
import { find } from './found.js';
import type { Asked } from './parameters.js';
import { placeOf } from './places.js';
import { type ServerSettings, sentenceIn } from './question.js';
import type { MarksAnswer, Place } from './reader-answers.js';

export function answerMarks(corpus: Corpus, asked: Asked<'marks'>, settings: ServerSettings): MarksAnswer {
  const { index } = corpus;
  const found = find(corpus, asked, settings);
  const [own, start, end] = [asked.sentence, asked.start, asked.end].map((number) =>
    sentenceIn(index, asked.text, number),
  );
  const { firstToken } = index.documentOf(own);
  const [{ from, to }, shown] = [index.positionsOf(own), index.positionsOf(start).from];
  const marked = asked.mark?.map((token) => from + token);
  const [visible, here]: Match[][] = [[], []];
  let [total, before] = [0, 0];
  let [previous, next]: (Match | undefined)[] = [];
  const order = (a: Match, b: Match): number => a.first - b.first || a.last - b.last;
  for (const match of found.matches()) {
    total++;
    if (match.last >= shown && match.sentence <= end) visible.push(match);
    if (match.first >= to) next = next && order(next, match) <= 0 ? next : match;
    else if (match.first >= from) here.push(match);
    else {
      before++;
      previous = previous && order(previous, match) >= 0 ? previous : match;
    }
  }
  // Several hits may have the same highlighted tokens, and are then passed in one step.
  const lines = together(here.sort(order), found.highlighted);
  const isOwn = lines.map((line) => line.length > 0 && line.join() === marked?.slice(0, line.length).join());
  const lengths = lines.map((line, at) => (isOwn[at] ? line.length : 0));
  const longest = lengths.reduce((most, length) => Math.max(most, length), 1);
  const [first, last] = [lengths.indexOf(longest), lengths.lastIndexOf(longest)];
  const passed = first >= 0 ? first : here.filter((match) => match.first < (marked?.[0] ?? from)).length;
  const placeAt = (match: Match | undefined): Place | null => {
    if (!match) return null;
    const opening = index.positionsOf(match.sentence).from;
    index.token(match.first);
    return placeOf(
      index,
      match.sentence,
      found.highlighted(match).map((position) => position - opening),
    );
  };
  const places = together([here[passed - 1] ?? previous, here[first >= 0 ? last + 1 : passed] ?? next], placeAt);
  const marks = new Set(together(visible, found.highlighted).flat());
  return {
    total,
    number: first >= 0 ? before + first + 1 : null,
    previous: places[0],
    next: places[1],
    marks: Array.from(marks, (position) => position - firstToken).sort((a, b) => a - b),
  };
}
