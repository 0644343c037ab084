// Below a `@typedef`, a `@callback` or an `@overload`, the compiler reads only an unbroken run of tags.
import type { Section, Tag } from '../../comments/model.js';
import { reorderSection, reorderTags } from '../../comments/reorder-tags.js';
import { findTag, runOf } from '../../comments/sections.js';
import type { RuleContext } from '../../rule-factory/rule-definition.js';
import { type Edit, insertAt, replace } from '../../support/span.js';

export const ORDER_MESSAGES = {
  cutOff:
    '`@{{tagName}}` after `@{{cause}}` is not part of this `@{{opener}}`, so its type is lost. Move `@{{cause}}` below it.',
  beforeOpener: '`@{{tagName}}` above `@{{opener}}` is not part of it, so its type is lost. Move it below.',
  lateTemplate: 'Here `@{{tagName}}` declares no type parameter of the `@{{opener}}`. Move it above that tag.',
  thisTag:
    'For `@this` in `@{{opener}}`, TypeScript 7 emits a declaration that does not parse. Write `@param {T} this`.',
};
type Context = RuleContext<keyof typeof ORDER_MESSAGES>;

export function checkReadingOrder(context: Context, section: Section): void {
  const { opener, tags } = section;
  if (!opener) return;
  const run = runOf(section);
  const late = lateTemplates(section, opener, run);
  const fix = (): Edit[] => {
    const moved = new Set([opener, ...run, ...late]);
    const others = tags.filter((tag) => !moved.has(tag));
    const [above, below] = [
      others.filter((tag) => tag.index < opener.index),
      others.filter((tag) => tag.index > opener.index),
    ];
    return reorderSection(section, [...above, ...late, opener, ...run, ...below]);
  };
  const report = (messageId: keyof typeof ORDER_MESSAGES, tag: Tag, cause = tag): void =>
    context.report({
      at: tag.keyword,
      messageId,
      data: { tagName: tag.tagName, cause: cause.tagName, opener: opener.tagName },
      fix,
    });

  const early = run.find((tag) => tag.index < opener.index);
  const [lost, cause] = firstCut(section, opener, run) ?? [];
  if (late[0]) report('lateTemplate', late[0]);
  else if (early) report('beforeOpener', early);
  else if (lost) report('cutOff', lost, cause);
  else if (section.kind !== 'typedef') checkThis(context, section, opener);
}

/** Behind a finished run a `@template` counts again, and a run of properties or parameters is never finished. */
function lateTemplates({ tags, kind, block }: Section, opener: Tag, run: readonly Tag[]): Tag[] {
  const last = run.reduce((latest, tag) => (tag.index > latest.index ? tag : latest), opener);
  const isFinished = last.kind === 'returns' || (kind === 'typedef' && last.kind !== 'property');
  let end = last.index;
  while (!isFinished && block.tags[end + 1]?.kind === 'template') end++;
  return tags.filter((tag) => tag.kind === 'template' && tag.index > opener.index && tag.index <= end);
}

/** The first tag of the run that the compiler does not reach, and the tag at which it stops. */
function firstCut({ block }: Section, opener: Tag, run: readonly Tag[]): [Tag, Tag] | undefined {
  const members = new Set(run);
  let end = opener.index;
  while (members.has(block.tags[end + 1] as Tag) && block.tags[end]?.kind !== 'returns') end++;
  const lost = block.tags.find((tag) => tag.index > end && members.has(tag));
  const cause = block.tags[block.tags[end]?.kind === 'returns' ? end : end + 1];
  return lost && cause && lost.kind !== cause.kind ? [lost, cause] : undefined;
}

function checkThis({ report, settings }: Context, section: Section, opener: Tag): void {
  const tag = findTag(section, 'this');
  const param = settings.tags.nameToWrite('param');
  if (!tag?.type) return;
  const { written } = tag.type;
  const fix = (): Edit[] =>
    tag.index === opener.index + 1
      ? [replace(tag.keyword, `@${param}`), insertAt(written.end, ' this')]
      : reorderTags(section.block, section.block.tags.toSpliced(tag.index, 1).toSpliced(opener.index + 1, 0, tag));
  report({ at: tag.keyword, messageId: 'thisTag', data: { opener: opener.tagName }, fix: param !== undefined && fix });
}
