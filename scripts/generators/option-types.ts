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

/** The types that many options have, each under its name, taken from a rule that has it. */
const SHARED = {
  Contexts: optionOf('require-param', 'contexts'),
  PublicOnly: optionOf('require-returns', 'publicOnly'),
};

function optionOf(rule: string, name: string): Schema {
  const [schema] = allRules[rule]?.meta.schema ?? [];
  return (schema as JSONSchema).properties?.[name] as Schema;
}

export async function optionTypes(): Promise<string> {
  const members = await Promise.all(
    Object.entries(allRules).map(async ([name, { meta }]) => {
      const types = await Promise.all(meta.schema.map(typeOf));
      return `'${name}': [${types.map((type) => `(${type})?`).join(', ')}];`;
    }),
  );
  let body = members.join('\n');
  let aliases = '';
  for (const [name, schema] of Object.entries(SHARED)) {
    const type = await typeOf(schema);
    body = body.replaceAll(type, name);
    aliases += `type ${name} = ${type};\n\n`;
  }
  const options = `/** The options of each rule, as they follow its severity in a config. */\nexport interface RuleOptions {\n${body}\n}`;
  return `${GENERATED_NOTE}\n\n${(aliases + options).replaceAll(/\/\*\*\n \* (.*)\n \*\//g, '/** $1 */')}`;
}
