// Shorthands for option schemas. A description becomes the option's row in the docs and its comment in the types, and
// the defaults become the rule's `meta.defaultOptions`.
import type { Schema } from './rule-definition.js';

/** The key of an option's default. With JSON Schema's own `default`, ESLint would write into the user's config. */
export const DEFAULT = Symbol('default');

export type WithDefault<Value> = Schema & { readonly [DEFAULT]: Value };

/** The default of each schema in a list or a record, or `undefined` where there is none. */
export type DefaultsOf<Schemas> = {
  [Key in keyof Schemas]: Schemas[Key] extends { readonly [DEFAULT]: infer Value } ? Value : undefined;
};

export function defaultOf(schema: Schema): unknown {
  return (schema as WithDefault<unknown>)[DEFAULT];
}

/** Its default is made of those of its properties. */
export function objectOf<Properties extends Record<string, Schema>>(
  properties: Properties,
  description?: string,
): WithDefault<DefaultsOf<Properties>> {
  const defaults = Object.entries(properties).map(([key, schema]) => [key, defaultOf(schema)]);
  return {
    ...(description === undefined ? {} : { description }),
    type: 'object',
    additionalProperties: false,
    properties,
    [DEFAULT]: Object.fromEntries(defaults.filter(([, value]) => value !== undefined)) as DefaultsOf<Properties>,
  };
}

/** A list whose entries are strings, or objects with these properties. */
export function entryList(description: string, properties: Record<string, Schema>): Schema {
  return { description, type: 'array', items: { anyOf: [{ type: 'string' }, objectOf(properties)] } };
}

interface Shorthand<Value> {
  (description: string): Schema;
  (description: string, fallback: Value): WithDefault<Value>;
}

export function shorthand<Value>(schema: Schema): Shorthand<Value> {
  return (description: string, fallback?: Value) => ({ description, ...schema, [DEFAULT]: fallback as Value });
}

export const flag = shorthand<boolean>({ type: 'boolean' });
export const text = shorthand<string>({ type: 'string' });
export const integer = shorthand<number>({ type: 'integer' });
export const textList = shorthand<readonly string[]>({ type: 'array', items: { type: 'string' } });

export function oneOf<Value extends string | undefined = undefined>(
  values: readonly string[],
  description: string,
  fallback?: Value,
): WithDefault<Value> {
  return { description, type: 'string', enum: [...values], [DEFAULT]: fallback as Value };
}
