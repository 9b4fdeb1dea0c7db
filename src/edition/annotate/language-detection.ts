/** Finds the sentences that are in another language than German though no markup says so. */
import { canIdentify, identify, isPlainlyGerman } from '../../language/identify/identify.js';
import type { Draft } from './sentences.js';

/** What a sentence's own words say: a language, or `undefined` if they are too few. */
interface Verdict {
  readonly draft: Draft;
  readonly language: string | undefined;
  readonly declared: readonly string[];
}

/** A sentence that tells nothing is in the language of those around it if they agree, or else in the header's. */
function settle(paragraph: readonly Verdict[]): void {
  const before: (string | undefined)[] = [];
  for (const [at, { language }] of paragraph.entries()) before.push(language ?? before[at - 1]);
  let after: string | undefined;
  for (let at = paragraph.length - 1; at >= 0; at--) {
    const { draft, language, declared } = paragraph[at];
    after = language ?? after;
    const main = canIdentify(declared[0]) ? declared[0] : 'de';
    const [first, last] = [before[at] ?? after, after ?? before[at]];
    const found = first !== undefined && first === last ? first : main;
    if (found !== 'de') draft.language = found;
  }
}

/** Sets `language` on the drafts that have one. The result depends on a draft's own paragraph and header alone. */
export async function detectLanguages(drafts: readonly Draft[]): Promise<void> {
  const verdicts = new Map<Draft, Verdict>();
  const doubtful = new Set<Draft['flow']>();
  for (const draft of drafts) {
    if (isPlainlyGerman(draft.words)) continue;
    const open = draft.words.filter(({ declared, form }) => declared !== undefined && /[\p{L}\p{N}]/u.test(form));
    const declared = open[0]?.declared;
    if (!declared) continue;
    // Names and formulas are in no language.
    const forms = open.flatMap(({ form, settled }) => (settled ? [] : form));
    const language = await identify(forms, declared);
    if (language === 'de') continue;
    verdicts.set(draft, { draft, language, declared });
    if (language !== undefined || canIdentify(declared[0])) doubtful.add(draft.flow);
  }
  if (doubtful.size === 0) return;
  const paragraphs = new Map([...doubtful].map((flow) => [flow, [] as Verdict[]]));
  for (const draft of drafts) {
    paragraphs.get(draft.flow)?.push(verdicts.get(draft) ?? { draft, language: 'de', declared: [] });
  }
  for (const paragraph of paragraphs.values()) settle(paragraph);
}
