// Rewrites what a statement adds to a constructor function as members of a class.
import type { TSESTree } from '@typescript-eslint/utils';
import { dottedName, type FunctionNode, isFunction } from '../code/declarations.js';
import type { DocumentedFile } from '../comments/documented-file.js';
import type { Block } from '../comments/model.js';
import { hasTag } from '../comments/sections.js';

type Node = TSESTree.Node;

export interface ClassParts {
  readonly owner: string;
  readonly members: readonly string[];
  readonly base?: string | undefined;
}

export function classPartsOf(
  file: DocumentedFile,
  statement: Node,
  isConstructor: (name: string) => boolean,
): ClassParts | undefined {
  if (statement.type !== 'ExpressionStatement') return undefined;
  const { expression } = statement;
  if (expression.type === 'CallExpression') return classPartsOfCall(file, statement, expression);
  const [left, right] =
    expression.type === 'AssignmentExpression' ? [expression.left, expression.right] : [expression, undefined];
  if (left.type !== 'MemberExpression') return undefined;
  const { owner, modifier } = memberOwnerOf(left.object);
  const key = keyText(file, left.property, left.computed);
  if (key === 'prototype' && right) return { owner, members: objectMembers(file, right, ''), base: baseClassIn(right) };
  if (key === 'constructor') return { owner, members: [] };
  // A class or a namespace that is assigned to a class stays an assignment, because that makes it a type as well as a
  // value.
  const isNamespace = file.getLeadingBlocks(statement).some((block) => hasTag(block, 'namespace'));
  if (
    modifier &&
    (isNamespace || right?.type === 'ClassExpression' || isConstructor((right && dottedName(right)) ?? ''))
  )
    return undefined;
  return { owner, members: [memberText(file, statement, modifier, key, right)] };
}

/** A member of `A.prototype` is an instance member of `A`, and a member of `A` itself is static. */
function memberOwnerOf(node: Node | undefined): { owner: string; modifier: string } {
  const name = (node && dottedName(node)) ?? '';
  return name.endsWith('.prototype')
    ? { owner: name.slice(0, -'.prototype'.length), modifier: '' }
    : { owner: name, modifier: 'static ' };
}

/** The `B` of `Object.create(B.prototype)` and of `new B()`. */
function baseClassIn(value: Node): string | undefined {
  if (value.type === 'NewExpression') return dottedName(value.callee);
  const [first] = value.type === 'CallExpression' ? value.arguments : [];
  if (!first) return undefined;
  const { owner, modifier } = memberOwnerOf(first);
  return modifier ? baseClassIn(first) : owner;
}

function classPartsOfCall(
  file: DocumentedFile,
  statement: Node,
  { callee, arguments: [first, second, third] }: TSESTree.CallExpression,
): ClassParts | undefined {
  const { owner, modifier } = memberOwnerOf(first);
  const name =
    dottedName(callee) ?? (callee.type === 'MemberExpression' ? dottedName(callee.property) : undefined) ?? '';
  if (!second) return undefined;
  if (/(?:^|\.)inherits$/.test(name) || name === 'Object.setPrototypeOf')
    return { owner, members: [], base: memberOwnerOf(second).owner };
  if (name === 'Object.assign' && second.type === 'ObjectExpression')
    return { owner, members: objectMembers(file, second, modifier) };
  if (name === 'Object.defineProperty' && third)
    return { owner, members: membersFromDescriptor(file, statement, modifier, keyText(file, second, true), third) };
  if (name !== 'Object.defineProperties') return undefined;
  const members = propertiesOf(second).flatMap((each) =>
    membersFromDescriptor(file, each, modifier, keyText(file, each.key, each.computed), each.value),
  );
  return { owner, members };
}

function propertiesOf(node: Node): TSESTree.Property[] {
  if (node.type === 'CallExpression')
    return node.arguments.flatMap((each) => (dottedName(node.callee) === 'Object.assign' ? propertiesOf(each) : []));
  return node.type === 'ObjectExpression' ? node.properties.filter((property) => property.type === 'Property') : [];
}

function objectMembers(file: DocumentedFile, object: Node, modifier: string): string[] {
  return propertiesOf(object).flatMap((property) => {
    const key = keyText(file, property.key, property.computed);
    return key === 'constructor'
      ? []
      : [
          memberText(
            file,
            property,
            modifier + (property.kind === 'init' ? '' : `${property.kind} `),
            key,
            property.value,
          ),
        ];
  });
}

function membersFromDescriptor(
  file: DocumentedFile,
  documented: Node,
  modifier: string,
  key: string,
  descriptor: Node,
): string[] {
  return propertiesOf(descriptor).flatMap((part) => {
    const role = dottedName(part.key) ?? '';
    const isAccessor = (role === 'get' || role === 'set') && isFunction(part.value);
    if (!isAccessor && role !== 'value') return [];
    return [
      memberText(
        file,
        file.getLeadingBlocks(part).length > 0 ? part : documented,
        isAccessor ? `${modifier}${role} ` : modifier,
        key,
        part.value,
      ),
    ];
  });
}

function keyText({ sourceCode }: DocumentedFile, key: Node, isComputed: boolean): string {
  return isComputed && key.type !== 'Literal' ? `[${sourceCode.getText(key)}]` : sourceCode.getText(key);
}

/** The leading blocks that move with a node. Blocks with typedefs stay where they are. */
export function blocksOfCode(file: DocumentedFile, node: Node): Block[] {
  return file
    .getLeadingBlocks(node)
    .filter(({ sections }) => sections.every(({ kind }) => kind === 'main' || kind === 'overload'));
}

/** The source text of the blocks, each followed by a line break. */
export function textOfBlocks(blocks: readonly Block[]): string {
  return blocks.map(({ source, start, end }) => `${source.slice(start, end)}\n`).join('');
}

function memberText(
  file: DocumentedFile,
  documented: Node,
  modifier: string,
  key: string,
  value: Node | undefined,
): string {
  const comments = textOfBlocks(blocksOfCode(file, documented));
  if (!isFunction(value)) return `${comments}${modifier}${key}${value ? ` = ${file.sourceCode.getText(value)}` : ''};`;
  return `${comments}${modifier}${value.async ? 'async ' : ''}${value.generator ? '*' : ''}${key}${functionTail(file, value)}`;
}

/** A function's parameters and body, in method syntax. */
export function functionTail({ sourceCode, text }: DocumentedFile, { params, body, range }: FunctionNode): string {
  const [first, last] = [params[0], params.at(-1)];
  const start = first && Math.max(range[0], (sourceCode.getCommentsBefore(first)[0] ?? first).range[0]);
  const parameters = last ? text.slice(start, last.range[1]) : '';
  return `(${parameters}) ${body.type === 'BlockStatement' ? sourceCode.getText(body) : `{ return (${sourceCode.getText(body)}); }`}`;
}
