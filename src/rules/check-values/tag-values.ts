// Versions and licences. The usual values pass without loading a library.
import { lazyRequire } from '../../support/lazy-require.js';
import { words } from '../../settings/tag-tables.js';

const loadValidVersion = lazyRequire<(version: string) => string | null>('semver/functions/valid.js');
const loadParseLicense = lazyRequire<(expression: string) => unknown>('spdx-expression-parse');

const PLAIN_VERSION = /^v?(?:0|[1-9]\d{0,14})\.(?:0|[1-9]\d{0,14})\.(?:0|[1-9]\d{0,14})$/;
const VERSION_WITH_SUFFIX = /^v?\d+\.\d+\.\d+[-+]/;
const COMMON_LICENSES = words('0BSD Apache-2.0 BSD-2-Clause BSD-3-Clause CC0-1.0 ISC MIT MPL-2.0 Unlicense');

export function isVersion(text: string): boolean {
  return PLAIN_VERSION.test(text) || (VERSION_WITH_SUFFIX.test(text) && loadValidVersion()(text) !== null);
}

export function isLicenseExpression(text: string): boolean {
  if (COMMON_LICENSES.has(text)) return true;
  const parseLicense = loadParseLicense();
  try {
    parseLicense(text);
    return true;
  } catch {
    return false;
  }
}
