import { isRecord } from '../support/is-record.js';
import { ALL_VERSIONS } from './compiler-behaviours.js';
import type { JsdocSettings } from './settings-input.js';
import { SOUNDNESS_RULES } from './soundness-rules.js';
import { MODES } from './tag-tables.js';

interface Validator {
  readonly expected: string;
  readonly accepts: (value: unknown) => boolean;
}

const isString = (value: unknown): boolean => typeof value === 'string';
const isBoolean = (value: unknown): boolean => typeof value === 'boolean';
const isReplacement = (value: unknown): boolean => isString(value) || value === false;
const isOneOf = (allowed: readonly unknown[]) => (value: unknown) => allowed.includes(value);
const isListOf = (accepts: Validator['accepts']) => (value: unknown) => Array.isArray(value) && value.every(accepts);

function hasFields(value: unknown, fields: Record<string, Validator['accepts']>): boolean {
  return (
    isRecord(value) &&
    Object.entries(value).every(
      ([key, field]) => Object.hasOwn(fields, key) && (field === undefined || fields[key]?.(field)),
    )
  );
}

function requiresForbiddenPart({ name, type, required = [] }: Record<string, unknown>): boolean {
  const isForbidden = {
    name: name === false,
    type: type === false,
    typeOrNameRequired: name === false || type === false,
  };
  return (required as (keyof typeof isForbidden)[]).some((part) => isForbidden[part]);
}

const NAME_ROLES = [
  'text',
  'name-defining',
  'namepath-defining',
  'namepath-referencing',
  'namepath-or-url-referencing',
];
const BOOLEAN: Validator = { expected: 'true or false', accepts: isBoolean };
const LINE_COUNT: Validator = {
  expected: 'a number of lines, 0 or more',
  accepts: (value) => typeof value === 'number' && value >= 0,
};

/** A setting is one value, or a map whose entries are validated one by one. */
const VALIDATORS: Record<keyof JsdocSettings, Validator | { readonly entry: Validator }> = {
  mode: { expected: `one of ${MODES.join(', ')}`, accepts: isOneOf(MODES) },
  typescriptVersions: {
    expected: `a list of one or more of ${ALL_VERSIONS.map((version) => `"${version}"`).join(', ')}`,
    accepts: (value) => isListOf(isOneOf(ALL_VERSIONS))(value) && (value as unknown[]).length > 0,
  },
  soundness: {
    expected: `true, false, or a list of some of ${SOUNDNESS_RULES.join(', ')}`,
    accepts: (value) => isBoolean(value) || isListOf(isOneOf(SOUNDNESS_RULES))(value),
  },
  tagNamePreference: {
    entry: {
      expected: 'a tag name, false, or { message, replacement }',
      accepts: (value) => isReplacement(value) || hasFields(value, { message: isString, replacement: isReplacement }),
    },
  },
  preferredTypes: {
    entry: {
      expected: 'a type, false, or { message, replacement, skipRootChecking, unifyParentAndChildTypeChecks }',
      accepts: (value) =>
        isReplacement(value) ||
        hasFields(value, {
          message: isString,
          replacement: isReplacement,
          skipRootChecking: isBoolean,
          unifyParentAndChildTypeChecks: isBoolean,
        }),
    },
  },
  structuredTags: {
    entry: {
      expected: `{ name, type, required }: name is a boolean or one of ${NAME_ROLES.join(', ')}; type is a boolean or a list of types; required lists name, type or typeOrNameRequired, but nothing that is set to false`,
      accepts: (value) =>
        hasFields(value, {
          name: isOneOf([true, false, ...NAME_ROLES]),
          type: (type) => isBoolean(type) || isListOf(isString)(type),
          required: isListOf(isOneOf(['name', 'type', 'typeOrNameRequired'])),
        }) && !requiresForbiddenPart(value as Record<string, unknown>),
    },
  },
  contexts: {
    expected: 'a list of selectors or of { context, comment }',
    // Entries may have extra keys for particular rules, such as `minLineCount`.
    accepts: isListOf(
      (value) => isString(value) || (isRecord(value) && isString(value.context ?? '') && isString(value.comment ?? '')),
    ),
  },
  ignorePrivate: BOOLEAN,
  ignoreInternal: BOOLEAN,
  ignoreReplacesDocs: BOOLEAN,
  overrideReplacesDocs: BOOLEAN,
  augmentsExtendsReplacesDocs: BOOLEAN,
  implementsReplacesDocs: BOOLEAN,
  exemptDestructuredRootsFromChecks: BOOLEAN,
  skipInvokedExpressionsForCommentFinding: BOOLEAN,
  minLines: LINE_COUNT,
  maxLines: LINE_COUNT,
};

/** Returns the valid parts of `settings.jsdoc`, and an error message for each invalid one. */
export function validateSettings(input: unknown): { valid: JsdocSettings; problems: string[] } {
  if (!isRecord(input)) return { valid: {}, problems: ['`settings.jsdoc` must be an object.'] };
  const problems: string[] = [];
  const check = (path: string, value: unknown, { accepts, expected }: Validator): boolean => {
    if (value === undefined || value === null) return false;
    if (accepts(value)) return true;
    problems.push(`\`settings.jsdoc.${path}\` must be ${expected}.`);
    return false;
  };
  // eslint-plugin-jsdoc ignores them, and old configs have some that it has dropped.
  const allowsUnknownKeys = input.soundness === false || Array.isArray(input.soundness);
  const valid: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(input)) {
    const validator = Object.hasOwn(VALIDATORS, key) ? VALIDATORS[key as keyof JsdocSettings] : undefined;
    if (!validator) {
      if (!allowsUnknownKeys)
        problems.push(
          `\`settings.jsdoc.${key}\` is not a setting, so it has no effect. Remove it or correct its name.`,
        );
    } else if (!('entry' in validator)) {
      if (check(key, value, validator)) valid[key] = value;
    } else if (check(key, value, { expected: 'an object', accepts: isRecord })) {
      const entries = Object.entries(value as Record<string, unknown>);
      valid[key] = Object.fromEntries(
        entries.filter(([name, entry]) => check(`${key}.${name}`, entry, validator.entry)),
      );
    }
  }
  return { valid, problems };
}
