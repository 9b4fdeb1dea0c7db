/** Prints how many of the split particle verbs in a labelled sample of the novels their queries find. */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Command, Option } from 'commander';
import { type Corpus, type Hit, readCorpus } from '../../src/api/library.js';
import { packagePath } from '../../src/base/files/package-root.js';
import { readText } from '../../src/base/files/text-file.js';
import { archivedTexts } from '../../src/train/archive.js';
import { formatPercent } from '../../src/train/score-table.js';
import { runCommand } from '../run.js';

/** A word that could be a particle: the `occurrence`th of its form in a paragraph, all counted from 1. */
interface Sample {
  readonly part: string;
  readonly novel: string;
  readonly paragraph: number;
  readonly word: string;
  readonly occurrence: number;
  /** The verbs before it that the lexicon joins with this word. */
  readonly candidates: readonly string[];
  /** The verb whose particle it is, or `-`. */
  readonly verb: string;
}

interface Options {
  readonly part: string;
  readonly errors?: boolean;
}

const SAMPLE = 'test/cases/particle-verbs.tsv';

function readSamples(): Sample[] {
  const [, ...lines] = readText(packagePath(SAMPLE)).trimEnd().split('\n');
  return lines.map((line) => {
    const [part, novel, paragraph, word, occurrence, candidates, verb] = line.split('\t');
    return {
      part,
      novel,
      word,
      verb,
      paragraph: +paragraph,
      occurrence: +occurrence,
      candidates: candidates.split(' '),
    };
  });
}

/** A corpus with each sample's paragraph as a document. */
async function corpusOf(data: string, samples: readonly Sample[]): Promise<Corpus> {
  const folder = mkdtempSync(join(tmpdir(), 'wf-particles-'));
  try {
    const files = samples.map((_, at) => join(folder, `${at}.xml`));
    for (const [name, xml] of archivedTexts(join(data, 'editions', 'novels.tar.xz'), '.xml')) {
      const paragraphs = xml.slice(xml.indexOf('<body')).match(/<p(?:\s[^>]*)?>.*?<\/p>/gs) ?? [];
      for (const [at, { novel, paragraph }] of samples.entries()) {
        if (name !== `${novel}.xml`) continue;
        writeFileSync(files[at], `<TEI><text><body>${paragraphs[paragraph - 1]}</body></text></TEI>`);
      }
    }
    return await readCorpus(files);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** The sample's own hit, and the verbs whose query ends a hit there. */
function verbsAt(corpus: Corpus, sample: Sample, document: number): { hit: Hit; verbs: string[] } {
  const { word, occurrence, candidates, verb } = sample;
  const scope = { documents: [document] };
  const words = corpus.search(`/(^|\\P{L})${word}($|\\P{L})/`, scope);
  const place = [...words.matches()][occurrence - 1];
  const isFound = (base: string): boolean =>
    [...corpus.search(word + base, scope).matches()].some(({ first, last }) => first < last && last === place.last);
  const bases = new Set(verb === '-' ? candidates : [verb, ...candidates]);
  return { hit: words.describe(place), verbs: [...bases].filter(isFound) };
}

async function printScore(data: string, { part, errors }: Options): Promise<void> {
  const samples = readSamples().filter((sample) => sample.part === part);
  const corpus = await corpusOf(data, samples);
  let [real, found, right] = [0, 0, 0];
  for (const [document, sample] of samples.entries()) {
    const { hit, verbs } = verbsAt(corpus, sample, document);
    const wanted = sample.verb === '-' ? [] : [sample.verb];
    real += wanted.length;
    found += verbs.length;
    right += Number(verbs.includes(sample.verb));
    if (!errors || verbs.join() === wanted.join()) continue;
    console.log(`${sample.verb}, found ${verbs.join(' ') || '-'}: ${hit.left}[${hit.match}]${hit.right}`);
  }
  console.log(`${samples.length} words, ${real} of them particles`);
  console.log(`Recall ${formatPercent((100 * right) / real)} (${right} of ${real})`);
  console.log(`Precision ${formatPercent((100 * right) / found)} (${right} of ${found})`);
}

await runCommand(
  new Command('particle-verbs')
    .description(`Score the queries for particle verbs on ${SAMPLE}, with TreeTagger where it is configured`)
    .argument('<data>', 'the folder that holds editions/novels.tar.xz')
    .addOption(new Option('--part <part>', 'the part of the sample').choices(['tune', 'test']).default('test'))
    .option('--errors', 'print each sentence with a missed or false hit')
    .action(printScore),
);
