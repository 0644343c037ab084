import type { TagType } from '../comments/tag-type.js';
import { definitionsInFile } from '../names/file-scopes.js';
import { createRule } from '../rule-factory/create-rule.js';
import { fromTagLine } from '../rule-factory/reporter.js';
import { DEFAULT, flag, objectOf, text } from '../rule-factory/schema.js';
import {
  checkPreferences,
  type Preference,
  PREFERENCE_MESSAGES,
  preferencesIn,
} from '../rule-helpers/type-style/preferences.js';
import { oncePerObject } from '../support/once-per-object.js';
import { NATIVE_TYPES } from '../types/keywords.js';
import type { ParsedType, TreeNode } from '../types/tree.js';
import { unionMembers } from '../types/walk.js';

const NATIVE_NAMES = new Map([...NATIVE_TYPES].map((name) => [name.toLowerCase(), name]));
const OBJECT_MAP = {
  message: 'TypeScript files have no `Object<K, V>`. Write `Record<K, V>` or `{[key: string]: V}`.',
};

/** The usual spelling of a built-in type, if the node spells it differently or is an `Object<K, V>`. */
function nativeNameFor(node: TreeNode): string | undefined {
  if (node.kind !== 'reference') return undefined;
  const native = NATIVE_NAMES.get(node.name.text.toLowerCase());
  return native !== node.name.text || (native === 'object' && node.typeArguments) ? native : undefined;
}

/** The peer finds `*` only as the whole type, and `function` only as a type argument. */
function isSkippedByPeer(node: TreeNode, { tree, parsed }: TagType): boolean {
  if (node.kind === 'star') return node !== tree;
  return node.kind === 'reference' && node.name.text === 'function' && parsed.parentOf(node)?.kind !== 'reference';
}

const hasUnusualName = oncePerObject(({ nodes }: ParsedType) =>
  nodes.some((node) => nativeNameFor(node) !== undefined),
);

export default createRule({
  name: 'check-types',
  meta: {
    docs: {
      description: 'Require the usual spelling of built-in types, and the types that the settings prefer.',
      presets: ['recommended', 'all', 'logical'],
    },
    fixable: 'code',
    hasSuggestions: true,
    schema: [
      objectOf({
        exemptTagContexts: {
          description: 'Tags to skip, as `{ tag, types }`: `types` is `true`, or the whole types to accept there.',
          type: 'array',
          items: objectOf({
            tag: text('The tag name.'),
            types: { oneOf: [{ type: 'boolean' }, { type: 'array', items: { type: 'string' } }] },
          }),
          [DEFAULT]: [],
        },
        noDefaults: flag('Check only `settings.jsdoc.preferredTypes`.', false),
        unifyParentAndChildTypeChecks: flag('Let every plain key of `preferredTypes` match generic uses too.', false),
      }),
    ],
    messages: {
      ...PREFERENCE_MESSAGES,
      notListed: '`@{{tagName}}` does not allow the type `{{type}}`. Write one of these: {{allowed}}.',
    },
  },
  peer: { parsesTypes: true },
  create(context, [{ exemptTagContexts, noDefaults, unifyParentAndChildTypeChecks }]) {
    const { file, settings, report } = context;
    const configured = preferencesIn(settings.preferredTypes, unifyParentAndChildTypeChecks);
    const mentioned = new Set([...settings.preferredTypes.keys(), ...settings.preferredReplacements]);
    const hasObjectSetting = [...mentioned].some((name) => /^object\b/i.test(name));
    const hasSettings = mentioned.size > 0 || settings.tags.structured.size > 0;

    function byDefault(node: TreeNode, { tag, tree }: TagType): Preference | undefined {
      const native = noDefaults ? undefined : nativeNameFor(node);
      if (!native || node.kind !== 'reference') return undefined;
      const name = node.name.text;
      const isObjectMap = native === 'object' && node.typeArguments !== undefined;
      if (isObjectMap ? hasObjectSetting : mentioned.has(name)) return undefined;
      const isConfigured = native === 'object' ? hasObjectSetting : settings.preferredTypes.has(native);
      if (settings.matchesPeer && isConfigured) return undefined;
      // A class can extend a wrapper such as `String`, but not the primitive. A file may also declare its own type of
      // that name.
      if (node === tree && tag.kind === 'augments' && /^[a-z]/.test(native)) return undefined;
      if (definitionsInFile(file, tag.section, name).some((found) => !('symbol' in found) || found.symbol.isType))
        return undefined;
      if (!isObjectMap) return { replacement: native };
      return settings.mode === 'typescript' ? OBJECT_MAP : { replacement: 'Object<>' };
    }

    function preferenceFor(node: TreeNode, type: TagType): Preference | undefined {
      if (settings.matchesPeer && isSkippedByPeer(node, type)) return undefined;
      const preference = configured(node, type);
      // The peer looks a plain name up only if it is the whole type.
      const isInner = node !== type.tree && node.kind === 'reference' && !node.typeArguments;
      return (settings.matchesPeer && isInner ? undefined : preference) ?? byDefault(node, type);
    }

    function checkListed(type: TagType, allowed: readonly string[]): void {
      for (const member of type.tree ? unionMembers(type.tree) : []) {
        if (allowed.includes(type.textOf(member))) continue;
        const data = { tagName: type.tag.tagName, type: type.textOf(member), allowed: allowed.join(', ') };
        report({ at: fromTagLine(type.tag, type.locate(member)), messageId: 'notListed', data });
      }
    }

    return {
      type(type) {
        if (!hasSettings && !hasUnusualName(type.parsed)) return;
        const { tagName } = type.tag;
        const isExempt = exemptTagContexts.some(
          ({ tag, types }) => tag === tagName && (Array.isArray(types) ? types.includes(type.text) : types),
        );
        if (isExempt) return;
        const allowed = settings.tags.structured.get(tagName)?.type;
        if (Array.isArray(allowed)) checkListed(type, allowed);
        else checkPreferences(context, type, (node) => preferenceFor(node, type));
      },
    };
  },
});
