import type esquery from 'esquery';
import { boundedCache } from '../support/bounded-cache.js';
import { isRecord } from '../support/is-record.js';
import { lazyRequire } from '../support/lazy-require.js';

const loadEsquery = lazyRequire<typeof esquery>('esquery');
const CACHED_CHARACTERS = 50_000;

type Merged<Option, Default> = Option extends readonly unknown[]
  ? Option
  : Option extends object
    ? Option & { [Key in KeysWithDefault<Default> & keyof Option]: Merged<NonNullable<Option[Key]>, Default[Key]> }
    : Option;

type KeysWithDefault<Defaults> = {
  [Key in keyof Defaults]: Defaults[Key] extends undefined ? never : Key;
}[keyof Defaults];

type EachWithDefault<Options, Defaults> = {
  readonly [Index in keyof Options]: Index extends keyof Defaults
    ? Merged<Options[Index], Defaults[Index]> | Extract<Defaults[Index], undefined>
    : never;
};

/** The options as a rule sees them. An option that has a value in `Defaults` is never `undefined`. */
export type WithDefaults<Options, Defaults> = EachWithDefault<Required<Options>, Defaults>;

/** Applies `meta.defaultOptions` as ESLint 9.15 and later do, for the linters that do not. */
export function applyDefaults(options: readonly unknown[], defaults: readonly unknown[]): unknown {
  const merged = [...options];
  for (let index = 0; index < defaults.length; index++) merged[index] = merge(defaults[index], options[index]);
  return merged;
}

/** Copies an object only if a default has to be added to it. */
function merge(fallback: unknown, given: unknown): unknown {
  if (given === fallback) return given;
  if (!isRecord(fallback) || !isRecord(given)) return given === undefined ? fallback : given;
  let merged = given;
  for (const key in fallback) {
    const value = merge(fallback[key], given[key]);
    if (value !== given[key]) merged = { ...merged, [key]: value };
  }
  return merged;
}

/** Ends a rule's work on the file with one report that names the option. */
export class OptionError extends Error {
  constructor(
    readonly option: string,
    problem: string,
  ) {
    super(problem);
  }
}

/** Compiles an option's pattern, which is either plain or in the form `/source/flags`. */
export function patternOption(option: string, text: string, extraFlags = ''): RegExp {
  const result = compilePattern(`${extraFlags} ${text}`);
  if (result instanceof Error) throw new OptionError(option, result.message);
  result.lastIndex = 0;
  return result;
}

const compilePattern = boundedCache<RegExp | Error>(CACHED_CHARACTERS, (key) => {
  const [extraFlags, text] = [key.slice(0, key.indexOf(' ')), key.slice(key.indexOf(' ') + 1)];
  const [, source = text, ownFlags] = /^\/(.*)\/([gimsuvy]*)$/s.exec(text) ?? [];
  // Plain patterns are Unicode-aware; `v` rejects some that `u` accepts, such as `[a-z|]`.
  const candidates =
    ownFlags === undefined || ownFlags === '' ? ['v', 'u'].map((flag) => flag + extraFlags) : [ownFlags];
  let problem = new Error();
  for (const flags of candidates) {
    try {
      return new RegExp(source, flags);
    } catch (error) {
      problem = error as SyntaxError;
    }
  }
  return problem;
});

const parseSelector = boundedCache<true | Error>(CACHED_CHARACTERS, (written) => {
  const selector = written.replace(/:exit$/, '');
  if (/^\w+$/.test(selector)) return true;
  try {
    loadEsquery().parse(selector);
    return true;
  } catch (error) {
    return error as Error;
  }
});

/** Returns the selector if it is valid. ESLint would throw on an invalid one without naming the option. */
export function selectorOption(option: string, selector: string): string {
  const result = parseSelector(selector);
  if (result === true) return selector;
  throw new OptionError(option, `\`${selector}\` is not a valid selector. ${result.message}`);
}
