/**
 * Where in its clause a token stands. Taggers often take a particle for a preposition or an adverb, and an imperative
 * for a noun, so its neighbours count for more than its tag. Tags are those of STTS or Universal Dependencies.
 */
import prefixes from '../../language/morphology/verb-prefixes.json' with { type: 'json' };

export interface Neighbour {
  /** In lower case. */
  readonly form: string;
  readonly tag: string;
  readonly isPunctuation: boolean;
  lemma(): string | undefined;
}

/** The token at this distance from the one in question, if the sentence reaches so far. */
export type Surroundings = (offset: number) => Neighbour | undefined;

const setOf = (words: string): ReadonlySet<string> => new Set(words.split(' '));

export const SEPARABLE = setOf(
  `${prefixes.separable} abwärts aufwärts hier hierher hintan rückwärts spazieren überhand zufrieden zugute zunichte`,
);
/** Also prepositions or articles. */
export const AMBIGUOUS = setOf('an auf aus bei durch ein mit nach statt über um unter vor wider zu');
export const FINITE = /^V[VAM](?:FIN|IMP)$/;
export const SUBORDINATOR = /^(?:KOUS|KOUI|KOKOM|PREL.*|PW.*|SCONJ)$/;
export const QUOTES = [...'„‚"\'»«›‹“‘”’'];
export const CLAUSE_MARKS = [...',;:.!?()'];

const VERB = /^(?:V[VAM].+|VERB|AUX)$/;
const INFINITIVE = /^(?:V[VAM](?:INF|FIN)|VERB|AUX)$/;
const CONJUNCTION = /^(?:KON|KOUS|KOKOM|PW.*|[CS]CONJ)$/;
const PREPOSITION = /^(?:APPR|APPRART|ADP)$/;
/** What cannot be part of a preposition's object before its noun. */
const ADVERBIAL = /^(?:ADV|ADJD|PTKNEG|PAV|PROAV)$/;
const OMISSION = /^(?:…|\.\.+)$/;
/** Particles that give a direction, which a phrase with a preposition may go on to name: `ging zurück ins Haus`. */
const DIRECTION = /^(?:h(?:er|in).+|ab|an|auf|aus|zu|empor|fort|heim|los|nieder|teil|vor(?:bei|über)|zurück)$/;
/** Phrases with a word that stands like a particle, and is none. */
const PHRASES = [
  'ab und an, ab und zu, auf und ab, auf und nieder, auf und davon, aus und ein, durch und durch, ein und aus',
  'hin und her, hin und wieder, nach und nach, nach wie vor, über und über, um und um, auf daß, auf dass',
  'vor sich hin, vor mich hin, vor dich hin, vor uns hin, um sich her, um mich her',
  'an und für sich, in einem fort, und so fort, und so weiter, von hier aus, von da aus, von dort aus',
  'von Anfang an, von da an, von heute an, von jetzt an, von nun an, von da ab, von jetzt ab, von nun ab',
].flatMap((line) => line.split(', ').map((phrase) => phrase.toLowerCase().split(' ')));
/** Particles with those of their verbs that take a whole infinitive clause, often with no comma before it. */
const BEFORE_INFINITIVE_CLAUSE: Readonly<Record<string, RegExp | undefined>> = {
  an: /^(?:fangen|heben)$/,
  auf: /^hören$/,
  fort: /^fahren$/,
};
/** How far a clause is followed. */
const REACH = 40;

function isInPhrase(around: Surroundings, form: string): boolean {
  const isAt = (phrase: readonly string[], start: number): boolean =>
    phrase.every((word, at) => around(start + at)?.form === word);
  return PHRASES.some((phrase) => phrase.some((word, at) => word === form && isAt(phrase, -at)));
}

/** The rest of the clause in one direction, the nearest token first. */
function clauseFrom(around: Surroundings, step: 1 | -1): Neighbour[] {
  const tokens: Neighbour[] = [];
  for (let next = around(step); next && !CLAUSE_MARKS.includes(next.form) && tokens.length < REACH; ) {
    next = around(step * (tokens.push(next) + 1));
  }
  return tokens;
}

/** A quotation mark or an omission ends a clause only if no word follows it, which could be a preposition's object. */
function isEnd(around: Surroundings, offset: number): boolean {
  const next = around(offset);
  if (!next) return true;
  if (OMISSION.test(next.form)) return false;
  if (QUOTES.includes(next.form)) return around(offset + 1)?.isPunctuation ?? true;
  return next.isPunctuation || CONJUNCTION.test(next.tag);
}

