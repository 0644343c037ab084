import path from 'node:path';
import { isDeclarationFile } from '../support/file-names.js';
import type { CompilerConfig } from './compiler-config.js';
import { automaticTypes, FileSet } from './file-set.js';
import { formatOf } from './resolution/module-format.js';
import { findTypedModule, importerOf } from './resolution/resolve-module.js';
import type { SourceFiles } from './source-files.js';

interface Entries extends SourceFiles {
  /** The names in `types` that lead nowhere. */
  readonly missing: readonly string[];
}

/** The files that the compiler reads together, and whose globals they share. Each part is read on first need. */
export class Program {
  #entries: Entries | undefined;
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

  /** False if the config has a problem, or the folder is too large to be read. */
  get isComplete(): boolean {
    return this.problem === undefined && this.#listEntries().isComplete;
  }

  /** What is wrong with the config, so that the program may have files that we do not know of. */
  get problem(): string | undefined {
    const { file, problem } = this.config;
    const name = problem === undefined ? this.#listEntries().missing[0] : undefined;
    return name === undefined ? problem : `${file} has \`${name}\` in \`types\`, which is not installed.`;
  }

  #listEntries(): Entries {
    if (this.#entries) return this.#entries;
    const { config, folder } = this;
    const roots = this.listRoots();
    const { entries, missing } = automaticTypes(config, folder);
    const runtime =
      config.jsxRuntime && findTypedModule(importerOf(config, path.join(folder, 'a.js')), config.jsxRuntime);
    const paths = [...roots.paths, ...entries, runtime].filter((file) => file !== undefined);
    return (this.#entries = { paths, missing, isComplete: roots.isComplete });
  }
}

/** Whether the top-level names of a file without imports and exports are global. Otherwise it is a module. */
export function sharesScope(config: CompilerConfig, script: string): boolean {
  const { forcesModules } = config;
  if (isDeclarationFile(script) || forcesModules === 'never') return true;
  return forcesModules === 'by-package' && formatOf(config, script) !== 'import';
}
