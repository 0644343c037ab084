// Reports a documented assignment that declares a member for some compilers only.
import type { TSESTree } from '@typescript-eslint/utils';
import { commonJsExportsOf, keysInExports } from '../../code/commonjs.js';
import { thisOwnerOf } from '../../code/constructors.js';
import {
  type ClassNode,
  constructorMemberOf,
  declaredValue,
  dottedName,
  isClass,
  isFunction,
  takesMembers,
} from '../../code/declarations.js';
import { memberAssignmentsOf } from '../../code/member-uses.js';
import { keysInCode, memberNameOf } from '../../code/names.js';
import { topLevelVariables, variableAt } from '../../code/variables.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import type { Section } from '../../comments/model.js';
import { findTag, hasTag } from '../../comments/sections.js';
import type { RuleContext } from '../../rule-factory/rule-definition.js';
import { admitsUndefined } from '../../semantics/alternatives.js';
import { isDeclared } from '../../semantics/compiled-files.js';
import { allowsImplicitAny } from '../../semantics/portability/comment-names.js';
import { addUndefined, oneLine, surround } from '../../semantics/type-text.js';
import { type Behaviour, versionsWith } from '../../settings/compiler-behaviours.js';
import type { Node } from '../../support/node.js';
import { type Edit, spanOfNode } from '../../support/span.js';
import { mayBeVirtual } from './targets.js';

export const ASSIGNED_MEMBER_MESSAGES = {
  memberOnPrototype:
    'In TypeScript {{versions}}, assigning `{{name}}` adds no member to the class, so its type is lost. Declare it in the class.',
  memberThroughAlias:
    'In TypeScript {{versions}}, `{{name}}` declares no member, because `{{owner}}` is only an alias of `this`. Write `this`, or declare a class field.',
  computedMember:
    'In TypeScript {{versions}}, assigning `this[{{name}}]` declares no member. Declare a class field `[{{name}}];`, and move this comment to it.',
  undeclaredParent:
    'In TypeScript {{versions}}, `{{name}}` declares nothing, because `{{owner}}` is never assigned. Write `{{owner}} = {}` first.',
  memberOfExport:
    'In TypeScript {{versions}}, `{{name}}` declares nothing, because an export takes no members. Declare `{{owner}}` as a variable, give that the member, and export it.',
  assignedUndefined:
    'In TypeScript {{versions}}, `{{name}} = undefined` loses its type and gives a declaration file that does not compile. Cast the `undefined` to the type.',
  lateMember:
    'In TypeScript {{versions}}, `this.{{name}}` is no longer declared as possibly `undefined`, although no constructor assigns it. Add `| undefined`.',
  castUndefined: 'Cast the `undefined`.',
};

type MessageId = keyof typeof ASSIGNED_MEMBER_MESSAGES;

export function checkAssignedMember(context: RuleContext<MessageId>, section: Section, node: Node): void {
  const { file, report } = context;
  const assignment = node.type === 'ExpressionStatement' ? node.expression : undefined;
  if (assignment?.type !== 'AssignmentExpression' || assignment.operator !== '=') return;
  const { left, right } = assignment;
  const keys = left.type === 'MemberExpression' ? keysInCode(left) : undefined;
  if (left.type === 'MemberExpression' && left.computed) checkComputedMember(context, left);
  if (!keys || mayBeVirtual(section.block)) return;
  if (keys[0] === 'this') return keys.length === 2 ? checkLateMember(context, section, left) : undefined;

  const data = { name: keys.join('.'), owner: keys.slice(0, -1).join('.') };
  const [messageId, behaviour] = findLoss(file, node, keys) ?? [];
  if (messageId && behaviour) return report({ at: left, messageId, data, versions: versionsWith(behaviour) });

  const type = findTag(section, 'type')?.type;
  if (!type || dottedName(right) !== 'undefined' || right.range[1] < assignment.range[1]) return;
  const isExport = keysInExports(keys)?.length === 1;
  const owner = keys.length === 2 ? valueOfVariable(file, node, data.owner) : undefined;
  if (!isExport && !isClass(owner) && !isFunction(owner)) return;
  const fix = (): Edit[] => surround(spanOfNode(right), `/** @type {${oneLine(type)}} */ (`, ')');
  const versions = isExport ? undefined : versionsWith('exportsUndefined');
  report({ at: right, messageId: 'assignedUndefined', data, versions, suggest: [{ messageId: 'castUndefined', fix }] });
}

