import type { DocumentedFile } from '../comments/documented-file.js';
import type { TagType } from '../comments/tag-type.js';
import { aliasedType } from '../names/resolve.js';
import type { TypeNode } from '../types/tree.js';
import { referenceName, unionMembers } from '../types/walk.js';

/** A node of a type's tree, with the type that it is written in. */
export interface TypePart {
  readonly type: TagType;
  readonly node: TypeNode;
}

const NAMES_WITH_UNDEFINED = new Set(['any', 'undefined', 'unknown', 'void']);

/** Splits a type into union members, branches of conditionals and the `T` of `?T`. It follows this file's typedefs. */
export function alternativesOf(file: DocumentedFile, start: TypePart): TypePart[] {
  const alternatives: TypePart[] = [];
  const followed = new Set([start.type]);
  const pending = [start];
  for (const { type, node: whole } of pending) {
    for (const node of unionMembers(whole)) {
      const alias = node.kind === 'reference' ? aliasedType(file, type, node) : undefined;
      if (node.kind === 'conditional') {
        pending.push({ type, node: node.whenTrue }, { type, node: node.whenFalse });
      } else if (node.kind === 'nullable') {
        pending.push({ type, node: node.type });
      } else if (!alias?.tree) {
        alternatives.push({ type, node });
      } else if (!followed.has(alias)) {
        followed.add(alias);
        pending.push({ type: alias, node: alias.tree });
      }
    }
  }
  return alternatives;
}

export function wholeOf(type: TagType | undefined): TypePart | undefined {
  return type?.tree && { type, node: type.tree };
}

/** Whether `undefined` is a value of the type. */
export function admitsUndefined(file: DocumentedFile, type: TagType | undefined): boolean {
  const whole = wholeOf(type);
  return whole !== undefined && alternativesOf(file, whole).some(({ node }) => hasUndefined(node));
}

function hasUndefined(node: TypeNode): boolean {
  if (node.kind === 'star' || node.kind === 'unknown-mark' || node.kind === 'optional') return true;
  return NAMES_WITH_UNDEFINED.has(referenceName(node) ?? '');
}
