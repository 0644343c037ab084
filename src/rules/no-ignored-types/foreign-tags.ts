// Reports JSDoc and Closure tags that hold a type or a modifier that the compiler reads only from another tag.
import { type CommentTarget, versionsReading } from '../../code/comment-targets.js';
import {
  declaredSignature,
  declaredValue,
  dottedName,
  isClass,
  isFunction,
  memberKindOf,
} from '../../code/declarations.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import {
  insertLinesAfter,
  insertLinesBefore,
  isSingleLine,
  linesOf,
  onNewLines,
  removePart,
  renameTag,
  setType,
} from '../../comments/edits.js';
import type { Section, Tag } from '../../comments/model.js';
import { documentedName } from '../../comments/naming-tags.js';
import { findTag, hasListedTag, hasTag, tagsOfKind } from '../../comments/sections.js';
import type { TagType } from '../../comments/tag-type.js';
import { hasOnlyKnownNames } from '../../rule-factory/readable-tags.js';
import type { RuleContext } from '../../rule-factory/rule-definition.js';
import { generatorTypeOf } from '../../semantics/signatures/generator-type.js';
import { IN_COMMENT } from '../../semantics/signatures/object-literal.js';
import { canBeNested, oneLine } from '../../semantics/type-text.js';
import { ACCESS_KINDS, words } from '../../settings/tag-tables.js';
import type { Node } from '../../support/node.js';
import { type Edit, insertAt, replace } from '../../support/span.js';
import { referenceName, unwrap } from '../../types/walk.js';
import { hasTypes, holdsValue, isUnassignedVariable, shortNameOf, takesModifiers, typedNameOf } from './targets.js';

export const FOREIGN_TAG_MESSAGES = {
  typeOnOtherTag: 'TypeScript ignores the type `{{type}}` in `@{{tagName}}`. Write it in a `@type` tag.',
  writeTypeTag: 'Move the type to a `@type` tag, where it replaces the type that the compiler infers.',
  access: 'TypeScript ignores `@access`, so this member is declared public. Write `@{{level}}`.',
  yields: 'TypeScript ignores the type in `@{{tagName}}`. Add `@returns` with the type `{{generator}}<…>`.',
};
type Context = RuleContext<keyof typeof FOREIGN_TAG_MESSAGES>;

const TYPED_KINDS = words(
  'constant define export final member package private property protected public readonly static',
);
/** These tags may name something other than the code below them. */
const NAMING_KINDS = words('constant member property');

/** The tag other than `@type` that is meant to give the target its type, if no other tag does. */
export function foreignTypeTagOf(file: DocumentedFile, section: Section, target: CommentTarget): Tag | undefined {
  const tag = section.tags.find(({ kind, type }) => TYPED_KINDS.has(kind) && type?.tree);
  return tag && !hasTypes(section) && !hasTag(section, 'enum') && documentsTarget(file, tag, target) ? tag : undefined;
}

export function checkTypeOnOtherTag({ file, report }: Context, section: Section, target: CommentTarget): void {
  const tag = foreignTypeTagOf(file, section, target);
  if (!tag?.type) return;
  const { block, kind, keyword, tagName } = tag;
  const { node } = target;
  const declaration = node?.type === 'ExportNamedDeclaration' ? node.declaration : node;
  const isConst = declaration?.type === 'VariableDeclaration' && declaration.kind === 'const';
  const saysOnlyType = kind === 'member' || kind === 'property' || (kind === 'constant' && isConst);
  const { written } = tag.type;
  const fix = (): Edit | Edit[] => {
    // The JSDoc tool allows nothing after the type of a `@type`, and needs the name in `@member A#b`.
    if (written.end < tag.end) {
      const [first = '', ...more] = linesOf(block, written);
      return [
        ...insertLinesBefore(tag, [`@type ${first}`, ...more]),
        ...(kind === 'property' ? [] : [removePart(tag, written)]),
      ];
    }
    if (saysOnlyType) return renameTag(tag, 'type');
    return insertAt(keyword.end, isSingleLine(block) ? ' @type' : onNewLines(block, ['@type']));
  };
  // The next pass turns the `@type` of a setter into a `@param`.
  const isTypeRead = target.kind === 'setter' || versionsReading(target, 'type').length > 0;
  const isCertain =
    isTypeRead &&
    !isUnassignedVariable(target) &&
    (target.kind === 'setter' || !hasOtherName(tag, target)) &&
    hasOnlyKnownNames(file, tag.type) &&
    !isVaguerThan(tag.type, target.value);
  const data = { tagName, type: oneLine(tag.type) };
  report({ at: tag.type, messageId: 'typeOnOtherTag', data, fix, isCertain, suggestion: 'writeTypeTag' });
}

