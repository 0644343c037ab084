// Finds installed versions of TypeScript, under any alias.
import { createRequire } from 'node:module';
import path from 'node:path';
import ts from 'typescript';
import { isFolder, realPathOf } from '../../project/disk.js';
import { asObject, asString, foldersUpFrom, manifestIn } from '../../project/json.js';
import { homesOf } from '../../project/packages.js';
import { classicCompiler } from './classic-compiler.js';
import type { Compiler } from './compiler.js';
import { nativeCompiler } from './native-compiler.js';

const COMPILER_PACKAGES = new Set(['typescript', '@typescript/native-preview', '@typescript/typescript6']);
const DEPENDENCY_FIELDS = ['dependencies', 'devDependencies', 'optionalDependencies', 'peerDependencies'];

/** The version that this package depends on. */
export const bundledCompiler: Compiler = classicCompiler(() => ts, ts.version);

/** The compiler whose package is in a folder. */
export function compilerIn(folder: string): Compiler | undefined {
  const manifest = manifestIn(folder);
  const version = asString(manifest?.version);
  if (!manifest || version === undefined || !COMPILER_PACKAGES.has(asString(manifest.name) ?? '')) return undefined;
  const home = realPathOf(folder);
  if (Number.parseInt(version) >= 7) return nativeCompiler(home, manifest, version);
  if (version === ts.version) return bundledCompiler;
  return classicCompiler(() => createRequire(import.meta.url)(home) as typeof ts, version);
}

/** The compiler that the files of a folder get when they import `name`. */
export function compilerNamed(name: string, folder: string): Compiler | undefined {
  const home = homesOf(name, folder).find(isFolder);
  return home === undefined ? undefined : compilerIn(home);
}

/** The compilers that the package.json of a folder, or one above it, depends on. `typescript` comes first. */
export function dependedOnCompilers(folder: string): Compiler[] {
  return foldersUpFrom(folder).flatMap((home) => {
    const names = DEPENDENCY_FIELDS.flatMap((field) => Object.keys(asObject(manifestIn(home)?.[field]) ?? {}));
    const ordered = names.includes('typescript') ? new Set(['typescript', ...names]) : new Set(names);
    return [...ordered].flatMap((name) => compilerNamed(name, home) ?? []);
  });
}

/** The compilers that `npx --package typescript@7` installs outside of the project, and puts on the `PATH`. */
export function compilersOnPath(searchPath: string): Compiler[] {
  const folders = searchPath.split(path.delimiter).filter((folder) => path.basename(folder) === '.bin');
  return folders.flatMap((folder) => compilerIn(path.resolve(folder, '../typescript')) ?? []);
}
