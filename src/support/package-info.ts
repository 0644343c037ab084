import manifest from '../../package.json' with { type: 'json' };

export const PACKAGE_NAME: string = manifest.name;
export const PACKAGE_VERSION: string = manifest.version;

/** The docs ship in the package, so those of the installed version are always at hand. */
export const DOCS_URL = import.meta.url.replace(/\/(?:dist|src\/support)\/[^/]+$/, '');
