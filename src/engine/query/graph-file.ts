/** The JSON files that WiTTFind's graph editor saves. */
import { DataError } from '../../base/errors.js';
import { host } from '../../base/host.js';
import { LIMITS } from './limits.js';

export interface GraphFile {
  /** Without the comments. Only MATCH nodes have a query. */
  readonly nodes: readonly { readonly id: string; readonly query?: string }[];
  readonly links: readonly (readonly [from: number, to: number])[];
  readonly start: number;
  readonly final: number;
}

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;

function readJson(path: string, file: string): unknown {
  const text = host.readGraph(path, file, LIMITS.graphBytes);
  try {
    return JSON.parse(text);
  } catch (error) {
    const offset = /at position (\d+)/.exec((error as Error).message)?.[1];
    const lines = text.slice(0, Number(offset)).split('\n');
    const place = offset ? { line: lines.length, column: lines[lines.length - 1].length + 1 } : {};
    throw new DataError('this is not valid JSON', { file, ...place });
  }
}

function reachesFinal({ nodes, links, start, final }: GraphFile): boolean {
  const targets = nodes.map((): number[] => []);
  for (const [from, to] of links) targets[from].push(to);
  const reached = new Set([start]);
  for (const node of reached) for (const target of targets[node]) reached.add(target);
  return reached.has(final);
}

/** `file` names the graph in a DataError. */
export function readGraphFile(path: string, file: string): GraphFile {
  const refuse = (cause: string): never => {
    throw new DataError(cause, { file });
  };
  const json = readJson(path, file);
  if (!isObject(json) || !isObject(json.Nodes) || !Array.isArray(json.Links)) {
    return refuse('expected an object with "Nodes" and a list of "Links"');
  }
  const all = Object.entries(json.Nodes).map(([id, node]) => {
    const { type, data } = isObject(node) ? node : refuse(`node ${id} is not an object`);
    if (type === 'TRANSDUCER' || type === 'DATA') refuse(`node ${id} is a ${type} node, which is not supported`);
    if (!['START', 'FINAL', 'MATCH', 'COMMENT'].includes(type as string)) {
      refuse(`node ${id} has the type ${JSON.stringify(type)}; expected START, FINAL, MATCH or COMMENT`);
    }
    if (type === 'MATCH' && typeof data !== 'string') refuse(`node ${id} has no query in "data"`);
    return { id, type, query: type === 'MATCH' ? (data as string) : undefined };
  });
  const nodes = all.filter(({ type }) => type !== 'COMMENT');
  const only = (type: string): number => {
    const found = nodes.filter((node) => node.type === type);
    return found.length === 1 ? nodes.indexOf(found[0]) : refuse(`expected one ${type} node, not ${found.length}`);
  };
  const numbers = new Map(all.map(({ id }) => [id, -1]));
  for (const [number, { id }] of nodes.entries()) numbers.set(id, number);
  const links = json.Links.map((link: unknown, at): [number, number] => {
    const end = (side: 'from' | 'to'): number => {
      const id = isObject(link) ? link[side] : undefined;
      const number = typeof id === 'number' || typeof id === 'string' ? numbers.get(String(id)) : undefined;
      return number ?? refuse(`link ${at + 1} has "${side}": ${JSON.stringify(id)}, which is not a node`);
    };
    return [end('from'), end('to')];
  }).filter((link) => !link.includes(-1));
  const graph = { nodes, links, start: only('START'), final: only('FINAL') };
  return reachesFinal(graph) ? graph : refuse('no links lead from START to FINAL');
}
