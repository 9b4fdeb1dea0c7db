/** The fields of documents and sentences, as an export lists them. */
import type { CorpusIndex } from '../index/corpus-index.js';
import type { FieldFacts } from '../index/field-values.js';
import type { Range } from '../index/string-table.js';
import type { MainSentence } from './sentences.js';

/** By field, the labels with `|` between them. */
export type Labels = Readonly<Record<string, string>>;

/** Names that an export has given another meaning. A profile's field of such a name gets `field_` before it. */
const TAKEN = /^(?:id|name|n|date|page|anchor|link|text|citation|sent_id|newdoc|newpar|from|to|certain)$/;

export class ExportedFields {
  /** Those that differ within the present document. */
  private changing: readonly FieldFacts[] = [];

  constructor(private readonly index: CorpusIndex) {}

  /** Those that are the same throughout a document. The others are left to its sentences. */
  ofDocument({ document: { firstToken, tokenCount } }: MainSentence): Labels {
    const nodes = this.nodesIn({ from: firstToken, to: firstToken + tokenCount });
    const { found } = this.index.fields;
    this.changing = found.filter((field) => new Set(this.sourcesOf(field, nodes)).size > 1);
    return this.labelsOf(
      found.filter((field) => !this.changing.includes(field)),
      nodes.slice(0, 1),
    );
  }

  /** Every value that one of its tokens has. */
  ofSentence({ positions, source: { anchor, link, period } }: MainSentence): Labels {
    const { settings } = this.index;
    const nodes = this.changing.length > 0 ? new Set(positions.map((position) => settings.nodeAt(position))) : [];
    const isExact = !period || (period.certain && period.from === period.to);
    return {
      ...this.labelsOf(this.changing, [...nodes]),
      ...(!isExact && { from: period.from ?? '', to: period.to ?? '', certain: String(period.certain) }),
      ...(anchor && { anchor }),
      ...(link && { link }),
    };
  }

  private nodesIn(range: Range): number[] {
    return [...new Set(Array.from(this.index.settings.within(range), ({ id }) => id))];
  }

  /** For each node, what tells its values of the field from other values. */
  private sourcesOf(field: FieldFacts, nodes: readonly number[]): string[] {
    const { fields, settings } = this.index;
    const distinct = new Set(nodes.map((node) => fields.sourceOf(node, field)));
    return Array.from(
      distinct,
      (node) => `${node === undefined ? [] : fields.numbersIn(settings.ids.at(node), field)}`,
    );
  }

  private labelsOf(fields: readonly FieldFacts[], nodes: readonly number[]): Labels {
    const labelled = fields.map((field) => {
      const labels = new Set(
        nodes.flatMap((node) => this.index.fields.valuesIn(node, field).map(({ label }) => label)),
      );
      return [TAKEN.test(field.name) ? `field_${field.name}` : field.name, [...labels].join('|')];
    });
    return Object.fromEntries(labelled.filter(([, labels]) => labels !== ''));
  }
}
