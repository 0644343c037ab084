import type { DocumentedFile } from '../../comments/documented-file.js';
import type { TagType } from '../../comments/tag-type.js';
import { libraryFor } from '../../names/globals.js';
import { resolveName } from '../../names/resolve.js';
import type { IndexedNode, TreeNode } from '../../types/tree.js';
import { unionMembers } from '../../types/walk.js';
import { oneOf, type Problem } from './problem.js';

const LONGEST_TUPLE = 4;

/** Finds `Array[T]`, which means `Array<T>`, and `number[2]`, which means an array of that length. */
export function findBracketProblem(file: DocumentedFile, type: TagType, node: IndexedNode): Problem | undefined {
  const { type: object, index } = node;
  if (object.kind !== 'reference' || object.typeArguments) return undefined;
  const problem = { messageId: 'squareBrackets', at: node } as const;
  const written = object.name.text;
  const length = index.kind === 'literal' && index.form === 'number' ? Number(index.text) : undefined;
  if (length !== undefined && /^(?:number|boolean)$/i.test(written)) {
    const isShort = Number.isInteger(length) && length > 0 && length <= LONGEST_TUPLE;
    const tuples = isShort ? [`[${Array<string>(length).fill(written).join(', ')}]`] : [];
    return { ...problem, alternatives: oneOf(...tuples, `${written}[]`) };
  }
  if (unionMembers(index).some(isPropertyName)) return undefined;
  const name =
    written === 'array' || written === 'promise' ? written.replace(/./, (first) => first.toUpperCase()) : written;
  if (resolveName(file, type.tag, name)?.kind !== 'library') return undefined;
  if (name !== written && resolveName(file, type.tag, written)?.kind === 'typedef') return undefined;
  const count = libraryFor(file).get(name)?.symbol.arity?.min ?? 0;
  if (count === 0) return name === 'Object' ? problem : undefined;
  const isFixable = count === 1 && length === undefined;
  return { ...problem, write: isFixable ? (printer) => `${name}<${printer.print(index)}>` : undefined };
}

function isPropertyName(node: TreeNode): boolean {
  return (node.kind === 'literal' && node.form === 'string') || node.kind === 'operator' || node.kind === 'query';
}
