import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import ts from 'typescript';
import { writeFiles } from '../helpers/project.js';
import { FAULTY, SOUND, UNCERTAIN } from './layouts.js';
import { lintLayout } from './lint-layout.js';

const libraries = new Map();

/** What TypeScript 6.0 says about the linted file, and about the program as a whole, under the project's config. */
function compilerErrors(cwd, { lint, config = 'tsconfig.json' }) {
  const { fileNames, options } = ts.getParsedCommandLineOfConfigFile(path.join(cwd, config), {}, ts.sys);
  const host = ts.createCompilerHost(options);
  const read = host.getSourceFile;
  host.getSourceFile = (file, ...rest) => {
    if (file.startsWith(cwd)) return read(file, ...rest);
    if (!libraries.has(file)) libraries.set(file, read(file, ...rest));
    return libraries.get(file);
  };
  const program = ts.createProgram(fileNames, options, host);
  const errors = ts.getPreEmitDiagnostics(program, program.getSourceFile(path.join(cwd, lint)));
  return errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '));
}

describe('project layouts', () => {
  for (const [name, layout] of Object.entries(SOUND)) {
    it(`accepts ${name}`, () => {
      const { cwd, reports } = lintLayout(layout);
      assert.deepEqual({ reports, errors: compilerErrors(cwd, layout) }, { reports: [], errors: [] });
    });
  }

  for (const [name, layout] of Object.entries(FAULTY)) {
    it(`reports ${name}`, () => {
      const { cwd, reports, output } = lintLayout(layout);
      assert.notDeepEqual(compilerErrors(cwd, layout), []);
      assert.deepEqual(reports, layout.reports);
      if (layout.fixed === undefined) return assert.equal(output, layout.files[layout.lint]);
      assert.ok(output.includes(layout.fixed), output);
      writeFiles(cwd, { [layout.lint]: output });
      assert.deepEqual(compilerErrors(cwd, layout), []);
    });
  }

  for (const [name, layout] of Object.entries(UNCERTAIN)) {
    it(`says nothing about ${name}`, () => assert.deepEqual(lintLayout(layout).reports, []));
  }

  /** Runs a script in a new process, with `layouts` and `lintLayout` in scope, and gives its `result`. */
  function inNewProcess(script) {
    const load = (name) => `await import(${JSON.stringify(new URL(name, import.meta.url))})`;
    const code = `
      const layouts = ${load('layouts.js')}, { lintLayout } = ${load('lint-layout.js')};
      ${script}
      console.log(JSON.stringify(result));`;
    return JSON.parse(execFileSync(process.execPath, ['--import', 'tsx', '--input-type', 'module', '-e', code]));
  }

  // Without the native resolver, the compiler does its work.
  if (process.env.WITHOUT_BINARIES) return;

  it('loads the compiler only for what the libraries cannot do', () => {
    const loaders = inNewProcess(`
      const { cache } = (await import('node:module')).createRequire(import.meta.url);
      const isLoaded = () => Object.keys(cache).some((file) => /typescript.lib.typescript\\.js$/.test(file));
      const { 'its own name before a build': unbuilt, 'a chain that only the compiler can parse': _, ...others } = layouts.SOUND;
      const result = [...Object.values(others), unbuilt].map((layout) => (lintLayout(layout), isLoaded()));`);
    assert.equal(loaders.indexOf(true), loaders.length - 1);
  });
});
