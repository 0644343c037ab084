// Reports ways to document a class that only JSDoc, Closure or the older compilers understand.
import { getCommentTarget } from '../../code/comment-targets.js';
import { isConstructor, prototypeMemberOf, thisOwnerOf, usageOf } from '../../code/constructors.js';
import { type ClassNode, declaredValue, type FunctionNode, isFunction, memberKindOf } from '../../code/declarations.js';
import { memberAssignmentsOf } from '../../code/member-uses.js';
import { holderOf, keysInCode, nameInCode, nameNodeOf } from '../../code/names.js';
import { variableAt } from '../../code/variables.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import { linesOf, removeTags } from '../../comments/edits.js';
import type { Block, Section } from '../../comments/model.js';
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

/** Where only its members have comments, a constructor function is reported at its own name. */
export function checkUncommentedConstructors({ file, report }: Context): void {
  for (const owner of new Set(file.blocks.map((block) => functionOfMember(file, block)))) {
    if (!isFunction(owner) || file.getLeadingBlocks(owner).at(-1)?.tags.length) continue;
    const at = nameNodeOf(holderOf(owner) ?? owner);
    if (at && isConstructor(owner, usageOf(file, owner)))
      report({ at, messageId: 'constructorFunction', versions: versionsWith('ignoresConstructorFunctions') });
  }
}

/** The `A` whose member a block documents: `A.prototype.b = …`, `A.prototype = { b() {} }`, or `this.b = …` in `A`. */
function functionOfMember(file: DocumentedFile, block: Block): Node | undefined {
  const node = block.types.length > 0 ? getCommentTarget(file, block).node : undefined;
  const assignment = node?.type === 'Property' ? holderOf(node.parent) : node?.type === 'ExpressionStatement' && node;
  const keys = assignment ? keysInCode(assignment) : undefined;
  if (keys?.[0] === 'this') return thisOwnerOf(node);
  const owner = prototypeMemberOf(keys)?.owner;
  if (!node || owner === undefined) return undefined;
  const assigned = owner.includes('.') ? memberAssignmentsOf(file).get(owner.split('.').at(-1)) : undefined;
  const declaration =
    assigned?.find((each) => nameInCode(each) === owner)?.parent ?? variableAt(file, node, owner)?.defs[0]?.node;
  return declaration && declaredValue(declaration);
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
