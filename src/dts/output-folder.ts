import { existsSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { DECLARATIONS, filesUnder, relativePath } from '../compiler/paths.js';
import { UsageError } from '../compiler/usage-error.js';
import { changeFiles } from './change-files.js';
import type { Problem } from './problems.js';

// Files of earlier releases are recognised by this line, so it must stay as it is.
const MARKER = '// Written by jsdoc-dts from ';

/** A map can have no comment, so it starts with this field. */
export const MAP_MARKER = { x_writtenBy: 'jsdoc-dts' };

function isOwnMap(file: string): boolean {
  return file.endsWith('.map') && read(file)?.startsWith(JSON.stringify(MAP_MARKER).slice(0, -1)) === true;
}

export function markerLine(output: string, source: string): string {
  return `${MARKER}${relativePath(path.dirname(output), source)}\n`;
}

function read(file: string): string | undefined {
  return existsSync(file) && statSync(file).isFile()
    ? readFileSync(file, 'utf8')
        .replace(/^\uFEFF/, '')
        .replaceAll('\r\n', '\n')
    : undefined;
}

/** The source that a file's first line names, if the command wrote the file. */
export function sourceOfOutput(file: string): string | undefined {
  const [firstLine = ''] = (DECLARATIONS.test(file) ? read(file) : undefined)?.split('\n', 1) ?? [];
  return firstLine.startsWith(MARKER) ? path.resolve(path.dirname(file), firstLine.slice(MARKER.length)) : undefined;
}

/**
 * Finds files that the command wrote earlier but would not write now, because their source was deleted or is a config
 * that no longer supplies types. Their maps go too, as do all without `--declaration-map`. Files that a
 * call with other inputs wrote do not count.
 */
function orphansIn(outDir: string, outputs: ReadonlyMap<string, string>, configFile: string | undefined): string[] {
  const others =
    existsSync(outDir) && statSync(outDir).isDirectory()
      ? filesUnder(outDir).filter((file) => DECLARATIONS.test(file) && !outputs.has(file))
      : [];
  const orphans = others.filter((file) => {
    const source = sourceOfOutput(file);
    return source !== undefined && (source === configFile || !existsSync(source));
  });
  const maps = [...outputs.keys(), ...orphans].map((file) => `${file}.map`);
  return [...orphans, ...maps.filter((file) => !outputs.has(file) && isOwnMap(file))];
}

export function findStale(
  outDir: string,
  outputs: ReadonlyMap<string, string>,
  configFile: string | undefined,
): Problem[] {
  const problem = (file: string, message: string): Problem => ({
    location: { file },
    message,
    advice: 'Run jsdoc-dts without --check to update the output folder.',
  });
  return [
    ...[...outputs]
      .filter(([file, text]) => read(file) !== text)
      .map(([file]) =>
        problem(
          file,
          existsSync(file) ? 'This file is stale: it differs from what its source gives now.' : 'This file is missing.',
        ),
      ),
    ...orphansIn(outDir, outputs, configFile).map((file) =>
      problem(
        file,
        `This file is stale: ${isOwnMap(file) ? 'this run writes no such map' : 'its source no longer exists'}.`,
      ),
    ),
  ];
}

/** Writes all the outputs and removes the orphans, or else throws and changes nothing. */
export function writeOutputs(
  outDir: string,
  outputs: ReadonlyMap<string, string>,
  configFile: string | undefined,
  others: ReadonlyMap<string, string> = new Map(),
): void {
  const foreign = [...outputs.keys()].find(isForeign);
  if (foreign)
    throw new UsageError(
      `${foreign} was not written by jsdoc-dts, so nothing was written. Move it, or choose another --out-dir.`,
    );
  const changes = new Map<string, string | undefined>(
    [...outputs, ...others].filter(([file, text]) => read(file) !== text),
  );
  for (const file of orphansIn(outDir, outputs, configFile)) changes.set(file, undefined);
  try {
    changeFiles(changes);
  } catch (error) {
    throw new UsageError(`Cannot write to --out-dir: ${(error as Error).message}`);
  }
}

/** An empty file holds nothing that could be lost. A crash of the machine may leave one. */
function isForeign(file: string): boolean {
  return existsSync(file) && read(file) !== '' && sourceOfOutput(file) === undefined && !isOwnMap(file);
}
