// The two resolvers, with one signature. Neither applies `paths` or `rootDirs`.
import path from 'node:path';
import type * as OxcResolver from 'oxc-resolver';
import type * as TypeScript from 'typescript';
import { lazyRequireNative } from '../../support/lazy-require.js';
import { loadTypeScript } from '../../types/compiler.js';
import type { CompilerConfig } from '../compiler-config.js';
import { attempt, dependOn, isFile, isFolder, perEpoch, readText, realPathOf } from '../disk.js';
import type { ResolutionMode } from '../import-source.js';

export interface Importer {
  readonly config: CompilerConfig;
  readonly file: string;
  readonly mode: ResolutionMode;
}

/** The library takes these for the start of a query or a fragment. To the compiler, they are part of a name. */
const SPECIAL = /.[#?]/;

const loadOxcResolver = lazyRequireNative<typeof OxcResolver>('oxc-resolver');

/** All resolvers share the cache of this one. Its memory is native, so we clear it and do not wait for a collection. */
let sharedResolver: OxcResolver.ResolverFactory | undefined;

const baseResolver = perEpoch(() => {
  const oxc = loadOxcResolver();
  sharedResolver?.clearCache();
  return (sharedResolver ??= oxc && new oxc.ResolverFactory());
});
const resolversOf = perEpoch(() => new Map<ResolutionMode, OxcResolver.ResolverFactory | undefined>());

function nativeResolverFor({ config, mode }: Importer): OxcResolver.ResolverFactory | undefined {
  const resolvers = resolversOf(config.file ?? '');
  if (!resolvers.has(mode)) {
    const options = {
      conditionNames: ['types', mode, ...(followsNode(config) ? ['node'] : []), ...config.customConditions],
      symlinks: !config.preserveSymlinks,
      typesVersions: config.compilerVersion ?? 'latest',
      nodePath: false,
      // The library takes `moduleSuffixes` only from the file.
      ...(config.moduleSuffixes && config.file !== undefined && { tsconfig: { configFile: config.file } }),
    };
    resolvers.set(mode, baseResolver('')?.cloneWithOptions(options));
  }
  return resolvers.get(mode);
}

function followsNode({ resolution, file }: CompilerConfig): boolean {
  return resolution === 'node16' || file === undefined;
}

/** Resolves by the rules of `bundler`, with the importer's conditions. */
export function resolveQuickly(importer: Importer, specifier: string): string | undefined {
  const resolver = nativeResolverFor(importer);
  const [from, request] = path.isAbsolute(specifier) ? fromOwnFolder(specifier) : [importer.file, specifier];
  if (!resolver || SPECIAL.test(request)) return askCompiler(importer, specifier, true);
  const { path: target, packageJsonPath } = attempt(() => resolver.resolveDtsSync(from, request)) ?? {};
  if (packageJsonPath !== undefined) dependOn(packageJsonPath);
  return target !== undefined && isFile(target) ? target : undefined;
}

/** Keeps the folders out of the specifier, because one may be called `C#`. */
function fromOwnFolder(place: string): [from: string, request: string] {
  const ending = place.endsWith(path.sep) ? '/' : '';
  return [path.join(path.dirname(place), 'index.js'), `./${path.basename(place)}${ending}`];
}

/** Resolves by the config's own rules. It loads the compiler, so ask only what the library cannot be sure of. */
export function resolveExactly(importer: Importer, specifier: string): string | undefined {
  return askCompiler(importer, specifier, false);
}

function askCompiler({ config, file, mode }: Importer, specifier: string, asBundler: boolean): string | undefined {
  const ts = loadTypeScript();
  const { Bundler, Node16 } = ts.ModuleResolutionKind;
  const [outDir, declarationDir] = asBundler ? [] : config.outputFolders;
  const options = {
    allowJs: true,
    resolveJsonModule: true,
    moduleResolution: config.resolution === 'node16' && !asBundler ? Node16 : Bundler,
    resolvePackageJsonExports: config.readsExports || asBundler,
    customConditions: [...(followsNode(config) ? ['node'] : []), ...config.customConditions],
    moduleSuffixes: config.moduleSuffixes,
    preserveSymlinks: config.preserveSymlinks,
    outDir,
    declarationDir,
    rootDir: config.rootDir,
    configFilePath: config.file,
    configFile: config.file === undefined ? undefined : { fileName: config.file },
  } as TypeScript.CompilerOptions;
  const host = { fileExists: isFile, directoryExists: isFolder, readFile: readText, realpath: realPathOf };
  const kind = mode === 'import' ? ts.ModuleKind.ESNext : ts.ModuleKind.CommonJS;
  const result = attempt(() => ts.resolveModuleName(specifier, file, options, host, undefined, undefined, kind));
  const target = result?.resolvedModule?.resolvedFileName;
  if (target === undefined) return undefined;
  return config.preserveSymlinks ? path.resolve(target) : realPathOf(target);
}
