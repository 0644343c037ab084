import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { DECLARATIONS, filesUnder, relativePath } from './inputs.js';
import type { Problem } from './problems.js';
import { UsageError } from './usage-error.js';

// Files of earlier releases are recognised by this line, so it must stay as it is.
const MARK = '// Written by jsdoc-dts from ';

export function markLine(output: string, source: string): string {
  return `${MARK}${relativePath(path.dirname(output), source)}\n`;
}

function read(file: string): string | undefined {
  return existsSync(file)
    ? readFileSync(file, 'utf8')
        .replace(/^\uFEFF/, '')
        .replaceAll('\r\n', '\n')
    : undefined;
}

export function isWrittenByUs(file: string): boolean {
  return read(file)?.startsWith(MARK) === true;
}

/** Our files that nothing would write now, because their source is gone or is the config. Other calls' files are none. */
function orphansIn(outDir: string, outputs: ReadonlyMap<string, string>, configFile: string | undefined): string[] {
  const others = existsSync(outDir)
    ? filesUnder(outDir).filter((file) => DECLARATIONS.test(file) && !outputs.has(file))
    : [];
  return others.filter((file) => {
    const [firstLine = ''] = read(file)?.split('\n', 1) ?? [];
    const source = path.resolve(path.dirname(file), firstLine.slice(MARK.length));
    return firstLine.startsWith(MARK) && (source === configFile || !existsSync(source));
  });
}

export function findStale(
  outDir: string,
  outputs: ReadonlyMap<string, string>,
  configFile: string | undefined,
): Problem[] {
  const problem = (file: string, message: string): Problem => ({
    place: { file },
    message,
    advice: 'Run the command without --check.',
  });
  return [
    ...[...outputs]
      .filter(([file, text]) => read(file) !== text)
      .map(([file]) => problem(file, existsSync(file) ? 'This file is stale.' : 'This file is missing.')),
    ...orphansIn(outDir, outputs, configFile).map((file) => problem(file, 'This file is stale: its source is gone.')),
  ];
}

export function writeOutputs(
  outDir: string,
  outputs: ReadonlyMap<string, string>,
  configFile: string | undefined,
): void {
  const foreign = [...outputs.keys()].find((file) => existsSync(file) && !isWrittenByUs(file));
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
