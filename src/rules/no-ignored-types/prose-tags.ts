// The compiler starts a tag at any `@word` after white space, even in a sentence, an example or a code fence.
import { declaredValue, isClass, isFunction } from '../../code/declarations.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import { codeIn, MASK, maskLinks, maskSpans } from '../../comments/markdown.js';
import type { Block, Tag } from '../../comments/model.js';
import { isNested } from '../../comments/name-paths.js';
import type { Prose } from '../../comments/prose.js';
import { hasTag } from '../../comments/sections.js';
import type { RuleContext } from '../../rule-factory/rule-definition.js';
import { surround } from '../../semantics/type-text.js';
import { versionsWith } from '../../settings/compiler-behaviours.js';
import { compilerKindOf, words } from '../../settings/tag-tables.js';
import { type Edit, insertAt } from '../../support/span.js';
import { takesModifiers } from './targets.js';

export const PROSE_TAG_MESSAGES = {
  tagInProse: 'TypeScript reads `@{{word}}` as a tag here, which changes the types. Put it in backticks.',
  tagInCode:
    '`@{{word}}` is read as a tag by TypeScript {{versions}} even in code, which changes the types. Write `\\@{{word}}`.',
  escape: 'Put a backslash before the `@`.',
};
type Context = RuleContext<keyof typeof PROSE_TAG_MESSAGES>;

/** A tag's name, and the rest of a package name or a path that starts with it. */
const AT_WORD = /(?<!\S)@([a-zA-Z_$][\w$-]*)(?:[./][\w$-]+)*/g;
/** How many characters around an `@word` are read to decide whether it is part of a sentence. */
const WINDOW = 80;

const ALWAYS_READ = words('augments callback enum implements import overload satisfies this type typedef');
const MODIFIERS = words('override private protected readonly');
const WITHOUT_ARGUMENT = words('class overload override private protected readonly');
const LEADS_TO_NOUN = /\b(?:an?|the|its|no|not|is|as|of|by|for|with|without|to|or|and|like|see|uses?|using) $/i;

export function checkProseTags(context: Context, block: Block): void {
  if (!block.hasAtInProse) return;
  checkProse(context, block, block.description, undefined);
  for (const tag of block.tags) checkProse(context, block, tag.description, tag);
}

function checkProse({ file, report }: Context, block: Block, prose: Prose, owner: Tag | undefined): void {
  const { text } = prose;
  if (!text.includes('@')) return;
  const unlinked = maskLinks(text);
  const code = codeIn(text);
  const inCode = maskSpans(text, code);
  // Backticks hide a tag from every compiler only in the description of another tag, and only within one line.
  const hidden = maskSpans(
    text,
    owner ? code.filter(({ start, end, isFence }) => !isFence && !text.slice(start, end).includes('\n')) : [],
  );
  for (const { 0: written, 1: word = '', index } of unlinked.matchAll(AT_WORD)) {
    if (hidden[index] === MASK || /\S/.test(block.blanked.charAt(prose.start + index - 1 - block.start))) continue;
    const isCode = inCode[index] === MASK || owner?.kind === 'example';
    const before = text.slice(Math.max(index - WINDOW, 0), index);
    const after = text.slice(index + word.length + 1, index + WINDOW).split('\n', 1)[0] ?? '';
    const kind = compilerKindOf(word) ?? '';
    const isMisread = changesCode(file, block, kind, after) && (isCode || !isMeantAsTag(kind, before, after));
    if (!isMisread && !(owner && cutsSection(owner))) continue;
    const at = prose.locate(index, written.length);
    const escape = (): Edit => insertAt(at.start, '\\');
    // TypeScript 7 skips fences, and code spans up to the end of their line.
    const isInBackticks =
      text.slice(0, index).split(/`{3,}/).length % 2 === 0 ||
      before.slice(before.lastIndexOf('\n') + 1).split('`').length % 2 === 0;
    const versions = isInBackticks ? versionsWith('readsTagsInCode') : undefined;
    if (isCode)
      report({ at, messageId: 'tagInCode', data: { word }, versions, suggest: [{ messageId: 'escape', fix: escape }] });
    else report({ at, messageId: 'tagInProse', data: { word }, fix: () => surround(at, '`', '`') });
  }
}

/** Whether a tag of this kind, followed by this text, gives the block's code another type or an error. */
function changesCode(file: DocumentedFile, block: Block, kind: string, after: string): boolean {
  if (ALWAYS_READ.has(kind)) return true;
  const node = file.getCompilerTarget(block);
  const value = node && declaredValue(node);
  const hasType = after.trimStart().startsWith('{');
  if (MODIFIERS.has(kind)) return takesModifiers(node) && !hasTag(block, kind);
  if (kind === 'template') return isFunction(value) || isClass(value) || !block.mainSection;
  if (kind === 'class') return isFunction(value) && !hasTag(block, kind);
  if (kind === 'returns') return hasTag(block, kind) || (hasType && isFunction(value));
  return kind === 'param' && isFunction(value) && !/^[ \t]+[a-zA-Z]+(?:[ ,]|\r?$)/.test(after);
}

/** Whether the author meant a tag, as in `The id. @readonly` and `A list @template T`. */
function isMeantAsTag(kind: string, before: string, after: string): boolean {
  if (kind === 'returns' || kind === 'param' || LEADS_TO_NOUN.test(before)) return false;
  const argument = (after.split(' @', 1)[0] ?? '').trim();
  if (WITHOUT_ARGUMENT.has(kind)) return argument === '';
  return (
    after.startsWith(' ') &&
    (/^[A-Z][\w$]*(?:, ?[A-Z][\w$]*)*$/.test(argument) || /^(?:string|number|boolean)$|\sfrom ['"]/.test(argument))
  );
}

/** Any tag ends a typedef, a callback, an overload or a list of nested parameters. */
function cutsSection(tag: Tag): boolean {
  const { block, index, section } = tag;
  const next = block.tags[index + 1];
  if (next?.section !== section) return false;
  if (section.kind === 'main') return tag.kind === 'param' && next.kind === 'param' && isNested(next);
  const isMember =
    section.kind === 'typedef' ? next.kind === 'property' : next.kind === 'param' || next.kind === 'returns';
  return isMember && index >= (section.startTag?.index ?? Infinity);
}
