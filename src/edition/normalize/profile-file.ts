import { existsSync } from 'node:fs';
import * as v from 'valibot';
import { DataError } from '../../base/errors.js';
import { readText } from '../../base/files/text-file.js';
import { parseSelector, SELECTOR_FORMS } from '../../base/text/selector.js';
import { faultInLink, RULES_ENTRIES } from '../fields/rules-schema.js';
import { BUILT_IN_PROFILES, builtInProfile, Profile } from './profile.js';
import { ROLES } from './roles.js';

const NAMES = [...BUILT_IN_PROFILES.keys()];

const selector = v.pipe(
  v.string('a selector is a string'),
  v.check(
    (text) => parseSelector(text) !== undefined,
    (issue) => `${issue.received} is no selector; write ${SELECTOR_FORMS}`,
  ),
);
const selectors = v.array(selector, 'a role takes a list of selectors');

const schema = v.strictObject(
  {
    extends: v.optional(v.picklist(NAMES, `a profile can extend ${NAMES.join(' or ')}`), 'tei'),
    outsideSentences: v.optional(v.picklist(['keep', 'drop'], 'must be "keep" or "drop"')),
    namespaces: v.optional(
      v.record(v.string(), v.string('a namespace is a string'), 'must be an object that gives each prefix an address'),
    ),
    ...RULES_ENTRIES,
    roles: v.optional(
      v.pipe(
        v.record(v.picklist(ROLES, `no such role; the roles are ${ROLES.join(', ')}`), selectors, 'must be an object'),
        v.check(
          ({ token = [] }) => token.every((text) => /^(w|pc)$/.test(parseSelector(text)?.local ?? '')),
          'only w and pc can have the role token; use abbreviation to keep another element in one piece',
        ),
      ),
    ),
  },
  'a profile is an object with the keys extends, outsideSentences, namespaces, roles, fields, layers, date, citation and link',
);

function parseJson(text: string, file: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const { message } = error as SyntaxError;
    const lines = text.slice(0, Number(/position (\d+)/.exec(message)?.[1] ?? Number.NaN) || 0).split('\n');
    const place = /position/.test(message) ? { line: lines.length, column: (lines.at(-1) as string).length + 1 } : {};
    throw new DataError(`not valid JSON: ${message.replace(/ in JSON at.*|, (\.{3})?".*/s, '')}`, { file, ...place });
  }
}

/** A built-in profile by its name, or a user's own by its path. */
export function loadProfile(nameOrPath: string): Profile {
  if (BUILT_IN_PROFILES.has(nameOrPath)) return builtInProfile(nameOrPath);
  const file = nameOrPath;
  if (!existsSync(file)) throw new DataError(`no such profile; give ${NAMES.join(', ')} or a JSON file`, { file });
  const parsed = v.safeParse(schema, parseJson(readText(file), file));
  const fault = parsed.success ? faultInLink(parsed.output) : undefined;
  if (fault) throw new DataError(fault, { file });
  if (parsed.success) return new Profile(file, parsed.output);
  const [issue] = parsed.issues;
  throw new DataError([v.getDotPath(issue), issue.message].filter(Boolean).join(': '), { file });
}
