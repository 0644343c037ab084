// Makes code agree with its comment where the compiler would believe the code: in the type, the parameters and the base.
import type { TSESTree } from '@typescript-eslint/utils';
import {
  declaredValue,
  dottedName,
  type FunctionNode,
  isClass,
  isFunction,
  owningClass,
} from '../../code/declarations.js';
import { keysInCode } from '../../code/names.js';
import { parametersOf } from '../../code/parameters.js';
import { variableAt } from '../../code/variables.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import { insertLinesBefore, removeEach, removeTag } from '../../comments/edits.js';
import type { Block, Section, Tag } from '../../comments/model.js';
import {
  isNamed,
  isNested,
  type NamedTag,
  type NameNode,
  nameTreeOf,
  pathOf,
  repeatedNames,
} from '../../comments/name-paths.js';
import { documentedName, lonePropertyOf } from '../../comments/naming-tags.js';
import { findTag, hasOverload, hasTag, isLastBlock, tagsOfKind } from '../../comments/sections.js';
import { bareName, pairWithParameters } from '../../semantics/signatures/entries.js';
import { foldIntoType } from '../../semantics/signatures/fold-tags.js';
import type { Node } from '../../support/node.js';
import { type Edit, insertAt, replace, spanOfNode } from '../../support/span.js';
import { isIdentifierName } from '../../types/keywords.js';
import { referenceName } from '../../types/walk.js';
import { declareRestParameter } from './rest-parameters.js';
import { isAssignedTo, thisExpressions } from './this-expressions.js';
import { hasSignature } from './value-comments.js';

const DECLARING_NODES = new Set([
  'ExpressionStatement',
  'VariableDeclaration',
  'VariableDeclarator',
  'ExportNamedDeclaration',
  'ExportDefaultDeclaration',
  'Property',
  'PropertyDefinition',
]);
const CALLABLE = new Set([
  'CallExpression',
  'Identifier',
  'MemberExpression',
  'LogicalExpression',
  'ConditionalExpression',
]);

export function followComments(file: DocumentedFile): Edit[] {
  return [...file.allBlocks.flatMap((block) => editsFor(file, block)), ...followThis(file)];
}

function editsFor(file: DocumentedFile, block: Block): Edit[] {
  const folded = block.sections.flatMap(foldNestedParameters);
  const node = isLastBlock(block) ? file.nodeAfter(block) : undefined;
  if (!node) return folded;
  const value = declaredValue(node);
  if (isClass(value)) return dropOtherBase(file, block, value);
  if (hasTag(block, 'type') || hasTag(block, 'class')) return folded;
  const isGetter = 'kind' in node && node.kind === 'get';
  if (isFunction(value) && !isGetter)
    return [
      ...folded,
      ...(declareRestParameter(file, block, value) ?? addParameters(file, block, value)),
      ...renameParameters(block, value),
    ];
  if (hasSignature(block))
    return [...folded, ...(DECLARING_NODES.has(node.type) && !isGetter ? asFunction(file, block, node, value) : [])];
  // Under another name, the one `@property` is a member of the value.
  const property = documentedName(block)?.at(-1) === keysInCode(node)?.at(-1) ? lonePropertyOf(block) : undefined;
  const typed = block.mainSection?.tags.find(({ kind }) => kind === 'member' || kind === 'constant') ?? property;
  if (typed?.type) return insertLinesBefore(typed, [`@type {${typed.type.text}}`]);
  const isBare = value === node || dottedName(value) === 'undefined';
  return hasTag(block, 'function') && isBare && DECLARING_NODES.has(node.type)
    ? asFunction(file, block, node, value)
    : folded;
}

/**
 * The compiler reads `@param options.size` only below a plain `object`. Anywhere else it drops the key or, in an
 * overload, makes it a parameter of its own. The rules have folded the keys that they were sure of, and we fold the rest.
 */
function foldNestedParameters(section: Section): Edit[] {
  const isRead = ({ tag, children }: NameNode): boolean =>
    children.size === 0 ||
    (/^[Oo]bject(?:\[\])?=?$/.test(tag?.type?.text ?? '') && [...children.values()].every(isRead));
  const tags = tagsOfKind(section, 'param');
  const folded = [...nameTreeOf(tags).values()].flatMap((node) =>
    node.tag && !isRead(node) ? foldIntoType(node.tag, node) : [],
  );
  // A key that is documented twice would be declared twice.
  return folded.length > 0 ? folded : removeEach([...repeatedNames(tags.filter(isNested)).keys()]);
}

/** The compiler emits the base that `@extends` names, even if that is not the one in the code or is nothing at all. */
function dropOtherBase(
  file: DocumentedFile,
  block: Block,
  { superClass }: TSESTree.ClassDeclaration | TSESTree.ClassExpression,
): Edit[] {
  const tag = findTag(block, 'augments');
  if (!tag || !superClass) return [];
  const tree = tag.type?.tree;
  const hasArguments = tree?.kind === 'reference' && tree.typeArguments !== undefined;
  const written = dottedName(superClass);
  if (!hasArguments || !tag.type) return [removeTag(tag)];
  const isSame = written === undefined || referenceName(tree) === written;
  return isSame ? [] : [replace(tag.type.locate(tree.name), file.sourceCode.getText(superClass))];
}

