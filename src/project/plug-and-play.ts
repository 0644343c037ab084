// Under Yarn Plug'n'Play there is no node_modules. Yarn's API tells where a package is, and its `fs` reads the archives.
import Module from 'node:module';
import path from 'node:path';
import { attempt, perEpoch } from './disk.js';

interface YarnApi {
  findPackageLocator(place: string): object | null;
  getPackageInformation(locator: object): { packageDependencies: ReadonlyMap<string, unknown> } | null;
  resolveToUnqualified(name: string, issuer: string, options: { considerBuiltins: boolean }): string | null;
}

/** The packages that the files of one folder may import. */
export interface PlugAndPlay {
  /** A package has one home at most. */
  readonly homesOf: (name: string) => string[];
  /** The names of the direct dependencies. */
  readonly dependencies: () => string[];
}

const { findPnpApi } = Module as { findPnpApi?: (place: string) => YarnApi | null };

/** Returns `undefined` unless Yarn runs this process, and the folder is in a project that it has installed. */
export const plugAndPlayAt = perEpoch((folder): PlugAndPlay | undefined => {
  const issuer = folder + path.sep;
  const api = findPnpApi?.(issuer);
  const locator = api?.findPackageLocator(issuer);
  if (!api || !locator) return undefined;
  return {
    homesOf(name) {
      const home = attempt(() => api.resolveToUnqualified(name, issuer, { considerBuiltins: false }));
      return home ? [path.resolve(home)] : [];
    },
    dependencies: () => [...(api.getPackageInformation(locator)?.packageDependencies.keys() ?? [])],
  };
});
