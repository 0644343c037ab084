import type { DocumentedFile } from '../../comments/documented-file.js';
import { importClauseOf } from '../../comments/import-tags.js';
import type { Tag } from '../../comments/model.js';
import type { TagType } from '../../comments/tag-type.js';
import { type ModuleRequest, requestOfTag, requestOfType } from '../../project/import-source.js';
import type { TextSpan } from '../../support/span.js';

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

export function importedModulesOf(file: DocumentedFile): ImportedModule[] {
  const modules: ImportedModule[] = [];
  for (const { tags, types } of file.blocks) {
    for (const tag of tags) {
      const clause = tag.kind === 'import' ? importClauseOf(tag) : undefined;
      if (!clause) continue;
      const bindings = clause.bindings.filter(({ form }) => form !== 'namespace');
      const names = bindings.map(({ start, end, imported }) => ({ start, end, text: imported }));
      modules.push({ tag, specifier: clause.specifier, request: requestOfTag(tag, clause), names, form: 'tag' });
    }
    for (const type of types) {
      for (const node of type.text.includes('import') ? type.parsed.nodes : []) {
        if (node.kind !== 'import') continue;
        const names = node.qualifier ? [type.locate(node.qualifier)] : [];
        modules.push({
          tag: type.tag,
          type,
          specifier: type.locate(node.specifier),
          request: requestOfType(type, node),
          names,
          form: node.isQuery ? 'query' : 'type',
        });
      }
    }
  }
  return modules;
}
