import { existsSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { createCompilerHost, messageOf } from '../../compiler/compiler-host.js';
import { commonFolder, declarationNameOf, isInside, isOwnFile, JAVASCRIPT } from '../../compiler/paths.js';
import { type Config, suppliedNames } from '../config/config.js';
import { suppliedDeclarations } from '../declarations/supplied-types.js';
import { readSource } from '../inputs.js';
import { sourceOfOutput } from '../output-folder.js';
import type { Problem } from '../problems.js';
import type { PreparedSource, SourcePreparer } from '../reshape/prepare-source.js';
import { lostImports, lostTypes } from './lost-types.js';
import { skipOwnBuild } from './own-build.js';

export interface Emitted {
  /** The declaration text for each source file. A hand-written declaration file maps to its own text. */
  readonly declarations: Map<string, string>;
  readonly problems: Problem[];

  readonly prepared: ReadonlyMap<string, PreparedSource>;
}

export interface EmitJob {
  readonly inputs: readonly string[];
  readonly options: ts.CompilerOptions;
  readonly config: Config;

  readonly preparer: SourcePreparer;
  readonly progress: (status: string) => void;
}

/**
 * Emits declarations for the inputs and the project files that they import, after each has been prepared.
 */
export function emitDeclarations({ inputs, options, config, preparer, progress }: EmitJob): Emitted {
  const root = commonFolder(inputs);
  const sources = new Set(inputs.filter((file) => JAVASCRIPT.test(file)));
  // Earlier output, and a declaration file beside a source file, are hidden, so that imports resolve to the source.
  const superseded = new Set([...sources].map(declarationNameOf));
  const suppliedFile = path.join(root, '__supplied__.d.ts');
  const isOwn = (file: string): boolean => isOwnFile(file, root);
  const prepared = new Map<string, PreparedSource>();
  const emitOptions = {
    ...options,
    allowJs: true,
    declaration: true,
    emitDeclarationOnly: true,
    resolveJsonModule: true,
  };

  const host = createCompilerHost(emitOptions, root, {
    exists: (file) => (superseded.has(file) || (isOwn(file) && sourceOfOutput(file)) ? false : undefined),
    textOf(file, read) {
      if (file === suppliedFile) return suppliedDeclarations(config, suppliedNames(config));
      const text = read() ?? (existsSync(file) ? readSource(file) : undefined);
      if (text === undefined || !JAVASCRIPT.test(file)) return text;
      progress(`Fixing comments: ${prepared.size + 1} of ${Math.max(prepared.size + 1, sources.size)}`);
      const result = preparer.prepare(text, file, isInside(file, root) ? root : path.dirname(file), config);
      prepared.set(file, result);
      return result.text;
    },
  });
  const problems = skipOwnBuild(host, root, sources);
  const roots = inputs.filter((file) => !superseded.has(file) && sourceOfOutput(file) === undefined);
  const program = ts.createProgram([...roots, suppliedFile], emitOptions, host);

  const emitted: Emitted = { declarations: new Map(), problems, prepared };
  for (const source of program.getSourceFiles()) {
    const file = path.resolve(source.fileName);
    if (file === suppliedFile || !isOwn(file) || program.isSourceFileDefaultLibrary(source)) continue;
    if (source.isDeclarationFile && (isInside(file, root) || !program.isSourceFileFromExternalLibrary(source)))
      emitted.declarations.set(file, source.text);
    if (!JAVASCRIPT.test(file)) continue;
    progress(`Emitting: ${emitted.declarations.size + 1} of ${prepared.size}`);
    const syntaxErrors = program.getSyntacticDiagnostics(source);
    const write = (_: string, text: string): void => void emitted.declarations.set(file, text);
    for (const error of syntaxErrors.length > 0
      ? syntaxErrors.slice(0, 1)
      : program.emit(source, write, undefined, true).diagnostics) {
      const { line, character } = source.getLineAndCharacterOfPosition(error.start ?? 0);
      const advice =
        syntaxErrors.length > 0
          ? 'Correct the syntax, or leave the file out of the inputs.'
          : 'Add a `@type` to the export that this error names.';
      emitted.problems.push({
        location: { file, line: line + 1, column: character + 1 },
        message: messageOf(error),
        advice,
      });
    }
    const text = emitted.declarations.get(file) ?? '';
    emitted.problems.push(
      ...lostImports(program, source, text),
      ...lostTypes(file, prepared.get(file)?.unreadableTypes ?? [], text),
    );
  }
  return emitted;
}
