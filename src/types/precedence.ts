import { applyEdits, type Edit, replace } from '../support/span.js';
import { parseType } from './parse-type.js';
import type { TreeNode } from './tree.js';

/** The places in which a type can stand, from the one that takes any type to the one that takes the fewest. */
const PLACES = ['anywhere', 'union', 'intersection', 'operand', 'element'] as const;
export type Place = (typeof PLACES)[number];

/** The strictest place that takes the node without parentheses. */
function strictestPlaceFor(node: TreeNode): Place {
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

export function placeOfChild(parent: TreeNode | undefined, child: TreeNode): Place {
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

export function needsParentheses(node: TreeNode, place: Place): boolean {
  return PLACES.indexOf(strictestPlaceFor(node)) < PLACES.indexOf(place);
}

/** The type's text, in parentheses where the place needs them. */
export function parenthesizeIfNeeded(text: string, place: Place): string {
  const tree = place === 'anywhere' ? undefined : parseType(text).tree;
  if (!tree) return text;
  const edit = spellOutTrailingMark(tree);
  if (edit) return parenthesizeIfNeeded(applyEdits(text, [edit]), place);
  return needsParentheses(tree, place) ? `(${text})` : text;
}

/** Turns a final `T?` into `T | null`: compilers misread the mark in `T? | U` and in `(T?)`. */
export function spellOutTrailingMark(node: TreeNode): Edit | undefined {
  const last = node.kind === 'union' ? node.types.at(-1) : node;
  return last?.kind === 'nullable' && last.isPostfix
    ? replace({ start: last.type.end, end: last.end }, ' | null')
    : undefined;
}
