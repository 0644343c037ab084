// In JavaScript a function can be a class. In TypeScript it takes a `declare class` of the same name, which emits nothing.
import type { TSESTree } from '@typescript-eslint/utils';
import { dottedName, type FunctionNode, isFunction } from '../../code/declarations.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import { hasOverload } from '../../comments/sections.js';
import { type Edit, insertAt } from '../../support/span.js';
import { AssignedTypes } from './assigned-types.js';
import { assertionOf } from './casts.js';
import type { Finding } from './findings.js';
import { parameterListOf } from './functions.js';
import { formatBody, indentOf, startWithComments } from './positions.js';
import { isUnmigrated, readingOf } from './reading.js';
import type { Translator } from './translator.js';

type Node = TSESTree.Node;

/** Declares a class for each constructor function. The code of those that cannot have one is added to `kept`. */
export function declareConstructors(
  file: DocumentedFile,
  translator: Translator,
  functions: readonly FunctionNode[],
  assignments: readonly TSESTree.AssignmentExpression[],
  kept: Set<number>,
): Finding[] {
  const assignmentsTo = new Map<Node | string, TSESTree.AssignmentExpression[]>();
  for (const assignment of assignments) {
    const owner = ownerOf(assignment.left);
    if (owner !== undefined) assignmentsTo.set(owner, [...(assignmentsTo.get(owner) ?? []), assignment]);
  }
  return functions.flatMap((node): Finding[] => {
    const id = idOf(node);
    const name = id && dottedName(id);
    if (!id || name === undefined) return [];
    const members = [...(assignmentsTo.get(node) ?? []), ...(assignmentsTo.get(name) ?? [])];
    if (!isConstructor(file, node, name, members.length > 0)) return [];
    const edits = declareClass(file, translator, node, name);
    if (edits.length === 0) for (const each of [file.getCommentAnchor(node), ...members]) kept.add(each.range[0]);
    else edits.push(...members.flatMap((each) => assertPrototype(each, name)));
    const advice =
      edits.length > 0 ? `Add \`declare class ${name}\`.` : 'Write it as a class, and its tags can then be moved.';
    return [{ report: { at: id, messageId: 'constructorFunction', data: { name, advice } }, edits }];
  });
}

/** An object that replaces the prototype lacks the properties that the constructor assigns. */
function assertPrototype({ left, right }: TSESTree.AssignmentExpression, name: string): Edit[] {
  return dottedName(left) === `${name}.prototype` && right.type === 'ObjectExpression' ? assertionOf(right, name) : [];
}

/** The function whose `this` a target is a property of, or the name of the one whose prototype it is or belongs to. */
function ownerOf(target: Node): Node | string | undefined {
  if (target.type !== 'MemberExpression') return undefined;
  if (target.object.type !== 'ThisExpression')
    return /^(.*)\.prototype(?:\.[^.]*)?$/.exec(dottedName(target) ?? '')?.[1];
  let scope: Node | undefined = target;
  while (scope && scope.type !== 'ClassBody' && (!isFunction(scope) || scope.type === 'ArrowFunctionExpression'))
    scope = scope.parent;
  return scope;
}

function idOf({ type, id, parent }: FunctionNode): Node | undefined {
  if (type === 'FunctionDeclaration') return id ?? undefined;
  if (parent.type === 'VariableDeclarator') return parent.id;
  const isMethod = parent.type === 'AssignmentExpression' && ownerOf(parent.left) !== undefined;
  return parent.type === 'AssignmentExpression' && !isMethod ? (id ?? parent.left) : undefined;
}

function isConstructor(file: DocumentedFile, node: FunctionNode, name: string, hasMembers: boolean): boolean {
  const [first] = node.params;
  if (first?.type === 'Identifier' && first.name === 'this') return false;
  const kinds = new Set(
    file.getLeadingBlocks(node).flatMap(({ mainSection }) => mainSection?.tags.map(({ kind }) => kind) ?? []),
  );
  if (kinds.has('class')) return true;
  if (!hasMembers || kinds.has('this') || kinds.has('type')) return false;
  const [variable] = file.sourceCode.getDeclaredVariables(node.type === 'FunctionDeclaration' ? node : node.parent);
  const isInstantiated = variable?.references.some(({ identifier }) => identifier.parent.type === 'NewExpression');
  return isInstantiated === true || /(?:^|\.)\p{Lu}[^.]*$/u.test(name);
}

/**
 * Only a function declaration merges with a class, and not if it says `export`. The type parameters of the class would
 * be out of reach in the methods.
 */
function declareClass(file: DocumentedFile, translator: Translator, node: FunctionNode, name: string): Edit[] {
  const blocks = file.getLeadingBlocks(node);
  const isPlain = !blocks.some(
    (block) =>
      hasOverload(block) || block.mainSection?.tags.some(({ kind }) => /^(?:template|this|augments)$/.test(kind)),
  );
  if (node.type !== 'FunctionDeclaration' || node.parent.type.startsWith('Export') || !isPlain || !isUnmigrated(file))
    return [];
  const reading = readingOf(file);
  const at = reading?.nodeOf(node);
  const symbol = node.id && reading?.checker.getSymbolAtLocation(reading.nodeOf(node.id));
  if (!reading || !at || !symbol) return [];
  const types = new AssignedTypes(file, translator, reading, at);
  const members = types.classMembersOf(reading.checker.getTypeOfSymbol(symbol));
  if (!members) return [];
  types.commit();
  const declaration = formatBody(`declare class ${name}`, members, translator.indentStep);
  // A function that checks its `this` can be called without `new`.
  const self = file.sourceCode.getText(node.body).includes('this instanceof') ? `${name} | void` : name;
  return [
    insertAt(startWithComments(file, node), `${declaration}\n`.replaceAll('\n', `\n${indentOf(file, node)}`)),
    insertAt(parameterListOf(file, node).start + 1, `this: ${self}${node.params.length > 0 ? ', ' : ''}`),
  ];
}
