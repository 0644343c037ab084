import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { declarationNameOf, filesUnder, relativePath } from '../../src/compiler/paths.js';

/** Set `TMPDIR` to keep two runs at the same time apart. */
const HOME = path.join(tmpdir(), 'jsdoc-sound-packages');
const NOT_SOURCE = /\.(?:min|spec|test)\.|(?:^|\/)(?:tests?|__tests__|examples?|benchmarks?)\/|\.config\./;
const OPTIONS = {
  allowJs: true,
  checkJs: true,
  strict: true,
  declaration: true,
  noEmit: true,
  skipLibCheck: true,
  resolveJsonModule: true,
  module: 'preserve',
  target: 'es2022',
  types: ['node'],
  typeRoots: [path.resolve(import.meta.dirname, '../../node_modules/@types')],
};

export interface Package {
  readonly spec: string;
  /** The package as it was published. Nothing is written there. */
  readonly original: string;
  /** The files and folders of it to fix. */
  readonly parts: readonly string[];
  /** The copy that is fixed. */
  readonly root: string;
  /** Where to keep results. A local folder may change, so it has no such place. */
  readonly cache?: string;
}

/** Installs `name@version:part,part` with its dependencies, unless that has been done. No script runs. */
export function installPackage(spec: string): Package {
  const isLocal = spec.startsWith('.') || path.isAbsolute(spec);
  const [release = spec, parts = '.'] = isLocal ? [spec] : spec.split(':');
  const home = path.join(HOME, release.replaceAll(/[^\w.@-]/g, '+'));
  const cache = path.join(home, `copy+${parts.replaceAll(/[^\w.-]/g, '+')}`);
  const common = { spec, parts: parts.split(','), root: path.join(cache, 'fixed') };
  if (isLocal) return { ...common, original: path.resolve(spec) };
  if (!/.@\d+\.\d+\.\d+/.test(release))
    throw new Error(`\`${release}\` has no exact version. Write one, as in \`ws@8.18.0\`.`);
  if (!existsSync(path.join(home, 'package-lock.json'))) {
    mkdirSync(home, { recursive: true });
    writeFileSync(path.join(home, 'package.json'), '{}');
    execFileSync('npm', ['install', '--ignore-scripts', '--no-audit', '--no-fund', '--silent', release], { cwd: home });
  }
  return { ...common, original: path.join(home, 'node_modules', release.replace(/(?<=.)@.*/, '')), cache };
}

/** Makes a fresh copy with a strict config in place of its own, and lists the JavaScript files to fix in it. */
export function copyForFixing({ original, parts, root }: Package): string[] {
  const missing = parts.find((part) => !existsSync(path.join(original, part)));
  if (missing !== undefined) throw new Error(`${original} has no \`${missing}\`.`);
  rmSync(root, { recursive: true, force: true });
  const isCopied = (file: string): boolean =>
    !/(?:^|\/)(?:node_modules|[jt]sconfig[^/]*\.json)$|\.map$/.test(relativePath(original, file));
  cpSync(original, root, { recursive: true, filter: isCopied });
  if (existsSync(path.join(original, 'node_modules')))
    symlinkSync(path.join(original, 'node_modules'), path.join(root, 'node_modules'), 'junction');
  const all = parts
    .map((part) => path.join(root, part))
    .flatMap((place) => (statSync(place).isFile() ? place : filesUnder(place)))
    .filter((file) => !NOT_SOURCE.test(relativePath(root, file)))
    .sort();
  const sources = all.filter((file) => /\.[cm]?js$/.test(file));
  const hiding = new Set(sources.filter(isHiddenByDeclarations).map(declarationNameOf));
  for (const file of hiding) rmSync(file, { force: true });
  const files = all.filter((file) => /\.[cm]?js$|\.d\.[cm]?ts$/.test(file) && !hiding.has(file));
  writeFileSync(path.join(root, 'tsconfig.json'), JSON.stringify({ compilerOptions: OPTIONS, files }));
  return sources;
}

/**
 * A declaration file would hide the comments of the source beside it. It stays if it is all the types of that module, or
 * if the comments take their types from it, as in `@type {import('.')}`.
 */
function isHiddenByDeclarations(file: string): boolean {
  const text = readFileSync(file, 'utf8');
  const ownNames = [file, file.replace(/\.[cm]?js$/, ''), file.replace(/[\\/]index\.js$/, '')];
  const specifiers = [...text.matchAll(/\{.*\bimport\(["'](\.[^"']*)["']\)/g)].map(([, specifier = '']) => specifier);
  return /@\w+ +\{/.test(text) && !specifiers.some((each) => ownNames.includes(path.resolve(path.dirname(file), each)));
}
