import { insertLinesAfter } from '../comments/edits.js';
import type { Tag } from '../comments/model.js';
import { hasTag } from '../comments/sections.js';
import { createRule } from '../rule-factory/create-rule.js';
import { openingDelimiterOf } from '../rule-factory/reporter.js';
import { takesTypesFromComments } from '../semantics/compiled-files.js';
import { FILE_START } from '../support/span.js';
const PLAIN_OBJECTS = new Set(['object', 'Object', 'PlainObject']);

function isPlainObject({ kind, type }: Tag): boolean {
  return (kind === 'typedef' || kind === 'namespace') && PLAIN_OBJECTS.has(type?.text ?? '');
}

export default createRule({
  name: 'require-property',
  meta: {
    docs: {
      description: 'Require `@property` tags on a typedef or namespace that is a plain object.',
      presets: ['recommended', 'all', 'requirements'],
    },
    fixable: 'code',
    hasSuggestions: true,
    messages: {
      missing:
        '`@{{tagName}} {{type}}` does not list the properties of the object. Add a `@{{property}}` for each key.',
      banned: '`settings.jsdoc.tagNamePreference` bans `@property`, which this rule requires. Turn one of them off.',
      add: 'Add an empty `@{{property}}`.',
    },
  },
  peer: { mixesSections: true },
  create({ file, settings, report }) {
    const property = settings.tags.nameToWrite('property');
    if (!property && settings.matchesPeer) return {};
    if (!property) return { done: () => report({ at: FILE_START, messageId: 'banned' }) };
    if (!file.tagsOf('typedef').some(isPlainObject) && !file.tagKinds.has('namespace')) return {};
    return {
      block(block) {
        for (const section of block.sections) {
          const owner = section.tags.find(isPlainObject);
          if (!owner || hasTag(section, 'property')) continue;
          const data = { tagName: owner.tagName, type: `{${owner.type?.text}}`, property };
          const fix = () => insertLinesAfter(owner, [`@${property}`]);
          // To the compiler, a `@property` without a name in a typedef is a syntax error.
          const isCertain = owner.kind !== 'typedef' || !takesTypesFromComments(file);
          report({ at: openingDelimiterOf(block), messageId: 'missing', data, fix, isCertain, suggestion: 'add' });
        }
      },
    };
  },
});
