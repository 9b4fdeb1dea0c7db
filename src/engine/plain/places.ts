/** Finds the sentences that a citation or a siglum names. */
import type { CorpusIndex } from '../index/corpus-index.js';
import { splitCitation } from '../index/encoding.js';
import { Region } from '../index/region.js';
import type { Runs } from '../index/runs.js';
import type { Range } from '../index/string-table.js';
import { lineBetween } from './plain-match.js';

const [LONGEST, MOST_PARTS] = [300, 6];

/** Keeps line ends. */
const plainly = (text: string): string =>
  text
    .normalize()
    .toLowerCase()
    .replace(/[^\S\n]+/g, '')
    .replace(/[‐-―]/g, '-');

/** Words are not looked for among the citations, and neither are numbers and dates. */
export const mayBeCitation = (text: string): boolean =>
  text.length <= LONGEST && /\d/.test(text) && /[^\d\s.,-]/.test(text) && text.trim().split(/\s+/).length <= MOST_PARTS;

const plainStrings = new WeakMap<Runs<string>, string[]>();

/** The runs whose string passes, given as `plainly` gives it. */
function runsWhere(runs: Runs<string>, test: (text: string) => boolean): Range[] {
  const strings = plainStrings.get(runs) ?? plainly(runs.strings.joined({ from: 0, to: runs.size })).split('\n');
  plainStrings.set(runs, strings);
  const chosen = new Set<number>();
  for (let id = 0; id < runs.size; id++) if (test(strings[id])) chosen.add(id);
  const found: Range[] = [];
  const ids = chosen.size > 0 ? runs.ids.all() : [];
  for (let run = 0; run < ids.length; run++) {
    if (chosen.has(ids[run])) found.push({ from: runs.from.at(run), to: runs.endOf(run) });
  }
  return found;
}

/** The text, and what may be left of it without the folder or the document's name that stands before a citation. */
const tailsOf = (text: string): string[] => [
  text,
  ...Array.from(text.matchAll(/[/:]/g), ({ index }) => text.slice(index + 1)),
];

/** A remark that runs over two pages has the siglum `Ms-114,35r[4]et35v[1]`, and is `Ms-114,35v[1]` too. */
const laterSigla = (stem: string): string[] =>
  Array.from(stem.matchAll(/(?<=\])et/g), ({ index }) => stem.slice(0, stem.indexOf(',') + 1) + stem.slice(index + 2));

/** What the sentence's stem is known by: alone, as it is cited, and after its document's name. */
function namesOf(index: CorpusIndex, sentence: number): string[] {
  const stem = index.stems.at(sentence);
  const number = String(index.column('citationNumbers').at(sentence) || '');
  const cited = index.citationOf(sentence);
  return [stem, cited.slice(0, cited.length - number.length), `${index.documentOf(sentence).name}:${stem}`].map(
    plainly,
  );
}

function sentencesCited(index: CorpusIndex, wanted: string): Range[] {
  const [stem, number] = splitCitation(wanted);
  const numbers = index.column('citationNumbers');
  const tails = tailsOf(stem);
  return runsWhere(index.stems, (text) => tails.includes(text))
    .filter(({ from }) => namesOf(index, from).includes(stem))
    .flatMap(({ from, to }) => lineBetween(from, to - 1).filter((sentence) => numbers.at(sentence) === number))
    .map((from) => ({ from, to: from + 1 }));
}

/** Those whose stem is the text or, failing that, goes on after it with a mark. */
function sentencesUnder(index: CorpusIndex, wanted: string): Range[] {
  const tails = tailsOf(wanted).filter(Boolean);
  const [item, page] = [wanted.slice(0, wanted.indexOf(',') + 1), `et${wanted.slice(wanted.indexOf(',') + 1)}`];
  const isOnPage = (text: string): boolean => item !== '' && text.startsWith(item) && text.includes(page);
  const runs = runsWhere(index.stems, (text) => isOnPage(text) || tails.some((tail) => text.startsWith(tail)));
  const goingOn = (rest: RegExp, withLater = false): Range[] =>
    runs.filter(({ from }) =>
      [...namesOf(index, from), ...(withLater ? laterSigla(index.stems.at(from)).map(plainly) : [])].some(
        (name) => name.startsWith(wanted) && rest.test(name.slice(wanted.length - 1)),
      ),
    );
  const found = [goingOn(/^.[_.]?$/s), goingOn(/^\]et/)].find(({ length }) => length > 0);
  return found ?? goingOn(/^(?![a-zß-ÿ\d]{2})/, true);
}

function sentencesAnchored(index: CorpusIndex, wanted: string): Range[] {
  const anchor = wanted.replace(/^#(?=.)/, '');
  const runs = runsWhere(index.anchors, (text) => text === anchor);
  return Region.of(
    runs.map(({ from, to }) => ({ from: index.sentenceAt(from), to: index.sentenceAt(to - 1) + 1 })),
  ).ranges();
}

/**
 * In corpus order: the sentence with this citation. Else those of the remark, page or document that it names, as
 * `Ms-114,35v[4]` and `Ms-114,35v` do. Else those that have it as their anchor. Case and spaces do not count.
 */
export function placesOf(index: CorpusIndex, citation: string): Range[] {
  const wanted = plainly(citation).replaceAll('\n', '');
  for (const find of wanted === '' ? [] : [sentencesCited, sentencesUnder, sentencesAnchored]) {
    const places = find(index, wanted);
    if (places.length > 0) return places;
  }
  return [];
}
