import { parseFile } from '../comments/parse-file.js';
import { JAVASCRIPT } from '../compiler/paths.js';
import { readSource } from './inputs.js';
import { traceFile } from './reshape/comment-members.js';
import type { Trace } from './reshape/trace.js';
import { type NamedBlock, namedBlocksOf } from './source-names.js';

/** The source files as they are on disk. Each is read at most once. */
export class Sources {
  readonly #traces = new Map<string, Trace | undefined>();
  readonly #blocks = new Map<string, readonly NamedBlock[]>();

  /** Returns `undefined` for a file that is not JavaScript, or that has a syntax error. */
  traceOf(source: string): Trace | undefined {
    if (!this.#traces.has(source)) {
      const file = JAVASCRIPT.test(source) ? parseFile(readSource(source), source) : undefined;
      this.#traces.set(source, file && traceFile(file));
    }
    return this.#traces.get(source);
  }

  blocksOf(source: string): readonly NamedBlock[] {
    let blocks = this.#blocks.get(source);
    if (!blocks) {
      const file = this.traceOf(source)?.file;
      this.#blocks.set(source, (blocks = file ? namedBlocksOf(file) : []));
    }
    return blocks;
  }
}
