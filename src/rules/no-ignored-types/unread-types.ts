// Reports a `@type` or a `@satisfies` at a host where a compiler does not read it.
import type { TSESTree } from '@typescript-eslint/utils';
import {
  declaredSignature,
  type FunctionNode,
  isFunction,
  memberKindOf,
  staticKeyName,
} from '../../code/declarations.js';
import { assignedField, type Host, type HostKind, readersOf, versionsOtherThan } from '../../code/hosts.js';
import { parametersOf } from '../../code/parameters.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import { insertLinesAfter, removeBlock, renameTag } from '../../comments/edits.js';
import type { Section, Tag } from '../../comments/model.js';
import { reorderSection } from '../../comments/reorder-tags.js';
import { findTag, hasListedTag, tagsOfKind } from '../../comments/sections.js';
import type { TagType } from '../../comments/tag-type.js';
import type { Fix, RuleContext } from '../../rule-factory/rule-definition.js';
import { surround } from '../../rule-helpers/signatures/type-text.js';
import { signatureTagsOf, templateTagsOf } from '../../rule-helpers/tags/signature-tags.js';
import type { TypeNode } from '../../types/tree.js';
import { type Edit, insertAt, replace } from '../../support/span.js';
import { areReadable } from '../../rule-helpers/tags/readable-names.js';
import { hasTypes, mayBeVirtual, moveTags, targetOf } from './targets.js';

type Node = TSESTree.Node;

export const UNREAD_TYPE_MESSAGES = {
  castWithoutParentheses:
    'In TypeScript {{versions}}, `@{{tagName}}` applies to an expression only if the expression is in parentheses. Add parentheses right after the comment.',
  parenthesize: 'Put the expression in parentheses, right after the comment.',
  unreadType: '`@{{tagName}}` on {{place}} has no effect in TypeScript {{versions}}, so its type is lost. {{advice}}',
  moveType: 'Move the type to where TypeScript reads it.',
};
type Context = RuleContext<keyof typeof UNREAD_TYPE_MESSAGES>;

/** What is wrong with a tag at its host, and how to repair it. */
interface Problem {
  readonly place: string;
  readonly advice: string;
  readonly fix?: Fix | undefined;
  /** Set if code that agrees with the comment might not compile after the fix. */
  readonly isRisky?: boolean;
}

