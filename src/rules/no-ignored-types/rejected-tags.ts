// Reports tags that are an error at their target.
import type { CommentTarget } from '../../code/comment-targets.js';
import { keysInExports } from '../../code/commonjs.js';
import { declaredValue, dottedName, isClass, isFunction, takesMembers } from '../../code/declarations.js';
import type { Block, Tag } from '../../comments/model.js';
import { findTag } from '../../comments/sections.js';
import { topLevelDefinitions } from '../../names/file-scopes.js';
import type { RuleContext } from '../../rule-factory/rule-definition.js';
import { alternativesOf, wholeOf } from '../../semantics/alternatives.js';
import { categoriesOf } from '../../semantics/type-category.js';
import { versionsWith } from '../../settings/compiler-behaviours.js';
import { words } from '../../settings/tag-tables.js';
import { referenceName } from '../../types/walk.js';
import { typedNameOf } from './targets.js';

export const REJECTED_TAG_MESSAGES = {
  catchType:
    'TypeScript rejects any type but `any` or `unknown` on the variable of a `catch`. Remove the type, and cast the variable where you use it.',
  heritageWithoutClass:
    'In TypeScript {{versions}}, `@{{tagName}}` is an error on anything but a class. Move it to the class, or write `@type`.',
  restrictsAssignment:
    'With `@{{tagName}}`, this very assignment is an error in TypeScript {{versions}}. Declare the member in a class, or remove the tag.',
  modifierOnDefaultExport:
    'In TypeScript {{versions}}, `@{{tagName}}` is an error on `export default` with an expression. Move the tag to a declaration, and export its name.',
};
type Context = RuleContext<keyof typeof REJECTED_TAG_MESSAGES>;

const RESTRICTING_KINDS = words('private protected readonly');
const MODIFIER_KINDS = words('deprecated override private protected public readonly');

export function checkRejectedTags(context: Context, block: Block, target: CommentTarget): void {
  const { file, report } = context;
  const { kind, value } = target;
  for (const tag of block.mainSection?.tags ?? []) {
    // On a function, check-signatures reports `@extends`.
    const isForClass = tag.kind === 'implements' || (tag.kind === 'augments' && !isFunction(value));
    if (isForClass && value && !isClass(value) && (tag.type ?? tag.name))
      report({
        at: tag.keyword,
        messageId: 'heritageWithoutClass',
        data: { tagName: tag.tagName },
        versions: versionsWith('rejectsHeritageWithoutClass'),
      });
    else if (kind === 'memberAssignment' && RESTRICTING_KINDS.has(tag.kind)) checkRestriction(context, tag, target);
  }
  if (kind === 'defaultExport') {
    const tag = block.tags.find(({ tagName }) => MODIFIER_KINDS.has(tagName));
    const data = { tagName: tag?.tagName ?? '' };
    const versions = versionsWith('rejectsModifierOnDefaultExport');
    if (tag) report({ at: tag.keyword, messageId: 'modifierOnDefaultExport', data, versions });
  } else if (kind === 'catchVariable') {
    const whole = wholeOf(findTag(block, 'type')?.type);
    if (!whole || categoriesOf(file, whole).includes('any')) return;
    const mayBeUnknown = alternativesOf(file, whole).some(
      (part) => referenceName(part.node) === 'unknown' || categoriesOf(file, part).includes('unknowable'),
    );
    if (!mayBeUnknown) report({ at: whole.type, messageId: 'catchType' });
  }
}

/** A modifier on `A.b = …` at the top level forbids that very assignment. */
function checkRestriction(
  { file, report }: Context,
  { kind, keyword, tagName }: Tag,
  { node, value }: CommentTarget,
): void {
  const nameNode = node?.parent?.type === 'Program' ? typedNameOf(node) : undefined;
  const owner = nameNode?.type === 'MemberExpression' ? dottedName(nameNode.object) : undefined;
  if (owner === undefined) return;
  const isExport = keysInExports(owner.split('.'))?.length === 0;
  const [definition] = topLevelDefinitions(file, owner.replace(/\.prototype$/, ''));
  const declaration = definition?.kind === 'variable' ? definition.variable.defs[0]?.node : undefined;
  const declared = declaration && declaredValue(declaration);
  const isRejected =
    kind === 'readonly' ? isExport || (takesMembers(declared) && !isFunction(value)) : isClass(declared);
  const versions = isExport || owner.endsWith('.prototype') ? versionsWith('rejectsRestrictedAssignment') : undefined;
  if (isRejected) report({ at: keyword, messageId: 'restrictsAssignment', data: { tagName }, versions });
}
