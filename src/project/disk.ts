// Every look at the disk goes through here, and is kept as a fact. The answers that are built on the facts hold for an
// epoch, which ends when one of them turns out to have changed. `freshness.ts` decides when to look.
import { closeSync, type Dirent, openSync, readdirSync, readSync, realpathSync, statSync } from 'node:fs';
import { detach } from '../support/bounded-cache.js';

const MAX_FILE_BYTES = 8_000_000;
const SHARED_BYTES = 250_000;
/** An editor asks about every half-typed name, so an epoch also ends when it has piled up this many answers. */
const MAX_ANSWERS = 1_000_000;
const FOLDER: Entry = { isFile: false, size: 0, modified: 0, changed: 0, inode: 0 };

interface Entry {
  readonly isFile: boolean;
  readonly size: number;
  readonly modified: number;
  readonly changed: number;
  readonly inode: number;
}

let epoch = newEpoch();
let sharedBuffer: Buffer | undefined;

function newEpoch() {
  return {
    entries: new Map<string, Entry | undefined>(),
    listings: new Map<string, readonly Dirent[]>(),
    memos: new Map<object, Map<string, unknown>>(),
    answers: 0,
  };
}

export function countFacts(): number {
  return epoch.entries.size + epoch.listings.size;
}

/** Looks again at these paths, or else at all facts. If one has changed, it ends the epoch and returns `true`. */
export function recheck(paths?: readonly string[]): boolean {
  const { entries, listings, answers } = epoch;
  const hasChanged =
    answers > MAX_ANSWERS ||
    (paths ?? [...entries.keys()]).some((path) => entries.has(path) && !isSameEntry(entries.get(path), stat(path))) ||
    (paths ?? [...listings.keys()]).some((path) => listings.has(path) && !isSameListing(listFolder(path), list(path)));
  if (hasChanged) endEpoch();
  return hasChanged;
}

export function endEpoch(): void {
  epoch = newEpoch();
}

/** Remembers `compute(key)` until the epoch ends. */
export function perEpoch<Value>(compute: (key: string) => Value): (key: string) => Value {
  return (key) => {
    let memo = epoch.memos.get(compute);
    if (!memo) epoch.memos.set(compute, (memo = new Map<string, unknown>()));
    let value = memo.get(key) as Value;
    if (value === undefined && !memo.has(key)) {
      epoch.answers++;
      // The key may be a slice of a file's text, which it would keep alive.
      const ownKey = detach(key);
      memo.set(ownKey, (value = compute(ownKey)));
    }
    return value;
  };
}

function entryAt(path: string): Entry | undefined {
  let entry = epoch.entries.get(path);
  if (!entry && !epoch.entries.has(path)) epoch.entries.set(path, (entry = stat(path)));
  return entry;
}

function stat(path: string): Entry | undefined {
  const stats = attempt(() => statSync(path, { throwIfNoEntry: false }));
  if (stats?.isDirectory()) return FOLDER;
  // A pipe or a device could block a read for ever.
  if (!stats?.isFile()) return undefined;
  return { isFile: true, size: stats.size, modified: stats.mtimeMs, changed: stats.ctimeMs, inode: stats.ino };
}

function isSameEntry(a: Entry | undefined, b: Entry | undefined): boolean {
  if (!a || !b) return a === b;
  return a.modified === b.modified && a.changed === b.changed && a.size === b.size && a.inode === b.inode;
}

/** Records that an answer depends on a path that a library has looked at by itself. */
export function dependOn(path: string): void {
  entryAt(path);
}

export function isFile(path: string): boolean {
  return entryAt(path)?.isFile === true;
}

export function isFolder(path: string): boolean {
  return entryAt(path)?.isFile === false;
}

/** The path with its links resolved, or as it is if it does not exist. */
export const realPathOf = perEpoch((path): string => attempt(() => realpathSync.native(path)) ?? path);

/** Returns `undefined` for a file that is missing, unreadable or huge. */
export function readText(path: string): string | undefined {
  return readWith(decode, path);
}

