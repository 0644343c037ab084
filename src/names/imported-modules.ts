import { oncePerFile } from '../comments/documented-file.js';
import { importClauseOf } from '../comments/import-tags.js';
import type { Tag } from '../comments/model.js';
import type { TagType } from '../comments/tag-type.js';
import { type ModuleRequest, requestOfTag, requestOfType } from '../project/import-source.js';
import type { TextSpan } from '../support/span.js';
import type { ImportNode } from '../types/tree.js';

/** An `@import` or an `import()` type. */
export interface ImportedModule {
  readonly tag: Tag;
  /** The type that has the `import()`. */
  readonly type?: TagType;
  readonly specifier: TextSpan;
  readonly request: ModuleRequest;
  /** The names that it imports. A name may be dotted, or may be `default`. */
  readonly names: readonly TextSpan[];
  /** `typeof import('a').b` takes a value, and `import('a').B` a type. An `@import` takes either. */
  readonly form: 'tag' | 'type' | 'query';
}

/** The imports in the file's comments, those of ignored blocks included. */
export const importedModulesOf = oncePerFile((file): readonly ImportedModule[] => {
  const modules: ImportedModule[] = [];
  for (const tag of file.tagsOf('import')) {
    const clause = importClauseOf(tag);
    if (!clause) continue;
    const bindings = clause.bindings.filter(({ form }) => form !== 'namespace');
    const names = bindings.map(({ start, end, imported }) => ({ start, end, text: imported }));
    modules.push({ tag, specifier: clause.specifier, request: requestOfTag(tag, clause), names, form: 'tag' });
  }
  for (const type of file.allTypes) {
    if (!type.text.includes('import')) continue;
    for (const node of type.parsed.nodes) if (node.kind === 'import') modules.push(moduleOfType(type, node));
  }
  return modules.sort((a, b) => a.specifier.start - b.specifier.start);
});

function moduleOfType(type: TagType, node: ImportNode): ImportedModule {
  return {
    tag: type.tag,
    type,
    specifier: type.locate(node.specifier),
    request: requestOfType(type, node),
    names: node.qualifier ? [type.locate(node.qualifier)] : [],
    form: node.isQuery ? 'query' : 'type',
  };
}
