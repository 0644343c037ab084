// Loads several sets of declarations for the same sources into one program.
import path from 'node:path';
import ts from 'typescript';
import { namesPackage } from '../../project/packages.js';
import { isDeclarationFile } from '../../support/file-names.js';
import { createCompilerHost } from '../compiler-host.js';
import { declarationNameOf } from '../paths.js';
import type { FilePair } from './compare-modules.js';
import type { SourceOf } from './pairs.js';

/** The text of the declarations for each source file. */
export type Declarations = ReadonlyMap<string, string>;

export interface SideBySide {
  readonly checker: ts.TypeChecker;
  /** For each side, the parsed declarations of each source. */
  readonly sides: readonly ReadonlyMap<string, ts.SourceFile>[];
  readonly fileAt: (file: string) => ts.SourceFile | undefined;
  readonly sourceOf: SourceOf;
}

const READING = { strict: true, strictNullChecks: true, noImplicitAny: true, noEmit: true, resolveJsonModule: true };

/**
 * Each file of a side lies beside its source, so that its imports resolve as those of the source do, and then lead to
 * the same side. `written` are declaration files on disk. Where they import a source, they get the first side.
 */
export function loadSideBySide(
  sides: readonly Declarations[],
  written: readonly string[],
  projectOptions: ts.CompilerOptions,
  folder: string,
  hasOwnGlobals = true,
): SideBySide {
  const options = {
    types: ['*'],
    ...projectOptions,
    ...READING,
    target: ts.ScriptTarget.ESNext,
    allowJs: false,
    checkJs: false,
  };
  const nameOn = (side: number, source: string): string =>
    declarationNameOf(source).replace(/\.d\.\w+$/, `.side${side}$&`);
  const files = new Map(
    sides.flatMap((declarations, side) =>
      [...declarations].map(([source, text]) => [nameOn(side, source), { side, source, text }] as const),
    ),
  );
  const host = createCompilerHost(options, folder, {
    exists: (file) => files.has(file) || undefined,
    textOf(file, read) {
      const own = files.get(file);
      if (!own) return read();
      // The globals of two sides would clash, so those of all but one become local.
      return (own.side === 0 && hasOwnGlobals) || isModuleText(own.text) ? own.text : `${own.text}\nexport {};`;
    },
  });
  const resolving = { ...options, allowJs: true };
  const cache = ts.createModuleResolutionCache(folder, (file) => host.getCanonicalFileName(file), resolving);
  host.resolveModuleNameLiterals = (literals, from, _, __, source) =>
    literals.map((literal) => {
      const mode = ts.getModeForUsageLocation(source, literal, options);
      const resolveFrom = (file: string): ts.ResolvedModuleFull | undefined =>
        ts.resolveModuleName(literal.text, file, resolving, host, cache, undefined, mode).resolvedModule;
      // A baseline outside of the project has no packages of its own.
      const resolvedModule =
        resolveFrom(from) ?? (namesPackage(literal.text) ? resolveFrom(path.join(folder, 'index.js')) : undefined);
      const target =
        resolvedModule &&
        nameOn(files.get(path.resolve(from))?.side ?? 0, path.resolve(resolvedModule.resolvedFileName));
      if (!target || !files.has(target) || isDeclarationFile(resolvedModule.resolvedFileName))
        return { resolvedModule };
      return { resolvedModule: { resolvedFileName: target, extension: target.slice(target.lastIndexOf('.d.')) } };
    });
  const program = ts.createProgram([...files.keys(), ...written], options, host);
  const fileAt = (file: string): ts.SourceFile | undefined => program.getSourceFile(file);
  return {
    checker: program.getTypeChecker(),
    sides: sides.map(
      (declarations, side) =>
        new Map([...declarations.keys()].map((source) => [source, fileAt(nameOn(side, source)) as ts.SourceFile])),
    ),
    fileAt,
    sourceOf: ({ fileName }) => files.get(path.resolve(fileName))?.source,
  };
}

/** The files of the first side, each with its counterpart on another. */
export function filePairsOf({ sides }: SideBySide, side: number): FilePair[] {
  return [...(sides[0] ?? [])].flatMap(([source, old]) => {
    const now = sides[side]?.get(source);
    return now ? { source, old, now } : [];
  });
}

function isModuleText(text: string): boolean {
  return /^(?:import|export)\b/m.test(text);
}
