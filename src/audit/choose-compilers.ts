import path from 'node:path';
import semver from 'semver';
import { type Compiler, majorOf } from '../compiler/run/compiler.js';
import {
  bundledCompiler,
  compilerIn,
  compilerNamed,
  compilersOnPath,
  dependedOnCompilers,
} from '../compiler/run/find-compilers.js';
import { UsageError } from '../compiler/usage-error.js';
import { isRelative } from '../project/packages.js';

export interface ChosenCompilers {
  /** The oldest first. Each of the others is compared with it. */
  readonly compilers: readonly Compiler[];
  /** The one whose declarations the project's users get. */
  readonly own: Compiler;
}

/** Returns `undefined` if TypeScript 7 is needed and is nowhere to be found. */
export function chooseCompilers(names: readonly string[], folder: string, cwd: string): ChosenCompilers | undefined {
  const named = names.map((name) => namedCompiler(name, folder, cwd));
  const installed = dependedOnCompilers(folder);
  // Another package may have brought `typescript` along.
  const own = installed[0] ?? compilerNamed('typescript', folder) ?? bundledCompiler;
  const others = oldestFirst([...installed, ...compilersOnPath(process.env.PATH ?? '')]);
  const counterpart =
    majorOf(own) >= 7
      ? (oldestFirst(installed).findLast((each) => majorOf(each) < 7) ?? bundledCompiler)
      : others.findLast((each) => majorOf(each) >= 7);
  let compilers = oldestFirst(named.length > 1 ? named : [own, ...named]);
  if (compilers.length === 1 && named.length <= 1 && counterpart) compilers = oldestFirst([own, counterpart]);
  if (compilers.length === 1 && named.length === 0) return undefined;
  const [oldest] = compilers as [Compiler];
  if (majorOf(oldest) < 5)
    throw new UsageError(`TypeScript ${oldest.version} is too old. Name two compilers from 5.0 on with --compiler.`);
  return { compilers, own: compilers.find(({ version }) => version === own.version) ?? oldest };
}

function namedCompiler(name: string, folder: string, cwd: string): Compiler {
  const isPath = isRelative(name) || path.isAbsolute(name);
  const compiler = (isPath ? undefined : compilerNamed(name, folder)) ?? compilerIn(path.resolve(cwd, name));
  if (compiler) return compiler;
  throw new UsageError(`--compiler \`${name}\` is neither an installed package of TypeScript nor the folder of one.`);
}

function oldestFirst(compilers: readonly Compiler[]): Compiler[] {
  const byVersion = new Map(compilers.map((compiler) => [compiler.version, compiler]));
  return [...byVersion.values()].sort((a, b) => semver.compare(a.version, b.version));
}
