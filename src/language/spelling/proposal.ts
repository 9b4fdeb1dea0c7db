/** A spelling of today that a form may stand for. */
export interface Proposal {
  readonly spelling: string;
  /** It takes rare letter rules, or many. */
  readonly isBold: boolean;
}

export function proposalOf(spelling: string, isBold: boolean = false): Proposal {
  return { spelling, isBold };
}

/** What the training texts say of one old form. */
export interface Attested {
  /** What it stands for, the commonest first. The form itself may be among them. */
  readonly spellings: readonly string[];
  /** Whether it counts in text with no sign of age too. */
  readonly anywhere: boolean;
  /** The log odds that it adds to a text's being old. */
  readonly age: number;
}
