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
import { counted } from '../make/wording.js';
import type { OutputFile } from '../outputs/output-file.js';
import { INDEX, OutputFolder, RESULTS } from '../outputs/output-folder.js';
import { type Derived, DerivedFiles } from '../state/derived.js';
import { stateOf, statusOf } from '../state/file-state.js';
import { findFiles } from '../state/sources.js';
import type { Say } from '../tagging/tagging-run.js';
import { type Contents, contentsOf, fingerprintOf } from './contents.js';

export interface SavedQuery {
  readonly file: string;
  /** Its result's name in OUT. */
  readonly result: string;
}

export function findSavedQueries({ queries }: Settings): SavedQuery[] {
  const names = statusOf(queries)?.isDirectory() ? findFiles(queries, '**/*.wfq') : [];
  return names.map((name) => ({ file: join(queries, name), result: `${RESULTS}/${name.slice(0, -4)}.tsv` }));
}

/** What a result is made from: the index, the dictionaries, the query file and its subgraphs. */
export function resultInputs(contents: Contents, file: string, graphs: readonly string[] = []): string {
  const digests = [file, ...graphs].map((path) => stateOf(path)?.digest);
  return [fingerprintOf(contents), contents.recipe.dictionaries, ...digests].join(' ');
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
export async function updateResults(settings: Settings, isForced: boolean, say: Say): Promise<void> {
  const out = new OutputFolder(settings.out);
  const contents = contentsOf(out);
  const derived = new DerivedFiles(out);
  const saved = findSavedQueries(settings);
  const isOrphan = (name: string): boolean =>
    name.startsWith(`${RESULTS}/`) && !saved.some(({ result }) => result === name);
  for (const name of statusOf(settings.queries) ? derived.names.filter(isOrphan) : []) {
    derived.remove(name);
    say(`Removed ${out.path(name)}: its query is gone.`);
  }
  const stale = saved.filter(
    ({ file, result }) =>
      isForced || !derived.isCurrent(result, resultInputs(contents, file, derived.get(result)?.graphs)),
  );
  if (saved.length === 0) say(`No saved queries: put files x.wfq into ${settings.queries}, or set QUERIES.`);
  else if (stale.length === 0) say(`Nothing to run: ${counted(saved.length, 'saved query')}, all up to date.`);
  if (stale.length === 0) return;
  const corpus = await openCorpus(out.path(INDEX), { dictionaries: settings.dictionaries, warn: say });
  let failures = 0;
  for (const { file, result } of stale) {
    const fill = async (output: OutputFile): Promise<Pick<Derived, 'inputs' | 'graphs'>> => {
      const { graphs, hits } = await runQueries(corpus, file, output, say);
      say(`ran ${file}: ${counted(hits, 'hit')} in ${out.path(result)}`);
      return { inputs: resultInputs(contents, file, graphs), graphs };
    };
    await derived.write(result, fill).catch((error) => {
      say(messageOf(error));
      failures++;
    });
  }
  corpus.close();
  if (failures > 0) throw new DataError(`${counted(failures, 'saved query')} failed`);
}
