// Writes the files that follow from the rules and from TypeScript's libraries.
// With --check, it writes nothing and fails if any is out of date.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { libraryTable } from './generators/library-table.js';
import { ruleIndex } from './generators/rule-index.js';

const isCheck = process.argv.includes('--check');

async function output(file: string, content: string): Promise<void> {
  const formatted = file.endsWith('.ts')
    ? await format(content, { ...(await resolveConfig(file)), filepath: file })
    : content;
  if (existsSync(file) && readFileSync(file, 'utf8') === formatted) return;
  if (!isCheck) return writeFileSync(file, formatted);
  console.error(`${file} is out of date. Run \`npm run generate\`.`);
  process.exitCode = 1;
}

await output('src/project/library-table.json', libraryTable());
await output('src/rules/index.ts', ruleIndex());

// The other generators load the rules through the index just written.
const { optionTypes } = await import('./generators/option-types.js');
const { rulePages, ruleTablePage } = await import('./generators/rule-docs.js');
await output('src/rule-factory/rule-options.ts', await optionTypes());
for (const [file, content] of [...rulePages(), ruleTablePage()]) await output(file, content);
