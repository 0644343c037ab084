// Reports a `@type` or a `@satisfies` at a target where a compiler does not read it.
import { type CommentTarget, type TargetKind, versionsOtherThan, versionsReading } from '../../code/comment-targets.js';
import { isFunction } from '../../code/declarations.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import { removeBlock } from '../../comments/edits.js';
import type { Section, Tag } from '../../comments/model.js';
import { findTag, hasListedTag, tagsOfKind } from '../../comments/sections.js';
import type { TagType } from '../../comments/tag-type.js';
import type { RuleContext } from '../../rule-factory/rule-definition.js';
import { mayEmitDeclarations } from '../../semantics/compiled-files.js';
import { surround } from '../../semantics/type-text.js';
import type { Node } from '../../support/node.js';
import { type Edit, insertAt } from '../../support/span.js';
import {
  findFieldProblem,
  findGenericProblem,
  findSetterProblem,
  isDeclaredWithType,
  isGenericSignature,
  type Problem,
} from './member-types.js';
import { isTyped, mayBeVirtual, moveWithDescription, typedNameOf } from './targets.js';

export const UNREAD_TYPE_MESSAGES = {
  castWithoutParentheses:
    'In TypeScript {{versions}}, `@{{tagName}}` applies to an expression only if the expression is in parentheses. Add parentheses right after the comment.',
  parenthesize: 'Put the expression in parentheses, right after the comment.',
  unreadType: '`@{{tagName}}` on {{place}} has no effect in TypeScript {{versions}}, so its type is lost. {{advice}}',
  typeOfDefaultExport:
    'In TypeScript {{versions}}, this `@type` is checked, but the declaration file gets the type of the value instead. Give the type to a constant, and export that.',
  moveType: 'Move the type to where TypeScript reads it.',
};
type Context = RuleContext<keyof typeof UNREAD_TYPE_MESSAGES>;

const LOOP = { place: 'the variable of a loop', advice: 'Cast the value that the loop iterates over instead.' };
const ADVICE: Partial<Record<TargetKind, Problem>> = {
  class: { place: 'a class', advice: 'Write `@implements`, or remove the tag.' },
  constructor: { place: 'a constructor', advice: 'Write a `@param` for each parameter.' },
  loop: LOOP,
  loopVariable: LOOP,
  patternElement: { place: 'a part of a pattern', advice: 'Give the whole pattern a type.' },
  statement: { place: 'a statement that declares nothing', advice: 'Move it to a declaration, or write a cast.' },
  variableAssignment: { place: 'an assignment to a variable', advice: 'Move it to the declaration, or write a cast.' },
};
const SHORTHAND = { place: 'an exported shorthand property', advice: 'Move it to the variable.' };
const SATISFIES_ADVICE = { place: 'a declaration', advice: 'Write `@type`, or declare a variable with this value.' };
const CAST_TARGETS = new Set<TargetKind>(['defaultExport', 'expression', 'return']);
const DECLARATION_TARGETS = new Set<TargetKind>([
  'class',
  'constructor',
  'function',
  'getter',
  'method',
  'inferredMethod',
  'setter',
]);

