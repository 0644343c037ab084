import assert from 'node:assert/strict';
import { linterFor } from '../helpers/lint.js';
import { code, testRefusals, testRewrites, UPGRADE_RULES } from '../helpers/upgrade.js';

const STRICT = "'use strict';\n";
const PRINT = (expression) => `const A = require('./lib/a');\nconsole.log(${expression});\n`;
const one = (source, expression, output, left) => ({
  files: { 'lib/a.js': source, 'run.js': PRINT(expression) },
  outputs: output ? { 'lib/a.js': output } : {},
  left,
});

const PLAIN = `${STRICT}function A() { this.n = 1; }\nA.prototype.m = function () { return this.n; };\nmodule.exports = A;\n`;
const usedAs = (use, ...reports) => [
  { 'lib/a.js': PLAIN, 'use.js': `const A = require('./lib/a');\n${use}\n` },
  ...reports,
];
const withParent = (body, link = 'util.inherits(B, A);') =>
  `${STRICT}const util = require('util');\nfunction A() { this.n = 1; }\nfunction B() { ${body} }\n${link}\nmodule.exports = B;\n`;
const sloppy = (body) => [`function A(a) {\nthis.n = 1;\n${body}\n}\nmodule.exports = A;\n`, /sloppy mode/];

describe('upgrade-constructors', () => {
  testRewrites({
    'a constructor with each kind of member and comment': one(
      code`
        /** @license The licence. */
        'use strict';

        /**
         * Holds one item.
         *
         * @constructor
         * @template T
         * @param {T} item The first one,
         *   if any.
         * @throws {Error} Never.
         * @this {Box}
         * @since 2
         */
        function Box(item) {
          this.item = item;
        } // After the constructor.

        Box.LIMIT = 3;

        // A banner.

        /** Gives the item. */
        Box.prototype.take = /* In between. */ function () {
          return \`a
          b\` + this.item;
        }; // After the method.

        /** @typedef {number} Size */

        Box.prototype['a-b'] = async function named() {};
        Box.prototype[Symbol.iterator] = function* () { yield 1; };

        /** The size. */
        Object.defineProperty(Box.prototype, 'size', {
          get: function () {
            return 1;
          },
          // Ignores the value.
          set(value) {},
          configurable: true,
        });

        Box.of = function (item) {
          return new Box(item);
        };

        module.exports = Box;
      `,
      'A.of(2).take(), [...new A()], new A().size, A.LIMIT, A.name, A.length',
      code`
        /** @license The licence. */
        'use strict';

        /**
         * Holds one item.
         *
         * @template T
         * @since 2
         */
        class Box {
          /**
           * @param {T} item The first one,
           *   if any.
           * @throws {Error} Never.
           */
          constructor(item) {
            this.item = item;
          }

          // A banner.

          /** Gives the item. */
          /* In between. */
          take() {
            return \`a
          b\` + this.item;
          } // After the method.

          async 'a-b'() {}

          *[Symbol.iterator]() { yield 1; }

          /** The size. */
          get size() {
            return 1;
          }

          // Ignores the value.
          set size(value) {}

          static of(item) {
            return new Box(item);
          }
        } // After the constructor.

        Box.LIMIT = 3;

        /** @typedef {number} Size */

        module.exports = Box;
      `,
    ),
    'a prototype that is an object, with tabs and without semicolons': one(
      'var A = function () {\n\tthis.n = 1\n}\n\n// The members.\nA.prototype = {\n\tconstructor: A,\n\t/** The step. */\n\tstep: 2, // By default.\n\tnext: function () {\n\t\treturn this.n + this.step\n\t},\n\tget twice() { return 2 * this.n }\n}\n;[1].forEach(String)\nmodule.exports = A\n',
      'new A().next(), new A().twice, new A().constructor === A',
      '// The members.\nclass A {\n\tconstructor() {\n\t\tthis.n = 1\n\t}\n\n\tnext() {\n\t\treturn this.n + this.step\n\t}\n\n\tget twice() { return 2 * this.n }\n}\n\n/** The step. */\nA.prototype.step = 2 // By default.\n;[1].forEach(String)\nmodule.exports = A\n',
      [/`A.prototype.step`.*no function expression/],
    ),
    'members that go through an alias of the prototype, `Object.assign` and `Object.defineProperties`': one(
      `${STRICT}function A() {}\nvar proto = A.prototype;\nproto.a = function () { return 1; };\nObject.assign(proto, { b() { return 2; } });\nObject.defineProperties(A.prototype, { c: { get() { return 3; } }, d: { value: function () { return 4; }, writable: true } });\nmodule.exports = A;\n`,
      'new A().a(), new A().b(), new A().c, new A().d()',
      /^'use strict';\nclass A \{\n {2}a\(\).*\n\n {2}b\(\).*\n\n {2}get c\(\).*\n\n {2}d\(\).*\n\}\nmodule/,
    ),
    'a constructor in a chain of assignments': one(
      `${STRICT}var B = (exports.B = function () { this.n = 1; });\nB.prototype.m = function () { return 2; };\n`,
      'new A.B().m()',
      /\n\}\n\nexports.B = B;\n$/,
    ),
    'a constructor that is a member, or has another name inside': one(
      `${STRICT}var ns = {};\nns.B = function () { this.n = 1; };\nns.B.prototype.m = function () { return 2; };\nconst C = function Inner() { this.k = Inner.name; };\nmodule.exports = [ns, C];\n`,
      'new A[0].B().m(), new A[1]()',
      /ns.B = class \{[^]*\n\};\nconst C = class Inner \{/,
    ),
    'a constructor in a wrapper, and one inside its method': one(
      code`
        (function (root) {
            'use strict';
            function A() { this.n = 1; }
            A.prototype.m = function () {
                function Inner() { this.k = 2; }
                return new Inner();
            };
            root.exports = A;
        })(module);
      `,
      'new A().m()',
      /\n {4}class A \{[^]*\n {12}class Inner \{/,
    ),
    'a constructor that is used above its declaration': one(
      `${STRICT}const make = () => new A();\n\n// The first one.\nconst first = make();\n\nfunction A() { this.n = 1; }\nA.first = first;\nmodule.exports = A;\n`,
      'A.first',
      /new A\(\);\n\nclass A \{[^]*\}\n\n\/\/ The first one.\nconst first/,
    ),
    'a subclass that stands above its parent': one(
      `${STRICT}const { inherits } = require('node:util');\nmodule.exports = B;\nfunction B(a) { B.super_.apply(this, arguments); }\nfunction A(a) { this.a = a; }\n// Inherits from it.\ninherits(B, A);\n`,
      'new A(3)',
      `${STRICT}class A {\n  constructor(a) { this.a = a; }\n}\n\n// Inherits from it.\nclass B extends A {\n  constructor(a) { super(...arguments); }\n}\n\nmodule.exports = B;\n`,
    ),
    'a subclass of a class of Node, whose `require` comes later': one(
      `${STRICT}function A() { Emitter.call(this); }\nconst Emitter = require('events');\nObject.setPrototypeOf(A.prototype, Emitter.prototype);\nObject.setPrototypeOf(A, Emitter);\nA.prototype.emit = function (name) { return !Emitter.prototype.emit.call(this, name); };\nmodule.exports = A;\n`,
      "new A().emit('a'), A.once === require('events').once",
      /require\('events'\);\nclass A extends Emitter \{[^]*!super.emit\(name\)/,
    ),
    'a hierarchy in three files, in each form of inheritance': {
      files: {
        'lib/a.js': `${STRICT}function A() {}\nA.prototype.m = function () { return 'a'; };\nexports.A = A;\n`,
        'lib/b.js': `${STRICT}const base = require('./a');\n/** @extends {base.A} */\nfunction B(n) {\n  this.n = n;\n}\nB.prototype = Object.create(base.A.prototype, { constructor: { value: B, writable: true } });\nmodule.exports = B;\n`,
        'lib/c.js': `${STRICT}const B = require('./b');\nfunction C() { B.call(this, 3); }\nC.prototype = Object.assign(Object.create(B.prototype), {\n  constructor: C,\n  m() { return [1].map(() => B.prototype.m.call(this) + 'c'); },\n});\nfunction D() { C.call(this); }\nD.prototype.__proto__ = C.prototype;\nmodule.exports = D;\n`,
        'run.js':
          "const D = require('./lib/c');\nconsole.log(new D(), new D().m(), new D() instanceof require('./lib/a').A);\n",
      },
      outputs: {
        'lib/b.js': /\nclass B extends base.A \{\n {2}constructor\(n\) \{\n {4}super\(\);\n/,
        'lib/c.js': /super.m\(\) \+ 'c'[^]*class D extends C/,
      },
    },
    'a subclass that also gets a rest parameter': {
      files: {
        'lib/a.js': PLAIN,
        'lib/b.js': `${STRICT}const A = require('./a');\n/** @param {...number} values */\nfunction B() { A.apply(this, arguments); }\nfunction C(...values) { B.apply(this, values); }\nrequire('util').inherits(B, A);\nrequire('util').inherits(C, B);\nmodule.exports = C;\n`,
        'run.js': "console.log(new (require('./lib/b'))().m());\n",
      },
      outputs: { 'lib/b.js': /(?:constructor\(\.{3}values\) \{ super\(\.{3}values\); \}[^]*){2}/ },
    },
    'ES modules': {
      files: {
        'lib/a.mjs': 'export default function A(n) { this.n = n; }\nexport function Unused() { this.n = 0; }\n',
        'lib/b.mjs':
          "import { inherits } from 'node:util';\nimport A from './a.mjs';\n\nexport const B = function () { A.call(this, 1); };\ninherits(B, A);\n",
        'lib/index.mjs':
          "export * from './b.mjs';\nexport * as a from './a.mjs';\nexport { default as A } from './a.mjs';\n",
        'run.mjs': "import { B, A } from './lib/index.mjs';\nconsole.log(new B(), new B() instanceof A);\n",
      },
      outputs: {
        'lib/a.mjs': /^export default class A \{[^]*export class Unused/,
        'lib/b.mjs': /^import A from '.\/a.mjs';\n\nexport class B extends A/,
      },
    },
    'a constructor that is exported early for a cycle': {
      files: {
        'lib/a.js': `${STRICT}module.exports = A;\nconst b = require('./b');\nfunction A() { this.b = b; }\n`,
        'lib/b.js': `${STRICT}exports.type = typeof require('./a');\n`,
        'run.js': PRINT('new A()'),
      },
      outputs: { 'lib/a.js': /\}\n\nmodule.exports = A;\nconst b/ },
    },
    'all but a method that wraps the inherited one, or calls itself by name': one(
      `${STRICT}function A() {}\nA.prototype.m = function () { return 1; };\nconst old = A.prototype.m;\nA.prototype.m = function () { return old() + 1; };\nA.prototype.r = function again(n) { return n && again(n - 1); };\nmodule.exports = A;\n`,
      'new A().m(), new A().r(2)',
      /class A \{\}\n/,
      [/defined twice/, /defined twice/, /no function expression/],
    ),
    'all but the static methods of a constructor whose keys are listed': one(
      `${STRICT}function A() { this.n = 1; }\nA.make = function () {};\nmodule.exports = A;\n`,
      'Object.keys(A)',
      /\}\nA.make = function/,
    ),
    'methods on the prototype of a class': one(
      'class A {\n  n = 1\n}\nA.prototype.n = 0\n/** Counts up. */\nA.prototype.all = function* () {\n  yield this.n\n}\nA.make = function () {}\nmodule.exports = A\n',
      '[...new A().all()]',
      'class A {\n  n = 1;\n\n  /** Counts up. */\n  *all() {\n    yield this.n\n  }\n}\nA.prototype.n = 0\nA.make = function () {}\nmodule.exports = A\n',
    ),
    'sloppy code that needs no sloppy mode, and a guard that throws': one(
      "function A(a) {\n  if (!(this instanceof A)) throw new Error('new');\n  var self = this;\n  [1].forEach(function (n) { this.n = n; }, this);\n  self.count = arguments.length;\n}\nmodule.exports = A;\n",
      'new A(1, 2)',
    ),
    'a constructor that the package passes around, but only constructs': {
      files: {
        'lib/a.js': PLAIN,
        'run.js':
          "const A = require('./lib/a');\nconst make = (Type) => new Type();\nconst table = new Map([['a', A]]);\nfor (const key in make(A)) if (Object.hasOwn(make(A), key)) console.log(key);\nrequire('assert').ok(A);\nconsole.log([A].map(make), Reflect.construct(table.get('a'), []), new (A.bind(null))());\n",
      },
    },
  });

  const CALLED = /`A` is called without `new` \(use.js:2\)/;
  const LISTED = /members of `A` are listed.*\(use.js:2\)/;
  testRefusals({
    'a call without `new`': usedAs('A.call({});', CALLED),
    'a call through a parameter': usedAs('function mix(target, Type) { Type.apply(target, []); } mix({}, A);', CALLED),
    'a call through a table': usedAs('const types = { a: A }; types[process.argv[2]]();', CALLED),
    'a call through a computed key': usedAs('const types = {}; types[process.argv[2]] = A; types.a();', CALLED),
    'a call through a list': usedAs('const list = []; list.push(A); list.forEach((Type) => Type());', CALLED),
    'a call through a map': usedAs("new Map([['a', A]]).get('a')();", CALLED),
    'a call through patterns': usedAs('const { a: [B = A], ...rest } = { a: [] }; for (const C of [B]) C();', CALLED),
    'a call through a copy': usedAs('const b = { ...{ A } }; Object.values(b).map((f) => f?.());', CALLED),
    'a call through a getter': usedAs("Object.defineProperty(exports, 'A', { get: () => A }); exports.A();", CALLED),
    'a call through a field': usedAs('class U { T = A; run() { this.T(); } }', CALLED),
    'a call through `constructor`': usedAs('new A().constructor();', CALLED),
    'a call through a global': usedAs('globalThis.G = A; G();', CALLED),
    'a call through a promise': usedAs("import('./lib/a.js').then((B) => B());", CALLED),
    'a call by `map`': usedAs('[1].map(A);', CALLED),
    'a call through a computed `require`': usedAs('require(`./lib/${process.argv[2]}`)();', CALLED),
    'a call through a path': usedAs("require(require('path').join(__dirname, 'lib', 'a'))(); ", CALLED),
    'a call through the name of the package': usedAs("require('sample/lib/a')();", CALLED),
    'a call in a TypeScript file': [
      { 'lib/a.js': PLAIN, 'use.ts': "import A from './lib/a.js';\n(A as any)();\n" },
      /called without `new` \(use.ts/,
    ],
    'a call in a file that the tsconfig excludes': [
      {
        'lib/a.js': PLAIN,
        'lib/a.d.ts': 'export {};',
        'tsconfig.json': '{ "exclude": ["other"] }',
        'other/use.js': "require('../lib/a')();",
      },
      /called without `new` \(other\/use.js:1\)/,
    ],
    'an argument of another package': usedAs(
      "require('other').register({ types: [A] });",
      /cannot be followed.*use.js:2/,
    ),
    'a prototype that is copied': usedAs('Object.assign({}, A.prototype);', LISTED),
    'a prototype that is given to another package': usedAs("require('other')(A.prototype);", LISTED),
    'an instance in `for…in`': usedAs(
      'class B extends A {} function f(o) { for (const key in o) key; } f(new B());',
      LISTED,
    ),
    'an instance in a helper of lodash': usedAs('_.assignIn({}, new A());', LISTED),
    'a method that is constructed': usedAs('new (new A().m)();', /used as a constructor/),
    'a prototype that another file replaces': usedAs('A.prototype = {};', /prototype of `A` is replaced/),
    'a file that cannot be parsed': usedAs('@ A', /cannot be parsed \(use.js:1\)/),
    'a guard for callers without `new`': [
      `${STRICT}function A() { if (!new.target) return new A(); this.n = 1; }\nexports.A = A;\n`,
      /tests whether/,
    ],
    'a guard of another form': [
      `${STRICT}function A() { if (!this) return new A(); this.n = 1; }\nexports.A = A;\n`,
      /tests whether/,
    ],
    'a function that may be a plugin': [
      `${STRICT}module.exports = function () { this.n = 1; };\n`,
      /nothing in the package calls/,
    ],
    'a `var` in a block': [
      `${STRICT}try { var A = function () { this.n = 1; }; } finally { exports.A = A; }\n`,
      /statement of its own/,
    ],
    'a call through the alias of a bundler': usedAs("require('@/lib/a')();", CALLED),
    'an argument of a helper that gets very many objects': usedAs(
      `function keep(a, b) { return a; } ${'keep({}); '.repeat(20)} keep(1, A);`,
      /cannot be followed.*use.js:2/,
    ),
    'a call by `Reflect.apply`': usedAs('Reflect.apply(A, {}, []);', CALLED),
    'a call by `Array.from`': usedAs('Array.from([1], A);', CALLED),
    'a call by `then`': usedAs('Promise.resolve().then(undefined, A);', CALLED),
    'a call by `JSON.parse`': usedAs("JSON.parse('1', A);", CALLED),
    'a call by a matcher': usedAs('expect(A).not.toThrow();', CALLED),
    'a call as a tag': usedAs('A`a`;', CALLED),
    'a call of a bound copy': usedAs('A.bind({})();', CALLED),
    'a borrowed `call`': usedAs('Function.prototype.call.call(A, {});', /cannot be followed.*use.js:2/),
    'an argument of a timer': usedAs('setTimeout(A);', /cannot be followed/),
    'an argument of a method that only looks like that of a set': usedAs(
      "require('other').add(A);",
      /cannot be followed/,
    ),
    'a `this` that is compared with `undefined`': sloppy('this.k = this === undefined;'),
    'a `this` with a fallback': sloppy('(this || a).k = 1;'),
    'a sloppy method that is called without its object': [
      { 'lib/a.js': PLAIN.replace(STRICT, ''), 'use.js': "const { m } = new (require('./lib/a'))();\nm();\n" },
      /sloppy mode.*use.js:2/,
    ],
    'a script': ['function A() { this.n = 1; }\n', /global object/],
    'a second assignment': [`${PLAIN}A = null;\n`, /a second time \(line 5\)/],
    'a second assignment to a member': [
      `${STRICT}exports.A = function () { this.n = 1; };\nexports.A = null;\n`,
      /a second time/,
    ],
    'one of several variables': [
      `${STRICT}var n = 1, A = function () { this.n = n; };\nexports.A = A;\n`,
      /statement of its own/,
    ],
    'a variable that is read early': [
      `${STRICT}exports.was = typeof A;\nvar A = function () { this.n = 1; };\n`,
      /not hoisted \(line 2\)/,
    ],
    'a use before the parent is there': [
      `${STRICT}exports.all = [A];\nconst E = require('events');\nfunction A() { E.call(this); }\nrequire('util').inherits(A, E);\n`,
      /not hoisted \(line 2\)/,
    ],
    'a cycle of ES modules': [
      {
        'lib/a.mjs': "import './b.mjs';\nexport function A() { this.n = 1; }\n",
        'lib/b.mjs': "import { A } from './a.mjs';\nnew A();\n",
      },
      /import cycle.*lib\/b.mjs:2/,
    ],
    'a prototype that is an instance': [
      withParent('this.k = 1;', 'B.prototype = new A();').replace('function A() { this.n = 1; }', 'class A {}'),
      /is replaced/,
    ],
    'a member from before the prototype is replaced': [
      `${STRICT}function A() {}\nA.prototype.a = function () {};\nA.prototype = { b() {} };\nexports.A = A;\n`,
      /is replaced.*line 3/,
    ],
    'a missing `constructor` that is read': [
      `${STRICT}function A() {}\nA.prototype = { m() { return this.constructor; } };\nexports.A = A;\n`,
      /`constructor` is read/,
    ],
    'a hierarchy whose subclass uses `this` first': [
      withParent('this.k = 1; A.call(this);'),
      /`B` uses `this`/,
      /`B` uses `this`/,
    ],
    'a hierarchy whose subclass does not call its parent': [
      withParent('this.k = 1;'),
      /`B` does not start/,
      /`B` does not start/,
    ],
    'a hierarchy whose subclass calls its parent twice': [
      withParent('A.call(this); A.call(this);'),
      /`B` does not start/,
      /`B` does not start/,
    ],
    'a hierarchy whose subclass returns a value': [
      withParent('A.call(this); return 1;'),
      /`B` returns a value/,
      /`B` returns a value/,
    ],
    'a hierarchy whose parent returns a value': [
      withParent('A.call(this);').replace('1; }', '1; return {}; }'),
      /returns a value/,
      /returns a value/,
    ],
    'a static member that a subclass would inherit': [
      `${withParent('A.call(this);')}A.id = 1;\nB.id;\n`,
      /static member.*line 8/,
      /static member/,
    ],
    'a subclass of `Error`': [
      `${STRICT}function A() { Error.call(this); }\nrequire('util').inherits(A, Error);\nexports.A = A;\n`,
      /built-in/,
    ],
    'a hierarchy with a subclass in a test': [
      {
        'lib/a.js': PLAIN,
        'test/b.js':
          "const A = require('../lib/a');\nfunction B() { A.call(this); }\nrequire('util').inherits(B, A);\n",
      },
      /`B` is in a test.*test\/b.js:2/,
    ],
    'a hierarchy with a disabled subclass': [
      withParent('A.call(this);').replace(
        'function B',
        '// eslint-disable-next-line jsdoc/upgrade-constructors\nfunction B',
      ),
      /has this rule disabled/,
    ],
    'methods of a class that are listed': [
      `${STRICT}class A {}\nA.prototype.m = function () {};\nfor (const key in new A()) key;\n`,
      /`A.prototype.m`.*are listed/,
    ],
    'an undeclared variable': sloppy('count = 1;'),
    'an octal number': [{ 'lib/a.cjs': sloppy('this.k = 010;')[0] }, /sloppy mode/],
    '`arguments.callee`': sloppy('this.k = arguments.callee;'),
    'a parameter that `arguments` shares': sloppy('a = 2; this.k = arguments[0];'),
    'the global `this`': sloppy('(function () { return this; })();'),
    'a function that is used outside its block': sloppy('if (a) { function f() {} } f();'),
    'a write that may fail in silence': sloppy('Object.freeze(a).k = 1;'),
    'a plain function and a handler': ['exports.f = function (a) { return a; };\nfunction onClick() { this.n = 1; }\n'],
  });

  it('leaves text without a file, and code that must stay ES5', () => {
    for (const [environment, pattern] of [
      [{ filename: 'no/such/folder/a.js' }, /cannot all be followed/],
      [{ languageOptions: { ecmaVersion: 5, sourceType: 'script' } }, /`ecmaVersion`/],
    ]) {
      const { output, messages } = linterFor({ rules: UPGRADE_RULES, ...environment }).fix(PLAIN);
      assert.equal(output, PLAIN);
      assert.match(messages[0].message, pattern);
    }
  });
});
