import type { TSESLint } from '@typescript-eslint/utils';
import { DocumentedFile } from '../comments/documented-file.js';
import { createFlatLinter } from '../flat-linter.js';
import { type OptionError, patternOption } from '../rule-factory/options.js';
import { DEFAULT_SETTINGS } from '../settings/settings.js';
import { JAVASCRIPT_LANGUAGES, type SnippetOptions } from '../snippets/find-snippets.js';
import type { JsdocProcessorOptions } from './processor-options.js';

export function toSnippetOptions(options: JsdocProcessorOptions): SnippetOptions {
  const { checkExamples = true, checkDefaults = false, checkParams = false, checkProperties = false } = options;
  return {
    checkExamples,
    checkDefaults,
    checkParams,
    checkProperties,
    paddedIndent: options.paddedIndent ?? 0,
    codePattern: toPattern('exampleCodeRegex', options.exampleCodeRegex),
    rejectPattern: toPattern('rejectExampleCodeRegex', options.rejectExampleCodeRegex),
    languages: options.allowedLanguagesToProcess ?? JAVASCRIPT_LANGUAGES,
  };
}

function toPattern(option: string, value: string | RegExp | undefined): RegExp | undefined {
  try {
    return typeof value === 'string' ? patternOption(option, value) : value;
  } catch (error) {
    throw new TypeError(`Option \`${option}\` of the JSDoc processor is invalid: ${(error as OptionError).message}`, {
      cause: error,
    });
  }
}

/** A file's comments. Nothing when it does not parse, which ESLint reports when it lints the file itself. */
export function parseFile(
  text: string,
  filename: string,
  { parser, sourceType }: JsdocProcessorOptions,
): DocumentedFile | undefined {
  const linter = createFlatLinter();
  const parsing = parser ? { parser } : { parserOptions: { ecmaFeatures: { jsx: true } } };
  for (const type of sourceType ? [sourceType] : (['module', 'commonjs'] as const)) {
    const config = { files: ['**/*.*'], languageOptions: { ...parsing, sourceType: type } };
    const messages = linter.verify(text, config, {
      filename: `file${/\.\w+$/.exec(filename)?.[0] ?? '.js'}`,
      allowInlineConfig: false,
    });
    if (messages.some(({ fatal }) => fatal)) continue;
    return new DocumentedFile(
      linter.getSourceCode() as unknown as TSESLint.SourceCode,
      DEFAULT_SETTINGS,
      filename,
      process.cwd(),
    );
  }
  return undefined;
}
