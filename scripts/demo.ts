// Fixes a copy of examples/, and shows what TypeScript 7 emits from it before and after.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { ESLint } from 'eslint';
import jsdoc from '../src/index.js';

const TSC = path.resolve('node_modules/typescript-7/bin/tsc');
const EMIT = '--allowJs --declaration --emitDeclarationOnly --removeComments --module preserve --outDir types shape.js';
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

cpSync('examples', cwd, { recursive: true });
show('shape.d.ts before', declarations());
show('eslint', await lint(false));
show('eslint --fix', await lint(true));
show('shape.d.ts after', declarations());
console.log(`\nThe fixed copy is in ${cwd}`);
