// Limits the reports to those of eslint-plugin-jsdoc, which knows neither the compiler's scopes nor its meanings.
import { type DocumentedFile, oncePerFile } from '../../comments/documented-file.js';
import { inlineTagsOf } from '../../comments/inline-tags.js';
import { isTypeReadByPeer } from '../../comments/peer-reading.js';
import { commentScopesOf } from '../../names/comment-scopes.js';
import type { NameUse } from '../../names/uses.js';
import type { Span } from '../../support/span.js';
import { isConfiguredName } from '../../semantics/declared-names/configured-names.js';
import { isDocumentedName } from '../../semantics/declared-names/documented-names.js';
import type { Problem } from '../../semantics/declared-names/problems.js';

/** The names that code or an `@import` declares, in any scope. */
const declaredNamesOf = oncePerFile((file): ReadonlySet<string> => {
  const inCode = file.sourceCode.scopeManager?.scopes.flatMap(({ variables }) => variables) ?? [];
  const inComments = [...commentScopesOf(file).values()].flatMap((names) => [...names]);
  const imported = inComments.filter(([, definitions]) => definitions.some(({ kind }) => kind === 'import-tag'));
  return new Set([...inCode.map(({ name }) => name), ...imported.map(([name]) => name)]);
});

export function isReportedByPeer(file: DocumentedFile, use: NameUse, problem: Problem): boolean {
  if (problem !== 'undefined' || declaredNamesOf(file).has(use.name.head)) return false;
  if (use.role !== 'reference' && !isInTypeReadByPeer(file, use)) return false;
  const asHead = { ...use, name: { ...use.name, text: use.name.head } };
  return ![use, asHead].some((form) => isConfiguredName(file, form, false)) && !isDocumentedName(file, use);
}

/**
 * The peer reports a link on the line of the description's first inline tag that starts with the same name. Returns
 * that place, if it is on an earlier line.
 */
export function earlierLinkOf(file: DocumentedFile, { section, start, tag }: NameUse): Span | undefined {
  const inlineTags = inlineTagsOf((tag ?? section.block).description);
  const own = inlineTags.find(({ target }) => target.start <= start && start < target.end);
  const first = own && inlineTags.find(({ tagName }) => tagName.text.startsWith(own.tagName.text));
  return first && file.lineOf(first.start) < file.lineOf(start) ? first : undefined;
}

function isInTypeReadByPeer(file: DocumentedFile, { section, start, tag }: NameUse): boolean {
  const type = section.block.types.find((found) => found.start <= start && start < found.start + found.text.length);
  if (tag?.kind === 'template' && file.settings.mode === 'jsdoc') return false;
  if (!type) return tag?.kind !== 'implements';
  // It does not look at the constraints of a function type's own type parameters.
  return isTypeReadByPeer(file, type) && !/<\s*[\w$]+\s+extends\s/.test(type.text);
}
