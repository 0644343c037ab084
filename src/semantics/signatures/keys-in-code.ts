// A fix that makes the compiler read the keys of a parameter must agree with its pattern and its default.
import { staticKeyName } from '../../code/declarations.js';
import { type Key, keysOf } from '../../code/parameter-keys.js';
import type { Parameter } from '../../code/parameters.js';
import type { NamedTag } from '../../comments/name-paths.js';
import type { Edit } from '../../support/span.js';
import { surround } from '../type-text.js';
import { isOptional } from './entries.js';

/** Whether the key at `path` has a default in the pattern, or is missing from the parameter's own default. */
export function isOmittableKey(parameter: Parameter | undefined, path: readonly string[]): boolean {
  if (!parameter || path.length === 0) return false;
  let key: Pick<Key, 'keys' | 'hasDefault'> | undefined = { keys: keysOf(parameter, false), hasDefault: false };
  for (const name of path) key = key?.keys.find((each) => each.name === name);
  if (key?.hasDefault) return true;
  const { defaultValue } = parameter;
  return (
    path.length === 1 &&
    defaultValue?.type === 'ObjectExpression' &&
    defaultValue.properties.every(
      (each) => each.type === 'Property' && staticKeyName(each.key, each.computed) !== path[0],
    )
  );
}

/** Whether the pattern or the default of a parameter has a key that is not among the documented ones. */
export function hasOtherKeys(parameter: Parameter | undefined, documented: { has: (key: string) => boolean }): boolean {
  if (!parameter) return false;
  const { defaultValue } = parameter;
  const given = defaultValue?.type === 'ObjectExpression' ? defaultValue.properties : [];
  return [
    ...keysOf(parameter, false).map(({ kind, name }) => (kind === 'named' ? name : undefined)),
    ...given.map((each) => (each.type === 'Property' ? staticKeyName(each.key, each.computed) : undefined)),
  ].some((name) => name !== undefined && !documented.has(name));
}

/** Puts the name in brackets. Punctuation after a name is not a part of it, so such a name is left alone. */
export function makeOptional(tag: NamedTag): Edit[] {
  return isOptional(tag) || !/[\p{ID_Continue}$]$/u.test(tag.name.text) ? [] : surround(tag.name.written, '[', ']');
}
