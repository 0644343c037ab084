// The files whose code may use what a rewrite changes: all of the package, with its tests and examples.
import { createRequire, isBuiltin } from 'node:module';
import path from 'node:path';
import type { DocumentedFile } from '../../comments/documented-file.js';
import { parseFile } from '../../comments/parse-file.js';
import { withRuntimeExtension } from '../../names/specifiers.js';
import { DEFAULT_CONFIG } from '../../project/compiler-config.js';
import { attempt } from '../../project/disk.js';
import { asString, manifestIn } from '../../project/json.js';
import { resolveModule } from '../../project/look-up.js';
import { outlineOf } from '../../project/outline/outline.js';
import { isInstalled, isRelative, splitPackageName } from '../../project/packages.js';
import { placeAt } from '../../project/project.js';
import { listSourceFiles, toPosix } from '../../project/source-files.js';
import { isDeclarationFile, isTypeScriptFile } from '../../support/file-names.js';
import { loadTypeScript } from '../../types/compiler.js';

const MAX_ENTRIES = 50_000;
const EXTENSIONS = ['', '.js', '.cjs', '.mjs', '.jsx', '.ts', '.tsx', '/index.js', '/index.ts'];

/** Returns `undefined` if the folder is too large to list. A tsconfig's `exclude` does not count, since that code runs too. */
export function listPackage(root: string, linted: string): string[] | undefined {
  const listings = [listSourceFiles(root, DEFAULT_CONFIG, MAX_ENTRIES)];
  // Someone who lints an ignored folder such as `dist` means its files.
  const [folder = ''] = path.relative(root, linted).split(path.sep);
  if (!listings[0]?.paths.includes(linted))
    listings.push(listSourceFiles(path.join(root, folder), DEFAULT_CONFIG, MAX_ENTRIES));
  const paths = [...new Set([...listings.flatMap((listing) => listing.paths), linted])].sort();
  const isWritten = (file: string): boolean =>
    file === linted || (!isDeclarationFile(file) && outlineOf(file)?.isMinified === false);
  return listings.every(({ isComplete }) => isComplete) ? paths.filter(isWritten) : undefined;
}

/** Parses JavaScript, or else the JavaScript that TypeScript makes of the text. */
export function parseSource(text: string, file: string): DocumentedFile | undefined {
  if (!isTypeScriptFile(file)) return parseFile(text, file);
  const ts = loadTypeScript();
  const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.Preserve, jsx: ts.JsxEmit.Preserve };
  return parseFile(ts.transpileModule(text, { fileName: file, compilerOptions }).outputText, file);
}

/** The files that a specifier may load at run time. The compiler would find their declaration files instead. */
export function filesLoadedBy(specifier: string, from: string, root: string, files: ReadonlySet<string>): string[] {
  if (specifier.includes('*')) return filesMatching(specifier, from, files);
  const { name } = manifestIn(root) ?? {};
  const [packageName, subpath] = splitPackageName(specifier);
  const local = isRelative(specifier)
    ? path.resolve(path.dirname(from), specifier)
    : packageName === name
      ? path.join(root, subpath)
      : undefined;
  const place = placeAt(from, root);
  const typed = place && !isBuiltin(specifier) ? resolveModule(place, { specifier }) : undefined;
  const main = local === undefined ? undefined : asString(manifestIn(local)?.main);
  const stems = [local, local && main && path.join(local, main)].filter((stem) => stem !== undefined);
  const found = stems.flatMap(
    (stem) => EXTENSIONS.map((extension) => path.normalize(stem + extension)).find((file) => files.has(file)) ?? [],
  );
  // A package's own `exports` and `imports` may name a file for each way to load it.
  const own =
    packageName === name || specifier.startsWith('#')
      ? attempt(() => createRequire(from).resolve(specifier))
      : undefined;
  const others = [own, typed, typed && withRuntimeExtension(typed)].flatMap((file) =>
    file && files.has(file) ? file : [],
  );
  // An alias that only a bundler knows, such as `@/base`, may mean any file of that name.
  const isAlias = local === undefined && subpath !== '.' && !isBuiltin(specifier) && !isInstalled(specifier, from);
  const all = [...new Set([...found, ...others])];
  return all.length === 0 && (isAlias || /^[@~#]\//.test(specifier))
    ? filesMatching(`*/${path.basename(specifier)}`, from, files)
    : all;
}

/** A specifier that is all computed, as in `require(name)`, says nothing. */
function filesMatching(pattern: string, from: string, files: ReadonlySet<string>): string[] {
  if (!/\w|^\./.test(pattern.replace(/\.\w+$/, ''))) return [];
  const full = toPosix(
    isRelative(pattern) ? path.resolve(path.dirname(from), pattern) : pattern.replaceAll(/\.+\//g, ''),
  );
  const parts = full.split('*').map((part) => part.replaceAll(/[^\w/]/g, '\\$&'));
  const matcher = new RegExp(
    `${parts.length > 2 ? `${parts[0]}.*${parts.at(-1)}` : parts.join('.*')}(?:\\.[cm]?js|/index\\.js)?$`,
  );
  return [...files].filter((file) => file !== from && matcher.test(toPosix(file)));
}
