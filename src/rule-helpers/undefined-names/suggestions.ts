// Finds imports and spellings to suggest for an undefined name.
import type { DocumentedFile } from '../../comments/documented-file.js';
import { addImports, type NewImport } from '../../names/add-imports.js';
import { typesShadowedByDom } from '../../names/dom-names.js';
import { findDefinitions, type Importable } from '../../names/importable.js';
import { findSimilarNames } from '../../names/near-misses.js';
import { placeOf } from '../../project/project.js';
import { resolveName } from '../../names/resolve.js';
import { hasMeaning } from '../../project/symbol-info.js';
import { specifierFor } from '../../names/specifiers.js';
import type { NameUse } from '../../names/uses.js';
import type { Report } from '../../rule-factory/rule-definition.js';
import { replace } from '../../support/span.js';

import type { Problem } from './problems.js';

type Suggestions = NonNullable<Report<'addImport' | 'rename'>['suggest']>;

const MAX_SUGGESTIONS = 5;
const MAX_NEAR_MISSES = 3;

/** The exports that a use may mean. For `A.B`, those that have a `B`. */
export function importsFor(file: DocumentedFile, { name, meaning }: NameUse, problem: Problem): NewImport[] {
  const member = meaning === 'namespace' ? name.text.split('.')[1] : undefined;
  const found =
    problem === 'typesShadowedByDom' ? typesShadowedByDom(file, name.head) : findDefinitions(file, name.head, meaning);
  return found
    .filter(({ symbol }) => member === undefined || (symbol.members?.has(member) ?? true))
    .slice(0, MAX_SUGGESTIONS)
    .map((definition) => toImport(file, definition, name.head));
}

/** Whether all of the project's files are known, so that a single definition is certainly the only one. */
export function isProjectKnown(file: DocumentedFile): boolean {
  return placeOf(file)?.project.files.isComplete === true;
}

export function suggestImports(file: DocumentedFile, imports: readonly NewImport[]): Suggestions {
  return imports.map((item) => ({
    messageId: 'addImport',
    data: { name: item.local, specifier: item.specifier },
    fix: () => addImports(file, [item]),
  }));
}

/** Suggests similar names that are in scope, or that one `@import` would bring into scope. */
export function suggestSpellings(file: DocumentedFile, use: NameUse): Suggestions {
  const head = { start: use.start, end: use.start + use.name.head.length };
  const suggestions: Suggestions[number][] = [];
  for (const name of findSimilarNames(file, use.name.head)) {
    const definition = resolveName(file, use, name, use.meaning);
    const [importable, another] = definition ? [] : findDefinitions(file, name, use.meaning);
    const isInScope = definition && (!('symbol' in definition) || hasMeaning(definition.symbol, use.meaning));
    if (!isInScope && (!importable || another)) continue;
    const imports = () => (importable && addImports(file, [toImport(file, importable, name)])) ?? [];
    suggestions.push({ messageId: 'rename', data: { name }, fix: () => [...imports(), replace(head, name)] });
    if (suggestions.length === MAX_NEAR_MISSES) break;
  }
  return suggestions;
}

function toImport(file: DocumentedFile, definition: Importable, local: string): NewImport {
  const { specifier, imported } = definition.packaged ?? {
    ...definition,
    specifier: specifierFor(file, definition.path),
  };
  return { specifier, imported: imported === '=' ? 'default' : imported, local };
}
