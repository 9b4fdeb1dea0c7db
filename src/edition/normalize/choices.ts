/** Decides among the children of a `choice`, an `app` or the like, once all of them are known. */
import type { Part } from './resolver.js';
import { isText, type Role } from './roles.js';

/** An element with the children that it chooses among. A group of readings inside an `app` is one too. */
export interface Choice {
  readonly part: Part;
  readonly children: Choice[];
  hasText: boolean;
}

const NO_READING: ReadonlySet<Role> = new Set(['note', 'space', 'break', 'join', 'hyphen', 'doubtful', 'page']);

const readingsIn = ({ children }: Choice): Choice[] =>
  children.filter(({ part: { role } }) => isText(role) && !NO_READING.has(role));

const isGroup = ({ part }: Choice): boolean => part.element.local === 'rdgGrp';

/** Whether the editors offer it as the text: a `lem`, a `reg`, or a group that holds a `lem`. */
function isOffered(reading: Choice): boolean {
  const { role, element } = reading.part;
  if (isGroup(reading)) return readingsIn(reading).some(isOffered);
  // An empty correction takes a word away, but an empty expansion only says that none is known.
  return role !== 'variant' && role !== 'original' && (reading.hasText || element.local !== 'expan');
}

function witnessesNamedIn(reading: Choice): readonly string[] {
  const { witnesses } = reading.part;
  if (witnesses) return witnesses.inverted ? [] : witnesses.ids;
  return isGroup(reading) ? readingsIn(reading).flatMap(witnessesNamedIn) : [];
}

/** A `lem` that names no witness is the reading of all that the others do not name. */
function giveRemainingWitnesses(choice: Choice, named: readonly string[]): void {
  const lemma = readingsIn(choice).find(isOffered);
  if (!lemma || lemma.part.witnesses?.inverted === false || named.length === 0) return;
  if (isGroup(lemma)) giveRemainingWitnesses(lemma, named);
  else lemma.part.witnesses = { ids: [...new Set(named)], inverted: true };
}

function chooseMain(choice: Choice): void {
  const standing = readingsIn(choice).filter(({ part }) => part.role !== 'deleted');
  if (choice.part.role === 'readings-last') standing.reverse();
  const main = standing.find(isOffered) ?? standing.find(({ part }) => part.role === 'original') ?? standing[0];
  for (const { part } of standing) {
    const isOriginal = part.role === 'original' && main.part.role !== 'original';
    part.branch = part === main.part ? undefined : isOriginal ? 'original' : 'variant';
  }
  giveRemainingWitnesses(choice, standing.flatMap(witnessesNamedIn));
}

export function choose(choice: Choice): void {
  const { role } = choice.part;
  if (role === 'first' || role === 'last') {
    for (const { part } of choice.children) if (part.role === 'original') part.role = 'skip';
    const readings = readingsIn(choice);
    const chosen = readings.at(role === 'first' ? 0 : -1);
    for (const reading of readings) if (reading !== chosen) reading.part.role = 'drop';
  } else if (role !== 'substitution') chooseMain(choice);
}
