import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DataError } from '../../../base/errors.js';
import { todaysSpellings } from '../../spelling/today.js';
import type { Analysis, Tagger, TagRequest, UserWord } from '../tagger.js';
import { ownLemma } from './lemmas.js';
import { isSafe, sendable, tagsIn } from './lines.js';
import { type InputToken, type Patience, SentenceFailure, TreeTaggerProcess } from './process.js';

const PATIENCE: Patience = { flushMs: 3000, hangMs: 57_000 };

class TreeTagger implements Tagger {
  private readonly tags: ReadonlySet<string>;
  /** The user's lemmas, by form and tag. */
  private readonly userLemmas = new Map<string, Map<string, string[]>>();
  private lexicon: string | undefined;
  private process: TreeTaggerProcess | undefined;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly program: string,
    private readonly parameters: string,
    userWords: readonly UserWord[],
    private readonly patience: Patience,
  ) {
    this.tags = tagsIn(parameters);
    for (const { form, tag, lemma } of userWords) {
      if (!isSafe(form) || !isSafe(lemma)) continue;
      const byTag = this.userLemmas.get(form) ?? new Map<string, string[]>();
      this.userLemmas.set(form, byTag.set(tag, [...(byTag.get(tag) ?? []), lemma]));
    }
  }

  tag(requests: readonly TagRequest[]): Promise<Analysis[][]> {
    const result = this.queue.then(() => (requests.length === 0 ? [] : this.tagBatch(requests)));
    this.queue = result.catch(() => undefined);
    return result;
  }

  async close(): Promise<void> {
    await this.queue;
    await this.process?.stop();
  }

  private async tagBatch(requests: readonly TagRequest[]): Promise<Analysis[][]> {
    const spellings = requests.map((request) => this.spellingsOf(request));
    const sentences = requests.map(({ settled }, index) =>
      spellings[index].map((form, at): InputToken => ({ form: sendable(form), forcedTag: this.ownTag(settled?.[at]) })),
    );
    try {
      const answers = await (this.process?.isOpen ? this.process.ask(sentences) : this.startWith(sentences));
      return answers.map((analyses, index) => this.complete(analyses, requests[index], spellings[index]));
    } catch (error) {
      if (!(error instanceof SentenceFailure)) throw error;
      const { file, citation } = requests[error.sentence].source;
      throw new DataError(`sentence ${citation}: TreeTagger ${error.message}`, { file });
    }
  }

  /** Today's spellings, which the parameters know best. Names, formulas and the user's words stay as they are. */
  private spellingsOf({ language, forms, settled }: TagRequest): readonly string[] {
    if (language !== 'de') return forms;
    const isKept = (form: string, at: number): boolean =>
      settled?.[at] !== undefined || !isSafe(form) || this.lemmasOf(form) !== undefined;
    return todaysSpellings(forms).map((spelling, at) => (isKept(forms[at], at) ? forms[at] : spelling));
  }

  /** The parameter file's name for an STTS tag, if it has one. */
  private ownTag(tag: string | undefined): string | undefined {
    if (tag === undefined || this.tags.has(tag)) return tag;
    return tag === 'PAV' && this.tags.has('PROAV') ? 'PROAV' : undefined;
  }

  private spawn(options: readonly string[]): TreeTaggerProcess {
    const stopTag = this.ownTag('$.') ?? this.ownTag('SENT');
    return new TreeTaggerProcess(this.program, [...options, this.parameters], stopTag, this.patience);
  }

  private async startWith(sentences: readonly InputToken[][]): Promise<Analysis[][]> {
    await this.process?.stop();
    this.lexicon ??= await this.lexiconOfUnknownWords();
    const folder = this.lexicon === '' ? undefined : mkdtempSync(join(tmpdir(), 'wf-treetagger-'));
    try {
      if (folder) writeFileSync(join(folder, 'lexicon'), this.lexicon);
      this.process = this.spawn(folder ? ['-lex', join(folder, 'lexicon')] : []);
      return await this.process.ask(sentences);
    } finally {
      if (folder) rmSync(folder, { recursive: true, force: true });
    }
  }

  /**
   * A `-lex` entry replaces all that TreeTagger knows of its form: `sein,.V` would abolish the pronoun. So a first
   * run finds out which of the user's forms it does not know, and only those are given to it.
   */
  private async lexiconOfUnknownWords(): Promise<string> {
    const words = [...this.userLemmas];
    if (words.length === 0) return '';
    const probe = this.spawn([]);
    const [answers] = await probe.ask([words.map(([form]) => ({ form }))]).finally(() => probe.stop());
    const lines = words.map(([form, byTag], at) => {
      if (answers[at].lemma !== undefined) return '';
      // The format has no room for spaces in a lemma; `complete` puts them back.
      const fields = [...byTag].flatMap(([tag, [lemma]]) =>
        this.ownTag(tag) ? `\t${this.ownTag(tag)} ${lemma.replaceAll(' ', '_')}` : [],
      );
      return fields.length > 0 ? `${form}${fields.join('')}\n` : '';
    });
    return lines.join('');
  }

  private lemmasOf(form: string): Map<string, string[]> | undefined {
    return this.userLemmas.get(form) ?? this.userLemmas.get(form.toLowerCase());
  }

  private complete(analyses: readonly Analysis[], { forms, settled }: TagRequest, sent: readonly string[]): Analysis[] {
    return analyses.map((analysis, at) => {
      const form = forms[at];
      const tag = settled?.[at] ?? analysis.tag;
      const own = isSafe(form) ? analysis.lemma && ownLemma(sent[at], analysis.lemma, tag) : undefined;
      const lemmas = this.lemmasOf(sent[at])?.get(tag);
      const lemma = lemmas && !(own !== undefined && lemmas.includes(own)) ? lemmas[0] : own;
      return sent[at] === form ? { tag, lemma, guessed: false } : { tag, lemma, guessed: false, norm: sent[at] };
    });
  }
}

/** TreeTagger with one parameter file. The program starts at the first call, and again after a failure. */
export function openTreeTagger(
  program: string,
  parameters: string,
  userWords: readonly UserWord[],
  patience: Patience = PATIENCE,
): Tagger {
  return new TreeTagger(program, parameters, userWords, patience);
}
