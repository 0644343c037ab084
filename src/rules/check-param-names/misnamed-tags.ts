// Whether the first word of a stray `@param` is a name, and whether the tag can be meant for a parameter.
import type { TSESTree } from '@typescript-eslint/utils';
import { dottedName, literalTypeOf } from '../../code/declarations.js';
import { namesOtherMember } from '../../code/names.js';
import type { Parameter } from '../../code/parameters.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import type { Tag } from '../../comments/model.js';
import { isNamed, type NamedTag } from '../../comments/name-paths.js';
import type { TagType } from '../../comments/tag-type.js';
import { hasOnlyKnownNames } from '../../rule-factory/readable-tags.js';
import { alternativesOf } from '../../semantics/alternatives.js';
import { takesTypesFromComments } from '../../semantics/compiled-files.js';
import type { Pairing } from '../../semantics/signatures/pairing.js';
import { words } from '../../settings/tag-tables.js';
import { isIdentifierName } from '../../types/keywords.js';
import type { TypeNode } from '../../types/tree.js';
import { referenceName } from '../../types/walk.js';

/** `- Text`, `The URL`, `a text` and `text to show` are descriptions from their first word on. */
const START_OF_PROSE =
  /^(?:- |[A-Z](?:[a-z]*|[A-Z]+) (?!- )\S|(?:an|the) (?!- )\S|a (?!(?:an?|the)\b)[a-z]|[a-z]+ (?:for|from|in|of|that|to|which|with)\b)/;
/** In `file name` or `absolute URL`, nothing shows whether the first word is a name. */
const MAY_BE_PROSE = /^[a-z]+ (?!(?:an?|the)\b)(?:[a-z]|[A-Z]{2})|^[A-Z][a-z]+ $/;

const PRIMITIVES = words('bigint boolean number string symbol');

/** The tag, and those that repeat its name or are nested in it. */
export function tagsUnderName({ names }: Pairing, tag: NamedTag): readonly NamedTag[] {
  return names.get(tag.name.text)?.tags ?? [tag];
}

/**
 * Whether the first word of a tag that matches no parameter is meant as a name, and not as the start of a description.
 */
export function isMeantAsName(pairing: Pairing, tag: Tag, expected: string): tag is NamedTag {
  return isNamed(tag) && (isSurelyName(pairing, tag, expected) || !START_OF_PROSE.test(textFromName(tag)));
}

function isSurelyName(pairing: Pairing, tag: NamedTag, expected: string): boolean {
  const isMarked = tag.name.isBracketed || tagsUnderName(pairing, tag).length > 1;
  const startsSentence = /^(?:$|[A-Z][a-z]*\b)/.test(tag.description.text);
  return isMarked || (startsSentence && normalizeSpelling(tag.name.text) === normalizeSpelling(expected));
}

function textFromName({ name, description }: NamedTag): string {
  return `${name.text} ${description.text}`;
}

/** Spellings that differ only in case or underscores are one name. */
export function normalizeSpelling(name: string): string {
  return name.replaceAll('_', '').toLowerCase();
}

/** Whether the tag can take the parameter's name without losing a word or the dots of `...name`, or changing a type. */
export function isRenamable(file: DocumentedFile, pairing: Pairing, tag: Tag, parameter: Parameter): boolean {
  if (namesOtherMember(file, tag.block)) return false;
  const { name = '' } = parameter;
  const isNamesake = isNamed(tag) && normalizeSpelling(tag.name.text) === normalizeSpelling(name);
  const type = takesTypesFromComments(file) ? tag.type : undefined;
  // The compiler starts to read the type once the tag has the right name.
  if (type && !((fitsDefault(file, type, parameter) ?? isNamesake) && hasOnlyKnownNames(file, type))) return false;
  if (!isNamed(tag)) return !tag.unclosed;
  if (tag.name.text !== '-' && !isIdentifierName(tag.name.text)) return false;
  if (isNamesake || isSurelyName(pairing, tag, name) || !isMeantAsName(pairing, tag, name)) return true;
  return !MAY_BE_PROSE.test(textFromName(tag));
}

/** Whether the type admits the parameter's default, if it has one. Returns `undefined` if only the compiler can tell. */
function fitsDefault(file: DocumentedFile, type: TagType, { defaultValue }: Parameter): boolean | undefined {
  if (!defaultValue || !type.tree) return true;
  const node = type.tree.kind === 'optional' ? type.tree.type : type.tree;
  const names = alternativesOf(file, { type, node }).map((part) => typeNameOf(part.node)?.toLowerCase());
  const valueName = valueTypeNameOf(defaultValue)?.toLowerCase();
  if (names.some((name) => name === 'any' || name === 'unknown' || (name && name === valueName))) return true;
  return valueName && names.every((name) => PRIMITIVES.has(name ?? '')) ? false : undefined;
}

function typeNameOf(node: TypeNode): string | undefined {
  if (node.kind === 'function' || node.kind === 'array' || node.kind === 'object') return node.kind;
  return node.kind === 'star' ? 'any' : referenceName(node);
}

function valueTypeNameOf(node: TSESTree.Expression): string | undefined {
  if (node.type === 'NewExpression') return dottedName(node.callee);
  return literalTypeOf(node) ?? /^(?:Arrow)?(Array|Function|Object)Expression$/.exec(node.type)?.[1];
}
