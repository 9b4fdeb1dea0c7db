/** Keyword in context: a line for each hit, with the matches one below the other. */

import { printable } from '../../base/text/printable.js';
import { type Formatter, fullCitation, type ReportedHit, type ReportOptions } from './formatter.js';

const DEFAULT_WIDTH = 120;
const LEAST_CONTEXT = 16;
/** Citations beyond this are not cut, but do not take the context's room either. */
const LONGEST_COUNTED_LABEL = 40;
const LONGEST_COUNTED_MATCH = 24;
/** Columns are fitted to so many hits at a time; they only ever widen. */
export const HITS_PER_BLOCK = 500;
const STYLES = { citation: '36', match: '1;31', note: '33', faint: '2' };

const NARROW = /^[ -\u02ff\u2010-\u2027\u2030-\u205e]*$/;

/** Its expressions are seldom needed, and would take a millisecond of every start as constants. */
function columnsOf(character: string): number {
  if (/[\p{M}\p{Cf}]/u.test(character)) return 0;
  return /[\p{Script=Han}\p{Script=Hangul}\u3000-\u30ff\uff01-\uff60\p{Emoji_Presentation}]/u.test(character) ? 2 : 1;
}

export function widthOf(text: string): number {
  return NARROW.test(text) ? text.length : [...text].reduce((sum, character) => sum + columnsOf(character), 0);
}

/** At most `room` columns of `text`, with an ellipsis in place of the side that is cut. */
function clipped(text: string, room: number, cut: 'start' | 'end'): string {
  if (widthOf(text) <= room) return text;
  if (NARROW.test(text)) return cut === 'end' ? `${text.slice(0, room - 1)}…` : `…${text.slice(1 - room)}`;
  let used = 1;
  const fits = (character: string): boolean => {
    used += columnsOf(character);
    return used <= room;
  };
  return cut === 'end'
    ? `${[...text].filter(fits).join('')}…`
    : `…${[...text].reverse().filter(fits).reverse().join('')}`;
}

const padding = (text: string, room: number): string => ' '.repeat(Math.max(0, room - widthOf(text)));
const citationOf = ({ document }: ReportedHit, sentence: string): string =>
  printable(fullCitation({ sentence, document }));

/** What a reader must know so as not to take the hit for the author's final words. */
function noteOf({ reading, layer, fit }: ReportedHit): string {
  if (reading === 'main' && layer !== 'commentary' && fit !== 'near') return '';
  return ` (${[fit === 'near' && fit, layer === 'commentary' && layer, reading !== 'main' && reading].filter(Boolean).join(', ')})`;
}

export const labelOf = (hit: ReportedHit, citation: string): string => citationOf(hit, citation) + noteOf(hit);

/** In columns. `left` counts a space before the match, whether or not there is one. */
export interface Widths {
  readonly label: number;
  readonly left: number;
  readonly match: number;
}

export function widthsOf(hit: ReportedHit): Widths {
  return {
    label: widthOf(labelOf(hit, hit.sentence)),
    left: widthOf(hit.left.trimEnd()) + 1,
    match: widthOf(hit.match),
  };
}

export class KwicFormatter implements Formatter {
  private waiting: ReportedHit[] = [];
  labelRoom = 0;
  leftRoom = 0;
  private query: string | undefined;

  constructor(private readonly options: ReportOptions) {}

  start(): string {
    return '';
  }

  add(hit: ReportedHit): string {
    return this.waiting.push(hit) < HITS_PER_BLOCK ? '' : this.end();
  }

  end(): string {
    const hits = this.waiting;
    this.waiting = [];
    this.widen(hits.map(widthsOf));
    return hits.map((hit) => this.heading(hit) + this.line(hit) + this.readings(hit)).join('');
  }

  /** Fits the columns to the next hits. */
  widen(hits: readonly Widths[]): void {
    const widest = (part: keyof Widths): number => hits.reduce((most, hit) => Math.max(most, hit[part]), 0);
    this.labelRoom = Math.max(this.labelRoom, widest('label'));
    const matchWidth = Math.min(widest('match'), LONGEST_COUNTED_MATCH);
    const half = Math.max(LEAST_CONTEXT, Math.floor((this.textRoom() - matchWidth) / 2));
    this.leftRoom = Math.max(this.leftRoom, Math.min(half, widest('left')));
  }

  /** The columns that are left after a match of this width. */
  rightRoom(matchWidth: number): number {
    return Math.max(this.textRoom() - this.leftRoom - matchWidth - (this.options.colour ? 0 : 2), LEAST_CONTEXT / 2);
  }

  private textRoom(): number {
    return (this.options.width || DEFAULT_WIDTH) - Math.min(this.labelRoom, LONGEST_COUNTED_LABEL) - 2;
  }

  private styled(text: string, style: keyof typeof STYLES): string {
    return this.options.colour && text !== '' ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text;
  }

  private heading({ query }: ReportedHit): string {
    if (query === undefined || query === this.query) return '';
    this.query = query;
    return `${this.styled(`# ${printable(query)}`, 'faint')}\n`;
  }

  private match({ match, tokens }: ReportedHit): string {
    if (!this.options.colour) return `[${printable(match)}]`;
    const parts = tokens.map(({ form, highlight, spaceBefore }, at) => {
      const text = highlight ? this.styled(printable(form), 'match') : printable(form);
      return spaceBefore && at > 0 ? ` ${text}` : text;
    });
    return parts.join('');
  }

  line(hit: ReportedHit): string {
    const [citation, note] = [citationOf(hit, hit.sentence), noteOf(hit)];
    const label =
      this.styled(citation, 'citation') + this.styled(note, 'note') + padding(citation + note, this.labelRoom);
    const left = clipped(printable(hit.left), this.leftRoom, 'start');
    const right = clipped(printable(hit.right), this.rightRoom(widthOf(hit.match)), 'end');
    return `${label}  ${padding(left, this.leftRoom)}${left}${this.match(hit)}${right}\n`;
  }

  private readings({ tokens }: ReportedHit): string {
    const lines = tokens.flatMap((token) => token.readings ?? []);
    return lines.map((line) => `    ${this.styled(printable(line), 'faint')}\n`).join('');
  }
}
