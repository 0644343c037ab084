// What the benchmark runs on: published packages and the other plugin, installed once into a temporary folder.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import path from 'node:path';

export const PEER = 'eslint-plugin-jsdoc@65.8.7';
export const WORKSPACE = path.join(tmpdir(), 'jsdoc-sound-bench');

export type Subject = 'bare' | 'peer' | 'sound';

/** The file to import for a subject's plugin; empty for ESLint alone. */
export function entryOf(subject: Subject): string {
  if (subject !== 'peer') return subject === 'sound' ? path.resolve('dist/index.js') : '';
  const home = path.join(WORKSPACE, PEER);
  if (!existsSync(path.join(home, 'package-lock.json'))) {
    mkdirSync(home, { recursive: true });
    writeFileSync(path.join(home, 'package.json'), '{}');
    execFileSync('npm', ['install', '--silent', PEER], { cwd: home });
  }
  return createRequire(path.join(home, 'package.json')).resolve('eslint-plugin-jsdoc');
}

/** Where `name@version:path` lies, unpacked from the registry on first use. */
export function published(spec: string): string {
  const [release = '', inner = '.'] = spec.split(':');
  const home = path.join(WORKSPACE, release.replace('/', '+'));
  if (!existsSync(path.join(home, 'package.json'))) {
    mkdirSync(home, { recursive: true });
    const tarball = execFileSync('npm', ['pack', '--silent', release], { cwd: home, encoding: 'utf8' }).trim();
    execFileSync('tar', ['xzf', tarball, '--strip-components=1'], { cwd: home });
    rmSync(path.join(home, tarball));
  }
  return path.join(home, inner);
}

/** A project of `count` modules, each of which names another's class without importing it. */
export function generatedProject(count: number): string {
  const home = path.join(WORKSPACE, `generated-${count}`);
  if (existsSync(path.join(home, 'package.json'))) return home;
  for (let index = 0; index < count; index++) {
    const folder = path.join(home, `part${index % 100}`);
    const comment = `/**\n * Links.\n * @param {Item${(index + 1) % count}} next The next.\n * @returns {string} Its name.\n */`;
    mkdirSync(folder, { recursive: true });
    writeFileSync(
      path.join(folder, `item${index}.js`),
      `/** An item. */\nexport class Item${index} {}\n\n${comment}\nexport function link(next) {\n  return String(next);\n}\n`,
    );
  }
  writeFileSync(path.join(home, 'package.json'), '{ "type": "module" }');
  return home;
}

export function sourceFilesOf(target: string): string[] {
  if (statSync(target).isFile()) return [target];
  return readdirSync(target, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && entry.name.endsWith('.js'))
    .map((entry) => path.join(entry.parentPath, entry.name))
    .sort();
}
