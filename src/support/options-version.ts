import type * as Crypto from 'node:crypto';
import { lazyRequire } from './lazy-require.js';
import { PACKAGE_VERSION } from './package-info.js';

const loadCrypto = lazyRequire<typeof Crypto>('node:crypto');

/**
 * This package's version, with a digest of options that are not part of the config: `1.0.0+3f2a…`. ESLint's `--cache`
 * knows a plugin or a processor only by its name and version.
 */
export function versionWith(options: object): string {
  const text = JSON.stringify(options, (_key, value: unknown) => (value instanceof RegExp ? String(value) : value));
  return text === '{}'
    ? PACKAGE_VERSION
    : `${PACKAGE_VERSION}+${loadCrypto().createHash('sha256').update(text).digest('hex').slice(0, 12)}`;
}
