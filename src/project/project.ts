import path from 'node:path';
import { type DocumentedFile, oncePerFile } from '../comments/documented-file.js';
import { isDeclarationFile } from '../support/file-names.js';
import { type CompilerConfig, configAt, DEFAULT_CONFIG } from './compiler-config.js';
import { endEpoch, isFile, isFolder, perEpoch, realPathOf } from './disk.js';
import { FileSet } from './file-set.js';
import { refreshFor } from './freshness.js';
import { governingConfig } from './governing-config.js';
import { foldersUpFrom, nearestFile } from './json.js';
import { NameIndex } from './outline/name-index.js';
import { namesOf, outlineOf } from './outline/outline.js';
import { isInstalledFile, packageAround } from './packages.js';
import { Program } from './program.js';
import { sideKindsOf, withoutOtherSides } from './side-files.js';
import { isInside, listIncludedFiles, listSourceFiles, type SourceFiles } from './source-files.js';

const MAX_ENTRIES = 200_000;
/** A working directory that nothing marks as a project may be a home folder. */
const MAX_UNMARKED_ENTRIES = 3000;

const nearestMarker = nearestFile('package.json', 'tsconfig.json', 'jsconfig.json');

const includedFilesOf = perEpoch((file) => listIncludedFiles(configAt(file), MAX_ENTRIES));
const programOf = perEpoch(
  (file) =>
    new Program(configAt(file), path.dirname(file), {
      declarations: () => includedFilesOf(file).paths.filter(isDeclarationFile),
      all: () => includedFilesOf(file).paths,
      isComplete: () => includedFilesOf(file).isComplete,
    }),
);
const listingOf = perEpoch((key): SourceFiles => {
  const [root = '', file] = key.split('\0');
  const config = file ? configAt(file) : DEFAULT_CONFIG;
  if (selection) {
    const { files } = new FileSet(config, selection.files.map(realPathOf), true);
    return { paths: [...files].filter((each) => !isInstalledFile(path.relative(root, each))), isComplete: true };
  }
  const limit = nearestMarker(root) === undefined ? MAX_UNMARKED_ENTRIES : MAX_ENTRIES;
  return listSourceFiles(root, config, limit);
});

/** The files that a command was given, and the config to read them with, if that is not the nearest. */
export interface Selection {
  readonly files: readonly string[];
  readonly configFile: string | undefined;
}

let selection: Selection | undefined;

/** While `run` runs, a project has only the selected files and what they import, so that no other changes a result. */
export function withSelection<Result>(selected: Selection, run: () => Result): Result {
  selection = selected;
  endEpoch();
  try {
    return run();
  } finally {
    selection = undefined;
    endEpoch();
  }
}

/** The files around a linted one. Each part is read when it is first asked for. */
export class Project {
  /** Where globals come from. */
  readonly program: Program;
  #files: readonly string[] | undefined;
  #index: NameIndex | undefined;

  constructor(
    readonly root: string,
    readonly config: CompilerConfig,
    /** Whether the config includes the linted file. If not, any file of the package may be compiled with it. */
    readonly isIncluded: boolean,
    /** Whether the linted file is a test or a demo. Other code takes only the globals in their `.d.ts` files. */
    private readonly sideKinds: readonly string[],
  ) {
    const folder = config.file === undefined ? root : path.dirname(config.file);
    this.program =
      isIncluded && !selection
        ? programOf(config.file as string)
        : new Program(config, folder, {
            declarations: () => [...this.#listing.paths, ...this.#included].filter(isDeclarationFile),
            all: () => [...this.files, ...this.#included],
            isComplete: () => this.isComplete,
          });
  }

  /** The hand-written files of the package, from which a fix may import. */
  get files(): readonly string[] {
    if (this.#files) return this.#files;
    const { root, sideKinds } = this;
    // The config of a folder such as `test` may include other folders of the package.
    const home = packageAround(root);
    const outside = this.#included.filter(
      (file) => !isInside(file, root) && packageAround(path.dirname(file)) === home,
    );
    const wanted = withoutOtherSides([...this.#listing.paths, ...outside], root, sideKinds);
    return (this.#files = wanted.filter((file) => outlineOf(file)?.isMinified === false));
  }

  /** False when the folder is too large to be read to its end. */
  get isComplete(): boolean {
    return this.#listing.isComplete;
  }

  get index(): NameIndex {
    return (this.#index ??= new NameIndex(this.files, (file) => namesOf(file)?.declared));
  }

  get #listing(): SourceFiles {
    return listingOf([this.root, this.config.file].join('\0'));
  }

  get #included(): readonly string[] {
    return this.config.file === undefined || selection ? [] : includedFilesOf(this.config.file).paths;
  }

  /** Whether an import of `target` in `from` leaves the set of compiled files as the config wants it. */
  mayImport(from: string, target: string): boolean {
    const { file, includes } = this.config;
    if (file === undefined || selection || includes(target)) return true;
    const { files } = programOf(file).whole;
    return files.has(target) || !(this.isIncluded || files.has(from));
  }
}

/** A file's place on disk. Links in `path` are resolved, as they are in the targets of imports. */
export interface Place {
  readonly path: string;
  readonly project: Project;
}

const projectFor = perEpoch((key) => {
  const [root = '', file, isIncluded, ...sideKinds] = key.split('\0');
  return new Project(root, file ? configAt(file) : DEFAULT_CONFIG, isIncluded === 'true', sideKinds);
});

/** The place of any file, which may be unsaved. Returns `undefined` if its folder does not exist. */
export function placeAt(file: string, cwd: string): Place | undefined {
  const written = path.resolve(cwd, file);
  if (!isFolder(path.dirname(written))) return undefined;
  const folder = realPathOf(path.dirname(written));
  const full = path.join(folder, path.basename(written));
  const marker = nearestMarker(folder);
  const top = realPathOf(path.resolve(cwd));
  const root = marker === undefined ? (isInside(folder, top) ? top : folder) : path.dirname(marker);
  const { config, isIncluded } =
    selection?.configFile === undefined
      ? governingConfig(full)
      : { config: configAt(selection.configFile), isIncluded: true };
  return { path: full, project: projectFor([root, config.file, isIncluded, ...sideKindsOf(full, root)].join('\0')) };
}

const knownPlaceOf = oncePerFile((): { current?: { place: Place | undefined } | undefined } => ({}));

/** The place of a linted file. Returns `undefined` for text without a file name. */
export function placeOf(file: DocumentedFile): Place | undefined {
  return (knownPlaceOf(file).current ??= { place: findPlace(file) }).place;
}

/** Call it when the epoch has ended in the middle of a file. */
export function forgetPlaceOf(file: DocumentedFile): void {
  knownPlaceOf(file).current = undefined;
}

/**
 * The place whose globals a linted file sees. A processor names a block of code as if it were inside its file, as in
 * `a.md/0.js`. Such a block has no place of its own, because the paths in an example need not exist.
 */
export function placeForGlobals(file: DocumentedFile): Place | undefined {
  const place = placeOf(file);
  if (place || isUnnamed(file)) return place;
  const host = foldersUpFrom(path.resolve(file.cwd, file.filename)).find(isFile);
  return host === undefined ? undefined : placeAt(host + path.extname(file.filename), file.cwd);
}

function isUnnamed({ filename }: DocumentedFile): boolean {
  return /^<.*>$/.test(path.basename(filename));
}

function findPlace(file: DocumentedFile): Place | undefined {
  if (isUnnamed(file)) return undefined;
  refreshFor(file);
  return placeAt(file.filename, file.cwd);
}
