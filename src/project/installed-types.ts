import path from 'node:path';
import { type Library, libraryOf } from './libraries.js';
import type { CompilerConfig } from './compiler-config.js';
import { listFolder } from './disk.js';
import { foldersUpFrom } from './json.js';
import { NameIndex } from './name-index.js';
import { outlineOf, type References } from './outline.js';
import { isRelative } from './packages.js';
import { fileOrFolder, resolveModule } from './resolve-module.js';

/** The entry files of the `@types` packages that the compiler loads without an import. */
export function automaticTypes(root: string, { types = ['*'], typeRoots }: CompilerConfig): string[] {
  const roots = typeRoots ?? foldersUpFrom(root).map((folder) => path.join(folder, 'node_modules', '@types'));
  const installed = types.includes('*') ? roots.flatMap(listFolder).map(({ name }) => name) : [];
  const names = new Set(
    [...types, ...installed].filter((name) => name !== '*' && (isRelative(name) || name[0] !== '.')),
  );
  return [...names].flatMap((name) => {
    const inRoots = isRelative(name) ? [] : roots.flatMap((folder) => fileOrFolder(path.join(folder, name)) ?? []);
    return inRoots[0] ?? resolveModule(path.join(root, 'index.ts'), name) ?? [];
  });
}

/** The files that the `/// <reference` lines of `from` name. */
export function referencedFiles(from: string, references: References | undefined): string[] {
  if (!references) return [];
  return [
    ...references.path.flatMap((name) => fileOrFolder(path.resolve(path.dirname(from), name)) ?? []),
    ...references.types.flatMap((name) => resolveModule(from, name) ?? []),
  ];
}

/** Declaration files that the compiler loads whole, and the libs that they refer to. */
export class Declarations {
  readonly index: NameIndex;
  readonly library: Library;

  /** Takes in all that the entries refer to or re-export. */
  constructor(entries: readonly string[]) {
    const files = new Set(entries);
    const libs = new Set<string>();
    for (const file of files) {
      const outline = outlineOf(file);
      const stars = outline?.stars.flatMap((name) => resolveModule(file, name) ?? []) ?? [];
      for (const next of [...referencedFiles(file, outline?.references), ...stars]) files.add(next);
      for (const lib of outline?.references?.lib ?? []) libs.add(lib);
    }
    this.index = new NameIndex(files);
    this.library = libraryOf([...libs]);
  }
}
