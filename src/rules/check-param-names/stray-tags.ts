// The reports on a `@param` that names no parameter.
import { isFunction } from '../../code/declarations.js';
import { readsArguments } from '../../code/parameters.js';
import type { DocumentedFile } from '../../comments/documented-file.js';
import type { Tag } from '../../comments/model.js';
import type { Fix } from '../../rule-factory/rule-definition.js';
import { aboutName } from '../../rule-helpers/params/member-names.js';
import { labelOf } from '../../rule-helpers/tags/tag-parts.js';
import { removeParams, renameParam } from './corrections.js';
import { isMeantAsName } from './misnamed-tags.js';
import type { ParamNameReport } from './name-messages.js';
import type { Pairing } from '../../semantics/signatures/pairing.js';

export function usesArguments({ sourceCode }: DocumentedFile, { signature }: Pairing): boolean {
  return isFunction(signature) && readsArguments(sourceCode, signature);
}

/** The report on a tag at the position of the undocumented parameter `expected`. */
export function misnamedReport(pairing: Pairing, tag: Tag, expected: string, fix: Fix | false): ParamNameReport {
  const { at, data } = aboutName(tag);
  const rename: Fix = () => renameParam(pairing, tag, expected);
  return {
    at,
    messageId: isMeantAsName(pairing, tag, expected) ? 'misnamed' : 'nameless',
    data: { ...data, expected },
    fix,
    suggest: tag.unclosed ? [] : [{ messageId: 'rename', data: { expected }, fix: rename }],
  };
}

/** The report on a tag that has no parameter left to describe. A tag that may describe `arguments` is never removed. */
export function surplusReport(file: DocumentedFile, pairing: Pairing, tag: Tag, fix: Fix | false): ParamNameReport {
  const details = { at: aboutName(tag).at, data: { label: labelOf(tag) } };
  if (usesArguments(file, pairing)) return { ...details, messageId: 'undeclared' };
  const suggest = [{ messageId: 'remove' as const, fix: () => removeParams(pairing, [tag]) }];
  return { ...details, messageId: 'surplus', fix, suggest };
}
