// Compiles the copy of a package, and keeps the result for as long as its text stays the same.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { type Project, readProjects } from '../../src/audit/projects.js';
import { filesUnder } from '../../src/compiler/paths.js';
import type { Compilation, Compiler, CompilerError } from '../../src/compiler/run/compiler.js';
import { bundledCompiler, compilerNamed } from '../../src/compiler/run/find-compilers.js';
import { recheck } from '../../src/project/disk.js';
import type { TypeScriptVersion } from '../../src/settings/compiler-behaviours.js';
import type { Package } from './packages.js';

export function compilerOf(version: TypeScriptVersion): Compiler {
  if (version === '6.0') return bundledCompiler;
  return compilerNamed(`typescript-${Number.parseInt(version)}`, import.meta.dirname) as Compiler;
}

export function projectOf({ root }: Package): Project {
  recheck();
  return readProjects(path.join(root, 'tsconfig.json'), root)[0] as Project;
}

/** A result is stale once the code that computes it has changed. */
export const CODE_HASH = hashOf(
  ['audit', 'compiler'].flatMap((name) => filesUnder(path.resolve(import.meta.dirname, '../../src', name))),
);

function hashOf(files: readonly string[]): string {
  return files
    .reduce((hash, file) => hash.update(readFileSync(file)), createHash('sha256'))
    .digest('hex')
    .slice(0, 16);
}

/** What `compute` gives for the present text of the copy, from the cache if it is there. It must be JSON. */
export function cached<Result>(source: Package, name: string, compute: () => Result): Result {
  if (source.cache === undefined) return compute();
  const file = path.join(source.cache, `${name}-${hashOf(projectOf(source).roots)}.json`);
  if (!existsSync(file)) writeFileSync(file, JSON.stringify(compute()));
  return JSON.parse(readFileSync(file, 'utf8')) as Result;
}

export function compileCopy(source: Package, compiler: Compiler): Compilation {
  const { errors, declarations } = cached(
    source,
    compiler.version,
    (): { errors: readonly CompilerError[]; declarations: [string, string][] } => {
      const { config, roots } = projectOf(source);
      const compiled = compiler.compile({ config, roots, options: {} });
      return { errors: compiled.errors, declarations: [...compiled.declarations] };
    },
  );
  return { errors, declarations: new Map(declarations) };
}
