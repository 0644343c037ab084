import { existsSync, readFileSync } from 'node:fs';
import { FAMILIES, rulePresets } from '../../src/presets/rule-presets.js';
import type { Rule, Schema } from '../../src/rule-factory/rule-definition.js';
import { allRules } from '../../src/rules/index.js';

type Page = [file: string, content: string];

const HEADER_END = '<!-- end of generated header -->';
const OPTIONS = /<!-- generated options -->.*<!-- end of generated options -->|<!-- generated options -->/s;
const PRESETS = rulePresets(allRules);

const code = (text: string): string => `\`${text}\``;
const row = (cells: readonly string[]): string => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
const table = (head: readonly string[], rows: readonly (readonly string[])[]): string =>
  [head, head.map(() => '---'), ...rows].map(row).join('\n');

/** The presets that turn a rule on: `recommended*` where all of that family's variants do. */
function presetsOf(name: string): string[] {
  return [...FAMILIES].flatMap(([family, { variants }]) => {
    const holds = (preset: string): boolean =>
      (PRESETS.find((each) => each.name === preset)?.rules[`jsdoc/${name}`] ?? 'off') !== 'off';
    const holding = variants.map((variant) => family + variant).filter(holds);
    return (holding.length === variants.length && variants.length > 1 ? [`${family}*`] : holding).map(code);
  });
}

function remediesOf({ meta }: Rule): string {
  return [meta.fixable && 'fix', meta.hasSuggestions && 'suggestions'].filter(Boolean).join(', ');
}

function typeName(schema: Schema): string {
  if ('enum' in schema && schema.enum) return schema.enum.map((value) => JSON.stringify(value)).join(' | ');
  const alternatives = schema.anyOf ?? schema.oneOf;
  if (alternatives) return [...new Set(alternatives.map(typeName))].join(' | ');
  if (schema.type !== 'array' || !schema.items || Array.isArray(schema.items))
    return [schema.type ?? 'any'].flat().join(' | ');
  const item = typeName(schema.items);
  return item.includes('|') ? `(${item})[]` : `${item}[]`;
}

function optionRows(name: string, schema: Schema, fallback: unknown): string[][] {
  const properties = Object.entries(('properties' in schema && schema.properties) || {});
  const nested = properties
    .filter(([, property]) => name === '' || property.description)
    .flatMap(([key, property]) =>
      optionRows(name ? `${name}.${key}` : key, property, (fallback as Record<string, unknown> | undefined)?.[key]),
    );
  if (name === '' && properties.length > 0) return nested;
  const shown = fallback === undefined || nested.length > 0 ? '' : code(JSON.stringify(fallback));
  return [[name ? code(name) : 'first option', code(typeName(schema)), shown, schema.description ?? ''], ...nested];
}

export function rulePages(): Page[] {
  return Object.entries(allRules).map(([name, rule]) => {
    const file = `rules-docs/${name}.md`;
    const { docs, schema, defaultOptions } = rule.meta;
    const body = existsSync(file) ? (readFileSync(file, 'utf8').split(HEADER_END).at(-1) ?? '') : '';
    const remedies = remediesOf(rule);
    const facts = `Presets: ${presetsOf(name).join(', ') || 'none'}.${remedies && ` Offers: ${remedies}.`}`;
    const rows = schema.flatMap((option, index) => optionRows('', option, defaultOptions[index]));
    const options = `<!-- generated options -->\n\n${table(['Option', 'Type', 'Default', 'Meaning'], rows)}\n\n<!-- end of generated options -->`;
    const withOptions =
      rows.length > 0 && !OPTIONS.test(body) ? `${body.trimEnd()}\n\n## Options\n\n<!-- generated options -->` : body;
    return [
      file,
      `# ${name}\n\n${docs.description}\n\n${facts}\n\n${HEADER_END}\n\n${withOptions.replace(OPTIONS, () => options).trim()}\n`,
    ];
  });
}

export function ruleTablePage(): Page {
  const rows = Object.entries(allRules).map(([name, rule]) => [
    `[${name}](../rules-docs/${name}.md)`,
    rule.meta.docs.description,
    presetsOf(name).join(', '),
    remediesOf(rule),
  ]);
  const intro =
    'A `*` stands for every variant of a [preset](configuration.md#presets). `npm run generate` writes this page.';
  return ['.README/rules.md', `# Rules\n\n${intro}\n\n${table(['Rule', 'Purpose', 'Presets', 'Offers'], rows)}\n`];
}
