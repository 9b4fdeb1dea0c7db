import { describePlace } from '../../base/errors.js';
import { hasContext, placeOf } from '../../edition/corrections/table.js';
import { TAG_NUMBERS } from '../../language/tag/builtin/stts.js';
import { listed } from '../make/wording.js';
import type { Entry } from '../state/ledger.js';
import type { ScopedLine } from './scopes.js';

function misfitOf(line: ScopedLine, counts: ReadonlyMap<string, number> = new Map()): string | undefined {
  const names = (line.names ?? [...counts.keys()]).filter((name) => counts.has(name));
  const total = names.reduce((sum, name) => sum + (counts.get(name) ?? 0), 0);
  const astray = line.isAstray ? `no source is named ${line.document}, and ` : '';
  const subject = `${astray}the line for "${line.form}"`;
  if (total === 0) return `${subject} fits nothing`;
  if (total > 1 && hasContext(line)) {
    return `${subject} fits ${total} places in ${listed(names)}; it is applied to all, so give more words if you mean one`;
  }
  return astray ? `${subject} is applied in ${names[0]}, where its context fits` : undefined;
}

/** Any tag is allowed, since sources bring their own. But `ne` or `NE.` would only hide the word from `[NE]`. */
function mistypedTag({ tag }: ScopedLine): string | undefined {
  const meant = tag
    .normalize('NFKC')
    .toUpperCase()
    .replace(/(?<=\w)\W+$|^\W+(?=\w)/g, '');
  return meant !== tag && TAG_NUMBERS.has(meant)
    ? `the tag "${tag}" is applied as it is typed; do you mean ${meant}?`
    : undefined;
}

/** A warning for each line that fits nothing, or not just the one place that it seems to mean. */
export function misfits(file: string, lines: readonly ScopedLine[], entries: readonly Entry[]): string[] {
  if (lines.length === 0) return [];
  const byPlace = new Map<string, Map<string, number>>();
  for (const { name, fits = {} } of entries) {
    for (const place in fits) byPlace.set(place, (byPlace.get(place) ?? new Map()).set(name, fits[place]));
  }
  const current = new Set(entries.flatMap(({ name, key }) => (key ? name : [])));
  return lines.flatMap((line) => {
    const isUntried = line.names && !line.isAstray && !line.names.some((name) => current.has(name));
    const misfit = isUntried ? undefined : misfitOf(line, byPlace.get(placeOf(line)));
    return [misfit, mistypedTag(line)].flatMap((cause) =>
      cause ? `${describePlace({ file, line: line.line })}: ${cause}` : [],
    );
  });
}
