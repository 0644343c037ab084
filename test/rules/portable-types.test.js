import { projectCases } from '../helpers/project.js';
import { doc, testRule } from '../helpers/test-rule.js';

const inProject = projectCases({
  'package.json': '{ "type": "module" }',
  'shapes.js':
    '/** @module shapes */\n/** @typedef {{r: number}} Circle */\n/** @typedef {1} Shape~Kind */\nexport const UP = 1;\nexport function make() {}\nexport default class Line {}',
  'same.js': 'export default function same(a) { return a; }',
  'cell.js': 'export default function cell(a) { this.a = a; }',
});

const typed = (type, before = '') => `${before}/** @type {${type}} */\nlet v;`;
/** A type with one problem, and what `--fix` makes of it or, in an array, what is suggested. */
const problem = (messageId, type, at, result = [], before = '') =>
  inProject({
    code: typed(type, before),
    errors: [{ messageId, at, suggestions: Array.isArray(result) ? result.map((each) => typed(each, before)) : [] }],
    output: typed(Array.isArray(result) ? type : result, before),
  });
const calls = (type, body = 'a.run();') => `/** @param {${type}} a */\nfunction f(a) { ${body} }`;
const generic = (name, type, value = 'make()') =>
  `import ${name} from './${name}.js';\n${doc('@template T', `@type {${type} & {a: 1}}`)}const v = ${value};`;
