// The rule's only contact with other files. Files are fixed in any order, so the compiler is shown each one as it was
// before the migration: a renamed file as JavaScript, and a hand-written declaration file in place of the file beside it.
import path from 'node:path';
import type * as TypeScript from 'typescript';
import type { DocumentedFile } from '../../comments/documented-file.js';
import { fileCache, isFile, perEpoch, readText } from '../../project/disk.js';
import { placeOf } from '../../project/project.js';
import { isDeclarationFile } from '../../support/file-names.js';
import { ts } from '../../types/compiler.js';
import { hasTypeScriptSyntax } from './compiler-nodes.js';

const CACHED_FILES = 5000;

/** A file's text, and its trees by the options that they were parsed with. */
const contentOf = fileCache(CACHED_FILES, (text) => ({
  text,
  trees: new Map<string, TypeScript.SourceFile>(),
}));

export function pathOf(file: DocumentedFile): string {
  return (placeOf(file)?.path ?? path.resolve(file.cwd, file.filename)).replaceAll(path.sep, '/');
}

/** The `a.d.ts` beside `a.ts`, if there is one. */
export function declarationFileBeside(file: string): string | undefined {
  const beside = file.replace(/\.([cm]?ts)x?$/, '.d.$1');
  return beside !== file && !isDeclarationFile(file) && isFile(beside) ? beside : undefined;
}

export function readDeclarationFile(file: string): TypeScript.SourceFile | undefined {
  const text = contentOf(file)?.text.replaceAll('\r\n', '\n');
  if (text === undefined) return undefined;
  return ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);
}

export function hasConfig(file: DocumentedFile): boolean {
  return placeOf(file)?.project.config.file !== undefined;
}

const optionsIn = perEpoch((configFile): TypeScript.CompilerOptions => {
  const host = {
    ...ts.sys,
    readFile: readText,
    readDirectory: () => [],
    onUnRecoverableConfigFileDiagnostic: () => undefined,
  };
  return ts.getParsedCommandLineOfConfigFile(configFile, {}, host)?.options ?? {};
});

/** A program around the linted file, which is read from `text` in the given language. */
export function createProgram(
  file: DocumentedFile,
  text: string,
  isJavaScript: boolean,
  overrides: TypeScript.CompilerOptions = {},
): TypeScript.Program {
  const root = pathOf(file);
  const { config, program } = placeOf(file)?.project ?? {};
  const options: TypeScript.CompilerOptions = {
    ...(config?.module === undefined && { module: ts.ModuleKind.Preserve }),
    ...(config?.file !== undefined && { ...optionsIn(config.file), noImplicitAny: config.noImplicitAny }),
    // The project's list of declaration files has those of `types`, with the default of its own compiler.
    types: [],
    allowJs: true,
    // Otherwise the order of a union's members depends on what the compiler happened to see first.
    stableTypeOrdering: true,
    ...overrides,
  };
  const host = ts.createCompilerHost(options);
  const folder = path.dirname(root);
  const cache = ts.createModuleResolutionCache(folder, (name) => host.getCanonicalFileName(name), options);
  host.getCurrentDirectory = () => folder;
  host.getSourceFile = (name, format) => {
    if (name === root)
      return ts.createSourceFile(name, text, format, true, isJavaScript ? ts.ScriptKind.JS : undefined);
    const content = contentOf(name);
    if (!content) return undefined;
    const key = JSON.stringify([format, options.moduleDetection, options.module, options.jsx]);
    if (!content.trees.has(key)) content.trees.set(key, parseAsBefore(name, content.text, format));
    return content.trees.get(key);
  };
  host.resolveModuleNameLiterals = (literals, from, reference, _, source) =>
    literals.map((literal) => {
      const mode = ts.getModeForUsageLocation(source, literal, options);
      const result = ts.resolveModuleName(literal.text, from, options, host, cache, reference, mode);
      const { resolvedModule } = result;
      const beside = resolvedModule && declarationFileBeside(resolvedModule.resolvedFileName);
      if (!resolvedModule || beside === undefined) return result;
      const extension = beside.slice(beside.lastIndexOf('.d.'));
      return { resolvedModule: { ...resolvedModule, resolvedFileName: beside, extension } };
    });
  const beside = declarationFileBeside(root);
  const declarations = [...(program?.listed.files.keys() ?? [])].filter(isDeclarationFile);
  return ts.createProgram([root, ...(beside === undefined ? [] : [beside]), ...declarations], options, host);
}

function parseAsBefore(
  name: string,
  text: string,
  format: TypeScript.CreateSourceFileOptions | TypeScript.ScriptTarget,
): TypeScript.SourceFile {
  const source = ts.createSourceFile(name, text, format, true);
  const isRenamed = !source.isDeclarationFile && /\.[cm]?tsx?$/.test(name) && !hasTypeScriptSyntax(source);
  return isRenamed ? ts.createSourceFile(name, text, format, true, ts.ScriptKind.JS) : source;
}
