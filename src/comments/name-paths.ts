// Dotted names of `@param` and `@property`, such as `options.retry` or `rows[]."first name"`.
import type { Tag, TagName } from './model.js';

export type NamedTag = Tag & { readonly name: TagName };

const SEGMENT = /"[^"]*"|'[^']*'|[^.]+/g;

export function isNamed(tag: Tag): tag is NamedTag {
  return tag.name !== undefined && tag.name.text !== '';
}

/** The keys in a name, without quotes and `[]`. A name that is not a path, such as `...rest`, is one key. */
export function pathOf(name: string): string[] {
  if (!name.includes('.') || name.startsWith('.') || name.endsWith('.')) return [name];
  return [...name.matchAll(SEGMENT)].map(([key]) => (/^["']/.test(key) ? key.slice(1, -1) : key.replaceAll('[]', '')));
}

export function isNested(tag: Tag): boolean {
  return isNamed(tag) && pathOf(tag.name.text).length > 1;
}

/** A name and the names nested in it. */
export interface NameNode {
  /** The first tag with exactly this name, or `undefined` if only its nested names are documented. */
  tag: NamedTag | undefined;
  /** The tags of this name and of its nested names, in source order. */
  readonly tags: NamedTag[];
  readonly children: Map<string, NameNode>;
}

/** Groups the tags into a tree by the keys of their dotted names. */
export function nameTreeOf(tags: readonly Tag[]): ReadonlyMap<string, NameNode> {
  const roots = new Map<string, NameNode>();
  for (const tag of tags.filter(isNamed)) {
    let level = roots;
    let node: NameNode | undefined;
    for (const key of pathOf(tag.name.text)) {
      node = level.get(key);
      if (!node) level.set(key, (node = { tag: undefined, tags: [], children: new Map() }));
      node.tags.push(tag);
      level = node.children;
    }
    if (node) node.tag ??= tag;
  }
  return roots;
}

/** Maps each tag that repeats an earlier name to the first tag with that name. */
export function repeatedNames(tags: readonly Tag[]): Map<NamedTag, NamedTag> {
  const firstOfName = new Map<string, NamedTag>();
  const repeats = new Map<NamedTag, NamedTag>();
  for (const tag of tags.filter(isNamed)) {
    const first = firstOfName.get(tag.name.text);
    if (first) repeats.set(tag, first);
    else firstOfName.set(tag.name.text, tag);
  }
  return repeats;
}
