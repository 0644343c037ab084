// A class in JavaScript cannot say that it is also called without `new`, or that `new` gives another object. We mark
// such a class with a member, which the compiler emits and `declarations/repair-constructors.ts` turns into that.
import type { TSESTree } from '@typescript-eslint/utils';
import { type ClassNode, constructorMemberOf, dottedName, isClass, isFunction } from '../../code/declarations.js';
import { nodesIn } from '../../code/nodes.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import { hasListedTag } from '../../comments/sections.js';
import type { Node } from '../../support/node.js';
import { type Edit, insertAt, replace, spanOfNode } from '../../support/span.js';
import { thisExpressions } from './this-expressions.js';

export const CALLABLE_MARK = '$isCallable';
/** The constructor gets this name, so that the compiler infers what it returns. */
export const RESULT_MARK = '$construct';

/** `newClasses` are the names of those that were functions. */
export function markConstructors(file: DocumentedFile, newClasses: ReadonlySet<string>): Edit[] {
  const classes = (file.sourceCode.scopeManager?.scopes ?? []).map(({ block }) => block as Node).filter(isClass);
  return classes.flatMap((node) => {
    const member = constructorMemberOf(node);
    return member?.type === 'MethodDefinition' ? editsFor(file, node, member, newClasses) : [];
  });
}

function editsFor(
  file: DocumentedFile,
  owner: ClassNode,
  member: TSESTree.MethodDefinition,
  newClasses: ReadonlySet<string>,
): Edit[] {
  const body = member.value.body as Node;
  if (!file.sourceCode.getText(body).includes('return')) return [];
  const nodes = nodesIn(file.sourceCode, body);
  const returns = nodes
    .filter((node) => node.type === 'ReturnStatement')
    .filter((node) => node.argument && functionAround(node) === member.value);
  const name = owner.id?.name ?? '';
  const isNewOfOwner = (node: Node | null): boolean =>
    node?.type === 'NewExpression' && dottedName(node.callee) === name;
  const guards = nodes.filter(isTestForNew);
  const usesThis =
    thisExpressions(file)
      .get(member.value)
      ?.some(({ parent }) => !isTestForNew(parent)) === true;
  const block = file.getLeadingBlocks(member).at(-1);
  const isPublic = !block || !hasListedTag(block, ['private', 'protected']);
  const givesOther =
    isPublic && !usesThis && isDeclared(owner) && returns.some(({ argument }) => !isNewOfOwner(argument));
  const isCallable =
    guards.length > 0
      ? returns.length > 0 && !guards.some(leadsToThrow)
      : givesOther || returns.some(({ argument }) => isNewOfOwner(argument));
  // After an early `return`, every property would be `undefined` as well.
  const early = returns.filter(
    ({ argument, parent }) =>
      isNewOfOwner(argument) || (!givesOther && parent !== body && argument?.type !== 'ThisExpression'),
  );
  return [
    ...early.map(({ range: [start] }) => replace({ start, end: start + 'return'.length }, 'throw')),
    ...guards.flatMap(chooseThis),
    ...(givesOther ? [replace(spanOfNode(member.key), RESULT_MARK)] : []),
    ...(isCallable && isPublic && newClasses.has(name) ? [insertAt(member.range[1], `\n${CALLABLE_MARK}() {}`)] : []),
  ];
}

function functionAround({ parent }: Node): Node | undefined {
  return !parent || isFunction(parent) ? parent : functionAround(parent);
}

/** Whether the compiler emits the class as one, and not as the type of an object. */
function isDeclared(node: ClassNode): boolean {
  return (
    !functionAround(node) && (node.type === 'ClassDeclaration' || /^(?:Variable|Assignment)/.test(node.parent.type))
  );
}

/** `this instanceof A` or `new.target` */
function isTestForNew(node: Node): boolean {
  if (node.type === 'MetaProperty') return node.meta.name === 'new' && node.parent.type !== 'MemberExpression';
  return node.type === 'BinaryExpression' && node.operator === 'instanceof' && node.left.type === 'ThisExpression';
}

/** `if (!new.target) throw …` forbids the call. */
function leadsToThrow({ parent }: Node): boolean {
  if (parent?.type !== 'IfStatement') return parent?.type.endsWith('Expression') === true && leadsToThrow(parent);
  const { consequent } = parent;
  return (consequent.type === 'BlockStatement' ? consequent.body.at(-1) : consequent)?.type === 'ThrowStatement';
}

/** The compiler follows `var self = this`, but not `var self = this instanceof A ? this : …`. */
function chooseThis({ parent }: Node): Edit[] {
  return parent?.type === 'ConditionalExpression' && parent.consequent.type === 'ThisExpression'
    ? [replace(spanOfNode(parent), 'this')]
    : [];
}
