// Every look at the disk goes through here. What was seen holds for an epoch: a stretch of linted files that is short
// enough for an editor to notice changes, and long enough that checking for them stays a small share of the work.
import { closeSync, type Dirent, openSync, readdirSync, readSync, type Stats, statSync } from 'node:fs';
import { oncePerFile } from '../comments/documented-file.js';

/** Up to this many facts are checked again for every linted file. */
const FEW_FACTS = 100;
// Checking a fact takes about 0.01 ms. These are the times, for each fact, after which all are checked again.
const PAUSE_MS = 0.1;
const AGE_MS = 10;
const CREDIT_MS = 0.2;
/** How many epochs in a row may end because a file is linted again, before time has to earn more. */
const MAX_CREDITS = 8;
const MAX_FILE_BYTES = 8_000_000;
const SHARED_BYTES = 250_000;

interface Entry {
  readonly isFile: boolean;
  readonly size: number;
  readonly modified: number;
  readonly changed: number;
  readonly inode: number;
}

let epoch = newEpoch();
let last = { filename: '', text: '', time: 0, isSameTick: false };
let sample = { time: 0, busy: 0 };
let credits = MAX_CREDITS;
let sharedBuffer: Buffer | undefined;

/** In milliseconds. The first use of `performance` would load more of Node than this plugin needs. */
function now(): number {
  return process.uptime() * 1000;
}

/** Whether the process has lately done nothing for that long. A large file takes long too, and is no pause. */
function hasPaused(time: number, duration: number): boolean {
  if (time - sample.time <= duration) return false;
  const { user, system } = process.cpuUsage();
  const earlier = sample;
  sample = { time, busy: (user + system) / 1000 };
  return time - last.time > duration && time - earlier.time - (sample.busy - earlier.busy) > duration;
}

function newEpoch() {
  return {
    start: now(),
    facts: 0,
    linted: new Set<string>(),
    memos: new Map<object, Map<string, unknown>>(),
  };
}

/** Ends the epoch if it is time to. Call it before the first look at the disk for a linted file. */
export const refreshFor = oncePerFile(({ filename, text }): void => {
  const time = now();
  const { facts, linted, start } = epoch;
  const isFixPass = last.isSameTick && last.filename === filename && last.text !== text;
  credits = Math.min(MAX_CREDITS, credits + (time - last.time) / (CREDIT_MS * (facts + 1)));
  const isRepeat = linted.has(filename) && !isFixPass && credits >= 1;
  if (isRepeat) credits--;
  if (
    hasPaused(time, Math.max(facts, FEW_FACTS) * PAUSE_MS) ||
    isRepeat ||
    facts <= FEW_FACTS ||
    time - start > facts * AGE_MS
  ) {
    epoch = newEpoch();
  }
  epoch.linted.add(filename);
  if (!last.isSameTick) queueMicrotask(() => (last.isSameTick = false));
  last = { filename, text, time, isSameTick: true };
});

/** Remembers `compute(key)` until the epoch ends. */
export function perEpoch<Value>(compute: (key: string) => Value): (key: string) => Value {
  return (key) => {
    let memo = epoch.memos.get(compute);
    if (!memo) epoch.memos.set(compute, (memo = new Map<string, unknown>()));
    let value = memo.get(key) as Value;
    if (value === undefined && !memo.has(key)) memo.set(key, (value = compute(key)));
    return value;
  };
}

const entryAt = perEpoch((path): Entry | undefined => {
  epoch.facts++;
  const stats = attempt((): Stats | undefined => statSync(path, { throwIfNoEntry: false }));
  // A pipe or a device could block a read for ever.
  if (!stats || !(stats.isFile() || stats.isDirectory())) return undefined;
  return {
    isFile: stats.isFile(),
    size: stats.size,
    modified: stats.mtimeMs,
    changed: stats.ctimeMs,
    inode: stats.ino,
  };
});

function isSameContent(a: Entry, b: Entry): boolean {
  return a.modified === b.modified && a.changed === b.changed && a.size === b.size && a.inode === b.inode;
}

export function isFile(path: string): boolean {
  return entryAt(path)?.isFile === true;
}

export function isFolder(path: string): boolean {
  return entryAt(path)?.isFile === false;
}

/** Nothing for a file that is missing, unreadable or huge. */
function readText(path: string): string | undefined {
  const entry = entryAt(path);
  return entry?.isFile && entry.size <= MAX_FILE_BYTES ? attempt(() => readWhole(path, entry.size)) : undefined;
}

/** Half the cost of `readFileSync`, which does not know the size. */
function readWhole(path: string, size: number): string {
  const buffer = size <= SHARED_BYTES ? (sharedBuffer ??= Buffer.allocUnsafe(SHARED_BYTES)) : Buffer.allocUnsafe(size);
  const descriptor = openSync(path, 'r');
  try {
    let length = 0;
    for (let count = 1; count > 0 && length < size; length += count) {
      count = readSync(descriptor, buffer, length, size - length, length);
    }
    return buffer.toString('utf8', 0, length);
  } finally {
    closeSync(descriptor);
  }
}

/** Sorted by name. Empty when the folder cannot be read. */
export function listFolder(path: string): Dirent[] {
  const entries = attempt(() => readdirSync(path, { withFileTypes: true })) ?? [];
  epoch.facts += 1 + (entries.length >> 3);
  return entries.sort((a, b) => (a.name < b.name ? -1 : 1));
}

/**
 * Remembers what `read` makes of a file's text for as long as the file stays the same, for at least `capacity`
 * files and at most twice as many.
 */
export function fileCache<Value>(
  capacity: number,
  read: (text: string, path: string) => Value,
): (path: string) => Value | undefined {
  let recent = new Map<string, { entry: Entry; value: Value | undefined }>();
  let older: typeof recent = new Map();
  return (path) => {
    const entry = entryAt(path);
    if (!entry) return undefined;
    let known = recent.get(path) ?? older.get(path);
    if (!known || !isSameContent(known.entry, entry)) {
      const text = readText(path);
      known = { entry, value: text === undefined ? undefined : read(text, path) };
    }
    if (recent.size >= capacity && !recent.has(path)) {
      older = recent;
      recent = new Map();
    }
    recent.set(path, known);
    return known.value;
  };
}

function attempt<Result>(access: () => Result): Result | undefined {
  try {
    return access();
  } catch {
    return undefined;
  }
}
