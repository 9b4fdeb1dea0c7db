import type { Attributes } from '../xml/events.js';

const DATING_ATTRIBUTES = [
  'when',
  'when-iso',
  'from',
  'from-iso',
  'notBefore',
  'notBefore-iso',
  'to',
  'notAfter',
  'value',
];

function dateOf([, year, month, day]: readonly (string | undefined)[]): string {
  if (!month || month === '00') return year as string;
  return !day || day === '00' ? `${year}-${month}` : `${year}-${month}-${day}`;
}

/** The date of a `date` or `event`, from its attributes or else its text. Of a span, the start counts. */
export function dateIn(attributes: Attributes, text: string): string | undefined {
  for (const value of [...DATING_ATTRIBUTES.map((name) => attributes[name] ?? ''), text]) {
    const found = /(?<!\d)(\d{4})(?:-([01]\d)(?:-([0-3]\d))?)?(?!\d)/.exec(value);
    if (found) return dateOf(found);
  }
  return undefined;
}

/** The start of a Bergen remark's date: `ana="…date:19331001?-19341031?"`. */
export function dateInAnalysis(ana: string): string | undefined {
  const found = /date:(\d{4})([01]\d)?([0-3]\d)?/.exec(ana);
  return found ? dateOf(found) : undefined;
}
