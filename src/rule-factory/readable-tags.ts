import type { DocumentedFile } from '../comments/documented-file.js';
import type { Block, Tag } from '../comments/model.js';
import type { TagType } from '../comments/tag-type.js';
import { compiledUsesIn } from '../names/uses.js';
import { takesTypesFromComments } from '../semantics/compiled-files.js';
import { importsFor } from '../semantics/declared-names/import-choices.js';
import { findNameUseProblem } from '../semantics/declared-names/problems.js';
import { hasRejectedConstructor } from '../semantics/portability/constructor-types.js';
import { findPortabilityProblem } from '../semantics/portability/translate.js';
import { isEarlyRest } from '../semantics/signatures/signature.js';
import { allowsUndefinedNames } from './fix-coordination.js';

/**
 * Whether the compiler would resolve every name in a type that it now ignores, once the other fixes have run. If not,
 * making it read the type would turn an inferred type into an error.
 */
export function hasOnlyKnownNames(file: DocumentedFile, type: TagType): boolean {
  if (!allowsUndefinedNames(file) && (type.text === '' || hasRejectedConstructor(file, type))) return false;
  const rewritten = new Set(
    type.parsed.nodes.flatMap((node) =>
      node.kind === 'reference' && findPortabilityProblem(file, type, node)?.write ? [node.name] : [],
    ),
  );
  return compiledUsesIn(type).every((use) => {
    if (rewritten.has(use.name) || isTemplateOfBlock(type.tag.block, use.name.head)) return true;
    const problem = findNameUseProblem(file, use);
    if (problem === 'undefined') return importsFor(file, use, problem)[0]?.isCertain === true;
    return !use.name.isNamepath && (problem === undefined || problem === 'typesShadowedByDom');
  });
}

/** A `@template` that is out of place does not declare its name yet, but will once it has moved. */
function isTemplateOfBlock({ hasTemplates, tags }: Block, text: string): boolean {
  return (
    hasTemplates && tags.some(({ templateParameters }) => templateParameters.some(({ name }) => name.text === text))
  );
}

/** Whether the types of these tags would give no new error if the compiler began to read them. */
export function areReadable(file: DocumentedFile, tags: readonly Tag[]): boolean {
  if (!takesTypesFromComments(file) || allowsUndefinedNames(file)) return true;
  return tags.every((tag) => (tag.type ? hasOnlyKnownNames(file, tag.type) && !isEarlyRest(tag) : !needsType(tag)));
}

/** The members of a typedef, a callback or an overload have no code to take a type from. */
function needsType({ kind, section }: Tag): boolean {
  return section.startTag !== undefined && (kind === 'param' || kind === 'property');
}
