import { AtomicFile } from '../base/files/atomic-file.js';
import { encodeContainer } from '../engine/index/container.js';
import type { IndexMemory } from '../engine/index/corpus-index.js';

/** Writes on another thread, so the caller can go on working. `scratch` is the folder for the draft. */
export async function writeIndex({ facts, sections }: IndexMemory, path: string, scratch?: string): Promise<void> {
  const file = new AtomicFile(path, scratch);
  await file.writeInBackground(encodeContainer('index', facts, sections));
  file.commit();
}
