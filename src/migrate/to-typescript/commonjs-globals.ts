// The compiler knows `require`, `module` and `exports` in any JavaScript file. In TypeScript they must be declared.
import { dottedName } from '../../code/declarations.js';
import { globalReferences } from '../../code/variables.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import { ts } from '../../types/compiler.js';
import { hasConfig } from './other-files.js';
import type { Reading } from './reading.js';

/** Whether the compiler is sure to find Node's declaration of a name. Without a config, TypeScript 6 does not. */
function isDeclared(file: DocumentedFile, reading: Reading, name: string): boolean {
  return hasConfig(file) && isInstalled(reading, name);
}

function isInstalled({ checker }: Reading, name: string): boolean {
  return checker.resolveName(name, undefined, ts.SymbolFlags.Value, false) !== undefined;
}

/** The declaration of `require`, if the file still calls it and nothing else declares it. */
export function declareRequire(file: DocumentedFile, reading: Reading, importCount: number): string[] {
  const uses = globalReferences(file, 'require');
  if (uses.length === importCount || isDeclared(file, reading, 'require')) return [];
  const readsMembers = uses.some(({ parent }) => parent?.type !== 'CallExpression');
  return readsMembers && isInstalled(reading, 'require') ? [] : ['declare function require(id: string): any;'];
}

/** The declarations that the assignments to the exports need, where the file ends in `export = exported`. */
export function declareGlobals(file: DocumentedFile, reading: Reading, exported: string): string[] {
  if (exported === 'exports') return [];
  const members = new Set(
    globalReferences(file, 'module').map(({ parent }) => (parent && dottedName(parent))?.split('.')[1]),
  );
  const others = [...members].filter((name) => name !== undefined && name !== 'exports');
  const statements = globalReferences(file, 'exports').length > 0 ? [`declare let exports: typeof ${exported};`] : [];
  if (exported === 'module.exports') {
    // The namespace hides Node's `module`.
    statements.push(...others.map((name) => `declare namespace module { const ${name}: NodeJS.Module['${name}']; }`));
  } else if (others.length === 0 && !isDeclared(file, reading, 'module')) {
    statements.push(`declare const module: { exports: typeof ${exported} };`);
  }
  return statements;
}
