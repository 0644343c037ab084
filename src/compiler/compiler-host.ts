import path from 'node:path';
import ts from 'typescript';
import { isInstalledFile } from '../project/packages.js';

export interface Overlay {
  /** The text that the compiler sees in place of `read()`. */
  readonly textOf: (file: string, read: () => string | undefined) => string | undefined;
  /** Whether a file exists. Return `undefined` to ask the disk. */
  readonly exists: (file: string) => boolean | undefined;
}

// A run makes several programs, and parsing the libraries would be most of their cost.
const installedFiles = new Map<string, ts.SourceFile>();

export function createCompilerHost(
  options: ts.CompilerOptions,
  root: string,
  overlay: Overlay,
  compiler = ts,
): ts.CompilerHost {
  const host = compiler.createCompilerHost(options);
  const libraries = path.posix.dirname(host.getDefaultLibFileName(options));
  host.getCurrentDirectory = () => root;
  host.getSourceFile = (file, language) => {
    const text = overlay.textOf(path.resolve(file), () => ts.sys.readFile(file));
    if (text === undefined) return undefined;
    const key = `${compiler.version}${JSON.stringify(language)}${file}`;
    const known = installedFiles.get(key);
    if (known?.text === text) return known;
    const isInstalled = isInstalledFile(file) || file.startsWith(libraries);
    // As for `tsc`, comments matter only in JavaScript. They are most of the libraries' text.
    const jsDocParsingMode = isInstalled ? ts.JSDocParsingMode.ParseForTypeErrors : ts.JSDocParsingMode.ParseAll;
    const parsing = typeof language === 'object' ? language : { languageVersion: language };
    const source = compiler.createSourceFile(file, text, { ...parsing, jsDocParsingMode }, !isInstalled);
    if (isInstalled) installedFiles.set(key, source);
    return source;
  };
  host.fileExists = (file) => overlay.exists(path.resolve(file)) ?? ts.sys.fileExists(file);
  // The output folder may exist only in memory.
  host.directoryExists = (folder) =>
    !folder.includes('node_modules') || ts.sys.directoryExists(folder) || overlay.exists(path.resolve(folder)) === true;
  return host;
}

/** The message of an error, on one line. */
export function textOf({ messageText }: ts.Diagnostic): string {
  return ts.flattenDiagnosticMessageText(messageText, ' ').replaceAll(/ {2,}/g, ' ');
}

export function messageOf(error: ts.Diagnostic): string {
  return `TS${error.code}: ${textOf(error)}`;
}
