// Names that mean something else in a comment than in a declaration file.
import type { DocumentedFile } from '../../comments/documented-file.js';
import type { TagType } from '../../comments/tag-type.js';
import { resolveName } from '../../names/resolve.js';
import { placeOf } from '../../project/project.js';
import type { TreeNode } from '../../types/tree.js';

export const COMMENT_NAMES: ReadonlyMap<string, string> = new Map([
  ...['String', 'Number', 'Boolean', 'BigInt', 'Void', 'Undefined', 'Null'].map(
    (name) => [name, name.toLowerCase()] as const,
  ),
  ['function', 'Function'],
]);

export function isTypedefBody({ tag: { kind, section } }: TagType): boolean {
  return section.kind === 'typedef' && (kind === 'typedef' || kind === 'type');
}

/** Whether TypeScript 7 emits the node as it is written. It translates only the types of values and members. */
export function isCopiedAsWritten(type: TagType, node: TreeNode): boolean {
  const { parsed, tree } = type;
  const { kind, section } = type.tag;
  const isHeritage = kind === 'augments' || kind === 'implements';
  const isResult = section.kind === 'callback' && kind === 'returns';
  if (!(isTypedefBody(type) || isResult || kind === 'template' || (isHeritage && node !== tree))) return false;
  for (let inner = node, outer; (outer = parsed.parentOf(inner)); inner = outer) {
    const isNamedParameter = outer.kind === 'parameter' && parsed.parentOf(outer)?.kind !== 'tuple';
    if (outer.kind === 'property' || outer.kind === 'method' || isNamedParameter) return false;
  }
  return true;
}

export function isBuiltInName(file: DocumentedFile, { tag }: TagType, name: string): boolean {
  const kind = resolveName(file, tag, name)?.kind;
  return kind === 'library' || kind === 'keyword';
}

/** Whether the project's config turns `noImplicitAny` off, so that a part of a type that is left out means `any`. */
export function allowsImplicitAny(file: DocumentedFile): boolean {
  const config = placeOf(file)?.project.config;
  return config?.file !== undefined && !config.noImplicitAny;
}
