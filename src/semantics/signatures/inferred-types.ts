// The types that the compiler gives a parameter without a tag, which a new tag must not override.
import { keysInExports } from '../../code/commonjs.js';
import { literalTypeOf, type SignatureNode, staticKeyName } from '../../code/declarations.js';
import { keysInCode } from '../../code/names.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import { hasListedTag } from '../../comments/sections.js';
import type { Node } from '../../support/node.js';
import { isIdentifierName } from '../../types/keywords.js';
import { propertyKey } from '../type-text.js';

/** A key of an object pattern, or the pattern itself, as the compiler infers it. */
export interface InferredType {
  readonly text: string;
  readonly isOptional: boolean;
  /** The keys of an object pattern. It is `undefined` for any other type. */
  readonly keys?: ReadonlyMap<string, InferredType>;
}

/** Whether the function's place in the code may give its parameters their types, as it does for a callback. */
export function mayBeTypedByContext(file: DocumentedFile, signature: SignatureNode): boolean {
  for (let node: Node = signature; ; node = node.parent) {
    const run = file.runBefore(node.range[0]);
    if (run?.blocks.some((block) => hasListedTag(block, ['satisfies', 'type']))) return true;
    const { parent } = node;
    if (!parent || parent.type === 'Program' || /^(?:Block|ClassBody|Static|SwitchCase)/.test(parent.type))
      return false;
    if (!passesNoType(parent) || isCast(file, node)) return true;
  }
}

/** Whether the node gives its value no type of its own. A setter takes its type from the getter. */
function passesNoType(node: Node): boolean {
  if (node.type === 'MethodDefinition' || node.type === 'Property') return node.kind !== 'set';
  if (node.type !== 'AssignmentExpression') {
    return /^(?:Export|ExpressionStatement|ObjectExpression|PropertyDefinition|VariableDeclarat)/.test(node.type);
  }
  const keys = keysInCode(node);
  return keysInExports(keys) !== undefined || keys?.includes('prototype') === true;
}

function isCast({ sourceCode }: DocumentedFile, node: Node): boolean {
  return /Expression$/.test(node.type) && sourceCode.getTokenBefore(node)?.value === '(';
}

/**
 * The type that the compiler infers from a name or a pattern with its defaults. Returns `undefined` if that takes more
 * than literals to tell. A key is optional if it has a default, or if `isFilledIn` says that its object has one.
 */
export function inferType(node: Node, isFilledIn = false): InferredType | undefined {
  if (node.type === 'Identifier') return { text: 'any', isOptional: isFilledIn };
  if (node.type !== 'AssignmentPattern') return inferPattern(node, isFilledIn, false);
  const { left, right } = node;
  if (left.type === 'Identifier') {
    const text = literalTypeOf(right);
    return text === undefined ? undefined : { text, isOptional: true };
  }
  const isEmptyObject = right.type === 'ObjectExpression' && right.properties.length === 0;
  return isEmptyObject && left.type === 'ObjectPattern' ? inferPattern(left, true, true) : undefined;
}

function inferPattern(node: Node, isOptional: boolean, isFilledIn: boolean): InferredType | undefined {
  if (node.type === 'ArrayPattern') {
    const elements = node.elements.map((element) => (element ? inferType(element) : undefined));
    if (elements.length === 0 || !elements.every((element) => element !== undefined)) return undefined;
    const isInOrder = elements.every((element, index) => element.isOptional || !elements[index - 1]?.isOptional);
    const text = elements.map((element) => element.text + (element.isOptional ? '?' : '')).join(', ');
    return isInOrder ? { text: `[${text}]`, isOptional } : undefined;
  }
  if (node.type !== 'ObjectPattern' || node.properties.length === 0) return undefined;
  const keys = new Map<string, InferredType>();
  for (const property of node.properties) {
    const name = property.type === 'Property' ? staticKeyName(property.key, property.computed) : undefined;
    const type = property.type === 'Property' ? inferType(property.value, isFilledIn) : undefined;
    if (name === undefined || !type || keys.has(name) || (/[^\w$ .-]/.test(name) && !isIdentifierName(name)))
      return undefined;
    keys.set(name, type);
  }
  const members = [...keys].map(([name, type]) => `${propertyKey(name)}${type.isOptional ? '?' : ''}: ${type.text}`);
  return { text: `{${members.join(', ')}}`, isOptional, keys };
}
