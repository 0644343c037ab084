import type { FunctionNode } from '../../code/declarations.js';
import { readsNextValue, returnsAnything } from '../../code/results.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import type { Section } from '../../comments/model.js';
import { findTag, tagsOfKind } from '../../comments/sections.js';
import { unionOf } from '../type-text.js';
import type { Notation } from './object-literal.js';
import { wholeTypeOf } from './written-signature.js';

/**
 * The `Generator<T, void, N>` that a generator's `@yields {T}` and `@next {N}` stand for. Returns `undefined` if it
 * returns a value, whose type no tag gives. A rule must call `trackExits` first.
 */
export function generatorTypeOf(
  file: DocumentedFile,
  section: Section,
  node: FunctionNode,
  notation: Notation,
): string | undefined {
  if (returnsAnything(file, node)) return undefined;
  const yielded = tagsOfKind(section, 'yields').flatMap(({ type }) => (type ? wholeTypeOf(type, notation) : []));
  const next = findTag(section, 'next')?.type;
  const received = next ? wholeTypeOf(next, notation) : readsNextValue(file, node) ? 'any' : 'unknown';
  return `${node.async ? 'Async' : ''}Generator<${unionOf(yielded)}, void, ${received}>`;
}
