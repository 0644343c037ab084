import type { TSESLint } from '@typescript-eslint/utils';
import type { Linter } from 'eslint';
import { createFlatLinter } from '../support/flat-linter.js';
import { DEFAULT_SETTINGS } from '../settings/settings.js';
import { DocumentedFile } from './documented-file.js';

export interface ParsingChoice {
  readonly parser?: Linter.Parser | undefined;
  readonly sourceType?: Linter.SourceType | undefined;
}

/** The language options to try on a file that has no config: with JSX, first as a module and then as CommonJS. */
export function languageOptionsToTry({ parser, sourceType }: ParsingChoice = {}): Linter.LanguageOptions[] {
  const parsing = parser ? { parser } : { parserOptions: { ecmaFeatures: { jsx: true } } };
  return (sourceType ? [sourceType] : (['module', 'commonjs'] as const)).map((type) => ({
    ...parsing,
    sourceType: type,
  }));
}

/** Parses a file's code and comments outside of a lint run. Returns `undefined` on a syntax error. */
export function parseFile(text: string, filename: string, choice?: ParsingChoice): DocumentedFile | undefined {
  const linter = createFlatLinter();
  const options = { filename: `file${/\.\w+$/.exec(filename)?.[0] ?? '.js'}`, allowInlineConfig: false };
  for (const languageOptions of languageOptionsToTry(choice)) {
    if (linter.verify(text, { files: ['**/*.*'], languageOptions }, options).some(({ fatal }) => fatal)) continue;
    return new DocumentedFile(
      linter.getSourceCode() as unknown as TSESLint.SourceCode,
      DEFAULT_SETTINGS,
      filename,
      process.cwd(),
    );
  }
  return undefined;
}
