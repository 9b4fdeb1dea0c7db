/**
 * Portable code is TypeScript that also compiles as AssemblyScript: see CONTRIBUTING.md. The two spell a few things
 * differently, and these rules say them AssemblyScript's way. Each line keeps its number, for the compiler's messages.
 */
import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, relative, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

const PATTERN = /(?<=(?:[(=!,&|?:]|=>|return)\s*)\/(?![*/])((?:[^/\\\n[]|\\.|\[(?:[^\]\\\n]|\\.)*\])+)\/([a-z]*)/g;
/** Text whose brackets are closed, three deep at most. */
const BALANCED = String.raw`(?:[^()]|\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\))*`;
const FOR_OF = new RegExp(String.raw`for \(const (\w+) of (${BALANCED})\)`, 'g');
const INTERFACE = /\binterface (\w+ \{\n[^}]*\n\})/g;

/** It gives a loop's variable its type. */
const NO_ITEM = 'function noItemOf<Item>(_: Item[]): Item { return changetype<Item>(0); }';

const classOf = (body: string): string => `class ${body.replace(/^ {2}readonly (\w+):/gm, '  $1!:')}`;

function loopOver(items: string, item: string): string {
  const [list, at] = [`${item}$list`, `${item}$at`];
  const next = `${at} < ${list}.length && (${item} = unchecked(${list}[${at}]), true)`;
  return `for (let ${list} = ${items}, ${at} = 0, ${item} = noItemOf(${list}); ${next}; ${at}++)`;
}

const REWORDINGS: readonly (readonly [RegExp, (found: string, ...groups: string[]) => string])[] = [
  [PATTERN, (_, source, flags) => `changetype<RegExp>(${JSON.stringify(`${flags}/${source}`)})`],
  [INTERFACE, (_, body) => classOf(body)],
  [FOR_OF, (_, item, list) => loopOver(list, item)],
  [/\bRegExp\b/g, () => 'Pattern'],
  [/^import[^;]*;/gm, (line) => line.replace(/\btype /g, '')],
  [/(?<=^export type \w+ = )'.*';/gm, () => 'string;'],
  [/\breadonly (?=\w+\[\])/g, () => ''],
  [/\bundefined\b/g, () => 'null'],
  [/(?<=(?:: |, |<|as ))number\b/g, () => 'i32'],
  [/\bMath\.imul\(/g, () => 'mul<i32>('],
  [/\bMath\.(min|max)\(/g, (_, name) => `${name}<i32>(`],
];

/** An import of a file that has a namesake among the `standIns` goes to that. */
function withStandIns(source: string, file: string, standIns: string): string {
  return source.replace(/(?<= from ')([^']*)\.js(?=')/g, (_, path: string) => {
    const standIn = resolve(standIns, basename(path));
    return existsSync(`${standIn}.ts`) ? `./${relative(dirname(file), standIn)}` : path;
  });
}

/** Its exports are texts, which are made here and now. */
async function valuesOf(file: string): Promise<string> {
  const values = Object.entries(await import(pathToFileURL(file).href));
  return values.map(([name, value]) => `export const ${name} = ${JSON.stringify(value)};\n`).join('');
}

/** A source of the module in `folder`, as the compiler is to read it. */
export async function assemblySource(file: string, folder: string): Promise<string | null> {
  if (!existsSync(file)) return null;
  if (basename(file) === 'lists.ts') return valuesOf(file);
  const source = readFileSync(file, 'utf8');
  if (basename(dirname(file)) === 'assembly') return source;
  const reworded = REWORDINGS.reduce((text, [pattern, reword]) => text.replace(pattern, reword), source);
  return withStandIns(reworded, file, folder) + NO_ITEM;
}
