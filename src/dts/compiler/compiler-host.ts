import path from 'node:path';
import ts from 'typescript';
import { placeAt } from '../../project/project.js';
import { commonFolder, JAVASCRIPT } from '../inputs.js';
import { UsageError } from '../usage-error.js';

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

/**
 * Strict compiler options, with the libraries and the module resolution of the config that governs the inputs. Unless
 * that config sets `types`, all installed `@types` packages are loaded.
 */
export function compilerOptionsFor(inputs: readonly string[]): ts.CompilerOptions {
  const first = inputs.find((file) => JAVASCRIPT.test(file)) ?? inputs[0] ?? '';
  const { file: nearest, problem } = placeAt(first, commonFolder(inputs))?.project.config ?? {};
  if (problem !== undefined) throw new UsageError(problem);
  const parsed =
    nearest &&
    ts.getParsedCommandLineOfConfigFile(nearest, undefined, {
      ...ts.sys,
      onUnRecoverableConfigFileDiagnostic: () => undefined,
    });
  const inherited = Object.entries(parsed ? parsed.options : {}).filter(([name]) => INHERITED_OPTIONS.includes(name));
  // Under the other settings, `preserve` resolves all that they do.
  const { module = ts.ModuleKind.Preserve } = parsed ? parsed.options : {};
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

export interface Overlay {
  /** The text that the compiler sees in place of `read()`. */
  readonly textOf: (file: string, read: () => string | undefined) => string | undefined;
  /** Whether a file exists. Return `undefined` to ask the disk. */
  readonly exists: (file: string) => boolean | undefined;
}

// Each build makes two programs, and parsing the libraries would be most of their cost.
const installedFiles = new Map<string, ts.SourceFile>();

export function createCompilerHost(options: ts.CompilerOptions, root: string, overlay: Overlay): ts.CompilerHost {
  const host = ts.createCompilerHost(options);
  host.getCurrentDirectory = () => root;
  host.getSourceFile = (file, language) => {
    const text = overlay.textOf(path.resolve(file), () => ts.sys.readFile(file));
    if (text === undefined) return undefined;
    const key = `${JSON.stringify(language)}${file}`;
    const known = installedFiles.get(key);
    if (known?.text === text) return known;
    const source = ts.createSourceFile(file, text, language, true);
    if (/\/node_modules\/(?:typescript|@types)\//.test(file)) installedFiles.set(key, source);
    return source;
  };
  host.fileExists = (file) => overlay.exists(path.resolve(file)) ?? ts.sys.fileExists(file);
  // The output folder may exist only in memory.
  host.directoryExists = (folder) =>
    !folder.includes('node_modules') || ts.sys.directoryExists(folder) || overlay.exists(path.resolve(folder)) === true;
  return host;
}

export function messageOf({ code, messageText }: ts.Diagnostic): string {
  return `TS${code}: ${ts.flattenDiagnosticMessageText(messageText, ' ').replaceAll(/ {2,}/g, ' ')}`;
}
