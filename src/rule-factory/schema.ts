// Shorthands for option schemas. A description becomes the option's row in the docs and its comment in the types.
import type { Schema } from './rule-definition.js';

export function objectOf(properties: Record<string, Schema>, description?: string): Schema {
  return {
    ...(description === undefined ? {} : { description }),
    type: 'object',
    additionalProperties: false,
    properties,
  };
}

export function flag(description: string): Schema {
  return { description, type: 'boolean' };
}

export function text(description: string): Schema {
  return { description, type: 'string' };
}

export function integer(description: string): Schema {
  return { description, type: 'integer' };
}

export function textList(description: string): Schema {
  return { description, type: 'array', items: { type: 'string' } };
}

export function oneOf(values: readonly string[], description: string): Schema {
  return { description, type: 'string', enum: [...values] };
}
