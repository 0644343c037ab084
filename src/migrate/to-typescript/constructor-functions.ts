// In JavaScript a function can be a class. In TypeScript it takes a `declare class` of the same name, which emits nothing.
import type { TSESTree } from '@typescript-eslint/utils';
import { isConstructor, prototypeMemberOf, thisOwnerOf, usageOf } from '../../code/constructors.js';
import { dottedName, type FunctionNode } from '../../code/declarations.js';
import { holderOf, keysInCode, nameNodeOf } from '../../code/names.js';
import { hasOverload } from '../../comments/sections.js';
import { addTo } from '../../support/add-to.js';
import type { Node } from '../../support/node.js';
import { type Edit, insertAt } from '../../support/span.js';
import { AssignedTypes } from './assigned-types.js';
import { assertionOf } from './casts.js';
import type { Finding } from './findings.js';
import { parameterListOf } from './function-annotator.js';
import { formatBody, insertAbove } from './positions.js';
import { isUnmigrated, readingOf } from './reading.js';
import type { Translator } from './translator.js';

/** Declares a class for each constructor function. The code of those that cannot have one is added to `kept`. */
export function declareConstructors(
  translator: Translator,
  functions: readonly FunctionNode[],
  assignments: readonly TSESTree.AssignmentExpression[],
  kept: Set<number>,
): Finding[] {
  const { file } = translator;
  const assignmentsTo = new Map<Node | string | undefined, TSESTree.AssignmentExpression[]>();
  for (const assignment of assignments) {
    const keys = keysInCode(assignment, '*');
    const isField = keys?.length === 2 && keys[0] === 'this';
    addTo(assignmentsTo, isField ? thisOwnerOf(assignment) : prototypeMemberOf(keys)?.owner, assignment);
  }
  return functions.flatMap((node): Finding[] => {
    const usage = usageOf(file, node);
    const { name } = usage;
    const id = nameNodeOf(holderOf(node) ?? node);
    if (!id || name === undefined || !isConstructor(node, usage)) return [];
    const members = [...(assignmentsTo.get(node) ?? []), ...(assignmentsTo.get(name) ?? [])];
    const edits = declareClass(translator, node, name);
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

/**
 * Only a function declaration merges with a class, and not if it says `export`. The type parameters of the class would
 * be out of reach in the methods.
 */
function declareClass(translator: Translator, node: FunctionNode, name: string): Edit[] {
  const { file } = translator;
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
  const types = new AssignedTypes(translator, reading, at);
  const members = types.classMembersOf(reading.checker.getTypeOfSymbol(symbol));
  if (!members) return [];
  types.commit();
  const declaration = formatBody(`declare class ${name}`, members, translator.indentStep);
  // A function that checks its `this` can be called without `new`.
  const self = file.sourceCode.getText(node.body).includes('this instanceof') ? `${name} | void` : name;
  return [
    insertAbove(file, node, declaration),
    insertAt(parameterListOf(file, node).start + 1, `this: ${self}${node.params.length > 0 ? ', ' : ''}`),
  ];
}
