import type { TSESTree } from '@typescript-eslint/utils';
import type { Typedef } from '../../names/typedefs.js';
import { commentScopesOf, scopeOf } from '../../names/comment-scopes.js';
import type { RuleContext } from '../../rule-factory/rule-definition.js';
import type { TextSpan } from '../../support/span.js';
import { referenceName } from '../../types/walk.js';

export const CLASH_MESSAGES = {
  duplicate: '`{{name}}` is defined on line {{line}} already. Rename or remove one of the two.',
  circular: '`{{name}}` is defined as itself, so it stands for nothing. Remove the typedef, or import the type.',
};
type Context = RuleContext<keyof typeof CLASH_MESSAGES>;

/** Gives a check that remembers the typedefs that it has seen. */
export function createClashCheck({ file, settings, report }: Context): (typedef: Typedef, name: TextSpan) => void {
  const seen = new Map<TSESTree.Node, Map<string, number>>();

  /** Where a class or an `@import` gives the scope a type of this name. */
  function rivalIn(scope: TSESTree.Node, name: string): number | undefined {
    if (settings.mode !== 'typescript') return undefined;
    const imported = commentScopesOf(file).get(scope)?.get(name)?.[0];
    if (imported?.kind === 'import-tag') return imported.tag.start;
    const variable = file.sourceCode.scopeManager?.acquire(scope, true)?.set.get(name);
    return variable?.defs.find(({ node }) => node.type === 'ClassDeclaration')?.name.range[0];
  }

  return ({ startTag, body }, name) => {
    const scope = scopeOf(file, startTag.block);
    const names = seen.get(scope) ?? new Map<string, number>();
    const rival = names.get(name.text) ?? rivalIn(scope, name.text);
    seen.set(scope, names.set(name.text, rival ?? startTag.start));
    const at = startTag.name ?? startTag.keyword;
    if (rival !== undefined)
      report({ at, messageId: 'duplicate', data: { name: name.text, line: file.lineOf(rival) } });
    else if (body && referenceName(body.tree) === name.text)
      report({ at: body, messageId: 'circular', data: { name: name.text } });
  };
}
