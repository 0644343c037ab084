import { compile, type JSONSchema } from 'json-schema-to-typescript';
import type { Schema } from '../../src/rule-factory/rule-definition.js';
import { allRules } from '../../src/rules/index.js';
import { GENERATED_NOTE } from './rule-index.js';

async function typeOf(schema: Schema): Promise<string> {
  const wrapper = {
    type: 'object',
    additionalProperties: false,
    required: ['value'],
    properties: { value: { ...schema, description: '' } },
  };
  const declaration = await compile(structuredClone(wrapper) as JSONSchema, 'Option', {
    bannerComment: '',
    format: false,
  });
  return declaration.slice(declaration.indexOf('value:') + 'value:'.length, declaration.lastIndexOf('}')).trim();
}

export async function optionTypes(): Promise<string> {
  const members = await Promise.all(
    Object.entries(allRules).map(async ([name, { meta }]) => {
      const types = await Promise.all(meta.schema.map(typeOf));
      return `'${name}': [${types.map((type) => `(${type})?`).join(', ')}];`;
    }),
  );
  const body = members.join('\n').replaceAll(/\/\*\*\n \* (.*)\n \*\//g, '/** $1 */');
  return `${GENERATED_NOTE}\n\n/** The options of each rule, as they follow its severity in a config. */\nexport interface RuleOptions {\n${body}\n}`;
}
