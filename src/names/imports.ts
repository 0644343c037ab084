// Asks the project about the imports of a linted file, and makes sure that the answer is still true.
import type { DocumentedFile } from '../comments/documented-file.js';
import { type Answer, NOT_KNOWN } from '../project/answer.js';
import type { Export } from '../project/exports.js';
import { hasChangedFor } from '../project/freshness.js';
import type { ImportSource, ModuleRequest } from '../project/import-source.js';
import { type Dependencies, lookUpExport, lookUpModule } from '../project/look-up.js';
import { forgetPlaceOf, type Place, placeOf } from '../project/project.js';

/** Which file does a specifier in this file name? */
export function importedModule(file: DocumentedFile, request: ModuleRequest): Answer<string> {
  return ask(file, (place, dependencies) => lookUpModule(place, request, dependencies));
}

/** What does an import in this file lead to? `members` is the `['b', 'c']` of `a.b.c`. */
export function importedExport(
  file: DocumentedFile,
  source: ImportSource,
  members?: readonly string[],
): Answer<Export> {
  return ask(file, (place, dependencies) => lookUpExport(place, source, members, dependencies));
}

function ask<Value>(
  file: DocumentedFile,
  question: (place: Place, dependencies: Dependencies) => Answer<Value>,
): Answer<Value> {
  const place = placeOf(file);
  const dependencies: Dependencies = [];
  const answer = place ? question(place, dependencies) : NOT_KNOWN;
  if (!hasChangedFor(file, dependencies)) return answer;
  forgetPlaceOf(file);
  return ask(file, question);
}
