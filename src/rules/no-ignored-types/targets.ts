// Helpers that inspect the documented node, and that add tags to another node's block.
import type { CommentTarget } from '../../code/comment-targets.js';
import {
  declaredSignature,
  type FunctionNode,
  isFunction,
  memberKindOf,
  type SignatureNode,
  staticKeyName,
  withoutExport,
} from '../../code/declarations.js';
import { memberNameOf, nameNodeOf } from '../../code/names.js';
import { parametersOf } from '../../code/parameters.js';
import { startAboveDirectives } from '../../comments/directives.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import {
  appendLines,
  formatBlock,
  formatCompactBlock,
  linesOf,
  removeBlock,
  removeTags,
} from '../../comments/edits.js';
import type { Block, Section, Tag } from '../../comments/model.js';
import { pathOf } from '../../comments/name-paths.js';
import { findTag, hasListedTag, tagsOfKind } from '../../comments/sections.js';
import { words } from '../../settings/tag-tables.js';
import { indentBefore } from '../../support/indentation.js';
import type { Node } from '../../support/node.js';
import { type Edit, insertAt, replace } from '../../support/span.js';

const TYPING_KINDS = new Set(['param', 'returns', 'type', 'this', 'satisfies']);

/** Whether the section gives its code a type. */
export function hasTypes(section: Section | undefined): boolean {
  return section?.tags.some(({ kind, type }) => type && TYPING_KINDS.has(kind)) === true;
}

/** Whether the block right before the node gives it a type. */
export function isTyped(file: DocumentedFile, { range: [start] }: Node): boolean {
  return hasTypes(file.runBefore(start)?.blocks.at(-1)?.mainSection);
}

/** With one of these tags, a block may document something that has no declaration in the code. */
const VIRTUAL_TAGS = ['name', 'event', 'file', 'module', 'external'];

export function mayBeVirtual(block: Block): boolean {
  return hasListedTag(block, VIRTUAL_TAGS) || findTag(block, 'function')?.name !== undefined;
}

/** Whether each `@param` names a parameter of the function. A destructured parameter matches any name. */
export function namesParametersOf(owner: Block | Section, node: SignatureNode): boolean {
  const names = new Set(parametersOf(node).map(({ name }) => name));
  return (
    names.has(undefined) ||
    tagsOfKind(owner, 'param').every(({ name }) => names.has(pathOf(name?.text.replace(/^\.{3}/, '') ?? '')[0]))
  );
}

/** The name of what holds a value that `@type` can describe: a variable, a field, a property, a getter or `a.b`. */
export function typedNameOf(node: Node | undefined): Node | undefined {
  const name = node && nameNodeOf(node);
  if (!name) return undefined;
  if (node.type === 'ExpressionStatement') return name.type === 'MemberExpression' ? name : undefined;
  const holdsValue = /^(?:Variable|Property|MethodDefinition)/.test(withoutExport(node).type);
  return holdsValue && (memberKindOf(node) ?? 'get') === 'get' ? name : undefined;
}

/** The functions that an expression passes to a call, calls at once, or chooses between. */
export function wrappedFunctions(node: Node): FunctionNode[] {
  if (isFunction(node)) return [node];
  switch (node.type) {
    case 'CallExpression':
    case 'NewExpression':
      return [node.callee, ...node.arguments].flatMap(wrappedFunctions);
    case 'MemberExpression':
      return isFunction(node.object) ? [node.object] : [];
    case 'ConditionalExpression':
      return [node.consequent, node.alternate].flatMap(wrappedFunctions);
    case 'LogicalExpression':
      return wrappedFunctions(node.right);
    default:
      return [];
  }
}

/** The older compilers give the tags above `const a = 1, f = () => {}` to the later function too. */
export function laterFunctionOf({ kind, value }: CommentTarget, section: Section): FunctionNode | undefined {
  const declarator = value?.type === 'VariableDeclarator' ? value : value?.parent;
  if (kind !== 'variable' || isFunction(value) || declarator?.type !== 'VariableDeclarator') return undefined;
  const functions = declarator.parent.declarations.flatMap(({ init }) => (init && isFunction(init) ? [init] : []));
  return functions.find((each) => namesParametersOf(section, each));
}

