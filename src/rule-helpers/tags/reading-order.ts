// After a `@typedef`, a `@callback` or an `@overload`, the compiler reads tags only until an unrelated one interrupts
// them.
import type { Section, Tag } from '../../comments/model.js';
import { reorderSection, reorderTags } from '../../comments/reorder-tags.js';
import { contiguousTagsOf, findTag } from '../../comments/sections.js';
import type { RuleContext } from '../../rule-factory/rule-definition.js';
import { versionsWith } from '../../settings/compiler-behaviours.js';
import { type Edit, insertAt, replace } from '../../support/span.js';

export const ORDER_MESSAGES = {
  cutOff: '`{{tag}}` after `@{{cause}}` is not part of `{{owner}}`, so its type is lost. Move `@{{cause}}` below it.',
  beforeOpener:
    '`{{tag}}` is above `{{owner}}` and not part of it, so its type is lost. Move it below `@{{startTag}}`.',
  lateTemplate:
    'In this position, `@{{tagName}}` does not declare a type parameter of `{{owner}}`. Move it above `@{{startTag}}`.',
  thisTag:
    'With `@this` in `{{owner}}`, the declaration that is emitted by TypeScript {{versions}} does not parse. Write `@param {T} this`.',
};
type Context = RuleContext<keyof typeof ORDER_MESSAGES>;

export function checkReadingOrder(context: Context, section: Section): void {
  const { startTag, tags } = section;
  if (!startTag) return;
  const run = contiguousTagsOf(section);
  const late = lateTemplates(section, startTag, run);
  const fix = (): Edit[] => {
    const moved = new Set([startTag, ...run, ...late]);
    const others = tags.filter((tag) => !moved.has(tag));
    const [above, below] = [
      others.filter((tag) => tag.index < startTag.index),
      others.filter((tag) => tag.index > startTag.index),
    ];
    return reorderSection(section, [...above, ...late, startTag, ...run, ...below]);
  };
  const report = (messageId: keyof typeof ORDER_MESSAGES, tag: Tag, cause = tag): void =>
    context.report({
      at: tag.keyword,
      messageId,
      data: {
        tag: labelOf(tag),
        tagName: tag.tagName,
        cause: cause.tagName,
        owner: labelOf(startTag),
        startTag: startTag.tagName,
      },
      fix,
      exposes: run.filter(({ index }) => index >= tag.index),
    });

  const early = run.find((tag) => tag.index < startTag.index);
  const [lost, cause] = findInterruption(section, startTag, run) ?? [];
  if (late[0]) report('lateTemplate', late[0]);
  else if (early) report('beforeOpener', early);
  else if (lost) report('cutOff', lost, cause);
  else if (section.kind !== 'typedef') checkThis(context, section, startTag);
}

/** The tags of a definition that the compiler does not reach in their present order. */
export function unreadMembersOf(section: Section): Tag[] {
  const { startTag } = section;
  if (!startTag) return [];
  const run = contiguousTagsOf(section);
  const end = findInterruption(section, startTag, run)?.[0].index ?? Infinity;
  return run.filter(({ index }) => index < startTag.index || index >= end);
}

/** How a message names a tag, such as `@property retries`. */
function labelOf({ tagName, name }: Tag): string {
  return name ? `@${tagName} ${name.text}` : `@${tagName}`;
}

/**
 * Finds the `@template` tags that come too late. One still works after a complete definition, but a list of properties
 * or parameters never counts as complete.
 */
function lateTemplates({ tags, kind, block }: Section, startTag: Tag, run: readonly Tag[]): Tag[] {
  const last = run.reduce((latest, tag) => (tag.index > latest.index ? tag : latest), startTag);
  const isFinished = last.kind === 'returns' || (kind === 'typedef' && last.kind !== 'property');
  let end = last.index;
  while (!isFinished && block.tags[end + 1]?.kind === 'template') end++;
  return tags.filter((tag) => tag.kind === 'template' && tag.index > startTag.index && tag.index <= end);
}

/** The first tag of the definition that the compiler does not reach, and the tag at which it stops. */
function findInterruption({ block }: Section, startTag: Tag, run: readonly Tag[]): [Tag, Tag] | undefined {
  const members = new Set(run);
  let end = startTag.index;
  while (members.has(block.tags[end + 1] as Tag) && block.tags[end]?.kind !== 'returns') end++;
  const lost = block.tags.find((tag) => tag.index > end && members.has(tag));
  const cause = block.tags[block.tags[end]?.kind === 'returns' ? end : end + 1];
  return lost && cause && lost.kind !== cause.kind ? [lost, cause] : undefined;
}

function checkThis({ report, settings }: Context, section: Section, startTag: Tag): void {
  const tag = findTag(section, 'this');
  const param = settings.tags.nameToWrite('param');
  if (!tag?.type) return;
  const { written } = tag.type;
  const fix = (): Edit[] =>
    tag.index === startTag.index + 1
      ? [replace(tag.keyword, `@${param}`), insertAt(written.end, ' this')]
      : reorderTags(section.block, section.block.tags.toSpliced(tag.index, 1).toSpliced(startTag.index + 1, 0, tag));
  report({
    at: tag.keyword,
    messageId: 'thisTag',
    data: { owner: labelOf(startTag) },
    versions: versionsWith('garblesThisInTags'),
    fix: param !== undefined && fix,
  });
}
