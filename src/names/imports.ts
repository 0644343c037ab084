// Asks the project about the imports of a linted file, and makes sure that the answer is still true.
import { type DocumentedFile, oncePerFile } from '../comments/documented-file.js';
import { type Answer, NOT_KNOWN, yes } from '../project/answer.js';
import type { Export } from '../project/exports.js';
import { hasChangedFor } from '../project/freshness.js';
import type { ImportSource, ModuleRequest } from '../project/import-source.js';
import { type Dependencies, lookUpExport, lookUpModule } from '../project/look-up.js';
import { forgetPlaceOf, type Place, placeOf } from '../project/project.js';

type Question<Value> = (place: Place, dependencies: Dependencies) => Answer<Value>;

const answersOf = oncePerFile(() => new Map<string, Answer<unknown>>());
const foresightOf = oncePerFile((): { foresee?: (found: Export) => Export } => ({}));

/** Which file does a specifier in this file name? */
export function importedModule(file: DocumentedFile, request: ModuleRequest): Answer<string> {
  const key = `${request.mode}\0${request.specifier}`;
  return askOnce(file, key, (place, dependencies) => lookUpModule(place, request, dependencies));
}

/** What does an import in this file lead to? `members` is the `['b', 'c']` of `a.b.c`. */
export function importedExport(
  file: DocumentedFile,
  source: ImportSource,
  members?: readonly string[],
): Answer<Export> {
  const key = `${source.mode}\0${source.specifier}\0${source.imported}\0${members?.join('.') ?? ''}`;
  return askOnce(file, key, (place, dependencies) => {
    const answer = lookUpExport(place, source, members, dependencies);
    const { foresee } = foresightOf(file);
    return foresee && answer.value ? yes(foresee(answer.value)) : answer;
  });
}

/** Lets a rule that rewrites code say what an export of another file will be after this run. */
export function foreseeExports(file: DocumentedFile, foresee: (found: Export) => Export): void {
  foresightOf(file).foresee = foresee;
}

/** Every use of an imported name asks the same question. */
function askOnce<Value>(file: DocumentedFile, key: string, question: Question<Value>): Answer<Value> {
  const answers = answersOf(file);
  let answer = answers.get(key) as Answer<Value> | undefined;
  if (!answer) answers.set(key, (answer = ask(file, question)));
  return answer;
}

function ask<Value>(file: DocumentedFile, question: Question<Value>): Answer<Value> {
  const place = placeOf(file);
  const dependencies: Dependencies = [];
  const answer = place ? question(place, dependencies) : NOT_KNOWN;
  if (!hasChangedFor(file, dependencies)) return answer;
  forgetPlaceOf(file);
  return ask(file, question);
}
