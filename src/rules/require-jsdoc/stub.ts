// The empty doc comment that `require-jsdoc` adds, and where it is safe.
import { startWithDecorators } from '../../comments/attachment.js';
import { startAboveDirectives } from '../../comments/directives.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import type { Block } from '../../comments/model.js';
import { isDocComment } from '../../comments/parse-block.js';
import { hasListedTag } from '../../comments/sections.js';
import { indentAt } from '../../support/indentation.js';
import type { Node } from '../../support/node.js';
import { type Edit, insertAt } from '../../support/span.js';

const FILE_KINDS = ['author', 'copyright', 'file', 'import', 'license', 'module', 'packageDocumentation', 'preserve'];
const CODE_KINDS = ['class', 'overload', 'param', 'returns', 'satisfies', 'this', 'type'];
const TYPED_TAG = /@(?:param|returns?|type) *\{/;

/** A doc comment above the node that may be meant for it, although the settings do not attach it. */
export function detachedBlockOf(file: DocumentedFile, node: Node): Block | undefined {
  const block = file.getLeadingBlocks(node).at(-1);
  if (!block) return undefined;
  const isAboutCode = block.sections.some(
    (section) => section.kind === 'overload' || (section.kind === 'main' && hasListedTag(section, CODE_KINDS)),
  );
  return isAboutCode || (block.mainSection && !hasListedTag(block, FILE_KINDS)) ? block : undefined;
}

export function insertStub(file: DocumentedFile, node: Node, message: string, isInline: boolean): Edit | undefined {
  const { minLines, maxLines } = file.settings;
  const anchor = file.getCommentAnchor(node);
  const start = takesComment(anchor) ? startAboveDirectives(file, startWithDecorators(anchor)) : undefined;
  if (start === undefined || minLines > maxLines) return undefined;
  // `no-ignored-types` turns a plain comment with typed tags into a JSDoc comment, which a stub below it would hide.
  const above = file.runBefore(startWithDecorators(anchor))?.comments ?? [];
  if (above.some(({ range, value }) => !isDocComment(file.text, range[0]) && TYPED_TAG.test(value))) return undefined;
  const indent = indentAt(file.text, start);
  const stub = isInline ? `/** ${message}*/` : `/**\n${indent} *${message}\n${indent} */`;
  return insertAt(start, stub + (maxLines === 0 ? ' ' : '\n'.repeat(Math.max(minLines, 1)) + indent));
}

/** Among JSX children and in a template, a comment would be text. */
function takesComment({ type, parent }: Node): boolean {
  const isJsxChild =
    parent?.type === 'JSXElement' || parent?.type === 'JSXFragment' || parent?.type === 'JSXClosingElement';
  return !isJsxChild && type !== 'TemplateElement' && type !== 'Program';
}
