// package.json and tsconfig.json are users' files: any value in them may have any type.
import path from 'node:path';
import { attempt, fileCache, isFile, perEpoch } from './disk.js';

export type JsonObject = Readonly<Record<string, unknown>>;

const CACHED_FILES = 2000;

/** The object in a JSON file, or `undefined` if the file is missing or malformed. */
export const readJson = fileCache(CACHED_FILES, (text) => asObject(attempt((): unknown => JSON.parse(text))));

export function asObject(value: unknown): JsonObject | undefined {
  return typeof value === 'object' && value !== null && !Array.isArray(value) ? (value as JsonObject) : undefined;
}

export function asString(value: unknown): string | undefined {
  return typeof value === 'string' ? value : undefined;
}

export function asStrings(value: unknown): string[] | undefined {
  return Array.isArray(value) ? value.filter((item) => typeof item === 'string') : undefined;
}

/** A folder and those above it, the nearest first. */
export function foldersUpFrom(folder: string): string[] {
  const parent = path.dirname(folder);
  return parent === folder ? [folder] : [folder, ...foldersUpFrom(parent)];
}

/** A look-up of the nearest file with one of these names, in a folder or above it. */
export function nearestFile(...names: string[]): (folder: string) => string | undefined {
  const find = perEpoch((folder): string | undefined => {
    const parent = path.dirname(folder);
    return names.map((name) => path.join(folder, name)).find(isFile) ?? (parent === folder ? undefined : find(parent));
  });
  return find;
}

export const nearestManifest = nearestFile('package.json');

export function manifestIn(folder: string): JsonObject | undefined {
  return readJson(path.join(folder, 'package.json'));
}
