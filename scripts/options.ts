/** The options that several tools share. */
import { type Command, InvalidArgumentError, Option } from 'commander';
import { UsageError } from '../src/base/errors.js';
import { FORMATS, type Format } from '../src/engine/report/formats.js';
import { type SearchOptions, SYNTAXES } from '../src/engine/search/types.js';

/** A parser for an option that is a whole number. */
export function integer(least = 0, most = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    const range = most === Number.MAX_SAFE_INTEGER ? `${least} or more` : `from ${least} to ${most}`;
    throw new InvalidArgumentError(`Expected a whole number, ${range}.`);
  };
}

/** A parser for an option that may be given several times. */
export const repeated = (value: string, before: readonly string[] = []): string[] => [...before, value];

export const dictionaryOption = (): Option =>
  new Option('-d, --dictionary <file>', 'a DELA dictionary; may be repeated').argParser(repeated);

export const taggerOption = (): Option =>
  new Option('--tagger <name>', 'for untagged text (default: auto)').choices(['auto', 'builtin', 'treetagger']);

export const profileOption = (): Option =>
  new Option('--profile <name>', 'for untagged files: tei, wab or a profile file (default: detected)');

export type Filters = Pick<SearchOptions, 'syntax' | 'match' | 'readings' | 'wildcards' | 'doc' | 'from' | 'to'> & {
  readonly where?: string[];
  readonly within?: string;
  readonly outside?: string[];
};

export const addScope = (command: Command): Command =>
  command
    .option('--doc <glob>', 'only documents whose name matches')
    .option('--from <year>', 'only sentences of this year or later', integer())
    .option('--to <year>', 'only sentences of this year or earlier', integer())
    .option(
      '--where <field=value>',
      'only text with this id or label, or with != without it; may be repeated',
      repeated,
    )
    .option('--within <selector>', 'only inside this element, such as note or note[type=commentary]')
    .option('--outside <selector>', 'not inside this element; may be repeated', repeated);

export const graphsOption = (): Option =>
  new Option('--graphs <folder>', 'what the paths of subgraphs are relative to');

export function addFilters(command: Command): Command {
  const match = new Option('--match <strategy>', 'which matches are hits (default: longest)');
  const readings = new Option('--readings <which>', 'main leaves out variant and deleted readings (default: all)');
  command
    .addOption(new Option('--syntax <name>', 'how the query is written (default: wf)').choices(SYNTAXES))
    .addOption(match.choices(['longest', 'shortest', 'all']))
    .addOption(readings.choices(['all', 'main']))
    .option('--wildcards', 'as in a search box: Kr* starts a word, * is one word, a / b is a or b');
  return addScope(command);
}

export function filtersOf(flags: Filters): Filters {
  const { syntax, match, readings, wildcards, doc, from, to, where, within, outside } = flags;
  if (from !== undefined && to !== undefined && from > to) throw new UsageError(`--from ${from} is after --to ${to}`);
  return { syntax, match, readings, wildcards, doc, from, to, where, within, outside };
}

export interface ReportFlags {
  readonly max: number;
  readonly output?: string;
  readonly format?: Format;
  readonly count?: boolean;
  readonly verbose?: boolean;
}

export function addReportFlags(command: Command): Command {
  return command
    .option('-m, --max <n>', 'the most hits to write, 0 for all', integer(), 25)
    .option('-o, --output <file>', 'write to this file')
    .addOption(new Option('--format <format>', 'kwic on a terminal, else jsonl').choices(FORMATS))
    .option('--count', 'write only the number of hits, whatever --max is')
    .option('-v, --verbose', "add each token's dictionary readings");
}
