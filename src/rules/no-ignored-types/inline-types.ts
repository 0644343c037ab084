// Closure's `function /** string */ name(/** number */ count)`.
import { getCommentTarget } from '../../code/comment-targets.js';
import { type FunctionNode, isFunction } from '../../code/declarations.js';
import { parametersOf } from '../../code/parameters.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import { removeBlock, setType } from '../../comments/edits.js';
import type { Block, Tag } from '../../comments/model.js';
import { parseComment } from '../../comments/parse-block.js';
import { TagType } from '../../comments/tag-type.js';
import { getSymbolInfo } from '../../names/resolve.js';
import type { RuleContext } from '../../rule-factory/rule-definition.js';
import { words } from '../../settings/tag-tables.js';
import type { Node } from '../../support/node.js';
import { type Edit, replace } from '../../support/span.js';
import { addToFunction, blockOfFunction } from './targets.js';

export const INLINE_TYPE_MESSAGES = {
  inlineType:
    'TypeScript reads `{{type}}` as a description, not as a type. Write it in braces in a `@{{tagName}}` tag.',
};
type Context = RuleContext<keyof typeof INLINE_TYPE_MESSAGES>;

/** These parse as types, but are more likely prose when they are the whole comment. */
const PROSE_WORDS = words('const false function never null this true undefined');

export function checkInlineType(context: Context, block: Block): void {
  const { file, report } = context;
  const { description, lines } = block;
  if (lines.length > 1 || description.isEmpty || file.text.slice(block.end, block.codeStart).includes('\n')) return;
  const container = file.containerOf(block);
  const node = file.nodeAfter(block);
  const { kind } = getCommentTarget(file, block);
  const isVariable = kind === 'declarator' || kind === 'field';
  if (!isVariable && !isFunction(container)) return;
  const tag = asTag(file, block);
  if (!tag) return;
  if (isFunction(container)) checkInFunction(context, block, container, node, tag);
  else if (
    !file
      .getLeadingBlocks(container)
      .at(-1)
      ?.tags.some(({ kind }) => kind === 'type')
  ) {
    const { text } = description;
    report({
      at: description,
      messageId: 'inlineType',
      data: { type: text, tagName: 'type' },
      fix: () => asTypeTag(block),
      exposes: [tag],
    });
  }
}

function checkInFunction(
  { file, report }: Context,
  block: Block,
  owner: FunctionNode,
  node: Node | undefined,
  inline: Tag,
): void {
  const parameter = parametersOf(owner).find((each) => each.node === node);
  if (!parameter && (!node || node !== owner.id)) return;
  const kind = parameter ? 'param' : 'returns';
  const tags = blockOfFunction(file, owner)?.mainSection?.tags ?? [];
  const existing = tags.find((tag) => tag.kind === kind && tag.name?.text === parameter?.name);
  if (existing?.type || tags.some((tag) => tag.kind === 'type')) return;
  const type = block.description.text;
  // Only a `@param` makes a parameter optional.
  const staysInline = parameter && !existing && (inline.type?.tree?.kind !== 'optional' || !parameter.name);
  const fix = (): Edit | Edit[] | undefined => {
    if (staysInline) return asTypeTag(block);
    const tagName = file.settings.tags.nameToWrite(kind);
    const line = `@${tagName ?? kind} {${type}} ${parameter?.name ?? ''}`;
    const edits = existing ? [setType(existing, type)] : tagName && addToFunction(file, owner, [line]);
    // In `function/** T */name`, only the comment separates the two tokens.
    const touchesToken = /[\w$]/.test(file.text.charAt(block.start - 1));
    return edits ? [...edits, touchesToken ? replace(block, ' ') : removeBlock(block)] : undefined;
  };
  report({
    at: block.description,
    messageId: 'inlineType',
    data: { type, tagName: staysInline ? 'type' : kind },
    fix,
    exposes: [inline],
  });
}

function asTypeTag({ description }: Block): Edit {
  return replace(description, `@type {${description.text}}`);
}

/** The block's text as a `@type`, if it certainly is a type: it has Closure's syntax, or all of its names are types. */
function asTag(file: DocumentedFile, block: Block): Tag | undefined {
  const { description, mainSection } = block;
  if (!mainSection || PROSE_WORDS.has(description.text)) return undefined;
  const tag = parseComment('/** @type */', file.settings.tags).tags[0] as Tag;
  const type = new TagType({ ...tag, block, section: mainSection }, description);
  const { tree, nodes } = type.parsed;
  if (!tree || tree.kind === 'literal' || tree.kind === 'predicate') return undefined;
  const hasMarks = /^[!?]|^\.\.\.|^function\(|[\w$.]<|\[\]$/.test(description.text);
  return hasMarks || nodes.every((node) => node.kind !== 'reference' || getSymbolInfo(file, type, node)?.isType)
    ? { ...type.tag, type }
    : undefined;
}
