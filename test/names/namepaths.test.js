import assert from 'node:assert/strict';
import path from 'node:path';
import { compile, STRICT, VERSIONS } from '../helpers/compilers.js';
import { applyFix, doc, linterFor } from '../helpers/lint.js';
import { createProject, writeFiles } from '../helpers/project.js';

const CLASS = 'class Saw { teeth = 1; }';
const CONSTRUCTOR = 'function Saw() { this.teeth = 1; }';
const TYPEDEF = ['@typedef {object} Saw', '@property {number} teeth'];
const TOOLS = '/** @module tools */\n';
const IN_TOOLS = doc('@memberof tools');
const SAW = "import('./a.js').Saw";

/** Each is the written type, the fixed type, the other files, and what the linted file starts with. */
const FOR_ALL = {
  '`@memberof` a namespace': ['tools.Saw', SAW, { 'a.js': `${IN_TOOLS}export ${CLASS}` }],
  '`@memberOf` a module': [
    'module:tools.Saw',
    "import('./a.js').default",
    { 'a.js': `${doc('@memberOf module:tools')}export default ${CLASS}` },
  ],
  '`@alias`': [
    'module:tools~Blade',
    "import('./a.js')",
    { 'a.js': `${doc('@alias module:tools~Blade')}${CLASS}\nmodule.exports = Saw;` },
  ],
  '`@name`': ['tools.Saw', SAW, { 'a.js': `${doc('@name tools.Saw')}\n${CLASS}\nexport { Saw };` }],
  'a dotted name in `@class`': ['tools.Saw', SAW, { 'a.js': `${doc('@class tools.Saw')}export ${CLASS}` }],
  '`@namespace`': ['shop.tools.Saw', SAW, { 'a.js': `${doc('@namespace shop.tools')}\nexport ${CLASS}` }],
  '`@exports`': ['module:tools~Saw', SAW, { 'a.js': `${doc('@exports tools')}\nexport ${CLASS}` }],
  'an export under another name': [
    'module:tools~Saw',
    "import('./a.js').Blade",
    { 'a.js': `${TOOLS}${CLASS}\nexport { Saw as Blade };` },
  ],
  'a module of several files': [
    'module:tools~Saw',
    SAW,
    { 'a.js': `${TOOLS}export ${CLASS}`, 'b.js': `${TOOLS}export { Saw } from './a.js';` },
  ],
  'a file beside the index of a module': [
    'module:tools.Saw',
    "import('./kit/saw.js').default",
    { 'kit/index.js': `${TOOLS}export {};`, 'kit/saw.js': `export default ${CLASS}` },
  ],
  'a path without `module:`': ['kit/a~Saw', "import('./kit/a.js').Saw", { 'kit/a.js': `export ${CLASS}` }],
  'a path that starts with the name of the package': [
    'module:shop/a~Saw',
    SAW,
    { 'package.json': '{ "name": "shop" }', 'a.js': `export ${CLASS}` },
  ],
  'a typedef with `@memberof`': ['Shop~Saw', SAW, { 'a.js': `${doc(...TYPEDEF, '@memberof Shop')}\nexport {};` }],
  'a typedef beside a class': ['Shop~Saw', SAW, { 'a.js': `${doc(...TYPEDEF)}\nexport class Shop {}` }],
  'a typedef that is named by a module path': [
    'module:tools~Saw',
    SAW,
    { 'a.js': `${TOOLS}${doc('@typedef {{teeth: number}} module:tools~Saw')}\nexport {};` },
  ],
  'an inner typedef of a class in a module': [
    'module:tools~Shop~Saw',
    "import('./a.js').ShopSaw",
    { 'a.js': `${TOOLS}${doc('@typedef {{teeth: number}} Shop~Saw')}\nexport {};` },
  ],
  'a dotted typedef in a module': [
    'module:tools~kit.Saw',
    "import('./a.js').kit.Saw",
    { 'a.js': `${TOOLS}${doc('@typedef {{teeth: number}} kit.Saw')}\nexport {};` },
  ],
  'a typedef of the same file': ['module:desk.Saw', 'Saw', {}, `${doc(...TYPEDEF, '@memberof module:desk')}\n`],
  'a class of the same file': ['module:file~Saw', 'Saw', {}, `export ${CLASS}\n`],
  'a module that is one object': [
    'module:a',
    "typeof import('./a.js').default",
    { 'a.js': '/** @type {{teeth: number}} */\nconst saw = { teeth: 1 };\nexport default saw;' },
  ],
  'a class expression that is `module.exports`': [
    'tools.Saw',
    "import('./a.js')",
    { 'a.js': `${IN_TOOLS}module.exports = ${CLASS};` },
  ],
  'a class that a chain of assignments exports': [
    'tools.Saw',
    "InstanceType<typeof import('./a.js')>",
    { 'a.js': `${IN_TOOLS}${CLASS}\nmodule.exports = exports = Saw;` },
  ],
  'a class that `module.exports` is given first': [
    'tools.Saw',
    "import('./a.js')",
    { 'a.js': `${IN_TOOLS}${CLASS}\nexports = module.exports = Saw;` },
  ],
  'a class on the exported class': [
    'tools.Saw',
    `InstanceType<typeof ${SAW}>`,
    { 'a.js': `${IN_TOOLS}${CLASS}\nclass Shop {}\nmodule.exports = Shop;\nShop.Saw = Saw;` },
  ],
  'a member of a class': [
    'module:tools~Shop#saw',
    "import('./a.js').Shop['saw']",
    { 'a.js': `${TOOLS}export class Shop { constructor() { this.saw = { teeth: 1 }; } }` },
  ],
  'a member of a class that is not imported': [
    'Shop#saw',
    "Shop['saw']",
    { 'a.js': 'export class Shop { get saw() { return { teeth: 1 }; } }' },
  ],
  'an optional property of a typedef': [
    'Shop.saw',
    "Required<Shop>['saw']",
    {},
    `${doc('@typedef {object} Shop', '@property {{teeth: number}} [saw]')}\n`,
  ],
};

