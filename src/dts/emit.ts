import path from 'node:path';
import ts from 'typescript';
import { createCompilerHost, messageOf } from './compiler-host.js';
import { type Config, suppliedNames } from './config.js';
import { commonFolder, declarationNameOf, DECLARATIONS, isInside, JAVASCRIPT } from './inputs.js';
import { lostImports } from './lost-imports.js';
import { hasMarkerLine } from './output-folder.js';
import { skipOwnBuild } from './own-build.js';
import { prepareSource } from './prepare-source.js';
import type { Problem } from './problems.js';
import { suppliedDeclarations } from './supplied-types.js';

export interface Emitted {
  /** The declaration text for each source file. A hand-written declaration file maps to its own text. */
  readonly declarations: Map<string, string>;
  readonly problems: Problem[];
}

export interface EmitJob {
  readonly inputs: readonly string[];
  readonly options: ts.CompilerOptions;
  readonly config: Config;
  readonly progress: (status: string) => void;
}

/**
 * Emits declarations for the inputs and the project files that they import, after `prepareSource` has rewritten each.
 */
export function emitDeclarations({ inputs, options, config, progress }: EmitJob): Emitted {
  const root = commonFolder(inputs);
  const sources = new Set(inputs.filter((file) => JAVASCRIPT.test(file)));
  // A declaration file beside a source file is hidden, because imports would resolve to it instead of the source.
  const superseded = new Set([...sources].map(declarationNameOf));
  const suppliedFile = path.join(root, '__supplied__.d.ts');
  const isOwn = (file: string): boolean => !path.relative(root, file).split(path.sep).includes('node_modules');
  let prepared = 0;
  const emitOptions = {
    ...options,
    allowJs: true,
    declaration: true,
    emitDeclarationOnly: true,
    resolveJsonModule: true,
  };
  const host = createCompilerHost(emitOptions, root, {
    exists: (file) => (superseded.has(file) ? false : undefined),
    textOf(file, read) {
      if (file === suppliedFile) return suppliedDeclarations(config, suppliedNames(config));
      const text = read();
      if (text === undefined || !JAVASCRIPT.test(file)) return text;
      progress(`Fixing comments: ${++prepared} of ${Math.max(prepared, sources.size)}`);
      return prepareSource(text, file, isInside(file, root) ? root : path.dirname(file), config);
    },
  });
  const problems = skipOwnBuild(host, root, sources);
  const roots = inputs.filter((file) => !superseded.has(file) && !(DECLARATIONS.test(file) && hasMarkerLine(file)));
  const program = ts.createProgram([...roots, suppliedFile], emitOptions, host);

  const emitted: Emitted = { declarations: new Map(), problems };
  for (const source of program.getSourceFiles()) {
    const file = path.resolve(source.fileName);
    if (file === suppliedFile || !isOwn(file) || program.isSourceFileDefaultLibrary(source)) continue;
    if (source.isDeclarationFile && (isInside(file, root) || !program.isSourceFileFromExternalLibrary(source)))
      emitted.declarations.set(file, source.text);
    if (!JAVASCRIPT.test(file)) continue;
    progress(`Emitting: ${emitted.declarations.size + 1} of ${prepared}`);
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
    emitted.problems.push(...lostImports(program, source, emitted.declarations.get(file) ?? ''));
  }
  return emitted;
}
