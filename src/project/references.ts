import { detach } from '../support/bounded-cache.js';

/** The `/// <reference … />` directives of a file. */
export interface References {
  readonly path: readonly string[];
  readonly types: readonly string[];
  readonly lib: readonly string[];
}

const LEADING_COMMENT = /\s*(?:(?:\/\/|#!).*|\/\*[^]*?\*\/)/gy;
const DIRECTIVE = /^\s*\/\/\/\s*<reference(?=\s).*?\s(path|types|lib)\s*=\s*["']([^"']+)/;

/** The compiler reads only the directives above the first statement. */
export function referencesIn(text: string, decode = detach): References | undefined {
  if (!text.includes('<reference')) return undefined;
  const references = { path: [] as string[], types: [] as string[], lib: [] as string[] };
  for (const [comment] of text.matchAll(LEADING_COMMENT)) {
    const [, kind, name] = DIRECTIVE.exec(comment) ?? [];
    if (name !== undefined) references[kind as keyof References].push(decode(name));
  }
  return references;
}
