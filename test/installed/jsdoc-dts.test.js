import assert from 'node:assert/strict';
import { documentedCode, installProject, succeed } from '../helpers/installed.js';
import { doc } from '../helpers/lint.js';
import { writeFiles } from '../helpers/project.js';

const GUIDE = '.README/jsdoc-dts.md';

describe('jsdoc-dts from the packed plugin, beside TypeScript 7', () => {
  let cwd, read;
  const runRecipe = (index) => succeed(cwd, 'sh', '-ec', documentedCode(GUIDE, 'sh', index));

  before(() => {
    ({ cwd, read } = installProject({ eslint: '10.17.0', typescript: '7.1.2' }));
    writeFiles(cwd, {
      'tsconfig.json': '{ "compilerOptions": { "module": "nodenext", "types": [] } }',
      'lib/index.js': "export * from './order.js';\n",
      'lib/line.js': '/** @typedef {{ count: int, note: string= }} Line */\nexport {};\n',
      'lib/order.js': `${doc('An order.', '@typedef {object} Order', '@property {Line[]} lines What was bought.')}\n/** @param {Order} order */\nexport function total(order) {}\n`,
    });
  });

  it('reads code that nests deeper than the main thread could', () => {
    const repeat = (piece) => piece.repeat(5000);
    writeFiles(cwd, {
      'deep/sum.js': `/** @type {String=} */\nexport const sum = ${repeat("'a' +\n")} 'z';`,
      'deep/choice.js': `/** @type {int} */\nexport const choice = ${repeat('Date.now() ? 1 :\n')} 0;`,
    });
    assert.match(succeed(cwd, 'npx', 'jsdoc-dts', 'deep', '--out-dir', 'deep-types'), /^2 files, 0 errors/);
    assert.match(read('deep-types/choice.d.ts'), /choice: number/);
  });

  it('gives one bundled file by the recipe', () => {
    runRecipe(0);
    assert.match(read('index.d.ts'), /type Line = [^]*function total\(order: Order\): void/);
    assert.doesNotMatch(read('index.d.ts'), /^import /m);
  });

  it('gives a JSON Schema and Python classes by the recipe', () => {
    runRecipe(1);
    assert.deepEqual(JSON.parse(read('order.schema.json')).definitions.Line.required, ['count']);
    assert.match(read('order.py'), /class Order:[^]*lines: list\[Line\]\s+"""What was bought\."""/);
  });

  it('takes the config in the guide', () => {
    const method = `${doc('@param {Image} a', '@param {Done} b', '@param {Options} c')}draw(a, b, c) {}`;
    writeFiles(cwd, {
      'bar.config.json': documentedCode(GUIDE, 'json'),
      'bar/bar.js': `/** @typedef {Broken} Options */\nexport class Bar {\n${method}\ngetSource() {}\n}\n`,
    });
    assert.match(
      succeed(cwd, 'npx', 'jsdoc-dts', 'bar', '--out-dir', 'bar-types', '--config', 'bar.config.json'),
      /^2 files, 0 errors/,
    );
  });
});
