import type { Linter } from 'eslint';

export interface JsdocProcessorOptions {
  /** The languages of code fences to lint, or `false` for all. Default: `js`, `ts`, `javascript`, `typescript`. */
  allowedLanguagesToProcess?: string[] | false;
  /** Whether every example must start with a `<caption>`. */
  captionRequired?: boolean;
  /** Whether to lint the value of `@default`. */
  checkDefaults?: boolean;
  /** Whether to lint `@example`. Default: `true`. */
  checkExamples?: boolean;
  /** Whether to lint the default in `@param [name=default]`. */
  checkParams?: boolean;
  /** Whether to lint the default in `@property [name=default]`. */
  checkProperties?: boolean;
  /** Lints only what this pattern, or its first group, matches; with the `g` flag, every match. */
  exampleCodeRegex?: string | RegExp;
  /** The file name that your config matches an example by. Default: the file's, ending in `.md/*.js`. */
  matchingFileName?: string;
  /** The same for `@default`. Default: the file's, ending in `.jsdoc-defaults`. */
  matchingFileNameDefaults?: string;
  /** The same for `@param`. Default: the file's, ending in `.jsdoc-params`. */
  matchingFileNameParams?: string;
  /** The same for `@property`. Default: the file's, ending in `.jsdoc-properties`. */
  matchingFileNameProperties?: string;
  /** How many spaces to strip from an example's lines below the tag. */
  paddedIndent?: number;
  /** The parser that finds the file's comments. Default: ESLint's, with JSX. */
  parser?: Linter.Parser;
  /** Skips the examples that match this pattern. */
  rejectExampleCodeRegex?: string | RegExp;
  /** How to parse the file. Default: as a module, and failing that as CommonJS. */
  sourceType?: 'module' | 'script' | 'commonjs';
}
