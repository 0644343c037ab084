import { Linter } from 'eslint';

type Range = readonly [start: number, end: number];

export interface Source {
  readonly sourceType: 'module' | 'commonjs';
  /** The tokens as one text, which no fix may change. */
  readonly code: string;
  readonly tokens: readonly Range[];
  readonly comments: readonly Range[];
}

const linter = new Linter();

/** A file that does not parse has no tokens and no comments. */
export function parseSource(text: string): Source {
  for (const sourceType of ['module', 'commonjs'] as const) {
    const config = { languageOptions: { sourceType }, linterOptions: { noInlineConfig: true } };
    if (linter.verify(text, config).some(({ fatal }) => fatal)) continue;
    const { tokens, comments } = linter.getSourceCode().ast;
    return {
      sourceType,
      code: tokens.map(({ value }) => value).join(' '),
      tokens: tokens.map(({ range }) => range),
      comments: comments.flatMap(({ range }) => (range ? [range] : [])),
    };
  }
  return { sourceType: 'module', code: '', tokens: [], comments: [] };
}
