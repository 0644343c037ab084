import path from 'node:path';
import { addTo } from '../support/add-to.js';
import { isSourceFile, isTypeScriptFile } from '../support/file-names.js';
import type { CompilerConfig } from './compiler-config.js';
import { isFile, listFolder } from './disk.js';
import { foldersUpFrom } from './json.js';
import { type Library, libraryOf } from './libraries.js';
import { summaryOf } from './modules/summarize.js';
import type { ModuleSummary } from './modules/summary.js';
import { NameIndex } from './outline/name-index.js';
import { outlineOf, requestsOf } from './outline/outline.js';
import { isRelative, matchPattern } from './packages.js';
import { plugAndPlayAt } from './plug-and-play.js';
import type { References } from './references.js';
import { completePath, findTypedModule, importerOf } from './resolution/resolve-module.js';

interface FilesWithModuleBlocks {
  readonly byName: ReadonlyMap<string, readonly string[]>;
  /** The names that have a `*`. */
  readonly patterns: readonly string[];
}

/** Some files, and all that the compiler loads because of them. */
export class FileSet {
  readonly files: ReadonlySet<string>;
  /** An index of the files that may have globals. */
  readonly globals: NameIndex;
  /** The libs that the files refer to. */
  readonly library: Library;
  #moduleBlocks: FilesWithModuleBlocks | undefined;
  #augmentations: Map<string, (readonly [file: string, name: string])[]> | undefined;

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
    this.globals = new NameIndex([...files].filter((file) => outlineOf(file)?.mayHaveGlobals));
    this.library = libraryOf([...libs]);
  }

  /** Whether a `declare module` is the module of this specifier. Its name may have a `*`. */
  declaresModule(specifier: string): boolean {
    const { byName, patterns } = this.#filesWithModuleBlocks();
    const isMatch = (name: string): boolean => matchPattern(new Map([[name, true]]), specifier) !== undefined;
    const names = [...(isRelative(specifier) ? [] : [specifier]), ...patterns.filter(isMatch)];
    return names.some((name) =>
      byName.get(name)?.some((file) => this.#blocksIn(file, name).length > 0 && !this.#targetOf(file, name)),
    );
  }

  /** Whether a `declare module` adds this name to the exports of a file. */
  augments(target: string, exported: string): boolean {
    if (!this.#augmentations) {
      this.#augmentations = new Map();
      for (const [name, files] of this.#filesWithModuleBlocks().byName) {
        for (const file of files) {
          const augmented = findTypedModule(importerOf(this.config, file), name);
          if (augmented !== undefined) addTo(this.#augmentations, augmented, [file, name]);
        }
      }
    }
    const adds = ([file, name]: readonly [string, string]): boolean =>
      this.#blocksIn(file, name).some(({ members }) => members.has(exported));
    return this.#augmentations.get(target)?.some(adds) === true;
  }

  #filesWithModuleBlocks(): FilesWithModuleBlocks {
    if (this.#moduleBlocks) return this.#moduleBlocks;
    const byName = new Map<string, string[]>();
    for (const file of this.files) for (const name of new Set(outlineOf(file)?.moduleNames)) addTo(byName, name, file);
    return (this.#moduleBlocks = { byName, patterns: [...byName.keys()].filter((name) => name.includes('*')) });
  }

  #blocksIn(file: string, name: string): ModuleSummary['moduleBlocks'] {
    return summaryOf(file)?.moduleBlocks.filter((block) => block.name === name) ?? [];
  }

  /** In a module the block adds to another module, and in a script it is one. */
  #targetOf(file: string, name: string): string | undefined {
    return summaryOf(file)?.format === 'script' ? undefined : findTypedModule(importerOf(this.config, file), name);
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

/** The entries of the packages that the compiler loads without an import, and those in `types` that are missing. */
export function automaticTypes(config: CompilerConfig, folder: string): { entries: string[]; missing: string[] } {
  const from = path.join(folder, 'index.ts');
  const roots = config.typeRoots ?? foldersUpFrom(folder).map((parent) => path.join(parent, 'node_modules', '@types'));
  const named = config.types.filter((name) => name !== '*');
  const installed = config.types.includes('*') ? installedTypes(config, folder, roots) : [];
  const found = new Map([...named, ...installed].map((name) => [name, findTypes(config, from, name, roots)]));
  return {
    entries: [...found.values()].filter((entry) => entry !== undefined),
    missing: named.filter((name) => found.get(name) === undefined),
  };
}

function installedTypes({ typeRoots }: CompilerConfig, folder: string, roots: readonly string[]): string[] {
  const inRoots = roots.flatMap(listFolder).flatMap(({ name }) => (name.startsWith('.') ? [] : name));
  const dependencies = (typeRoots ? undefined : plugAndPlayAt(folder)?.dependencies()) ?? [];
  return [...new Set([...inRoots, ...dependencies.filter((name) => name.startsWith('@types/'))])];
}

function findTypes(config: CompilerConfig, from: string, name: string, roots = config.typeRoots): string | undefined {
  const importer = importerOf(config, from, { mode: 'require' });
  for (const root of isRelative(name) ? [] : (roots ?? [])) {
    const target = listFolder(root).length > 0 ? completePath(importer, path.join(root, name)) : undefined;
    if (target !== undefined && isTypeScriptFile(target)) return target;
  }
  return findTypedModule(importerOf(config, from), name) ?? findTypedModule(importer, name);
}
