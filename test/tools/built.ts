/** Runs the tools as users do, from build/bin/. `make test` builds them first. */
import { execa } from 'execa';
import { packagePath } from '../../src/base/files/package-root.js';
import { folderWith } from '../support/folders.js';

const word = (text) => {
  const [form, tag, lemma = form] = text.split('/');
  return `<w t="${tag}" l="${lemma}">${form}</w>`;
};

/** Tagged XML of sentences written as `form/tag/lemma …`. */
export function taggedXml(name, sentences, year = 1900) {
  const source = `<sourceDesc><bibl><date when="${year}"/></bibl></sourceDesc>`;
  const header = `<teiHeader><fileDesc><titleStmt><title>${name}</title></titleStmt>${source}</fileDesc></teiHeader>`;
  const body = sentences.map((text, at) => `<s n="${name}_${at + 1}">${text.split(' ').map(word).join(' ')}</s>`);
  return `<TEI xmlns="http://www.tei-c.org/ns/1.0">${header}<text><body><p>${body.join('\n')}</p></body></text></TEI>`;
}

export const A_TAGGED = taggedXml('A', [
  'Anna/NE dachte/VVFIN/denken an/APPR 12/CARD rote/ADJA/rot Kreise/NN/Kreis',
  'Wir/PPER/wir denken/VVFIN Form/NN ,/$, Farbe/NN',
]);
export const B_TAGGED = taggedXml(
  'B',
  [
    'Er/PPER/er denkt/VVFIN/denken große/ADJA/groß Größen/NN/Größe',
    'Zu/PTKZU/zu denken/VVINF gibt/VVFIN/geben das/PDS',
  ],
  1930,
);
export const DICTIONARY = 'rote,rot.ADJ+COL\ngroße,groß.ADJ+MAß\n12,.NUM\n';

export const graphOf = (data) =>
  JSON.stringify({
    Nodes: { 0: { type: 'START' }, 1: { type: 'FINAL' }, 2: { type: 'MATCH', data } },
    Links: [
      { from: 0, to: 2 },
      { from: 2, to: 1 },
    ],
  });

export const hitsIn = (text) => text.split('\n').flatMap((line) => (line === '' ? [] : [JSON.parse(line)]));
export const matchesIn = (text) => hitsIn(text).map(({ match }) => match);

/** A folder with these files, and a way to run tools in it. Its default socket and its cache are its own. */
export function workspace(files) {
  const folder = folderWith(files);
  const env = {
    PATH: `${packagePath('build/bin')}:${process.env.PATH}`,
    TMPDIR: folder,
    WF_CACHE: `${folder}/cache`,
    WF_SOCKET: '',
  };
  const options = { cwd: folder, env, reject: false };
  return {
    folder,
    /** A line for the shell. Its exit status is that of the last command that failed. */
    sh: (line, input = '') => execa('bash', ['-o', 'pipefail', '-c', `exec ${line}`], { ...options, input }),
  };
}
