import { type DocumentedFile, oncePerFile } from '../../comments/documented-file.js';
import { libraryOf } from '../../project/libraries.js';
import type { NameUse } from '../../names/uses.js';
import { isCustomDefinition } from './documented-names.js';

const namesOfSettings = oncePerFile((file): ReadonlySet<string> => {
  const { preferredReplacements, tags } = file.settings;
  const customTags = tags.structured.size > 0 ? file.allTags : [];
  return new Set([
    ...preferredReplacements.map((type) => type.replace(/\.?<>$/, '')),
    ...customTags.flatMap((tag) => (tag.name && isCustomDefinition(file, tag) ? tag.name.text : [])),
  ]);
});

/** Whether the user has declared the name: in `preferredTypes`, by `structuredTags`, or among ESLint's globals. */
export function isConfiguredName(file: DocumentedFile, { name, tag }: NameUse, isCompiled: boolean): boolean {
  const allowed = tag && file.settings.tags.structured.get(tag.tagName)?.type;
  if (namesOfSettings(file).has(name.text) || (Array.isArray(allowed) && allowed.includes(name.text))) return true;
  const global = file.sourceCode.scopeManager?.globalScope?.set.get(name.head);
  if (!global || global.defs.length > 0) return false;
  // ESLint and typescript-eslint always add the ECMAScript globals, whatever the compiler's `lib` is.
  return !isCompiled || libraryOf(['esnext']).get(name.head) === undefined;
}
