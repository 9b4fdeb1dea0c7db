/** Reads dates and ranges from attributes, and from the wording where there are none. */
import type { Period } from '../../base/text/fields.js';
import type { Attributes } from '../xml/events.js';

const MONTHS =
  `j[aä]n(?:uar[iy]?|ner)? febr?(?:uar[iy]?|er)? m(?:ä|ae|a)r(?:z|ch|tii)? apr(?:il)? ma[iy] jun(?:[iey]|ius)?
  jul(?:[iy]|ius)? aug(?:ust)? sept?(?:ember)? o[ck]t(?:ober)? nov(?:ember)? de[cz](?:ember)?`.split(/\s+/);
const MONTH = `(?<!\\p{L})(?:${MONTHS.join('|')})`;
const YEAR = /(?<![\d,])(\d{4})(?:\s*[-–/]\s*(\d\d)(?![\d.-]))?(?!\d)/g;
const ISO_IN_TEXT = /(?<!\d)\d{4}-[01]\d(?:-[0-3]\d)?(?!\d)/g;
const DAY_AND_MONTH = new RegExp(`(?:(?<!\\d)(\\d\\d?)\\.?\\s*)?(?:(${MONTH})\\.?|(?<![\\d])(\\d\\d?)\\.)\\s*$`, 'iu');
const DOUBT = /\?|(?<!\p{L})(?:um|ca|circa|etwa|wohl|vermutlich|wahrscheinlich|gegen|about)(?!\p{L})/iu;

function written(year: string, month?: string, day?: string): string {
  const padded = (part: string): string => part.padStart(2, '0');
  if (!month || !(Number(month) >= 1 && Number(month) <= 12)) return year;
  return day && Number(day) >= 1 && Number(day) <= 31
    ? `${year}-${padded(month)}-${padded(day)}`
    : `${year}-${padded(month)}`;
}

/** `1996-01-15`, `19960115`, `-0044` and the like, also with a time. */
function isoDate(value: string | undefined): string | undefined {
  const found = /^\s*(-?\d{4})(?:-(\d\d?)(?:-(\d\d?))?|(\d\d)(\d\d)?)?(?!\d)/.exec(value ?? '');
  return found && found[1] !== '0000' ? written(found[1], found[2] ?? found[4], found[3] ?? found[5]) : undefined;
}

function orderOf(date: string, missing: number): number {
  const [year, month = missing, day = missing] = date.match(/(?:^-)?\d+/g)?.map(Number) ?? [];
  return (year ?? 0) * 10_000 + month * 100 + day;
}

/** From the earliest to the latest of these dates. */
function spanOf(dates: readonly string[], certain: boolean): Period {
  const from = dates.reduce((a, b) => (orderOf(b, 0) < orderOf(a, 0) ? b : a));
  const to = dates.reduce((a, b) => (orderOf(b, 99) > orderOf(a, 99) ? b : a));
  return { from, to, certain };
}

/** The shortest period that holds all of these. */
export function covering(periods: readonly Period[]): Period | undefined {
  if (periods.length < 2) return periods[0];
  const dates = periods.flatMap(({ from, to }) => [from, to]).filter((date) => date !== null);
  const { from, to, certain } = spanOf(
    dates,
    periods.every(({ certain }) => certain),
  );
  const isOpen = (end: 'from' | 'to'): boolean => periods.some((period) => period[end] === null);
  return { from: isOpen('from') ? null : from, to: isOpen('to') ? null : to, certain };
}

/** Dates in another calendar than ours or the Julian cannot be compared with the others. */
function suffixesOf({ datingMethod = 'julian' }: Attributes): string[] {
  return /jul|greg/i.test(datingMethod) ? ['', '-iso', '-custom'] : ['', '-iso'];
}

function endsIn(attributes: Attributes): [string | undefined, string | undefined] | undefined {
  for (const suffix of suffixesOf(attributes)) {
    const first = (...names: string[]): string | undefined =>
      names.map((name) => isoDate(attributes[name + suffix])).find(Boolean);
    // TEI P4 has `value`.
    const [start, end = start] = (attributes[`when${suffix}`] ?? attributes[`value${suffix}`] ?? '').split('/');
    const from = isoDate(start) ?? first('from', 'notBefore');
    const to = isoDate(end) ?? first('to', 'notAfter');
    if (from ?? to) return [from, to];
  }
  return undefined;
}

/** `12. November 1795`, `24. 9. 1892`, `Stuttgart 1863`, `1748–51`, `vor 1820`. */
export function periodInText(text: string): Period | undefined {
  const dates = (text.match(ISO_IN_TEXT) ?? []).filter((date) => isoDate(date) === date);
  const rest = dates.reduce((left, date) => left.replace(date, ''), text);
  for (const { 1: year, 2: last, index } of rest.matchAll(YEAR)) {
    if (Number(year) > 2100) continue;
    const before = rest.slice(Math.max(0, index - 60), index);
    const [whole = '', day, name, number] = DAY_AND_MONTH.exec(before) ?? [];
    const month = name ? MONTHS.findIndex((start) => new RegExp(`^${start}`, 'i').test(name)) + 1 : day && number;
    // In `12. bis 24. Oktober 1819` the day and month are only those of the end.
    const isEnd = /(?:[-–/]|\b(?:bis|und|oder))\s*$/.test(before.slice(0, before.length - whole.length));
    dates.push(isEnd && dates.length === 0 ? year : written(year, month ? String(month) : undefined, day));
    if (last > year.slice(2)) dates.push(year.slice(0, 2) + last);
  }
  if (dates.length === 0) return undefined;
  const period = spanOf(dates, !DOUBT.test(text));
  const side = dates.length === 1 ? /^\W*(vor|nach|before|after)\b/i.exec(text)?.[1] : undefined;
  return side ? { ...period, [/^[vb]/i.test(side) ? 'from' : 'to']: null } : period;
}

/** The period of a `date` or the like, from its attributes or else its text. */
export function periodIn(attributes: Attributes, text: string): Period | undefined {
  const { cert = 'high', precision = 'high', calendar = 'julian', datingMethod = calendar } = attributes;
  const isSure = (cert === 'high' || Number(cert) === 1) && precision === 'high';
  const ends = endsIn(attributes);
  if (ends) return { from: ends[0] ?? null, to: ends[1] ?? null, certain: isSure && !text.includes('?') };
  const period = /jul|greg/i.test(datingMethod) ? periodInText(text) : undefined;
  return period && { ...period, certain: period.certain && isSure };
}

/** The value of an attribute that a profile names: `1811-03-02`, `18110302`, `1811/1814` or any wording. */
export function periodInValue(value: string): Period | undefined {
  return periodIn(
    /^-?\d{4}[-\d]*(?:T\S*|\/\d{4}[-\d]*)?$/.test(value) && !/^\d{4}-\d{4}/.test(value) ? { when: value } : {},
    value,
  );
}

/** A Bergen remark's `ana="…date:19331001?-19341031?"`. */
export function periodInAnalysis(ana: string): Period | undefined {
  const [whole = '', start, end = start] = /date:(\d{4,8})\?*(?:-(\d{4,8})\?*)?/.exec(ana) ?? [];
  const from = isoDate(start);
  return from ? { from, to: isoDate(end) ?? null, certain: !whole.includes('?') } : undefined;
}
