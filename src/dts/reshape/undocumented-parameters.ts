// check-optionality corrects `@param` tags. A function without any has the same need, as in `a = a || []`.
import { parameterSubject } from '../../code/absence/subjects.js';
import { type FunctionNode, isFunction, memberKindOf } from '../../code/declarations.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import { hasListedTag } from '../../comments/sections.js';
import { absenceOf } from '../../rules/check-optionality/evidence.js';
import { type Edit, insertAt } from '../../support/span.js';

const SIGNATURE_KINDS = ['param', 'type', 'overload'];
const TESTS = new Set(['undefinedTest', 'nullishTest', 'truthTest']);

/** Gives a default to the last parameters of such functions, if the code tests for them and can do without. */
export function defaultUndocumented(file: DocumentedFile): Edit[] {
  const functions = (file.sourceCode.scopeManager?.scopes ?? []).flatMap(({ type, block }) =>
    type === 'function' && isFunction(block) ? [block] : [],
  );
  return functions.flatMap((node) => {
    if (!isUndocumented(file, node)) return [];
    const required = node.params.findLastIndex((_, index) => !isSpared(file, node, index));
    return node.params
      .slice(required + 1)
      .flatMap(({ type, range }) =>
        type === 'Identifier' ? [insertAt(range[1], ' = /** @type {any} */ (undefined)')] : [],
      );
  });
}

function isUndocumented(file: DocumentedFile, node: FunctionNode): boolean {
  // A setter is always given its value, and a callback whatever its caller passes. `a => …` has no place for a default.
  if (memberKindOf(node) === 'set' || 'callee' in node.parent || isWithoutParentheses(file, node)) return false;
  const hasInlineTypes = node.params.some(({ range }) => file.runBefore(range[0])?.blocks.length);
  return !hasInlineTypes && !file.getLeadingBlocks(node).some((block) => hasListedTag(block, SIGNATURE_KINDS));
}

function isSpared(file: DocumentedFile, node: FunctionNode, index: number): boolean {
  const type = node.params[index]?.type;
  if (type !== 'Identifier') return type === 'AssignmentPattern' || type === 'RestElement';
  const absence = absenceOf(file, node, parameterSubject(file, node, index));
  return absence !== undefined && (absence.paths.counts.length > 0 || absence.uses.some(({ kind }) => TESTS.has(kind)));
}

function isWithoutParentheses({ sourceCode }: DocumentedFile, { params: [first] }: FunctionNode): boolean {
  return first !== undefined && sourceCode.getTokenAfter(first)?.value === '=>';
}
