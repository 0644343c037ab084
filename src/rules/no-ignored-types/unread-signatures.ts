// Reports the tags of a function at a target from which they do not reach one.
import {
  type CommentTarget,
  returnerOf,
  type TargetKind,
  versionsOtherThan,
  versionsReading,
} from '../../code/comment-targets.js';
import { dottedName, type FunctionNode, isClass, isFunction } from '../../code/declarations.js';
import { nameInCode } from '../../code/names.js';
import { parametersOf } from '../../code/parameters.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import type { Block, Section, Tag } from '../../comments/model.js';
import { findTag, hasTag } from '../../comments/sections.js';
import type { RuleContext } from '../../rule-factory/rule-definition.js';
import { isDeclared } from '../../semantics/compiled-files.js';
import { versionsWith } from '../../settings/compiler-behaviours.js';
import { words } from '../../settings/tag-tables.js';
import type { Node } from '../../support/node.js';
import { type Edit, indexAt } from '../../support/span.js';
import {
  blockOfFunction,
  hasTypes,
  isTyped,
  laterFunctionOf,
  moveWithDescription,
  namesParametersOf,
  shortNameOf,
  typedNameOf,
  wrappedFunctions,
} from './targets.js';

export const UNREAD_SIGNATURE_MESSAGES = {
  awayFromFunction:
    'In TypeScript {{versions}}, `@{{tagName}}` does not reach the function from here, so its type is lost. Move it right before the function.',
  moveToFunction: 'Move the tags right before the function.',
  laterDeclarator:
    'In TypeScript {{versions}}, `@{{tagName}}` reaches only the first function of a declaration, so `{{name}}` loses its types. Give it a comment of its own.',
  noFunction:
    'TypeScript ignores `@{{tagName}}` unless a function is written right here, so its type is lost. Write the signature in a `@type` tag.',
  genericResult:
    'In TypeScript {{versions}}, `@{{tagName}}` is dropped from the declaration of the function that returns this one. Give that function a `@returns` type.',
  genericField:
    'In TypeScript {{versions}}, `@{{tagName}}` is dropped from the declaration of a field. Make the field a method, or write its signature in a `@type` tag.',
};
type Context = RuleContext<keyof typeof UNREAD_SIGNATURE_MESSAGES>;

const TYPING_KINDS = words('param returns this');
const MOVED_KINDS = words('next param returns template this throws yields');
/** With one of these tags, a block may document something other than the code below it. */
const VIRTUAL_KINDS = words('class event external file module name');
/** A `@type` gives these targets a signature, whatever their value. */
const TYPED_TARGETS = new Set<TargetKind>(['declarator', 'field', 'memberAssignment', 'property', 'variable']);

export function checkUnreadSignature(context: Context, section: Section, target: CommentTarget): void {
  const { file, report } = context;
  const { block, tags } = section;
  const versions = versionsOtherThan(versionsReading(target, 'signature'));
  if (!versions) {
    checkGenerics(context, section, target);
    return checkLaterDeclarators(context, section, target);
  }
  const first = tags.find(({ kind, type }) => type && TYPING_KINDS.has(kind));
  const { value } = target;
  if (!first || !value || isClass(value) || !isAboutCode(section, target)) return;
  const later = laterFunctionOf(target, section);
  const [wrapped, another] = wrappedFunctions(value).filter((each) => isWrappedFunction(section, each));
  const meant = isFunction(value) ? value : (later ?? (another ? undefined : wrapped));
  // Where the value has types of its own, the tags above it only repeat them for the reader.
  if (hasTypesBefore(file, block, meant?.body.range[0] ?? value.range[1])) return;
  const data = { tagName: first.tagName };
  if (meant && (meant === value || hasTag(section, 'param'))) {
    const behaviour = later ? 'ignoresTagsAboveLaterFunction' : isOwnDefault(file, meant) && 'ignoresTagsAboveDefault';
    const moved = tags.filter(({ kind }) => MOVED_KINDS.has(kind));
    const fix = (): Edit[] | undefined => moveWithDescription(file, moved, meant.range[0]);
    report({
      at: first.keyword,
      messageId: 'awayFromFunction',
      data,
      versions: behaviour ? versionsWith(behaviour) : versions,
      fix,
      // A wrapper may return a function with another signature, and may itself give types to the one that it takes.
      // A description that moves along no longer documents the declaration.
      isCertain:
        (meant === value || behaviour !== false) && namesParametersOf(section, meant) && block.description.isEmpty,
      exposes: moved,
      suggestion: 'moveToFunction',
    });
  } else if (
    block.sections.length === 1 &&
    (TYPED_TARGETS.has(target.kind) || target.kind === 'defaultExport') &&
    mayLoseSignature(value)
  ) {
    report({ at: first.keyword, messageId: 'noFunction', data });
  }
}

