import { type OptionError, patternOption } from '../rule-factory/options.js';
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
