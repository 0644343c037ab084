// Tags that say what a declaration is, against what the code says.
import type { TSESTree } from '@typescript-eslint/utils';
import {
  declaredSignature,
  declaredValue,
  dottedName,
  isClass,
  isFunction,
  memberKindOf,
} from '../../code/declarations.js';
import { renameTag } from '../../comments/edits.js';
import type { Section } from '../../comments/model.js';
import { findTag, hasTag, tagsOfKind } from '../../comments/sections.js';
import type { RuleContext } from '../../rule-factory/rule-definition.js';
import type { Edit } from '../../support/span.js';
import { referenceName } from '../../types/walk.js';
import { wholeOf } from '../../rule-helpers/results/alternatives.js';
import { isOnly, categoriesOf } from '../../rule-helpers/signatures/type-category.js';

export const DECLARED_KIND_MESSAGES = {
  extendsAnother:
    'The class extends `{{actual}}`, so TypeScript rejects `{{name}}`. Name that class, or use `@implements`.',
  extendsNothing:
    'Without an `extends` clause in a class, `{{name}}` is no base of this. Add one, or use `@implements`.',
  notCallable: 'On a function, `@type` is its whole signature, and `{{type}}` is none. Use `@param` and `@returns`.',
  asReturnType: 'Make `{{type}}` the return type.',
};
type Context = RuleContext<keyof typeof DECLARED_KIND_MESSAGES>;

export function checkBaseClass({ report }: Context, section: Section, node: TSESTree.Node): void {
  for (const tag of tagsOfKind(section, 'augments')) {
    const value = declaredValue(node);
    const at = tag.type ?? tag.name;
    const name = tag.type ? referenceName(tag.type.tree) : tag.name?.text.split(/\.?</, 1)[0];
    if (!at || name === undefined || !(isClass(value) || isFunction(value))) continue;
    const base = isClass(value) ? value.superClass : undefined;
    const actual = base ? dottedName(base) : undefined;
    if (!base) report({ at, messageId: 'extendsNothing', data: { name } });
    // The compiler compares the last words, and cannot compare with a call such as `mixin(Base)`.
    else if (actual && lastWord(actual) !== lastWord(tag.type ? name : upToNamepathMark(name)))
      report({ at, messageId: 'extendsAnother', data: { name, actual } });
  }
}

/** What the compiler reads of `module:a.B`. In braces, portable-types rewrites it. */
function upToNamepathMark(name: string): string {
  return name.replace(/[:~#/].*/s, '');
}

function lastWord(name: string): string {
  return name.slice(name.lastIndexOf('.') + 1);
}

export function checkFunctionType({ file, settings, report }: Context, section: Section, node: TSESTree.Node): void {
  const tag = findTag(section, 'type');
  const signature = tag && declaredSignature(node);
  const whole = signature && wholeOf(tag.type);
  const member = signature && memberKindOf(signature);
  if (!whole || (member && member !== 'method') || file.text[section.block.codeStart] === '(') return;
  const categories = categoriesOf(file, whole);
  // A variable may have any type that a function fits, such as `Function`. A declaration needs a signature.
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
