import type { Tag } from '../../comments/model.js';
import { isNamed, pathOf } from '../../comments/name-paths.js';
import type { Pairing } from '../../semantics/signatures/pairing.js';

export function isDestructuredRoot(pairing: Pairing | undefined, tag: Tag): boolean {
  const parameter = pairing?.parameterOf.get(tag);
  return parameter !== undefined && parameter.name === undefined;
}

/** The tags of destructured parameters, and those nested in them. */
export function destructuredTags(pairing: Pairing | undefined): Set<Tag> {
  const tags = pairing?.tags.filter(isNamed) ?? [];
  const roots = new Set(tags.filter((tag) => isDestructuredRoot(pairing, tag)).map(({ name }) => name.text));
  return new Set(tags.filter(({ name }) => roots.has(pathOf(name.text)[0] ?? '')));
}
