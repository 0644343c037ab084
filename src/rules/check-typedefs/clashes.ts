import type { TSESTree } from '@typescript-eslint/utils';
import type { Typedef } from '../../names/typedefs.js';
import { commentScopesOf, scopeOf } from '../../names/comment-scopes.js';
import type { RuleContext } from '../../rule-factory/rule-definition.js';
import type { TextSpan } from '../../support/span.js';
import { referenceName } from '../../types/walk.js';

export const CLASH_MESSAGES = {
  duplicate: 'The type `{{name}}` is already defined on line {{line}}. Rename or remove one of the two.',
  circular:
    'The typedef `{{name}}` refers to itself, so it defines no type. Remove it, or import the type that you mean.',
};
type Context = RuleContext<keyof typeof CLASH_MESSAGES>;

/** Creates a check that remembers the typedefs that it has seen. */
export function createClashCheck({ file, settings, report }: Context): (typedef: Typedef, name: TextSpan) => void {
  const seen = new Map<TSESTree.Node, Map<string, number>>();

  /** The offset of a class or an `@import` that declares a type of this name in the scope. */
  function findOtherDeclaration(scope: TSESTree.Node, name: string): number | undefined {
    if (settings.mode !== 'typescript') return undefined;
    const imported = commentScopesOf(file).get(scope)?.get(name)?.[0];
    if (imported?.kind === 'import-tag') return imported.tag.start;
    const variable = file.sourceCode.scopeManager?.acquire(scope, true)?.set.get(name);
    return variable?.defs.find(({ node }) => node.type === 'ClassDeclaration')?.name.range[0];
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
  };
}
