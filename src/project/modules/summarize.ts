import { isDeclarationFile, isSourceFile, isTypeScriptFile } from '../../support/file-names.js';
import { attempt, fileCache } from '../disk.js';
import { mergeByName, type SymbolInfo } from '../symbol-info.js';
import { readCommonJs, usesCommonJs } from './commonjs.js';
import { readDocs } from './doc-declarations.js';
import { parseFile, parseWithoutBodies } from './parse-file.js';
import { Scope } from './scope.js';
import { readStatements } from './statements.js';
import type { Binding, ModuleSummary } from './summary.js';
import type { ParsedFile } from './syntax.js';

const CACHED_FILES = 20_000;

const cachedSummary = fileCache(CACHED_FILES, summarizeText);

/** What other files can see of a file on disk. Returns `undefined` if it cannot be read. */
export function summaryOf(path: string): ModuleSummary | undefined {
  return isSourceFile(path) ? cachedSummary(path) : undefined;
}

function summarizeText(text: string, path: string): ModuleSummary | undefined {
  // Namespaces that nest without end overflow the stack.
  const summarizeIfParsed = (file: ParsedFile | undefined) => file && attempt(() => summarize(file, path));
  const summary = summarizeIfParsed(parseWithoutBodies(text, path));
  // Any line may show that the file is no script.
  const isEnough = summary && (summary.format !== 'script' || !/\brequire\(|\bexports\b|import\.meta/.test(text));
  return isEnough ? summary : summarizeIfParsed(parseFile(text, path));
}

export function summarize(file: ParsedFile, path: string): ModuleSummary {
  const scope = new Scope(file);
  if (!isTypeScriptFile(path)) readDocs(scope);
  readStatements(scope, file.statements);
  const format = formatOf(scope, path);
  if (format === 'commonjs') readCommonJs(scope);
  if (format === 'esm' && isDeclarationFile(path) && !scope.hasExportList) {
    for (const [name, bindings] of scope.locals) if (!bindings[0]?.source) scope.export(name, name);
  }
  for (const name of scope.nestedTypedefs) if (!scope.exports.has(name)) scope.export(name, {});
  const exports = [...scope.exports].map(([name, all]): [string, Binding[]] => {
    const bindings = [...new Set(all.flatMap((exported) => scope.bindingsOf(exported)))];
    // To TypeScript 7, `export default A` exports the variable, but not a typedef of the same name.
    const values =
      name === 'default' && !isTypeScriptFile(path) ? bindings.filter(({ symbol }) => symbol?.isValue) : [];
    return [name, values.length > 0 ? values : bindings];
  });
  // The copy shares no string with the text, which a cached summary would otherwise keep alive.
  return structuredClone({
    format,
    exports: new Map(exports),
    stars: scope.stars,
    isOpen: scope.isOpen || file.hasErrors,
    globals: mergeByName([...scope.globals, ...(format === 'script' ? scriptGlobals(scope) : [])]),
    moduleBlocks: scope.moduleBlocks,
  });
}

function formatOf({ isEsm, file }: Scope, path: string): ModuleSummary['format'] {
  if (isEsm || file.hasImportMeta || (/\.(?:m[jt]s|cts)$/.test(path) && !isDeclarationFile(path))) return 'esm';
  return !isTypeScriptFile(path) && (path.endsWith('.cjs') || usesCommonJs(file)) ? 'commonjs' : 'script';
}

/** What a script takes in by `@import` stays its own. */
function scriptGlobals(scope: Scope): [string, SymbolInfo][] {
  const isOwn = (name: string): boolean =>
    scope.locals.get(name)?.some(({ symbol, source }) => symbol ?? !source) ?? true;
  return [...scope.symbols()].filter(([name]) => isOwn(name));
}