function parameterTags(block: Block): NamedTag[] {
  const tags = block.mainSection ? tagsOfKind(block.mainSection, 'param') : [];
  return tags.filter(isNamed).filter(({ name }) => isIdentifierName(name.text));
}

function parameterList(tags: readonly Tag[]): string {
  const isRest = (tag: Tag): boolean => tag === tags.at(-1) && tag.type?.tree?.kind === 'variadic';
  return [...new Set(tags.map((tag) => `${isRest(tag) ? '...' : ''}${tag.name?.text}`))].join(', ');
}

/** Declares the documented parameters that the code leaves out, as it does where it reads `arguments` or is a stub. */
function addParameters(file: DocumentedFile, block: Block, node: FunctionNode): Edit[] {
  const { sourceCode } = file;
  const tags = parameterTags(block);
  const added = tags.slice(node.params.length);
  if (added.length === 0 || node.params.some((each, index) => dottedName(each) !== tags[index]?.name?.text)) return [];
  const last = node.params.at(-1);
  const closing = sourceCode.getTokenBefore(node.body, ({ value }) => value === ')');
  if (
    !closing ||
    closing.range[0] < node.range[0] ||
    (node.parent.type === 'MethodDefinition' && node.parent.kind === 'set')
  )
    return [];
  // The compiler adds a rest parameter to a function that mentions `arguments`.
  const uses = sourceCode.getScope(node).set.get('arguments')?.references ?? [];
  return [
    replace(
      { start: last?.range[1] ?? closing.range[0], end: closing.range[0] },
      `${last ? ', ' : ''}${parameterList(added)}`,
    ),
    ...uses.map(({ identifier }) => replace(spanOfNode(identifier), '$arguments')),
  ];
}

/** The JSDoc tool shows parameters by their order, so a name in a comment may never have matched the code. */
function renameParameters(block: Block, node: FunctionNode): Edit[] {
  const [tags, parameters] = [parameterTags(block), parametersOf(node)];
  if (tags.length !== parameters.length) return [];
  const pairs = pairWithParameters(parameters, tags, bareName);
  const paired = new Set(pairs.values());
  return tags.flatMap((stray, index) => {
    const { name: old, section } = stray;
    const parameter = parameters[index];
    const name = parameter && !parameter.isRest && !paired.has(parameter) ? parameter.name : undefined;
    if (name === undefined || pairs.has(stray)) return [];
    return tagsOfKind(section, 'param')
      .filter(isNamed)
      .filter((tag) => pathOf(tag.name.text)[0] === old.text)
      .map((tag) => replace({ start: tag.name.start, end: tag.name.start + old.text.length }, name));
  });
}

/** Replaces an alias or a wrapped function with a function that has the documented parameters, and that calls it. */
function asFunction(file: DocumentedFile, block: Block, node: Node, value: Node): Edit[] {
  const isEmpty =
    value === node || dottedName(value) === 'undefined' || (value.type === 'Literal' && value.value === null);
  if (!isEmpty && (!CALLABLE.has(value.type) || isDocumentedElsewhere(file, value))) return [];
  const tags = parameterTags(block);
  const parameters = hasOverload(block) || (tags.length === 0 && !isEmpty) ? '...args' : parameterList(tags);
  const isMethod = node.type === 'PropertyDefinition' && !node.computed;
  const head = isMethod ? { start: node.key.range[1], end: (node.value ?? node).range[node.value ? 0 : 1] } : undefined;
  if (value === node) return head ? [replace(head, `(${parameters}) {}`)] : [];
  const isShorthand = node.type === 'Property' && node.shorthand;
  const opening = `${head ? '' : `${isShorthand ? `${dottedName(value)}: ` : ''}function `}(${parameters}) {`;
  if (head && /[()]/.test(file.text.slice(head.start, head.end))) return [];
  const before = head ?? { start: value.range[0], end: value.range[0] };
  if (isEmpty) return [replace({ start: before.start, end: value.range[1] }, `${opening}}`)];
  return [replace(before, `${opening} return (`), insertAt(value.range[1], `)(${parameters}); }`)];
}

/** Whether the name is that of a class, or of a function whose own comment has a signature. */
function isDocumentedElsewhere(file: DocumentedFile, value: Node): boolean {
  const name = dottedName(value);
  if (name === undefined) return false;
  const node = variableAt(file, value, dottedName(value) ?? '')?.defs[0]?.node;
  const declared = node && declaredValue(node);
  return isClass(declared) || (isFunction(declared) && hasSignature(file.getLeadingBlocks(declared).at(-1)));
}

/**
 * The compiler takes any function that assigns to `this` for a constructor, but the true ones are classes by now. And it
 * follows `var self = this`, but not `var self = this || fallback`.
 */
function followThis(file: DocumentedFile): Edit[] {
  return [...thisExpressions(file)].flatMap(([owner, expressions]) =>
    expressions.flatMap((node) => {
      const { parent } = node;

      if (parent.type === 'LogicalExpression' && parent.left === node && parent.right.type === 'Identifier')
        return parent.operator !== '&&' && parent.parent.type === 'VariableDeclarator'
          ? replace(spanOfNode(parent), 'this')
          : [];
      const isMethod = owningClass(owner) !== undefined;
      const isRead = isAssignedTo(node) || parent.type === 'VariableDeclarator';
      return !isMethod && isRead ? replace(spanOfNode(node), '[this][0]') : [];
    }),
  );
}