const LOOP = { place: 'the variable of a loop', advice: 'Cast the value that the loop iterates over instead.' };
const ADVICE: Partial<Record<HostKind, Problem>> = {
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
const CAST_HOSTS = new Set<HostKind>(['defaultExport', 'expression', 'return']);
const DECLARATION_HOSTS = new Set<HostKind>([
  'class',
  'constructor',
  'function',
  'getter',
  'method',
  'objectMethod',
  'setter',
]);

export function checkUnreadType(context: Context, section: Section, host: Host, kind: 'type' | 'satisfies'): void {
  const { file, report } = context;
  const tag = findTag(section, kind);
  const group = kind === 'type' && isGenericSignature(tag?.type?.tree) && isFunction(host.value) ? 'genericType' : kind;
  const versions = tag?.type && versionsOtherThan(readersOf(host, group));
  if (!tag?.type || !versions || !host.value) return;
  const { tagName, keyword, type } = tag;
  if (kind === 'type' ? CAST_HOSTS.has(host.kind) && !isFunction(host.value) : takesSatisfiesCast(host)) {
    if (host.value.type === 'AssignmentExpression') return;
    const suggest = [{ messageId: 'parenthesize', fix: () => asCast(file, tag, host.value as Node) } as const];
    return report({ at: keyword, messageId: 'castWithoutParentheses', data: { tagName }, versions, suggest });
  }
  const problem = kind === 'type' ? findTypeProblem(file, tag, type, host) : findSatisfiesProblem(host);
  if (!problem) return;
  const { place, advice, fix, isRisky } = problem;
  const isCertain = fix && !isRisky && areReadable(file, [tag]);
  const suggest = fix && !isCertain ? [{ messageId: 'moveType', fix } as const] : undefined;
  const data = { tagName, place, advice };
  report({ at: keyword, messageId: 'unreadType', data, versions, fix: isCertain && fix, suggest });
}

function isGenericSignature(tree: TypeNode | undefined): tree is Extract<TypeNode, { kind: 'function' }> {
  return tree?.kind === 'function' && tree.typeParameters.length > 0;
}

function takesSatisfiesCast({ kind, barrier }: Host): boolean {
  return barrier === 'chain' || CAST_HOSTS.has(kind) || kind.endsWith('Assignment') || kind === 'functionExpression';
}

function findSatisfiesProblem({ kind }: Host): Problem | undefined {
  return DECLARATION_HOSTS.has(kind) ? SATISFIES_ADVICE : ADVICE[kind];
}

function asCast(file: DocumentedFile, { block }: Tag, { range: [start, end] }: Node): Edit[] | undefined {
  if (start === block.codeStart) return surround({ start, end }, '(', ')');
  if (block.lines.length > 1 || file.runAt(start - 1)) return undefined;
  return [removeBlock(block), ...surround({ start, end }, `${file.text.slice(block.start, block.end)} (`, ')')];
}

function findTypeProblem(file: DocumentedFile, tag: Tag, type: TagType, host: Host): Problem | undefined {
  const { kind, node, value, barrier } = host;
  if (!node) return undefined;
  if (barrier === 'chain' && isFunction(value)) {
    if (isTyped(file, value)) return undefined;
    // Another type may have properties, which the names in the chain would lose.
    const fix = type.tree?.kind === 'function' ? () => moveTags(file, [tag], value.range[0]) : undefined;
    return { place: 'a chain of assignments', advice: 'Write it right before the function.', fix };
  }
  if (barrier === 'chain' && kind === 'memberAssignment') {
    // From a literal, the later names get their type anyway.
    const isInferred = value?.type === 'Literal' && value.raw !== 'null';
    return isInferred
      ? undefined
      : { place: 'the later names of a chain', advice: 'Give each an assignment of its own.' };
  }
  if ((kind === 'method' || kind === 'defaultExport') && isFunction(value))
    return genericProblem(file, tag, type, value);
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
    (targetOf(node) ||
      mayBeVirtual(tag.block) ||
      hasListedTag(tag.block, ['member', 'constant']) ||
      !file.getDocumentedNode(tag.block));
  return isOther ? undefined : ADVICE[kind];
}

function isTyped(file: DocumentedFile, { range: [start] }: Node): boolean {
  return hasTypes(file.runBefore(start)?.blocks.at(-1)?.mainSection);
}

/** Whether the variable in a shorthand property is anything but a plain one without a type. */
function isDeclaredWithType(file: DocumentedFile, { range: [start] }: Node): boolean {
  const references = file.sourceCode.scopeManager?.scopes.slice(0, 2).flatMap((scope) => scope.references);
  const declarator = references?.find(({ identifier }) => identifier.range[0] === start)?.resolved?.defs[0]?.node;
  if (declarator?.type !== 'VariableDeclarator' || declarator.id.type !== 'Identifier') return true;
  return [declarator, declarator.parent, declarator.parent.parent].some((each) => isTyped(file, each));
}

function genericProblem(file: DocumentedFile, tag: Tag, type: TagType, value: FunctionNode): Problem {
  const { tags } = file.settings;
  const names = parametersOf(value).map(({ name }) => name);
  const fix = (): Edit[] | undefined => {
    const { tree } = type;
    const isAlone = !tag.section.tags.some(({ kind }) => kind === 'param' || kind === 'returns' || kind === 'template');
    const isWritable = ['param', 'returns', 'template'].every((kind) => tags.nameToWrite(kind));
    if (!isGenericSignature(tree) || !isAlone || !isWritable || !tag.description.isEmpty) return undefined;
    // The return type may name a parameter, so those that differ from the code's cannot be renamed.
    const isSame =
      tree.parameters.length === names.length &&
      tree.parameters.every(({ name }, index) => name?.text === names[index]);
    if (!isSame) return undefined;
    const [first = '', ...rest] = [...templateTagsOf(tags, type, tree), ...signatureTagsOf(tags, type, tree)];
    return [replace(tag, first), ...insertLinesAfter(tag, rest)];
  };
  return {
    place: 'this function',
    advice: 'Declare its type parameters with `@template`, beside `@param` and `@returns`.',
    fix,
  };
}

/** A setter without a type of its own takes the type of its getter. */
function findSetterProblem(file: DocumentedFile, tag: Tag, type: TagType, setter: Node): Problem | undefined {
  const getter = getterOf(setter);
  if (getter && isTyped(file, getter)) return undefined;
  const signature = declaredSignature(setter);
  const [parameter] = signature ? parametersOf(signature) : [];
  const { section } = tag;
  const [param] = tagsOfKind(section, 'param');
  // TypeScript 7 ignores a `@param` that follows a `@type`.
  if (param?.type && param.index < tag.index) return undefined;
  const tagName = file.settings.tags.nameToWrite('param');
  const fix = (): Edit | Edit[] | undefined => {
    if (param)
      return (
        param.type &&
        reorderSection(
          section,
          section.tags.filter((each) => each !== param).toSpliced(section.tags.indexOf(tag), 0, param),
        )
      );
    if (!tagName || !type.hasBraces || !parameter || isTyped(file, parameter.node)) return undefined;
    return [renameTag(tag, tagName), insertAt(type.written.end, ` ${parameter.name ?? 'value'}`)];
  };
  return { place: 'a setter', advice: 'Write a `@param`, above any `@type`.', fix };
}

function getterOf(setter: Node): Node | undefined {
  const nameOf = (member: Node): string | undefined =>
    'key' in member && 'computed' in member
      ? `${'static' in member && member.static} ${staticKeyName(member.key, member.computed)}`
      : undefined;
  const { parent } = setter;
  const members: readonly Node[] =
    parent?.type === 'ClassBody' ? parent.body : parent?.type === 'ObjectExpression' ? parent.properties : [];
  return members.find((member) => memberKindOf(member) === 'get' && nameOf(member) === nameOf(setter));
}

function findFieldProblem(file: DocumentedFile, tag: Tag, statement: Node): Problem | undefined {
  const target = targetOf(statement);
  const field = target?.type === 'MemberExpression' ? assignedField(target) : undefined;
  if (!field || isTyped(file, field)) return undefined;
  const owner = statement.parent?.parent;
  return {
    place: 'an assignment to a declared field',
    advice: 'Move it to the field.',
    fix: () => moveTags(file, [tag], field.range[0]),
    // The field's first value, which is `undefined` until the constructor assigns one, may not be of this type.
    isRisky:
      field.value !== null ||
      !isFunction(owner) ||
      memberKindOf(owner) !== 'constructor' ||
      owner.parent.parent !== field.parent,
  };
}
