import assert from 'node:assert/strict';
import { doc } from '../helpers/lint.js';
import { documentedCode, installProject, run, succeed } from '../helpers/installed.js';
import { writeFiles } from '../helpers/project.js';
import { FAULTY, FIXED, flatConfig } from './sample.js';

const EXAMPLE = doc('@example', 'var a;');
const EXAMPLE_RULE = { 'jsdoc/check-examples': ['error', { baseConfig: { rules: { 'no-var': 'error' } } }] };

function fixWithEslint({ cwd, read }, files) {
  writeFiles(cwd, files);
  const [name] = Object.keys(files);
  succeed(cwd, 'npx', 'eslint', '--fix', '--max-warnings', '0', name);
  return read(name);
}

describe('ESLint 8.57, with the plugin as eslint-plugin-jsdoc', () => {
  let project;
  before(() => {
    project = installProject({ eslint: '8.57.1' }, { name: 'eslint-plugin-jsdoc' });
    const config = {
      root: true,
      extends: ['plugin:jsdoc/recommended'],
      parserOptions: { ecmaVersion: 2022, sourceType: 'module' },
    };
    writeFiles(project.cwd, { '.eslintrc.json': JSON.stringify({ ...config, rules: EXAMPLE_RULE }) });
  });

  it('fixes through `.eslintrc`', () => assert.match(fixWithEslint(project, { 'a.js': FAULTY }), FIXED));

  it('lints examples', () => {
    writeFiles(project.cwd, { 'b.js': EXAMPLE });
    assert.match(run(project.cwd, 'npx', 'eslint', 'b.js').output, /3:4 .*no-var/);
  });
});

describe('ESLint 9', () => {
  let project;
  before(() => {
    project = installProject({
      eslint: '9.39.5',
      '@babel/core': '7.28.5',
      '@babel/eslint-parser': '7.28.5',
      'eslint-plugin-html': '8.2.1',
      svelte: '5.61.1',
      'svelte-eslint-parser': '1.13.0',
      typescript: '6.0.3',
      'typescript-eslint': '8.76.0',
      'vue-eslint-parser': '10.5.1',
    });
    const imports = `import babel from '@babel/eslint-parser';
      import html from 'eslint-plugin-html';
      import svelte from 'svelte-eslint-parser';
      import { parser as typescript } from 'typescript-eslint';
      import vue from 'vue-eslint-parser';`;
    const babelOptions = { requireConfigFile: false, babelOptions: { parserOpts: { plugins: ['jsx'] } } };
    const parsers = `{ rules: ${JSON.stringify(EXAMPLE_RULE)} },
      { files: ['*.jsx'], languageOptions: { parser: babel, parserOptions: ${JSON.stringify(babelOptions)} } },
      { files: ['*.mjs', '*.ts'], languageOptions: { parser: typescript } },
      { files: ['*.html'], plugins: { html } },
      { files: ['*.svelte'], languageOptions: { parser: svelte } },
      { files: ['*.vue'], languageOptions: { parser: vue } }`;
    writeFiles(project.cwd, { 'eslint.config.js': flatConfig(parsers, imports) });
  });

  const FILES = {
    'its own parser': { 'a.js': FAULTY },
    "Babel's parser and JSX": { 'a.jsx': `${FAULTY}export const view = <p>{/* note */ 1} /** text */</p>;\n` },
    "typescript-eslint's parser": { 'a.mjs': FAULTY },
    Vue: { 'a.vue': `<template><!-- note --><p>{{ 1 }}</p></template>\n<script>\n${FAULTY}</script>\n` },
    Svelte: { 'a.svelte': `<!-- note -->\n<script module>\n${FAULTY}</script>\n<p>{1}</p>\n` },
  };
  for (const [name, files] of Object.entries(FILES))
    it(`fixes with ${name}`, () => assert.match(fixWithEslint(project, files), FIXED));

  it('adds an import at the start of a script in a page', () => {
    writeFiles(project.cwd, { 'track.js': 'export class Track {}\n' });
    const page = '<script type="module">\n  /** @type {Track} */\n  let track;\n</script>\n';
    assert.match(
      fixWithEslint(project, { 'a.html': page }),
      /@import \{ Track \} from '.\/track.js'[^]*\/\*\* @type \{Track\}/,
    );
  });

  it('knows which types Svelte reads', () => {
    const component = `<script generics="Item extends Track & { a: 1, b: (c: 1, d: 2) => void }, const Key = 'a,b'">
      /** @import { Track } from './track.js' */

      /** @type {{ items: Item[], key: Key }} */
      let { items, key } = $props();
      /** @type {string[]} */
      $: names = [];
      /** @type {{ length: number }} */
      $: ({ length } = items);
      /** @type {string} */
      $: key = 'declared above';
      /** @type {b} */
      let other;
    </script>
    {#snippet line(/** @type {Item} */ row, /** @type {number} */ count = 1)}{row}{count}{/snippet}`;
    writeFiles(project.cwd, { 'track.js': 'export class Track {}\n', 'b.svelte': component });
    const [{ messages }] = JSON.parse(run(project.cwd, 'npx', 'eslint', '--format', 'json', 'b.svelte').stdout);
    assert.deepEqual(
      messages.map(({ line, ruleId }) => `${line} ${ruleId}`),
      ['10 jsdoc/no-ignored-types', '12 jsdoc/no-undefined-types'],
    );
  });

  it('checks a TypeScript file', () => {
    writeFiles(project.cwd, { 'b.ts': `${doc('@param {string} b One.')}export function f(a: string): void {}\n` });
    assert.match(run(project.cwd, 'npx', 'eslint', 'b.ts').output, /check-param-names/);
  });

  it('lints examples', () => {
    writeFiles(project.cwd, { 'b.js': EXAMPLE });
    assert.match(run(project.cwd, 'npx', 'eslint', 'b.js').output, /3:4 .*no-var/);
  });
});

describe('oxlint', () => {
  it('fixes each of several files by its own comments, with the documented config', () => {
    const { cwd, read } = installProject({ oxlint: '1.98.0' }, { flags: ['--omit=peer'] });
    const files = {
      'a.js': FAULTY,
      'b.js': `// Another file.\nexport const b = 1;\n\n${FAULTY}`,
      'c.js': 'export const c = 1;\n',
    };
    writeFiles(cwd, { '.oxlintrc.json': documentedCode('.README/automation.md', 'json'), ...files });
    assert.match(run(cwd, 'npx', 'oxlint', ...Object.keys(files)).output, /sound\(portable-types\)/);
    // oxlint applies one round of fixes a run.
    for (let round = 0; round < 3; round++) run(cwd, 'npx', 'oxlint', '--fix', ...Object.keys(files));
    assert.match(read('a.js'), FIXED);
    assert.match(read('b.js'), FIXED);
    assert.equal(read('c.js'), files['c.js']);
  });
});