/**
 * Like `readText`, but gives one character for each byte of UTF-8. That is far faster to make and to search, and
 * `fromBytes` decodes what was found.
 */
export function readAsBytes(path: string): string | undefined {
  return readWith(toBytes, path);
}

/** The result keeps no file's text alive. */
export function fromBytes(bytes: string): string {
  return /[\x80-\xff]/.test(bytes) ? Buffer.from(bytes, 'latin1').toString() : detach(bytes);
}

function toBytes(content: Buffer): string {
  const mayHaveMark = content.length > 0 && (content[0] as number) >= 0xef;
  return (mayHaveMark ? Buffer.from(decode(content)) : content).toString('latin1');
}

function readWith(convert: (content: Buffer) => string, path: string): string | undefined {
  const entry = entryAt(path);
  return entry?.isFile && entry.size <= MAX_FILE_BYTES
    ? attempt(() => convert(readBytes(path, entry.size)))
    : undefined;
}

/** Half the cost of `readFileSync`, which does not know the size. */
function readBytes(path: string, size: number): Buffer {
  const buffer = size <= SHARED_BYTES ? (sharedBuffer ??= Buffer.allocUnsafe(SHARED_BYTES)) : Buffer.allocUnsafe(size);
  const descriptor = openSync(path, 'r');
  try {
    let length = 0;
    for (let count = 1; count > 0 && length < size; length += count) {
      count = readSync(descriptor, buffer, length, size - length, length);
    }
    return buffer.subarray(0, length);
  } finally {
    closeSync(descriptor);
  }
}

/** Like the compiler, we take the encoding from the byte-order mark, and drop the mark. */
export function decode(bytes: Buffer): string {
  const [first, second, third] = [bytes[0], bytes[1], bytes[2]];
  if (first === 0xff && second === 0xfe) return bytes.toString('utf16le', 2);
  if (first === 0xfe && second === 0xff) {
    const evenBytes = bytes.subarray(2, bytes.length & ~1);
    return evenBytes.swap16().toString('utf16le');
  }
  return bytes.toString('utf8', first === 0xef && second === 0xbb && third === 0xbf ? 3 : 0);
}

/** Sorted by name. Empty when the folder cannot be read. */
export function listFolder(path: string): readonly Dirent[] {
  let listing = epoch.listings.get(path);
  if (!listing) epoch.listings.set(path, (listing = list(path)));
  return listing;
}

function list(path: string): Dirent[] {
  const entries = attempt(() => readdirSync(path, { withFileTypes: true })) ?? [];
  return entries.sort((a, b) => (a.name < b.name ? -1 : 1));
}

function isSameListing(a: readonly Dirent[], b: readonly Dirent[]): boolean {
  const isSame = (entry: Dirent, other: Dirent | undefined): boolean =>
    entry.name === other?.name && entry.isDirectory() === other.isDirectory();
  return a.length === b.length && a.every((entry, index) => isSame(entry, b[index]));
}

/**
 * Remembers what `read` makes of a file's text for as long as the file stays the same, for at least `capacity`
 * files and at most twice as many.
 */
export function fileCache<Value>(
  capacity: number,
  read: (text: string, path: string) => Value,
  load = readText,
): (path: string) => Value | undefined {
  let recent = new Map<string, { entry: Entry; value: Value | undefined }>();
  let older: typeof recent = new Map();
  return (path) => {
    const entry = entryAt(path);
    if (!entry) return undefined;
    let known = recent.get(path);
    if (known?.entry === entry) return known.value;
    known ??= older.get(path);
    if (!known || !isSameEntry(known.entry, entry)) {
      const text = load(path);
      known = { entry, value: text === undefined ? undefined : read(text, path) };
    }
    if (recent.size >= capacity && !recent.has(path)) {
      older = recent;
      recent = new Map();
    }
    recent.set(path, known.entry === entry ? known : { entry, value: known.value });
    return known.value;
  };
}

/** Returns `undefined` if `action` throws. */
export function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
