// Parameters of function types, and elements of tuples.
import type { DocumentedFile } from '../../comments/documented-file.js';
import type { TagType } from '../../comments/tag-type.js';
import { versionsWith } from '../../settings/compiler-behaviours.js';
import { insertAt } from '../../support/span.js';
import { RESERVED_WORDS } from '../../types/keywords.js';
import { parenthesizeIfNeeded } from '../../types/precedence.js';
import type { MarkedNode, ParameterNode, TreeNode } from '../../types/tree.js';
import { referenceName } from '../../types/walk.js';
import type { Problem, Write } from './problem.js';

export function findParameterProblem({ parsed }: TagType, node: ParameterNode): Problem | undefined {
  const { name, type } = node;
  const owner = parsed.parentOf(node);
  // A Closure function is rewritten as a whole.
  if (!type || owner?.kind === 'closure-function') return undefined;
  if (name && owner?.kind !== 'tuple' && RESERVED_WORDS.has(name.text)) {
    const rename: Write = (printer) => printer.printWith(node, [insertAt(name.end, '_')]);
    return { messageId: 'reservedParameter', at: name, data: { name: name.text }, alternatives: [rename] };
  }
  if (node.isRest && owner?.kind === 'tuple' && node.end > type.end && referenceName(type) !== 'Array') {
    const write: Write = (printer) => `...(${parenthesizeIfNeeded(printer.print(type), 'union')} | null)[]`;
    return { messageId: 'restOfElement', at: type, write: name || type.kind === 'array' ? undefined : write };
  }
  if (node.isRest && /^(?:string|number|boolean|object|unknown)$/.test(referenceName(type) ?? '')) {
    const write: Write = (printer) => printer.printWith(node, [insertAt(type.end, '[]')]);
    return { messageId: 'restOfElement', at: type, write };
  }
  if (!node.isOptional || type.kind === 'optional') return undefined;
  if (canBeOptional(node, owner)) return owner?.kind === 'tuple' ? findElementMarkProblem(node) : undefined;
  const write: Write = (printer) =>
    `${name ? `${name.text}: ` : ''}${parenthesizeIfNeeded(printer.print(type), 'union')} | undefined`;
  return { messageId: 'optionalBeforeRequired', at: node, write };
}

/** `[T?]` is an optional element, but one with a name is written `[a?: T]`. */
function findElementMarkProblem(node: ParameterNode): Problem | undefined {
  const { name, type } = node;
  if (!name || !type || node.isRest || node.end === type.end) return undefined;
  const write: Write = (printer) => `${name.text}?: ${printer.print(type)}`;
  return { messageId: 'markAfterElement', at: node, write };
}

/** A parameter or an element cannot be optional before a required one. */
export function canBeOptional(node: TreeNode, owner: TreeNode | undefined): boolean {
  const siblings = owner?.kind === 'tuple' ? owner.elements : owner && 'parameters' in owner ? owner.parameters : [];
  return siblings.every(
    (other) => other.start <= node.start || other.isOptional || other.isRest || other.type?.kind === 'optional',
  );
}

/** `...T` is for `@param`. check-signatures looks at an inline `@type` before a rest parameter. */
export function findStrayVariadicProblem(
  file: DocumentedFile,
  { tag }: TagType,
  node: MarkedNode<'variadic'>,
): Problem | undefined {
  if (tag.kind === 'param' || file.isTypeScript || file.text.startsWith('...', tag.block.codeStart)) return undefined;
  const asArray: Write = (printer) => `${parenthesizeIfNeeded(printer.print(node.type), 'element')}[]`;
  return {
    messageId: 'strayVariadic',
    at: node,
    versions: versionsWith('rejectsDotsOutsideParam'),
    alternatives: [asArray],
  };
}
