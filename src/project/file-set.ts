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
import { outlineOf } from './outline/outline.js';
import { isRelative, matchPattern } from './packages.js';
import { plugAndPlayAt } from './plug-and-play.js';
import type { References } from './references.js';
import { completePath, findTypedModule, importerOf } from './resolution/resolve-module.js';

interface FilesWithModuleBlocks {
  readonly byName: ReadonlyMap<string, readonly string[]>;
  /** The names that have a `*`. */
  readonly patterns: readonly string[];
}

/** Some files, and all that the compiler loads because of them. It may extend a smaller set. */
export class FileSet {
  readonly files: ReadonlySet<string>;
  /** The libs that the files refer to. */
  readonly library: Library;
  readonly #libs: Set<string>;
  /** An index of the globals in the files that `base` lacks. */
  readonly #globals: NameIndex;
  #moduleBlocks: FilesWithModuleBlocks | undefined;
  #augmentations: Map<string, (readonly [file: string, name: string])[]> | undefined;

  /** It always follows `/// <reference>` directives. */
  constructor(
    private readonly config: CompilerConfig,
    entries: Iterable<string>,
    private readonly followsImports: boolean,
    private readonly base?: FileSet,
  ) {
    const files = (this.files = new Set(base?.files));
    this.#libs = new Set(base && base.#libs);
    const added: string[] = [];
    const add = (file: string | undefined): void => {
      if (file === undefined || files.has(file)) return;
      files.add(file);
      added.push(file);
    };
    for (const entry of entries) add(entry);
    if (followsImports && base && !base.followsImports) for (const file of base.files) this.#follow(file, add);
    for (const file of added) {
      const references = outlineOf(file)?.references;
      if (references) referencedFiles(config, file, references).forEach(add);
      for (const lib of references?.lib ?? []) this.#libs.add(lib);
      if (followsImports) this.#follow(file, add);
    }
    this.#globals = new NameIndex(added, (file) => outlineOf(file)?.globals);
    this.library = libraryOf([...this.#libs]);
  }

  /** The files whose outlines have this among their globals. */
  mayDeclare(name: string): readonly string[] {
    const own = this.#globals.get(name);
    return this.base ? this.base.mayDeclare(name).concat(own) : own;
  }

  #follow(file: string, add: (target: string) => void): void {
    const folder = path.dirname(file);
    for (const request of outlineOf(file)?.requests ?? []) {
      const { specifier } = request;
      // Most imports name a file that is in the set already, and need no resolver.
      if (isRelative(specifier) && hasJavaScript(this.files, placeOf(folder, specifier))) continue;
      const target = findTypedModule(importerOf(this.config, file, request), specifier);
      if (target !== undefined && isSourceFile(target)) add(target);
    }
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
  return files.has(place) || files.has(`${place}.js`) || files.has(`${place}${path.sep}index.js`);
}

/** Like `path.join` for a plain relative specifier, at a tenth of its cost. Any other gives a path that names no file. */
function placeOf(folder: string, specifier: string): string {
  let [end, start] = [folder.length, specifier.startsWith('./') ? 2 : 0];
  for (; specifier.startsWith('../', start); start += 3) end = folder.lastIndexOf(path.sep, end - 1);
  const rest = specifier.slice(start);
  return folder.slice(0, end) + path.sep + (path.sep === '/' ? rest : rest.replaceAll('/', path.sep));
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
