/** One line of a DELA dictionary: `form,lemma.CODE+Sem:infl:infl`. */
import { fold } from '../../base/text/fold.js';

export interface Entry {
  readonly form: string;
  readonly lemma: string;
  /** The grammatical code, then the semantic ones. */
  readonly codes: readonly string[];
  readonly inflections: readonly string[];
}

export type Codes = Pick<Entry, 'codes' | 'inflections'>;

export interface BadLine {
  readonly line: number;
  readonly cause: string;
}

/** Text with its escapes still in it, beside a copy of equal length in which each escape is blotted out. */
class Field {
  constructor(
    private readonly raw: string,
    readonly bare: string = raw.replace(/\\./gs, '__'),
  ) {}

  slice(start: number, end?: number): Field {
    return new Field(this.raw.slice(start, end), this.bare.slice(start, end));
  }

  trim(): Field {
    return this.slice(this.bare.length - this.bare.trimStart().length, this.bare.trimEnd().length);
  }

  split(separator: string): Field[] {
    let start = 0;
    return this.bare.split(separator).map(({ length }) => {
      start += length + 1;
      return this.slice(start - length - 1, start - 1);
    });
  }

  /** Without escapes, and with `joint` for each `=` inside a word. */
  text(joint = '='): string {
    return this.trim().raw.replace(/\\(.)|(?<=.)=(?=.)/gs, (_, escaped?: string) => escaped ?? joint);
  }
}

const textsOf = (fields: Field[]): string[] => fields.map((field) => field.text()).filter((text) => text !== '');

/** The dot before the codes. Dictionaries in use leave dots in lemmas unescaped, so it is the last that can be. */
function codesDot(bare: string): number {
  const first = bare.indexOf('.');
  if (first < 0) return -1;
  const head = /^[^+:]*/.exec(bare.slice(first))?.[0] ?? '';
  return first + head.lastIndexOf('.', Math.max(0, head.length - 2));
}

/** The entries of one line: none for a comment, two if the form holds `=`. Gives the cause if it cannot be read. */
function parseLine(text: string): Entry[] | string {
  const line = new Field(text).split('/')[0].trim();
  if (line.bare === '') return [];
  const comma = line.bare.indexOf(',', 1);
  if (comma < 0) return 'no comma after the form; expected form,lemma.CODE';
  const rest = line.slice(comma + 1);
  const dot = codesDot(rest.bare);
  if (dot < 0) return 'no dot before the grammatical code; expected form,lemma.CODE';
  const [head, ...groups] = rest.slice(dot + 1, rest.bare.endsWith('.') ? -1 : undefined).split(':');
  const codes = textsOf(head.split('+'));
  if (codes.length === 0) return 'no grammatical code after the dot; expected form,lemma.CODE';
  // A spreadsheet adds these, and they would silently become part of a code.
  const stray = /[,;"]/.exec(rest.bare.slice(dot));
  if (stray) return `a stray ${stray[0]} in the codes; expected form,lemma.CODE+Sem:infl`;
  const form = line.slice(0, comma);
  // A separator typed twice, as in `ging,,gehen.V`, is not part of the lemma.
  const lemma = rest.slice(/^[,.]\p{L}/u.test(rest.bare) && dot > 0 ? 1 : 0, dot);
  const inflections = textsOf(groups);
  return (form.text(' ') === form.text('-') ? [' '] : [' ', '-']).map((joint) => ({
    form: form.text(joint),
    lemma: lemma.text(joint) || form.text(joint),
    codes,
    inflections,
  }));
}

/** Reads any text: what is no entry, comment or blank line is given back with its number. Entries are folded. */
export function parseDela(text: string): { entries: Entry[]; badLines: BadLine[] } {
  const entries: Entry[] = [];
  const badLines: BadLine[] = [];
  text.split('\n').forEach((line, index) => {
    const parsed = parseLine(fold(line).replace(/\s+/g, ' '));
    if (typeof parsed === 'string') badLines.push({ line: index + 1, cause: parsed });
    else entries.push(...parsed);
  });
  return { entries, badLines };
}

const escaped = (text: string): string => text.replace(/[\\,.+:/=;"]/g, '\\$&');

/** The line that `parseDela` reads back as `entry`. */
export function formatEntry({ form, lemma, codes, inflections }: Entry): string {
  const description = [codes.map(escaped).join('+'), ...inflections.map(escaped)].join(':');
  return `${escaped(form)},${lemma === form ? '' : escaped(lemma)}.${description}`;
}
