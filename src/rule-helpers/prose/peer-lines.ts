// The lines on which eslint-plugin-jsdoc reports a description, which disable comments were written for.
import type { DocumentedFile } from '../../comments/documented-file.js';
import type { Block } from '../../comments/model.js';
import { partsMisreadByPeer } from '../../comments/peer-reading.js';
import type { Span } from '../../support/span.js';

/** The text of the line that lies `distance` lines below the offset, if the file has that line. */
export function lineBelow(file: DocumentedFile, offset: number, distance: number): Span | undefined {
  const line = file.lineOf(offset) + distance;
  const text = file.sourceCode.lines[line - 1];
  if (text === undefined) return undefined;
  const start = file.sourceCode.getIndexFromLoc({ line, column: 0 });
  return { start: start + Math.max(text.search(/\S/), 0), end: start + text.length };
}

/** The peer assumes that a block's description starts on the line after its `/**`. */
export function lineBelowOpening(file: DocumentedFile, block: Block, distance: number): Span | undefined {
  return partsMisreadByPeer(file, block).length === 0 ? lineBelow(file, block.start, 1 + distance) : undefined;
}