function documentsTarget(file: DocumentedFile, tag: Tag, target: CommentTarget): boolean {
  const { kind, node, value } = target;
  const nameNode = kind === 'setter' && node && 'key' in node ? node.key : typedNameOf(node);
  if (node && nameNode && dottedName(nameNode) !== 'module.exports') return documentsName(tag, node, nameNode);
  const startsStatement = kind === 'parentheses' && file.nodeAfter(tag.block)?.type === 'ExpressionStatement';
  if (!holdsValue(target) || startsStatement || tag.kind === 'property') return false;
  if (hasListedTag(tag.section, ['name', 'memberof'])) return false;
  // Above a function, a class or an object, a tag with a name may document one of its members.
  if (!hasOtherName(tag, target)) return !tag.name || !hasMembers(value);
  return !hasMembers(value) && (kind === 'parameter' || !value || shortNameOf(value) === undefined);
}

/** Whether the comment gives a name that the code does not have, and so may describe a member without code. */
function hasOtherName({ block }: Tag, { node, value }: CommentTarget): boolean {
  const name = documentedName(block)?.at(-1);
  const nameNode = typedNameOf(node);
  const isDeclaration = nameNode !== undefined && dottedName(nameNode) !== 'module.exports';
  return name !== undefined && !isDeclaration && name !== (value && shortNameOf(value));
}

function hasMembers(value: Node | undefined): boolean {
  return isFunction(value) || isClass(value) || value?.type === 'ObjectExpression';
}

/** Whether the type says only "some object" or "some function" of a value whose type the compiler infers. */
function isVaguerThan({ tree }: TagType, value: Node | undefined): boolean {
  const name = (tree && referenceName(unwrap(tree)))?.toLowerCase();
  if (name === 'function') return isFunction(value);
  const isBare = tree?.kind !== 'reference' || !tree.typeArguments;
  return name === 'object' && isBare && value?.type === 'ObjectExpression' && value.properties.length > 0;
}

function documentsName({ kind, name, section }: Tag, node: Node, nameNode: Node): boolean {
  const isItsName = (text: string): boolean => text.split(/[.#~]/).at(-1) === shortNameOf(nameNode)?.replace(/^#/, '');
  const otherName = (findTag(section, 'name') ?? findTag(section, 'member'))?.name?.text ?? '-';
  if (otherName !== '-' && !isItsName(otherName)) return false;
  // `@property` lists the keys of an object, unless it is the only one and has the name of the documented member.
  if (kind === 'property')
    return (
      name !== undefined &&
      isItsName(name.text) &&
      tagsOfKind(section, kind).length === 1 &&
      (takesModifiers(node) || !hasMembers(declaredValue(node)))
    );
  return !NAMING_KINDS.has(kind) || !name || name.text === '-' || isItsName(name.text);
}

export function checkAccess({ report }: Context, section: Section, node: Node): void {
  const tag = findTag(section, 'access');
  const level = tag && /^(?:private|protected)(?=\s|$)/.exec(tag.description.text)?.[0];
  if (!level || !takesModifiers(node) || ('key' in node && node.key.type === 'PrivateIdentifier')) return;
  if (section.tags.some(({ kind }) => ACCESS_KINDS.has(kind))) return;
  const at = { start: tag.start, end: tag.description.start + level.length };
  // A getter may not be less visible than its setter.
  const isCertain = memberKindOf(node) !== 'get';
  report({ at, messageId: 'access', data: { level }, fix: isCertain && (() => replace(at, `@${level}`)) });
}

/** A type that says next to nothing would only replace the one that the compiler infers. */
function isVague({ type }: Tag): boolean {
  return /^(?:[*?]|any|[Oo]bject|[Ff]unction)$/.test(type?.text ?? '');
}

/** The rule must run `trackExits` for this check. */
export function checkYields({ file, settings, report }: Context, section: Section, node: Node): void {
  const tags = tagsOfKind(section, 'yields');
  const [first] = tags;
  const generator = first?.type && declaredSignature(node);
  const returns = findTag(section, 'returns');
  if (
    !first?.type ||
    tags.some(isVague) ||
    !isFunction(generator) ||
    !generator.generator ||
    returns?.type ||
    hasTag(section, 'type')
  )
    return;
  const data = { tagName: first.tagName, generator: generator.async ? 'AsyncGenerator' : 'Generator' };
  const fix = (): Edit | Edit[] | undefined => {
    const tagName = settings.tags.nameToWrite('returns');
    const type = generatorTypeOf(file, section, generator, IN_COMMENT);
    if (!tagName || !type || !tags.every((tag) => tag.type && canBeNested(tag.type))) return undefined;
    return returns ? setType(returns, type) : insertLinesAfter(tags.at(-1) ?? first, [`@${tagName} {${type}}`]);
  };
  report({ at: first.type, messageId: 'yields', data, fix, exposes: tags });
}
