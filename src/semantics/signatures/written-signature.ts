// A signature whose parts are type text. It is read here from tags or from a type, and signature-text.ts writes it.
import type { Section, Tag } from '../../comments/model.js';
import { findTag, tagsOfKind } from '../../comments/sections.js';
import type { TagType } from '../../comments/tag-type.js';
import type { Span } from '../../support/span.js';
import { isIdentifierName } from '../../types/keywords.js';
import { parseType } from '../../types/parse-type.js';
import type { Signature, TypeNode } from '../../types/tree.js';
import { unwrap } from '../../types/walk.js';
import { arrayType, oneLine, orUndefined } from '../type-text.js';
import { entriesOf, isVariadic } from './entries.js';
import { type Notation, typeOfEntry } from './object-literal.js';

export interface WrittenSignature {
  readonly typeParameters: readonly WrittenTypeParameter[];
  /** The type of `this`. */
  readonly self: string | undefined;
  readonly parameters: readonly WrittenParameter[];
  readonly returns: string | undefined;
}

export interface WrittenParameter {
  readonly name: string;
  /** That of a rest parameter is the type of the whole list. */
  readonly type: string;
  readonly isOptional: boolean;
  readonly isRest: boolean;
}

/** `const T extends C = D` */
export interface WrittenTypeParameter {
  readonly name: string;
  readonly modifiers?: string;
  readonly constraint?: string | undefined;
  readonly defaultType?: string | undefined;
}

/** The signature that the `@this`, `@param` and `@returns` of a section describe, with these `@template` tags. */
export function signatureOfTags(
  section: Section,
  notation: Notation,
  templates: readonly Tag[] = [],
  isWholeList?: (tag: Tag) => boolean,
): WrittenSignature {
  const entries = entriesOf(tagsOfKind(section, 'param'));
  const self = (findTag(section, 'this') ?? entries.find(({ name }) => name === 'this')?.tag)?.type;
  const returns = findTag(section, 'returns');
  return {
    typeParameters: typeParametersOfTags(templates, notation),
    self: self && notation.type(self),
    parameters: entries
      .filter(({ name }) => name !== 'this')
      .map((entry, index) => {
        const { name, tag, isOptional, isRest } = entry;
        const type = typeOfEntry(entry, notation);
        return {
          name: isIdentifierName(name) ? name : `arg${index}`,
          type: isRest && !(tag && isWholeList?.(tag)) ? arrayType(type) : type,
          isOptional,
          isRest,
        };
      }),
    returns: returns && (returns.type ? wholeTypeOf(returns.type, notation) : 'any'),
  };
}

/** Outside a parameter, `T=` is `T | undefined` and `...T` is `T[]`. */
export function wholeTypeOf(type: TagType, notation: Notation): string {
  const text = notation.type(type);
  return type.tree?.kind === 'optional' ? orUndefined(text) : isVariadic(type.tag) ? arrayType(text) : text;
}

/** The constraint of `@template {C} T, U` is that of `T` alone. */
export function typeParametersOfTags(templates: readonly Tag[], notation: Notation): WrittenTypeParameter[] {
  return templates.flatMap(({ type, templateParameters }) =>
    templateParameters.map(({ name, modifiers, defaultType }, index) => ({
      name: name.text,
      modifiers: modifiers.join(' '),
      constraint: index === 0 && type ? notation.type(type) : undefined,
      defaultType: defaultType && notation.type(defaultType),
    })),
  );
}

/** The signatures of `(a: A) => R`, of `{ (a: A): R }` or of an intersection of those. Any other type has none. */
export function signaturesIn(type: string | TagType | undefined): WrittenSignature[] {
  if (type === undefined) return [];
  const isText = typeof type === 'string';
  const textOf = (part: Span): string => (isText ? type.slice(part.start, part.end) : oneLine(type, part));
  const nodes = callSignaturesOf((isText ? parseType(type) : type).tree) ?? [];
  return nodes.map((node) => signatureOfNode(node, textOf));
}

function callSignaturesOf(type: TypeNode | undefined): Signature[] | undefined {
  const node = type && unwrap(type);
  if (node?.kind === 'closure-function') return node.parameters[0]?.name?.text === 'new' ? undefined : [node];
  if (node?.kind === 'function') return node.isConstructor ? undefined : [node];
  const parts =
    node?.kind === 'intersection'
      ? node.types.map(callSignaturesOf)
      : node?.kind === 'object'
        ? node.members.map((member) => (member.kind === 'method' && member.form === 'call' ? [member] : undefined))
        : [];
  return parts.length > 0 && parts.every((part) => part !== undefined) ? parts.flat() : undefined;
}

function signatureOfNode(signature: Signature, textOf: (part: Span) => string): WrittenSignature {
  const parameters = signature.parameters.map(({ name, type: node, isOptional, isRest }, index) => {
    const type = node ? textOf(node) : 'any';
    // Closure's `...T` gives the type of one argument, whereas TypeScript's `...name: T[]` gives the whole list.
    const isElement = isRest && !(name && node);
    return { name: name?.text ?? `arg${index}`, type: isElement ? arrayType(type) : type, isOptional, isRest };
  });
  return {
    typeParameters: signature.typeParameters.map(({ start, name, constraint, defaultType }) => ({
      name: name.text,
      modifiers: textOf({ start, end: name.start }).trim(),
      constraint: constraint && textOf(constraint),
      defaultType: defaultType && textOf(defaultType),
    })),
    self: parameters.find(({ name }) => name === 'this')?.type,
    parameters: parameters.filter(({ name }) => name !== 'this'),
    returns: signature.returns && textOf(signature.returns),
  };
}
