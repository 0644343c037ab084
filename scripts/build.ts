// Bundles the source, because loading hundreds of modules would cost a pre-commit hook more than the linting does.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { build } from 'esbuild';
import { oxlintConfigs } from './generators/oxlint-configs.js';

const TYPED_ENTRIES = ['index', 'getJsdocProcessorPlugin'];
const ENTRIES = [...TYPED_ENTRIES.map((name) => `src/${name}.ts`), 'src/dts/jsdoc-dts.ts', 'src/audit/jsdoc-audit.ts'];

rmSync('dist', { recursive: true, force: true });
await build({
  entryPoints: ENTRIES,
  entryNames: '[name]',
  outdir: 'dist',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20.19',
  packages: 'external',
  // Node scans the whole bundle at every start. The names stay, so that stack traces remain readable.
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 200,
});
mkdirSync('dist/oxlint');
for (const [name, content] of oxlintConfigs()) writeFileSync(`dist/oxlint/${name}.json`, content);
if (!process.argv.includes('--no-types')) publishTypes();

/** Copies only the declarations that the entries reach: the others name packages that users do not have. */
function publishTypes(): void {
  const emitted = mkdtempSync(path.join(tmpdir(), 'jsdoc-sound-types-'));
  const flags = ['--noEmit', 'false', '--declaration', '--emitDeclarationOnly', '--rootDir', '.', '--outDir', emitted];
  execFileSync(process.execPath, ['node_modules/typescript-7/bin/tsc', '-p', 'tsconfig.json', ...flags], {
    stdio: 'inherit',
  });
  const reached = new Set(TYPED_ENTRIES);
  for (const name of reached) {
    const file = path.join(emitted, 'src', `${name}.d.ts`);
    cpSync(file, `dist/${name}.d.ts`);
    for (const [, specifier = ''] of readFileSync(file, 'utf8').matchAll(/(?:from |import\()["'](\.[^"']*)\.js["']/g)) {
      reached.add(path.posix.join(path.posix.dirname(name), specifier));
    }
  }
  rmSync(emitted, { recursive: true });
}
