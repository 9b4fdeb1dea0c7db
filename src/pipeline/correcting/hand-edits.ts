/** `make corrections`: what people changed in tagged files, and in the copies that were kept of them. */
import { basename } from 'node:path';
import { DataError } from '../../base/errors.js';
import { attempt } from '../../base/files/file-errors.js';
import { NO_LEMMA } from '../../base/text/document.js';
import { handEdits } from '../../edition/corrections/hand-edits.js';
import { CORRECTIONS_HEADER, correctionLine } from '../../edition/corrections/table.js';
import { type Word, WordReader } from '../../edition/corrections/words.js';
import { findMarker } from '../../edition/xml/marker.js';
import { readSource, streamSource } from '../../edition/xml/source.js';
import type { Settings } from '../make/settings.js';
import { counted, type Say } from '../make/wording.js';
import { CHANGED, STATE } from '../outputs/output-folder.js';
import { headOf, stateOf, statusOf } from '../state/file-state.js';
import { findFiles } from '../state/find-files.js';
import { outputName, pathOf } from '../state/receipts.js';
import { xmlStateOf } from '../state/seal.js';
import { originOf, type Standing } from '../state/staleness.js';
import { type Survey, survey } from '../state/survey.js';
import { Converter } from '../tagging/converter.js';

interface EditedFile {
  readonly path: string;
  readonly stem: string;
}

/** The oldest first, since a later line of the table wins. */
function editedFiles({ out, standings, orphans }: Survey): EditedFile[] {
  const folder = out.path(STATE, CHANGED);
  const copies = findFiles(folder, '**/*-tagged.xml').map(({ name }) => ({
    path: `${folder}/${name}`,
    stem: name.replace(/^\w{8}[/-]|-tagged\.xml$/g, ''),
  }));
  const age = ({ path }: EditedFile): number => statusOf(path)?.mtimeMs ?? 0;
  const inPlace = [...orphans, ...standings.map(({ receipt }) => receipt)].flatMap((receipt) => {
    const path = out.path(outputName(receipt, 'tagged'));
    return xmlStateOf(path, receipt.tagged)?.isEdited ? { path, stem: receipt.stem } : [];
  });
  return [...copies.sort((a, b) => age(a) - age(b)), ...inPlace];
}

/** By its name, or after a rename by the source's content, or else by its name without the folders. */
function standingFor({ path, stem }: EditedFile, standings: readonly Standing[]): Standing | undefined {
  const source = findMarker(headOf(path))?.origin?.source;
  const hasSource = ({ document, receipt }: Standing): boolean =>
    source !== undefined &&
    attempt(() => stateOf(pathOf(document), receipt.source)?.digest.startsWith(source)) === true;
  return (
    standings.find(({ document }) => document.stem === stem) ??
    standings.find(hasSource) ??
    standings.find(({ document }) => basename(document.stem) === basename(stem))
  );
}

async function linesFor(
  path: string,
  { document, receipt: known }: Standing,
  converter: Converter,
  say: Say,
): Promise<string[]> {
  const [edited, present, untouched]: Word[][] = [[], [], []];
  const into = (words: Word[]): WordReader => new WordReader((word) => words.push(word));
  const file = readSource(path);
  await streamSource(file, into(edited));
  const receipt = { ...known };
  await converter.tag(document, receipt, into(present), { uncorrected: into(untouched) });
  const then = findMarker(file.head)?.origin;
  // The settings include the file's name, which may have been another.
  const now = originOf('tagged', { ...receipt, stem: path.replace(/-tagged\.xml$/, '') }, converter.recipe);
  const isSameTagger = then?.settings === now.settings;
  const { edits, lost } = handEdits(edited, present, then?.corrections === now.corrections ? present : untouched);
  if (!isSameTagger && edits.length > 0) {
    say(
      `${path} was tagged by another version or with other settings, so what is listed for it may be the tagger's own work.`,
    );
  }
  if (lost > 0) say(`${path}: edits cannot be listed for ${counted(lost, 'word')} that the source no longer has.`);
  return edits.map((edit) => {
    const notes = [
      `instead of ${edit.present.tag} ${edit.present.lemma ?? NO_LEMMA}`,
      (!isSameTagger || edit.isInChangedSentence) && 'check that this is yours',
      edit.places > 1 && `fits ${edit.places} places`,
    ];
    return correctionLine({ ...edit, document: document.name }, notes.filter(Boolean).join('; '));
  });
}

/** The table, with its header. An edit that CORRECTIONS has already is not listed again. Nothing is built. */
export async function handEditsTable(settings: Settings, say: Say): Promise<string> {
  const found = await survey(settings, { isDry: true, isThorough: true });
  const converter = await Converter.open(settings, found.recipe, found.lines);
  const lines = new Set<string>();
  try {
    for (const file of editedFiles(found)) {
      try {
        const standing = standingFor(file, found.standings);
        if (!standing) throw new DataError('its source is gone', { file: file.path });
        for (const line of await linesFor(file.path, standing, converter, say)) lines.add(line);
      } catch (error) {
        if (!(error instanceof DataError)) throw error;
        say(`${error.message}; so the edits in ${file.path} are not listed`);
      }
    }
  } finally {
    await converter.close();
  }
  return CORRECTIONS_HEADER + [...lines].join('');
}
