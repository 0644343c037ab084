// Checks that `@extends` and `@type` agree with the declaration that they document.
import type { TSESTree } from '@typescript-eslint/utils';
import {
  declaredSignature,
  declaredValue,
  dottedName,
  isClass,
  isFunction,
  memberKindOf,
} from '../../code/declarations.js';
import { variableAt } from '../../code/variables.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import { removeTags, renameTag } from '../../comments/edits.js';
import type { Section } from '../../comments/model.js';
import { findTag, hasTag, tagsOfKind } from '../../comments/sections.js';
import type { TagType } from '../../comments/tag-type.js';
import { getSymbolInfoOfExpression } from '../../names/resolve.js';
import type { RuleContext } from '../../rule-factory/rule-definition.js';
import { wholeOf } from '../../semantics/alternatives.js';
import { categoriesOf, isOnly } from '../../semantics/type-category.js';
import { oneLine } from '../../semantics/type-text.js';
import { versionsWith } from '../../settings/compiler-behaviours.js';
import type { Node } from '../../support/node.js';
import type { Edit } from '../../support/span.js';
import { referenceName } from '../../types/walk.js';

export const DECLARED_KIND_MESSAGES = {
  extendsAnother:
    'The class extends `{{actual}}`, so TypeScript rejects `{{name}}` in `@extends`. Write `{{actual}}`, or use `@implements`.',
  extendsNothing:
    '`@extends` does not make `{{name}}` a base class, because the code has no `extends` clause. Add one to a class, or use `@implements`.',
  extendsValue:
    '`{{name}}` is a value, which TypeScript {{versions}} cannot use in `@extends`. Remove the tag, since the code names the base class too.',
  anonymousArgument:
    'In TypeScript {{versions}}, an object type or a function type is an error in the arguments of `@{{tagName}}`. Name `{{type}}` in a `@typedef`.',
  notCallable:
    '`@type` on a function must give its whole signature, but `{{type}}` has no call signature. Use `@param` and `@returns` instead.',
  asReturnType: 'Make `{{type}}` the return type.',
};
type Context = RuleContext<keyof typeof DECLARED_KIND_MESSAGES>;

export function checkBaseClass(context: Context, section: Section, node: TSESTree.Node): void {
  const { report } = context;
  for (const tag of tagsOfKind(section, 'augments')) {
    const value = declaredValue(node);
    const at = tag.type ?? tag.name;
    const name = tag.type ? referenceName(tag.type.tree) : tag.name?.text.split(/\.?</, 1)[0];
    if (!at || name === undefined || !(isClass(value) || isFunction(value))) continue;
    const base = isClass(value) ? value.superClass : undefined;
    const actual = base ? dottedName(base) : undefined;
    if (!base) report({ at, messageId: 'extendsNothing', data: { name } });
    // The compiler compares only the last identifiers, and cannot compare with a call such as `mixin(Base)`.
    else if (actual && lastIdentifier(actual) !== lastIdentifier(tag.type ? name : upToNamepathMark(name)))
      report({ at, messageId: 'extendsAnother', data: { name, actual } });
    else if (tag.type) checkBaseArguments(context, tag.type);
    else if (isClass(value) && isOnlyValue(context.file, base)) {
      const fix = tag.description.isEmpty && name === tag.name?.text && ((): Edit[] => removeTags(tag.block, [tag]));
      report({ at, messageId: 'extendsValue', data: { name }, versions: versionsWith('rejectsValueAsType'), fix });
    }
  }
}

/** `const B = require('a').B` and `const B = class {}` declare no type. portable-types checks a name in braces. */
function isOnlyValue(file: DocumentedFile, base: Node): boolean {
  const declarator = base.type === 'Identifier' ? variableAt(file, base, base.name)?.defs[0]?.node : undefined;
  const init = declarator?.type === 'VariableDeclarator' ? declarator.init : undefined;
  return !!init && (init.type === 'MemberExpression' || getSymbolInfoOfExpression(file, base)?.isType === false);
}

/** TypeScript 7 makes a copy of the arguments, and expects the two to be the same types. */
function checkBaseArguments({ report }: Context, type: TagType): void {
  const node = type.parsed.nodes.find(
    (each) => each.kind === 'function' || (each.kind === 'object' && each.members.length > 0),
  );
  if (!node) return;
  const data = { tagName: type.tag.tagName, type: oneLine(type, node) };
  report({
    at: type.locate(node),
    messageId: 'anonymousArgument',
    data,
    versions: versionsWith('rejectsAnonymousBaseArgument'),
  });
}

/** The part of a namepath such as `module:a.B` that the compiler reads. portable-types rewrites one in braces. */
function upToNamepathMark(name: string): string {
  return name.replace(/[:~#/].*/s, '');
}

function lastIdentifier(name: string): string {
  return name.slice(name.lastIndexOf('.') + 1);
}

export function checkFunctionType({ file, settings, report }: Context, section: Section, node: TSESTree.Node): void {
  const tag = findTag(section, 'type');
  const signature = tag && declaredSignature(node);
  const whole = signature && wholeOf(tag.type);
  const member = signature && memberKindOf(signature);
  if (!whole || (member && member !== 'method') || file.text[section.block.codeStart] === '(') return;
  const categories = categoriesOf(file, whole);
  // A variable may have any type that a function is assignable to, such as `Function`. A function declaration needs a
  // call signature.
  const isDeclaration = member !== undefined || signature.type === 'FunctionDeclaration';
  const isWrong = isDeclaration
    ? isOnly(categories, 'primitive', 'array', 'promise', 'iterable', 'instance', 'object', 'any')
    : isOnly(categories, 'primitive', 'array', 'promise');
  if (!isWrong) return;
  const data = { type: whole.type.text };
  const tagName = settings.tags.nameToWrite('returns');
  const mayBeReturned = !hasTag(section, 'returns') && whole.type.hasBraces && data.type !== 'Function';
  const fix = (): Edit | undefined => (tagName && mayBeReturned ? renameTag(tag, tagName) : undefined);
  report({ at: whole.type, messageId: 'notCallable', data, suggest: [{ messageId: 'asReturnType', data, fix }] });
}
