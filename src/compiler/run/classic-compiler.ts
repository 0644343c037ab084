// Runs TypeScript 6 or earlier, in this process.
import path from 'node:path';
import type ts from 'typescript';
import { createCompilerHost, textOf } from '../compiler-host.js';
import { hasDeclarations } from '../paths.js';
import { type Compilation, type Compiler, type CompilerError, type Job, jobConfig } from './compiler.js';

/** The last parameter is internal. It emits in spite of `noEmit`, of errors, and of a file that would be overwritten. */
type ForcedEmit = (
  ...args: [ts.SourceFile, ts.WriteFileCallback, undefined, true, undefined, forceDtsEmit: true]
) => ts.EmitResult;

export function classicCompiler(load: () => typeof ts, version: string): Compiler {
  return { version, compile: (job) => compile(load(), job) };
}

function compile(compiler: typeof ts, job: Job): Compilation {
  const { overlay } = job;
  const folder = path.dirname(job.config);
  const config = jobConfig(job);
  const parsed = compiler.parseJsonConfigFileContent(JSON.parse(config.text), compiler.sys, folder, {}, config.file);
  // With `outFile`, all declarations would come as one text.
  const options = { ...parsed.options, outFile: undefined, declarationMap: false };
  const files = {
    textOf: (file: string, read: () => string | undefined) => overlay?.get(file) ?? read(),
    exists: (file: string) => overlay?.has(file) || undefined,
  };
  const program = compiler.createProgram(
    parsed.fileNames,
    options,
    createCompilerHost(options, folder, files, compiler),
  );
  const checked = overlay ? [...overlay.keys()].flatMap((file) => program.getSourceFile(file) ?? []) : [undefined];
  const errors = [
    ...(overlay ? [] : [...parsed.errors, ...program.getOptionsDiagnostics(), ...program.getGlobalDiagnostics()]),
    ...checked.flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]),
  ];
  const declarations = new Map<string, string>();
  for (const source of overlay ? [] : program.getSourceFiles()) {
    if (!hasDeclarations(source.fileName) || program.isSourceFileFromExternalLibrary(source)) continue;
    const write = (_: string, text: string): void => void declarations.set(path.resolve(source.fileName), text);
    errors.push(...(program.emit as ForcedEmit)(source, write, undefined, true, undefined, true).diagnostics);
  }
  return {
    errors: errors.filter(({ category }) => category === compiler.DiagnosticCategory.Error).map(toError),
    declarations,
  };
}

function toError(error: ts.Diagnostic): CompilerError {
  const { file, start = 0, code } = error;
  return { file: file && path.resolve(file.fileName), start, code, text: textOf(error) };
}
