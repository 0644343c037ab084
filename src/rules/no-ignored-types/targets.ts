// What the code below a block is, and how to give other code a tag.
import type { TSESTree } from '@typescript-eslint/utils';
import { declaredSignature, memberKindOf, type SignatureNode, staticKeyName } from '../../code/declarations.js';
import { parametersOf } from '../../code/parameters.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import { appendLines, formatBlock } from '../../comments/edits.js';
import type { Block, Section } from '../../comments/model.js';
import { pathOf } from '../../comments/name-paths.js';
import { tagsOfKind } from '../../comments/sections.js';
import { type Edit, insertAt } from '../../support/span.js';

type Node = TSESTree.Node;

const TYPING_KINDS = new Set(['param', 'returns', 'type', 'this', 'satisfies']);

/** Whether the section gives its code a type. */
export function hasTypes(section: Section | undefined): boolean {
  return section?.tags.some(({ kind, type }) => type && TYPING_KINDS.has(kind)) === true;
}

/** Whether each `@param` is for a parameter of the function. A destructured one goes by any name. */
export function namesParametersOf(owner: Block | Section, node: SignatureNode): boolean {
  const names = new Set(parametersOf(node).map(({ name }) => name));
  return names.has(undefined) || tagsOfKind(owner, 'param').every(({ name }) => names.has(pathOf(name?.text ?? '')[0]));
}

/** What stands before the `=` or `:` of a variable, field, property or assignment. For a getter, its key. */
export function targetOf(node: Node | undefined): Node | undefined {
  switch (node?.type) {
    case 'ExportNamedDeclaration':
      return targetOf(node.declaration ?? undefined);
    case 'VariableDeclaration':
      return node.declarations[0].id;
    case 'VariableDeclarator':
      return node.id;
    case 'ExpressionStatement': {
      const target = node.expression.type === 'AssignmentExpression' ? node.expression.left : node.expression;
      return target.type === 'MemberExpression' ? target : undefined;
    }
    case 'PropertyDefinition':
    case 'Property':
    case 'MethodDefinition':
      return (memberKindOf(node) ?? 'get') === 'get' ? node.key : undefined;
    default:
      return undefined;
  }
}

/** The last word of a target's name. */
export function shortNameOf(target: Node): string | undefined {
  return target.type === 'MemberExpression'
    ? staticKeyName(target.property, target.computed)
    : staticKeyName(target, false);
}

/** Whether tags such as `@private` become a modifier of the node. */
export function takesModifiers(node: Node | undefined): boolean {
  if (node?.type === 'MethodDefinition' || node?.type === 'PropertyDefinition') return true;
  const target = node?.type === 'ExpressionStatement' ? targetOf(node) : undefined;
  return target?.type === 'MemberExpression' && target.object.type === 'ThisExpression';
}

/** The white space before an offset on its line, unless anything else stands there. */
export function indentBefore({ text }: DocumentedFile, offset: number): string | undefined {
  let start = offset;
  while (text[start - 1] === ' ' || text[start - 1] === '\t') start--;
  return start === 0 || text[start - 1] === '\n' ? text.slice(start, offset) : undefined;
}

/** The block from which the compiler takes a function's tags. */
export function blockOfFunction(file: DocumentedFile, node: Node): Block | undefined {
  const block = file.getLeadingBlocks(node).at(-1);
  return block && declaredSignature(file.nodeAfter(block)) === node ? block : undefined;
}

/** Adds lines to a function's block, or gives it one. Nothing where it has no place for a block of its own. */
export function addToFunction(file: DocumentedFile, node: Node, lines: readonly string[]): Edit[] | undefined {
  const block = blockOfFunction(file, node);
  if (block?.mainSection) return appendLines(block, lines);
  const anchor = file.getCommentAnchor(node);
  const [start] = anchor.range;
  const indent = indentBefore(file, start);
  if (indent === undefined || declaredSignature(anchor) !== node) return undefined;
  // A directive for the next line has to stay next to that line.
  if (
    file.sourceCode
      .getCommentsBefore(anchor)
      .at(-1)
      ?.value.match(/next-line|@ts-/)
  )
    return undefined;
  return [insertAt(start, `${formatBlock(lines, indent)}\n${indent}`)];
}
