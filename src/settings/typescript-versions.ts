import type { TypeScriptVersion } from './settings-input.js';

export type Versions = readonly TypeScriptVersion[];

export const ALL_VERSIONS: Versions = ['5.9', '6.0', '7.1'];
/** These two share one implementation, and almost always agree. */
export const BEFORE_7: Versions = ['5.9', '6.0'];
export const ONLY_7: Versions = ['7.1'];

/** Whether a problem that `versions` have, or all versions if it is `undefined`, matters to users of `chosen`. */
export function affectsAny(versions: Versions | undefined, chosen: Versions): boolean {
  return !versions || versions.some((version) => chosen.includes(version));
}

/** The versions as a message lists them: `5.9 and 6.0`. */
export function formatVersions(versions: Versions): string {
  return versions.length > 1 ? `${versions.slice(0, -1).join(', ')} and ${versions.at(-1)}` : versions.join('');
}
