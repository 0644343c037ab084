import path from 'node:path';
import ts from 'typescript';

const INHERITED_OPTIONS = [
  'lib',
  'target',
  'types',
  'typeRoots',
  'paths',
  'pathsBasePath',
  'baseUrl',
  'jsxImportSource',
];

/**
 * Strict compiler options, with the libraries and paths of the nearest tsconfig or jsconfig. Unless that config sets
 * `types`, all installed `@types` packages are loaded.
 */
export function compilerOptionsFor(root: string): ts.CompilerOptions {
  const exists = (file: string): boolean => ts.sys.fileExists(file);
  const found = ['tsconfig.json', 'jsconfig.json'].flatMap((name) => ts.findConfigFile(root, exists, name) ?? []);
  const [nearest] = found.sort((a, b) => path.dirname(b).length - path.dirname(a).length);
  const parsed =
    nearest &&
    ts.getParsedCommandLineOfConfigFile(nearest, undefined, {
      ...ts.sys,
      onUnRecoverableConfigFileDiagnostic: () => undefined,
    });
  const inherited = Object.entries(parsed ? parsed.options : {}).filter(([name]) => INHERITED_OPTIONS.includes(name));
  return {
    strict: true,
    target: ts.ScriptTarget.ESNext,
    module: ts.ModuleKind.Preserve,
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

export function createCompilerHost(options: ts.CompilerOptions, root: string, overlay: Overlay): ts.CompilerHost {
  const host = ts.createCompilerHost(options);
  host.getCurrentDirectory = () => root;
  host.getSourceFile = (file, language) => {
    const text = overlay.textOf(path.resolve(file), () => ts.sys.readFile(file));
    return text === undefined ? undefined : ts.createSourceFile(file, text, language, true);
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
