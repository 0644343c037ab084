import { projectCases } from '../helpers/project.js';
import { doc, testRule } from '../helpers/test-rule.js';

const inProject = projectCases({
  'package.json': '{ "type": "module" }',
  'shapes.js':
    '/** @module shapes */\n/** @typedef {{r: number}} Circle */\n/** @typedef {1} Shape~Kind */\nexport const UP = 1;\nexport function make() {}\nexport default class Line {}',
});

testRule('portable-types', {
  valid: {
    'names that may be the classes of a library': inProject({ code: '/** @type {Long | Decimal} */' }),
    '`this` in instance members': inProject({
      code: [
        'class A {',
        "/** @type {{[K in 'a']: this}} */ a;",
        'constructor() {\n/** @type {() => this} */\nthis.b = () => this;\n}',
        '/** @returns {this} */ c() {\n/** @returns {this} */\nconst d = () => this;\n}',
        '}',
        '/** @returns {this is A} */\nfunction isA() {}',
      ].join('\n'),
    }),
    'a member of a `require` with the name of a global type': inProject({
      code: "const URL = require('url').URL;\n/** @type {URL} */\nlet v;",
    }),
    'what every compiler reads': inProject({
      code: '/** @type {[*, ?string, !Date, Array.<String>, Object<string, 1>, Object.<number, 1>]} */',
    }),
    'marks around a whole type': inProject({
      code: doc('@param {string=} a', '@param {...number} b') + 'function f(a, ...b) {}',
    }),
    'names that the file defines': inProject({ code: '/** @typedef {number} int */\n/** @type {int} */' }),
    'generics whose parameters have defaults': inProject({ code: '/** @type {Generator | Uint8Array} */' }),
    'Closure syntax in closure mode': inProject({
      code: '/** @type {function(?): ?} */',
      settings: { mode: 'closure' },
    }),
    'types that no compiler reads': inProject({ code: '/** @fires {function(?)} */' }),
  },
  invalid: {
    'a Closure function': inProject({
      code: '/** @type {?function(this:Date, number=, string, ...?)} */',
      errors: [
        { messageId: 'closureFunction', at: 'function' },
        { messageId: 'unknownMark', at: '?' },
      ],
      output: '/** @type {?((this: Date, arg0: number | undefined, arg1: string, ...args: any[]) => any)} */',
    }),
    'a rest parameter that is not the last': inProject({
      code: '/** @type {function(...1, 2)} */',
      errors: [{ messageId: 'closureFunction', at: 'function' }],
    }),
    'a type of several lines': inProject({
      code: doc('@typedef {{', '  a,', '  done: function(): void', '}} P'),
      errors: [
        { messageId: 'fieldWithoutType', at: 'a' },
        { messageId: 'closureFunction', at: 'function' },
      ],
      output: doc('@typedef {{', '  a: any,', '  done: () => void', '}} P'),
    }),
    'an optional mark inside a type': inProject({
      code: '/** @type {[Map<string=, 1>, (a: 1=) => void, 2=]} */',
      errors: [
        { messageId: 'innerOptional', at: '=' },
        { messageId: 'innerOptional', at: '=' },
        { messageId: 'innerOptional', at: '=' },
      ],
      output: '/** @type {[Map<string | undefined, 1>, (a?: 1) => void, 2?]} */',
    }),
    'an optional mark in parentheses': inProject({
      code: '/** @param {(string=)} a */',
      errors: [{ messageId: 'innerOptional', at: '=' }],
      output: '/** @param {(string)=} a */',
    }),
    'dots after a type': inProject({
      code: '/** @param {number...} a */',
      errors: [{ messageId: 'trailingDots', at: 'number...' }],
      output: '/** @param {...number} a */',
    }),
    'a trailing `?` in parentheses': inProject({
      code: '/** @type {(string?)[] | (a.B?)[]} */',
      errors: [{ messageId: 'markInParentheses', at: '?' }],
      output: '/** @type {(string | null)[] | (a.B?)[]} */',
    }),
    'bases that are not names': inProject({
      code:
        doc("@implements {import('./shapes.js').Circle}", '@implements {Date | Error}', '@extends {Date[]}') +
        'class A extends Array {}',
      errors: ["import('./shapes.js').Circle", 'Date | Error', 'Date[]'].map((at) => ({
        messageId: 'baseIsNoName',
        at,
      })),
    }),
    'a module path as a base, where `import()` is not allowed': inProject({
      code: doc('@implements {module:shapes~Circle}') + 'class A {}',
      errors: [{ messageId: 'namepath', at: 'module:shapes~Circle' }],
    }),
    'dots inside a type': inProject({
      code: '/** @type {Array<...number>} */',
      errors: [{ messageId: 'innerVariadic', at: '...number' }],
    }),
    'a double pipe and a bare function': inProject({
      code: '/** @type {1 || () => void} */',
      errors: [{ messageId: 'doublePipe', at: '|' }],
      output: '/** @type {1 | (() => void)} */',
    }),
    maps: inProject({
      code: '/** @type {[object<string, 1>, Object.<1>, Object<keyof Date, 1>]} */',
      errors: [
        { messageId: 'objectMap', at: 'object' },
        { messageId: 'objectMap', at: 'Object' },
        { messageId: 'objectMap', at: 'Object' },
      ],
      output: '/** @type {[Record<string, 1>, Record<string, 1>, Record<keyof Date, 1>]} */',
    }),
    'a map with keys that Record refuses': inProject({
      code: '/** @type {Object<Date | object, 1> | Object<object, 1>} */',
      errors: [
        { messageId: 'objectMap', at: 'Object' },
        { messageId: 'objectMap', at: 'Object' },
      ],
    }),
    'missing and surplus arguments': inProject({
      code: '/** @type {Map | Promise<1, 2> | Date<1>} */',
      errors: [
        { messageId: 'missingArguments', at: 'Map' },
        { messageId: 'argumentCount', at: 'Promise' },
        { messageId: 'argumentCount', at: 'Date' },
      ],
      output: '/** @type {Map<any, any> | Promise<1, 2> | Date<1>} */',
    }),
    'names of other languages': inProject({
      code: '/** @type {bool | uint | regex | date | promise} */',
      errors: [
        { messageId: 'foreignName', at: 'bool' },
        { messageId: 'foreignName', at: 'uint' },
        { messageId: 'foreignName', at: 'regex' },
        { messageId: 'foreignName', at: 'date' },
        { messageId: 'foreignName', at: 'promise' },
      ],
      output: '/** @type {boolean | number | RegExp | Date | Promise<any>} */',
    }),
    'module paths': inProject({
      code: '/** @type {module:shapes~Circle | module:shapes | module:absent~A} */',
      errors: [
        { messageId: 'namepath', at: 'module:shapes~Circle' },
        { messageId: 'namepath', at: 'module:shapes' },
        { messageId: 'namepath', at: 'module:absent~A' },
      ],
      output: "/** @type {import('./shapes.js').Circle | import('./shapes.js').default | module:absent~A} */",
    }),
    'the inner name of another file': inProject({
      code: '/** @type {Shape~Kind} */',
      errors: [{ messageId: 'namepath', at: 'Shape~Kind' }],
      output: '/** @type {ShapeKind} */',
    }),
    'a Closure path': inProject({
      code: '/** @type {!./shapes.Circle} */',
      errors: [{ messageId: 'namepath', at: './shapes.Circle' }],
      output: "/** @type {!import('./shapes.js').Circle} */",
    }),
    'a constant and a function': inProject({
      code: "import { UP, make } from './shapes.js';\n/** @type {UP | make} */\nlet v;",
      errors: [
        { messageId: 'valueAsType', at: 'UP' },
        { messageId: 'valueAsType', at: 'make' },
      ],
      output: "import { UP, make } from './shapes.js';\n/** @type {typeof UP | typeof make} */\nlet v;",
    }),
    'an object of constants': inProject({
      code: 'const Mode = { ON: 1 };\n/** @type {Mode} */\nlet v;',
      errors: [
        {
          messageId: 'valueAsType',
          at: 'Mode',
          suggestions: [
            'const Mode = { ON: 1 };\n/** @type {typeof Mode} */\nlet v;',
            'const Mode = { ON: 1 };\n/** @type {(typeof Mode)[keyof typeof Mode]} */\nlet v;',
          ],
        },
      ],
    }),
    'a constructor of the DOM': inProject({
      code: '/** @type {Image} */\nlet v;',
      errors: [
        { messageId: 'valueAsType', at: 'Image', suggestions: ['/** @type {InstanceType<typeof Image>} */\nlet v;'] },
      ],
    }),
    'a module of Node': inProject({
      code: "/** @type {import('node:crypto') | import('events')} */",
      errors: [{ messageId: 'valueAsType', at: "import('node:crypto')" }],
      output: "/** @type {typeof import('node:crypto') | import('events')} */",
    }),
    'marks on a base': inProject({
      code: doc('@extends {!Set.<?>}', '@implements {?Iterable<1>}') + 'class A extends Set {}',
      errors: [
        { messageId: 'markOnBase', at: '!Set.<?>' },
        { messageId: 'unknownMark', at: '?' },
        { messageId: 'markOnBase', at: '?Iterable<1>' },
      ],
      output: doc('@extends {Set<any>}', '@implements {Iterable<1>}') + 'class A extends Set {}',
    }),
    'empty and doubled braces': inProject({
      code: doc('@param {} a', '@param {{string}} b'),
      errors: [
        { messageId: 'emptyBraces', at: '{}' },
        { messageId: 'fieldWithoutType', at: 'string' },
      ],
    }),
    'an imported value': inProject({
      code: "/** @type {import('./shapes.js').UP} */\nlet v;",
      errors: [{ messageId: 'valueAsType', at: "import('./shapes.js').UP" }],
      output: "/** @type {typeof import('./shapes.js').UP} */\nlet v;",
    }),
    ...Object.fromEntries(
      Object.entries({
        'a prototype method': '/** @returns {this} */\nA.prototype.m = function () {};',
        'an object literal': 'const o = {\n/** @returns {this} */\nm() {} };',
        'a static method': 'class A {\n/** @returns {this} */\nstatic m() {} }',
        'the parameters of a constructor': 'class A {\n/** @param {this} a */\nconstructor(a) {} }',
        'a function inside a method': 'class A { m() {\n/** @returns {this} */\nfunction f() {} } }',
        'an object type': 'class A {\n/** @type {{a: this}} */\nb; }',
        'a nested parameter': 'class A {\n/** @param {object} a\n@param {this} a.b */\nm(a) {} }',
        'a callback': 'class A {\n/** @callback B\n@returns {this} */\nm() {} }',
      }).map(([place, code]) => [
        `\`this\` in ${place}`,
        inProject({ code, errors: [{ messageId: 'strayThis', at: 'this' }] }),
      ]),
    ),
    'a member of a `require`': inProject({
      code: "const Box = require('./box.cjs').Box;\n/** @type {Box} */\nlet v;",
      files: { 'box.d.cts': 'export class Box {}' },
      errors: [{ messageId: 'valueAsType', at: 'Box' }],
      output: "const Box = require('./box.cjs').Box;\n/** @type {InstanceType<typeof Box>} */\nlet v;",
    }),
    'a member of a `require` of an unknown package': inProject({
      code: "const Box = require('box').Box;\n/** @type {Box} */\nlet v;",
      errors: [
        {
          messageId: 'valueAsType',
          at: 'Box',
          suggestions: ["const Box = require('box').Box;\n/** @type {InstanceType<typeof Box>} */\nlet v;"],
        },
      ],
    }),
    'a value as a base': inProject({
      code: 'const A = class {};\n/** @extends {A} */\nclass B extends A {}',
      errors: [{ messageId: 'valueAsBase', at: 'A' }],
    }),
    'an imported class expression without its arguments': inProject({
      code: "/** @type {import('./box.cjs')} */\nlet v;",
      files: { 'box.cjs': 'module.exports =\n/** @template T */\nclass Box {};' },
      errors: [{ messageId: 'missingArguments', at: "import('./box.cjs')" }],
      output: "/** @type {import('./box.cjs')<any>} */\nlet v;",
    }),
    'the global object': inProject({
      code: "/** @type {globalThis['File']} */",
      errors: [{ messageId: 'valueAsType', at: 'globalThis' }],
      output: "/** @type {(typeof globalThis)['File']} */",
    }),
  },
});
