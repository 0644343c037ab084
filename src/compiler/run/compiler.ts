// What every version of TypeScript is asked, and what it answers.
import path from 'node:path';

export interface Compiler {
  readonly version: string;
  readonly compile: (job: Job) => Compilation;
}

export interface Job {
  /** The config whose options hold. Its `references` are not followed: an import leads to the source. */
  readonly config: string;
  /** Options in place of the config's, as JSON. */
  readonly options: Readonly<Record<string, unknown>>;
  readonly roots: readonly string[];
  /** Files that exist only in memory. If there are any, only they are checked, and nothing is emitted. */
  readonly overlay?: ReadonlyMap<string, string>;
}

export interface Compilation {
  /** All of them. The command line gives no type error once any file has a syntax error. */
  readonly errors: readonly CompilerError[];
  /** The text of the declarations for each source file. It is written nowhere. */
  readonly declarations: ReadonlyMap<string, string>;
}

export interface CompilerError {
  /** An error about the options has no file, or has a config. */
  readonly file: string | undefined;
  readonly start: number;
  readonly code: number;
  readonly text: string;
}

/** The code of an error that no compiler gives, such as the one that stands for its crash. */
export const NO_CODE = 0;

export const JOB_CONFIG = 'tsconfig.jsdoc-audit.json';

/** A job as a config. It lies beside the real one, because `typeRoots` and `${configDir}` depend on the folder. */
export function jobConfig({ config, options, roots }: Job): { file: string; text: string } {
  const compilerOptions = { skipDefaultLibCheck: true, ...options };
  return {
    file: path.join(path.dirname(config), JOB_CONFIG),
    text: JSON.stringify({ extends: `./${path.basename(config)}`, compilerOptions, files: roots, include: [] }),
  };
}

/** `7.1` for `7.1.2`. */
export function shortVersion(version: string): string {
  return version.split('.', 2).join('.');
}

export function majorOf({ version }: Compiler): number {
  return Number.parseInt(version);
}
