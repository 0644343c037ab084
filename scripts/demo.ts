// Fixes a copy of examples/, and shows what TypeScript 7 emits from it before and after, and what the audit says.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { ESLint } from 'eslint';
import { runCommand } from '../src/audit/command.js';
import jsdoc from '../src/index.js';

const TSC = path.resolve('node_modules/typescript-7/bin/tsc');
const EMIT =
  '--ignoreConfig --allowJs --declaration --emitDeclarationOnly --removeComments --module preserve --outDir types shape.js';
const CONFIG = {
  compilerOptions: { checkJs: true, strict: true, module: 'preserve', lib: ['es2022'] },
};
const cwd = mkdtempSync(path.join(tmpdir(), 'jsdoc-sound-demo-'));

function show(title: string, text: string): void {
  console.log(`\n── ${title} ──\n\n${text.trim()}`);
}

function declarations(): string {
  // The compiler exits with an error on the unfixed file, and still emits.
  spawnSync(process.execPath, [TSC, ...EMIT.split(' ')], { cwd });
  const emitted = readFileSync(path.join(cwd, 'types/shape.d.ts'), 'utf8');
  rmSync(path.join(cwd, 'types'), { recursive: true });
  return emitted;
}

async function lint(fix: boolean): Promise<string> {
  const eslint = new ESLint({ cwd, fix, overrideConfigFile: true, overrideConfig: jsdoc.configs['flat/recommended'] });
  const results = await eslint.lintFiles('.');
  await ESLint.outputFixes(results);
  return (await (await eslint.loadFormatter()).format(results)) || 'No problems.';
}

function audit(): string {
  let text = '';
  const output = { write: (part: string) => (text += part) };
  const compilers = ['typescript-5', 'typescript-7'].flatMap((name) => [
    '--compiler',
    path.resolve('node_modules', name),
  ]);
  runCommand(compilers, { cwd, stdout: output, stderr: output });
  return text;
}

cpSync('examples', cwd, { recursive: true });
writeFileSync(path.join(cwd, 'jsconfig.json'), JSON.stringify(CONFIG));
show('shape.d.ts before', declarations());
show('jsdoc-audit before', audit());
show('eslint', await lint(false));
show('eslint --fix', await lint(true));
show('shape.d.ts after', declarations());
show('jsdoc-audit after', audit());
console.log(`\nThe fixed copy is in ${cwd}`);
