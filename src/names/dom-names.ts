import path from 'node:path';
import { globalReferences } from '../code/variables.js';
import { oncePerKey } from '../comments/documented-file.js';
import { isFile } from '../project/disk.js';
import { asObject, manifestIn } from '../project/json.js';
import { placeOf } from '../project/project.js';
import { findDefinitions, type Importable } from './importable.js';
import { importsFrom } from './specifiers.js';

/** The project's own types that the author may have meant by a name that, without an import, refers to a DOM type. */
export const typesShadowedByDom = oncePerKey((file, name: string): readonly Importable[] => {
  const place = placeOf(file);
  if (!place) return [];
  // A project that runs the compiler already gets errors for the mix-ups that matter. There we report only a type in
  // the same folder, or in a file that this one imports.
  const runsCompiler = asObject(manifestIn(place.project.root)?.devDependencies)?.typescript !== undefined;
  const candidates = findDefinitions(file, name).filter(({ isAlias, symbol }) => !isAlias && !symbol.isLiteral);
  if (candidates.length === 0 || globalReferences(file, name).length > 0) return [];
  const isClose = (candidate: Importable): boolean =>
    path.dirname(candidate.path) === path.dirname(place.path) || importsFrom(file, candidate.path);
  return candidates.filter((candidate) => isClose(candidate) || !(runsCompiler || isEmitted(candidate.path)));
});

function isEmitted(file: string): boolean {
  return file.endsWith('.d.ts') && isFile(file.replace(/\.d\.ts$/, '.js'));
}
