import { isDeclarationFile, isTypeScriptFile } from '../../support/file-names.js';
import { mergeByName } from '../symbol-info.js';
import { finishCommonJs } from './commonjs.js';
import { Level } from './level.js';
import { readStatements } from './statements.js';
import type { Binding, ModuleSummary } from './summary.js';
import { tokenize } from './tokens.js';

const COMMONJS = /\brequire\(\s*["'`]|\bmodule\.exports\b|\bexports(?:\.[\w$]+\s*=|,\s*["'])/;

export function summarize(text: string, path: string): ModuleSummary {
  const { tokens, isBalanced } = tokenize(text, text.startsWith('\ufeff') ? 1 : 0);
  const level = readStatements(new Level(text, tokens));
  const format = formatOf(level, path);
  if (format === 'commonjs') finishCommonJs(level);
  if (format === 'esm' && isDeclarationFile(path) && !level.hasExportList) {
    for (const [name, bindings] of level.locals) if (!bindings[0]?.source) level.export(name, name);
  }
  const exports = [...(format === 'script' ? [] : level.exports)].map(([name, all]): [string, Binding[]] => [
    name,
    [...new Set(all.flatMap((exported) => level.bindingsOf(exported)))],
  ]);
  // The copy shares no string with `text`, which a cached summary would otherwise keep alive.
  return structuredClone({
    format,
    exports: new Map(exports),
    stars: level.stars,
    isOpen: level.isOpen || !isBalanced,
    globals: mergeByName([...level.globals, ...(format === 'script' ? scriptGlobals(level) : [])]),
    ambientModules: level.ambientModules,
    moduleName: level.moduleName,
  });
}

function formatOf({ isEsm, text }: Level, path: string): ModuleSummary['format'] {
  if (isEsm || (/\.(?:m[jt]s|cts)$/.test(path) && !isDeclarationFile(path))) return 'esm';
  return !isTypeScriptFile(path) && (path.endsWith('.cjs') || COMMONJS.test(text)) ? 'commonjs' : 'script';
}

/** What a script takes in by `@import` stays its own. */
function scriptGlobals(level: Level) {
  return [...level.symbols()].filter(([name]) => level.locals.get(name)?.[0]?.symbol);
}