const BEFORE_7 = {
  'a constructor function': ['tools.Saw', SAW, { 'a.js': `${IN_TOOLS}export ${CONSTRUCTOR}` }],
  'one that only its body shows': ['Saw', 'Saw', { 'a.js': `export default ${CONSTRUCTOR}` }],
  'one on `exports`': ['tools.Saw', SAW, { 'a.js': `${IN_TOOLS}exports.Saw = function () { this.teeth = 1; };` }],
  'one that is `module.exports`': [
    'tools.Saw',
    "InstanceType<typeof import('./a.js')>",
    { 'a.js': `${doc('@alias tools.Saw')}module.exports = function () { this.teeth = 1; };` },
  ],
  'one on the exported function': [
    'tools.Saw',
    SAW,
    { 'a.js': `function tools() {}\n${IN_TOOLS}tools.Saw = function () { this.teeth = 1; };\nmodule.exports = tools;` },
  ],
  'one that a chain of assignments exports': [
    'tools.Saw',
    "InstanceType<typeof import('./a.js')>",
    { 'a.js': `${IN_TOOLS}${CONSTRUCTOR}\nmodule.exports = exports = Saw;` },
  ],
  'one that is a member of itself': [
    'Saw',
    'Saw',
    { 'a.js': `${CONSTRUCTOR}\nSaw.prototype.constructor = Saw;\nSaw.Saw = Saw;\nmodule.exports = Saw;` },
  ],
  'one in an exported object': ['tools.Saw', SAW, { 'a.js': `${IN_TOOLS}${CONSTRUCTOR}\nmodule.exports = { Saw };` }],
  'one beside other properties': [
    'tools.Saw',
    SAW,
    { 'a.js': `${IN_TOOLS}${CONSTRUCTOR}\nmodule.exports = { Saw: Saw, count: 1 };` },
  ],
  'a member of a prototype': [
    'Shop#saw',
    "Shop['saw']",
    { 'a.js': 'export function Shop() {}\nShop.prototype = { saw: { teeth: 1 } };' },
  ],
};

/** Each is the written type, the other files, the suggested type, and what the linted file starts with. */
const NOT_FIXED = {
  'two declarations of one namepath': [
    'tools.Saw',
    { 'a.js': `${IN_TOOLS}export ${CLASS}`, 'b.js': `${IN_TOOLS}export ${CLASS}` },
  ],
  'a class of another namespace': ['garden.Saw', { 'a.js': `${IN_TOOLS}export ${CLASS}` }],
  'a class of another module': ['module:tools~Saw', { 'a.js': `${TOOLS}export {};`, 'b.js': `export ${CLASS}` }],
  'a class that is not exported': ['tools.Saw', { 'a.js': `${IN_TOOLS}${CLASS}\nexport {};` }],
  'a class that a declaration file hides': [
    'tools.Saw',
    { 'a.js': `${IN_TOOLS}export ${CLASS}`, 'a.d.ts': 'export {};' },
  ],
  'a member that the class lacks': ['Saw#blade', { 'a.js': `export ${CLASS}` }],
  'a static member': ['Saw#count', { 'a.js': 'export class Saw { static count = 1; }' }],
  'a function that is no constructor': [
    'Saw',
    { 'a.js': 'export function Saw() { return function () { this.a = 1; }; }' },
  ],
  'a constructor whose import would mean the function': [
    'Saw',
    { 'a.js': `${CONSTRUCTOR}\nmodule.exports = exports = Saw;` },
  ],
  'an object of constants': ['tools.Saw', { 'a.js': `${IN_TOOLS}export const Saw = { A: 1 };` }, SAW],
  'a member of a class of the same file': ['Saw#teeth', {}, "Saw['teeth']", `${CLASS}\n`],
};

