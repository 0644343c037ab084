import path from 'node:path';
import { perEpoch } from './disk.js';
import { asObject, asString, manifestIn } from './json.js';

/** The version of TypeScript that a folder's project has installed, or else the lowest that its package.json allows. */
export const compilerVersionIn = perEpoch((folder): string | undefined => {
  const manifest = manifestIn(folder);
  const written =
    manifestIn(path.join(folder, 'node_modules', 'typescript'))?.version ??
    asObject(manifest?.devDependencies)?.typescript ??
    asObject(manifest?.dependencies)?.typescript;
  const [, major, minor = '0', patch = '0'] =
    /^[~^=]?(\d+)(?:\.(\d+))?(?:\.(\d+))?/.exec(asString(written) ?? '') ?? [];
  if (major !== undefined) return `${major}.${minor}.${patch}`;
  return path.dirname(folder) === folder ? undefined : compilerVersionIn(path.dirname(folder));
});
