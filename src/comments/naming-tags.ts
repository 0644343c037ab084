// What the tags of the JSDoc tool and of YUIDoc say about a comment's name and owner.
import type { Block, Section, Tag } from './model.js';
import { namepathToIdentifier } from './namepath-syntax.js';
import { findTag, hasTag, tagsOfKind } from './sections.js';
import { writtenAliasName } from './templates.js';

const NAMING_KINDS = new Set(['name', 'member', 'function', 'constant', 'class', 'namespace']);
const NAMEPATH = /^(?:module:[\w@/-]+|[\p{ID_Start}$_][\p{ID_Continue}$]*)(?:[.#~][\p{ID_Continue}$]*)*$/u;

/** The keys of a namepath: `A`, `prototype` and `b` for `A#b`. The first may be `module:a/b`. */
export function keysOf(namepath: string | undefined): string[] | undefined {
  const unquoted = namepath?.replaceAll(/["']/g, '');
  if (unquoted === undefined || !NAMEPATH.test(unquoted)) return undefined;
  return unquoted.replaceAll('#', '.prototype.').split(/[.~]/).filter(Boolean);
}

export function textOfTag({ tags }: Block | Section, tagName: RegExp): string | undefined {
  const tag = tags.find((each) => tagName.test(each.tagName));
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
export function documentedOwner(block: Block | Section): string[] | undefined {
  const keys = keysOf(textOfTag(block, /^memberof!?$/i));
  return keys && hasTag(block, 'instance') && keys.at(-1) !== 'prototype' ? [...keys, 'prototype'] : keys;
}

/** The keys of the owner that `@lends` gives to the members of an object literal. */
export function borrowerOf(block: Block): string[] | undefined {
  return keysOf(textOfTag(block, /^lends$/));
}

export function aliasOf(block: Block | Section): string[] | undefined {
  return keysOf(textOfTag(block, /^alias$/));
}

/** The namepath that `@module` gives to the file, such as `module:a/b`. */
export function documentedModule(block: Block): string | undefined {
  const name = findTag(block, 'module')?.name?.text;
  return name && `module:${name.replace(/^module:/, '')}`;
}

/**
 * The name of a typedef or a callback once check-typedefs has renamed a namepath. Other files must not wait for that,
 * or one `--fix` would depend on the order of the files.
 */
export function fixedAliasName(tag: Tag): string | undefined {
  const written = tag.name?.text ?? '';
  return /[~#]|^module:/.test(written) ? namepathToIdentifier(written) : writtenAliasName(tag);
}
