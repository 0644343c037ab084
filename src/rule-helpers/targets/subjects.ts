// How a message names the code that it is about.
import type { TSESTree } from '@typescript-eslint/utils';
import {
  declaredValue,
  dottedName,
  isClass,
  isSignature,
  memberKindOf,
  owningClass,
  staticKeyName,
} from '../../code/declarations.js';

type Node = TSESTree.Node;

const MEMBER_NOUNS = { constructor: 'Constructor', get: 'Getter', set: 'Setter', method: 'Method' };

const NOUNS = new Map([
  ['TSEnumDeclaration', 'Enum'],
  ['TSInterfaceDeclaration', 'Interface'],
  ['TSModuleDeclaration', 'Namespace'],
  ['TSTypeAliasDeclaration', 'Type'],
  ['VariableDeclaration', 'Variable'],
  ['VariableDeclarator', 'Variable'],
]);

/** The subject of a sentence about the node, such as "Function `add`" or, without a name, "This function". */
export function subjectOf(node: Node | undefined): string {
  if (!node) return 'This block';
  const declaration = ('declaration' in node && node.declaration) || node;
  const value = declaredValue(declaration);
  const noun = nounOf(isClass(value) || isSignature(value) ? value : declaration);
  if (noun === undefined) return `This \`${node.type}\``;
  const owner = noun === MEMBER_NOUNS.constructor ? owningClass(value) : undefined;
  const name = owner ? nameOf(owner) : (nameOf(value) ?? nameOf(declaration));
  if (name === undefined) return `This ${noun.toLowerCase()}`;
  return owner ? `The constructor of \`${name}\`` : `${noun} \`${name}\``;
}

function nounOf(node: Node): string | undefined {
  const memberKind = memberKindOf(node);
  if (memberKind) return MEMBER_NOUNS[memberKind];
  if (isClass(node)) return 'Class';
  if (isSignature(node)) return 'Function';
  return 'key' in node ? 'Property' : NOUNS.get(node.type);
}

/** The node's own name, or else the name that it is assigned to. */
function nameOf(node: Node): string | undefined {
  if ('key' in node) return staticKeyName(node.key, 'computed' in node && node.computed);
  if ('id' in node && node.id) return dottedName(node.id);
  if (node.type === 'VariableDeclaration') return node.declarations[0] && nameOf(node.declarations[0]);
  const { parent } = node;
  if (parent?.type === 'AssignmentExpression' && parent.right === node) return dottedName(parent.left);
  const isValue =
    parent && (('value' in parent && parent.value === node) || ('init' in parent && parent.init === node));
  return isValue ? nameOf(parent) : undefined;
}
