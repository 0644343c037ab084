// Reads a tsconfig.json or jsconfig.json, and the configs that it extends, with get-tsconfig.
import { normalize } from 'node:path';
import type * as GetTsconfig from 'get-tsconfig';
import { isRecord } from '../support/is-record.js';
import { lazyRequire } from '../support/lazy-require.js';
import { attempt, dependOn, readText } from './disk.js';

export interface ConfigFile {
  readonly path: string;
  readonly config: GetTsconfig.TsConfigJsonResolved;
  /** Why it, or a config that it extends, cannot be read in full. */
  readonly problem: string | undefined;
}

const FILE_ACCESS = /^(\w+Sync):(.*?)(?::utf8)?$/;
const STRING_OR_COMMENT = /("(?:[^"\\\n]|\\.)*")|\/\/.*|\/\*[^]*?\*\//g;
const STRING_OR_TRAILING_COMMA = /("(?:[^"\\\n]|\\.)*")|,(?=\s*[\]}])/g;
const HAS_CASE_SENSITIVE_PATHS = process.platform !== 'win32' && process.platform !== 'darwin';

const loadGetTsconfig = lazyRequire<typeof GetTsconfig>('get-tsconfig');

/** The library asks its cache before each look at the disk. That shows us what a config depends on. */
class DiskCache extends Map<string, string> {
  /** The first file that is unreadable or malformed. The library would make of it what it can, and say nothing. */
  problem: string | undefined;

  constructor(private readonly edit: (text: string) => string = (text) => text) {
    super();
  }

  override get(key: string): string | undefined {
    const [, call, name] = FILE_ACCESS.exec(key) ?? [];
    if (name === undefined) return super.get(key);
    const file = normalize(name);
    dependOn(file);
    if (call !== 'readFileSync') return super.get(key);
    const text = readText(file);
    if (text === undefined) this.problem ??= `${file} cannot be read.`;
    else if (!isJsonObject(text)) this.problem ??= `${file} has a syntax error, or holds no JSON object.`;
    return this.edit(text ?? '');
  }
}

/** A config may have comments and trailing commas, or be empty. */
function isJsonObject(text: string): boolean {
  const plain = text.replace(STRING_OR_COMMENT, '$1 ').replace(STRING_OR_TRAILING_COMMA, '$1');
  return isRecord(attempt((): unknown => JSON.parse(plain.replace(/\s/g, ' ').trim() || '{}')));
}

export function readConfig(path: string): ConfigFile {
  const { parseTsconfig } = loadGetTsconfig();
  const cache = new DiskCache();
  try {
    return { path, config: parseTsconfig(path, cache), problem: cache.problem };
  } catch (error) {
    const withoutBase = new DiskCache((text) => text.replace(/"extends"(?=\s*:)/, '"//"'));
    const reason = error instanceof TypeError ? 'An option has a value of the wrong type.' : (error as Error).message;
    const problem = cache.problem ?? `${path} cannot be read in full: ${reason.replace(/\.?$/, '.')}`;
    return { path, config: attempt(() => parseTsconfig(path, withoutBase)) ?? {}, problem };
  }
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
  const match = attempt(() => loadGetTsconfig().createPathsMatcher(file));
  // On Windows, the library writes `/` where all our other paths have `\`.
  return (specifier) => match?.(specifier).map((place) => normalize(place)) ?? [];
}
