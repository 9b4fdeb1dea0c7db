/** The address holds the whole state. Parameters that the JSON API has too go by the same name. */

import type { Syntax } from '../../engine/search/types.js';

export const SCOPE = ['where', 'document', 'from', 'to', 'within', 'outside'] as const;
export const FILTERS = [...SCOPE, 'readings', 'match', 'wildcards'] as const;
/** They narrow the hits to those behind one line of a list. */
export const REFINEMENT = ['item', 'near', 'by', 'lower', 'punct', 'left', 'right'] as const;
export const PASSAGE = ['text', 'sentence', 'mark', 'at', 'check', 'gloss', 'witness', 'show'] as const;

export type Key =
  | (typeof FILTERS | typeof REFINEMENT | typeof PASSAGE)[number]
  | ('lang' | 'q' | 'syntax' | 'tab' | 'page' | 'view' | 'sort' | 'sample' | 'seed' | 'scale')
  | ('source' | 'ngram' | 'min' | 'measure' | 'class' | 'compare' | 'field');

/** An empty or absent value removes the parameter. */
export type Changes = { readonly [K in Key]?: string | number | readonly string[] | null };

export class State {
  constructor(private readonly values: URLSearchParams = new URLSearchParams(location.search)) {}

  get(key: Key): string {
    return this.values.get(key) ?? '';
  }

  all(key: Key): string[] {
    return this.values.getAll(key);
  }

  has(key: Key): boolean {
    return this.get(key) !== '';
  }

  with(changes: Changes): State {
    const values = new URLSearchParams(this.values);
    for (const [key, value] of Object.entries(changes)) {
      values.delete(key);
      for (const one of [value ?? ''].flat()) if (one !== '') values.append(key, String(one));
    }
    return new State(values);
  }

  only(...keys: readonly Key[]): State {
    return new State(
      new URLSearchParams([...this.values].filter(([key, value]) => keys.includes(key as Key) && value)),
    );
  }

  without(...keys: readonly Key[]): State {
    return this.with(Object.fromEntries(keys.map((key) => [key, null])));
  }

  /** A query without a syntax is wf, as it always was. An empty box is plain search. */
  get syntax(): Syntax {
    return (this.get('syntax') as Syntax) || (this.has('q') ? 'wf' : 'plain');
  }

  /** The hits of another query, with the same filters. */
  searching(query: string, syntax: Syntax, changes: Changes = {}): State {
    const implied = query ? 'wf' : 'plain';
    return this.only('lang', 'view', ...FILTERS).with({
      q: query,
      syntax: syntax === implied ? null : syntax,
      ...changes,
    });
  }

  /** Some of its own hits. */
  narrowed(changes: Changes = {}): State {
    return this.searching(this.get('q'), this.syntax, changes);
  }

  get href(): string {
    return `?${this.values}`;
  }
}

/** Goes to a state as a link would, without loading the page again. */
export function go(state: State): void {
  if (state.href !== new State().href) history.pushState(null, '', state.href);
  dispatchEvent(new Event('statechange'));
}
