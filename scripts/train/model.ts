/** Trains the built-in tagger and writes model/. */
import { Command } from 'commander';
import { writeAtomically } from '../../src/base/files/atomic-file.js';
import { packagePath } from '../../src/base/files/package-root.js';
import { readCorpora } from '../../src/train/corpora.js';
import { readSources, trainModel } from '../../src/train/train-model.js';
import { runCommand } from '../run.js';

await runCommand(
  new Command('model')
    .description('Train the built-in tagger and write model/')
    .argument('<data>', 'the folder that holds train/ and editions/novels-tagged.tar.xz')
    .action((data: string) => {
      for (const [name, bytes] of trainModel(readCorpora(data), readSources(data)).files) {
        writeAtomically(packagePath('model', name), bytes);
        console.log(`model/${name}: ${bytes.length} bytes`);
      }
    }),
);
