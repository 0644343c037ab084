import type { DocumentedFile } from '../../comments/documented-file.js';
import type { Tag } from '../../comments/model.js';
import type { TagType } from '../../comments/tag-type.js';
import { compiledUsesIn } from '../../names/uses.js';
import { findPortabilityProblem } from '../portable/translate.js';
import { findNameUseProblem } from '../undefined-names/problems.js';
import { importsFor } from '../undefined-names/suggestions.js';

/**
 * Whether the compiler would resolve every name in a type that it now ignores, once the other fixes have run. If not,
 * making it read the type would turn an inferred type into an error.
 */
export function hasOnlyKnownNames(file: DocumentedFile, type: TagType): boolean {
  const rewritten = new Set(
    type.parsed.nodes.flatMap((node) =>
      node.kind === 'reference' && findPortabilityProblem(file, type, node)?.write ? [node.name] : [],
    ),
  );
  return compiledUsesIn(type).every((use) => {
    if (rewritten.has(use.name)) return true;
    const problem = findNameUseProblem(file, use);
    if (problem === 'undefined') return importsFor(file, use, problem)[0]?.isCertain === true;
    return !use.name.isNamepath && (problem === undefined || problem === 'typesShadowedByDom');
  });
}

/** Whether the types of these tags would give no error if the compiler began to read them. */
export function areReadable(file: DocumentedFile, tags: readonly Tag[]): boolean {
  return tags.every(({ type }) => !type || (type.tree && hasOnlyKnownNames(file, type)));
}
