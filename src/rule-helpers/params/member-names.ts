// The checks that `@param` and `@property` share: each name appears once, and a nested name follows its root.
import { removeEach } from '../../comments/edits.js';
import type { Tag } from '../../comments/model.js';
import { isNamed, type NamedTag, pathOf } from '../../comments/name-paths.js';
import { fromTagLine } from '../../rule-factory/reporter.js';
import type { Report } from '../../rule-factory/rule-definition.js';
import type { Span } from '../../support/span.js';

export const NAME_MESSAGES = {
  duplicate: '`{{name}}` is already documented above. Keep one `@{{tagName}}` for it.',
  rootless:
    '`{{name}}` does not follow a `@{{tagName}}` for `{{root}}`, so it is not read as part of `{{root}}`. Add that tag above it.',
};

type NameReport = Report<keyof typeof NAME_MESSAGES>;

/** Where to report a tag's name, and the data that messages about it share. */
export function aboutName(tag: Tag): { at: Span; data: Record<string, string> } {
  const at = isNamed(tag) ? fromTagLine(tag, tag.name) : tag.keyword;
  return { at, data: { name: tag.name?.text ?? '', tagName: tag.tagName } };
}

/** The report on `tag`, one of the `repeats`. Its fix removes them all. */
export function duplicateReport(tag: NamedTag, repeats: readonly Tag[], isFixed: boolean): NameReport {
  return { ...aboutName(tag), messageId: 'duplicate', fix: isFixed && (() => removeEach(repeats)) };
}

/** The report on the first nested name that does not follow its root. */
export function rootlessReport(tags: readonly Tag[]): NameReport | undefined {
  let current: string | undefined;
  for (const tag of tags.filter(isNamed)) {
    const [root = '', key] = pathOf(tag.name.text);
    if (key === undefined) {
      current = root.replaceAll('[]', '');
    } else if (root !== current) {
      const { at, data } = aboutName(tag);
      return { at, messageId: 'rootless', data: { ...data, root } };
    }
  }
  return undefined;
}
