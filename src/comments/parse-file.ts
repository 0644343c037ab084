import type { TSESLint } from '@typescript-eslint/utils';
import type { Linter } from 'eslint';
import { createFlatLinter } from '../support/flat-linter.js';
import { DEFAULT_SETTINGS } from '../settings/settings.js';
import { DocumentedFile } from './documented-file.js';

export interface ParsingChoice {
  readonly parser?: Linter.Parser | undefined;
  readonly sourceType?: Linter.SourceType | undefined;
}

/** The ways to try on a file that no config describes: with JSX, as a module and then as CommonJS. */
export function languageOptionsToTry({ parser, sourceType }: ParsingChoice = {}): Linter.LanguageOptions[] {
  const parsing = parser ? { parser } : { parserOptions: { ecmaFeatures: { jsx: true } } };
  return (sourceType ? [sourceType] : (['module', 'commonjs'] as const)).map((type) => ({
    ...parsing,
    sourceType: type,
  }));
}

/** A file's comments and tree, outside of a lint run. Nothing when it does not parse. */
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
