import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { API } from 'typescript-7/sync';
import { createProject } from './project.js';

const require = createRequire(import.meta.url);

export const VERSIONS = ['5.9', '6.0', '7.1'];
export const STRICT = { strict: true, module: 'preserve', target: 'es2022', types: [], skipDefaultLibCheck: true };
export const EMIT = { ...STRICT, allowJs: true, checkJs: true, declaration: true, emitDeclarationOnly: true };

const libraryFiles = new Map();

/** A program of TypeScript 5.9 or 6.0. The libraries are parsed once for all tests. */
export function createProgram(version, files, jsonOptions) {
  const ts = require(version === '5.9' ? 'typescript-5' : 'typescript');
  const { options } = ts.convertCompilerOptionsFromJson(jsonOptions, '.');
  const host = ts.createCompilerHost(options);
  const { getSourceFile } = host;
  host.getSourceFile = (file, ...rest) => {
    if (!/node_modules\/typescript[^/]*\/lib\//.test(file)) return getSourceFile(file, ...rest);
    if (!libraryFiles.has(file)) libraryFiles.set(file, getSourceFile(file, ...rest));
    return libraryFiles.get(file);
  };
  return ts.createProgram(files, options, host);
}

/** Checks `files` with one compiler, emits if the options say so, and gives the errors as `{ file, code, text }`. */
export function compile(version, files, jsonOptions = STRICT) {
  const ts = require('typescript');
  const native = version === '7.1' ? new API() : undefined;
  try {
    const program = native
      ? native.createProgram(files, ts.convertCompilerOptionsFromJson(jsonOptions, '.').options)
      : createProgram(version, files, jsonOptions);
    const errors = [...program.getSyntacticDiagnostics(), ...program.getSemanticDiagnostics()];
    if (jsonOptions.declaration) program.emit();
    return errors.map((error) => ({
      file: error.fileName ?? error.file?.fileName,
      code: error.code,
      text: error.text ?? ts.flattenDiagnosticMessageText(error.messageText, ' '),
    }));
  } finally {
    native?.close();
  }
}

export function filesIn(folder, pattern) {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { recursive: true })
    .filter((name) => pattern.test(name) && !name.includes('node_modules'))
    .sort()
    .map((name) => path.join(folder, name));
}

/** Type-checks a folder's JavaScript and emits its declarations into a new folder, beside copies of its own. */
export function emitDeclarations(version, rootDir, options = {}) {
  const handWritten = filesIn(rootDir, /\.d\.[cm]?ts$|package\.json$/).map((file) => [
    path.relative(rootDir, file),
    readFileSync(file),
  ]);
  const outDir = createProject(Object.fromEntries(handWritten));
  const errors = compile(version, filesIn(rootDir, /\.[cm]?js$/), { ...EMIT, rootDir, outDir, ...options });
  return { outDir, errors };
}
