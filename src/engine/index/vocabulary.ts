import { ownLemma, treeTaggerLemmas } from '../../language/tag/treetagger/lemmas.js';
import { type Column, listAt } from './column.js';
import { decodeAnalysis, type TypeAnalysis } from './encoding.js';
import { type Columns, Lexicon, type Range, StringTable } from './string-table.js';
import type { TagCount } from './type-table.js';

export interface WordType extends TypeAnalysis {
  readonly form: string;
  readonly lemma: string | undefined;
}

/** The common words, which make up most of a hit's context, are decoded once. */
const RECENT_FORMS = 1 << 13;

/** The types of a corpus: its distinct combinations of form, lemma, norm and analysis, sorted by form and then lemma. */
export class Vocabulary {
  readonly size: number;
  readonly forms: Lexicon;
  /** The empty string stands for no lemma. `a|b` is one entry. */
  readonly lemmas: Lexicon;
  /** Today's spellings, where they are not the form. The empty string stands for the form. */
  readonly norms: Lexicon;
  /** For each type, its id in `norms`. */
  readonly typeNorms: Column;
  /** For each type, its id in `forms`. */
  readonly typeForms: Column<Uint32Array>;
  /** For each type, its id in `lemmas`. */
  readonly typeLemmas: Column<Uint32Array>;
  /** For each type, its index in `tags`. */
  readonly typeTags: Column;
  /** For each type, its id for `analysis`. */
  readonly typeAnalyses: Column;
  /** For each type, its tokens in the main reading. */
  readonly typeMainCounts: Column<Uint32Array>;
  /** For each form its first type, and at the end the number of types. */
  readonly formTypeStarts: Column<Uint32Array>;
  /** For each type where its positions start in the postings, and at the end the number of tokens. */
  readonly postingStarts: Column<Uint32Array>;
  private readonly analysisTable: StringTable;
  private readonly analyses: TypeAnalysis[] = [];
  private readonly recentTypes = new Int32Array(RECENT_FORMS).fill(-1);
  private readonly recentForms = new Array<string>(RECENT_FORMS).fill('');
  private ambiguous: Map<string, number[]> | undefined;

  constructor(
    private readonly columns: Columns,
    /** Commonest first. */
    readonly tags: readonly TagCount[],
  ) {
    this.forms = new Lexicon(columns, 'forms');
    this.lemmas = new Lexicon(columns, 'lemmas');
    this.norms = new Lexicon(columns, 'norms');
    this.typeNorms = columns('typeNorms');
    this.typeForms = columns('typeForms');
    this.typeLemmas = columns('typeLemmas');
    this.typeTags = columns('typeTags');
    this.typeAnalyses = columns('typeAnalyses');
    this.typeMainCounts = columns('typeMainCounts');
    this.formTypeStarts = columns('formTypeStarts');
    this.postingStarts = columns('postingStarts');
    this.analysisTable = new StringTable(columns, 'analyses');
    this.size = this.typeForms.length;
  }

  get analysisCount(): number {
    return this.analysisTable.size;
  }

  analysis(id: number): TypeAnalysis {
    this.analyses[id] ??= decodeAnalysis(this.analysisTable.at(id));
    return this.analyses[id];
  }

  form(type: number): string {
    const slot = type % RECENT_FORMS;
    if (this.recentTypes[slot] !== type) {
      this.recentForms[slot] = this.forms.at(this.typeForms.at(type));
      this.recentTypes[slot] = type;
    }
    return this.recentForms[slot];
  }

  lemma(type: number): string | undefined {
    return this.lemmas.at(this.typeLemmas.at(type)) || undefined;
  }

  /** Today's spelling, which for most types is the form. */
  norm(type: number): string {
    return this.norms.at(this.typeNorms.at(type)) || this.form(type);
  }

  tag(type: number): string {
    return this.tags[this.typeTags.at(type)].tag;
  }

  type(type: number): WordType {
    return { form: this.form(type), lemma: this.lemma(type), ...this.analysis(this.typeAnalyses.at(type)) };
  }

  /** The tokens of a type in all readings. */
  count(type: number): number {
    const starts = this.postingStarts.range(type, type + 2);
    return starts[type + 1] - starts[type];
  }

  typesOfFormId(form: number): Range {
    return { from: this.formTypeStarts.at(form), to: this.formTypeStarts.at(form + 1) };
  }

  typesOfLemmaId(lemma: number): Uint32Array {
    return listAt(this.columns('lemmaTypeStarts'), this.columns('lemmaTypes'), lemma);
  }

  typesOfNormId(norm: number): Uint32Array {
    return listAt(this.columns('normTypeStarts'), this.columns('normTypes'), norm);
  }

  /** The types that are spelled so today, whether or not that is their form. */
  typesOfNorm(norm: string): number[] {
    const id = norm === '' ? undefined : this.norms.idOf(norm);
    const unchanged = this.typesOfForm(norm).filter((type) => this.norm(type) === norm);
    return [...new Set([...unchanged, ...(id === undefined ? [] : this.typesOfNormId(id))])];
  }

  typesOfForm(form: string): number[] {
    const id = this.forms.idOf(form);
    if (id === undefined) return [];
    const { from, to } = this.typesOfFormId(id);
    const types: number[] = [];
    for (let type = from; type < to; type++) types.push(type);
    return types;
  }

  /** The types with this lemma, or with TreeTagger's name for it: `die` for `der`. */
  typesOfLemma(lemma: string): number[] {
    const renamed = treeTaggerLemmas(lemma).flatMap((theirs) => this.typesNaming(theirs));
    const types = this.typesNaming(lemma);
    return renamed.length === 0 ? types : [...new Set([...types, ...renamed.filter((type) => this.isOf(type, lemma))])];
  }

  /** Whether the built-in tagger would call the type's lemma so. */
  isOf(type: number, lemma: string): boolean {
    return lemmaCandidates(ownLemma(this.form(type), this.lemma(type) ?? '', this.tag(type))).includes(lemma);
  }

  /** The types with this lemma, alone or as one of the candidates in `a|b`. */
  private typesNaming(lemma: string): number[] {
    const own = lemma === '' ? undefined : this.lemmas.idOf(lemma);
    const ids = [...(own === undefined ? [] : [own]), ...(this.ambiguousLemmas().get(lemma) ?? [])];
    return ids.flatMap((id) => [...this.typesOfLemmaId(id)]);
  }

  private ambiguousLemmas(): Map<string, number[]> {
    if (this.ambiguous) return this.ambiguous;
    const ambiguous = new Map<string, number[]>();
    for (const id of this.columns('ambiguousLemmas').all()) {
      const candidates = lemmaCandidates(this.lemmas.at(id));
      if (candidates.length === 1) continue;
      for (const lemma of candidates) ambiguous.set(lemma, [...(ambiguous.get(lemma) ?? []), id]);
    }
    this.ambiguous = ambiguous;
    return ambiguous;
  }
}

/** `a|b` names two lemmas; `|` and `||` are lemmas themselves. */
export function lemmaCandidates(lemma: string): string[] {
  const candidates = lemma.split('|');
  return candidates.includes('') ? [lemma] : candidates;
}
