import type { TaggerScore } from './score-tagger.js';

const COLUMNS = ['Tokens', 'Tags', 'Lemmas', 'PTKVZ precision', 'PTKVZ recall'];

export const formatPercent = (share: number): string => (Number.isNaN(share) ? 'none' : share.toFixed(2));

/** A Markdown table with aligned columns and a row for each score. */
export function formatScores(heading: string, scores: ReadonlyMap<string, TaggerScore>): string {
  const rows = [...scores].map(([name, { tokens, tags, lemmas, particlePrecision, particleRecall }]) => [
    name,
    String(tokens),
    ...[tags, lemmas, particlePrecision, particleRecall].map(formatPercent),
  ]);
  const head = [heading, ...COLUMNS];
  const widths = head.map((_, column) => Math.max(...[head, ...rows].map((row) => row[column].length)));
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell, column) => (column ? cell.padStart(widths[column]) : cell.padEnd(widths[0]))).join(' | ')} |`;
  return [head, widths.map((width) => '-'.repeat(width)), ...rows].map(line).join('\n');
}

export function formatConfusions({ confusions }: TaggerScore, most: number): string {
  return confusions
    .slice(0, most)
    .map(([pair, count]) => `${String(count).padStart(5)}  ${pair}`)
    .join('\n');
}
