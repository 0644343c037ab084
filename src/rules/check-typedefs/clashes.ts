import type { TSESTree } from '@typescript-eslint/utils';
import { aliasedExportsOf } from '../../code/commonjs.js';
import { staticKeyName } from '../../code/declarations.js';
import { type DocumentedFile, oncePerFile } from '../../comments/documented-file.js';
import { commentScopesOf, scopeOf } from '../../names/comment-scopes.js';
import { topLevelDefinitions } from '../../names/file-scopes.js';
import { importedExport } from '../../names/imports.js';
import type { Typedef } from '../../names/typedefs.js';
import type { ImportSource } from '../../project/import-source.js';
import type { RuleContext } from '../../rule-factory/rule-definition.js';
import { versionsWith } from '../../settings/compiler-behaviours.js';
import type { TextSpan } from '../../support/span.js';
import { referenceName } from '../../types/walk.js';

export const CLASH_MESSAGES = {
  duplicate: 'The type `{{name}}` is already defined on line {{line}}. Rename or remove one of the two.',
  hidesExport:
    'In TypeScript {{versions}}, the type `{{name}}` hides the export of that name from the files that `require` it. Rename the type, or export only a list of names, as in `module.exports = { {{name}}, other }`.',
  circular:
    'The typedef `{{name}}` refers to itself, so it defines no type. Remove it, or import the type that you mean.',
};
type Context = RuleContext<keyof typeof CLASH_MESSAGES>;

/** Creates a check that remembers the typedefs that it has seen. */
export function createClashCheck({ file, settings, report }: Context): (typedef: Typedef, name: TextSpan) => void {
  const seen = new Map<TSESTree.Node, Map<string, number>>();

  /** The offset of a class or an import that declares a type of this name in the scope. */
  function findOtherDeclaration(scope: TSESTree.Node, name: string): number | undefined {
    if (settings.mode !== 'typescript') return undefined;
    const imported = commentScopesOf(file).get(scope)?.get(name)?.[0];
    if (imported?.kind === 'import-tag') return imported.tag.start;
    const variable = file.sourceCode.scopeManager?.acquire(scope, true)?.set.get(name);
    const declaration = variable?.defs.find(({ node }) => node.type === 'ClassDeclaration');
    return declaration?.name.range[0] ?? (scope.type === 'Program' ? findImportedType(file, name) : undefined);
  }

  return ({ startTag, body }, name) => {
    const scope = scopeOf(file, startTag.block);
    const names = seen.get(scope) ?? new Map<string, number>();
    const other = names.get(name.text) ?? findOtherDeclaration(scope, name.text);
    seen.set(scope, names.set(name.text, other ?? startTag.start));
    const at = startTag.name ?? startTag.keyword;
    if (other !== undefined)
      report({ at, messageId: 'duplicate', data: { name: name.text, line: file.lineOf(other) } });
    else if (body && referenceName(body.tree) === name.text)
      report({ at: body, messageId: 'circular', data: { name: name.text } });
    else if (settings.mode === 'typescript' && scope.type === 'Program' && aliasedExportsOf(file).has(name.text))
      report({
        at,
        messageId: 'hidesExport',
        data: { name: name.text },
        versions: versionsWith('hidesExportBehindTypedef'),
      });
  };
}

/** The offset at which the code imports or re-exports a type of this name. A mere value may share a typedef's name. */
function findImportedType(file: DocumentedFile, name: string): number | undefined {
  const imported = topLevelDefinitions(file, name).find((definition) => definition.kind === 'import');
  const { source, start } = imported
    ? { source: imported.source, start: imported.variable.identifiers[0]?.range[0] }
    : (reexportsOf(file).get(name) ?? {});
  return source && !source.isValueOnly && importedExport(file, source).value?.symbol.isType ? start : undefined;
}

const reexportsOf = oncePerFile(({ sourceCode }) => {
  const reexports = new Map<string | undefined, { source: ImportSource; start: number }>();
  for (const statement of sourceCode.ast.body) {
    if (statement.type !== 'ExportNamedDeclaration' || !statement.source) continue;
    for (const { local, exported, range } of statement.specifiers) {
      const source = { specifier: statement.source.value, imported: staticKeyName(local, false) ?? '' };
      reexports.set(staticKeyName(exported, false), { source, start: range[0] });
    }
  }
  return reexports;
});
