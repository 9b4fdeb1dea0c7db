/** Who wrote or says something, and when. The editors' commentary has neither the text's people nor its date. */
import type { OverviewAnswer } from '../web/answers.js';
import type { Place, Source } from '../web/reader-answers.js';
import { valueName } from './conditions.js';
import { type Child, element, joined, unseen } from './dom.js';
import { dateInWords, say } from './language.js';
import type { Changes } from './state.js';

const listed = (labels: readonly string[] = []): string => labels.join('; ');

/** `corpus` leaves out the author of all its documents. */
export function whoOf({ fields, layer, title, author }: Source, corpus?: OverviewAnswer): Child {
  const work = title && element('cite', {}, title);
  if (layer === 'commentary') return work && [say('zu ', 'on '), work];
  const hand = fields.hand && `${say('Hand', 'hand')}: ${listed(fields.hand)}`;
  if (fields.speaker && layer !== 'stage')
    return joined(
      [
        element('strong', {}, listed(fields.speaker)),
        work,
        !corpus && author && say(`bei ${author}`, `in ${author}`),
        hand,
      ],
      ', ',
    );
  if (fields.sender || fields.recipient) {
    const [from, to] = [listed(fields.sender) || author || '?', listed(fields.recipient)];
    return joined([element('strong', {}, from, to && ` → ${to}`), hand]);
  }
  const authors = listed(fields.author) || author;
  return joined([authors !== corpus?.author && authors && element('strong', {}, authors), work, hand], ', ');
}

/** As plain text. A date that is not certain has a question mark. */
export function periodOf({ date, period }: Pick<Source, 'date' | 'period'>): string {
  if (!period) return dateInWords(date);
  const [from, to] = [dateInWords(period.from), dateInWords(period.to)];
  if (!to) return from && say(`frühestens ${from}`, `not before ${from}`);
  if (!from) return say(`spätestens ${to}`, `not after ${to}`);
  const isOneYear = from !== to && period.from?.slice(0, 5) === period.to?.slice(0, 5) && from.length > 4;
  const text = from === to ? from : `${isOneYear ? from.replace(/\s\d+$/, '') : from} – ${to}`;
  return period.certain ? text : `[${text}?]`;
}

/** In a corpus with dates, their absence is said too. */
export function whenOf(source: Source, corpus: OverviewAnswer): Child {
  if (source.layer === 'commentary') return null;
  const text = periodOf(source);
  if (!text)
    return corpus.years.length > 0 && element('span', { class: 'when uncertain' }, say('ohne Datum', 'undated'));
  if (source.period?.certain !== false) return element('span', { class: 'when' }, text);
  const doubt = say('Datierung unsicher', 'uncertain date');
  return element('span', { class: 'when uncertain', title: doubt }, text, unseen(` (${doubt})`));
}

export function layerBadge({ layer }: Source): Child {
  return layer && layer !== 'text' && element('span', { class: `badge ${layer}` }, valueName('layer', layer));
}

export const bylineOf = (source: Source, corpus: OverviewAnswer, isFull = false): Child => {
  const who = joined([layerBadge(source), whoOf(source, isFull ? undefined : corpus)], ' ');
  const made = element('span', { class: 'who' }, who);
  return joined([made.textContent.trim() !== '' && made, whenOf(source, corpus)]);
};

/** The parameters of the address that opens a place. */
export const opening = ({ document, sentence, mark, anchor, check }: Place): Changes => ({
  text: document,
  sentence,
  mark: mark.join('.'),
  at: anchor,
  check,
  show: null,
});
