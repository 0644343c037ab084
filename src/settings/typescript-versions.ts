import type { TypeScriptVersion } from './settings-input.js';

export type Versions = readonly TypeScriptVersion[];

export const ALL_VERSIONS: Versions = ['5.9', '6.0', '7.1'];
/** These two share one implementation, and almost always agree. */
export const BEFORE_7: Versions = ['5.9', '6.0'];
export const ONLY_7: Versions = ['7.1'];

/** The versions as a message lists them: `5.9 and 6.0`. */
export function formatVersions(versions: Versions): string {
  return versions.length > 1 ? `${versions.slice(0, -1).join(', ')} and ${versions.at(-1)}` : versions.join('');
}
