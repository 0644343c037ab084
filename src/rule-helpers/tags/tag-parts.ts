// The rules that ask for one part of one kind of tag: `require-param-type`, `require-throws-description`, and so on.
import type { Block, Tag } from '../../comments/model.js';
import { isNamed } from '../../comments/name-paths.js';
import { openingDelimiterOf } from '../../rule-factory/reporter.js';
import type { Fix, RuleContext, Visitors } from '../../rule-factory/rule-definition.js';
import { tagNameUnlessBanned } from './banned-tags.js';

export type TagPart = 'name' | 'type' | 'description';

const MESSAGES: Record<TagPart, string> = {
  name: '`{{label}}` has no name, so it describes nothing. Write the name behind the type.',
  type: '`{{label}}` has no type. Write one in braces behind `@{{tagName}}`.',
  description: '`{{label}}` has no description. Say what it means.',
};

/** The kinds whose first word is a name. That of any other starts its description. */
const NAMED_KINDS = new Set(['param', 'property', 'template']);

export function partMessages(part: TagPart): { missing: string } {
  return { missing: MESSAGES[part] };
}

function lacks(tag: Tag, part: TagPart): boolean {
  if (part === 'name') return !isNamed(tag);
  if (part === 'description') return tag.description.isEmpty && (NAMED_KINDS.has(tag.kind) || !isNamed(tag));
  // TSDoc names the error as `@throws {@link RangeError}`.
  return !tag.type?.text && !(tag.kind === 'throws' && tag.description.text.startsWith('{@link'));
}

function dataOf({ kind, tagName, name }: Tag): Record<string, string> {
  return { tagName, label: name && NAMED_KINDS.has(kind) ? `@${tagName} ${name.text}` : `@${tagName}` };
}

/** The block's tags of a kind that lack the part. Where the kind is banned, that is reported instead. */
export function tagsLacking(context: RuleContext, block: Block, kind: string, part: TagPart): Tag[] {
  if (!tagNameUnlessBanned(context, block, kind)) return [];
  return block.tags.filter(
    (tag) => tag.kind === kind && lacks(tag, part) && !(part === 'description' && isOfImplementation(tag)),
  );
}

/** Callers see only the overloads, so nobody would read a description there. */
function isOfImplementation({ section, block }: Tag): boolean {
  return (
    section.kind === 'main' &&
    block.leadingBlocks.some(({ sections }) => sections.some(({ kind }) => kind === 'overload'))
  );
}

export function reportLacking({ report }: RuleContext<'missing'>, tag: Tag, fix?: Fix | false): void {
  report({ at: tag.keyword, messageId: 'missing', data: dataOf(tag), fix });
}

/** A visitor of blocks that reports each tag of a kind that lacks the part. */
export function requireOnEachTag(context: RuleContext<'missing'>, kind: string, part: TagPart): (block: Block) => void {
  return (block) => {
    for (const tag of tagsLacking(context, block, kind, part)) reportLacking(context, tag);
  };
}

/** A rule's `create` that reports once on each block in which a tag of the kind lacks the part. */
export function requireInEachBlock(kind: string, part: TagPart): (context: RuleContext<'missing'>) => Visitors {
  return ({ report }) => ({
    block(block) {
      const tag = block.tags.find((each) => each.kind === kind && lacks(each, part));
      if (tag) report({ at: openingDelimiterOf(block), messageId: 'missing', data: dataOf(tag) });
    },
  });
}
