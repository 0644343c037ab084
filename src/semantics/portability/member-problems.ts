// Members of object types that compilers reject or misread.
import type { DocumentedFile } from '../../comments/documented-file.js';
import type { TagType } from '../../comments/tag-type.js';
import { resolveName } from '../../names/resolve.js';
import { replace } from '../../support/span.js';
import { isIdentifierName, TYPE_KEYWORDS } from '../../types/keywords.js';
import type { KeyedNode, ObjectNode, PropertyNode } from '../../types/tree.js';
import { referenceName } from '../../types/walk.js';
import { alternativesOf } from '../alternatives.js';
import { allowsImplicitAny } from './comment-names.js';
import { isInvalidKey } from './map-problems.js';
import { oneOf, type Problem, type Write } from './problem.js';

const COMPUTED_NAME = /^\[\s*([\p{ID_Start}$_][\p{ID_Continue}$]*)\s*(=.*)?\]$/su;

export function findPropertyProblem(file: DocumentedFile, type: TagType, node: PropertyNode): Problem | undefined {
  const name = node.key.text;
  const computed = name.startsWith('[') ? findComputedKeyProblem(file, type, node) : undefined;
  if (computed || node.type) return computed;
  // `{{string}}` and `{{Date}}` have a pair of braces too many.
  const isType = TYPE_KEYWORDS.has(name) || (/^\p{Lu}\p{Ll}/u.test(name) && resolveName(file, type.tag, name));
  if (!isType && !file.isTypeScript && allowsImplicitAny(file)) return undefined;
  const write: Write = (printer) => `${printer.textOf(node)}: any`;
  return { messageId: 'fieldWithoutType', at: node, data: { name }, write: isType ? undefined : write };
}

/** People write `[name]` for an optional key, as in `@param`, and `[string]` for any key. */
function findComputedKeyProblem(file: DocumentedFile, type: TagType, node: PropertyNode): Problem | undefined {
  const [, name, defaultValue] = COMPUTED_NAME.exec(node.key.text) ?? [];
  if (name === undefined) return undefined;
  const definition = resolveName(file, type.tag, name, 'value');
  const isParameter = definition?.kind === 'variable' && definition.variable.defs[0]?.type === 'Parameter';
  const isType = definition?.kind === 'typedef' ? !definition.symbol.isValue : definition?.kind === 'template';
  // No global, such as the DOM's `name`, is a constant that can be a key.
  const isValue = definition !== undefined && definition.kind !== 'library' && !isParameter && !isType;
  if (isValue && !defaultValue) return undefined;

  const problem = { messageId: 'computedKey', at: node.key, data: { name } } as const;
  const withKey =
    (key: string): Write =>
    (printer) =>
      `${node.isReadonly ? 'readonly ' : ''}${key}: ${node.type ? printer.print(node.type) : 'any'}`;
  if (defaultValue) return problem;
  if (/^(?:string|number|symbol)$/i.test(name)) {
    const write = withKey(`[key: ${name.toLowerCase()}]`);
    // An index signature also applies to the other members.
    return isOnlyMember(type, node) && node.type ? { ...problem, write } : { ...problem, alternatives: [write] };
  }
  if (isType) return { ...problem, alternatives: isOnlyMember(type, node) ? [withKey(`[key in ${name}]`)] : undefined };
  const [optional, indexed] = [withKey(`${name}?`), withKey(`[${name}: string]`)];
  return node.type ? { ...problem, alternatives: [optional, indexed] } : { ...problem, write: optional };
}

function isOnlyMember({ parsed }: TagType, node: PropertyNode | KeyedNode<'index-signature'>): boolean {
  const parent = parsed.parentOf(node);
  return parent?.kind === 'object' && parent.members.length === 1;
}

export function findIndexSignatureProblem(
  file: DocumentedFile,
  type: TagType,
  node: KeyedNode<'index-signature'>,
): Problem | undefined {
  const { name, keyType } = node;
  if (!node.type) {
    const alternatives = oneOf(`${name.text}?: ${type.textOf(keyType)}`, `${type.textOf(node)}: any`);
    return { messageId: 'fieldWithoutType', at: node, data: { name: type.textOf(node) }, alternatives };
  }
  const parts = alternativesOf(file, { type, node: keyType });
  if (parts.some((part) => referenceName(part.node) === 'any' || isInvalidKey(file, part.type, part.node))) {
    const alternatives: Write[] = [(printer) => printer.printWith(node, [replace(keyType, 'string')])];
    return { messageId: 'invalidIndexKey', at: keyType, data: { name: type.textOf(keyType) }, alternatives };
  }
  if (!parts.some((part) => part.node.kind === 'literal')) return undefined;
  const asMapped =
    (mark: string): Write =>
    (printer) =>
      printer.printWith(node, [
        replace({ start: name.end, end: keyType.start }, ' in '),
        replace({ start: keyType.end, end: type.text.indexOf(']', keyType.end) + 1 }, `]${mark}`),
      ]);
  const alternatives = isOnlyMember(type, node) ? [asMapped(''), asMapped('?')] : undefined;
  return { messageId: 'literalIndexKey', at: keyType, data: { name: type.textOf(keyType) }, alternatives };
}

export function findRepeatedKeyProblem({ members }: ObjectNode): Problem | undefined {
  if (members.length < 2) return undefined;
  const seen = new Set<string>();
  for (const member of members) {
    if (member.kind !== 'property') continue;
    const { key } = member;
    const name = isIdentifierName(key.text) ? key.text : key.text.replace(/^(["'])(.*)\1$/, '$2');
    if (seen.has(name)) return { messageId: 'repeatedKey', at: key, data: { name } };
    seen.add(name);
  }
  return undefined;
}
