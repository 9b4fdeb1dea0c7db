/** The tags that a name in brackets stands for. */

/** Releases of TreeTagger and the treebanks name the pronominal adverb differently. */
const SAME_TAG = ['PAV', 'PROAV', 'PROP'];

/** STTS is a hierarchy. Its classes are spelled out, since a particle is no `P`, nor `NUM` an `N`. */
const CLASSES: Readonly<Record<string, RegExp>> = {
  N: /^N(?:N|E|NE)$/,
  ADJ: /^ADJ[AD]$/,
  V: /^V[VAM](?:FIN|IMP|INF|IZU|PP)$/,
  VV: /^VV/,
  VA: /^VA/,
  VM: /^VM/,
  P: /^P(?:PER|RF|AV|ROAV|ROP|WAV|IDAT|(?:POS|D|I|REL|W)(?:S|AT))$/,
  PP: /^PP(?:ER|OSS|OSAT)$/,
  PPOS: /^PPOS/,
  PD: /^PD(?:S|AT)$/,
  PI: /^PI(?:S|AT|DAT)$/,
  PREL: /^PREL/,
  PW: /^PW/,
  KO: /^KO(?:UI|US|N|KOM)$/,
  KOU: /^KOU/,
  AP: /^AP(?:PR|PRART|PO|ZR)$/,
  PTK: /^PTK/,
  $: /^\$[.,(]$/,
  // TIGER, and the taggers trained on it, do not tell the two apart.
  PIDAT: /^PIAT$/,
};

/** `isTag` says that the corpus has a tag of this very name, which is then no class. */
export function tagsNamed(name: string, isTag: boolean): (tag: string) => boolean {
  if (SAME_TAG.includes(name)) return (tag) => SAME_TAG.includes(tag);
  if (isTag || !Object.hasOwn(CLASSES, name)) return (tag) => tag === name;
  return (tag) => CLASSES[name].test(tag);
}
