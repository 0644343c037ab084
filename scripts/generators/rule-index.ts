import { existsSync, readdirSync } from 'node:fs';

export const GENERATED_NOTE = '// Written by `npm run generate`.';

export function ruleIndex(): string {
  const names = readdirSync('src/rules')
    .map((file) => file.replace(/\.ts$/, ''))
    .filter((name) => name !== 'index')
    .sort();
  const identifier = (name: string): string => name.replaceAll(/-(.)/g, (_, letter: string) => letter.toUpperCase());
  const entry = (name: string): string => (existsSync(`src/rules/${name}.ts`) ? name : `${name}/index`);
  return [
    GENERATED_NOTE,
    "import type { Rule } from '../rule-factory/rule-definition.js';",
    ...names.map((name) => `import ${identifier(name)} from './${entry(name)}.js';`),
    '',
    'export const allRules: Readonly<Record<string, Rule>> = {',
    ...names.map((name) => `'${name}': ${identifier(name)},`),
    '};',
  ].join('\n');
}
