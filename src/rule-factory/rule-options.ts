// Written by `npm run generate`.

type Contexts = (
  | string
  | {
      comment?: string;
      context?: string;
    }
)[];

type PublicOnly =
  | boolean
  | {
      /** Whether to count only what is written inside an export, and not what is exported by name. */
      ancestorsOnly?: boolean;
      /** Whether `module.exports` and `exports` count. */
      cjs?: boolean;
      /** Whether `export` counts. */
      esm?: boolean;
      /** Whether properties of `window`, and top-level `var` and function declarations, count. */
      window?: boolean;
    };

/** The options of each rule, as they follow its severity in a config. */
export interface RuleOptions {
  'check-access': [];
  'check-alignment': [
    {
      /** Allow a line of nothing but white space among lines with asterisks. */
      ignoreEmptyLines?: boolean;
      /** How many spaces the asterisks are indented from the opening slash. */
      innerIndent?: number;
    }?,
  ];
  'check-examples': [
    {
      /** Whether `eslint` comments within an example count. */
      allowInlineConfig?: boolean;
      /** The config for the code: see above. */
      baseConfig?: {
        [k: string]: unknown;
      };
      /** Whether every example must start with a `<caption>`. */
      captionRequired?: boolean;
      /** Whether to lint the value of `@default`. */
      checkDefaults?: boolean;
      /** `true` needs eslintrc, so it gets a message that points to the processor. */
      checkEslintrc?: boolean;
      /** Whether to lint the default in `@param [name=default]`. */
      checkParams?: boolean;
      /** Whether to lint the default in `@property [name=default]`. */
      checkProperties?: boolean;
      /** Needs eslintrc, so setting it gets a message that points to the processor. */
      configFile?: string;
      /** Lints only what this pattern, or its first group, matches; with the `g` flag, every match. */
      exampleCodeRegex?: string;
      /** Needs eslintrc, so setting it gets a message that points to the processor. */
      matchingFileName?: string;
      /** Needs eslintrc, so setting it gets a message that points to the processor. */
      matchingFileNameDefaults?: string;
      /** Needs eslintrc, so setting it gets a message that points to the processor. */
      matchingFileNameParams?: string;
      /** Needs eslintrc, so setting it gets a message that points to the processor. */
      matchingFileNameProperties?: string;
      /** Whether to keep the rules that examples usually break, such as `no-undef`. */
      noDefaultExampleRules?: boolean;
      /** How many spaces to strip from the lines below the tag. */
      paddedIndent?: number;
      /** Skips the examples that match this pattern. */
      rejectExampleCodeRegex?: string;
      /** Whether to report needless `eslint-disable` comments within an example. */
      reportUnusedDisableDirectives?: boolean;
    }?,
  ];
  'check-indentation': [
    {
      /** Accept indented lines that continue a description or a tag. */
      allowIndentedSections?: boolean;
      /** Accept text right after the asterisk. */
      allowNoSpaceAfterAsterisk?: boolean;
      /** Tags whose text may be indented. */
      excludeTags?: string[];
    }?,
  ];
  'check-line-alignment': [
    ('always' | 'never' | 'any')?,
    {
      /** How many spaces follow each part. */
      customSpacings?: {
        /** After the asterisk. */
        postDelimiter?: number;
        /** After the hyphen that starts a description. */
        postHyphen?: number;
        /** After the name. */
        postName?: number;
        /** After the tag name. */
        postTag?: number;
        /** After the type. */
        postType?: number;
      };
      /** Leave the lines that continue a tag as they are. */
      disableWrapIndent?: boolean;
      /** Leave the indentation of the block's description as it is. */
      preserveMainDescriptionPostDelimiter?: boolean;
      /** The tags to check. `-any` is every tag. */
      tags?: string[];
      /** How far the lines that continue a tag are indented. */
      wrapIndent?: string;
    }?,
  ];
  'check-optionality': [];
  'check-overloads': [];
  'check-param-names': [
    {
      /** Whether each key of a destructured parameter needs a tag. */
      checkDestructured?: boolean;
      /** Whether `rest` in `{ a, ...rest }` counts as a key, rather than as any keys. */
      checkRestProperty?: boolean;
      /** A pattern for the types under which keys are checked. Untyped tags always are. */
      checkTypesPattern?: string;
      /** Whether `b` in `{ a = { b: 1 } }` counts as a key of `a`. */
      useDefaultObjectProperties?: boolean;
      /** Whether tags may follow that of the last parameter. */
      allowExtraTrailingParamDocs?: boolean;
      /** Whether to fix a wrong name. It is always offered as a suggestion. */
      badParamNames?: boolean;
      /** Whether to report the right names in a wrong order. */
      badParamOrder?: boolean;
      /** Whether to report only the names that TypeScript cannot use, and so neither order nor destructured keys. */
      compilerErrorsOnly?: boolean;
      /** Whether tags may be nested under a key that is not destructured further. */
      disableExtraPropertyReporting?: boolean;
      /** Whether the tags may skip parameters. */
      disableMissingParamChecks?: boolean;
      /** Whether to report a repeated name. */
      duplicateParams?: boolean;
      /** Whether to reorder tags, and to remove a repeated one even if its type or description differs. */
      enableFixer?: boolean;
      /** Whether to remove a tag that has no parameter. It is always offered as a suggestion. */
      extraParams?: boolean;
    }?,
  ];
  'check-property-names': [
    {
      /** Whether to remove a repeated tag, even if its type or description differs. */
      enableFixer?: boolean;
    }?,
  ];
  'check-signatures': [];
  'check-syntax': [
    {
      /** Put the name in brackets or, without one, add `undefined` to the type. */
      enableFixer?: boolean;
    }?,
  ];
  'check-tag-names': [
    {
      /** More block tags to allow. */
      definedTags?: string[];
      /** Whether to remove the tags that `typed` reports. */
      enableFixer?: boolean;
      /** The inline tags to allow. The list replaces the default. */
      inlineTags?: string[];
      /** Whether to allow `@jsx`, `@jsxFrag`, `@jsxImportSource` and `@jsxRuntime`. */
      jsxTags?: boolean;
      /** Whether to report tags that repeat what TypeScript syntax says. */
      typed?: boolean;
    }?,
  ];
  'check-template-names': [];
  'check-type-imports': [];
  'check-typedefs': [];
  'check-types': [
    {
      /** Tags to skip, as `{ tag, types }`: `types` is `true`, or the whole types to accept there. */
      exemptTagContexts?: {
        /** The tag name. */
        tag?: string;
        types?: boolean | string[];
      }[];
      /** Check only `settings.jsdoc.preferredTypes`. */
      noDefaults?: boolean;
      /** Let every plain key of `preferredTypes` match generic uses too. */
      unifyParentAndChildTypeChecks?: boolean;
    }?,
  ];
  'check-values': [
    {
      /** The only values that `@author` may have. */
      allowedAuthors?: string[];
      /** The values that `@license` may have in place of SPDX expressions, or `true` for any. */
      allowedLicenses?: string[] | boolean;
      /** Finds the value in the text of `@license`: the first group, or else the whole match. */
      licensePattern?: string;
      /** Whether `@variation` must be a whole number above 0. */
      numericOnlyVariation?: boolean;
    }?,
  ];
  'convert-to-jsdoc-comments': [
    {
      /** Skip comments that start with one of these. A final space is any white space. */
      allowedPrefixes?: string[];
      /** The nodes whose preceding comment is converted. */
      contexts?: (
        | string
        | {
            /** A selector. */
            context?: string;
            /** Write the block on one line. */
            inlineCommentBlock?: boolean;
          }
      )[];
      /** The nodes whose trailing comment is converted, and moved before them. */
      contextsAfter?: (
        | string
        | {
            /** A selector. */
            context?: string;
            /** Write the block on one line. */
            inlineCommentBlock?: boolean;
          }
      )[];
      /** The nodes for which both are converted. */
      contextsBeforeAndAfter?: (
        | string
        | {
            /** A selector. */
            context?: string;
            /** Write the block on one line. */
            inlineCommentBlock?: boolean;
          }
      )[];
      /** Convert the comment. */
      enableFixer?: boolean;
      /** The form that a comment of one line takes. */
      enforceJsdocLineStyle?: 'multi' | 'single';
      /** Which comments to convert. */
      lineOrBlockStyle?: 'block' | 'line' | 'both';
    }?,
  ];
  'empty-tags': [
    {
      /** More tags that must be empty. */
      tags?: string[];
    }?,
  ];
  'escape-inline-tags': [
    {
      /** Names that need no escape, without the `@`. */
      allowedInlineTags?: string[];
      /** Whether to escape with a fix rather than a suggestion. */
      enableFixer?: boolean;
      /** How to escape. */
      fixType?: 'backticks' | 'backslash';
    }?,
  ];
  'implements-on-classes': [
    {
      /** Where the rule applies, in place of functions: selectors, `any`, or `{ context, comment }`. */
      contexts?: Contexts;
      /** Remove the tag, or make it the `@type` of the function. */
      fix?: 'remove' | 'type';
    }?,
  ];
  'imports-as-dependencies': [
    {
      /** Allow the packages in `dependencies`. */
      dependencies?: boolean;
      /** Allow the packages in `devDependencies`. */
      devDependencies?: boolean;
      /** Allow the packages in `peerDependencies`. */
      peerDependencies?: boolean;
    }?,
  ];
  'informative-docs': [
    {
      /** For each word, others that mean the same. It replaces `{ a: ["an", "our"] }`. */
      aliases?: {
        [k: string]: string[];
      };
      /** Tags whose text is not checked. */
      excludedTags?: string[];
      /** Words that add no meaning. The list replaces the default. */
      uselessWords?: string[];
    }?,
  ];
  'lines-before-block': [
    {
      /** Also check a block that comes first after `{`, `[`, `(` or `=`. */
      checkBlockStarts?: boolean;
      /** Skip blocks with one of these tags. */
      excludedTags?: string[];
      /** Skip a block that opens after code or another comment. */
      ignoreSameLine?: boolean;
      /** Skip blocks of one line. */
      ignoreSingleLines?: boolean;
      /** How many blank lines to require at least. */
      lines?: number;
    }?,
  ];
  'match-description': [
    {
      /** Where the rule applies, in place of functions: selectors, `any`, or `{ context, comment }`. */
      contexts?: Contexts;
      /** A pattern or `{ match, message }` for the block's own description, or `false` to skip it. */
      mainDescription?:
        | string
        | boolean
        | {
            match?: string | boolean;
            message?: string;
          };
      /** The pattern that descriptions must match, in place of looking like a sentence. */
      matchDescription?: string;
      /** The message for a description that does not match. */
      message?: string;
      /** Whether `@copyright`, `@example`, `@see` and `@todo` need content. */
      nonemptyTags?: boolean;
      /** For each tag name, a pattern, `{ match, message }`, or `true` for `matchDescription`. */
      tags?: {
        [k: string]:
          | string
          | true
          | {
              match?: string | true;
              message?: string;
            };
      };
    }?,
  ];
  'match-name': [
    {
      /** The conditions on names. Each is checked by itself. */
      match: {
        /** A pattern that names must match. */
        allowName?: string;
        /** A selector for the blocks to check. */
        comment?: string;
        /** A selector for the nodes whose blocks to check. */
        context?: string;
        /** A pattern that names must not match. */
        disallowName?: string;
        /** The message to show. */
        message?: string;
        /** What the fix writes for the match of `disallowName`. */
        replacement?: string;
        /** The tags to check, or `*` for all. */
        tags?: string[];
      }[];
    }?,
  ];
  'multiline-blocks': [
    {
      /** With `noMultilineBlocks`, accept several tags, or a description and a tag. */
      allowMultipleTags?: boolean;
      /** With `noMultilineBlocks`, accept a description of at least this length. */
      minimumLengthForMultiline?: number;
      /** With `noMultilineBlocks`, accept a block with one of these tags. `*` is any tag. */
      multilineTags?: '*' | string[];
      /** Report a description on the line that closes a block of several lines. */
      noFinalLineText?: boolean;
      /** Report blocks of several lines. */
      noMultilineBlocks?: boolean;
      /** Report blocks of one line. */
      noSingleLineBlocks?: boolean;
      /** Report text on the line that opens a block of several lines. */
      noZeroLineText?: boolean;
      /** Report a block whose only line of text would fit on one line narrower than this. */
      requireSingleLineUnderCount?: number;
      /** With `noSingleLineBlocks`, accept a block with one of these tags. `*` is any tag. */
      singleLineTags?: string[];
    }?,
  ];
  'newline-after-description': [('always' | 'never')?];
  'no-bad-blocks': [
    {
      /** Directives, without their `@`, that may start a plain comment. */
      ignore?: string[];
      /** Report every comment that opens with `/***`, also without tags. */
      preventAllMultiAsteriskBlocks?: boolean;
    }?,
  ];
  'no-blank-block-descriptions': [];
  'no-blank-blocks': [
    {
      /** Remove the block. */
      enableFixer?: boolean;
    }?,
  ];
  'no-defaults': [
    {
      /** Where the rule applies, in place of functions: selectors, `any`, or `{ context, comment }`. */
      contexts?: Contexts;
      /** Whether to disallow the brackets of `[name]` too. */
      noOptionalParamNames?: boolean;
    }?,
  ];
  'no-ignored-types': [];
  'no-missing-syntax': [
    {
      /** What to require: selectors, `any`, or `{ context, comment, message, minimum }`. */
      contexts?: (
        | string
        | {
            comment?: string;
            context?: string;
            /** What to report, which may hold `{{context}}` and `{{comment}}`. */
            message?: string;
            /** How many comments must match; one unless set. */
            minimum?: number;
          }
      )[];
    }?,
  ];
  'no-multi-asterisks': [
    {
      /** Accept an asterisk that white space sets apart, as in a Markdown list. */
      allowWhitespace?: boolean;
      /** Check the end of the block. */
      preventAtEnd?: boolean;
      /** Check the start of each line. */
      preventAtMiddleLines?: boolean;
    }?,
  ];
  'no-restricted-syntax': [
    {
      /** What to forbid: selectors, `any`, or `{ context, comment, message }`. */
      contexts?: (
        | string
        | {
            comment?: string;
            context?: string;
            /** What to report, which may hold `{{context}}` and `{{comment}}`. */
            message?: string;
          }
      )[];
    }?,
  ];
  'no-types': [
    {
      /** Where the rule applies, in place of functions, method signatures and classes. */
      contexts?: Contexts;
    }?,
  ];
  'no-undefined-types': [
    {
      /** Also check names that no compiler reads, such as those in `{@link}`, `@memberof` and `@throws`. */
      checkReferences?: boolean;
      /** Report a typedef that its own file does not use. */
      checkUsedTypedefs?: boolean;
      /** More names that count as defined. */
      definedTypes?: string[];
      /** Report no undefined names, and only do what the other options ask. */
      disableReporting?: boolean;
      /** Keep `no-unused-vars` from reporting a variable that a comment names. */
      markVariablesAsUsed?: boolean;
    }?,
  ];
  'no-unnecessary-type-assertion': [
    {
      /** Whether to report `const` casts of a literal that initializes a constant. */
      checkLiteralConstAssertions?: boolean;
      /** Whether to fix. */
      enableFixer?: boolean;
      /** Whether to fix a tag that is broader than the inferred type too, which narrows that type. */
      fixTypeChangingCasts?: boolean;
      /** Whether to ask for `const` in place of a tuple type that repeats an array of literals. */
      preferConstToLiteralTuples?: boolean;
      /** Whether to report `any`. */
      treatAnyAsRedundant?: boolean;
      /** Types, as written, that are never reported. */
      typesToIgnore?: string[];
    }?,
  ];
  'normalize-see-links': [
    {
      /** Whether the label goes after the target or before the link. */
      canonicalForm?: 'pipe' | 'prefix';
      /** Whether to rewrite links. */
      enableFixer?: boolean;
      /** Whether an `@see` with only an `http:` or `https:` URL needs `{@link}`. */
      wrapBareUrls?: boolean;
    }?,
  ];
  'portable-types': [];
  'prefer-import-tag': [
    {
      /** Fix what is reported. */
      enableFixer?: boolean;
      /** Allow `import()` in a `@typedef`, and use such a typedef in the fix. */
      exemptTypedefs?: boolean;
      /** The form of a new `@import`. */
      outputType?: 'named-import' | 'namespaced-import';
    }?,
  ];
  'prefer-type-annotations': [];
  'reject-any-type': [];
  'reject-function-type': [];
  'require-asterisk-prefix': [
    ('any' | 'always' | 'never')?,
    {
      /** Exceptions by tag name. `*description` is the block's description. */
      tags?: {
        /** Tags whose lines need one. */
        always?: string[];
        /** Tags whose lines may have one. */
        any?: string[];
        /** Tags whose lines have none. */
        never?: string[];
      };
    }?,
  ];
  'require-description': [
    {
      /** Tags that exempt a block. The list replaces the default. */
      exemptedBy?: string[];
      /** Whether to check constructors. */
      checkConstructors?: boolean;
      /** Whether to check getters. */
      checkGetters?: boolean;
      /** Whether to check setters. */
      checkSetters?: boolean;
      /** Where the rule applies, in place of functions: selectors, `any`, or `{ context, comment }`. */
      contexts?: Contexts;
      /** Whether to check only what the file exports. An object says what counts as an export; by default `esm` and `cjs` are on, and `window` and `ancestorsOnly` are off. */
      publicOnly?: PublicOnly;
      /** Where the description goes: above the tags, in `@description`, or either. */
      descriptionStyle?: 'body' | 'tag' | 'any';
    }?,
  ];
  'require-description-complete-sentence': [
    {
      /** Words whose full stop does not end a sentence. */
      abbreviations?: string[];
      /** Whether a line that starts with a capital must follow the end of a sentence. */
      newlineBeforeCapsAssumesBadSentenceEnd?: boolean;
      /** More tags whose text to check. */
      tags?: string[];
    }?,
  ];
  'require-example': [
    {
      /** Tags that exempt a block. The list replaces the default. */
      exemptedBy?: string[];
      /** Whether to check constructors. */
      checkConstructors?: boolean;
      /** Whether to check getters. */
      checkGetters?: boolean;
      /** Whether to check setters. */
      checkSetters?: boolean;
      /** Where the rule applies, in place of functions: selectors, `any`, or `{ context, comment }`. */
      contexts?: Contexts;
      /** Whether to add an empty `@example`. */
      enableFixer?: boolean;
      /** Whether to skip functions without parameters. */
      exemptNoArguments?: boolean;
    }?,
  ];
  'require-file-overview': [
    {
      /** For each tag name, what to check. It replaces the three checks of `file`. */
      tags?: {
        [k: string]: {
          /** Whether the tag must come before the code. */
          initialCommentsOnly?: boolean;
          /** Whether each file needs the tag. */
          mustExist?: boolean;
          /** Whether a file may have the tag only once. */
          preventDuplicates?: boolean;
        };
      };
    }?,
  ];
  'require-hyphen-before-param-description': [
    ('always' | 'never')?,
    {
      /** For other tag names, `"always"` or `"never"`. `*` is every tag not listed. */
      tags?:
        | {
            /**
             * This interface was referenced by `undefined`'s JSON-Schema definition
             * via the `patternProperty` ".*".
             */
            [k: string]: 'always' | 'never';
          }
        | 'any';
    }?,
  ];
  'require-jsdoc': [
    {
      /** Whether `FunctionExpression` also means callbacks and class methods. */
      checkAllFunctionExpressions?: boolean;
      /** Whether to check constructors. */
      checkConstructors?: boolean;
      /** Whether to check getters; with `no-setter`, only those without the other accessor. */
      checkGetters?: boolean | 'no-setter';
      /** Whether to check setters; with `no-getter`, only those without the other accessor. */
      checkSetters?: boolean | 'no-getter';
      /** What needs a comment in addition to `require`: selectors, or `{ context, inlineCommentBlock, minLineCount }`. */
      contexts?: (
        | string
        | {
            /** A selector. */
            context?: string;
            /** Whether the added comment takes one line. */
            inlineCommentBlock?: boolean;
            /** How many lines a node in this context must have to need a comment. */
            minLineCount?: number;
          }
      )[];
      /** Whether `--fix` adds an empty comment. */
      enableFixer?: boolean;
      /** Whether to skip a constructor that takes and returns nothing. */
      exemptEmptyConstructors?: boolean;
      /** Whether to skip a function that takes and returns nothing. */
      exemptEmptyFunctions?: boolean;
      /** Whether to skip the implementation below TypeScript overloads. */
      exemptOverloadedImplementations?: boolean;
      /** Text for the added comment, written right after its asterisk. */
      fixerMessage?: string;
      /** How many lines a node must have to need a comment. */
      minLineCount?: number;
      /** Whether to check only what the file exports. An object says what counts as an export; by default `esm` and `cjs` are on, and `window` and `ancestorsOnly` are off. */
      publicOnly?: PublicOnly;
      /** The kinds of node that need a comment. */
      require?: {
        /** Arrow functions that are assigned or exported. */
        ArrowFunctionExpression?: boolean;
        /** Class declarations. */
        ClassDeclaration?: boolean;
        /** Class expressions. */
        ClassExpression?: boolean;
        /** Function declarations. */
        FunctionDeclaration?: boolean;
        /** Function expressions that are assigned or exported, and methods of objects. */
        FunctionExpression?: boolean;
        /** Methods, accessors and constructors of classes. */
        MethodDefinition?: boolean;
      };
      /** Whether the comment of a TypeScript overload also counts for those below it. */
      skipInterveningOverloadedDeclarations?: boolean;
    }?,
  ];
  'require-next-description': [];
  'require-next-type': [];
  'require-param': [
    {
      /** Whether each key of a destructured parameter needs a tag. */
      checkDestructured?: boolean;
      /** Whether `rest` in `{ a, ...rest }` counts as a key, rather than as any keys. */
      checkRestProperty?: boolean;
      /** A pattern for the types under which keys are checked. Untyped tags always are. */
      checkTypesPattern?: string;
      /** Whether `b` in `{ a = { b: 1 } }` counts as a key of `a`. */
      useDefaultObjectProperties?: boolean;
      /** Tags that exempt a block. The list replaces the default. */
      exemptedBy?: string[];
      /** Whether to check constructors. */
      checkConstructors?: boolean;
      /** Whether to check getters. */
      checkGetters?: boolean;
      /** Whether to check setters. */
      checkSetters?: boolean;
      /** The number with which the names of destructured parameters start. */
      autoIncrementBase?: number;
      /** Whether a destructured parameter needs a tag at all. */
      checkDestructuredRoots?: boolean;
      /** Where the rule applies, in place of functions: selectors, `any`, or `{ context, comment }`. */
      contexts?: Contexts;
      /** Whether to add the missing tags. */
      enableFixer?: boolean;
      /** Whether a rest parameter or rest element needs a tag, which is added as `{...any}`. */
      enableRestElementFixer?: boolean;
      /** Whether the fix may make up a numbered name for a destructured parameter. */
      enableRootFixer?: boolean;
      /** Whether to accept a block that has no `@param`. */
      ignoreWhenAllParamsMissing?: boolean;
      /** Whether a type annotation on a parameter, or on the variable that holds the function, makes tags unnecessary. */
      interfaceExemptsParamsCheck?: boolean;
      /** Names for destructured parameters, used in turn. The last one is numbered. */
      unnamedRootBase?: string[];
      /** Whether the fix gives a flat object pattern one tag with an object type, in place of nested tags. */
      useObjectTypeForDestructuredRoots?: boolean;
    }?,
  ];
  'require-param-description': [
    {
      /** Where the rule applies, in place of functions: selectors, `any`, or `{ context, comment }`. */
      contexts?: Contexts;
      /** The description that the fix gives a destructured parameter. */
      defaultDestructuredRootDescription?: string;
      /** Whether to check only what the file exports. An object says what counts as an export; by default `esm` and `cjs` are on, and `window` and `ancestorsOnly` are off. */
      publicOnly?: PublicOnly;
      /** Whether to fix the tag of a destructured parameter. */
      setDefaultDestructuredRootDescription?: boolean;
    }?,
  ];
  'require-param-name': [
    {
      /** Where the rule applies, in place of functions: selectors, `any`, or `{ context, comment }`. */
      contexts?: Contexts;
    }?,
  ];
  'require-param-type': [
    {
      /** Where the rule applies, in place of functions: selectors, `any`, or `{ context, comment }`. */
      contexts?: Contexts;
      /** The type that the fix gives a destructured parameter. */
      defaultDestructuredRootType?: string;
      /** Whether to fix the tag of a destructured parameter. */
      setDefaultDestructuredRootType?: boolean;
    }?,
  ];
  'require-property': [];
  'require-property-description': [];
  'require-property-name': [];
  'require-property-type': [];
  'require-rejects': [
    {
      /** Where the rule applies, in place of functions: selectors, `any`, or `{ context, comment }`. */
      contexts?: Contexts;
      /** Tags that exempt a block. The list replaces the default. */
      exemptedBy?: string[];
    }?,
  ];
  'require-returns': [
    {
      /** Whether to check constructors. */
      checkConstructors?: boolean;
      /** Whether to check getters. */
      checkGetters?: boolean;
      /** Where the rule applies, in place of functions: selectors, `any`, or `{ context, comment, forceRequireReturn }`. */
      contexts?: (
        | string
        | {
            comment?: string;
            context?: string;
            /** Whether to require the tag in this context even if nothing is returned. */
            forceRequireReturn?: boolean;
          }
      )[];
      /** Whether `--fix` adds an empty tag. */
      enableFixer?: boolean;
      /** Tags that exempt a block. The list replaces the default. */
      exemptedBy?: string[];
      /** Whether to require the tag even if nothing is returned. */
      forceRequireReturn?: boolean;
      /** Whether to require the tag for a promise that resolves with nothing. */
      forceReturnsWithAsync?: boolean;
      /** Whether to check only what the file exports. An object says what counts as an export; by default `esm` and `cjs` are on, and `window` and `ancestorsOnly` are off. */
      publicOnly?: PublicOnly;
    }?,
  ];
  'require-returns-check': [
    {
      /** Whether to skip async functions, and to take any `new Promise` as a value. */
      exemptAsync?: boolean;
      /** Whether a generator may lack a `return`; unless set, it may in `typescript` mode. */
      exemptGenerators?: boolean;
      /** Whether to report a type such as `number` on an async function that is not exempt. */
      noNativeTypes?: boolean;
      /** Whether a type that allows `undefined` needs a returned value too. */
      reportMissingReturnForUndefinedTypes?: boolean;
    }?,
  ];
  'require-returns-description': [
    {
      /** Where the rule applies, in place of functions: selectors, `any`, or `{ context, comment }`. */
      contexts?: Contexts;
      /** Whether to check only what the file exports. An object says what counts as an export; by default `esm` and `cjs` are on, and `window` and `ancestorsOnly` are off. */
      publicOnly?: PublicOnly;
    }?,
  ];
  'require-returns-type': [
    {
      /** Where the rule applies, in place of functions: selectors, `any`, or `{ context, comment }`. */
      contexts?: Contexts;
    }?,
  ];
  'require-tags': [
    {
      /** The tags to require: a name for every block, or `{ tag, context }` for the blocks of a selector. */
      tags?: (
        | string
        | {
            /** A selector, or `any`. */
            context?: string;
            /** The name, without the `@`. */
            tag?: string;
          }
      )[];
    }?,
  ];
  'require-template': [
    {
      /** Tags that exempt a block. The list replaces the default. */
      exemptedBy?: string[];
      /** Whether each name needs a tag of its own. */
      requireSeparateTemplates?: boolean;
    }?,
  ];
  'require-template-description': [];
  'require-throws': [
    {
      /** Where the rule applies, in place of functions: selectors, `any`, or `{ context, comment }`. */
      contexts?: Contexts;
      /** Tags that exempt a block. The list replaces the default. */
      exemptedBy?: string[];
      /** Whether to check only what the file exports. An object says what counts as an export; by default `esm` and `cjs` are on, and `window` and `ancestorsOnly` are off. */
      publicOnly?: PublicOnly;
    }?,
  ];
  'require-throws-description': [];
  'require-throws-type': [];
  'require-yields': [
    {
      /** Where the rule applies, in place of functions: selectors, `any`, or `{ context, comment }`. */
      contexts?: Contexts;
      /** Tags that exempt a block. The list replaces the default. */
      exemptedBy?: string[];
      /** Whether to require `@next` on every generator. */
      forceRequireNext?: boolean;
      /** Whether to require `@yields` on every generator. */
      forceRequireYields?: boolean;
      /** Whether to require `@next` on a generator that uses the result of a `yield`. */
      next?: boolean;
      /** Whether to require `@next` in a block with `@generator`. */
      nextWithGeneratorTag?: boolean;
      /** Whether to require `@yields` in a block with `@generator`. */
      withGeneratorTag?: boolean;
    }?,
  ];
  'require-yields-check': [
    {
      /** Whether to check only that the function is a generator, whatever its body does. */
      checkGeneratorsOnly?: boolean;
      /** Where the rule applies, in place of functions: selectors, `any`, or `{ context, comment }`. */
      contexts?: Contexts;
      /** Whether `@next` needs a `yield` whose result is used. */
      next?: boolean;
    }?,
  ];
  'require-yields-description': [];
  'require-yields-type': [];
  'sort-tags': [
    {
      /** Sort the tags that `tagSequence` does not list by the alphabet. */
      alphabetizeExtras?: boolean;
      /** How many blank lines go between groups. */
      linesBetween?: number;
      /** Report blank lines within a group. */
      reportIntraTagGroupSpacing?: boolean;
      /** Check the blank lines between groups. */
      reportTagGroupSpacing?: boolean;
      /** For a tag name, how many blank lines may follow it at most. */
      tagExceptions?: {
        /**
         * This interface was referenced by `undefined`'s JSON-Schema definition
         * via the `patternProperty` ".*".
         */
        [k: string]: number;
      };
      /** The groups of tag names in order. `-other` is every tag not listed. Default: one group, in the order that the page describes. */
      tagSequence?: {
        /** The names in this group, in order. */
        tags?: string[];
      }[];
    }?,
  ];
  'tag-lines': [
    ('always' | 'any' | 'never')?,
    {
      /** Whether `"always"` holds for the last tag too. */
      applyToEndTag?: boolean;
      /** How many lines `"always"` asks for at least. */
      count?: number;
      /** The blank lines after the last tag, unless `"always"` decides. `null` allows any. */
      endLines?: number | null;
      /** The most blank lines in a row within the block's description. */
      maxBlockLines?: number | null;
      /** The blank lines between the description and the first tag. `null` allows any. */
      startLines?: number | null;
      /** The blank lines that end a block without tags. */
      startLinesWithNoTags?: number;
      /** For a tag name, its own `lines` and `count`. */
      tags?: {
        /**
         * This interface was referenced by `undefined`'s JSON-Schema definition
         * via the `patternProperty` ".*".
         */
        [k: string]: {
          /** As `count`. */
          count?: number;
          /** As the first option. */
          lines?: 'always' | 'any' | 'never';
        };
      };
    }?,
  ];
  'text-escaping': [
    {
      /** Whether to escape `<` and `&`. */
      escapeHTML?: boolean;
      /** Whether to escape backticks that form a code span. */
      escapeMarkdown?: boolean;
    }?,
  ];
  'ts-ban-ts-comment': [
    {
      /** How many characters a reason needs. */
      minimumDescriptionLength?: number;
      /** `true` bans `@ts-check`; `"allow-with-description"` and `{ descriptionFormat }` ask for a reason. */
      'ts-check'?:
        | boolean
        | 'allow-with-description'
        | {
            /** A pattern for all that follows the name of the directive. */
            descriptionFormat?: string;
          };
      /** `true` bans `@ts-expect-error`; `"allow-with-description"` and `{ descriptionFormat }` ask for a reason. */
      'ts-expect-error'?:
        | boolean
        | 'allow-with-description'
        | {
            /** A pattern for all that follows the name of the directive. */
            descriptionFormat?: string;
          };
      /** `true` bans `@ts-ignore`; `"allow-with-description"` and `{ descriptionFormat }` ask for a reason. */
      'ts-ignore'?:
        | boolean
        | 'allow-with-description'
        | {
            /** A pattern for all that follows the name of the directive. */
            descriptionFormat?: string;
          };
      /** `true` bans `@ts-nocheck`; `"allow-with-description"` and `{ descriptionFormat }` ask for a reason. */
      'ts-nocheck'?:
        | boolean
        | 'allow-with-description'
        | {
            /** A pattern for all that follows the name of the directive. */
            descriptionFormat?: string;
          };
    }?,
  ];
  'ts-method-signature-style': [
    ('method' | 'property')?,
    {
      /** Rewrite the type. */
      enableFixer?: boolean;
    }?,
  ];
  'ts-no-empty-object-type': [];
  'ts-no-unnecessary-template-expression': [
    {
      /** Rewrite the type. */
      enableFixer?: boolean;
    }?,
  ];
  'ts-prefer-function-type': [
    {
      /** Rewrite the type. */
      enableFixer?: boolean;
    }?,
  ];
  'type-formatting': [
    {
      /** `Array<T>` or `T[]`. Not applied in `closure` mode. */
      arrayBrackets?: 'angle' | 'square';
      /** After `=>`. */
      arrowFunctionPostReturnMarkerSpacing?: string;
      /** Before `=>`. */
      arrowFunctionPreReturnMarkerSpacing?: string;
      /** Rewrite the type. */
      enableFixer?: boolean;
      /** After the comma between parameters. */
      functionOrClassParameterSpacing?: string;
      /** Between type parameters and parameters. */
      functionOrClassPostGenericSpacing?: string;
      /** After the `:` of a return type. */
      functionOrClassPostReturnMarkerSpacing?: string;
      /** Before the `:` of a return type. */
      functionOrClassPreReturnMarkerSpacing?: string;
      /** After the comma between type parameters. */
      functionOrClassTypeParameterSpacing?: string;
      /** After the comma between type arguments or tuple elements. */
      genericAndTupleElementSpacing?: string;
      /** Write `A.<T>`. */
      genericDot?: boolean;
      /** After the `:` of a field or a parameter. */
      keyValuePostColonSpacing?: string;
      /** After its name. */
      keyValuePostKeySpacing?: string;
      /** After its `?`. */
      keyValuePostOptionalSpacing?: string;
      /** After its `...`. */
      keyValuePostVariadicSpacing?: string;
      /** The quotes of a method's name that has any. */
      methodQuotes?: 'double' | 'single';
      /** One level of indentation, where fields have their own lines. */
      objectFieldIndent?: string;
      /** The quotes of keys. With `null`, only keys that need them have any. */
      objectFieldQuote?: 'double' | 'single' | null;
      /** What separates fields. */
      objectFieldSeparator?: 'comma' | 'comma-and-linebreak' | 'linebreak' | 'semicolon' | 'semicolon-and-linebreak';
      /** With `…-and-linebreak`, accept an object on one line. */
      objectFieldSeparatorOptionalLinebreak?: boolean;
      /** Put the separator after the last field too. */
      objectFieldSeparatorTrailingPunctuation?: boolean;
      /** Inside an object type's braces. */
      objectTypeBracketSpacing?: string;
      /** Around the `=` of a type parameter's default. */
      parameterDefaultValueSpacing?: string;
      /** After a method's name. */
      postMethodNameSpacing?: string;
      /** After `new`. */
      postNewSpacing?: string;
      /** Put the separator after an only field. */
      separatorForSingleObjectField?: boolean;
      /** The quotes of strings. */
      stringQuotes?: 'double' | 'single';
      /** Put the last separator only in an object of several lines. */
      trailingPunctuationMultilineOnly?: boolean;
      /** Inside the tag's own braces. */
      typeBracketSpacing?: string;
      /** Around `|`. */
      unionSpacing?: string;
    }?,
  ];
  'upgrade-arguments': [];
  'upgrade-constructors': [];
  'upgrade-exports': [];
  'upgrade-members': [];
  'valid-types': [
    {
      /** Accept a tag such as `@callback` or `@memberof` without its name. */
      allowEmptyNamepaths?: boolean;
      /** Also check what no compiler reads, such as `{@link}`, `@memberof` and `@fires`. */
      checkReferences?: boolean;
    }?,
  ];
}
