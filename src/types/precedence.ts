import { applyEdits, type Edit, replace } from '../support/span.js';
import { parseType } from './parse-type.js';
import type { TreeNode } from './tree.js';

/** The positions that a type can have in another, from the lowest precedence to the highest. */
const PRECEDENCES = ['anywhere', 'union', 'intersection', 'operand', 'element'] as const;
export type Precedence = (typeof PRECEDENCES)[number];

/** The highest precedence at which the node needs no parentheses. */
function precedenceOf(node: TreeNode): Precedence {
  switch (node.kind) {
    case 'function':
    case 'closure-function':
    case 'conditional':
    case 'predicate':
    case 'optional':
      return 'anywhere';
    case 'union':
      return 'union';
    case 'intersection':
    case 'nullable':
      return 'intersection';
    case 'operator':
    case 'infer':
    case 'query':
      return 'operand';
    default:
      return 'element';
  }
}

export function requiredPrecedence(parent: TreeNode | undefined, child: TreeNode): Precedence {
  switch (parent?.kind) {
    case 'union':
    case 'optional':
    case 'variadic':
      return 'union';
    case 'intersection':
      return 'intersection';
    case 'operator':
      return 'operand';
    case 'array':
    case 'nullable':
    case 'non-nullable':
      return 'element';
    case 'indexed':
      return child === parent.type ? 'element' : 'anywhere';
    case 'conditional':
      return child === parent.checked || child === parent.extended ? 'union' : 'anywhere';
    default:
      return 'anywhere';
  }
}

export function needsParentheses(node: TreeNode, required: Precedence): boolean {
  return PRECEDENCES.indexOf(precedenceOf(node)) < PRECEDENCES.indexOf(required);
}

/** Wraps the type's text in parentheses if it binds less tightly than `required`. */
export function parenthesizeIfNeeded(text: string, required: Precedence): string {
  const tree = required === 'anywhere' ? undefined : parseType(text).tree;
  if (!tree) return text;
  const edit = expandPostfixNullable(tree);
  if (edit) return parenthesizeIfNeeded(applyEdits(text, [edit]), required);
  return needsParentheses(tree, required) ? `(${text})` : text;
}

/** Turns a final `T?` into `T | null`, because compilers misread the `?` in `T? | U` and in `(T?)`. */
export function expandPostfixNullable(node: TreeNode): Edit | undefined {
  const last = node.kind === 'union' ? node.types.at(-1) : node;
  return last?.kind === 'nullable' && last.isPostfix
    ? replace({ start: last.type.end, end: last.end }, ' | null')
    : undefined;
}