/** Checks `this[key] = …`, where `key` is a constant of the module or a well-known symbol. */
function checkComputedMember({ file, report }: RuleContext<MessageId>, access: TSESTree.MemberExpression): void {
  const name = access.object.type === 'ThisExpression' ? dottedName(access.property) : undefined;
  const body = name === undefined ? undefined : thisOwnerOf(access)?.parent?.parent;
  if (name === undefined || body?.type !== 'ClassBody') return;
  const [head = ''] = name.split('.');
  const variable = variableAt(file, access, head);
  const declaration = variable?.defs[0];
  const isImported = declaration?.type === 'ImportBinding';
  const isConstant = declaration?.parent?.type === 'VariableDeclaration' && declaration.parent.kind === 'const';
  const isKey = head === 'Symbol' || (variable === topLevelVariables(file).get(head) && (isImported || isConstant));
  // A base class may declare the member.
  const hasField =
    body.parent.superClass ||
    body.body.some((member) => 'computed' in member && member.computed && dottedName(member.key) === name);
  if (isKey && !hasField)
    report({
      at: access,
      messageId: 'computedMember',
      data: { name },
      versions: versionsWith('ignoresComputedMember'),
    });
}

/** The older compilers add `| undefined` to a member that only a method assigns. */
function checkLateMember({ file, report }: RuleContext<MessageId>, section: Section, access: Node): void {
  const type = findTag(section, 'type')?.type;
  const method = type?.tree && thisOwnerOf(access)?.parent;
  if (!type?.tree || method?.type !== 'MethodDefinition' || method.kind === 'constructor' || method.static) return;
  const { body, parent: owner } = method.parent;
  const name = memberNameOf(access);
  // A base class may declare the member, and then the tag does not.
  if (owner.superClass || body.some((member) => memberNameOf(member) === name)) return;
  if (admitsUndefined(file, type) || allowsImplicitAny(file) || !isDeclared(file, section, owner)) return;
  const constructor = constructorMemberOf(owner);
  if (
    constructor &&
    memberAssignmentsOf(file)
      .get(name)
      ?.some((each) => isWithin(each, constructor))
  )
    return;
  const { tree } = type;
  const versions = versionsWith('trustsTypeOfLateMember');
  report({
    at: type,
    messageId: 'lateMember',
    data: { name: name ?? '' },
    versions,
    fix: () => addUndefined(type, tree),
  });
}

function isWithin({ range }: Node, outer: Node): boolean {
  return outer.range[0] <= range[0] && range[1] <= outer.range[1];
}

function findLoss(file: DocumentedFile, statement: Node, keys: readonly string[]): [MessageId, Behaviour] | undefined {
  const [head = '', key = ''] = keys;
  const inExports = keysInExports(keys);
  if (inExports) {
    const [name, member] = inExports;
    const parent = commonJsExportsOf(file).find((each) => each.form === 'assigned' && each.name === name);
    const isLost = member !== undefined && member !== 'prototype' && takesMembers(parent?.value);
    return isLost ? ['memberOfExport', 'ignoresMembersOfExport'] : undefined;
  }

  const owner = valueOfVariable(file, statement, head);
  if (owner?.type === 'ThisExpression') {
    const body = thisOwnerOf(owner)?.parent?.parent;
    const isLost = keys.length === 2 && body?.type === 'ClassBody' && !hasMember(file, body.parent, key);
    return isLost ? ['memberThroughAlias', 'ignoresThisAlias'] : undefined;
  }
  if (key === 'prototype') {
    const isLost = keys.length === 3 && isClass(owner) && !hasMember(file, owner, keys[2]);
    return isLost ? ['memberOnPrototype', 'ignoresPrototypeOfClass'] : undefined;
  }
  const isOrphan = keys.length === 3 && owner?.type === 'ObjectExpression' && takesMembers(owner);
  return isOrphan && statement.parent?.type === 'Program' && !memberAssignmentsOf(file).has(key)
    ? ['undeclaredParent', 'needsAssignedParent']
    : undefined;
}

/** What a variable without a `@type` is declared as. */
function valueOfVariable(file: DocumentedFile, at: Node, name: string): Node | undefined {
  const definition = variableAt(file, at, name)?.defs[0];
  if (!definition || definition.type === 'Parameter') return undefined;
  const declaration = definition.node;
  const isTyped = file.getLeadingBlocks(declaration).some((block) => hasTag(block, 'type'));
  return isTyped ? undefined : declaredValue(declaration);
}

/** Whether the class has the member anyway, in its body or through `this.key = …`. */
function hasMember(file: DocumentedFile, { body }: ClassNode, key: string | undefined): boolean {
  const isOwn = (access: Node): boolean => isWithin(access, body) && keysInCode(access)?.[0] === 'this';
  return (
    body.body.some((member) => memberNameOf(member) === key) || (memberAssignmentsOf(file).get(key) ?? []).some(isOwn)
  );
}