const STAMP = 'const Stamp = class { run() {} };\n';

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
    'keys that are constants': inProject({
      code: typed("{[key]: 1, [Symbol.iterator]: 2, ['a']: 3, m(): 1, m(a: 1): 2}", "const key = 'k';\n"),
    }),
    'what TypeScript 5.9 fills in with `any` in a project that is not strict': inProject({
      code: typed('[Array, {a}]'),
      files: { 'jsconfig.json': '{ "compilerOptions": { "strict": false } }' },
      settings: { typescriptVersions: ['5.9'] },
    }),
    'property accesses': inProject({ code: typed("[Date['getDay'], string[number], Array<1>[number]]") }),
    'a conditional type whose branch starts with a pipe': inProject({ code: typed('1 extends number ? | 1 | 2 : 3') }),
    'a typedef that refers to itself in a member': inProject({ code: doc('@typedef {{next: P[]} | (() => P)} P') }),
    'what no compiler resolves in `@throws`': inProject({ code: doc('@throws {Array | bool | {a}}') }),
    ...Object.fromEntries(
      Object.entries({
        'is only passed on': calls('typeof Stamp', 'g(a); a[0]();'),
        'is called for its result': calls('typeof Stamp', 'const b = a.run();'),
        'is called before a `return`': calls('typeof Stamp', 'if (a) { a.run(); return; }'),
        'is called before every branch exits': calls(
          'typeof Stamp',
          'a.run(); try { if (a) return; else throw a; } catch { return; }',
        ),
        'is called in a case that exits': calls('typeof Stamp', 'switch (1) { case 1: a.run(); return; }'),
        'is called in an inner function': calls('typeof Stamp', 'g(() => { a.run(); });'),
        'has it in a member': calls('{b: typeof Stamp}', 'a.b.run();'),
        'belongs to an arrow function': '/** @param {typeof Stamp} a */\nconst f = (a) => { a.run(); };',
      }).map(([name, code]) => [`\`typeof\` for a parameter that ${name}`, inProject({ code: STAMP + code })]),
    ),
  },
  invalid: {
    'a function in a union': problem('bareFunction', '1 | () => 2', '() => 2', '1 | (() => 2)'),
    'a Closure function without a result, for a version that reads it': {
      ...problem('missingResult', 'function(1)', 'function', '(arg0: 1) => any'),
      settings: { typescriptVersions: ['5.9'] },
    },
    'missing arguments that a loose project gets copied': inProject({
      files: { 'jsconfig.json': '{ "compilerOptions": { "strict": false } }' },
      code: typed('Map', '/** @typedef {Set} P */\n'),
      errors: [{ messageId: 'missingArguments', at: 'Set' }],
      output: typed('Map', '/** @typedef {Set<any>} P */\n'),
    }),
    'a map with some keys': problem('objectMap', "Object<'a' | 'b', 1>", 'Object', [
      "Record<'a' | 'b', 1>",
      "Partial<Record<'a' | 'b', 1>>",
    ]),
    'a map whose keys are an alias of `string`': problem(
      'objectMap',
      'Object<K, 1>',
      'Object',
      'Record<K, 1>',
      doc('@typedef {string} K'),
    ),
    'a map that may be one object': problem('objectMap', 'Object<{a: 1}>', 'Object', [
      'Record<string, {a: 1}>',
      '{a: 1}',
    ]),
    'a map in a typedef that may be recursive': inProject({
      code: doc('@typedef {1 | Object.<*, Q>} P', '@typedef {Object<P>} Q'),
      errors: [{ messageId: 'objectMap' }, { messageId: 'objectMap' }],
      output: doc('@typedef {1 | {[key: string]: Q}} P', '@typedef {{[key: string]: P}} Q'),
    }),
    'a recursive `Record`': inProject({
      code: doc('@typedef {1 | Record<string, P[]>} P'),
      errors: [{ messageId: 'circularAlias', at: 'P' }],
      output: doc('@typedef {1 | {[key: string]: P[]}} P'),
    }),
    'a recursive array': inProject({
      code: doc('@typedef {1 | P[]} P'),
      errors: [{ messageId: 'circularAlias', at: 'P', message: /TypeScript 5.9 and 6.0/ }],
    }),
    'type arguments in square brackets': problem(
      'squareBrackets',
      'Set[string | Date]',
      'Set[string | Date]',
      'Set<string | Date>',
    ),
    'a length in square brackets': problem('squareBrackets', 'number[2]', 'number[2]', [
      '[number, number]',
      'number[]',
    ]),
    'the length of an `Array`': problem('squareBrackets', 'Array[3]', 'Array[3]'),
    'square brackets after `Object`': problem('squareBrackets', 'Object[string]', 'Object[string]'),
    'an optional key in brackets': problem('computedKey', '{a: 1, [name]}', '[name]', '{a: 1, name?: any}'),
    'a key in brackets with a default': problem('computedKey', '{[b=1]: 1}', '[b=1]'),
    'a key in brackets with a type': problem('computedKey', '{[b]: 1}', '[b]', ['{b?: 1}', '{[b: string]: 1}']),
    'a keyword as a computed key': problem('computedKey', '{[string]: 1}', '[string]', '{[key: string]: 1}'),
    'a keyword as one of several keys': problem('computedKey', '{a: 2, [number]: 1}', '[number]', [
      '{a: 2, [key: number]: 1}',
    ]),
    'an alias as a computed key': problem(
      'computedKey',
      '{[K]: 1}',
      '[K]',
      ['{[key in K]: 1}'],
      doc("@typedef {'a'} K"),
    ),
    'literals as the key of an index signature': problem('literalIndexKey', "{[k: 'a']: 1}", "'a'", [
      "{[k in 'a']: 1}",
      "{[k in 'a']?: 1}",
    ]),
    'an index signature without a type': problem('fieldWithoutType', '{[b: string]}', '[b: string]', [
      '{b?: string}',
      '{[b: string]: any}',
    ]),
    'a type in doubled braces': problem('fieldWithoutType', '{Date}', 'Date'),
    'a Closure function with an undefined name': problem('closureFunction', 'function(Absent): 1', 'function', [
      '(arg0: Absent) => 1',
    ]),
    'dots outside a parameter': problem('strayVariadic', '...1 | 2', '...1 | 2', ['(1 | 2)[]']),
    'a class value in its own constructor': inProject({
      code: 'const A = class {\n/** @param {A} other */\nconstructor(other) {}\n};',
      errors: [{ messageId: 'valueAsType', suggestions: [] }],
    }),
    'a repeated key': problem('repeatedKey', "{a: 1, 'a': 2}", "'a'"),
    'a reserved word as a parameter': problem('reservedParameter', '(default: 1) => void', 'default', [
      '(default_: 1) => void',
    ]),
    'a keyword among parameter names': problem('typeAsParameter', '(object, key) => void', 'object', [
      '(arg0: object, key) => void',
    ]),
    'an optional mark before a required parameter': problem(
      'innerOptional',
      '(a: 1=, b: 2) => void',
      '=',
      '(a: 1 | undefined, b: 2) => void',
    ),
    'a trailing `?` before a pipe': problem('markBeforeOperator', 'Date? | 1', '?', 'Date | null | 1'),
    'a trailing `?` before brackets': problem('markBeforeOperator', 'Date?[]', '?', '(Date | null)[]'),
    'the own class that is named like a number': problem(
      'valueAsType',
      'Double',
      'Double',
      'InstanceType<typeof Double>',
      'const Double = class {};\n',
    ),
    'a constructor function whose members are only declared': problem(
      'constructorAsType',
      'Point',
      'Point',
      [],
      'function Point() {}\n/** @type {number} */\nPoint.prototype.x;\n',
    ),
    'a constructor function in lower case': problem(
      'constructorAsType',
      'point',
      'point',
      [],
      'function point() {}\npoint.prototype.x = 0;\n',
    ),
    '`typeof` of an imported type': problem(
      'typeofType',
      "typeof import('./shapes.js').Circle",
      "typeof import('./shapes.js').Circle",
      ["import('./shapes.js').Circle"],
    ),
    'Closure syntax in `@throws`': inProject({
      code: doc('@throws {function(object<1>): Array}'),
      errors: [{ messageId: 'closureFunction' }, { messageId: 'objectMap' }],
      output: doc('@throws {(arg0: Record<string, 1>) => Array}'),
    }),
    'a comment that starts with three asterisks': inProject({
      code: '/*** @typedef {function(): void} P */',
      errors: [{ messageId: 'closureFunction' }],
      output: '/*** @typedef {() => void} P */',
    }),
    'only the part of a type that the chosen versions misread': inProject({
      code: typed('function(Array): void'),
      settings: { typescriptVersions: ['5.9'] },
      errors: [{ messageId: 'missingArguments' }],
      output: typed('function(Array<any>): void'),
    }),
    '`typeof` of a variable for called parameters': inProject({
      code: STAMP + calls('InstanceType<typeof Stamp>') + '\n{\n' + calls('Stamp | typeof Stamp', 'a?.run();') + '\n}',
      errors: [
        { messageId: 'circularQuery', at: 'typeof Stamp' },
        { messageId: 'valueAsType' },
        { messageId: 'circularQuery' },
      ],
      output:
        STAMP +
        '\n/** @typedef {InstanceType<typeof Stamp>} StampInstance */\n\n/** @typedef {typeof Stamp} StampType */\n\n' +
        calls('StampInstance') +
        '\n{\n' +
        calls('StampInstance | StampType', 'a?.run();') +
        '\n}',
    }),
    '`typeof` of an import for a called parameter': inProject({
      code: "import { UP as up } from './shapes.js';\n" + calls('typeof up'),
      errors: [{ messageId: 'circularQuery', at: 'typeof up' }],
      output: "import { UP as up } from './shapes.js';\n" + calls("typeof import('./shapes.js').UP"),
    }),
    'a value for a called parameter, where no typedef can go': inProject({
      code: `{\n${STAMP}${calls('Stamp')}\n}`,
      errors: [{ messageId: 'valueAsType', suggestions: [] }],
    }),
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
    'an optional mark after the type of a named element': inProject({
      code: '/** @type {[a?: 1, b: 2?]} */',
      errors: [{ messageId: 'markAfterElement', at: 'b: 2?' }],
      output: '/** @type {[a?: 1, b?: 2]} */',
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
      output: doc('@implements {Circle}') + 'class A {}',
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
      output: '/** @type {[Record<string, 1>, Record<string, 1>, Object<keyof Date, 1>]} */',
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
    'a function with type arguments that nothing supplies': inProject({
      code: generic('same', 'same<T>'),
      errors: [{ messageId: 'valueAsType', at: 'same' }],
      output: generic('same', 'typeof same'),
    }),
    'a function with a type argument that has a meaning': inProject({
      code: generic('same', 'same<string>'),
      errors: [{ messageId: 'valueAsType', at: 'same' }],
    }),
    'a function with the type parameter of the documented function': inProject({
      code: generic('same', 'same<T>', '() => {}'),
      errors: [{ messageId: 'valueAsType', at: 'same' }],
    }),
    'a constructor function with type arguments that nothing supplies': inProject({
      code: generic('cell', 'cell<T>'),
      errors: [{ messageId: 'constructorAsType', at: 'cell' }],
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
