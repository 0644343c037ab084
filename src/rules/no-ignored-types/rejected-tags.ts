// Reports tags that are an error at their host.
import type { Host } from '../../code/hosts.js';
import type { Block } from '../../comments/model.js';
import { findTag } from '../../comments/sections.js';
import type { RuleContext } from '../../rule-factory/rule-definition.js';
import { alternativesOf, wholeOf } from '../../rule-helpers/results/alternatives.js';
import { categoriesOf } from '../../rule-helpers/signatures/type-category.js';
import { words } from '../../settings/tag-tables.js';
import { BEFORE_7 } from '../../settings/typescript-versions.js';
import { referenceName } from '../../types/walk.js';

export const REJECTED_TAG_MESSAGES = {
  catchType:
    'TypeScript rejects any type but `any` or `unknown` on the variable of a `catch`. Remove the type, and cast the variable where you use it.',
  modifierOnDefaultExport:
    'TypeScript {{versions}} reject `@{{tagName}}` on `export default` with an expression. Move the tag to a declaration, and export its name.',
};
type Context = RuleContext<keyof typeof REJECTED_TAG_MESSAGES>;

const MODIFIER_KINDS = words('deprecated override private protected public readonly');

export function checkRejectedTags({ file, report }: Context, block: Block, { kind }: Host): void {
  if (kind === 'defaultExport') {
    const tag = block.tags.find(({ tagName }) => MODIFIER_KINDS.has(tagName));
    if (tag)
      report({
        at: tag.keyword,
        messageId: 'modifierOnDefaultExport',
        data: { tagName: tag.tagName },
        versions: BEFORE_7,
      });
  } else if (kind === 'catchVariable') {
    const whole = wholeOf(findTag(block, 'type')?.type);
    if (!whole || categoriesOf(file, whole).includes('any')) return;
    const mayBeUnknown = alternativesOf(file, whole).some(
      (part) => referenceName(part.node) === 'unknown' || categoriesOf(file, part).includes('unknowable'),
    );
    if (!mayBeUnknown) report({ at: whole.type, messageId: 'catchType' });
  }
}
