// The rules that ask for one part of one kind of tag: `require-param-type`, `require-throws-description`, and so on.
import type { Block, Tag } from '../../comments/model.js';
import { isNamed } from '../../comments/name-paths.js';
import { hasOverload, hasTag } from '../../comments/sections.js';
import { createRule } from '../../rule-factory/create-rule.js';
import { openingDelimiterOf } from '../../rule-factory/reporter.js';
import type { Fix, Rule, RuleContext, RuleDocs, Visitors } from '../../rule-factory/rule-definition.js';
import { tagNameUnlessBanned } from './banned-tags.js';

export type TagPart = 'name' | 'type' | 'description';

const MESSAGES: Record<TagPart, string> = {
  name: '`{{label}}` has no name, so it describes nothing. Write the name after the type.',
  type: '`{{label}}` has no type. Write one in braces after `@{{tagName}}`.',
  description: '`{{label}}` has no description. Add one at the end of the tag.',
};

/** The tags whose first word declares a name. In any other tag, the first word starts the description. */
export const NAMED_KINDS = new Set(['param', 'property', 'template']);

export function partMessages(part: TagPart): { missing: string } {
  return { missing: MESSAGES[part] };
}

function lacks(tag: Tag, part: TagPart): boolean {
  if (part === 'name') return !isNamed(tag);
  if (part === 'description') return tag.description.isEmpty && (NAMED_KINDS.has(tag.kind) || !isNamed(tag));
  // TSDoc names the error as `@throws {@link RangeError}`.
  return !tag.type?.text && !(tag.kind === 'throws' && tag.description.text.startsWith('{@link'));
}

/** How a message names a tag, such as `@param delay` or `@returns`. */
export function labelOf({ kind, tagName, name }: Tag): string {
  return name && NAMED_KINDS.has(kind) ? `@${tagName} ${name.text}` : `@${tagName}`;
}

function dataOf(tag: Tag): Record<string, string> {
  return { tagName: tag.tagName, label: labelOf(tag) };
}

/** The block's tags of a kind that lack the part. If the settings ban the tag, it reports that and returns none. */
export function tagsLacking(context: RuleContext, block: Block, kind: string, part: TagPart): Tag[] {
  if (!hasTag(block, kind) || !tagNameUnlessBanned(context, block, kind)) return [];
  return block.tags.filter(
    (tag) => tag.kind === kind && lacks(tag, part) && !(part === 'description' && isOfImplementation(tag)),
  );
}

/** Whether `tagsLacking` may find or report anything in the file. */
export function mayLack({ file, settings }: RuleContext, kind: string, part: TagPart): boolean {
  return settings.tags.nameToWrite(kind) === undefined || file.tagsOf(kind).some((tag) => lacks(tag, part));
}

/** Callers see only the overloads, so nobody would read a description there. */
function isOfImplementation({ section, block }: Tag): boolean {
  return section.kind === 'main' && block.leadingBlocks.some(hasOverload);
}

export function reportLacking({ report }: RuleContext<'missing'>, tag: Tag, fix?: Fix | false): void {
  report({ at: tag.keyword, messageId: 'missing', data: dataOf(tag), fix });
}

/** A rule's `create` that reports each tag of a kind that lacks the part, in the blocks that `visitor` is given. */
export function requireOnEachTag(
  visitor: 'block' | 'documented',
  kind: string,
  part: TagPart,
): (context: RuleContext<'missing'>) => Visitors {
  return (context) => {
    const check = (block: Block): void => {
      for (const tag of tagsLacking(context, block, kind, part)) reportLacking(context, tag);
    };
    if (!mayLack(context, kind, part)) return {};
    return visitor === 'block' ? { block: check } : { documented: check };
  };
}

/** A rule without options, such as `require-throws-type` for `throws` and `type`. */
export function createPartRule(kind: string, part: TagPart, presets: Omit<RuleDocs, 'description'>): Rule {
  const docs = { description: `Require a ${part} on each \`@${kind}\`.`, ...presets };
  return createRule({
    name: `require-${kind}-${part}`,
    meta: { type: 'suggestion', docs, schema: [], messages: partMessages(part) },
    tagKinds: [kind],
    peer: { skipsAliasesOf: NAMED_KINDS.has(kind) ? [kind] : [] },
    create: kind === 'property' ? requireOnEachTag('block', kind, part) : requireInEachBlock(kind, part),
  });
}

/** A rule's `create` that reports once on each block in which a tag of the kind lacks the part. */
function requireInEachBlock(kind: string, part: TagPart): (context: RuleContext<'missing'>) => Visitors {
  return ({ report }) => ({
    block(block) {
      const tag = block.tags.find((each) => each.kind === kind && lacks(each, part));
      if (tag) report({ at: openingDelimiterOf(block), messageId: 'missing', data: dataOf(tag) });
    },
  });
}
