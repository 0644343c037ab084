// Compares the nested tags of a parameter with the keys that it destructures.
import { type Key, someKey } from '../../code/parameter-keys.js';
import type { Tag } from '../../comments/model.js';
import { type NamedTag, type NameNode, pathOf } from '../../comments/name-paths.js';
import { flag, text } from '../../rule-factory/schema.js';

export const destructuringSchemas = {
  checkDestructured: flag('Whether each key of a destructured parameter needs a tag.', true),
  checkRestProperty: flag('Whether `rest` in `{ a, ...rest }` counts as a key, rather than as any keys.', false),
  checkTypesPattern: text(
    'A pattern for the types under which keys are checked. Untyped tags always are.',
    '/^(?:[oO]bject|[aA]rray|PlainObject|Generic(?:Object|Array))$/',
  ),
  useDefaultObjectProperties: flag('Whether `b` in `{ a = { b: 1 } }` counts as a key of `a`.', false),
};

export interface KeyPolicy {
  /** Matches the types that do not list their keys, such as `object`. */
  readonly plainTypes: RegExp;
  readonly checkRestProperty: boolean;
}

/** Where a new tag goes. */
export interface Place {
  readonly side: 'before' | 'after';
  readonly tag: Tag;
}

/** A name that has no tag. */
export interface Gap {
  readonly name: string;
  readonly isRest: boolean;
  /** It is `undefined` for a parameter itself. */
  readonly key?: Key;
  /** The nearest tag that the name is nested in. */
  readonly owner: Tag | undefined;
  /** The tags that are nested in the name. */
  readonly nested: readonly Tag[];
  /** Where its tag belongs, or `undefined` if the block has no tag to place it next to. */
  readonly place: Place | undefined;
}

/** A destructured parameter or key, with its own keys and the tags that document them. */
export interface KeyOwner extends Pick<Gap, 'name' | 'owner' | 'place'> {
  readonly keys: readonly Key[];
  readonly node: NameNode | undefined;
}

/** Whether the tag's type already says which keys there are. */
function typeCoversKeys(tag: Tag | undefined, { plainTypes }: KeyPolicy): boolean {
  return tag?.type !== undefined && tag.type.text !== '' && tag.type.text.search(plainTypes) < 0;
}

/** Finds where a new tag for each name goes: before the tag of the next documented name, or else at `end`. */
export function placesAmong(firstTags: readonly (Tag | undefined)[], end: Place | undefined): (Place | undefined)[] {
  let place = end;
  const backwards = firstTags.toReversed().map((tag) => (place = tag ? { side: 'before', tag } : place));
  return backwards.reverse();
}

/** The keys that have no tag, each before those nested in it. */
export function missingKeys(keyOwner: KeyOwner, policy: KeyPolicy): Gap[] {
  const { node } = keyOwner;
  if (keyOwner.keys.length === 0 || typeCoversKeys(node?.tag, policy)) return [];
  const keys = keyOwner.keys.filter((key) => !matchesAnyKey(key, policy));
  const owner = node?.tag ?? keyOwner.owner;
  const last = node?.tags.at(-1);
  const places = placesAmong(
    keys.map(({ name }) => node?.children.get(name)?.tags[0]),
    last ? { side: 'after', tag: last } : keyOwner.place,
  );
  return keys.flatMap((key, index) => {
    const child = node?.children.get(key.name);
    const shared = { name: `${keyOwner.name}.${key.written}`, owner, place: places[index] };
    const inner = missingKeys({ ...shared, keys: key.keys, node: child }, policy);
    if (child?.tag) return inner;
    return [{ ...shared, key, isRest: key.kind === 'rest-element', nested: child?.tags ?? [] }, ...inner];
  });
}

/**
 * The nested tags that name no key. `allowsUnderLeaves` accepts any tag under a key that is not destructured further.
 */
export function surplusTags({ keys, node }: KeyOwner, policy: KeyPolicy, allowsUnderLeaves: boolean): NamedTag[] {
  if (!node || keys.length === 0 || typeCoversKeys(node.tag, policy)) return [];
  if (someKey(keys, (key) => matchesAnyKey(key, policy))) return [];
  const indexes = new Map<readonly Key[], ReadonlyMap<string, Key>>();
  const find = (level: readonly Key[], name: string): Key | undefined => {
    if (!indexes.has(level)) indexes.set(level, new Map(level.map((key) => [key.name, key])));
    return indexes.get(level)?.get(name);
  };
  return node.tags.filter((tag) => {
    let level = keys;
    for (const name of pathOf(tag.name.text).slice(1)) {
      const key = find(level, name);
      if (!key) return level.length > 0 || !allowsUnderLeaves;
      level = key.keys;
    }
    return false;
  });
}

function matchesAnyKey({ kind }: Key, { checkRestProperty }: KeyPolicy): boolean {
  return kind === 'unknown' || (kind === 'rest-property' && !checkRestProperty);
}
