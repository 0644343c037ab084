import path from 'node:path';
import { emitDeclarations, STRICT, VERSIONS } from './compilers.js';
import { readExportedTypes } from './exported-types.js';
import { createProject } from './project.js';

/** The DOM's library takes longer to load than a small module takes to check. */
const OPTIONS = { lib: ['es2022'], skipLibCheck: true };

/** TypeScript 7 emits and accepts exported types beside `export =`, but the declarations are read with 6.0. */
export const TYPES_BESIDE_ASSIGNMENT = /^An export assignment cannot be used in a module with other exported/;

export function extensionOf(code) {
  return /\bexports\b/.test(code) ? 'cjs' : 'js';
}

/**
 * Has each compiler check and emit the modules, all in one program, with `files` beside them. Gives a function from a
 * module's code and a version to its first `error`, in the source or in its declarations, and its exported `types`.
 */
export function readModules(modules, files = { 'package.json': '{ "type": "module" }' }) {
  const names = new Map([...new Set(modules)].map((code, index) => [code, `case-${index}.${extensionOf(code)}`]));
  const root = createProject({ ...files, ...Object.fromEntries([...names].map(([code, name]) => [name, code])) });
  const readings = new Map(
    VERSIONS.map((version) => {
      const { outDir, errors } = emitDeclarations(version, root, OPTIONS);
      // An error about a node that a compiler made up has no file.
      const located = errors.filter(({ file }) => file);
      const firstErrors = new Map(located.toReversed().map(({ file, text }) => [path.basename(file), text]));
      const emitted = (name) => path.join(outDir, name.replace(/\.(c?)js$/, '.d.$1ts'));
      const read = readExportedTypes([...names.values()].map(emitted), { ...STRICT, lib: OPTIONS.lib });
      const readingOf = (name) => {
        const { errors: inDeclarations, types } = read(emitted(name));
        return {
          error:
            firstErrors.get(name) ??
            inDeclarations.find((text) => version !== '7.1' || !TYPES_BESIDE_ASSIGNMENT.test(text)),
          types: JSON.stringify(Object.entries(types).sort()),
        };
      };
      return [version, new Map([...names].map(([code, name]) => [code, readingOf(name)]))];
    }),
  );
  return (code, version) => readings.get(version).get(code);
}
