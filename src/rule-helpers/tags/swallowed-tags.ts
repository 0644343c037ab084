// After a `@param {object}`, the compiler looks for nested keys, and drops each `@template` and `@this` that it meets.
import type { Section, Tag } from '../../comments/model.js';
import { isNested } from '../../comments/name-paths.js';
import { reorderSection } from '../../comments/reorder-tags.js';
import type { RuleContext } from '../../rule-factory/rule-definition.js';
import type { Edit } from '../../support/span.js';
import { takesNestedTags } from '../type-style/safe-rewrites.js';

export const SWALLOWED_MESSAGES = {
  swallowed:
    'Compilers ignore a `@{{tagName}}` that directly follows a parameter of type `object`. Move it above the `@param` tags.',
};
type Context = RuleContext<keyof typeof SWALLOWED_MESSAGES>;

export function checkSwallowedTags({ report }: Context, section: Section): void {
  const { tags } = section;
  let edits: Edit[] | undefined;
  const fix = (): Edit[] => (edits ??= reorderSection(section, hoistSwallowedTags(tags)));
  const swallowed = swallowedTagsOf(tags);
  for (const { keyword, tagName } of swallowed)
    report({ at: keyword, messageId: 'swallowed', data: { tagName }, fix, exposes: swallowed });
}

/** Moves the tags that the compiler would drop above the parameters. Type parameters keep their order. */
export function hoistSwallowedTags(tags: readonly Tag[]): readonly Tag[] {
  const last = swallowedTagsOf(tags).at(-1);
  if (!last) return tags;
  const [start, end] = [tags.findIndex(({ kind }) => kind === 'param'), tags.indexOf(last) + 1];
  const between = tags.slice(start, end);
  const others = between.filter((tag) => !canBeSwallowed(tag));
  return [...tags.slice(0, start), ...between.filter(canBeSwallowed), ...others, ...tags.slice(end)];
}

function swallowedTagsOf(tags: readonly Tag[]): Tag[] {
  const swallowed: Tag[] = [];
  let expectsKeys = false;
  for (const tag of tags) {
    if (canBeSwallowed(tag)) {
      if (expectsKeys) swallowed.push(tag);
    } else {
      expectsKeys = tag.kind === 'param' && (takesNestedTags(tag.type?.tree) || (expectsKeys && isNested(tag)));
    }
  }
  return swallowed;
}

function canBeSwallowed({ kind }: Tag): boolean {
  return kind === 'template' || kind === 'this';
}
