import { existsSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { DECLARATIONS, filesUnder, isInside, JAVASCRIPT } from '../compiler/paths.js';
import { UsageError } from '../compiler/usage-error.js';
import { decode } from '../project/disk.js';
import { parseProject } from './compiler/compiler-options.js';

/** The JavaScript files that the arguments name, and the declaration files beside them. */
export function findInputs(targets: readonly string[], cwd: string, outDir: string): string[] {
  const files = targets.flatMap((target) => {
    const full = path.resolve(cwd, target);
    if (!statSync(full, { throwIfNoEntry: false })) throw new UsageError(`${target} does not exist.`);
    const found = statSync(full).isDirectory() ? filesUnder(full, outDir) : [full];
    const inputs = found.filter((file) => (JAVASCRIPT.test(file) || DECLARATIONS.test(file)) && !isLockLink(file));
    for (const file of inputs) readSource(file);
    if (!inputs.some((file) => JAVASCRIPT.test(file)) && !DECLARATIONS.test(full))
      throw new UsageError(`${target} contains no JavaScript. Pass a JavaScript file, or a folder that has one.`);
    return inputs;
  });
  return [...new Set(files)].sort();
}

/** The config that `--project` names, which may be by its folder. */
export function findProject(given: string, cwd: string): string {
  const full = path.resolve(cwd, given);
  const names = statSync(full, { throwIfNoEntry: false })?.isDirectory() ? ['tsconfig.json', 'jsconfig.json'] : [''];
  const found = names.map((name) => path.join(full, name)).find(existsSync);
  if (found === undefined)
    throw new UsageError(`--project must name a tsconfig.json or its folder, but there is none at ${given}.`);
  return found;
}

/** The JavaScript and declaration files that a config includes, whether or not it has `allowJs`. */
export function inputsOfProject(project: string, outDir: string): string[] {
  const included = parseProject(project, { allowJs: true }).fileNames.map((file) => path.resolve(file));
  const files = included.filter(
    (file) => JAVASCRIPT.test(file) || (DECLARATIONS.test(file) && !isInside(file, outDir)),
  );
  if (!files.some((file) => JAVASCRIPT.test(file)))
    throw new UsageError(`${project} includes no JavaScript. Correct its \`include\`, or pass the inputs.`);
  return findInputs(files, path.dirname(project), outDir);
}

/** Emacs marks a file that is being edited with a link that leads nowhere, such as `.#a.js`. */
function isLockLink(file: string): boolean {
  return path.basename(file).startsWith('.#') && !existsSync(file);
}

/** Throws if the file cannot be read, where the compiler's own `readFile` would take it for a missing one. */
export function readSource(file: string): string {
  // A pipe would block the read for ever.
  if (!statSync(file).isFile()) throw new UsageError(`Cannot read ${file}: it is not a file.`);
  return decode(readFileSync(file));
}
