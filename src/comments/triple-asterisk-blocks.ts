import { oncePerFile } from './documented-file.js';
import type { Block } from './model.js';
import { ParsedBlock } from './parse-block.js';

/** Parses the comments that start with `/***`. Documentation tools skip them, but the compiler reads them. */
export const tripleAsteriskBlocksOf = oncePerFile((file): readonly Block[] => {
  const { text, settings, sourceCode } = file;
  if (settings.mode !== 'typescript' || !text.includes('/***')) return [];
  return sourceCode.getAllComments().flatMap(({ range: [start, end], loc, value }) => {
    if (!text.startsWith('/***', start) || !value.includes('@')) return [];
    const codeStart = file.runAt(start)?.codeStart ?? end;
    return new ParsedBlock(
      text,
      { start, end, lineStart: start - loc.start.column, leadingBlocks: [], codeStart },
      settings.tags,
    );
  });
});
