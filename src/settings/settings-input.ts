// `settings.jsdoc` as users write it. These types are published.
import type { TypeScriptVersion } from './compiler-behaviours.js';
import type { SoundnessRule } from './soundness-rules.js';

/** A selector for the documented node, or for the node and its comment. `"any"` matches every block. */
export type Context = string | { context?: string; comment?: string };

export type TagNamePreference = string | false | { message?: string; replacement?: string | false };

export type PreferredType =
  | string
  | false
  | {
      message?: string;
      replacement?: string | false;
      skipRootChecking?: boolean;
      unifyParentAndChildTypeChecks?: boolean;
    };

export interface StructuredTag {
  name?:
    boolean | 'text' | 'name-defining' | 'namepath-defining' | 'namepath-referencing' | 'namepath-or-url-referencing';
  type?: boolean | string[];
  required?: ('name' | 'type' | 'typeOrNameRequired')[];
}

export interface JsdocSettings {
  mode?: 'typescript' | 'jsdoc' | 'closure' | 'permissive';
  /** The versions of TypeScript that must read the comments. The default is all three. */
  typescriptVersions?: readonly TypeScriptVersion[];
  /** `false` reports no more than eslint-plugin-jsdoc does. A list does the same, but runs those soundness rules. */
  soundness?: boolean | readonly SoundnessRule[];
  tagNamePreference?: Record<string, TagNamePreference>;
  preferredTypes?: Record<string, PreferredType>;
  structuredTags?: Record<string, StructuredTag>;
  contexts?: Context[];
  ignorePrivate?: boolean;
  ignoreInternal?: boolean;
  ignoreReplacesDocs?: boolean;
  overrideReplacesDocs?: boolean;
  augmentsExtendsReplacesDocs?: boolean;
  implementsReplacesDocs?: boolean;
  exemptDestructuredRootsFromChecks?: boolean;
  skipInvokedExpressionsForCommentFinding?: boolean;
  minLines?: number;
  maxLines?: number;
}
