import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import path from 'node:path';

const root = realpathSync(mkdtempSync(path.join(tmpdir(), 'jsdoc-sound-test-')));
process.on('exit', () => rmSync(root, { recursive: true, force: true }));

/** Writes `{ 'relative/path': text }` into a new folder, which is removed when the tests end. */
export function createProject(files = {}) {
  const folder = mkdtempSync(path.join(root, 'project-'));
  writeFiles(folder, files);
  return folder;
}

export function writeFiles(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), text);
  }
}

let typedProject;

/** What a case needs for typescript-eslint's parser to give it type information. */
export function withTypeInformation() {
  const compilerOptions = { allowJs: true, checkJs: true, strict: true, lib: ['es2022'], types: [] };
  const cwd = (typedProject ??= createProject({ 'tsconfig.json': JSON.stringify({ compilerOptions }), 'file.js': '' }));
  const { parser } = createRequire(import.meta.url)('typescript-eslint');
  const parserOptions = { project: true, tsconfigRootDir: cwd, disallowAutomaticSingleRunInference: true };
  return { cwd, filename: path.join(cwd, 'file.js'), languageOptions: { parser, parserOptions } };
}

/** Gives a function that puts a case into a project of these files and of its own `files`. */
export function projectCases(shared) {
  return ({ files, filename = 'file.js', ...item }) => {
    const cwd = createProject({ ...shared, ...files });
    return { ...item, cwd, filename: path.join(cwd, filename) };
  };
}
