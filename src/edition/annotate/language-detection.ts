/** Finds the sentences that are in another language than German though no markup says so. */
import { canIdentify, identify, isGermanByLexicon, isPlainlyGerman } from '../../language/identify/identify.js';
import type { Flow } from './flow.js';
import type { Draft } from './sentences.js';

interface Question {
  readonly forms: readonly string[];
  readonly declared: readonly string[];
}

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

/** The words whose language is open, unless there are none or they are plainly German. */
function questionOf({ row }: Draft): Question | undefined {
  for (let at = 0; at < row.length; at++) if (isPlainlyGerman(row.formAt(at))) return undefined;
  const forms = row.forms();
  const holders = forms.map((_, at) => row.holderAt(at));
  const open = [...forms.keys()].filter((at) => holders[at].declared !== undefined && /[\p{L}\p{N}]/u.test(forms[at]));
  const declared = holders[open[0]]?.declared;
  // Names and formulas are in no language.
  return declared && { forms: open.filter((at) => !holders[at].settled).map((at) => forms[at]), declared };
}

/** Sets `language` on the drafts that have one. The result depends on a draft's own paragraph and header alone. */
export async function detectLanguages(drafts: readonly Draft[]): Promise<void> {
  const identified = new Map<Draft, string>();
  const paragraphs = new Map<Flow, Verdict[]>();
  for (const draft of drafts) {
    const question = questionOf(draft);
    if (!question) continue;
    const language = await identify(question.forms, question.declared);
    if (language) identified.set(draft, language);
    if (language || canIdentify(question.declared[0])) paragraphs.set(draft.flow, []);
  }
  if (paragraphs.size === 0) return;
  for (const draft of drafts) {
    const paragraph = paragraphs.get(draft.flow);
    if (!paragraph) continue;
    const question = questionOf(draft);
    const language = identified.get(draft) ?? (!question || isGermanByLexicon(question.forms) ? 'de' : undefined);
    paragraph.push({ draft, language, declared: question?.declared ?? [] });
  }
  for (const paragraph of paragraphs.values()) settle(paragraph);
}
