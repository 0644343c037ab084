// The rules that a user defines with `extraRuleDefinitions`.
import { createRule } from '../rule-factory/create-rule.js';
import type { Rule } from '../rule-factory/rule-definition.js';
import { restrictedMessage, restrictSyntax } from '../rule-helpers/targets/syntax-contexts.js';
import { checkPreferences, PREFERENCE_MESSAGES, preferencesIn } from '../rule-helpers/type-style/preferences.js';
import type { ExtraRuleDefinitions } from './jsdoc-options.js';

export function extraRules({ forbid = {}, preferTypes = {} }: ExtraRuleDefinitions): Record<string, Rule> {
  const rules: Record<string, Rule> = {};
  for (const [key, { contexts, description, url }] of Object.entries(forbid)) {
    rules[`forbid-${key}`] = createRule({
      name: 'no-restricted-syntax',
      meta: {
        docs: { description: description ?? 'Forbid doc comments in the given contexts.', url, presets: [] },
        messages: restrictedMessage,
      },
      create: (context) => restrictSyntax(context, contexts),
    });
  }
  for (const [key, { overrideSettings, description, url }] of Object.entries(preferTypes)) {
    const preferences = preferencesIn(new Map(Object.entries(overrideSettings)));
    rules[`prefer-type-${key}`] = createRule({
      name: 'check-types',
      meta: {
        docs: { description: description ?? 'Require the preferred types.', url, presets: [] },
        fixable: 'code',
        hasSuggestions: true,
        messages: PREFERENCE_MESSAGES,
      },
      create: (context) => ({ type: (type) => checkPreferences(context, type, preferences) }),
    });
  }
  return rules;
}
