/** franc-all builds the models of 400 languages when it is loaded, which takes a tenth of a second. We ask for few. */
import { pathToFileURL } from 'node:url';
import type { Plugin } from 'esbuild';
import { LIBRARY_LANGUAGES } from '../src/language/identify/identify.js';

type Models = Record<string, Record<string, string>>;

export const fewerLanguages: Plugin = {
  name: 'fewer-languages',
  setup(bundle) {
    bundle.onLoad({ filter: /\/franc-all\/data\.js$/ }, async ({ path }) => {
      const { data } = (await import(pathToFileURL(path).href)) as { data: Models };
      const byScript = Object.entries(data).map(([script, models]) => [
        script,
        Object.fromEntries(Object.entries(models).filter(([name]) => LIBRARY_LANGUAGES.includes(name))),
      ]);
      return { contents: `export const data = ${JSON.stringify(Object.fromEntries(byScript))};` };
    });
  },
};
