// The compiler ignores `@namespace` and `@memberof`, so we add assignments that say the same and that it does read.
import type { TSESTree } from '@typescript-eslint/utils';
import { declaredValue, isClass, isFunction } from '../code/declarations.js';
import type { DocumentedFile } from '../comments/documented-file.js';
import { formatBlock, linesOf } from '../comments/edits.js';
import type { Block, Tag } from '../comments/model.js';
import { findTag, hasTag, tagsOfKind } from '../comments/sections.js';
import { type Edit, insertAt } from '../support/span.js';
import { isIdentifierName } from '../types/keywords.js';
import { textOfBlocks } from './class-members.js';
import { renameTypes } from './rename-types.js';
import { nameInCode } from './source-names.js';

type Node = TSESTree.Node;

const NAMING_KINDS = new Set(['name', 'member', 'function', 'constant', 'class', 'namespace']);

export function attachMembers(file: DocumentedFile): Edit[] {
  const { body } = file.sourceCode.ast;
  const known = new Set(body.flatMap((statement) => nameInCode(statement) ?? []));
  const isModule = body.some(({ type }) => /^(?:Import|Export)/.test(type));
  const isCommonJs = !isModule && /\b(?:module\.)?exports\b/.test(file.text);
  const added: string[] = [];
  const declareNamespace = (name: string, comment = ''): void => {
    if (known.has(name)) return;
    const parent = name.slice(0, Math.max(name.lastIndexOf('.'), 0));
    if (parent) declareNamespace(parent);
    known.add(name);
    added.push(parent ? `${comment}${name} = {};` : `${comment}${isModule ? 'export ' : ''}var ${name} = {};`);
  };

  const renames = new Map<string, string>();
  for (const block of file.allBlocks) {
    const name = findTag(block, 'namespace') && qualifiedName(file, block);
    if (name !== undefined && !isCommonJs && !isAttached(file, block, name))
      declareNamespace(name, `${commentOf(block, [])}\n`);
    else if (name?.includes('.') && known.has(name.split('.')[0] as string) && !isAttached(file, block, name))
      declareNamespace(name);
  }
  for (const block of file.allBlocks) {
    const owner = ownerOf(block);
    if (owner === undefined || hasTag(block, 'namespace')) continue;
    for (const { kind, startTag } of block.sections) {
      const name = kind === 'typedef' || kind === 'callback' ? startTag?.name?.text : undefined;
      if (name !== undefined && isIdentifierName(name))
        renames.set(name, `${owner.replace(/\.prototype$/, '')}.${name}`);
    }
    const name =
      block.mainSection && known.has(owner.replace(/\.prototype$/, '')) ? qualifiedName(file, block) : undefined;
    if (name === undefined || known.has(name) || isAttached(file, block, name)) continue;
    known.add(name);
    added.push(...assignmentsFor(file, block, name));
  }
  return [...renameTypes(file, renames), insertAt(file.text.length, added.map((text) => `\n${text}`).join(''))];
}

/** The name in a block's `@memberof`. For an instance member of `A` it is `A.prototype`. */
function ownerOf(block: Block): string | undefined {
  const written = block.tags.find(({ tagName }) => /^memberof!?$/i.test(tagName))?.name?.text;
  const owner = written?.replace(/#$/, '.prototype').replace(/\.$/, '');
  if (!owner?.split('.').every(isIdentifierName)) return undefined;
  return hasTag(block, 'instance') && !owner.endsWith('.prototype') ? `${owner}.prototype` : owner;
}

function qualifiedName(file: DocumentedFile, block: Block): string | undefined {
  const node = file.getDocumentedNode(block);
  const written = block.tags.find(({ kind, name }) => NAMING_KINDS.has(kind) && name)?.name?.text;
  const name = written ?? (node && nameInCode(node));
  const owner = ownerOf(block);
  const qualified = owner === undefined || name === undefined ? name : `${owner}.${name.split('.').at(-1)}`;
  return qualified?.split('.').every(isIdentifierName) ? qualified : undefined;
}

/** Whether the code below the block already makes it a member in a way that the compiler follows. */
function isAttached(file: DocumentedFile, block: Block, name: string): boolean {
  const node = file.getDocumentedNode(block);
  if (!node) return false;
  if (node.type === 'ExpressionStatement' && /^Object\.defineProperty\(/.test(file.sourceCode.getText(node)))
    return true;
  let ancestor: Node | undefined = node.parent;
  while (ancestor && !isFunction(ancestor) && !isClass(ancestor)) ancestor = ancestor.parent;
  const target = nameInCode(node)?.replace('.prototype', '');
  return (
    target === name.replace('.prototype', '') &&
    (!ancestor || isClass(ancestor) || file.sourceCode.getText(node).startsWith('this.'))
  );
}

function assignmentsFor(file: DocumentedFile, block: Block, name: string): string[] {
  const { sourceCode } = file;
  const node = file.getDocumentedNode(block);
  const ownName = node && nameInCode(node);
  if (!node || ownName?.split('.').at(-1) !== name.split('.').at(-1)) return [virtualMember(block, name)];
  const value = declaredValue(node);
  if (node.parent?.type === 'Program' && ownName !== undefined && isIdentifierName(ownName))
    return [`${name} = ${ownName};`];
  const isMethod = node.type === 'Property' && (node.method || node.kind !== 'init');
  const text =
    value === node && !isFunction(value) && !isClass(value)
      ? 'undefined'
      : `${isMethod ? 'function ' : ''}${sourceCode.getText(value)}`;
  // Sibling statements that assign to it, such as a constructor's methods, are copied too.
  const siblings = node.parent?.type === 'BlockStatement' ? node.parent.body : [];
  const members = siblings.filter(
    (sibling) =>
      nameInCode(sibling)?.startsWith(`${ownName}.`) && sourceCode.getText(sibling).startsWith(`${ownName}.`),
  );
  const commentsOf = (statement: Node): string => textOfBlocks(file.getLeadingBlocks(statement));
  return [
    `${commentsOf(node)}${name} = ${text};`,
    ...members.map((member) => commentsOf(member) + name + sourceCode.getText(member).slice(ownName?.length)),
  ];
}

/** Writes the assignment for a member that has a comment but no code. */
function virtualMember(block: Block, name: string): string {
  const isCallable = ['function', 'param', 'returns'].some((kind) => hasTag(block, kind));
  if (!isCallable) {
    const type = block.tags.find((tag) => tag.type && (tag.kind === 'type' || NAMING_KINDS.has(tag.kind)))?.type;
    return `${commentOf(block, [`@type {${type?.text ?? 'any'}}`])}\n${name} = undefined;`;
  }
  const parameters = tagsOfKind(block, 'param').flatMap(({ name: parameter, type }) =>
    parameter && isIdentifierName(parameter.text)
      ? [`${type?.text.startsWith('...') ? '...' : ''}${parameter.text}`]
      : [],
  );
  return `${commentOf(block, [])}\n${name} = function (${parameters.join(', ')}) {};`;
}

function commentOf(block: Block, added: readonly string[]): string {
  const isKept = ({ kind }: Tag): boolean => !NAMING_KINDS.has(kind) && kind !== 'type';
  return formatBlock(
    [...[block.description, ...block.tags.filter(isKept)].flatMap((part) => linesOf(block, part)), ...added],
    '',
  );
}
