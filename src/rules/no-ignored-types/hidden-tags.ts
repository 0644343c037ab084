// Reports tags that a compiler takes for text: after markup that is never closed, or right after an asterisk.
import { insertLinesBefore } from '../../comments/edits.js';
import type { Block, Section, Tag } from '../../comments/model.js';
import { hasTag, memberKindsOf } from '../../comments/sections.js';
import type { RuleContext } from '../../rule-factory/rule-definition.js';
import { versionsWith } from '../../settings/compiler-behaviours.js';
import { compilerKindOf, words } from '../../settings/tag-tables.js';
import { type Edit, insertAt, type Span } from '../../support/span.js';

export const HIDDEN_TAG_MESSAGES = {
  openFence:
    'This code fence is not closed, so `@{{tagName}}` is read as code and ignored by TypeScript {{versions}}. Close the fence with three backticks.',
  closeFence: 'Close the fence above the next tag.',
  openLink: 'This link is not closed, so TypeScript reads `@{{tagName}}` as its text and ignores it. Add a `}`.',
  touchesAsterisk:
    'After a typedef, a callback or an overload, a `@{{tagName}}` that touches the asterisk or the start of the line is ignored by TypeScript {{versions}}. Add a space before the `@`.',
};
type Context = RuleContext<keyof typeof HIDDEN_TAG_MESSAGES>;

/** For TypeScript 7, any three backticks open or close a fence, wherever they are in a line. */
const FENCE = /`{3,}/g;
const OPEN_LINK = /\{@link(?:code|plain)? +[\w$.]+(?=[ \t\r]*\n[ \t]*@)/g;
const DESCRIPTIVE_KINDS = words('author deprecated public see throws');
const SIGNATURE_KINDS = words('param returns this');

export function checkHiddenTags(context: Context, block: Block): void {
  if (block.tags.length === 0) return;
  if (block.blanked.includes('```')) checkFences(context, block);
  if (block.hasAtInProse) checkLinks(context, block);
  if (block.sections[0]?.startTag || block.sections.length > 1) checkMargins(context, block);
}

function checkFences({ report }: Context, { blanked, start, tags }: Block): void {
  const fences = [...blanked.matchAll(FENCE)].map(({ 0: text, index }) => spanAt(start + index, text));
  let passed = 0;
  for (const tag of tags) {
    while ((fences[passed]?.start ?? Infinity) < tag.start) passed++;
    const fence = passed % 2 === 1 ? fences[passed - 1] : undefined;
    if (!fence || !changesTypes(tag)) continue;
    const next = tags.find((each) => each.start > fence.start) ?? tag;
    const suggest = [{ messageId: 'closeFence', fix: () => insertLinesBefore(next, ['```']) } as const];
    const versions = versionsWith('hidesTagsInFence');
    return report({ at: fence, messageId: 'openFence', data: { tagName: tag.tagName }, versions, suggest });
  }
}

function checkLinks({ report }: Context, block: Block): void {
  const { blanked, start, tags } = block;
  for (const { 0: text, index } of blanked.matchAll(OPEN_LINK)) {
    const at = spanAt(start + index, text);
    const tag = tags.find((each) => each.start > at.start);
    // A `@type` has the whole signature, and TypeScript 7 would ignore it after another tag of a function.
    if (!tag || !changesTypes(tag) || (SIGNATURE_KINDS.has(tag.kind) && hasTag(block, 'type'))) continue;
    report({ at, messageId: 'openLink', data: { tagName: tag.tagName }, fix: () => insertAt(at.end, '}') });
  }
}

/** After a start tag without a description, TypeScript 7 looks ahead for members, and loses track of the margin. */
function checkMargins({ report }: Context, { source, tags }: Block): void {
  for (const tag of tags) {
    const previous = '*\n'.includes(source.charAt(tag.start - 1)) ? tags[tag.index - 1] : undefined;
    if (!previous?.section.startTag?.description.isEmpty || !changesTypes(tag)) continue;
    const { section } = previous;
    if (!(previous === section.startTag || isMemberOf(section, previous)) || isMemberOf(section, tag)) continue;
    const fix = (): Edit => insertAt(tag.start, ' ');
    const versions = versionsWith('missesTagAtAsterisk');
    report({ at: tag.keyword, messageId: 'touchesAsterisk', data: { tagName: tag.tagName }, versions, fix });
  }
}

function isMemberOf(section: Section, { kind, section: own }: Tag): boolean {
  return own === section && memberKindsOf(section).includes(kind);
}

function spanAt(start: number, text: string): Span {
  return { start, end: start + text.length };
}

function changesTypes({ tagName, kind, type }: Tag): boolean {
  if (!compilerKindOf(tagName) || DESCRIPTIVE_KINDS.has(kind)) return false;
  return type !== undefined || (kind !== 'param' && kind !== 'returns');
}
