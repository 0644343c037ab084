// Reports ways to document a class that only JSDoc, Closure or the older compilers understand.
import type { TSESTree } from '@typescript-eslint/utils';
import { type ClassNode, declaredValue, type FunctionNode, isFunction, memberKindOf } from '../../code/declarations.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import { linesOf, removeTags } from '../../comments/edits.js';
import type { Section } from '../../comments/model.js';
import { findTag, hasTag, tagsOfKind } from '../../comments/sections.js';
import { openingDelimiterOf } from '../../rule-factory/reporter.js';
import type { RuleContext } from '../../rule-factory/rule-definition.js';
import { versionsWith } from '../../settings/compiler-behaviours.js';
import type { Edit } from '../../support/span.js';
import {
  addToFunction,
  blockOfFunction,
  hasTypes,
  nameNodeOf,
  namesParametersOf,
  shortNameOf,
  takesModifiers,
} from './targets.js';

type Node = TSESTree.Node;

export const OLD_CLASS_MESSAGES = {
  constructorFunction:
    'In TypeScript {{versions}}, a constructor function is a plain function, so it has no instance type or members. Write a `class`.',
  bareThis:
    'In TypeScript {{versions}}, a bare `this.{{name}};` declares nothing. Write a class field `{{name}};`, or assign a value.',
  bareMember:
    'In TypeScript {{versions}}, a bare `{{name}}` declares nothing. Assign it a value, or declare it in a class.',
  paramsOnClass: 'TypeScript ignores `@{{tagName}}` on a class. Move it to the constructor.',
};
type Context = RuleContext<keyof typeof OLD_CLASS_MESSAGES>;

export function checkConstructorFunction({ file, report }: Context, section: Section, value: FunctionNode): void {
  if (value.type === 'ArrowFunctionExpression' || memberKindOf(value)) return;
  const tag = findTag(section, 'class');
  const versions = versionsWith('ignoresConstructorFunctions');
  if (tag) report({ at: tag.keyword, messageId: 'constructorFunction', versions });
  else if (!hasTag(section, 'this') && !hasTag(section, 'type') && buildsInstances(file, value)) {
    report({ at: openingDelimiterOf(section.block), messageId: 'constructorFunction', versions });
  }
}

/** Whether the function has a capitalized name, and either assigns to `this` or has its `prototype` used. */
function buildsInstances({ sourceCode }: DocumentedFile, node: FunctionNode): boolean {
  const declaration = node.parent.type === 'VariableDeclarator' ? node.parent : node;
  if (declaration.id?.type !== 'Identifier' || !/^[A-Z]/.test(declaration.id.name)) return false;
  if (node.body.type === 'BlockStatement' && node.body.body.some(takesModifiers)) return true;
  return (sourceCode.getDeclaredVariables(declaration)[0]?.references ?? []).some(
    ({ identifier: { parent } }) => parent.type === 'MemberExpression' && shortNameOf(parent) === 'prototype',
  );
}

export function checkBareMember({ file, report }: Context, section: Section, node: Node): void {
  if (node.type !== 'ExpressionStatement' || node.expression !== nameNodeOf(node) || file.text[node.range[0]] === '(')
    return;
  const tag = findTag(section, 'type');
  if (!tag) return;
  const isOnThis = takesModifiers(node);
  const name = (isOnThis ? shortNameOf(node.expression) : undefined) ?? file.sourceCode.getText(node.expression);
  const versions = versionsWith('ignoresBareMembers');
  report({ at: tag.keyword, messageId: isOnThis ? 'bareThis' : 'bareMember', data: { name }, versions });
}

export function checkParamsOnClass({ file, report }: Context, section: Section, value: ClassNode): void {
  const tags = tagsOfKind(section, 'param');
  const typed = tags.find(({ type }) => type);
  const member = typed && value.body.body.find((each) => memberKindOf(each) === 'constructor');
  const constructor = member && declaredValue(member);
  if (!typed || !constructor || !isFunction(constructor)) return;
  const own = blockOfFunction(file, constructor)?.mainSection;
  if (hasTypes(own) || constructor.params.length === 0) return;
  const fix = (): Edit[] | undefined => {
    const { block } = section;
    const added = addToFunction(
      file,
      constructor,
      tags.flatMap((tag) => linesOf(block, tag)),
    );
    return added && [...removeTags(block, tags), ...added];
  };
  const isCertain = namesParametersOf(section, constructor) && !(own && hasTag(own, 'param'));
  report({
    at: typed.keyword,
    messageId: 'paramsOnClass',
    data: { tagName: typed.tagName },
    fix: isCertain && fix,
    exposes: tags,
  });
}
