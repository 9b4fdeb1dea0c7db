/** Imports nothing, since the page uses it too. */

const CQL = [
  // An attribute and its value, a label, or the token that is anything.
  /\[[\s!(]*[\w.]+\s*!?=|\w:\s*\[|\b\w:"|\[\s*\]|\s::\s/,
  /["']\s*%[cdl]+\b|<\/?s>|["\]]\s*within\s/,
  // A regular expression between quotes.
  /^\s*(?:"[^\s"]*"[\s?*+]*)*"[^\s"]*(?:\.[*+]|\p{L}\|\p{L}|\[[^\s"]+\]|\(\?i\))[^\s"]*"/u,
];

/** What a reader has no use for: tags, masks, ranges, regular expressions, operators and subgraphs. */
const WF = /\[[\p{Lu}$/*][^\p{Ll}]*\]|<[^<>]*>|\{[\d\s,]+\}|(?:^|[\s(])\/\S|[|~\\]|\.json\b|(?:^|\s)[*+](?:\s|$)/u;

/** The other syntax in which a query that was read as wf may have been meant. */
export function looksLike(query: string): 'plain' | 'cql' | undefined {
  const start = query.slice(0, 1000);
  if (CQL.some((sign) => sign.test(start))) return 'cql';
  return /[\p{L}\d]/u.test(start) && !WF.test(start) ? 'plain' : undefined;
}
