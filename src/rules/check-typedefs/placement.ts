// Reports a block of definitions that a compiler does not read where it stands, or that changes the code below it.
import { getCommentTarget, versionsOtherThan, versionsReading } from '../../code/comment-targets.js';
import { isFunction } from '../../code/declarations.js';
import { startAboveDirectives } from '../../comments/directives.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import { reindented, removeBlock } from '../../comments/edits.js';
import type { Block, Tag } from '../../comments/model.js';
import { findTag, hasOverload, hasTag, isLastBlock } from '../../comments/sections.js';
import { scopeOf } from '../../names/comment-scopes.js';
import { resolveName } from '../../names/resolve.js';
import { compiledUsesIn } from '../../names/uses.js';
import { placeOf } from '../../project/project.js';
import { areReadable } from '../../rule-factory/readable-tags.js';
import type { Report, RuleContext } from '../../rule-factory/rule-definition.js';
import { affects, versionsWith } from '../../settings/compiler-behaviours.js';
import { words } from '../../settings/tag-tables.js';
import { indentBefore } from '../../support/indentation.js';
import type { Node } from '../../support/node.js';
import { type Edit, insertAt, remove } from '../../support/span.js';

export const PLACEMENT_MESSAGES = {
  unreadDefinition:
    '`@{{tagName}}` is ignored here by TypeScript {{versions}}, so its name is undefined. Move the comment above a statement.',
  modifiesMember:
    'TypeScript applies `@{{tagName}}` to the member below, not to the type that this comment defines. Move the comment out of the class.',
  stripsNext:
    'With `stripInternal`, the declaration below this comment is dropped by TypeScript {{versions}}, and the type is kept. Move the comment to the end of the file.',
  classTemplate:
    'In TypeScript {{versions}}, this definition moves out of the class, where `{{name}}` is undeclared. Give it its own `@template {{name}}`.',
};
type MessageId = keyof typeof PLACEMENT_MESSAGES;

/** A report, and where its block belongs if that is certain. */
interface Problem extends Report<MessageId> {
  readonly destination?: Node | 'end' | undefined;
}

const DEFINING_KINDS = words('callback import typedef');
const MODIFIER_KINDS = words('override private protected readonly');
const STATEMENT_LISTS = new Set(['BlockStatement', 'Program', 'StaticBlock', 'SwitchCase']);
const MEMBER_TARGETS = words('constructor field getter method setter');

export function checkPlacement({ file, report }: RuleContext<MessageId>): void {
  const problems = new Map<Block, Problem>();
  for (const block of file.blocks) {
    const tag = block.tags.find(({ kind }) => DEFINING_KINDS.has(kind));
    const problem = tag && findProblem(file, block, tag);
    if (problem) problems.set(block, problem);
  }
  // One fix moves all blocks. Separate fixes would overlap, and so would need a pass each.
  let edits: Edit[] | undefined;
  const fix = (): Edit[] =>
    (edits ??= [...problems].flatMap(([block, { destination }]) =>
      destination ? move(file, block, destination) : [],
    ));
  for (const { destination, ...problem } of problems.values()) report({ ...problem, fix: destination && fix });
}

function findProblem(file: DocumentedFile, block: Block, tag: Tag): Problem | undefined {
  const target = getCommentTarget(file, block);
  const isMovable = block.sections.every(({ kind, tags }) =>
    kind === 'main' ? tags.every((each) => each.kind === 'import') : kind !== 'overload',
  );
  const imported = findTag(block, 'import');
  const versions = versionsOtherThan(versionsReading(target, imported ? 'import' : 'definition'));
  if (versions && affects(file.settings, versions)) {
    const { keyword, tagName } = imported ?? tag;
    const destination = isMovable && isSelfContained(file, block) ? statementAround(file, block) : undefined;
    return { at: keyword, messageId: 'unreadDefinition', data: { tagName }, versions, destination };
  }
  const isInClass = target.node?.parent?.type === 'ClassBody';
  const use = isInClass
    ? block.types
        .flatMap(compiledUsesIn)
        .find(
          (each) => !each.section.block.mainSection && isOuterTemplate(file, each.section, each.name.head, target.node),
        )
    : undefined;
  const hoisting = versionsWith('hoistsTypedefFromClass');
  if (use && affects(file.settings, hoisting))
    return { at: use, messageId: 'classTemplate', data: { name: use.name.head }, versions: hoisting };
  if (!isMovable || !target.node) return undefined;
  const modifier =
    isInClass && MEMBER_TARGETS.has(target.kind) && isLastBlock(block)
      ? block.tags.find(({ kind }) => MODIFIER_KINDS.has(kind))
      : undefined;
  if (modifier && !file.getDocumentedNode(block)) {
    const destination = isSelfContained(file, block) ? statementAround(file, block) : undefined;
    return { at: modifier.keyword, messageId: 'modifiesMember', data: { tagName: modifier.tagName }, destination };
  }
  const internal = findTag(block, 'internal');
  if (!internal || !stripsNext(file, block, target.node)) return undefined;
  return {
    at: internal.keyword,
    messageId: 'stripsNext',
    versions: versionsWith('stripsCodeBelowTypedef'),
    destination: 'end',
  };
}

