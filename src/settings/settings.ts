import { oncePerObject } from '../support/once-per-object.js';
import { ALL_VERSIONS } from './compiler-behaviours.js';
import type { Context, JsdocSettings, PreferredType } from './settings-input.js';
import { SOUNDNESS_RULES } from './soundness-rules.js';
import { TagDictionary } from './tag-dictionary.js';
import { validateSettings } from './validate.js';

type Scalars = Required<Omit<JsdocSettings, 'tagNamePreference' | 'structuredTags' | 'preferredTypes' | 'contexts'>>;

export interface Settings extends Readonly<Scalars> {
  /** Whether the rules that eslint-plugin-jsdoc has too must report nothing that it does not. */
  readonly matchesPeer: boolean;
  /** The soundness rules that `soundness` turns off. */
  readonly silencedRules: ReadonlySet<string>;
  readonly tags: TagDictionary;
  readonly preferredTypes: ReadonlyMap<string, PreferredType>;
  /** The types that `preferredTypes` asks for. */
  readonly preferredReplacements: readonly string[];
  readonly contexts: readonly Context[] | undefined;
  /** An error message for each invalid key. Such a key keeps its default value. */
  readonly problems: readonly string[];
}

const DEFAULTS: Scalars = {
  mode: 'typescript',
  typescriptVersions: ALL_VERSIONS,
  soundness: true,
  ignorePrivate: false,
  ignoreInternal: false,
  ignoreReplacesDocs: true,
  overrideReplacesDocs: true,
  augmentsExtendsReplacesDocs: false,
  implementsReplacesDocs: true,
  exemptDestructuredRootsFromChecks: false,
  skipInvokedExpressionsForCommentFinding: false,
  minLines: 0,
  maxLines: 1,
};

export const DEFAULT_SETTINGS: Settings = resolve({});

const resolveOnce = oncePerObject<object, Settings>(resolve);

/** Validates and resolves `settings.jsdoc`, once for each object that ESLint hands over. */
export function resolveSettings(input: unknown): Settings {
  if (input === undefined || input === null) return DEFAULT_SETTINGS;
  return typeof input === 'object' ? resolveOnce(input) : resolve(input);
}

function resolve(input: unknown): Settings {
  const { valid, problems } = validateSettings(input);
  const scalars = { ...DEFAULTS, ...valid };
  const { soundness } = scalars;
  return {
    ...scalars,
    matchesPeer: soundness !== true,
    silencedRules: new Set(
      soundness === true ? [] : SOUNDNESS_RULES.filter((rule) => !soundness || !soundness.includes(rule)),
    ),
    tags: new TagDictionary(scalars.mode, valid),
    preferredTypes: new Map(Object.entries(valid.preferredTypes ?? {})),
    preferredReplacements: Object.values(valid.preferredTypes ?? {})
      .map((value) => (typeof value === 'object' ? value.replacement : value))
      .filter((replacement) => typeof replacement === 'string'),
    contexts: valid.contexts,
    problems,
  };
}
