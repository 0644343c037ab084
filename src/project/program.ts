import path from 'node:path';
import { isDeclarationFile } from '../support/file-names.js';
import type { CompilerConfig } from './compiler-config.js';
import { automaticTypes, FileSet } from './file-set.js';
import { formatOf } from './resolution/module-format.js';
import { findTypedModule, importerOf } from './resolution/resolve-module.js';

/** The files that a program starts from. */
export interface Roots {
  /** Telling which of the others count may take a look into each. */
  readonly declarations: () => readonly string[];
  readonly all: () => readonly string[];
  readonly isComplete: () => boolean;
}

/** The files that the compiler reads together, and whose globals they share. Each part is read on first need. */
export class Program {
  #types: ReturnType<typeof automaticTypes> | undefined;
  #declarations: FileSet | undefined;
  #listed: FileSet | undefined;
  #whole: FileSet | undefined;

  constructor(
    readonly config: CompilerConfig,
    private readonly folder: string,
    private readonly roots: Roots,
  ) {}

  /** The config's declaration files and `types`, and what their directives name. Most globals are here. */
  get declarations(): FileSet {
    if (this.#declarations) return this.#declarations;
    const { config, folder } = this;
    const runtime =
      config.jsxRuntime && findTypedModule(importerOf(config, path.join(folder, 'a.js')), config.jsxRuntime);
    const entries = [...this.roots.declarations(), ...this.#automaticTypes().entries, ...(runtime ? [runtime] : [])];
    return (this.#declarations = new FileSet(config, entries, false));
  }

  /** Those and the config's other files. */
  get listed(): FileSet {
    return (this.#listed ??= new FileSet(this.config, this.roots.all(), false, this.declarations));
  }

  /** Those and all that they import. */
  get whole(): FileSet {
    return (this.#whole ??= new FileSet(this.config, [], true, this.listed));
  }

  /** False if the config has a problem, or the folder is too large to be read. */
  get isComplete(): boolean {
    return this.problem === undefined && this.roots.isComplete();
  }

  /** What is wrong with the config, so that the program may have files that we do not know of. */
  get problem(): string | undefined {
    const { file, problem } = this.config;
    const name = problem === undefined ? this.#automaticTypes().missing[0] : undefined;
    return name === undefined ? problem : `${file} has \`${name}\` in \`types\`, which is not installed.`;
  }

  #automaticTypes(): ReturnType<typeof automaticTypes> {
    return (this.#types ??= automaticTypes(this.config, this.folder));
  }
}

/** Whether the top-level names of a file without imports and exports are global. Otherwise it is a module. */
export function sharesScope(config: CompilerConfig, script: string): boolean {
  const { forcesModules } = config;
  if (isDeclarationFile(script) || forcesModules === 'never') return true;
  return forcesModules === 'by-package' && formatOf(config, script) !== 'import';
}
