import { code, testRefusals, testRewrites } from '../helpers/upgrade.js';

const one = (source, expression, output) => ({
  files: { 'lib/my-tool.js': source, 'run.js': `const a = require('./lib/my-tool');\nconsole.log(${expression});\n` },
  outputs: { 'lib/my-tool.js': output },
});

describe('upgrade-exports', () => {
  testRewrites({
    'members beside an exported function': one(
      'function f() { return module.exports.n; }\nmodule.exports = f;\nif (f) module.exports.n = 1;\n',
      'a(), a.n',
      'function f() { return module.exports.n; }\nmodule.exports = f;\nif (f) f.n = 1;\n',
    ),
    'a chain with a named function': one(
      '/** Makes one. */\nexports = module.exports = /* In between. */ function make() {\n  return { exports };\n}; // At the end.\nexports.n = 1;\n',
      'a().exports.n, a.name',
      '/** Makes one. */\n/* In between. */\nfunction make() {\n  return { exports: make };\n} // At the end.\n\nmodule.exports = make;\nmake.n = 1;\n',
    ),
    'an arrow function, which is named after its file': one(
      'module.exports = () => 1\nmodule.exports.n = 2\n',
      'a(), a.n',
      'const myTool = () => 1\nmodule.exports = myTool\nmyTool.n = 2\n',
    ),
    'a chain that has no other use': one(
      'class A {}\nmodule.exports = (exports = A);\n',
      'a',
      'class A {}\nmodule.exports = A;\n',
    ),
    'a chain that ends in an object': one(
      'module.exports = exports = { n: 1 };\n',
      'a',
      'module.exports = { n: 1 };\n',
    ),
    'a chain that ends in an empty object': one(
      'exports = module.exports = {};\n\nexports.n = 1;\n',
      'a',
      'exports.n = 1;\n',
    ),
    'a variable in the chain': one(
      'var api = (module.exports = {});\napi.n = 1;\n',
      'a',
      'var api = {};\nmodule.exports = api;\napi.n = 1;\n',
    ),
    'an alias of `exports`': one(
      'const one = 1, api = module.exports;\napi.f = () => ({ api });\n',
      'a.f().api === a',
      'const one = 1;\nexports.f = () => ({ api: exports });\n',
    ),
    'an object that gets more members': one(
      code`
        const n = 1;

        module.exports = {
          n, // The first.
          /** Waits a little. */
          async wait() {
            return this.n;
          },

          'a-b': (1, 2),
          // At the end.
        };
        module.exports.k = 3;
      `,
      "Object.keys(a), a.wait(), a['a-b']",
      code`
        const n = 1;

        module.exports.n = n; // The first.
        /** Waits a little. */
        module.exports.wait = async function () {
          return this.n;
        };

        module.exports['a-b'] = (1, 2);
        // At the end.
        module.exports.k = 3;
      `,
    ),
    'an object whose member is replaced': one(
      'module.exports = { f: String };\nif (process) module.exports.f = Number;\n',
      'a.f(1)',
      'const myTool = { f: String };\nmodule.exports = myTool;\nif (process) myTool.f = Number;\n',
    ),
    'an object with values whose types an assignment would change': one(
      '/** @typedef {number} Size */\nconst Size = {};\nclass A {}\nmodule.exports = { A, Size, n: 1 };\n',
      'a',
      '/** @typedef {number} Size */\nconst Size = {};\nclass A {}\nexports.A = A;\nexports.Size = /** @type {typeof Size} */ (Size);\nexports.n = /** @type {number} */ (1);\n',
    ),
    'an object with a class that a dotted typedef is under': one(
      'class A {}\n/** @typedef {string} A.Kind */\n\nmodule.exports = { A };\n',
      'a',
      'class A {}\n/** @typedef {string} A.Kind */\n\nexports.A = A;\n',
    ),
    'an object with a class': {
      files: {
        'lib/a.js': 'class A {}\nfunction f() {}\n\nmodule.exports = { A, f };\n',
        'run.mjs': "import { A, f } from './lib/a.js';\nconsole.log(A, f);\n",
      },
      outputs: { 'lib/a.js': 'class A {}\nfunction f() {}\n\nexports.A = A;\nexports.f = f;\n' },
    },
    'a default export with a type': {
      files: {
        'lib/rules/index.mjs':
          'const rules = 1;\n/** @type {{ n?: number }} */\nexport default { n: rules }; // The only one.\n',
        'run.mjs': "import a from './lib/rules/index.mjs';\nconsole.log(a);\n",
      },
      outputs: {
        'lib/rules/index.mjs':
          'const rules = 1;\n/** @type {{ n?: number }} */\nconst rules2 = { n: rules }; // The only one.\n\nexport default rules2;\n',
      },
    },
  });

  const F = 'function f() {}\n';
  testRefusals({
    'a member that an ES module imports by name': [
      {
        'lib/a.js': `${F}module.exports = f;\nmodule.exports.n = 1;\n`,
        'index.mjs': "export { n } from './lib/a.js';\n",
      },
      /imports it by name.*index.mjs:1/,
    ],
    'a write to the `exports` that was replaced': [
      `${F}module.exports = f;\nexports.n = 1;\n`,
      /may not be exported.*line 3/,
    ],
    'a write before the assignment': [
      `${F}module.exports.n = 1;\nmodule.exports = f;\n`,
      /may not be exported.*line 2/,
    ],
    'an object beside a `this` at the top level': [
      'module.exports = { a: 1 };\nmodule.exports.b = this;\n',
      /may not be exported/,
    ],
    'an assignment in a condition': [`${F}if (f) module.exports = f;\nmodule.exports.n = 1;\n`, /in a condition/],
    'two assignments': [
      `${F}module.exports = f;\nmodule.exports.n = 1;\nmodule.exports = 2;\n`,
      /more than once \(line 4\)/,
    ],
    'an alias that changes': ['let api = exports;\napi.n = 1;\napi = {};\n', /more than once/],
    'a value from elsewhere': ["module.exports = require('other');\nmodule.exports.n = 1;\n", /takes no members/],
    'a name that is shadowed': [
      `${F}module.exports = f;\n[1].map((f) => { module.exports.n = f; });\n`,
      /takes no members.*line 3/,
    ],
    'an object with a spread': ['module.exports = { ...process.env };\nmodule.exports.n = 1;\n', /takes no members/],
    'exports that all compilers read': [
      { 'lib/a.js': `${F}module.exports = { f };\n`, 'lib/b.js': `${F}module.exports = f;\nf.n = 1;\n` },
    ],
    'a cast, and a typed function': [
      {
        'lib/a.mjs': '/** @type {number} */\nexport default (1);\n',
        'lib/b.mjs': '/** @type {() => void} */\nexport default () => {};\n',
      },
    ],
  });
});
