// Written by `npm run generate`.

/** The options of each rule, as they follow its severity in a config. */
export interface RuleOptions {
  'check-alignment': [
    {
      /** How many spaces the asterisks stand to the right of the opening slash. */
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
      /** Whether to keep the rules that samples break by nature, such as `no-undef`. */
      noDefaultExampleRules?: boolean;
      /** How many spaces to strip from the lines below the tag. */
      paddedIndent?: number;
      /** Skips the examples that match this pattern. */
      rejectExampleCodeRegex?: string;
      /** Whether to report needless `eslint-disable` comments within an example. */
      reportUnusedDisableDirectives?: boolean;
    }?,
  ];
  'implements-on-classes': [
    {
      /** Where the rule applies, in place of functions: selectors, `any`, or `{ context, comment }`. */
      contexts?: (
        | string
        | {
            comment?: string;
            context?: string;
          }
      )[];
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
}
