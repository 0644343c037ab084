import type { JSONSchema, TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { DocumentedFile } from '../comments/documented-file.js';
import type { Block, Tag } from '../comments/model.js';
import type { TagType } from '../comments/tag-type.js';
import type { Versions } from '../settings/compiler-behaviours.js';
import type { Context } from '../settings/settings-input.js';
import type { Settings } from '../settings/settings.js';
import type { Edit, Span } from '../support/span.js';

export type Schema = JSONSchema.JSONSchema4;

/**
 * The name of a preset family, such as `recommended`, enables a rule in all of its variants. The full name of a variant
 * enables it only there.
 */
export type PresetName = string;

export interface RuleDocs {
  readonly description: string;
  /** Defaults to the rule's page. */
  readonly url?: string | undefined;
  readonly presets: readonly PresetName[];
  /** Variants of the listed families that leave the rule off. */
  readonly exceptPresets?: readonly PresetName[];
  /** The options that a family or a variant sets. */
  readonly presetOptions?: Readonly<Record<PresetName, readonly unknown[]>>;
}

export interface RuleMeta<MessageId extends string, Schemas> {
  /** Defaults to `suggestion`. */
  readonly type?: 'problem' | 'suggestion' | 'layout';
  readonly docs: RuleDocs;
  readonly fixable?: 'code' | 'whitespace';
  readonly hasSuggestions?: true;
  /** One for each option. Defaults to none. */
  readonly schema?: Schemas | undefined;
  readonly messages: Readonly<Record<MessageId, string>>;
}

/** Returns the edits, or `undefined` to offer no fix. */
export type Fix = () => Edit | readonly Edit[] | undefined;

export interface Message<MessageId extends string> {
  /** `custom` shows `data.message`, for a message that is not among the rule's own. */
  readonly messageId: MessageId | 'custom';
  readonly data?: Readonly<Record<string, string | number>>;
}

export interface Report<MessageId extends string> extends Message<MessageId> {
  readonly at: Span | TSESTree.Node | TSESTree.Token;
  /** A user's text, to show in place of the rule's message. */
  readonly message?: string | undefined;
  /**
   * The versions of TypeScript that have the problem, unless all do. There is no report if `typescriptVersions` has
   * none of them. The message must name them, in its text or as `{{versions}}`.
   */
  readonly versions?: Versions | undefined;
  /** It is an autofix, unless `isCertain` or `exposes` makes it a suggestion. */
  readonly fix?: Fix | false | undefined;
  /** With `false`, the fix is not the one right answer. It is then suggested, if there is a `suggestion` to name it. */
  readonly isCertain?: boolean;
  /** The tags that the compiler begins to read through the fix. If it would reject one, the fix is only suggested. */
  readonly exposes?: readonly Tag[];
  /** The message of the fix where it is only suggested. It takes the report's `data`. */
  readonly suggestion?: MessageId;
  /**
   * Set by a rule whose fix edits code. The reporter skips its safety checks, so the rule must keep the program's
   * behaviour itself.
   */
  readonly editsCode?: boolean;
  /** Edits that are never more than suggestions. */
  readonly suggest?: readonly (Message<MessageId> & { readonly fix: Fix })[] | undefined;
}

export interface RuleContext<MessageId extends string = never> {
  readonly file: DocumentedFile;
  readonly settings: Settings;
  /** ESLint's own context, for the few things that only it has, such as `cwd` and `languageOptions`. */
  readonly eslint: Readonly<TSESLint.RuleContext<string, readonly unknown[]>>;
  readonly report: (report: Report<MessageId>) => void;
}

/** The comment visitors run after ESLint has traversed the AST, in the order in which they are listed here. */
export interface Visitors {
  /** ESLint's own listeners, for a rule that has to see code. */
  readonly nodes?: TSESLint.RuleListener;
  readonly block?: (block: Block) => void;
  readonly tag?: (tag: Tag) => void;
  readonly type?: (type: TagType) => void;
  /**
   * Visits each block that matches the rule's contexts once, including the blocks of earlier overloads. The contexts
   * come from the `contexts` option, else the setting, else `defaultContexts`. `node` is `undefined` only in the
   * context `any`, for a block that documents no node.
   */
  readonly documented?: (block: Block, node: TSESTree.Node | undefined) => void;
  /** Defaults to all functions. */
  readonly defaultContexts?: readonly Context[];
  readonly done?: () => void;
  /** Set by a rule that requires types on `@param` and `@returns`. It reports nothing while `no-types` is on. */
  readonly needsSignatureTypes?: boolean;
  /** Also visit the blocks that `ignorePrivate` and `ignoreInternal` hide. */
  readonly includesIgnored?: boolean;
}

/** Where the rule of the same name in eslint-plugin-jsdoc reads less than ours, which then keeps silent too. */
export interface PeerLimits {
  /** What the rule says of one tag depends on the others, so a tag that the peer misreads affects them all. */
  readonly comparesTags?: true;
  /** The peer counts a tag of a typedef, a callback or an overload for the whole block. */
  readonly mixesSections?: true;
  /** The peer skips a type that its parser rejects. */
  readonly parsesTypes?: true;
  /** The peer reports a bracket that is not closed, although it misreads the tag. */
  readonly reportsUnclosed?: true;
  /** The kinds of tag that the peer knows only by their preferred name: `@returns`, but not `@return`. */
  readonly skipsAliasesOf?: readonly string[];
}

export interface RuleDefinition<Name extends string, MessageId extends string, Schemas, Options> {
  readonly name: Name;
  readonly meta: RuleMeta<MessageId, Schemas>;
  /** The kinds of tag that the rule is about. It does not run on a file that has none of them. */
  readonly tagKinds?: readonly string[];
  /** What holds unless `soundness` is `true`. It is `false` for a rule that the peer does not have. */
  readonly peer?: PeerLimits | false;
  /** `options` are the user's, merged with the defaults in the schema. */
  readonly create: (context: RuleContext<MessageId>, options: Options) => Visitors;
}

/** A rule as ESLint takes it. */
export interface Rule {
  readonly meta: RuleMeta<string, readonly Schema[]> & {
    readonly schema: readonly Schema[];
    readonly defaultOptions: readonly unknown[];
    readonly docs: { readonly url: string; readonly recommended: boolean };
  };
  readonly create: (context: RuleContext['eslint']) => TSESLint.RuleListener;
}
