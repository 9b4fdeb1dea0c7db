/** Sorts types into classes that pass the same tests of a query, each when the search first meets it. */
import { lookUpInto } from '../index/column.js';
import type { Vocabulary } from '../index/vocabulary.js';
import type { Deadline } from '../query/deadline.js';
import { CONTEXTS, type TypeSet } from '../query/type-set.js';

export interface TokenSet extends TypeSet {
  /** For a test that goes by place and not by type: the tokens that pass, ascending. */
  readonly positions?: Uint32Array;
}

/** The class of tokens that pass no test. */
export const NO_CLASS = 1;

const [FEW_TYPES, SPARSE_SLOTS] = [256, 1 << 13];
/** Once this share of the types has been met, one pass over all their tags is quicker. */
const WORTH_ALL = 1 / 128;

export class Alphabet {
  /** At `type & mask`, the type's class if that is known and fits; else 0. Small, since each search takes a fresh one. */
  readonly classes: Uint8Array;
  readonly mask: number;
  /** The other known classes. If it depends on the context, the complement of a row of `rows`. */
  private readonly otherClasses = new Map<number, number>();
  /** For each class, the labels of the tests that it passes. */
  readonly labels: ReadonlySet<number>[] = [new Set(), new Set()];
  private readonly ids = new Map([['', NO_CLASS]]);
  private readonly rows: number[][] = [];
  /** For the tests whose few types are known: which of them a type may pass. */
  private readonly listing = new Map<number, number[]>();
  /** For the tests that go by position: which of them a position passes. */
  private readonly places = new Map<number, number[]>();
  readonly hasPlaces: boolean;
  private readonly unlisted: number[] = [];
  /** The class of each tag's other types, if the tag is all that the unlisted tests ask for. */
  private readonly byTag: number[] | undefined;
  private classified = 0;

  constructor(
    private readonly tests: readonly TokenSet[],
    private readonly vocabulary: Vocabulary,
    private readonly deadline: Deadline,
  ) {
    for (const [label, test] of tests.entries()) {
      for (const at of test.positions ?? []) this.places.set(at, [...(this.places.get(at) ?? []), label]);
      if (test.cost > 0) this.unlisted.push(label);
      else for (const type of test.list()) this.listing.set(type, [...(this.listing.get(type) ?? []), label]);
    }
    this.hasPlaces = this.places.size > 0;
    if (this.unlisted.every((label) => tests[label].tags)) this.byTag = [];
    // With only a few words and gaps, all other types have one class, and need no place of their own.
    const isSparse =
      this.listing.size <= FEW_TYPES && this.unlisted.every((label) => tests[label].tags?.every(Boolean));
    this.mask = isSparse ? SPARSE_SLOTS - 1 : -1;
    this.classes = new Uint8Array(isSparse ? SPARSE_SLOTS : vocabulary.size);
    if (!isSparse) return;
    this.classes.fill(this.classIn(0, 0, this.unlisted));
    for (const type of this.listing.keys()) this.classes[type & this.mask] = 0;
  }

  /** `contextOf` is asked only if the context matters. */
  classOf(type: number, contextOf: (place: number) => number, place: number): number {
    let found = this.classes[type & this.mask] || this.otherClasses.get(type);
    if (found === undefined) {
      if (++this.classified === Math.floor(this.classes.length * WORTH_ALL)) this.classifyByTags();
      found = this.classify(type);
      if (this.mask < 0 && found > 0 && found < 256) this.classes[type] = found;
      else this.otherClasses.set(type, found);
    }
    return found > 0 ? found : this.rows[~found][contextOf(place)];
  }

  /** The class of a token at this position, given that of its type. */
  placed(ofType: number, position: number): number {
    const labels = this.hasPlaces ? this.places.get(position) : undefined;
    return labels ? this.classWith([...this.labels[ofType], ...labels]) : ofType;
  }

  private classifyByTags(): void {
    const { classes, vocabulary } = this;
    if (!this.byTag || this.mask >= 0 || !vocabulary.typeTags.inMemory) return;
    const ofTags = Uint8Array.from(vocabulary.tags, (_, tag) => {
      const id = this.classOfTag(tag);
      return id < 256 ? id : 0;
    });
    lookUpInto(classes, ofTags, vocabulary.typeTags.all());
    for (const type of this.listing.keys()) classes[type] = 0;
  }

  private classOfTag(tag: number): number {
    return this.classWith(this.unlisted.filter((label) => this.tests[label].tags?.[tag]));
  }

  private classify(type: number): number {
    const listed = this.listing.get(type);
    if (this.byTag && !listed) {
      const tag = this.vocabulary.typeTags.at(type);
      this.byTag[tag] ??= this.classOfTag(tag);
      return this.byTag[tag];
    }
    const labels = listed ? [...this.unlisted, ...listed] : this.unlisted;
    if (!labels.some((label) => this.tests[label].contextual)) return this.classIn(type, 0, labels);
    const row = CONTEXTS.map((context) => this.classIn(type, context, labels));
    return row.every((id) => id === row[0]) ? row[0] : ~(this.rows.push(row) - 1);
  }

  private classIn(type: number, context: number, labels: readonly number[]): number {
    this.deadline.spend(10 * labels.length);
    return this.classWith(labels.filter((label) => this.tests[label].has(type, context)));
  }

  /** The class of the tokens that pass just these tests. */
  classWith(passed: readonly number[]): number {
    const key = passed.join();
    if (!this.ids.has(key)) this.ids.set(key, this.labels.push(new Set(passed)) - 1);
    return this.ids.get(key) as number;
  }
}
