/** `make queries`: each `x.wfq` into `results/x.tsv`. */
import { join, relative } from 'node:path';
import { type Corpus, openCorpus } from '../../api/library.js';
import { readQueries } from '../../api/query-file.js';
import { DataError } from '../../base/errors.js';
import { messageOf } from '../../base/files/file-errors.js';
import { writeReport } from '../../engine/report/formats.js';
import type { ReportedHit } from '../../engine/report/formatter.js';
import { tableFormatter } from '../../engine/report/table.js';
import type { Settings } from '../make/settings.js';
import { counted, type Say } from '../make/wording.js';
import type { OutputFile } from '../outputs/output-file.js';
import { OutputFolder, RESULTS } from '../outputs/output-folder.js';
import { type Derived, DerivedFiles } from '../state/derived.js';
import { stateOf, statusOf } from '../state/file-state.js';
import { findFiles } from '../state/find-files.js';
import { type Contents, fingerprintOf } from './contents.js';

export interface SavedQuery {
  readonly file: string;
  /** Its result's name in OUT. */
  readonly result: string;
}

export function findSavedQueries({ queries }: Settings): SavedQuery[] {
  const names = statusOf(queries)?.isDirectory() ? findFiles(queries, '**/*.wfq') : [];
  return names.map(({ name }) => ({ file: join(queries, name), result: `${RESULTS}/${name.slice(0, -4)}.tsv` }));
}

/** What every result is made from: the index, the dictionaries, and the path of OUT, which its rows name. */
export function sharedInputs(
  out: OutputFolder,
  contents: Contents,
  fingerprint = fingerprintOf(contents.keys),
): string {
  return `${fingerprint} ${contents.recipe.dictionaries} ${out.path('_')}`;
}

const digestsOf = (files: readonly string[]): string => files.map((path) => ` ${stateOf(path)?.digest}`).join('');

/** A result is also made from its query file and the subgraphs that it used. */
export function isResultCurrent(derived: DerivedFiles, { file, result }: SavedQuery, shared: string): boolean {
  return derived.isCurrent(result, shared + digestsOf([file, ...(derived.get(result)?.graphs ?? [])]));
}

async function runQueries(
  corpus: Corpus,
  file: string,
  output: OutputFile,
  say: Say,
): Promise<{ graphs: string[]; hits: number }> {
  const queries = readQueries(file, { max: 0 });
  const searches = queries.map(({ text, options }) => corpus.search(text, options));
  for (const warning of new Set(searches.flatMap(({ warnings }) => warnings))) say(`${file}: ${warning}`);
  let hits = 0;
  function* allHits(): Generator<ReportedHit> {
    for (const [at, search] of searches.entries()) {
      for (const hit of search.hits()) {
        hits++;
        yield { ...hit, query: queries[at].text };
      }
    }
  }
  await writeReport(allHits(), tableFormatter('tsv', { queries: true }), output);
  const graphs = new Set(searches.flatMap(({ graphFiles }) => graphFiles.map((path) => relative('.', path))));
  return { graphs: [...graphs], hits };
}

/** A bad query is reported and the others go on. */
export async function updateResults(
  settings: Settings,
  contents: Contents,
  isForced: boolean,
  say: Say,
): Promise<void> {
  const out = new OutputFolder(settings.out);
  const derived = new DerivedFiles(out, say);
  const saved = findSavedQueries(settings);
  const isOrphan = (name: string): boolean =>
    name.startsWith(`${RESULTS}/`) && !saved.some(({ result }) => result === name);
  for (const name of statusOf(settings.queries) ? derived.names.filter(isOrphan) : []) {
    derived.remove(name);
    say(`Removed ${out.path(name)}: its query is gone.`);
  }
  const shared = sharedInputs(out, contents);
  const stale = saved.filter((query) => isForced || !isResultCurrent(derived, query, shared));
  if (saved.length === 0) say(`No saved queries: put files x.wfq into ${settings.queries}, or set QUERIES.`);
  else if (stale.length === 0) say(`Nothing to run: ${counted(saved.length, 'saved query')}, all up to date.`);
  if (stale.length === 0) return;
  const corpus = await openCorpus(out.path(out.index), { dictionaries: settings.dictionaries, warn: say });
  let failures = 0;
  for (const { file, result } of stale) {
    const fill = async (output: OutputFile): Promise<Pick<Derived, 'inputs' | 'graphs'>> => {
      const inputs = sharedInputs(out, contents, corpus.index.facts.fingerprint) + digestsOf([file]);
      const { graphs, hits } = await runQueries(corpus, file, output, say);
      say(`ran ${file}: ${counted(hits, 'hit')} in ${out.path(result)}`);
      return { inputs: inputs + digestsOf(graphs), graphs };
    };
    await derived.write(result, fill).catch((error) => {
      say(messageOf(error));
      failures++;
    });
  }
  corpus.close();
  if (failures > 0) throw new DataError(`${counted(failures, 'saved query')} failed`);
}
