// What the tags of the JSDoc tool and of YUIDoc say about a comment's name and owner. No other file here reads them.
import { standsApart } from '../../code/declared-keys.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import { renameTag } from '../../comments/edits.js';
import type { Block, Tag } from '../../comments/model.js';
import { findTag, hasOverload, hasTag, isLastBlock, tagsOfKind } from '../../comments/sections.js';
import type { Edit } from '../../support/span.js';
import type { Node } from './shape.js';

const NAMING_KINDS = new Set(['name', 'member', 'function', 'constant', 'class', 'namespace']);
const PRIVATE_KINDS = ['private', 'protected', 'package', 'inner', 'ignore', 'internal'];
const NOT_CODE_KINDS = ['file', 'event', 'external'];
const NAMEPATH = /^(?:module:[\w@/-]+|[\p{ID_Start}$_][\p{ID_Continue}$]*)(?:[.#~][\p{ID_Continue}$]*)*$/u;

/** The keys of a namepath: `A`, `prototype` and `b` for `A#b`. The first may be `module:a/b`. */
export function keysOf(namepath: string | undefined): string[] | undefined {
  if (namepath === undefined || !NAMEPATH.test(namepath)) return undefined;
  return namepath.replaceAll('#', '.prototype.').split(/[.~]/).filter(Boolean);
}

function textOfTag(block: Block, tagName: RegExp): string | undefined {
  const tag = block.tags.find((each) => tagName.test(each.tagName));
  return tag && (tag.name?.text ?? tag.description.text);
}

/** YUIDoc gives each property a comment of its own, in which `@property` is the name. */
export function lonePropertyOf(block: Block): Tag | undefined {
  const [first, second] = tagsOfKind(block, 'property');
  const isOwner = ['class', 'namespace', 'enum', 'interface', 'module'].some((kind) => hasTag(block, kind));
  return first?.section.kind === 'main' && !second && !isOwner ? first : undefined;
}

/** The keys of the name that the tags give, without those of `@memberof`. */
export function documentedName(block: Block): string[] | undefined {
  // In `@class A class for…`, the words are a description.
  const isName = ({ kind, name, description }: Tag): boolean =>
    NAMING_KINDS.has(kind) && name !== undefined && (kind !== 'class' || !/^[a-z]/.test(description.text));
  const tag = findTag(block, 'name') ?? lonePropertyOf(block) ?? block.tags.find(isName);
  return keysOf(tag?.name?.text);
}

/** The keys of `@memberof`. For an instance member, the last is `prototype`. */
export function documentedOwner(block: Block): string[] | undefined {
  const keys = keysOf(textOfTag(block, /^memberof!?$/i));
  return keys && hasTag(block, 'instance') && keys.at(-1) !== 'prototype' ? [...keys, 'prototype'] : keys;
}

/** The keys of the owner that `@lends` gives to the members of an object literal. */
export function borrowerOf(block: Block): string[] | undefined {
  return keysOf(textOfTag(block, /^lends$/));
}

export function aliasOf(block: Block): string[] | undefined {
  return keysOf(textOfTag(block, /^alias$/));
}

/** The file's own namepath, such as `module:a/b`. */
export function moduleNameOf(file: DocumentedFile): string | undefined {
  const name = file.allBlocks.map((block) => findTag(block, 'module')?.name?.text).find(Boolean);
  return name && `module:${name.replace(/^module:/, '')}`;
}

/** An `@interface` without code is a type: a callback if it has a signature, and otherwise a typedef. */
export function defineInterfaces(file: DocumentedFile): Edit[] {
  return file.allBlocks.flatMap((block) => {
    const tag = findTag(block, 'interface');
    const node = file.getDocumentedNode(block);
    if (!tag?.name || !block.mainSection || (node && isLastBlock(block))) return [];
    return renameTag(tag, hasSignature(block) ? 'callback' : 'typedef {object}');
  });
}

export function isPrivate(block: Block): boolean {
  return PRIVATE_KINDS.some((kind) => hasTag(block, kind)) || /^pr/.test(textOfTag(block, /^(?:api|access)$/) ?? '');
}

export function isMarkedPublic(block: Block): boolean {
  return hasTag(block, 'public') || /^public/.test(textOfTag(block, /^(?:api|access)$/) ?? '');
}

export function hasSignature(block: Block | undefined): boolean {
  return (
    block !== undefined &&
    (hasOverload(block) || block.mainSection?.tags.some(({ kind }) => kind === 'param' || kind === 'returns') === true)
  );
}

export function describesValue(block: Block): boolean {
  return (block.mainSection !== undefined || hasOverload(block)) && !NOT_CODE_KINDS.some((kind) => hasTag(block, kind));
}

/** The blocks that describe the code at `node`, which calls its value `name`: the last, and the overloads before it. */
export function blocksBefore(file: DocumentedFile, node: Node, name?: string): Block[] {
  const blocks = file.runBefore(node.range[0])?.blocks.filter(describesValue) ?? [];
  const last = blocks.at(-1);
  if (!last || hasTag(last, 'import') || (hasTag(last, 'module') && !hasSignature(last))) return [];
  const documented = documentedName(last)?.at(-1);
  const isOther =
    name === undefined ? documentedOwner(last) !== undefined && !hasTag(last, 'name') : documented !== name;
  if (documented !== undefined && isOther && standsApart(file, last, node)) return [];
  return blocks.filter((block) => block === last || hasOverload(block));
}
