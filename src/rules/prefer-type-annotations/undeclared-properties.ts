import type { TSESTree } from '@typescript-eslint/utils';
import type { ClassNode } from '../../code/declarations.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import type { Edit } from '../../support/span.js';
import { assignedProperty, insertField } from './constructor-properties.js';
import { inheritedMembers } from './inherited-members.js';
import type { Translator } from './translator.js';

export interface UndeclaredProperty {
  readonly name: string;
  readonly at: TSESTree.Node;
  readonly edit: Edit;
}

/** The properties that constructors assign and nothing declares. A field without a type gets the type of the assigned value. */
export function undeclaredProperties(
  file: DocumentedFile,
  translator: Translator,
  assignments: readonly TSESTree.AssignmentExpression[],
): UndeclaredProperty[] {
  const inherited = new Map<ClassNode, Set<string>>();
  return assignments.flatMap((assignment) => {
    const property = assignedProperty(assignment);
    if (property?.member.kind !== 'constructor' || !isDirectlyIn(property.member.value, assignment)) return [];
    const { name, owner, access } = property;
    const fields = translator.fieldsOf(owner);
    if (fields.has(name) || mergesWithInterface(file, owner)) return [];
    if (!inherited.has(owner)) inherited.set(owner, inheritedMembers(file, owner));
    if (inherited.get(owner)?.has(name) || (isError(owner) && ERROR_MEMBERS.has(name))) return [];
    fields.set(name, undefined);
    return [{ name, at: access, edit: insertField(file, property, `declare ${name};`) }];
  });
}

const ERROR_MEMBERS = new Set(['cause', 'message', 'name', 'stack']);

function isError({ superClass }: ClassNode): boolean {
  return superClass?.type === 'Identifier' && superClass.name.endsWith('Error');
}

function isDirectlyIn(constructor: TSESTree.Node, node: TSESTree.Node): boolean {
  let ancestor = node.parent;
  while (ancestor && ancestor !== constructor && ancestor.type !== 'ArrowFunctionExpression')
    ancestor = ancestor.parent;
  return ancestor === constructor;
}

function mergesWithInterface({ sourceCode }: DocumentedFile, owner: ClassNode): boolean {
  return sourceCode.getDeclaredVariables(owner).some(({ defs }) => defs.length > 1);
}
