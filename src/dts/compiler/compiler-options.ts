import ts from 'typescript';
import { textOf } from '../../compiler/compiler-host.js';
import { commonFolder, JAVASCRIPT } from '../../compiler/paths.js';
import { UsageError } from '../../compiler/usage-error.js';
import { placeAt } from '../../project/project.js';

const INHERITED_OPTIONS = [
  'lib',
  'target',
  'types',
  'typeRoots',
  'paths',
  'pathsBasePath',
  'baseUrl',
  'jsxImportSource',
  'rootDirs',
  'customConditions',
  'moduleSuffixes',
  'preserveSymlinks',
  'stripInternal',
  'exactOptionalPropertyTypes',
];

/** Reads a tsconfig.json as the compiler does, with `overrides` in place of its own options. */
export function parseProject(file: string, overrides?: ts.CompilerOptions): ts.ParsedCommandLine {
  const refuse = (error: ts.Diagnostic): never => {
    throw new UsageError(`Cannot read ${file}: ${textOf(error)}`);
  };
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: refuse };
  return ts.getParsedCommandLineOfConfigFile(file, overrides, host) as ts.ParsedCommandLine;
}

/**
 * Strict compiler options, with the libraries and the module resolution of the config that governs the inputs. Unless
 * that config sets `types`, all installed `@types` packages are loaded.
 */
export function compilerOptionsFor(inputs: readonly string[]): ts.CompilerOptions {
  const first = inputs.find((file) => JAVASCRIPT.test(file)) ?? inputs[0] ?? '';
  const { file: nearest, problem } = placeAt(first, commonFolder(inputs))?.project.config ?? {};
  if (problem !== undefined) throw new UsageError(problem);
  const { options = {} } = nearest === undefined ? {} : parseProject(nearest);
  const inherited = Object.entries(options).filter(([name]) => INHERITED_OPTIONS.includes(name));
  // Under the other settings, `preserve` resolves all that they do.
  const { module = ts.ModuleKind.Preserve } = options;
  const isNode = module >= ts.ModuleKind.Node16 && module <= ts.ModuleKind.NodeNext;
  return {
    strict: true,
    target: ts.ScriptTarget.ESNext,
    module: isNode ? module : ts.ModuleKind.Preserve,
    jsx: ts.JsxEmit.Preserve,
    newLine: ts.NewLineKind.LineFeed,
    types: ['*'],
    ...(Object.fromEntries(inherited) as ts.CompilerOptions),
  };
}
