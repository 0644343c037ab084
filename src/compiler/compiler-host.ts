import path from 'node:path';
import ts from 'typescript';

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
