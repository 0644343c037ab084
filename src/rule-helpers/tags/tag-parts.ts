// The rules that ask for one part of one kind of tag: `require-param-type`, `require-throws-description`, and so on.
import type { TSESTree } from '@typescript-eslint/utils';
import type { Block, Tag } from '../../comments/model.js';
import { isNamed } from '../../comments/name-paths.js';
import { hasOverload, hasTag } from '../../comments/sections.js';
import { createRule, type OptionsWith } from '../../rule-factory/create-rule.js';
import { openingDelimiterOf } from '../../rule-factory/reporter.js';
import type { Fix, Rule, RuleContext, RuleDocs, Schema } from '../../rule-factory/rule-definition.js';
import { tagNameUnlessBanned } from './banned-tags.js';

type TagPart = 'name' | 'type' | 'description';

const MESSAGES: Record<TagPart, string> = {
  name: '`{{label}}` has no name, so it describes nothing. Write the name after the type.',
  type: '`{{label}}` has no type. Write one in braces after `@{{tagName}}`.',
  description: '`{{label}}` has no description. Add one at the end of the tag.',
};

/** The tags whose first word declares a name. In any other tag, the first word starts the description. */
export const NAMED_KINDS = new Set(['param', 'property', 'template']);
/** As in eslint-plugin-jsdoc, the other kinds get one report for a block. */
const REPORTED_ON_EACH_TAG = new Set(['param', 'property', 'returns']);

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
function tagsLacking(context: RuleContext, block: Block, kind: string, part: TagPart): Tag[] {
  if (!hasTag(block, kind) || !tagNameUnlessBanned(context, block, kind)) return [];
  return block.tags.filter(
    (tag) => tag.kind === kind && lacks(tag, part) && !(part === 'description' && isOfImplementation(tag)),
  );
}

/** Whether `tagsLacking` may find or report anything in the file. */
function mayLack({ file, settings }: RuleContext, kind: string, part: TagPart): boolean {
  return settings.tags.nameToWrite(kind) === undefined || file.tagsOf(kind).some((tag) => lacks(tag, part));
}

/** Callers see only the overloads, so nobody would read a description there. */
function isOfImplementation({ section, block }: Tag): boolean {
  return section.kind === 'main' && block.leadingBlocks.some(hasOverload);
}

export function reportLacking({ report }: RuleContext<'missing'>, tag: Tag, fix?: Fix | false): void {
  report({ at: tag.keyword, messageId: 'missing', data: dataOf(tag), fix });
}

interface PartRule<Schemas, Options> extends Pick<RuleDocs, 'presets' | 'exceptPresets'> {
  readonly fixable?: 'code';
  /** A rule with options has `contexts` among them. One without looks at every block. */
  readonly schema?: Schemas;
  /** Returns the check of a block's tags that lack the part. Without it, each of them is reported. */
  readonly create?: (
    context: RuleContext<'missing'>,
    options: Options,
  ) => (tags: readonly Tag[], block: Block, node?: TSESTree.Node) => void;
}

/** The rule `require-<kind>-<part>`. */
export function createPartRule<Kind extends string, Part extends TagPart, Schemas extends readonly Schema[] | [] = []>(
  kind: Kind,
  part: Part,
  { fixable, schema, create, ...presets }: PartRule<Schemas, OptionsWith<`require-${Kind}-${Part}`, Schemas>>,
): Rule {
  return createRule<`require-${Kind}-${Part}`, 'missing', Schemas>({
    name: `require-${kind}-${part}`,
    meta: {
      docs: { description: `Require a ${part} on each \`@${kind}\`.`, ...presets },
      ...(fixable && { fixable }),
      schema,
      messages: { missing: MESSAGES[part] },
    },
    tagKinds: [kind],
    peer: { skipsAliasesOf: NAMED_KINDS.has(kind) || kind === 'returns' ? [kind] : [] },
    create(context, options) {
      if (!REPORTED_ON_EACH_TAG.has(kind)) return { block: (block) => reportFirst(context, block, kind, part) };
      if (!mayLack(context, kind, part)) return {};
      const check = create?.(context, options);
      const visit = (block: Block, node?: TSESTree.Node): void => {
        const tags = tagsLacking(context, block, kind, part);
        if (!check) for (const tag of tags) reportLacking(context, tag);
        else if (tags.length > 0) check(tags, block, node);
      };
      return schema ? { documented: visit } : { block: visit };
    },
  });
}

function reportFirst({ report }: RuleContext<'missing'>, block: Block, kind: string, part: TagPart): void {
  const tag = block.tags.find((each) => each.kind === kind && lacks(each, part));
  if (tag) report({ at: openingDelimiterOf(block), messageId: 'missing', data: dataOf(tag) });
}
