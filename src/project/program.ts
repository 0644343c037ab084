import path from 'node:path';
import { isDeclarationFile } from '../support/file-names.js';
import type { CompilerConfig } from './compiler-config.js';
import { automaticTypes, FileSet } from './file-set.js';
import { formatOf } from './resolution/module-format.js';
import { findTypedModule, importerOf } from './resolution/resolve-module.js';
import type { SourceFiles } from './source-files.js';

/** The files that the compiler reads together, and whose globals they share. Each part is read on first need. */
export class Program {
  #entries: SourceFiles | undefined;
  #listed: FileSet | undefined;
  #whole: FileSet | undefined;

  constructor(
    readonly config: CompilerConfig,
    private readonly folder: string,
    private readonly listRoots: () => SourceFiles,
  ) {}

  /** The config's own files and `types`, and what their directives name. Most globals are here. */
  get listed(): FileSet {
    return (this.#listed ??= new FileSet(this.config, this.#listEntries().paths, false));
  }

  /** Those and all that they import. */
  get whole(): FileSet {
    return (this.#whole ??= new FileSet(this.config, this.#listEntries().paths, true));
  }

  /** False if the config names something that is not installed, or the folder is too large to be read. */
  get isComplete(): boolean {
    return this.config.problem === undefined && this.#listEntries().isComplete;
  }

  #listEntries(): SourceFiles {
    if (this.#entries) return this.#entries;
    const { config, folder } = this;
    const roots = this.listRoots();
    const types = automaticTypes(config, folder);
    const runtime =
      config.jsxRuntime && findTypedModule(importerOf(config, path.join(folder, 'a.js')), config.jsxRuntime);
    const paths = [...roots.paths, ...types, runtime].filter((file) => file !== undefined);
    return (this.#entries = { paths, isComplete: roots.isComplete && !types.includes(undefined) });
  }
}

/** Whether the top-level names of a file without imports and exports are global. Otherwise it is a module. */
export function sharesScope(config: CompilerConfig, script: string): boolean {
  const { forcesModules } = config;
  if (isDeclarationFile(script) || forcesModules === 'never') return true;
  return forcesModules === 'by-package' && formatOf(config, script) !== 'import';
}
