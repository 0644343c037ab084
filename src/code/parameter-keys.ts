// The keys that a parameter is known to have, from its destructuring pattern or its TypeScript object type.
import type { TSESTree } from '@typescript-eslint/utils';
import type { Node } from '../support/node.js';
import { staticKeyName } from './declarations.js';
import type { Parameter } from './parameters.js';

export interface Key {
  readonly name: string;
  /** The key as written in a dotted name. It is quoted if the code quotes it, or if it is an array index. */
  readonly written: string;
  /** `unknown` is for keys that cannot be named, such as a computed key or an index signature. */
  readonly kind: 'named' | 'rest-property' | 'rest-element' | 'unknown';
  readonly hasDefault: boolean;
  readonly defaultValue?: TSESTree.Expression | undefined;
  readonly keys: readonly Key[];
}

const UNKNOWN: Key = { name: '', written: '', kind: 'unknown', hasDefault: false, keys: [] };
const UNWRITABLE = /["\\\r\n]|\*\//;

/** If `readsDefaults` is set and a property's default is an object literal, its keys count as keys of the property. */
export function keysOf({ binding, isRest }: Parameter, readsDefaults: boolean): Key[] {
  if (isRest) return [];
  const annotated = 'typeAnnotation' in binding ? binding.typeAnnotation : undefined;
  const type = annotated?.type === 'TSTypeAnnotation' ? annotated.typeAnnotation : undefined;
  return keysIn(type?.type === 'TSTypeLiteral' ? type : binding, readsDefaults);
}

function keysIn(node: Node | null | undefined, readsDefaults: boolean): Key[] {
  const keysOfMembers = (members: readonly Node[]): Key[] =>
    withoutRepeats(members.map((member) => keyOfMember(member, readsDefaults)));
  switch (node?.type) {
    case 'ObjectPattern':
    case 'ObjectExpression':
      return keysOfMembers(node.properties);
    case 'TSTypeLiteral':
      return keysOfMembers(node.members);
    case 'ArrayPattern':
      return node.elements.map((element, index) => ({
        name: `${index}`,
        written: `"${index}"`,
        kind: element?.type === 'RestElement' ? 'rest-element' : 'named',
        hasDefault: element?.type === 'AssignmentPattern',
        keys: keysIn(element, readsDefaults),
      }));
    case 'AssignmentPattern':
      return keysIn(readsDefaults && node.left.type === 'Identifier' ? node.right : node.left, readsDefaults);
    default:
      return [];
  }
}

function keyOfMember(member: Node, readsDefaults: boolean): Key {
  if (member.type === 'RestElement' && member.argument.type === 'Identifier') {
    const { name } = member.argument;
    return { name, written: name, kind: 'rest-property', hasDefault: false, keys: [] };
  }
  if (member.type !== 'Property' && member.type !== 'TSPropertySignature' && member.type !== 'TSMethodSignature') {
    return UNKNOWN;
  }
  const name = staticKeyName(member.key, member.computed);
  if (name === undefined || UNWRITABLE.test(name)) return UNKNOWN;
  const isQuoted = member.key.type === 'Literal' && !/^\d+$/.test(member.key.raw);
  const value = valueOf(member);
  return {
    name,
    written: isQuoted ? `"${name}"` : name,
    kind: 'named',
    hasDefault: value?.type === 'AssignmentPattern',
    defaultValue: value?.type === 'AssignmentPattern' ? value.right : undefined,
    keys: keysIn(value, readsDefaults),
  };
}

function valueOf(member: Node): Node | undefined {
  if (member.type === 'TSPropertySignature') return member.typeAnnotation?.typeAnnotation;
  return member.type === 'Property' ? member.value : undefined;
}

/** `{ a, a: { b } }` has one key. */
function withoutRepeats(keys: readonly Key[]): Key[] {
  const byName = new Map<string, Key>();
  for (const key of keys) if (!byName.get(key.name)?.keys.length) byName.set(key.name, key);
  return [...byName.values()];
}

/** Whether a key at any depth passes the test. */
export function someKey(keys: readonly Key[], test: (key: Key) => boolean): boolean {
  return keys.some((key) => test(key) || someKey(key.keys, test));
}
