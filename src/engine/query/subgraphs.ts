/** Parses a query together with the subgraphs that it calls. */

import { DataError } from '../../base/errors.js';
import { type GraphAccess, host } from '../../base/host.js';
import { type GraphFile, readGraphFile } from './graph-file.js';
import { LIMITS } from './limits.js';
import { type GraphCall, QUOTED } from './operands.js';
import { parseQuery } from './parser.js';
import { QueryError, type Site } from './query-error.js';
import { type Pattern, sequence } from './syntax.js';

export interface ParsedQuery {
  readonly pattern: Pattern;
  readonly graphFiles: readonly string[];
}

const PLACEHOLDER = /\$(\d+)\$/g;
const LONE_PLACEHOLDER = new RegExp(`${QUOTED.source}|(?<![^\\s(|&~!])\\$\\d+\\$(?![^\\s)|&?*+{])`, 'gs');

/** Arguments are put in as text, so `"$1$"` and `<$1$>` work. One of several parts stays together as a group. */
function withArguments(query: string, { path, args }: GraphCall, id: string): string {
  let length = query.length;
  const argument = (placeholder: string): string => {
    const text = args[Number(placeholder.slice(1, -1)) - 1];
    if (!text)
      throw new DataError(`node ${id} uses ${placeholder}, but the call gives no such argument`, { file: path });
    return text;
  };
  return query
    .replace(LONE_PLACEHOLDER, (found) => (found[0] === '$' && /[\s|&]/.test(argument(found)) ? `(${found})` : found))
    .replace(PLACEHOLDER, (found) => {
      length += argument(found).length;
      if (length <= LIMITS.length) return argument(found);
      throw new DataError(`with its arguments, node ${id} has more than ${LIMITS.length} characters`, { file: path });
    });
}

class GraphLoader {
  readonly files = new Map<string, GraphFile>();
  private textLength = 0;

  constructor(
    private readonly access: GraphAccess | false,
    private readonly wildcards: boolean,
  ) {}

  /** `callers` are the graphs that lead here, outermost first. A graph means the same with and without wildcards. */
  parse(text: string, callers: readonly string[]): Pattern {
    const loadGraph = (call: GraphCall, site: Site): Pattern => {
      try {
        return this.load(call, callers);
      } catch (error) {
        throw error instanceof DataError ? new QueryError(error.message, site) : error;
      }
    };
    return parseQuery({ text }, { wildcards: this.wildcards && callers.length === 0, loadGraph });
  }

  private load(call: GraphCall, callers: readonly string[]): Pattern {
    const place = { file: call.path };
    if (!this.access) throw new DataError('subgraphs cannot be used here: no folder was given for them', place);
    const path = host.locateGraph(call.path, callers.at(-1), this.access);
    if (callers.includes(path)) throw new DataError('this subgraph includes itself', place);
    if (callers.length >= LIMITS.graphDepth) {
      throw new DataError(`subgraphs may call each other at most ${LIMITS.graphDepth} deep`, place);
    }
    const graph = this.files.get(path) ?? readGraphFile(path, call.path);
    this.files.set(path, graph);
    const nodes = graph.nodes.map(({ id, query }) => {
      const text = query === undefined ? undefined : withArguments(query, call, id);
      this.textLength += 1 + (text?.length ?? 0);
      if (this.textLength > LIMITS.graphText) {
        throw new DataError(`the subgraphs of a query may hold at most ${LIMITS.graphText} characters in all`, place);
      }
      try {
        return text === undefined ? sequence<never>([]) : this.parse(text, [...callers, path]);
      } catch (error) {
        throw error instanceof QueryError ? new DataError(`node ${id}: ${error.message}`, place) : error;
      }
    });
    return { ...graph, kind: 'graph', nodes };
  }
}

export function parseWithGraphs(text: string, wildcards: boolean, access: GraphAccess | false): ParsedQuery {
  const loader = new GraphLoader(access, wildcards);
  return { pattern: loader.parse(text, []), graphFiles: [...loader.files.keys()] };
}
