import { lstatSync } from 'node:fs';
import path from 'node:path';
import { Ajv, type ErrorObject } from 'ajv';
import schema from '../../../jsdoc-dts.schema.json' with { type: 'json' };
import { relativePath } from '../../compiler/paths.js';
import { UsageError } from '../../compiler/usage-error.js';
import { readSource } from '../inputs.js';
import { parseJsonWithComments } from './json-with-comments.js';

export const DEFAULT_CONFIG = 'jsdoc-dts.config.json';
export const PLACEHOLDER_MARK = '// TODO';

export interface MemberReplacement {
  readonly declaration: string;
  readonly description?: string;
}

export interface ConfigFile {
  readonly typeReplacements?: Record<string, string>;
  readonly aliases?: Record<string, string>;
  readonly interfaces?: Record<string, Record<string, string> | string[]>;
  readonly ignore?: string[];
  readonly memberReplacements?: Record<string, MemberReplacement>;
  readonly header?: string;
  readonly footer?: string;
}

/** The patches of one kind. It records which have been used, so that the others can be reported. */
export class Patches<Value> {
  readonly #entries: ReadonlyMap<string, Value>;
  readonly #used = new Set<string>();

  constructor(entries: Iterable<readonly [string, Value]>) {
    this.#entries = new Map(entries);
  }

  get keys(): string[] {
    return [...this.#entries.keys()];
  }

  get unused(): string[] {
    return this.keys.filter((key) => !this.#used.has(key));
  }

  isUsed(key: string): boolean {
    return this.#used.has(key);
  }

  get(key: string): Value | undefined {
    return this.#entries.get(key);
  }

  use(key: string): Value | undefined {
    if (this.#entries.has(key)) this.#used.add(key);
    return this.get(key);
  }
}

export interface Config {
  /** This is `undefined` if there is no config file. */
  readonly file: string | undefined;
  readonly text: string;
  readonly typeReplacements: Patches<string>;
  /** Maps a name, without its type parameters, to the text of its declaration. */
  readonly aliases: Patches<string>;
  readonly interfaces: Patches<string>;
  readonly ignore: Patches<true>;
  readonly memberReplacements: Patches<MemberReplacement>;
  readonly header: string;
  readonly footer: string;
  /** How many patches still have the comment with which `--init` marked them. */
  readonly placeholders: number;
}

/** The names of the types that `aliases` and `interfaces` supply. */
export function suppliedNames({ aliases, interfaces }: Config): string[] {
  return [...aliases.keys, ...interfaces.keys];
}

/** `lib/a.js:Name`, the key in `ignore` that means only the `Name` of one file. The path starts at the config. */
export function keyInFile({ file }: Config, key: string, source: string): string {
  return `${relativePath(path.dirname(file ?? ''), source)}:${key}`;
}

/** Whether `ignore` has a declaration of this source. */
export function ignores(config: Config, key: string, source: string): boolean {
  return (config.ignore.use(keyInFile(config, key, source)) ?? config.ignore.use(key)) === true;
}

export function loadConfig(given: string | undefined, cwd: string): Config {
  const candidate = path.resolve(cwd, given ?? DEFAULT_CONFIG);
  if (given === undefined && !lstatSync(candidate, { throwIfNoEntry: false }))
    return parseConfig('', undefined, DEFAULT_CONFIG);
  return parseConfig(readSource(candidate), candidate, given ?? DEFAULT_CONFIG);
}

export function parseConfig(text: string, file: string | undefined, shownName: string): Config {
  const { value, comments } = parseJsonWithComments(text, shownName);
  const config = validated(value, shownName);
  const declared = <Value>(
    entries: Record<string, Value> = {},
    write: (head: string, value: Value) => string,
  ): Patches<string> =>
    new Patches(Object.entries(entries).map(([head, value]) => [head.split('<', 1)[0] as string, write(head, value)]));
  return {
    file,
    text,
    placeholders: comments.filter((comment) => comment.startsWith(PLACEHOLDER_MARK)).length,
    typeReplacements: new Patches(Object.entries(config.typeReplacements ?? {})),
    aliases: declared(config.aliases, (head, type) => `type ${head} = ${type};`),
    interfaces: declared(config.interfaces, (head, members) => {
      const lines = Array.isArray(members)
        ? members
        : Object.entries(members).map(([name, type]) => `${name}: ${type}`);
      return `interface ${head} {\n${lines.map((line) => `    ${line.replace(/;?$/, ';')}\n`).join('')}}`;
    }),
    ignore: new Patches((config.ignore ?? []).map((name) => [name, true])),
    memberReplacements: new Patches(Object.entries(config.memberReplacements ?? {})),
    header: config.header ?? '',
    footer: config.footer ?? '',
  };
}

function validated(parsed: unknown, shownName: string): ConfigFile {
  const validate = new Ajv({ strict: false }).compile<ConfigFile>(schema);
  if (validate(parsed)) return parsed;
  throw new UsageError(`In ${shownName}, ${describeSchemaError(validate.errors?.[0] as ErrorObject)}.`);
}

function describeSchemaError({ instancePath, keyword, params, propertyName, message }: ErrorObject): string {
  const keys = instancePath.split('/').slice(1);
  if (keyword === 'additionalProperties')
    return `\`${[...keys, params.additionalProperty].join('.')}\` is an unknown key. Remove it, or correct its spelling`;
  if (propertyName !== undefined)
    return `\`${[...keys, propertyName].join('.')}\` must be an identifier with optional type parameters, such as \`Name\` or \`Name<T>\``;
  return `${keys.length > 0 ? `\`${keys.join('.')}\`` : 'the config'} ${message}`;
}