export function checkUnreadType(
  context: Context,
  section: Section,
  target: CommentTarget,
  kind: 'type' | 'satisfies',
): void {
  const { file, report } = context;
  const tag = findTag(section, kind);
  const group =
    kind === 'type' && isGenericSignature(tag?.type?.tree) && isFunction(target.value) ? 'genericType' : kind;
  const versions = tag?.type && versionsOtherThan(versionsReading(target, group));
  if (!tag?.type || !versions || !target.value) return;
  const { tagName, keyword, type } = tag;
  if (kind === 'type' && target.kind === 'defaultExport' && !isFunction(target.value)) {
    if (mayEmitDeclarations(file)) report({ at: keyword, messageId: 'typeOfDefaultExport', versions });
    return;
  }
  if (kind === 'type' ? CAST_TARGETS.has(target.kind) && !isFunction(target.value) : takesSatisfiesCast(target)) {
    if (target.value.type === 'AssignmentExpression') return;
    const suggest = [{ messageId: 'parenthesize', fix: () => asCast(file, tag, target.value as Node) } as const];
    return report({ at: keyword, messageId: 'castWithoutParentheses', data: { tagName }, versions, suggest });
  }
  const problem = kind === 'type' ? findTypeProblem(file, tag, type, target) : findSatisfiesProblem(target);
  if (!problem) return;
  const { place, advice, fix, isRisky } = problem;
  const remedy = { fix, isCertain: !isRisky, exposes: [tag], suggestion: 'moveType' } as const;
  report({ at: keyword, messageId: 'unreadType', data: { tagName, place, advice }, versions, ...remedy });
}

function takesSatisfiesCast({ kind, barrier }: CommentTarget): boolean {
  return barrier === 'chain' || CAST_TARGETS.has(kind) || kind.endsWith('Assignment') || kind === 'functionExpression';
}

function findSatisfiesProblem({ kind }: CommentTarget): Problem | undefined {
  return DECLARATION_TARGETS.has(kind) ? SATISFIES_ADVICE : ADVICE[kind];
}

function asCast(file: DocumentedFile, { block }: Tag, { range: [start, end] }: Node): Edit[] | undefined {
  if (start === block.codeStart) return surround({ start, end }, '(', ')');
  if (block.lines.length > 1 || file.runAt(start - 1)) return undefined;
  return [removeBlock(block), ...surround({ start, end }, `${file.text.slice(block.start, block.end)} (`, ')')];
}

function findTypeProblem(file: DocumentedFile, tag: Tag, type: TagType, target: CommentTarget): Problem | undefined {
  const { kind, node, value, barrier } = target;
  if (!node) return undefined;
  if (barrier === 'chain' && isFunction(value)) {
    if (isTyped(file, value)) return undefined;
    // Another type may have properties, which the names in the chain would lose.
    const moved = [...tagsOfKind(tag.section, 'template'), tag].sort((a, b) => a.index - b.index);
    const fix = type.tree?.kind === 'function' ? () => moveWithDescription(file, moved, value.range[0]) : undefined;
    const isRisky = !tag.block.description.isEmpty;
    return { place: 'a chain of assignments', advice: 'Write it right before the function.', fix, isRisky };
  }
  if (barrier === 'chain' && kind === 'memberAssignment') {
    // From a literal, the later names get their type anyway.
    const isInferred = value?.type === 'Literal' && value.raw !== 'null';
    return isInferred
      ? undefined
      : { place: 'the later names of a chain', advice: 'Give each an assignment of its own.' };
  }
  if ((kind === 'method' || kind === 'defaultExport') && isFunction(value))
    return findGenericProblem(file, tag, type, value);
  if (kind === 'exportedShorthand') return isDeclaredWithType(file, node) ? undefined : SHORTHAND;
  if (kind === 'setter') return findSetterProblem(file, tag, type, node);
  if (kind === 'fieldAssignment') return findFieldProblem(file, tag, node);
  if (kind === 'loopDeclaration' && node.type === 'VariableDeclaration') {
    const { block } = tag;
    const comment = `${file.text.slice(block.start, block.end)} `;
    const fix = (): Edit[] => [removeBlock(block), insertAt(node.declarations[0].range[0], comment)];
    return { place: `the \`${node.kind}\` of a loop`, advice: 'Write it right before the name.', fix };
  }
  // A bare `a.b;` has a report of its own, and a block that stands apart may document something else.
  const isOther =
    kind === 'statement' &&
    (typedNameOf(node) ||
      mayBeVirtual(tag.block) ||
      hasListedTag(tag.block, ['member', 'constant']) ||
      !file.getDocumentedNode(tag.block));
  return isOther ? undefined : ADVICE[kind];
}
