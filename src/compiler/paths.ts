import { readdirSync } from 'node:fs';
import path from 'node:path';
import { isDeclarationFile, isSourceFile } from '../support/file-names.js';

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
  return source.replace(/(?<!\.d)\.([cm]?)[jt]sx?$/, '.d.$1ts');
}

/** Whether the compiler emits declarations for a file. */
export function hasDeclarations(file: string): boolean {
  return isSourceFile(file) && !isDeclarationFile(file);
}

/** A path as an import writes it: `./a.js` or `../a.js`. */
export function relativeSpecifier(folder: string, file: string): string {
  return relativePath(folder, file).replace(/^(?!\.\.\/)/, './');
}

export function relativePath(folder: string, file: string): string {
  return path.relative(folder, file).replaceAll(path.sep, '/');
}
