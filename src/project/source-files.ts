import path from 'node:path';
import type ignoreLibrary from 'ignore';
import { isSourceFile } from '../support/file-names.js';
import { lazyRequire } from '../support/lazy-require.js';
import type { CompilerConfig } from './compiler-config.js';
import { fileCache, isFile, isFolder, listFolder, realPathOf } from './disk.js';
import { foldersUpFrom } from './json.js';
import { isPackageFolder } from './packages.js';

export interface SourceFiles {
  readonly paths: readonly string[];
  /** False when the folder is too large to be read to its end. */
  readonly isComplete: boolean;
}

/** Patterns in the form of a .gitignore, and the folder that they start from. */
interface Filter {
  readonly folder: string;
  readonly patterns: ignoreLibrary.Ignore;
}

const SOURCE_FILE = /(?<![.-]min|\.bundle)\.[cm]?[jt]sx?$/;
const FOREIGN_FOLDERS = new Set(['node_modules', 'bower_components', 'jspm_packages']);
const BUILT_FOLDERS = new Set(['dist', 'build', 'out', 'coverage']);
const WILDCARD = /[*?]/;
const CACHED_IGNORE_FILES = 500;

const loadIgnore = lazyRequire<typeof ignoreLibrary>('ignore');
const patternsIn = fileCache(CACHED_IGNORE_FILES, (text) => toPatterns(text.split(/\r?\n/)));

/** The hand-written files of the project in `root`. It stops after `limit` entries, and follows no link to a folder. */
export function listSourceFiles(root: string, config: CompilerConfig, limit: number): SourceFiles {
  const paths: string[] = [];
  const queue = [{ folder: root, outer: outerFilters(root, config) }];
  let count = 0;
  for (const { folder, outer } of queue) {
    const entries = listFolder(folder);
    if ((count += entries.length) > limit) return { paths, isComplete: false };
    const has = (name: string): boolean => entries.some((entry) => entry.name === name);
    if (folder !== root && has('package.json') && isPackageFolder(folder)) continue;
    const filters = has('.gitignore') ? [...outer, ...gitignoreIn(folder)] : outer;
    for (const entry of entries) {
      const { name } = entry;
      const full = folder + path.sep + name;
      if (name.startsWith('.')) continue;
      if (!entry.isDirectory()) {
        if (SOURCE_FILE.test(name) && !isIgnored(filters, full)) paths.push(full);
      } else if (!FOREIGN_FOLDERS.has(name) && !(folder === root && BUILT_FOLDERS.has(name))) {
        if (!isIgnored(filters, full + path.sep)) queue.push({ folder: full, outer: filters });
      }
    }
  }
  return { paths, isComplete: true };
}

/** The files that a config's `files` and `include` name. */
export function listIncludedFiles(config: CompilerConfig, limit: number): SourceFiles {
  const patterns = config.included.map((pattern) => splitAtWildcard(pattern, path.dirname(config.file ?? '')));
  const bases = patterns.map(({ base }) => base);
  // A wildcard passes over hidden folders and packages, but a pattern may name them, as `**/.generated/*` does.
  const names = patterns.flatMap(({ rest }) => rest);
  const mayEnter = (name: string): boolean =>
    name.startsWith('.')
      ? names.some((each) => each.startsWith('.') && (each === name || WILDCARD.test(each)))
      : !FOREIGN_FOLDERS.has(name) || names.includes(name);
  const paths = new Set(bases.filter(isFile));
  const queue = new Set(bases.filter(isFolder));
  let count = 0;
  for (const folder of queue) {
    const entries = listFolder(folder);
    if ((count += entries.length) > limit) break;
    for (const entry of entries) {
      const full = path.join(folder, entry.name);
      if (entry.isDirectory() || (entry.isSymbolicLink() && isLinkOutwards(full))) {
        if (mayEnter(entry.name) && !config.excluded.includes(full)) queue.add(full);
      } else if (isSourceFile(full)) paths.add(full);
    }
  }
  return { paths: [...paths].filter(config.includes), isComplete: count <= limit };
}

/** Splits `a/*.js` into the folder `a` and the names after it. A `?` in the config's own folder is no wildcard. */
function splitAtWildcard(pattern: string, folder: string): { base: string; rest: string[] } {
  const names = path.relative(folder, pattern).split(path.sep);
  const index = names.findIndex((name) => WILDCARD.test(name));
  return index < 0
    ? { base: pattern, rest: [] }
    : { base: path.resolve(folder, names.slice(0, index).join(path.sep)), rest: names.slice(index) };
}

/** A link to a folder above itself would be walked without end. */
function isLinkOutwards(link: string): boolean {
  const target = isFolder(link) ? realPathOf(link) : undefined;
  return target !== undefined && foldersUpFrom(path.dirname(link)).every((folder) => realPathOf(folder) !== target);
}

/** Whether `target` is the folder or lies in it. */
export function isInside(target: string, folder: string): boolean {
  return target === folder || target.startsWith(folder.endsWith(path.sep) ? folder : folder + path.sep);
}

/** The config's exclusions and output, and the .gitignore files between the repository's top and `root`. */
function outerFilters(root: string, { excluded, outputFolders }: CompilerConfig): Filter[] {
  const folders = foldersUpFrom(root);
  const top = folders.findIndex((folder) => isFolder(path.join(folder, '.git')) || isFile(path.join(folder, '.git')));
  const above = folders
    .slice(1, top + 1)
    .reverse()
    .flatMap(gitignoreIn);
  const globs = [...excluded, ...outputFolders].filter(
    (glob) => glob !== root && isInside(glob, root) && !glob.endsWith('node_modules'),
  );
  const own = globs.map((glob) => `/${toPosix(path.relative(root, glob))}`);
  // Someone who lints inside an ignored folder means its files.
  const applicable = above.filter((filter) => !isIgnored([filter], root + path.sep));
  return own.length > 0 ? [...applicable, { folder: root, patterns: toPatterns(own) }] : applicable;
}

function gitignoreIn(folder: string): Filter[] {
  const patterns = patternsIn(path.join(folder, '.gitignore'));
  return patterns ? [{ folder, patterns }] : [];
}

function toPatterns(lines: readonly string[]): ignoreLibrary.Ignore {
  return loadIgnore()({ ignorecase: false, allowRelativePaths: true }).add(lines);
}

/** The innermost filter that has a word to say decides. */
function isIgnored(filters: readonly Filter[], target: string): boolean {
  return filters.reduce((verdict, { folder, patterns }) => {
    const { ignored, unignored } = patterns.test(toPosix(target.slice(folder.length + 1)));
    return ignored || (verdict && !unignored);
  }, false);
}

export function toPosix(relative: string): string {
  return path.sep === '/' ? relative : relative.replaceAll(path.sep, '/');
}
