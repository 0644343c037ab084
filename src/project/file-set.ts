import path from 'node:path';
import { isSourceFile, isTypeScriptFile } from '../support/file-names.js';
import type { CompilerConfig } from './compiler-config.js';
import { isFile, listFolder } from './disk.js';
import { foldersUpFrom } from './json.js';
import { type Library, libraryOf } from './libraries.js';
import { summaryOf } from './modules/summarize.js';
import type { ModuleSummary } from './modules/summary.js';
import { NameIndex } from './name-index.js';
import { outlineOf, requestsOf } from './outline.js';
import { isRelative } from './packages.js';
import type { References } from './references.js';
import { completePath, findTypedModule, importerOf } from './resolution/resolve-module.js';
import { addTo } from './symbol-info.js';

/** What one `declare module '…'` declares. */
export type ModuleBlock = ModuleSummary['moduleBlocks'][number]['members'];

/** Some files, and all that the compiler loads because of them. */
export class FileSet {
  readonly files: ReadonlySet<string>;
  readonly index: NameIndex;
  /** The libs that the files refer to. */
  readonly library: Library;
  #moduleBlocks: { byName: Map<string, ModuleBlock[]>; byFile: Map<string, ModuleBlock[]> } | undefined;

  /** It always follows `/// <reference>` directives. */
  constructor(
    private readonly config: CompilerConfig,
    entries: Iterable<string>,
    followsImports: boolean,
  ) {
    const files = new Set(entries);
    const libs = new Set<string>();
    for (const file of files) {
      const references = outlineOf(file)?.references;
      for (const next of referencedFiles(config, file, references)) if (next !== undefined) files.add(next);
      for (const lib of references?.lib ?? []) libs.add(lib);
      for (const request of (followsImports && requestsOf(file)) || []) {
        // Most imports name a file that is in the set already, and need no resolver.
        if (isRelative(request.specifier) && hasJavaScript(files, path.join(file, '..', request.specifier))) continue;
        const target = findTypedModule(importerOf(config, file, request), request.specifier);
        if (target !== undefined && isSourceFile(target)) files.add(target);
      }
    }
    this.files = files;
    this.index = new NameIndex(files);
    this.library = libraryOf([...libs]);
  }

  /** The `declare module` blocks by their names, which may have a `*`, and by the files that they add to. */
  get moduleBlocks(): Readonly<Record<'byName' | 'byFile', ReadonlyMap<string, readonly ModuleBlock[]>>> {
    if (this.#moduleBlocks) return this.#moduleBlocks;
    const [byName, byFile] = [new Map<string, ModuleBlock[]>(), new Map<string, ModuleBlock[]>()];
    for (const file of this.index.filesWith(({ declaresModules }) => declaresModules)) {
      const summary = summaryOf(file);
      for (const { name, members } of summary?.moduleBlocks ?? []) {
        // In a module the block adds to another module, and in a script it is one.
        const target = summary?.format === 'script' ? undefined : findTypedModule(importerOf(this.config, file), name);
        if (target !== undefined) addTo(byFile, target, members);
        else if (!isRelative(name)) addTo(byName, name, members);
      }
    }
    return (this.#moduleBlocks = { byName, byFile });
  }
}

function hasJavaScript(files: ReadonlySet<string>, place: string): boolean {
  return files.has(place) || files.has(`${place}.js`);
}

/** The files that the directives of `from` name, with `undefined` for each that cannot be found. */
export function referencedFiles(
  config: CompilerConfig,
  from: string,
  references: References | undefined,
): (string | undefined)[] {
  if (!references) return [];
  const atPath = (name: string): string | undefined => {
    const place = path.resolve(path.dirname(from), name);
    return isFile(place) ? place : completePath(importerOf(config, from), place);
  };
  return [...references.path.map(atPath), ...references.types.map((name) => findTypes(config, from, name))];
}

/** The entries of the packages that the compiler loads without an import, with `undefined` for a missing one. */
export function automaticTypes(config: CompilerConfig, folder: string): (string | undefined)[] {
  const from = path.join(folder, 'index.ts');
  const roots = config.typeRoots ?? foldersUpFrom(folder).map((parent) => path.join(parent, 'node_modules', '@types'));
  const installed = config.types.includes('*') ? roots.flatMap(listFolder).map(({ name }) => name) : [];
  return [
    ...config.types.filter((name) => name !== '*').map((name) => findTypes(config, from, name, roots)),
    ...[...new Set(installed)].flatMap((name) => (name[0] === '.' ? [] : (findTypes(config, from, name, roots) ?? []))),
  ];
}

function findTypes(config: CompilerConfig, from: string, name: string, roots = config.typeRoots): string | undefined {
  const importer = importerOf(config, from, { mode: 'require' });
  for (const root of isRelative(name) ? [] : (roots ?? [])) {
    const target = listFolder(root).length > 0 ? completePath(importer, path.join(root, name)) : undefined;
    if (target !== undefined && isTypeScriptFile(target)) return target;
  }
  return findTypedModule(importerOf(config, from), name) ?? findTypedModule(importer, name);
}
