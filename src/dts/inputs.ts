import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { decode } from '../project/disk.js';
import { UsageError } from './usage-error.js';

export const JAVASCRIPT = /\.([cm]?)jsx?$/;
export const DECLARATIONS = /\.d\.[cm]?ts$/;

/** The files under a folder, except those in `node_modules`, in hidden folders and in `skipped`. */
export function filesUnder(folder: string, skipped?: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const full = path.join(folder, entry.name);
    if (!entry.isDirectory()) return [full];
    return entry.name === 'node_modules' || entry.name.startsWith('.') || full === skipped
      ? []
      : filesUnder(full, skipped);
  });
}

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

export function commonFolder(files: readonly string[]): string {
  return files
    .map((file) => path.dirname(file))
    .reduce((common, folder) => {
      let shared = common;
      while (!isInside(folder, shared) && shared !== path.dirname(shared)) shared = path.dirname(shared);
      return shared;
    });
}

export function isInside(file: string, folder: string): boolean {
  const relative = path.relative(folder, file);
  return relative.split(path.sep)[0] !== '..' && !path.isAbsolute(relative);
}

/** Whether a file belongs to the library in `root`, and not to a package that is installed for it. */
export function isOwnFile(file: string, root: string): boolean {
  return !path.relative(root, file).split(path.sep).includes('node_modules');
}

export function declarationNameOf(source: string): string {
  return source.replace(JAVASCRIPT, '.d.$1ts');
}

export function relativePath(folder: string, file: string): string {
  return path.relative(folder, file).replaceAll(path.sep, '/');
}
