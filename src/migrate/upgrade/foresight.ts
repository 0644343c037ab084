// ESLint saves no file until it has fixed all. The rules for comments would take a constructor of another file for a
// function, and report or rewrite each use of it as a type, although the same run makes it a class.
import { namedValuesOf } from '../../code/commonjs.js';
import { isClass, isPlainFunction } from '../../code/declarations.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import { parseFile } from '../../comments/parse-file.js';
import { foreseeExports } from '../../names/imports.js';
import { fileCache } from '../../project/disk.js';
import { classSymbol, type SymbolInfo, templateArity } from '../../project/symbol-info.js';
import { isTypeScriptFile } from '../../support/file-names.js';
import { verdictAt } from './classes/verdicts.js';
import { willExportTypes } from './exports/whole-export.js';
import { savedPackageOf } from './package-model.js';

const CACHED_FILES = 2000;

interface FutureClass {
  readonly symbol: SymbolInfo;
  /** The offset of the function, if it is no class yet. */
  readonly start: number | undefined;
}

/** By name, the declarations that are types to other files after the rewrites, as far as their own file shows. */
const futureClassesIn = fileCache(CACHED_FILES, (text, path): ReadonlyMap<string | undefined, FutureClass> => {
  const file = isTypeScriptFile(path) ? undefined : parseFile(text, path);
  if (!file || !willExportTypes(file)) return new Map();
  const classes = file.sourceCode.ast.body.flatMap(namedValuesOf).flatMap(({ variable, value }) => {
    const isDeclaration =
      value.type === 'ClassDeclaration' || (isPlainFunction(value) && (value.id?.name ?? variable) === variable);
    if (!isDeclaration) return [];
    const symbol = classSymbol(templateArity(file.getLeadingBlocks(value).at(-1)?.mainSection));
    return [[variable, { symbol, start: isClass(value) ? undefined : value.range[0] }] as const];
  });
  return structuredClone(new Map(classes));
});

/** Makes the other rules see the exports of other files as they will be. Call it when a rule is created. */
export function foreseeClasses(file: DocumentedFile): void {
  foreseeExports(file, (found) => {
    const separator = found.id.lastIndexOf('#');
    const path = found.id.slice(0, separator);
    const model = found.symbol.isCallable && !found.symbol.isType ? savedPackageOf(file)?.model : undefined;
    const future = model?.paths.includes(path) ? futureClassesIn(path)?.get(found.id.slice(separator + 1)) : undefined;
    if (!model || !future) return found;
    const verdict = future.start === undefined ? { hazard: undefined } : verdictAt(model, path, future.start);
    return verdict && !verdict.hazard ? { ...found, symbol: future.symbol } : found;
  });
}
