import type { DocumentedFile } from '../../comments/documented-file.js';
import type { TagType } from '../../comments/tag-type.js';
import { getSymbolInfo } from '../../names/resolve.js';
import { versionsWith } from '../../settings/compiler-behaviours.js';
import type { ReferenceNode, TreeNode } from '../../types/tree.js';
import { ancestorsOf, isResolvedLazily, unwrap } from '../../types/walk.js';
import { isBuiltInName, isTypedefBody } from './comment-names.js';
import { indexSignatureOf, keyKindOf } from './map-problems.js';
import type { Problem } from './problem.js';

/** Finds a reference to a typedef in its own body that the compiler has to resolve before the body is known. */
export function findCircularAliasProblem(
  file: DocumentedFile,
  type: TagType,
  node: ReferenceNode,
): Problem | undefined {
  const name = type.tag.section.startTag?.name?.text;
  if (name === undefined || !isTypedefBody(type)) return undefined;
  const isSelf = (other: TreeNode): boolean => other.kind === 'reference' && other.name.text === name;
  const [key, value] = (node.name.text === 'Record' && node.typeArguments?.types) || [];
  if (!(isSelf(node) || (key && value)) || isResolvedLazily(type.parsed, node)) return undefined;

  const isOpenMap = (outer: TreeNode): boolean => {
    if (outer.kind !== 'reference' || !/^(?:Record|[oO]bject)$/.test(outer.name.text)) return false;
    const [first, second] = outer.typeArguments?.types ?? [];
    return isBuiltInName(file, type, outer.name.text) && (!first || !second || keyKindOf(file, type, first) === 'open');
  };
  const ancestors = ancestorsOf(type.parsed, node);
  // The outermost map becomes an index signature, which makes everything in it lazy.
  if (ancestors.some(isOpenMap)) return undefined;
  // Every compiler resolves the elements of `(1 | A)[]` on demand, but only where that is the whole type.
  const whole = type.tree && unwrap(type.tree);
  const container = whole?.kind === 'operator' && whole.operator === 'readonly' ? whole.type : whole;
  if (container && container !== node && isLazyContainer(container) && !isAliasReference(file, type, container))
    return undefined;

  const circleThrough = (self: TreeNode): Problem => {
    const isLazy = !file.isTypeScript && ancestorsOf(type.parsed, self).some(isLazyContainer);
    return {
      messageId: 'circularAlias',
      at: self,
      data: { name },
      versions: isLazy ? versionsWith('rejectsRecursiveArray') : undefined,
    };
  };
  if (!key || !value) return file.isTypeScript ? undefined : circleThrough(node);
  const self = type.parsed.nodes.find(
    (other) =>
      isSelf(other) && other.start >= value.start && other.end <= value.end && !isResolvedLazily(type.parsed, other),
  );
  return self && isOpenMap(node) ? { ...circleThrough(self), write: indexSignatureOf(key, value) } : undefined;
}

/** The arguments of an alias, such as `Omit<A, 'b'>`, are resolved at once. */
function isAliasReference(file: DocumentedFile, type: TagType, node: TreeNode): boolean {
  return (
    node.kind === 'reference' &&
    !/^Readonly(?:Array|Map|Set)$/.test(node.name.text) &&
    !getSymbolInfo(file, type, node)?.isValue
  );
}

/** Newer compilers resolve the elements of arrays and the arguments of interfaces on demand. */
function isLazyContainer(node: TreeNode): boolean {
  if (node.kind !== 'reference') return node.kind === 'array' || node.kind === 'tuple';
  return !/^(?:Record|Partial|Readonly|Required)$/.test(node.name.text);
}
