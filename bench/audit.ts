// Measures `jsdoc-audit` against the runs of `tsc` that would give it the same material.
import { spawnSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { WORKSPACE } from './workspace.js';

const FILES = 1000;
const HOME = path.join(WORKSPACE, 'audited');
const OPTIONS = { strict: true, module: 'nodenext', target: 'es2022', types: [], skipDefaultLibCheck: true };
const COMPILERS = ['typescript-5', 'typescript-7'].map((name) => path.resolve('node_modules', name));
const PRINT_MEMORY = 'data:text/javascript,process.on("exit",()=>console.log(`${process.resourceUsage().maxRSS}K`))';

/** Each module uses the types of another. In every tenth, TypeScript 7 finds an error and emits another type. */
function moduleText(index: number): string {
  const methods = Array.from(
    { length: 10 },
    (_, each) => `  /**
   * @param {import('./item${Math.floor(index / 2)}.js').Options} options
   * @returns {Promise<T[]>}
   */
  async load${each}(options) {
    return this.values.slice(0, options.limit ?? ${each});
  }
`,
  );
  return `/**
 * @typedef {object} Options
 * @property {number} [limit]
 * @property {keyof ${index % 10 === 0 ? '' : 'typeof '}MODES} mode
 */
export const MODES = { fast: 1, safe: 2 };

/** @template T */
export class Item${index} {
  /** @type {T[]} */
  values = [];
${methods.join('')}}
`;
}

function writeProject(): void {
  rmSync(HOME, { recursive: true, force: true });
  mkdirSync(path.join(HOME, 'lib'), { recursive: true });
  const write = (name: string, json: object): void => writeFileSync(path.join(HOME, name), JSON.stringify(json));
  write('package.json', { type: 'module' });
  write('tsconfig.json', { compilerOptions: { ...OPTIONS, checkJs: true, rootDir: 'lib' }, include: ['lib'] });
  for (const index of COMPILERS.keys())
    write(`consumer${index}.json`, { compilerOptions: { ...OPTIONS, noEmit: true }, include: [`types${index}`] });
  for (let index = 0; index < FILES; index++) writeFileSync(path.join(HOME, `lib/item${index}.js`), moduleText(index));
}

/** The time is that of the clock, because TypeScript 7 is a process of its own. */
function run(...args: string[]): { seconds: number; output: string } {
  const start = performance.now();
  const { stdout } = spawnSync(process.execPath, args, { cwd: HOME, encoding: 'utf8', maxBuffer: Infinity });
  return { seconds: (performance.now() - start) / 1000, output: stdout };
}

/** Each compiler emits, and each checks what either has emitted. */
function compileAll(): { seconds: number; nativeMegabytes: number } {
  const commands = COMPILERS.map((folder) => path.join(folder, 'bin/tsc'));
  const emits = commands.map((tsc, index) =>
    run(tsc, '--declaration', '--emitDeclarationOnly', '--outDir', `types${index}`, '--extendedDiagnostics'),
  );
  const checks = commands.flatMap((tsc) => commands.map((_, index) => run(tsc, '--project', `consumer${index}.json`)));
  return {
    seconds: [...emits, ...checks].reduce((sum, { seconds }) => sum + seconds, 0),
    nativeMegabytes: Number(/Memory used: *(\d+)K/.exec(emits.at(-1)?.output ?? '')?.[1]) / 1024,
  };
}

export function benchmarkAudit(rounds: number): void {
  writeProject();
  const command = [path.resolve('dist/jsdoc-audit.js'), ...COMPILERS.flatMap((folder) => ['--compiler', folder])];
  const turns = Array.from({ length: rounds }, () => ({
    tsc: compileAll(),
    audit: run('--import', PRINT_MEMORY, ...command),
  }));
  const [tsc, audit] = (['tsc', 'audit'] as const).map((name) =>
    Math.min(...turns.map((turn) => turn[name].seconds)),
  ) as [number, number];
  const megabytes = Math.max(...turns.map((turn) => Number(/(\d+)K\n$/.exec(turn.audit.output)?.[1]) / 1024));
  console.log(
    `  ${FILES} files, best of ${rounds} by the clock. ${/^Not clean.*/m.exec(turns[0]?.audit.output ?? '')?.[0]}`,
  );
  console.log(`  six runs of tsc ${tsc.toFixed(1)} s`);
  console.log(`  jsdoc-audit     ${audit.toFixed(1)} s, ${(audit / tsc).toFixed(2)} times that`);
  console.log(
    `  ${megabytes.toFixed(0)} MB at its peak, and ${turns[0]?.tsc.nativeMegabytes.toFixed(0)} MB in TypeScript 7`,
  );
}
