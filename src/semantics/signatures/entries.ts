// The parameters or properties that `@param` or `@property` tags are meant to declare, whatever a compiler makes of them.
import type { Parameter } from '../../code/parameters.js';
import type { Tag } from '../../comments/model.js';
import { isNested, type NamedTag, type NameNode, nameTreeOf, pathOf } from '../../comments/name-paths.js';
import { withoutOptionalMark } from '../type-text.js';

export interface Entry extends Pick<NameNode, 'children'> {
  /** Without marks or quotes: `a` for `...a`, `a?`, `a,` and `"a"`. It is empty if the tag has no name. */
  readonly name: string;
  /** It is `undefined` for the `a` of `@param a.b`, unless `a` has a tag too. */
  readonly tag: Tag | undefined;
  /** The entry's own tag, and those that are nested in it. */
  readonly tags: readonly Tag[];
  readonly isOptional: boolean;
  readonly isRest: boolean;
}

const MARKS = /^\.{3}|(?:\[\])?(?:\.{3}|[?,:;}])?$/g;

function entryOf(key: string, { tag, tags, children }: Omit<Entry, 'name' | 'isOptional' | 'isRest'>): Entry {
  const written = tag?.name?.text ?? '';
  return {
    name: /["']$/.test(written) ? key.replace(/^(["'])(.*)\1$/, '$2') : key.replace(MARKS, ''),
    tag,
    tags,
    children,
    isOptional: tag !== undefined && (isOptional(tag) || written.endsWith('?')),
    isRest: tag !== undefined && (isVariadic(tag) || /^\.{3}|\.{3}$/.test(written)),
  };
}

/** The entries that are nested in no other, in order. A tag that has no name, or repeats one, is an entry too. */
export function entriesOf(tags: readonly Tag[]): Entry[] {
  const names = nameTreeOf(tags);
  return tags.flatMap((tag) => {
    const [key = ''] = pathOf(tag.name?.text ?? '');
    const node = names.get(key);
    if (node?.tags[0] === tag) return entryOf(key, node);
    return isNested(tag) || node?.tag === tag ? [] : entryOf(key, { tag, tags: [tag], children: new Map() });
  });
}

export function keysOfEntry({ children }: Pick<Entry, 'children'>): Entry[] {
  return [...children].map(([key, node]) => entryOf(key, node));
}

/**
 * Gives each parameter the item, such as a tag, that has its name. A pattern has no name, so it takes the item at its
 * position unless that names another parameter. An item without a name also goes by its position.
 */
export function pairWithParameters<Item>(
  parameters: readonly Parameter[],
  items: readonly Item[],
  nameOf: (item: Item) => string,
): Map<Item, Parameter> {
  const byName = new Map<string | undefined, Item>(items.toReversed().map((item) => [nameOf(item), item]));
  const declared = new Set(parameters.map(({ name }) => name));
  const pairs = new Map<Item, Parameter>();
  for (const [index, parameter] of parameters.entries()) {
    const placed = items[index];
    const isFree = placed && (parameter.name ? nameOf(placed) === '' : !declared.has(nameOf(placed)));
    const item = byName.get(parameter.name) ?? (isFree ? placed : undefined);
    if (item && !pairs.has(item)) pairs.set(item, parameter);
  }
  return pairs;
}

/** The name without the marks of `...name`, `name...` and `name?`. */
export function bareName({ name }: NamedTag): string {
  return name.text.replace(/^\.{3}|(?:\.{3}|\?)$/g, '');
}

/** `{T} [name]` or `{T=} name` */
export function isOptional({ name, type }: Tag): boolean {
  return name?.isBracketed === true || type?.tree?.kind === 'optional';
}

/** `{...T} name` */
export function isVariadic({ type }: Tag): boolean {
  return type?.tree !== undefined && withoutOptionalMark(type.tree).kind === 'variadic';
}
