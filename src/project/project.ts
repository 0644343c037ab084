import path from 'node:path';
import { type DocumentedFile, oncePerFile } from '../comments/documented-file.js';
import { isDeclarationFile } from '../support/file-names.js';
import { type CompilerConfig, compilerConfigFor } from './compiler-config.js';
import { isFolder, perEpoch, refreshFor } from './disk.js';
import { automaticTypes, Declarations } from './installed-types.js';
import { manifestIn, nearestFile } from './json.js';
import { NameIndex } from './name-index.js';
import { isInside, listIncludedFiles, listSourceFiles, type SourceFiles } from './source-files.js';

const MAX_ENTRIES = 200_000;
/** A working directory that nothing marks as a project may be a home folder. */
const MAX_UNMARKED_ENTRIES = 3000;

const nearestMarker = nearestFile('package.json', 'tsconfig.json', 'jsconfig.json');

/** The files around a linted one. Each part is read when it is first asked for. */
export class Project {
  readonly config: CompilerConfig;
  #files: SourceFiles | undefined;
  #index: NameIndex | undefined;
  #installed: Declarations | undefined;
  #ambientModules: ReadonlyMap<string, true> | undefined;

  constructor(readonly root: string) {
    this.config = compilerConfigFor(root);
  }

  get files(): SourceFiles {
    const limit = nearestMarker(this.root) === undefined ? MAX_UNMARKED_ENTRIES : MAX_ENTRIES;
    return (this.#files ??= listSourceFiles(this.root, this.config, limit));
  }

  get index(): NameIndex {
    return (this.#index ??= new NameIndex(this.files.paths));
  }

  /** The declarations that the compiler loads beside the source files. */
  get installed(): Declarations {
    const { root, config } = this;
    return (this.#installed ??= new Declarations([
      ...automaticTypes(root, config),
      ...this.index.filesWith(({ references }) => references !== undefined),
      ...listIncludedFiles(root, config, MAX_UNMARKED_ENTRIES).filter(isDeclarationFile),
    ]));
  }

  /** The names in `declare module '…'`, which may have a `*`. */
  get ambientModules(): ReadonlyMap<string, true> {
    return (this.#ambientModules ??= ambientModulesIn(this.index, this.installed.index));
  }

  /** Whether the top-level names of a file without imports and exports are global. */
  sharesScope(script: string): boolean {
    const { forcesModules } = this.config;
    if (isDeclarationFile(script) || forcesModules === 'never') return true;
    return forcesModules === 'by-package' && manifestIn(this.root)?.type !== 'module';
  }
}

export function ambientModulesIn(...indexes: NameIndex[]): ReadonlyMap<string, true> {
  return new Map(indexes.flatMap((index) => index.ambientModules()).map((name) => [name, true]));
}

/** A linted file's place on disk. */
export interface Place {
  readonly path: string;
  readonly project: Project;
}

const projectIn = perEpoch((root) => new Project(root));

/** Nothing for text without a file name, or in a folder that does not exist. The file itself may be unsaved. */
export const placeOf = oncePerFile((file: DocumentedFile): Place | undefined => {
  if (/^<.*>$/.test(path.basename(file.filename))) return undefined;
  refreshFor(file);
  const full = path.resolve(file.cwd, file.filename);
  const folder = path.dirname(full);
  if (!isFolder(folder)) return undefined;
  const marker = nearestMarker(folder);
  const unmarked = isInside(folder, file.cwd) ? path.resolve(file.cwd) : folder;
  return { path: full, project: projectIn(marker === undefined ? unmarked : path.dirname(marker)) };
});
