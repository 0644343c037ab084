// What package.json says about a specifier.
import { asObject } from './json.js';

const CONDITIONS = new Set(['types', 'node', 'import', 'require', 'default']);

export function isRelative(specifier: string): boolean {
  return /^\.\.?(?:\/|$)/.test(specifier);
}

/** `@a/b/c` is the package `@a/b` and the subpath `./c`. */
export function splitPackageName(specifier: string): [name: string, subpath: string] {
  const parts = specifier.split('/');
  const length = specifier.startsWith('@') ? 2 : 1;
  return [parts.slice(0, length).join('/'), ['.', ...parts.slice(length)].join('/')];
}

export function typesPackageOf(name: string): string {
  return `@types/${name.startsWith('@') ? name.slice(1).replace('/', '__') : name}`;
}

/** The files that `exports` or `imports` give a subpath, under each condition that the compiler may use. */
export function exportedTargets(field: unknown, subpath: string): string[] {
  const entries = Object.entries(asObject(field) ?? {});
  const hasSubpaths = entries.some(([key]) => /^[.#]/.test(key));
  const match = matchPattern(new Map(hasSubpaths ? entries : [['.', field]]), subpath);
  return match ? targetsIn(match.value).map((target) => fillPattern(target, match.star)) : [];
}

function targetsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  if (Array.isArray(value)) return value.flatMap(targetsIn);
  return Object.entries(asObject(value) ?? {}).flatMap(([key, inner]) => (CONDITIONS.has(key) ? targetsIn(inner) : []));
}

/** The entry whose key is `text`, else the one whose key matches it with the longest part before a `*`. */
export function matchPattern<Value>(
  patterns: ReadonlyMap<string, Value>,
  text: string,
): { value: Value; star: string } | undefined {
  if (patterns.has(text)) return { value: patterns.get(text) as Value, star: '' };
  let best: { value: Value; star: string; length: number } | undefined;
  for (const [pattern, value] of patterns) {
    if (!pattern.includes('*')) continue;
    const [prefix = '', suffix = ''] = pattern.split('*');
    if (!text.startsWith(prefix) || !text.slice(prefix.length).endsWith(suffix)) continue;
    const star = text.slice(prefix.length, text.length - suffix.length);
    if (!best || prefix.length > best.length) best = { value, star, length: prefix.length };
  }
  return best;
}

export function fillPattern(pattern: string, star: string): string {
  return pattern.split('*').join(star);
}
