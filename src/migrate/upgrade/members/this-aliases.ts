// `self.a = 1` after `const self = this` declares a member only to TypeScript 5.9 and 6.
import { thisOwnerOf } from '../../../code/constructors.js';
import { type ClassNode, isFunction } from '../../../code/declarations.js';
import { memberNameOf } from '../../../code/names.js';
import type { DocumentedFile } from '../../../comments/documented-file.js';
import type { Node } from '../../../support/node.js';
import { replace, spanOfNode } from '../../../support/span.js';
import { isConstant, readsOf } from '../code-forms.js';
import { removeBinding } from '../layout.js';
import type { Rewrite } from '../rewrite.js';
import { declaredKeysOf, methodsOf } from './declared-members.js';

type Found = Rewrite<'aliasOfThis'>;

export function findAliased(file: DocumentedFile, node: ClassNode): Found[] {
  const aliases = methodsOf(node).flatMap((method) =>
    (isFunction(method) && method.body.type === 'BlockStatement' ? method.body.body : [])
      .flatMap((statement) => (statement.type === 'VariableDeclaration' ? statement.declarations : []))
      .filter((declarator) => declarator.init?.type === 'ThisExpression' && isConstant(file, declarator)),
  );
  const declared = aliases.length > 0 ? declaredKeysOf(file, node) : new Set();
  return aliases.flatMap((alias) => {
    const reads = readsOf(file, alias);
    const hidden = reads.filter((use) => {
      const access = use.parent as Node;
      const assignment = access.parent;
      if (access.type !== 'MemberExpression' || access.object !== use || assignment?.type !== 'AssignmentExpression')
        return false;
      const key = assignment.left === access && assignment.operator === '=' ? memberNameOf(access) : undefined;
      const isNews = !declared.has(key) || (file.runBefore(use.range[0])?.blocks.length ?? 0) > 0;
      return key !== undefined && isNews && use.range[0] > alias.range[1] && thisOwnerOf(use) === thisOwnerOf(alias);
    });
    const all = [
      ...hidden.map((use) => replace(spanOfNode(use), 'this')),
      ...(hidden.length === reads.length ? removeBinding(file, alias) : []),
    ];
    return hidden.map((use): Found => ({
      at: use.parent as Node,
      messageId: 'aliasOfThis',
      behaviour: 'ignoresThisAlias',
      name: file.sourceCode.getText(use.parent),
      edits: () => all,
    }));
  });
}
