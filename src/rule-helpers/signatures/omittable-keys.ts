// A fix that makes the compiler read a key must not make it required where the code does without it.
import { staticKeyName } from '../../code/declarations.js';
import { type Key, keysOf } from '../../code/parameter-keys.js';
import type { Parameter } from '../../code/parameters.js';
import type { NamedTag } from '../../comments/name-paths.js';
import type { Edit } from '../../support/span.js';
import { isOptional } from './signature.js';
import { surround } from './type-text.js';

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

/** Puts the name in brackets. Punctuation after a name is not a part of it, so such a name is left alone. */
export function makeOptional(tag: NamedTag): Edit[] {
  return isOptional(tag) || !/[\p{ID_Continue}$]$/u.test(tag.name.text) ? [] : surround(tag.name.written, '[', ']');
}
