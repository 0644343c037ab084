// How a message names the code that it is about.
import {
  declaredValue,
  isClass,
  isSignature,
  memberKindOf,
  owningClass,
  withoutExport,
} from '../../code/declarations.js';
import { nameOfValue } from '../../code/names.js';
import type { Node } from '../../support/node.js';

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
  const declaration = withoutExport(node);
  const value = declaredValue(declaration);
  const noun = nounOf(isClass(value) || isSignature(value) ? value : declaration);
  if (noun === undefined) return `This \`${node.type}\``;
  const owner = noun === MEMBER_NOUNS.constructor ? owningClass(value) : undefined;
  const name = nameOfValue(owner ?? (isClass(value) || isSignature(value) ? value : declaration));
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
