import path from 'node:path';
import { oncePerFile, oncePerKey } from '../comments/documented-file.js';
import { findDefinitions, type Importable } from './importable.js';
import { isFile } from '../project/disk.js';
import { asObject, manifestIn } from '../project/json.js';
import { placeOf } from '../project/project.js';
import { importsFrom } from './specifiers.js';

const globalsInCode = oncePerFile(({ sourceCode }): ReadonlySet<string> => {
  const scope = sourceCode.scopeManager?.globalScope;
  const configured = scope?.variables.filter(({ references }) => references.length > 0) ?? [];
  return new Set(
    [...(scope?.through.map(({ identifier }) => identifier) ?? []), ...configured].map(({ name }) => name),
  );
});

/** The project's own types that a name of the DOM, written without an import, may have been meant for. */
export const hiddenByDom = oncePerKey((file, name: string): readonly Importable[] => {
  const place = placeOf(file);
  if (!place) return [];
  // A project that runs the compiler has heard of the mix-ups that matter, so only a close rival is worth a word.
  const runsCompiler = asObject(manifestIn(place.project.root)?.devDependencies)?.typescript !== undefined;
  const rivals = findDefinitions(file, name).filter(({ isAlias, symbol }) => !isAlias && !symbol.isLiteral);
  if (rivals.length === 0 || globalsInCode(file).has(name)) return [];
  const isClose = (rival: Importable): boolean =>
    path.dirname(rival.path) === path.dirname(place.path) || importsFrom(file, rival.path);
  return rivals.filter((rival) => isClose(rival) || !(runsCompiler || isEmitted(rival.path)));
});

function isEmitted(file: string): boolean {
  return file.endsWith('.d.ts') && isFile(file.replace(/\.d\.ts$/, '.js'));
}
