/** The table of whole forms: what each old form of the training texts stands for, and how old it shows a text to be. */
import { wholeParses } from '../../language/morphology/compounds.js';
import type { Lexicon } from '../../language/morphology/lexicon.js';
import { capitalize } from '../../language/morphology/parse.js';
import type { Attested } from '../../language/spelling/proposal.js';
import { shareOfLemma } from '../lemma-ranking.js';
import type { Novels } from '../novels.js';
import type { Pair } from './pairs.js';

const LEAST_SHARE = 0.04;
const MOST_SPELLINGS = 3;
/** The herbals are older than most editions, and change more than the spelling. */
const HERBAL_WEIGHT = 0.5;
/** The novels have about this many times the tokens of the old texts. */
const NOVELS_TO_OLD = 16;
const HIGHEST_AGE = 30;

const total = (pairs: readonly Pair[], count: (pair: Pair) => number): number =>
  pairs.reduce((sum, pair) => sum + count(pair), 0);
const weighted = ({ counts }: Pair): number => HERBAL_WEIGHT * counts.herbals + counts.early + counts.late / 2;
const occurrences = ({ counts }: Pair): number => counts.herbals + counts.early + counts.late;

function attestedForm(lexicon: Lexicon, form: string, all: readonly Pair[], inNovels: number): Attested | undefined {
  const listed = wholeParses(lexicon, form).length > 0;
  // The automatic correction leaves alone what it does not know, and what may be a rare form: `gehöret`.
  const rare = listed && wholeParses(lexicon, form).every((parse) => shareOfLemma(parse) < 0.1);
  const weight = (pair: Pair): number => weighted(pair) * (rare && pair.modern === form ? 0.2 : 1);
  const pairs = all.filter((pair) => pair.modern !== form || pair.status !== 'compound');
  const likely = pairs.filter(
    (pair) =>
      weight(pair) >= LEAST_SHARE * total(pairs, weight) && (occurrences(pair) > 1 || (!listed && pairs.length === 1)),
  );
  const spellings = likely
    .sort((a, b) => weight(b) - weight(a))
    .slice(0, MOST_SPELLINGS)
    .map(({ modern }) => modern);
  if (
    spellings.length === 0 ||
    (spellings.length === 1 && spellings[0] === form && (listed || occurrences(likely[0]) < 2))
  )
    return undefined;
  // A word of today can always be itself.
  if (listed && !spellings.includes(form) && inNovels > 2) spellings.push(form);
  const changed = pairs.filter(({ modern }) => modern !== form);
  const old = total(changed, ({ counts }) => counts.early + HERBAL_WEIGHT * counts.herbals + counts.late / 4);
  const age = Math.round(10 * Math.log((NOVELS_TO_OLD * old + 1) / (inNovels + 4)));
  return {
    spellings,
    anywhere: total(likely, ({ counts }) => counts.early + counts.late) > (form.length > 3 ? 1 : 3),
    age: Math.max(0, Math.min(age, form.length > 2 ? HIGHEST_AGE : HIGHEST_AGE / 3)),
  };
}

export function attestedForms(lexicon: Lexicon, pairs: readonly Pair[], novels: Novels): Map<string, Attested> {
  const byForm = new Map<string, Pair[]>();
  for (const pair of pairs) byForm.set(pair.form, [...(byForm.get(pair.form) ?? []), pair]);
  const forms = new Map<string, Attested>();
  for (const [form, own] of byForm) {
    const inNovels = (novels.types.get(form)?.count ?? 0) + (novels.types.get(capitalize(form))?.count ?? 0);
    const attested = attestedForm(lexicon, form, own, inNovels);
    if (attested) forms.set(form, attested);
  }
  return forms;
}
