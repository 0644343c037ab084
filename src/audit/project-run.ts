import type { Compilation, Compiler } from '../compiler/run/compiler.js';
import type { Project } from './projects.js';
import type { SourceFile } from './source-file.js';

/** One project, compiled by each compiler. */
export interface ProjectRun {
  readonly project: Project;
  /** The oldest compiler's comes first. */
  readonly outputs: readonly [Output, ...Output[]];
  /** Whether a file is audited here, and not with another project that lists it. */
  readonly isOwn: (file: string) => boolean;
  readonly sourceAt: (file: string) => SourceFile;
}

export interface Output extends Compilation {
  readonly compiler: Compiler;
}
