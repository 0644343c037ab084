import { renameTag } from '../../comments/edits.js';
import { inlineTagsOf } from '../../comments/inline-tags.js';
import { MASK, maskCode } from '../../comments/markdown.js';
import type { Block, Tag } from '../../comments/model.js';
import { descriptionForPeer } from '../../comments/peer-reading.js';
import type { Prose } from '../../comments/prose.js';
import { createRule } from '../../rule-factory/create-rule.js';
import { flag, objectOf, textList } from '../../rule-factory/schema.js';
import { isTypeChecked } from '../../semantics/compiled-files.js';
import { compilerKindOf } from '../../settings/tag-tables.js';
import type { Edit } from '../../support/span.js';
import { isRedundant, removeRedundantTags } from './redundant-tags.js';

const JSX_PRAGMAS = ['jsx', 'jsxFrag', 'jsxImportSource', 'jsxRuntime'];
const TYPED = [{ typed: true }];

export default createRule({
  name: 'check-tag-names',
  meta: {
    docs: {
      description: 'Allow only known tags, each under its preferred name.',
      presets: ['recommended', 'all', 'logical'],
      presetOptions: { 'recommended-typescript': TYPED, 'recommended-tsdoc': TYPED, 'all-typescript': TYPED },
    },
    fixable: 'code',
    hasSuggestions: true,
    schema: [
      objectOf({
        definedTags: textList('More block tags to allow.', []),
        enableFixer: flag('Whether to remove the tags that `typed` reports.', true),
        inlineTags: textList('The inline tags to allow. The list replaces the default.', [
          'link',
          'linkcode',
          'linkplain',
          'tutorial',
          'inheritDoc',
          'label',
          'include',
          'includeCode',
        ]),
        jsxTags: flag('Whether to allow `@jsx`, `@jsxFrag`, `@jsxImportSource` and `@jsxRuntime`.', false),
        typed: flag('Whether to report tags that repeat what TypeScript syntax says.', false),
      }),
    ],
    messages: {
      unknown: '`@{{tagName}}` is not a tag in `{{mode}}` mode. Correct it, or list it in `definedTags`.',
      unknownInline: '`{@{{tagName}}}` is not an inline tag. Correct it, or list it in `inlineTags`.',
      banned: '`settings.jsdoc.tagNamePreference` bans `@{{tagName}}`. Remove the tag.',
      alias: 'Write `@{{replacement}}` instead of `@{{tagName}}`.',
      rename: 'Rename it to `@{{replacement}}`, which changes what TypeScript reads.',
      remove: 'Remove the tags, which TypeScript reads in this file.',
      redundant:
        '`@{{tagName}}` has no effect in TypeScript code. Use the TypeScript syntax for it, and remove the tag.',
    },
  },
  create({ file, settings, report }, [{ definedTags, enableFixer, inlineTags, jsxTags, typed }]) {
    function checkName(tag: Tag): void {
      const { tagName, keyword: at } = tag;
      if (jsxTags && JSX_PRAGMAS.includes(tagName)) return;
      if (!settings.tags.isDefined(tagName) && !definedTags.includes(tagName)) {
        report({ at, messageId: 'unknown', data: { tagName, mode: settings.mode } });
        return;
      }
      const { replacement, message } = settings.tags.preferenceFor(tagName);
      if (replacement === tagName) return;
      const data = { tagName, replacement: replacement ?? '' };
      const problem = { at, data, message: message && fillIn(message, data) };
      if (replacement === undefined) return report({ ...problem, messageId: 'banned' });
      const fix = (): Edit => renameTag(tag, replacement);
      // A `@param` without a type gives the compiler nothing to lose.
      const isUntyped = tag.kind === 'param' && tag.section.kind === 'main' && tag.block.types.length === 0;
      const isCertain =
        settings.mode !== 'typescript' || isUntyped || readsTheSame(tagName, replacement, file.isTypeScript);
      report({ ...problem, messageId: 'alias', fix, isCertain, suggestion: 'rename' });
    }

    function checkInlineTags(prose: Prose): void {
      const unknown = inlineTagsOf(prose).filter(({ tagName }) => !inlineTags.includes(tagName.text));
      if (unknown.length === 0) return;
      const masked = maskCode(prose.text);
      for (const { start, tagName } of unknown) {
        if (masked[start - prose.start] === MASK) continue;
        const at = { start: start + 1, end: tagName.end };
        report({ at, messageId: 'unknownInline', data: { tagName: tagName.text } });
      }
    }

    function reportRedundant(block: Block): ReadonlySet<Tag> {
      const redundant = new Set(block.tags.filter((tag) => isRedundant(file, tag)));
      // A tag such as `@prop` would be redundant after its renaming, so it goes in the same pass.
      const isGoing = (tag: Tag): boolean =>
        redundant.has(tag) ||
        isRedundant(file, { ...tag, tagName: settings.tags.nameToWrite(tag.tagName) ?? tag.tagName });
      const removeAll = (): Edit[] => removeRedundantTags(block, new Set(block.tags.filter(isGoing)));
      for (const [index, { keyword: at, tagName }] of [...redundant].entries()) {
        const fix = enableFixer && index === 0 && removeAll;
        report({
          at,
          messageId: 'redundant',
          data: { tagName },
          fix,
          isCertain: !isTypeChecked(file),
          suggestion: 'remove',
        });
      }
      return redundant;
    }

    return {
      block(block) {
        const redundant = typed ? reportRedundant(block) : undefined;
        if (block.hasAtInProse) checkInlineTags(block.description);
        for (const tag of block.tags) {
          if (!redundant?.has(tag)) checkName(tag);
          if (!block.hasAtInProse || tag.kind === 'example') continue;
          if (!settings.matchesPeer || descriptionForPeer(tag).includes('{@')) checkInlineTags(tag.description);
        }
      },
    };
  },
});

function fillIn(message: string, data: Readonly<Record<'tagName' | 'replacement', string>>): string {
  return message.replace(/\{\{(tagName|replacement)\}\}/g, (_, key: keyof typeof data) => data[key]);
}

/** Whether the compiler treats both names alike. In a TypeScript file, it takes no types or modifiers from tags. */
function readsTheSame(tagName: string, replacement: string, isTypeScript: boolean): boolean {
  const kinds = [compilerKindOf(tagName), compilerKindOf(replacement)];
  if (kinds[0] === kinds[1]) return true;
  return isTypeScript && !kinds.some((kind) => kind === 'deprecated' || kind === 'internal' || kind?.startsWith('jsx'));
}
