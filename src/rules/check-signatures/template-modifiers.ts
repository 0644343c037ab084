// Reports a `const`, `in` or `out` in a `@template` where a compiler rejects it.
import { type CommentTarget, getCommentTarget } from '../../code/comment-targets.js';
import { isClass, isFunction } from '../../code/declarations.js';
import type { Tag } from '../../comments/model.js';
import { isLastBlock } from '../../comments/sections.js';
import type { RuleContext } from '../../rule-factory/rule-definition.js';
import { type Versions, versionsWith } from '../../settings/compiler-behaviours.js';

export const TEMPLATE_MODIFIER_MESSAGES = {
  rejectedModifier:
    '`{{modifier}}` on a type parameter of {{place}} is an error in TypeScript {{versions}}. {{advice}}',
};
type Context = RuleContext<keyof typeof TEMPLATE_MODIFIER_MESSAGES>;

interface Problem {
  readonly place: string;
  readonly advice: string;
  readonly versions?: Versions;
}

const REMOVE = 'Remove the modifier.';

export function checkTemplateModifiers({ file, report }: Context, tag: Tag): void {
  for (const parameter of tag.templateParameters) {
    for (const modifier of parameter.modifiers) {
      const target = getCommentTarget(file, tag.block);
      const problem = modifier === 'const' ? findConstProblem(tag, target) : findVarianceProblem(tag, target);
      if (!problem) continue;
      const { place, advice, versions } = problem;
      report({ at: parameter, messageId: 'rejectedModifier', data: { modifier, place, advice }, versions });
    }
  }
}

/** Before TypeScript 7, only the last comment has a node, and only some kinds of node pass it on to their value. */
function findConstProblem({ section, block }: Tag, target: CommentTarget): Problem | undefined {
  const { kind, node, value, barrier } = target;
  if (section.kind === 'typedef' || section.kind === 'callback') return { place: `a ${section.kind}`, advice: REMOVE };
  if (!isLastBlock(block)) {
    const advice = 'Write the overloads and the implementation in one comment, or remove the modifier.';
    return section.kind === 'overload'
      ? { place: 'an overload', advice, versions: versionsWith('rejectsConstAwayFromFunction') }
      : undefined;
  }
  const isAway =
    kind === 'defaultExport' || kind === 'return' || (barrier === 'chain' && node?.type !== 'ExpressionStatement');
  return isAway && isFunction(value)
    ? {
        place: 'a statement',
        advice: 'Move the comment right before the function.',
        versions: versionsWith('rejectsConstAwayFromFunction'),
      }
    : undefined;
}

function findVarianceProblem({ section, block }: Tag, { value }: CommentTarget): Problem | undefined {
  if (section.kind === 'callback')
    return { place: 'a callback', advice: REMOVE, versions: versionsWith('rejectsVarianceOnAlias') };
  if (section.kind !== 'typedef') return isFunction(value) ? { place: 'a function', advice: REMOVE } : undefined;
  if (!isLastBlock(block) || isClass(value)) return undefined;
  const advice = 'Move the typedef above another JSDoc comment, or remove the modifier.';
  return {
    place: 'a typedef that is the last comment before code',
    advice,
    versions: versionsWith('rejectsVarianceOnAlias'),
  };
}
