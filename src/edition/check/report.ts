import { type Finding, type Findings, type Kind, roleRule } from './findings.js';

const HEADINGS: Readonly<Record<Kind, string>> = {
  unreadable: 'Files that cannot be read',
  warning: 'Pointers that are not followed',
  inWord: 'Unknown elements inside words',
  split: 'Breaks whose halves make a known word',
  glued: 'Breaks that glue two known words together',
  omitted: 'Text left out of the search',
  undated: 'Files with no date',
  unknown: 'Other unknown elements, read as plain text',
};

const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

function linesOf(kind: Kind, { subject, count, words, votes }: Finding, breaks: number): string[] {
  const ranked = [...votes.values()].sort((a, b) => b.count - a.count);
  const { place, example, rule } = (ranked.find(({ first }) => first.rule) ?? ranked[0]).first;
  const isAtBreak = kind === 'split' || kind === 'glued';
  const places = isAtBreak
    ? `${count.toLocaleString('en')} of ${counted(breaks, 'place')}`
    : counted(count, kind === 'undated' ? 'file' : 'place');
  if (kind === 'unreadable') return [`  ${subject}`];
  const lines = [
    `  ${subject}: ${places}${words > 0 ? `, ${counted(words, 'word')}` : ''}`,
    `    ${place}${example ? `: ${example}` : ''}`,
  ];
  // A break that is only now and then misread needs the lexicon at each place.
  const isSeldom = isAtBreak && count * 2 < breaks;
  const mend = isSeldom
    ? roleRule('doubtful', subject)
    : kind === 'inWord'
      ? (rule ?? roleRule('inline', subject))
      : rule;
  if (mend) lines.push(`    ${mend}`);
  return lines;
}

export function reportLines(findings: Findings, fileCount: number): string[] {
  const inWords = new Set(findings.of('inWord').map(({ subject }) => subject));
  const sections = (Object.keys(HEADINGS) as Kind[]).flatMap((kind) => {
    const lines = findings
      .of(kind)
      .filter(({ subject }) => kind !== 'unknown' || !inWords.has(subject))
      .flatMap((finding) => linesOf(kind, finding, findings.breaks.get(finding.subject) ?? 0));
    return lines.length > 0 ? [HEADINGS[kind], ...lines, ''] : [];
  });
  const advice =
    sections.length > 0
      ? 'Where a rule says what the edition means, put it into the file that PROFILE names.'
      : 'Nothing to report.';
  return [...sections, `Checked ${counted(fileCount, 'file')}. ${advice}`];
}