/** The older compilers give the tags above `const f = (a) => {}, g = (a) => {}` to both functions. */
function checkLaterDeclarators({ file, report }: Context, section: Section, { kind, value }: CommentTarget): void {
  const declaration = kind === 'variable' ? value?.parent?.parent : undefined;
  if (declaration?.type !== 'VariableDeclaration' || declaration.declarations.length === 1) return;
  const tag = section.tags.find((each) => each.type && each.kind === 'param');
  for (const declarator of declaration.declarations.slice(1)) {
    const init = declarator.init ?? undefined;
    if (!tag || !isFunction(init) || isTyped(file, declarator) || isTyped(file, init)) continue;
    if (!parametersOf(init).some(({ name }) => name === tag.name?.text)) continue;
    const data = { tagName: tag.tagName, name: nameInCode(declarator) ?? '' };
    report({
      at: declarator.id,
      messageId: 'laterDeclarator',
      data,
      versions: versionsWith('ignoresTagsAboveLaterFunction'),
    });
  }
}

function checkGenerics({ file, report }: Context, section: Section, target: CommentTarget): void {
  if (section.block.sections.length > 1) return;
  const tag = findTag(section, 'template') ?? findTag(section, 'this');
  const versions = tag && versionsOtherThan(versionsReading(target, 'generics'));
  if (!versions || !target.value || hasTag(section, 'type')) return;
  const returner = returnerOf(target.value);
  const tags = returner && blockOfFunction(file, returner)?.mainSection?.tags;
  const isTypedAbove = tags?.some(
    ({ kind, type }) => type && (kind === 'returns' || kind === 'type' || kind === 'private'),
  );
  if (isTypedAbove || !isDeclared(file, section, returner ?? target.value)) return;
  const messageId = returner ? 'genericResult' : 'genericField';
  report({ at: tag.keyword, messageId, data: { tagName: tag.tagName }, versions });
}

/** The function in `a.f = a.f || function () {}`. */
function isOwnDefault({ sourceCode }: DocumentedFile, { parent }: FunctionNode): boolean {
  if (parent.type !== 'LogicalExpression' || parent.operator === '&&' || parent.parent.type !== 'AssignmentExpression')
    return false;
  const { left } = parent.parent;
  return left.type === 'MemberExpression' && sourceCode.getText(left) === sourceCode.getText(parent.left);
}

/** A wrapper often changes the arguments, so only parameters of the same names show that the tags mean this function. */
function isWrappedFunction(section: Section, node: FunctionNode): boolean {
  return parametersOf(node).every(({ name }) => name !== undefined) && namesParametersOf(section, node);
}

function isAboutCode({ block, tags }: Section, { node }: CommentTarget): boolean {
  const nameNode = typedNameOf(node);
  const namesOther = ({ kind, name }: Tag): boolean =>
    kind === 'function' && !!name && name.text.split(/[.#~]/).at(-1) !== (nameNode && shortNameOf(nameNode));
  return (
    (block.sections.length === 1 || !block.hasTemplates) &&
    !tags.some(
      (tag) => VIRTUAL_KINDS.has(tag.kind) || tag.kind === 'type' || tag.kind === 'satisfies' || namesOther(tag),
    )
  );
}

/** Whether a block with types lies between this one and `end`. */
function hasTypesBefore({ allBlocks }: DocumentedFile, block: Block, end: number): boolean {
  const indexOf = (offset: number): number => indexAt(allBlocks, offset, ({ start }) => start);
  return allBlocks.slice(indexOf(block.start) + 1, indexOf(end) + 1).some(({ mainSection }) => hasTypes(mainSection));
}

/** Another name for a function keeps that function's signature, and a literal cannot be a function. */
function mayLoseSignature(value: Node): boolean {
  switch (value.type) {
    case 'CallExpression':
      return dottedName(value.callee) !== 'require' && shortNameOf(value.callee) !== 'bind';
    case 'Literal':
      return value.raw === 'null';
    case 'Identifier':
      return value.name === 'undefined';
    default:
      return /^(?:VariableDeclarator|PropertyDefinition|ConditionalExpression|LogicalExpression)$/.test(value.type);
  }
}
