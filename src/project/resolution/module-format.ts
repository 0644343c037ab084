import path from 'node:path';
import type { CompilerConfig } from '../compiler-config.js';
import { perEpoch } from '../disk.js';
import type { ResolutionMode } from '../import-source.js';
import { nearestManifest, readJson } from '../json.js';
import { isInstalledFile } from '../packages.js';

const packageTypeOf = perEpoch((file): unknown => {
  const manifestFile = nearestManifest(path.dirname(file));
  return manifestFile === undefined ? undefined : readJson(manifestFile)?.type;
});

/** Whether the compiler takes a file for an ES module or for CommonJS, which decides how its imports resolve. */
export function formatOf(config: CompilerConfig, file: string): ResolutionMode {
  const letter = /\.([cm])[jt]s$/.exec(file)?.[1];
  if (letter !== undefined) return letter === 'm' ? 'import' : 'require';
  const followsNode = config.resolution === 'node16' || config.file === undefined;
  const type = followsNode || isInstalledFile(file) ? packageTypeOf(file) : undefined;
  if (type === 'module') return 'import';
  return type === 'commonjs' || followsNode || config.module === 'commonjs' ? 'require' : 'import';
}

/** Under `node16` and `node18`, CommonJS may import the types of an ES module only with a `resolution-mode`. */
export function needsImportMode(config: CompilerConfig, from: string, target: string): boolean {
  const isOldNode = config.module === 'node16' || config.module === 'node18';
  return isOldNode && formatOf(config, from) === 'require' && formatOf(config, target) === 'import';
}
