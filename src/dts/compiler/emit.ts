import { existsSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { createCompilerHost, messageOf } from '../../compiler/compiler-host.js';
import {
  commonFolder,
  declarationNameOf,
  hasDeclarations,
  isInside,
  isOwnFile,
  JAVASCRIPT,
} from '../../compiler/paths.js';
import { applyEdits, type Edit } from '../../support/span.js';
import { type Config, suppliedNames } from '../config/config.js';
import { suppliedDeclarations } from '../declarations/supplied-types.js';
import { readSource } from '../inputs.js';
import { sourceOfOutput } from '../output-folder.js';
import type { Problem } from '../problems.js';
import type { PreparedSource, SourcePreparer } from '../reshape/prepare-source.js';
import { addStandInConstructors, dropStandInConstructors } from './inherited-constructors.js';
import { lostImports, lostReexports, lostTypes } from './lost-types.js';
import { skipOwnBuild } from './own-build.js';
import { castUntypedValues } from './untyped-values.js';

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
  // Earlier output, and an `a.d.ts` or `a.ts` beside the input `a.js`, are hidden, so that imports resolve to the input.
  const superseded = new Set(
    [...sources].flatMap((file) => [declarationNameOf(file), file.replace(JAVASCRIPT, '.$1ts')]),
  );
  const suppliedFile = path.join(root, '__supplied__.d.ts');
  const isOwn = (file: string): boolean => isOwnFile(file, root);
  const prepared = new Map<string, PreparedSource>();
  const adjusted = new Map<string, string>();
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
      if (adjusted.has(file)) return adjusted.get(file);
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
  const createProgram = (): ts.Program => ts.createProgram([...roots, suppliedFile], emitOptions, host);
  let program = createProgram();
  // Only the checker knows where these edits are needed, so they take a second program.
  for (const [file, { text }] of prepared) adjusted.set(file, applyEdits(text, adjustmentsOf(program, file)));
  if ([...prepared].some(([file, { text }]) => adjusted.get(file) !== text)) program = createProgram();

  const emitted: Emitted = { declarations: new Map(), problems, prepared };
  for (const source of program.getSourceFiles()) {
    const file = path.resolve(source.fileName);
    if (file === suppliedFile || !isOwn(file) || program.isSourceFileDefaultLibrary(source)) continue;
    if (source.isDeclarationFile && (isInside(file, root) || !program.isSourceFileFromExternalLibrary(source)))
      emitted.declarations.set(file, source.text);
    if (!hasDeclarations(file)) continue;
    progress(`Emitting: ${emitted.declarations.size + 1} of ${Math.max(emitted.declarations.size + 1, prepared.size)}`);
    const syntaxErrors = program.getSyntacticDiagnostics(source);
    const write = (_: string, text: string): void => void emitted.declarations.set(file, dropStandInConstructors(text));
    for (const error of syntaxErrors.length > 0
      ? syntaxErrors.slice(0, 1)
      : program.emit(source, write, undefined, true).diagnostics) {
      const { line, character } = source.getLineAndCharacterOfPosition(error.start ?? 0);
      const advice =
        syntaxErrors.length > 0
          ? 'Correct the syntax, or leave the file out of the inputs.'
          : 'Give a type to the export that this error names.';
      emitted.problems.push({
        location: { file, line: line + 1, column: character + 1 },
        message: messageOf(error),
        advice,
      });
    }
    const text = emitted.declarations.get(file) ?? '';
    emitted.problems.push(
      ...lostImports(program, source, text),
      ...(prepared.has(file) ? lostReexports(program, source) : []),
      ...lostTypes(file, prepared.get(file)?.unreadableTypes ?? [], text),
    );
  }
  return emitted;
}

function adjustmentsOf(program: ts.Program, file: string): Edit[] {
  const source = program.getSourceFile(file);
  return source
    ? [...castUntypedValues(program.getTypeChecker(), source), ...addStandInConstructors(program, source)]
    : [];
}
