// Reports ways to document a class that only JSDoc, Closure or the older compilers understand.
import { isConstructor, usageOf } from '../../code/constructors.js';
import { type ClassNode, declaredValue, type FunctionNode, isFunction, memberKindOf } from '../../code/declarations.js';
import { linesOf, removeTags } from '../../comments/edits.js';
import type { Section } from '../../comments/model.js';
import { findTag, hasTag, tagsOfKind } from '../../comments/sections.js';
import { openingDelimiterOf } from '../../rule-factory/reporter.js';
import type { RuleContext } from '../../rule-factory/rule-definition.js';
import { versionsWith } from '../../settings/compiler-behaviours.js';
import type { Node } from '../../support/node.js';
import type { Edit } from '../../support/span.js';
import {
  addToFunction,
  blockOfFunction,
  hasTypes,
  namesParametersOf,
  shortNameOf,
  takesModifiers,
  typedNameOf,
} from './targets.js';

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
  if (!isConstructor(value, usageOf(file, value))) return;
  const at = findTag(section, 'class')?.keyword ?? openingDelimiterOf(section.block);
  report({ at, messageId: 'constructorFunction', versions: versionsWith('ignoresConstructorFunctions') });
}

export function checkBareMember({ file, report }: Context, section: Section, node: Node): void {
  if (node.type !== 'ExpressionStatement' || node.expression !== typedNameOf(node) || file.text[node.range[0]] === '(')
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
