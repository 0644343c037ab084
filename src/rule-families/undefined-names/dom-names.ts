import type { DocumentedFile } from '../../comments/documented-file.js';
import { findDefinitions, type Importable } from '../../names/importable.js';

/** The project's own types that a name of the DOM may have been meant for. */
export function hiddenByDom(file: DocumentedFile, name: string): Importable[] {
  return findDefinitions(file, name).filter(({ isAlias }) => !isAlias);
}
