/** Which witnesses of a text have a reading. `undefined` stands for all of them. */
import type { Witnesses } from '../../base/text/document.js';
import type { Element } from '../xml/events.js';

export function complement({ ids, inverted }: Witnesses): Witnesses {
  return { ids, inverted: !inverted };
}

export function common(first: Witnesses | undefined, second: Witnesses | undefined): Witnesses | undefined {
  if (!first || !second || first === second) return first ?? second;
  if (first.inverted && second.inverted) return { ids: [...new Set([...first.ids, ...second.ids])], inverted: true };
  const [named, other] = first.inverted ? [second, first] : [first, second];
  const others = new Set(other.ids);
  return { ids: named.ids.filter((id) => others.has(id) !== other.inverted), inverted: false };
}

export function isEmpty(witnesses: Witnesses | undefined): boolean {
  return witnesses?.ids.length === 0 && !witnesses.inverted;
}

/** Reads the witness lists, so that a reading can name a group of witnesses. */
export class WitnessLists {
  private readonly members = new Map<string, string[]>();
  private readonly groups: string[][] = [];

  open({ local, attributes }: Element): void {
    if (local !== 'witness' && local !== 'listWit') return;
    const id = attributes['xml:id'];
    if (local === 'listWit') {
      const group: string[] = [];
      this.groups.push(group);
      if (id) this.members.set(id, group);
    } else if (id) for (const group of this.groups) group.push(id);
  }

  close({ local }: Element): void {
    if (local === 'listWit') this.groups.pop();
  }

  /** Those that the value of a `wit` names. */
  named(wit: string | undefined): Witnesses | undefined {
    const ids = wit?.match(/\S+/g)?.flatMap((pointer) => {
      const id = pointer.slice(pointer.indexOf('#') + 1);
      const members = this.members.get(id);
      return members?.length ? members : id || [];
    });
    return ids?.length ? { ids: [...new Set(ids)], inverted: false } : undefined;
  }
}