/** These targets declare no value that a type could be meant for. */
const TARGETS_WITHOUT_VALUE = words(
  'class classExpression constructor declarationHead endOfFile function loop member method none inferredMethod statement',
);

export function holdsValue({ kind }: CommentTarget): boolean {
  return !TARGETS_WITHOUT_VALUE.has(kind);
}

/** With a type, a variable that has no first value is an error wherever the compiler cannot see that it is assigned. */
export function isUnassignedVariable({ value }: CommentTarget): boolean {
  return value?.type === 'VariableDeclarator';
}

/** The `b` of `a.b`, or of the name `b`. */
export function shortNameOf(nameNode: Node): string | undefined {
  return memberNameOf(nameNode) ?? staticKeyName(nameNode, false);
}

/** Whether tags such as `@private` become a modifier of the node. */
export function takesModifiers(node: Node | undefined): boolean {
  if (node?.type === 'MethodDefinition' || node?.type === 'PropertyDefinition') return true;
  const nameNode = node?.type === 'ExpressionStatement' ? typedNameOf(node) : undefined;
  return nameNode?.type === 'MemberExpression' && nameNode.object.type === 'ThisExpression';
}

/** The block from which the compiler takes a function's tags. */
export function blockOfFunction(file: DocumentedFile, node: Node): Block | undefined {
  const block = file.getLeadingBlocks(node).at(-1);
  return block && declaredSignature(file.nodeAfter(block)) === node ? block : undefined;
}

/** Adds lines to a function's block, or creates one. Returns `undefined` if there is no place for a new block. */
export function addToFunction(file: DocumentedFile, node: Node, lines: readonly string[]): Edit[] | undefined {
  const block = blockOfFunction(file, node);
  if (block?.mainSection) return appendLines(block, lines);
  const anchor = file.getCommentAnchor(node);
  const [start] = anchor.range;
  const indent = indentBefore(file.text, start);
  if (indent === undefined || declaredSignature(anchor) !== node) return undefined;
  const offset = startAboveDirectives(file, start);
  if (offset === undefined) return undefined;
  return [insertAt(offset, `${formatBlock(lines, indent)}\n${indent}`)];
}

/** Moves tags to the block right before the code at `start`. */
export function moveTags(file: DocumentedFile, tags: readonly Tag[], start: number): Edit[] | undefined {
  const { block } = tags[0] as Tag;
  const lines = tags.flatMap((tag) => linesOf(block, tag));
  const added = addLines(file, start, lines, block.indent);
  return added && [...removeTags(block, tags), ...added];
}

/** Adds lines to the block right before the code at `start`, which is created if there is none. */
export function addLines(
  file: DocumentedFile,
  start: number,
  lines: readonly string[],
  indent: string,
): Edit[] | undefined {
  const existing = file.runBefore(start)?.blocks.at(-1);
  return existing?.mainSection ? appendLines(existing, lines) : insertBlock(file, start, lines, indent);
}

/** Like `moveTags`, but a block with a description moves as a whole, which it cannot if the code there has a block. */
export function moveWithDescription(file: DocumentedFile, tags: readonly Tag[], start: number): Edit[] | undefined {
  const { block } = tags[0] as Tag;
  if (block.description.isEmpty) return moveTags(file, tags, start);
  if (block.sections.length > 1 || block.leadingBlocks.length > 1 || file.runBefore(start)?.blocks[0]) return undefined;
  const lines = linesOf(block, { start: block.description.start, end: (block.tags.at(-1) as Tag).end });
  const added = insertBlock(file, start, lines, block.indent);
  return added && [removeBlock(block), ...added];
}

/** Inserts a block right before `start`, and breaks the line there if code precedes it. */
function insertBlock(
  file: DocumentedFile,
  start: number,
  lines: readonly string[],
  newIndent: string,
): Edit[] | undefined {
  const indent = indentBefore(file.text, start);
  if (indent !== undefined) {
    const offset = startAboveDirectives(file, start);
    return offset === undefined ? undefined : [insertAt(offset, `${formatCompactBlock(lines, indent)}\n${indent}`)];
  }
  if (file.runBefore(start)) return undefined;
  const gap = { start: file.text.slice(0, start).trimEnd().length, end: start };
  return [replace(gap, `\n${newIndent}${formatCompactBlock(lines, newIndent)}\n${newIndent}`)];
}
