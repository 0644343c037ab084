import type * as Levenshtein from 'fastest-levenshtein';
import { oncePerFile, oncePerKey } from '../comments/documented-file.js';
import { addTo } from '../support/add-to.js';
import { lazyRequire } from '../support/lazy-require.js';
import { TYPE_KEYWORDS } from '../types/keywords.js';
import { commentScopesOf } from './comment-scopes.js';
import { libraryFor } from './globals.js';
import { placeOf } from '../project/project.js';

/** Names grouped by first letter and length, so that each name is compared with only a few others. */
type Buckets = ReadonlyMap<number, readonly string[]>;

const MAX_BUCKET = 200;

const loadLevenshtein = lazyRequire<typeof Levenshtein>('fastest-levenshtein');
const bucketsByOwner = new WeakMap<object, Buckets>();

const bucketsOfFile = oncePerFile((file) => {
  const inComments = [...commentScopesOf(file).values()].flatMap((names) => [...names.keys()]);
  const inCode = file.sourceCode.scopeManager?.scopes.flatMap(({ variables }) => variables) ?? [];
  return toBuckets(
    new Set([...TYPE_KEYWORDS, ...inComments, ...inCode.filter(({ defs }) => defs.length > 0).map(({ name }) => name)]),
  );
});

/** The names in the file, the project and the libraries that `name` may be a typo for, the closest first. */
export const findSimilarNames = oncePerKey((file, name: string): readonly string[] => {
  const library = libraryFor(file);
  const index = placeOf(file)?.project.index;
  const sources = [
    bucketsOfFile(file),
    ...(index ? [bucketsOf(index, () => index.names())] : []),
    bucketsOf(library, library.names),
  ];
  const limit = name.length < 4 ? 0 : name.length < 6 ? 1 : 2;
  const keys = [0, -1, 1, -2, 2].slice(0, 2 * limit + 1).map((change) => bucketKey(name, name.length + change));
  const candidates = new Set(
    sources.flatMap((buckets) => keys.flatMap((key) => buckets.get(key)?.slice(0, MAX_BUCKET) ?? [])),
  );
  candidates.delete(name);
  return [...candidates]
    .map((candidate) => ({
      candidate,
      distance: loadLevenshtein().distance(candidate.toLowerCase(), name.toLowerCase()),
    }))
    .filter(({ distance }) => distance <= limit)
    .sort((a, b) => a.distance - b.distance)
    .map(({ candidate }) => candidate);
});

function bucketsOf(owner: object, names: () => Iterable<string>): Buckets {
  let buckets = bucketsByOwner.get(owner);
  if (!buckets) bucketsByOwner.set(owner, (buckets = toBuckets(names())));
  return buckets;
}

function toBuckets(names: Iterable<string>): Buckets {
  const buckets = new Map<number, string[]>();
  for (const name of names) addTo(buckets, bucketKey(name, name.length), name);
  return buckets;
}

function bucketKey(name: string, length: number): number {
  return length * 0x10000 + (name.charAt(0).toLowerCase().charCodeAt(0) || 0);
}
