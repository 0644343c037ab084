// Turns nested `@param` tags into an object type.
import { insertLinesAfter, linesOf, removeTag } from '../../comments/edits.js';
import type { NamedTag, NameNode } from '../../comments/name-paths.js';
import type { TagType } from '../../comments/tag-type.js';
import { applyEdits, type Edit, replace } from '../../span.js';
import { isIdentifierName } from '../../types/keywords.js';
import type { TreeNode, TypeNode } from '../../types/tree.js';
import { isOptional } from './signature.js';
import { oneLine, withoutOptionalMark } from './type-text.js';

export function isPlainObject(node: TreeNode | undefined): boolean {
  return node?.kind === 'reference' && !node.typeArguments && /^[oO]bject$/.test(node.name.text);
}

/** Whether a nested tag has a description or a default, for which a type has no place. */
export function saysMoreThanTypes(node: NameNode): boolean {
  return node.tags.some((tag) => tag !== node.tag && hasWords(tag));
}

function hasWords({ description, name }: NamedTag): boolean {
  return !description.isEmpty || name.defaultValue !== undefined;
}

/** Nothing where the parent's type has no single place for the keys, or a key has no type. */
export function foldIntoType(node: NameNode): Edit[] | undefined {
  const { tag } = node;
  const edit = tag?.type && fillObject(tag.type, node);
  if (!tag?.type || !edit) return undefined;
  const nested = node.tags.filter((each) => each !== tag);
  const notes = nested.filter(hasWords).flatMap(asListItem);
  return [tag.type.locate(edit), ...(notes.length > 0 ? insertLinesAfter(tag, notes) : []), ...nested.map(removeTag)];
}

function asListItem({ block, name, end }: NamedTag): string[] {
  const [first = '', ...more] = linesOf(block, { start: name.written.end, end });
  return [`- \`${block.source.slice(name.written.start, name.written.end)}\`${first}`, ...more];
}

/** The edit of the type's text that puts the keys in place of its one `object`, or into its bare `Array`. */
function fillObject(type: TagType, { children }: NameNode): Edit | undefined {
  const members = [...children].map(([key, child]) => memberText(key, child));
  if (members.includes(undefined)) return undefined;
  const literal = `{${members.join(', ')}}`;
  if (/^[aA]rray$/.test(type.text)) return replace({ start: 0, end: type.text.length }, `${literal}[]`);
  const [place, another] = type.parsed.nodes.filter(isPlainObject);
  return place && !another && holdsOnlyArrays(type) ? replace(place, literal) : undefined;
}

/** In `Map<string, object>` or a function type, the keys are not known to be those of the `object`. */
function holdsOnlyArrays({ parsed }: TagType): boolean {
  return parsed.nodes.every((node) =>
    node.kind === 'reference'
      ? !node.typeArguments || node.name.text === 'Array' || node.name.text === 'ReadonlyArray'
      : node.kind !== 'parameter' && node.kind !== 'object' && !node.kind.endsWith('function'),
  );
}

function memberText(key: string, node: NameNode): string | undefined {
  const { tag, children, tags } = node;
  if (!tag?.type?.tree || (children.size === 0 && tags.length > 1)) return undefined;
  const { type } = tag;
  const edit = children.size > 0 ? fillObject(type, node) : undefined;
  if (children.size > 0 && !edit) return undefined;
  const { end } = withoutOptionalMark(type.tree as TypeNode);
  const text = edit ? applyEdits(type.text.slice(0, end), [edit]) : oneLine(type, { start: 0, end });
  return `${isIdentifierName(key) ? key : JSON.stringify(key)}${isOptional(tag) ? '?' : ''}: ${text}`;
}