/** A preposition or an article can go on after what looks like the end: `mit und ohne`, `an was`, `ein, zwei Tage`. */
function awaitsObject(around: Surroundings): boolean {
  const [own, next, second] = [around(0), around(1), around(2)];
  if (!next) return false;
  if (own?.tag === 'KOUI' || /^PW(?:S|AT)$/.test(next.tag)) return true;
  if (own?.form === 'ein' && next.form === 'und' && /^d..selbe/.test(second?.form ?? '')) return true;
  if (/^(?:und|oder)$/.test(next.form) && PREPOSITION.test(second?.tag ?? '')) return true;
  return /^(?:,|oder|als|wie|[–—-])$/.test(next.form) && /^(?:CARD|NUM|ADJA)$/.test(second?.tag ?? '');
}

/** `fing an zu regnen`, `fing an laut mitzusingen`; but not `steht auf zu dünnem Eis`. */
function isBeforeInfinitive(around: Surroundings): boolean {
  let offset = 1;
  while (offset < REACH && ADVERBIAL.test(around(offset)?.tag ?? '')) offset++;
  const [first, second] = [around(offset), around(offset + 1)];
  if (first?.tag === 'VVIZU') return true;
  if (first?.form !== 'zu' || !second) return false;
  return INFINITIVE.test(second.tag) || (second.tag !== 'NN' && second.form.endsWith('n') && isEnd(around, offset + 2));
}

/** `fing an den Brief zu lesen` */
function isBeforeInfinitiveClause(around: Surroundings, form: string): boolean {
  const verbs = BEFORE_INFINITIVE_CLAUSE[form];
  if (
    !verbs?.test(
      clauseFrom(around, -1)
        .find(({ tag }) => VERB.test(tag))
        ?.lemma() ?? '',
    )
  )
    return false;
  const rest = clauseFrom(around, 1);
  const end = rest.findIndex(({ tag }) => VERB.test(tag));
  const hasZu = rest[end]?.tag === 'VVIZU' || rest[end - 1]?.form === 'zu';
  return hasZu && rest[end + 1]?.form !== form;
}

/** `ging zurück ins Haus`; but not `von Anfang an mit Ernst`, nor `auf zu dünnem Eis`. */
function isBeforePreposition(around: Surroundings): boolean {
  const { form, tag } = around(1) as Neighbour;
  if (!PREPOSITION.test(tag) || (form === 'zu' && /^(?:ADJ|ADV|PI)/.test(around(2)?.tag ?? ''))) return false;
  return around(0)?.tag === 'PTKVZ' || ![-2, -3].some((offset) => /^vo[nm]$/.test(around(offset)?.form ?? ''));
}

function standsLast(around: Surroundings, form: string, isTagged: boolean): boolean {
  if (isEnd(around, 1)) return isTagged || !AMBIGUOUS.has(form) || !awaitsObject(around);
  const following = (around(1) as Neighbour).tag;
  // Written apart from a verb that follows it: `fort muss`.
  if (VERB.test(following) && following !== 'VVIZU') return false;
  if (isTagged && !AMBIGUOUS.has(form)) return true;
  if (!isTagged && around(-1)?.isPunctuation) return false;
  const isDirection = DIRECTION.test(form);
  if ((isTagged || isDirection || form === 'vor' || form === 'ein') && isBeforeInfinitive(around)) return true;
  return isDirection && (isBeforePreposition(around) || isBeforeInfinitiveClause(around, form));
}

/** Whether the token can be a particle that ends its clause, or all of it but what is put after the verb's frame. */
export function closesClause(around: Surroundings): boolean {
  const { form, tag } = around(0) as Neighbour;
  const isTagged = tag === 'PTKVZ';
  return (isTagged || SEPARABLE.has(form)) && standsLast(around, form, isTagged) && !isInPhrase(around, form);
}

/**
 * Whether the token can be the finite verb of a main clause, the only kind that parts from its particle. One that is
 * not tagged as a verb must be the first word, as an imperative is.
 */
export function leadsClause(around: Surroundings): boolean {
  const { tag } = around(0) as Neighbour;
  if (!VERB.test(tag)) return around(-1)?.isPunctuation ?? true;
  const [isTensed, isLast] = [FINITE.test(tag), isEnd(around, 1)];
  if (isTensed && !isLast) return true;
  if (!isTensed && around(-1)?.form === 'zu') return false;
  const earlier = clauseFrom(around, -1).find(
    (token, at) => FINITE.test(token.tag) || (isLast && at > 0 && SUBORDINATOR.test(token.tag)),
  );
  return !earlier || (isTensed && FINITE.test(earlier.tag));
}
