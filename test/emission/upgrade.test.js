import assert from 'node:assert/strict';
import path from 'node:path';
import { compile, emitDeclarations, VERSIONS } from '../helpers/compilers.js';
import { doc } from '../helpers/lint.js';
import { writeFiles } from '../helpers/project.js';
import { upgrade } from '../helpers/upgrade.js';

const NUMBER = doc('@param {number} n', '@returns {number}');
const FILES = {
  'lib/box.js': `'use strict';\n${doc('A box.', '@constructor', '@template T', '@param {T} item', '@returns {void}')}function Box(item) {\n  this.item = item;\n}\n${doc('@returns {T}')}Box.prototype.take = function () {\n  return this.item;\n};\n${doc('@type {number}')}Object.defineProperty(Box.prototype, 'size', { get() { return 1; } });\nexports = module.exports = Box;\n${NUMBER}exports.twice = function (n) {\n  return 2 * n;\n};\n`,
  'lib/crate.js': `'use strict';\nconst Box = require('./box');\n${doc('@constructor', '@extends {Box<string>}', '@param {Box<string>} from')}function Crate(from) {\n  Box.call(this, from.take());\n  const self = this;\n  /** @type {Date} */\n  self.made = new Date();\n}\nCrate.prototype = Object.create(Box.prototype);\nCrate.prototype.constructor = Crate;\n${doc('@param {...number} sizes', '@returns {number}')}Crate.prototype.fit = function () {\n  return arguments.length;\n};\nmodule.exports = { Crate };\n`,
  'lib/pack.js': `'use strict';\nconst api = module.exports;\n/** @import { Crate } from './crate' */\n${doc('@param {Crate} crate', '@returns {string}')}api.open = function (crate) {\n  return crate.take();\n};\n`,
  'lib/note.js':
    "'use strict';\nclass Note {\n  constructor() {\n    /** @type {string | undefined} */\n    this.text;\n  }\n}\nmodule.exports = Note;\n",
  'lib/options.mjs': `${doc('@type {{ depth?: number, name?: string }}')}export default { depth: 1 };\n`,
};
const CONSUMER = `
import Box = require('./box');
import Note = require('./note');
import { Crate } from './crate';
import { open } from './pack';
import options from './options.mjs';
const crate: Crate = new Crate(new Box('a'));
export const values: [string, number, number, number, Date, string | undefined, string | undefined] =
  [open(crate), crate.fit(1, 2), crate.size, Box.twice(1), crate.made, new Note().text, options.name];
// @ts-expect-error
crate.fit('1');
// @ts-expect-error
new Crate(new Box(1));
// @ts-expect-error
export const item: number = crate.take();
`;

describe('the preset upgrade-to-typescript-7', () => {
  let result;
  before(() => (result = upgrade(FILES, { preset: 'upgrade-to-typescript-7' })));

  it('leaves no report, not even about the files that were not yet saved', () => {
    assert.deepEqual(
      [...result.unfixed, ...result.messages].map(({ message }) => message),
      [],
    );
  });

  it('gives the same result in any order', () => {
    const order = (names) => names;
    assert.deepEqual(upgrade(FILES, { preset: 'upgrade-to-typescript-7', order }).outputs, result.outputs);
  }).timeout(20_000);

  for (const version of VERSIONS) {
    it(`gives TypeScript ${version} every type`, () => {
      const { outDir, errors } = emitDeclarations(version, path.join(result.cwd, 'lib'));
      writeFiles(outDir, { 'use.ts': CONSUMER });
      assert.deepEqual([...errors, ...compile(version, [path.join(outDir, 'use.ts')])], []);
    }).timeout(30_000);
  }
});
