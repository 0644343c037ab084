import type { DocumentedFile } from '../../comments/documented-file.js';
import { addImports, type NewImport } from '../../names/add-imports.js';
import { findDefinitions } from '../../names/importable.js';
import { findSimilarNames } from '../../names/near-misses.js';
import { resolveName } from '../../names/resolve.js';
import type { NameUse } from '../../names/uses.js';
import { hasMeaning } from '../../project/symbol-info.js';
import type { Report } from '../../rule-factory/rule-definition.js';
import { importNames, toBinding, toImport } from '../../semantics/declared-names/import-choices.js';
import { replace } from '../../support/span.js';

type Suggestions = NonNullable<Report<'addImport' | 'rename'>['suggest']>;

const MAX_NEAR_MISSES = 3;

export function suggestImports(file: DocumentedFile, use: NameUse, imports: readonly NewImport[]): Suggestions {
  return imports.map((item) => ({
    messageId: 'addImport',
    data: { name: item.local, specifier: item.specifier },
    fix: () => importNames(file, [[use, item]]),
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
    const item = importable && !another ? toImport(file, importable, name) : undefined;
    if (!isInScope && !item) continue;
    const imports = () => (item && addImports(file, [toBinding(item)])) ?? [];
    suggestions.push({ messageId: 'rename', data: { name }, fix: () => [...imports(), replace(head, name)] });
    if (suggestions.length === MAX_NEAR_MISSES) break;
  }
  return suggestions;
}
