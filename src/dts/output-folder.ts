import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { DECLARATIONS, filesUnder, relativePath } from './inputs.js';
import type { Problem } from './problems.js';
import { UsageError } from './usage-error.js';

// Files of earlier releases are recognised by this line, so it must stay as it is.
const MARKER = '// Written by jsdoc-dts from ';

export function markerLine(output: string, source: string): string {
  return `${MARKER}${relativePath(path.dirname(output), source)}\n`;
}

function read(file: string): string | undefined {
  return existsSync(file)
    ? readFileSync(file, 'utf8')
        .replace(/^\uFEFF/, '')
        .replaceAll('\r\n', '\n')
    : undefined;
}

export function hasMarkerLine(file: string): boolean {
  return read(file)?.startsWith(MARKER) === true;
}

/**
 * Finds files that the command wrote earlier but would not write now, because their source was deleted or is a config
 * that no longer supplies types. Files that a call with other inputs wrote do not count.
 */
function orphansIn(outDir: string, outputs: ReadonlyMap<string, string>, configFile: string | undefined): string[] {
  const others = existsSync(outDir)
    ? filesUnder(outDir).filter((file) => DECLARATIONS.test(file) && !outputs.has(file))
    : [];
  return others.filter((file) => {
    const [firstLine = ''] = read(file)?.split('\n', 1) ?? [];
    const source = path.resolve(path.dirname(file), firstLine.slice(MARKER.length));
    return firstLine.startsWith(MARKER) && (source === configFile || !existsSync(source));
  });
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
      problem(file, 'This file is stale: its source no longer exists.'),
    ),
  ];
}

export function writeOutputs(
  outDir: string,
  outputs: ReadonlyMap<string, string>,
  configFile: string | undefined,
): void {
  const foreign = [...outputs.keys()].find((file) => existsSync(file) && !hasMarkerLine(file));
  if (foreign)
    throw new UsageError(
      `${foreign} was not written by jsdoc-dts, so nothing was written. Move it, or choose another --out-dir.`,
    );
  try {
    for (const file of orphansIn(outDir, outputs, configFile)) rmSync(file);
    for (const [file, text] of outputs) {
      mkdirSync(path.dirname(file), { recursive: true });
      if (read(file) !== text) writeFileSync(file, text);
    }
  } catch (error) {
    throw new UsageError(`Cannot write to --out-dir: ${(error as Error).message}`);
  }
}