/** Whether the name is a type parameter of the class that has this member. */
function isOuterTemplate(
  file: DocumentedFile,
  section: Tag['section'],
  name: string,
  member: Node | undefined,
): boolean {
  const definition = resolveName(file, { section }, name);
  const owner = member?.parent?.parent;
  return definition?.kind === 'template' && !!owner && file.getLeadingBlocks(owner).at(-1) === definition.tag.block;
}

/** Whether the block's types resolve, without the type parameters of the code around it. */
function isSelfContained(file: DocumentedFile, block: Block): boolean {
  const isBorrowed = ({ section, name }: ReturnType<typeof compiledUsesIn>[number]): boolean => {
    const definition = resolveName(file, { section }, name.head);
    return definition?.kind === 'template' && definition.tag.block !== block;
  };
  return areReadable(file, block.tags) && block.types.every((type) => !compiledUsesIn(type).some(isBorrowed));
}

function stripsNext(file: DocumentedFile, block: Block, node: Node): boolean {
  if (!/(?:Declaration|Definition)$/.test(node.type) || scopeOf(file, block).type !== 'Program') return false;
  const isInternal = block.leadingBlocks.some((each) => each !== block && each.mainSection && hasTag(each, 'internal'));
  return !isInternal && placeOf(file)?.project.config.stripInternal === true;
}

/** The statement above which the block has the same scope. At the end of a list of statements, it is the last one. */
function statementAround(file: DocumentedFile, block: Block): Node | undefined {
  let node = file.containerOf(block);
  if (node.type === 'BlockStatement' || node.type === 'StaticBlock') return node.body.at(-1);
  while (node.parent && !STATEMENT_LISTS.has(node.parent.type) && !isFunction(node)) node = node.parent;
  return node.parent && !isFunction(node) ? node : undefined;
}

function move(file: DocumentedFile, block: Block, destination: Node | 'end'): Edit[] {
  const { text } = file;
  const start = destination === 'end' ? text.length : startAboveComment(file, destination);
  const indent = destination === 'end' ? '' : start === undefined ? undefined : indentBefore(text, start);
  if (start === undefined || indent === undefined) return [];
  const comment = reindented(block, indent);
  const added = destination === 'end' ? `${text.endsWith('\n') ? '' : '\n'}\n${comment}\n` : `${comment}\n\n${indent}`;
  return [withBlankLine(text, removeBlock(block)), insertAt(start, added)];
}

/** Where a statement starts, with the blocks that document it. */
function startAboveComment(file: DocumentedFile, { range: [start] }: Node): number | undefined {
  const blocks = file.runBefore(start)?.blocks ?? [];
  const last = blocks.at(-1);
  const isOwn = last?.mainSection && (last.types.length > 0 || last.hasTemplates || file.getDocumentedNode(last));
  return (blocks.find(hasOverload) ?? (isOwn ? last : undefined))?.start ?? startAboveDirectives(file, start);
}

/** Extends the removal of whole lines to a blank line above them. */
function withBlankLine(text: string, removal: Edit): Edit {
  const [, blank = ''] = /\n([ \t]*\r?\n)$/.exec(text.slice(Math.max(removal.start - 80, 0), removal.start)) ?? [];
  const isBeforeGap = /^[ \t]*[\r\n}]/.test(text.slice(removal.end, removal.end + 80));
  return isBeforeGap ? remove({ start: removal.start - blank.length, end: removal.end }) : removal;
}
