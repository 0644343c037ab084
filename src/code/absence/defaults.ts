// The objects of defaults that a function merges its options over.
import type { DocumentedFile } from '../../comments/documented-file.js';
import type { Node } from '../../support/node.js';
import { valueNamedBy } from '../callees.js';
import { dottedName } from '../declarations.js';
import { memberNameOf } from '../names.js';

/** Whether one of the parts of a merge is called `defaults`, `DEFAULT_OPTIONS` or the like. */
export function namesDefaults({ sourceCode }: DocumentedFile, parts: readonly Node[]): boolean {
  return parts.some(
    (part) => /^(?:Spread|Identifier|Member|Call)/.test(part.type) && /default/i.test(sourceCode.getText(part)),
  );
}

/** Whether the parts of a merge spell out a value, as in `{ size: 1, ...options }`. */
export function hasLiteralValues(parts: readonly Node[]): boolean {
  const members = parts.flatMap((part): Node[] => (part.type === 'ObjectExpression' ? part.properties : [part]));
  return members.some((member) => member.type === 'Property' && member.value.type === 'Literal');
}

/** The keys that the parts of a merge are sure to have, where they are object literals or constants that hold one. */
export function keysInParts(file: DocumentedFile, parts: readonly Node[]): ReadonlySet<string | undefined> {
  const keys = new Set<string | undefined>();
  const pending = new Set(parts);
  for (const part of pending) {
    if (part.type === 'Property') keys.add(memberNameOf(part));
    for (const inner of innerPartsOf(file, part)) pending.add(inner);
  }
  return keys;
}

function innerPartsOf(file: DocumentedFile, part: Node): readonly Node[] {
  if (part.type === 'ObjectExpression') return part.properties;
  if (part.type === 'SpreadElement') return [part.argument];
  if (part.type === 'CallExpression') return dottedName(part.callee) === 'Object.freeze' ? part.arguments : [];
  const value = valueNamedBy(file, part);
  return value ? [value] : [];
}
