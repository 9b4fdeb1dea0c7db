/**
 * Typed text that the corpus has as several tokens: `"sagte,"` or `geht's`. Where a dot or an apostrophe is split off
 * depends on the sentence, the language and the edition's own tokens, so every way is tried that the corpus has forms for.
 */
import type { Resolver } from './resolver.js';
import { APOSTROPHE } from './spellings.js';
import { type Pattern, sequence, type TokenTest, token } from './syntax.js';
import { isEmpty, type TypeSet } from './type-set.js';

/** What is never split: a word with its hyphens, a number, a run of one sign. English splits off `n't`. */
function piecesOf(text: string): string[] {
  // This spares most queries the millisecond that the expression below takes to compile.
  if (text.length === 1 || /^[A-Za-zÄÖÜäöüß]+$/.test(text)) return [text];
  return (
    text.match(
      /(?:[\p{L}\p{N}\p{M}](?:(?!n['’]t$)[\p{L}\p{N}\p{M}]|[-‐‑⸗_](?=[\p{L}\p{N}])|(?<=\d)[.,:/](?=\d))*)|(.)\1*/gsu,
    ) ?? []
  );
}

/** Its dot makes an ordinal or an initial of it. */
const DOTTED = /^(?:\d+|\p{L}|[IVXLC]+)\.$/u;
const MOST_PIECES_OF_TOKEN = 16;

/** A node before each piece and after the last, and between them a node for each run of pieces that is a form. */
function waysThrough(resolver: Resolver, text: string): Pattern<TypeSet>[] {
  const pieces = piecesOf(text);
  if (pieces.length < 2) return [];
  const nodes = [...pieces, ''].map(() => sequence<TypeSet>([]));
  const links: [number, number][] = [];
  const reached = new Set([0]);
  for (const from of reached) {
    const longest = Math.min(MOST_PIECES_OF_TOKEN, pieces.length - Math.max(from, 1));
    for (let to = from + 1; to <= from + longest; to++) {
      const forms = resolver.resolve({ kind: 'form', text: pieces.slice(from, to).join('') });
      if (isEmpty(forms)) continue;
      links.push([from, nodes.length], [nodes.length, to]);
      nodes.push(token(forms));
      reached.add(to);
    }
  }
  return reached.has(pieces.length) ? [{ kind: 'graph', nodes, links, start: 0, final: pieces.length }] : [];
}

export function splitText(resolver: Resolver, test: TokenTest): Pattern<TypeSet>[] {
  if (test.kind === 'or') return test.tests.flatMap((part) => splitText(resolver, part));
  if (test.kind === 'word') return APOSTROPHE.test(test.text) ? waysThrough(resolver, test.text) : [];
  if (test.kind === 'form') {
    const isOneToken = !test.inPhrase && DOTTED.test(test.text) && !isEmpty(resolver.resolve(test));
    return isOneToken ? [] : waysThrough(resolver, test.text);
  }
  for (const part of test.kind === 'not' ? [test.test] : test.kind === 'and' ? test.tests : []) {
    if (splitText(resolver, part).length > 0 && 'text' in part && isEmpty(resolver.resolve(part))) {
      resolver.warnings.add(`"${part.text}" is several tokens in this corpus, and & and ~ ask for one`);
    }
  }
  return [];
}
