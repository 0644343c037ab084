// What a config says about names and modules, with the defaults of the project's own version of TypeScript.
import path from 'node:path';
import { compilerVersionIn } from './compiler-version.js';
import { isFolder, perEpoch } from './disk.js';
import { asObject, asString, asStrings, type JsonObject } from './json.js';
import { defaultLib } from './libraries.js';
import { type ConfigFile, createFileTest, createPathMapper, readConfig } from './read-config.js';

/** Paths are absolute. */
export interface CompilerConfig {
  /** This is `undefined` for files that have no config. */
  readonly file: string | undefined;
  /** Why it, or a config that it extends, cannot be read in full. Any option may then be different. */
  readonly problem: string | undefined;
  readonly compilerVersion: string | undefined;
  /** The configs in `references`. */
  readonly references: readonly string[];

  /** The patterns of `files` and `include`. */
  readonly included: readonly string[];
  /** The patterns of `exclude`, or else the folders that the compiler writes. */
  readonly excluded: readonly string[];
  /** Whether those patterns take in a file, whatever `allowJs` is. */
  readonly includes: (file: string) => boolean;
  readonly allowsJs: boolean;
  readonly checksJs: boolean;
  readonly stripInternal: boolean;
  readonly emitsDeclarations: boolean;
  readonly outputFolders: readonly string[];
  readonly rootDir: string | undefined;

  readonly libs: readonly string[];
  /** `*` stands for every package in the type roots. */
  readonly types: readonly string[];
  readonly typeRoots: readonly string[] | undefined;
  /** The module that JSX imports without saying so. */
  readonly jsxRuntime: string | undefined;
  readonly noImplicitAny: boolean;
  /** Whether a file without imports and exports is a module all the same: always, or in a package of ES modules. */
  readonly forcesModules: 'always' | 'by-package' | 'never';

  /** The `module` option, in lower case. */
  readonly module: string | undefined;
  readonly resolution: 'node10' | 'node16' | 'bundler';
  readonly readsExports: boolean;
  readonly customConditions: readonly string[];
  readonly moduleSuffixes: readonly string[] | undefined;
  readonly preserveSymlinks: boolean;
  readonly allowsTsExtensions: boolean;
  readonly rootDirs: readonly string[];
  /** Where `paths` and `baseUrl` send a specifier, in the order in which the compiler tries them. */
  readonly mapPaths: (specifier: string) => readonly string[];
}

export const DEFAULT_CONFIG = toConfig(undefined, undefined);

export const configAt = perEpoch((file) => toConfig(readConfig(file), compilerVersionIn(path.dirname(file))));

function toConfig(source: ConfigFile | undefined, compilerVersion: string | undefined): CompilerConfig {
  const json: JsonObject = { ...source?.config };
  const options = asObject(json.compilerOptions) ?? {};
  const folder = path.dirname(source?.path ?? '');
  const pathsIn = (value: unknown): string[] =>
    (asStrings([value].flat()) ?? []).map((name) => path.resolve(folder, name));
  // Where the version is not known, we take for each option the default that leads to fewer reports.
  const major = Number.parseInt(compilerVersion ?? '');
  const [isOld, isNew] = [major < 6, major >= 6];
  const isJsConfig = path.basename(source?.path ?? '').startsWith('jsconfig');
  const module = asString(options.module);
  const resolution = resolutionOf(asString(options.moduleResolution), module, isOld && !isJsConfig);
  const target =
    asString(options.target) ?? (isOld && !isJsConfig && source?.problem === undefined ? 'es5' : undefined);
  const outputFolders = pathsIn([options.outDir, options.declarationDir]).filter((name) => name !== folder);
  const references = Array.isArray(json.references) ? json.references.map((item) => asObject(item)?.path) : [];
  const hasJsxRuntime =
    asString(options.jsx)?.startsWith('react-jsx') === true || options.jsxImportSource !== undefined;
  return {
    file: source?.path,
    problem: source?.problem,
    compilerVersion,
    references: pathsIn(references).map((name) => (isFolder(name) ? path.join(name, 'tsconfig.json') : name)),
    included: source && !json.files && !json.include ? [folder] : [...pathsIn(json.files), ...pathsIn(json.include)],
    excluded: pathsIn(json.exclude),
    includes: source ? createFileTest(source) : () => false,
    allowsJs: (options.allowJs ?? isJsConfig) === true,
    checksJs: (options.checkJs ?? isJsConfig) === true,
    stripInternal: options.stripInternal === true,
    emitsDeclarations: options.declaration === true || options.composite === true,
    outputFolders,
    rootDir: pathsIn(options.rootDir)[0],
    libs: options.noLib === true ? [] : (asStrings(options.lib) ?? [defaultLib(target)]),
    types: asStrings(options.types) ?? (isNew ? [] : ['*']),
    typeRoots: Array.isArray(options.typeRoots) ? pathsIn(options.typeRoots) : undefined,
    jsxRuntime: hasJsxRuntime ? `${asString(options.jsxImportSource) ?? 'react'}/jsx-runtime` : undefined,
    noImplicitAny: (options.noImplicitAny ?? options.strict ?? isNew) === true,
    forcesModules: moduleForcing(asString(options.moduleDetection), resolution),
    module,
    resolution,
    readsExports: resolution !== 'node10' && options.resolvePackageJsonExports !== false,
    customConditions: asStrings(options.customConditions) ?? [],
    moduleSuffixes: asStrings(options.moduleSuffixes),
    preserveSymlinks: options.preserveSymlinks === true,
    allowsTsExtensions: options.allowImportingTsExtensions === true,
    rootDirs: pathsIn(options.rootDirs),
    mapPaths: source ? createPathMapper(source) : () => [],
  };
}

/** `classic` finds no packages, and the library fills it in for TypeScript 6 too. We read it as `bundler`. */
function resolutionOf(
  written: string | undefined,
  module: string | undefined,
  hasOldDefault: boolean,
): CompilerConfig['resolution'] {
  if (written === 'node16' || written === 'nodenext') return 'node16';
  const isImplied = written === undefined && hasOldDefault && (module ?? 'commonjs') === 'commonjs';
  return written === 'node10' || isImplied ? 'node10' : 'bundler';
}

function moduleForcing(
  detection: string | undefined,
  resolution: CompilerConfig['resolution'],
): CompilerConfig['forcesModules'] {
  if (detection === 'force') return 'always';
  return resolution === 'node16' && detection !== 'legacy' ? 'by-package' : 'never';
}
