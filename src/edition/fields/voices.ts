/** What an element says about who speaks in it: the layer, the speaker, the language and the place's name. */
import type { Layer } from '../../base/text/fields.js';
import { collapseSpaces } from '../../base/text/spaces.js';
import { primaryOf } from '../annotate/language.js';
import { type Node, textOf } from './nodes.js';
import { type Register, WEIGHTS } from './register.js';
import type { Scope } from './scope.js';
import type { Stretch } from './stretch.js';

/** The editors' words have none of the text's speakers and hands, and `resp` for an author. */
export function makeCommentary(stretch: Stretch, node: Node, register: Register): void {
  const { fields } = stretch;
  const editors = register.valuesIn(node.attributes.resp);
  fields.layer = [{ label: 'commentary' }];
  fields.author = editors;
  for (const field of ['speaker', 'hand']) if (stretch.valuesOf(field).length > 0) fields[field] = [];
}

export function enterLayer(scope: Scope, layer: Layer, register: Register): void {
  const { node } = scope;
  if (layer === 'commentary' && (scope.layer !== layer || node.attributes.resp))
    makeCommentary(scope.own(), node, register);
  else if (layer !== scope.layer) scope.own().fields.layer = [{ label: layer }];
  scope.layer = layer;
  // Nor does a character speak the author's footnote.
  if (node.name === 'note' && scope.stretch.valuesOf('speaker').length > 0) scope.own().fields.speaker = [];
}

export function enterSpeech(scope: Scope, register: Register): void {
  scope.own().set('speaker', register.valuesIn(scope.node.attributes.who));
}

/** A `speaker` that has ended names the speaker of a speech without `who`, or else words that name. */
export function readSpeaker({ node, outer }: Scope, register: Register): void {
  const label = textOf(node).replace(/\s*[.:,]$/, '');
  if (!label || outer?.node.name !== 'sp' || !outer.hasOwnStretch) return;
  const speakers = outer.stretch.valuesOf('speaker');
  const [{ id } = { id: undefined }] = speakers;
  if (speakers.length === 0) outer.stretch.set('speaker', [{ label }]);
  else if (speakers.length === 1 && id !== undefined) register.hearWording(id, label, WEIGHTS.text);
}

/** `detected` is the `wf:lang` of the sentence that the element is, or is a part of. */
export function enterLanguage(scope: Scope, detected: string | undefined): void {
  const { name, attributes } = scope.node;
  const declared = attributes['xml:lang'] ?? attributes.lang;
  if (declared !== undefined) scope.declaredLanguage = primaryOf(declared);
  else if (name !== 's') return;
  const language = detected ?? scope.declaredLanguage;
  if (language === scope.language) return;
  scope.language = language;
  scope.own().set('language', [{ label: language }]);
}

/** The edition's name for this very element: a siglum, a verse's number, an `xml:id`, or a paragraph's number. */
export function anchorOf({ name, attributes: { n, 'xml:id': id } }: Node): string | undefined {
  if (n === undefined || name === 'w' || name === 'pc') return name === 'w' || name === 'pc' ? undefined : id;
  const number = collapseSpaces(n) || undefined;
  if (name === 'ab' || name === 'l') return number ?? id;
  return id ?? (name === 'p' || name === 'line' ? number : undefined);
}
