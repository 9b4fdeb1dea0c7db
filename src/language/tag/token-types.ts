/** Tags words that stand in longer texts, and gives the numbers of their types. */
import type { WordTypes } from '../../base/text/word-types.js';
import type { Feed, Tagger, TagRequest } from './tagger.js';

function requestsOf(language: string, feed: Feed): TagRequest[] {
  const requests: TagRequest[] = [];
  let forms: string[] = [];
  let tags: (string | undefined)[] = [];
  feed({
    add(text, from, to, settled) {
      forms.push(text.slice(from, to));
      tags.push(settled);
    },
    end(source) {
      requests.push({ language, forms, settled: tags.some(Boolean) ? tags : undefined, source });
      [forms, tags] = [[], []];
    },
  });
  return requests;
}

/** One for each token that `feed` adds. */
export async function tokenTypes(tagger: Tagger, language: string, types: WordTypes, feed: Feed): Promise<Uint32Array> {
  const direct = await tagger.tagTokens?.(language, types, feed);
  if (direct) return direct;
  const requests = requestsOf(language, feed);
  const results = await tagger.tag(requests);
  const ids = new Uint32Array(requests.reduce((sum, { forms }) => sum + forms.length, 0));
  let next = 0;
  for (const [number, { forms }] of requests.entries()) {
    for (let at = 0; at < forms.length; at++) {
      const { lemma, norm, tag, guessed } = results[number][at];
      ids[next++] = types.idOf({ form: forms[at], lemma, norm, tag, guessed });
    }
  }
  return ids;
}
