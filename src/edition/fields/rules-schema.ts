/** The keys of a profile file that concern fields. */
import * as v from 'valibot';
import { LAYERS } from '../../base/text/fields.js';
import { parseSelector, SELECTOR_FORMS } from '../../base/text/selector.js';
import { placeholdersIn } from './rule-reader.js';
import { type RulesData, splitSource } from './rules.js';

const selector = v.pipe(
  v.string('a selector is a string'),
  v.check(
    (text) => parseSelector(text) !== undefined,
    (issue) => `${issue.received} is no selector; write ${SELECTOR_FORMS}`,
  ),
);

const place = v.pipe(
  v.string('a source is a string'),
  v.check(
    (text) => parseSelector(splitSource(text)[0]) !== undefined,
    (issue) => `${issue.received} is no source; write a selector, with /@name after it for an attribute`,
  ),
);

const placeAndStretch = v.strictObject(
  { from: place, for: selector },
  'a source is a string, or an object with the keys from and for',
);
const source = v.lazy((input) => (typeof input === 'string' ? place : placeAndStretch));
const sources = v.lazy((input) => (Array.isArray(input) ? v.array(source) : source));

/** `freq --per` and the placeholders of a link know these already. */
const TAKEN = ['layer', 'date', 'citation', 'anchor', 'page', 'document', 'year', 'decade', 'period', 'link'];

const fieldName = v.pipe(
  v.string(),
  v.regex(/^[a-z][a-z\d_]*$/, 'a field is named with small letters, digits and _'),
  v.check(
    (name) => !TAKEN.includes(name),
    (issue) => `${issue.received} cannot be the name of a field; layers, date, citation and link are keys of their own`,
  ),
);

export const RULES_ENTRIES = {
  fields: v.optional(v.record(fieldName, sources, 'must be an object that gives each field its sources')),
  layers: v.optional(
    v.record(
      v.picklist(LAYERS, `no such layer; the layers are ${LAYERS.join(', ')}`),
      v.array(selector, 'a layer takes a list of selectors'),
      'must be an object',
    ),
  ),
  date: v.optional(sources),
  citation: v.optional(sources),
  link: v.optional(
    v.pipe(v.string('a link is a string'), v.regex(/^(?:https?:\/\/|\{)/, 'a link starts with https:// or http://')),
  ),
};

/** What is wrong with the link of a profile that is otherwise right. */
export function faultInLink({ link = '', fields = {} }: RulesData): string | undefined {
  const unknown = placeholdersIn(link).find((name) => !Object.hasOwn(fields, name));
  return unknown === undefined
    ? undefined
    : `link: {${unknown}} is neither one of the profile's fields nor {anchor}, {page}, {citation} or {document}`;
}
