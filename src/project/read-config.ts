// Reads a tsconfig.json or jsconfig.json, and the configs that it extends, with get-tsconfig.
import type * as GetTsconfig from 'get-tsconfig';
import { lazyRequire } from '../support/lazy-require.js';
import { attempt, dependOn, readText } from './disk.js';

export interface ConfigFile {
  readonly path: string;
  readonly config: GetTsconfig.TsConfigJsonResolved;
  /** It extends a config that cannot be read, such as that of a package that is not installed. */
  readonly isPartial: boolean;
}

const FILE_ACCESS = /^(\w+Sync):(.*?)(?::utf8)?$/;
const HAS_CASE_SENSITIVE_PATHS = process.platform !== 'win32' && process.platform !== 'darwin';

const loadGetTsconfig = lazyRequire<typeof GetTsconfig>('get-tsconfig');

/** The library asks its cache before each look at the disk. That shows us what a config depends on. */
class DiskCache extends Map<string, string> {
  constructor(private readonly edit: (text: string) => string = (text) => text) {
    super();
  }

  override get(key: string): string | undefined {
    const [, call, file] = FILE_ACCESS.exec(key) ?? [];
    if (file !== undefined) dependOn(file);
    return file !== undefined && call === 'readFileSync' ? this.edit(readText(file) ?? '') : super.get(key);
  }
}

export function readConfig(path: string): ConfigFile {
  const parse = (cache: DiskCache) => attempt(() => loadGetTsconfig().parseTsconfig(path, cache));
  const whole = parse(new DiskCache());
  const config = whole ?? parse(new DiskCache((text) => text.replace(/"extends"(?=\s*:)/, '"//"'))) ?? {};
  return { path, config, isPartial: whole === undefined };
}

/** Tests a path against `files`, `include` and `exclude`, as if `allowJs` were on. */
export function createFileTest({ path, config }: ConfigFile): (file: string) => boolean {
  const withJavaScript = { ...config, compilerOptions: { ...config.compilerOptions, allowJs: true } };
  // Unless it is told, the library may write a file to find out whether case matters.
  const match = attempt(() =>
    loadGetTsconfig().createFilesMatcher({ path, config: withJavaScript }, HAS_CASE_SENSITIVE_PATHS),
  );
  return (file) => match?.(file) !== undefined;
}

/** Gives the paths that `paths` and `baseUrl` make of a specifier. */
export function createPathMapper(file: ConfigFile): (specifier: string) => string[] {
  return attempt(() => loadGetTsconfig().createPathsMatcher(file)) ?? (() => []);
}
