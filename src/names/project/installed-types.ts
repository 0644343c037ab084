import path from 'node:path';
import type { ModuleSummary, References } from '../modules/summary.js';
import { isDeclarationFile } from '../modules/summarize.js';
import type { CompilerConfig } from './compiler-config.js';
import { listFolder } from './disk.js';
import { summaryOf } from './exports.js';
import { foldersUpFrom } from './json.js';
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
export function referencedFiles(from: string, references: References): string[] {
  return [
    ...references.path.flatMap((name) => fileOrFolder(path.resolve(path.dirname(from), name)) ?? []),
    ...references.types.flatMap((name) => resolveModule(from, name) ?? []),
  ];
}

/** These files, and all that they refer to or re-export. */
export function withReferenced(entries: readonly string[]): ModuleSummary[] {
  const files = new Set(entries);
  const summaries: ModuleSummary[] = [];
  for (const file of files) {
    const summary = summaryOf(file);
    if (!summary) continue;
    summaries.push(summary);
    const stars = isDeclarationFile(file) ? summary.stars.flatMap((name) => resolveModule(file, name) ?? []) : [];
    for (const next of [...referencedFiles(file, summary.references), ...stars]) files.add(next);
  }
  return summaries;
}
