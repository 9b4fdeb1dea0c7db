/** Loads the WebAssembly modules that scripts/bundle-assembly.ts compiles from the folders named assembly/. */
import { DataError } from '../errors.js';
import { packagePath } from './package-root.js';
import { readBytes } from './text-file.js';

const modules = new Map<string, WebAssembly.Module>();

/** The exports of a new instance, which has a memory of its own. `calls` are the functions that it declares. */
export function instanceOf<Exports>(name: string, calls: WebAssembly.ModuleImports = {}): Exports {
  const file = packagePath('build', 'lib', `${name}.wasm`);
  const module = modules.get(name) ?? new WebAssembly.Module(readBytes(file) as BufferSource);
  modules.set(name, module);
  try {
    return new WebAssembly.Instance(module, { calls }).exports as Exports;
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    const advice = 'under `ulimit -v`, set NODE_OPTIONS=--disable-wasm-trap-handler';
    throw new DataError(`no memory is left for it; ${advice}`, { file });
  }
}
