// Tags in `/* */` and `//` comments.
import type { TSESTree } from '@typescript-eslint/utils';
import { type CommentTarget, getCommentTarget } from '../../code/comment-targets.js';
import { isDirective } from '../../comments/directives.js';
import type { CommentRun, DocumentedFile } from '../../comments/documented-file.js';
import { formatCompactBlock } from '../../comments/edits.js';
import type { Block } from '../../comments/model.js';
import { type NameNode, nameTreeOf } from '../../comments/name-paths.js';
import { parseComment } from '../../comments/parse-block.js';
import { hasTag, tagsOfKind } from '../../comments/sections.js';
import type { RuleContext } from '../../rule-factory/rule-definition.js';
import { isPlainObject } from '../../semantics/signatures/object-literal.js';
import { indentBefore } from '../../support/indentation.js';
import { type Edit, insertAt, replace, type Span } from '../../support/span.js';
import { hasFittingTypes } from './fitting-tags.js';
import { hasTypes, isUnassignedVariable } from './targets.js';

type Comment = TSESTree.Comment;

export const PLAIN_COMMENT_MESSAGES = {
  plainComment:
    '`{{tag}}` is ignored here, because types are read only from JSDoc comments. Start the comment with `/**`.',
  makeDocComment: 'Convert it to a JSDoc comment.',
};
type Context = RuleContext<keyof typeof PLAIN_COMMENT_MESSAGES>;

const TYPED_TAG =
  /(?:^|[\n\r])[ \t*]*(@(?:param|arg|argument|returns?|yields?|type|typedef|this|satisfies|template|extends|augments|const|constant|member|var|private|protected|public))(?:[ \t]+[\w$.]+)?[ \t]*\{(?!@)/d;
const STARTS_NAME = /^(?:\.{3})?[\p{ID_Start}$_]/u;
const LICENCE = /^!|@(?:license|preserve|copyright)\b|\bCopyright\b/;
/** Matches commented-out code: a nested comment, or a line that is not a tag and ends like a statement or a block. */
const CODE = /\/\*|\*\/|^[ \t*]*(?:[^@ \t*\n][^\n]*)?(?:[;{]|\) ?\{ ?\})\r?$/m;

export function checkPlainComments(context: Context): void {
  const { file } = context;
  const comments = file.sourceCode.getAllComments();
  for (let index = 0; index < comments.length; index++) {
    const comment = comments[index] as Comment;
    const isDoc = comment.type === 'Block' && comment.value.startsWith('*');
    const tag = isDoc || !comment.value.includes('@') ? undefined : TYPED_TAG.exec(comment.value)?.indices?.[1];
    if (!tag) continue;
    const [first, last] = paragraphAround(file, comments, index);
    const [start, end] = tag.map((offset) => comment.range[0] + 2 + offset) as [number, number];
    checkParagraph(context, comments.slice(first, last + 1), { start, end });
    index = last;
  }
}

/** The first and last index of the consecutive line comments that form one paragraph. */
function paragraphAround(file: DocumentedFile, comments: readonly Comment[], index: number): [number, number] {
  const isText = (comment: Comment | undefined): comment is Comment =>
    comment?.type === 'Line' && !isDirective(comment) && indentBefore(file.text, comment.range[0]) !== undefined;
  const joinsNext = (at: number): boolean => {
    const [upper, lower] = [comments[at], comments[at + 1]];
    return isText(upper) && isText(lower) && lower.loc.start.line === upper.loc.end.line + 1;
  };
  let [first, last] = [index, index];
  while (joinsNext(first - 1)) first--;
  while (joinsNext(last)) last++;
  return [first, last];
}

function checkParagraph({ file, report }: Context, paragraph: readonly Comment[], at: Span): void {
  const [first, last] = [paragraph[0], paragraph.at(-1)] as [Comment, Comment];
  const text = paragraph
    .map(({ range: [start], value }) => file.text.slice(start + 2, start + 2 + value.length))
    .join('\n');
  const indent = indentBefore(file.text, first.range[0]);
  const run = file.runAt(first.range[0]);
  if (
    !run ||
    LICENCE.test(text) ||
    CODE.test(text) ||
    (first.type === 'Line' && (indent === undefined || /^\s?\*/.test(text)))
  )
    return;

  const written =
    first.type === 'Line' ? asBlock(paragraph, indent ?? '') : `/**${text.startsWith('@') ? ' ' : ''}${text}*/`;
  const block = parseComment(written, file.settings.tags, run.codeStart);
  if (
    block.mainSection &&
    (!isNextToCode(file, run, last) || !hasFittingTypes(file, block) || hasTypes(run.blocks.at(-1)?.mainSection))
  )
    return;

  const fix = (): Edit =>
    first.type === 'Line'
      ? replace({ start: first.range[0], end: last.range[1] }, written)
      : insertAt(first.range[0] + 2, text.startsWith('@') ? '* ' : '*');
  // A typedef or a `// @type` may have been disabled on purpose, and a block that starts with `/*?` certainly was.
  const isDisabled = !block.mainSection || (first.type === 'Block' ? /^[^\s\w@]/.test(text) : hasTag(block, 'type'));
  const isWellFormed = block.types.every(({ tree }) => tree) && hasValidParameters(block);
  // A new block would hide the one above.
  const isCertain =
    !isDisabled && !mayRejectValue(getCommentTarget(file, block)) && run.blocks.length === 0 && isWellFormed;
  const data = { tag: file.text.slice(at.start, at.end) };
  report({ at, messageId: 'plainComment', data, fix, isCertain, exposes: block.tags, suggestion: 'makeDocComment' });
}

/** In a doc comment, a `@param` without a name is an error, and so is a nested one unless its parent is an `object`. */
function hasValidParameters(block: Block): boolean {
  const tags = tagsOfKind(block, 'param');
  const isStray = ({ tag, children }: NameNode): boolean =>
    children.size > 0 && (!isPlainObject(tag?.type?.tree) || [...children.values()].some(isStray));
  return tags.every(({ name }) => name && STARTS_NAME.test(name.text)) && ![...nameTreeOf(tags).values()].some(isStray);
}

/** A type that the first value does not have is a common reason to disable a comment. */
function mayRejectValue(target: CommentTarget): boolean {
  return isUnassignedVariable(target) || (target.value?.type === 'Literal' && target.value.raw === 'null');
}

/** Whether only directives, and no blank line, separate the comment from the code. */
function isNextToCode(file: DocumentedFile, { comments, codeStart }: CommentRun, last: Comment): boolean {
  const nearest = comments.findLast((comment) => comment === last || !isDirective(comment));
  return nearest === last && file.lineOf(codeStart) - (comments.at(-1) ?? last).loc.end.line <= 1;
}

function asBlock(paragraph: readonly Comment[], indent: string): string {
  const lines = paragraph.map(({ value }) => value.replace(/^ /, '').trimEnd());
  return formatCompactBlock(lines, indent);
}