const using = (type, before = '') =>
  `${before}/** @param {${type}} saw */\nexport function cut(saw) {\n  // @ts-expect-error\n  saw.blade;\n  return saw.teeth.toFixed();\n}\n`;
const linterAt = (cwd, name, settings) =>
  linterFor({ preset: 'declarations', cwd, filename: path.join(cwd, name), settings });

/** Fixes each file in turn, and writes it before the next is read. */
function fixInOrder(cwd, files, names) {
  writeFiles(cwd, { 'package.json': '{}', ...files });
  const fixed = {};
  for (const name of names.filter((each) => each.endsWith('.js'))) {
    fixed[name] = linterAt(cwd, name).fix(files[name]).output;
    writeFiles(cwd, { [name]: fixed[name] });
  }
  return fixed;
}

function testResolved(cases, versions) {
  const results = new Map();
  before(() => {
    const root = createProject();
    for (const [index, [name, [written, , others, start]]] of Object.entries(cases).entries()) {
      const [cwd, files] = [path.join(root, `${index}`), { 'file.js': using(written, start), ...others }];
      const reversed = fixInOrder(createProject(), files, Object.keys(files).reverse());
      results.set(name, {
        file: path.join(cwd, 'file.js'),
        fixed: fixInOrder(cwd, files, Object.keys(files)),
        reversed,
      });
    }
    const files = [...results.values()].map(({ file }) => file);
    const options = { ...STRICT, allowJs: true, checkJs: true, noEmit: true };
    const errors = versions.flatMap((version) =>
      compile(version, files, options).map((each) => ({ version, ...each })),
    );
    for (const result of results.values()) result.errors = errors.filter(({ file }) => file === result.file);
  });

  for (const [name, [, meant]] of Object.entries(cases)) {
    it(`follows ${name}`, () => {
      const { fixed, reversed, errors } = results.get(name);
      assert.equal(/@param \{(.*)\} saw/.exec(fixed['file.js'])[1], meant);
      assert.deepEqual(errors, []);
      assert.deepEqual(reversed, fixed);
    });
  }
}

describe('namepaths', () => {
  describe('for every compiler', () => testResolved(FOR_ALL, VERSIONS));
  describe('for TypeScript 5.9 and 6', () => testResolved(BEFORE_7, ['5.9', '6.0']));

  for (const [name, [written, others, suggested, start]] of Object.entries(NOT_FIXED)) {
    it(`only reports ${name}`, () => {
      const code = using(written, start);
      const { output, messages } = linterAt(createProject({ 'package.json': '{}', ...others }), 'file.js').fix(code);
      const offers = messages.filter(({ ruleId }) => ruleId === 'jsdoc/portable-types');
      assert.equal(output, code);
      assert.notDeepEqual(messages, []);
      assert.deepEqual(
        offers.flatMap(({ suggestions = [] }) => suggestions.map(({ fix }) => applyFix(code, fix))),
        suggested === undefined ? [] : [using(suggested, start)],
      );
    });
  }

  for (const [written, meant] of [
    ['{module:tools.Saw}', '{Saw}'],
    ['module:tools.Saw', 'Saw'],
  ]) {
    it(`imports the name for \`@implements ${written}\``, () => {
      const cwd = createProject({ 'package.json': '{}', 'a.js': `${TOOLS}export ${CLASS}` });
      const code = (type) => `/** @implements ${type} */\nexport class Jigsaw { teeth = 2; }`;
      assert.deepEqual(linterAt(cwd, 'file.js').fix(code(written)), {
        output: `/** @import { Saw } from './a.js' */\n\n${code(meant)}`,
        messages: [],
      });
    });
  }

  it('sees a tag change in another file', () => {
    const cwd = createProject({ 'package.json': '{}', 'a.js': `${IN_TOOLS}export ${CLASS}` });
    const fix = () => linterAt(cwd, 'file.js').fix(using('tools.Saw')).output;
    assert.equal(fix(), using(SAW));
    writeFiles(cwd, { 'a.js': `export ${CLASS}`, 'b.js': `${IN_TOOLS}export ${CLASS}` });
    assert.equal(fix(), using("import('./b.js').Saw"));
  });

  for (const type of ['Saw', 'tools.Saw', SAW]) {
    it(`makes TypeScript 7 read no constructor function by \`${type}\``, () => {
      const cwd = createProject({ 'package.json': '{}', 'a.js': `${IN_TOOLS}export ${CONSTRUCTOR}` });
      const code = `/** @const {${type}} */\nexport const saw = JSON.parse('{}');`;
      assert.doesNotMatch(linterAt(cwd, 'file.js').fix(code).output, /@type/);
      assert.match(linterAt(cwd, 'file.js', { typescriptVersions: ['5.9'] }).fix(code).output, /@type/);
    });
  }
});
