import assert from 'node:assert/strict';
import { linterFor } from '../helpers/lint.js';
import { doc, testRule } from '../helpers/test-rule.js';

const stub = doc('');
const about = '/** About. */\n';
const methods = { require: { MethodDefinition: true } };
const expressions = { require: { ArrowFunctionExpression: true, FunctionExpression: true } };

/** A case without fixes, in which these texts are underlined. */
function naming(names, code, options, more) {
  return { code, options: [{ ...options, enableFixer: false }], errors: names.map((at) => ({ at })), ...more };
}

const inTypeScript = { filename: 'file.ts' };
const overloaded = `${about}export function f(a: 1): 1;\nexport function f(a: 2): 2;\nexport function f(a) {}`;

testRule('require-jsdoc', {
  valid: {
    'a documented export': `${about}export default function () {}`,
    callbacks: { code: 'run(() => {}, function () {});', options: [expressions] },
    'an empty constructor': { code: 'class A { constructor() {} }', options: [methods] },
    'members that are not checked': {
      code: 'class A { constructor(a) {} get a() {} set a(b) {} }',
      options: [{ ...methods, checkConstructors: false, checkGetters: false, checkSetters: false }],
    },
    'an implementation below a documented overload': { code: overloaded, ...inTypeScript },
    'an implementation under `exemptOverloadedImplementations`': {
      code: 'function f(a: 1): 1;\nfunction f(a) {}',
      options: [{ exemptOverloadedImplementations: true }],
      ...inTypeScript,
    },
    'a comment above several decorators': {
      code: `class A {\n${about}@a @b c = 1;\n}`,
      options: [{ contexts: ['Decorator'] }],
      ...inTypeScript,
    },
  },
  invalid: {
    'each kind of node by its name': {
      code: `export const add = () => {};
        exports.run = function () {};
        export default function () {}
        class Job { size = 1; constructor(a) {} get id() {} #start() {} [key]() {} }
        export const limit = 1;
        export interface Row {}
        if (a) {}`,
      options: [
        {
          enableFixer: false,
          require: { ...methods.require, ...expressions.require, ClassDeclaration: true },
          contexts: ['PropertyDefinition', 'VariableDeclaration:has(Literal)', 'TSInterfaceDeclaration', 'IfStatement'],
        },
      ],
      errors: [
        'Function `add`',
        'Function `exports.run`',
        'This function',
        'Class `Job`',
        'Property `size`',
        'The constructor of `Job`',
        'Getter `id`',
        'Method `#start`',
        'This method',
        'Variable `limit`',
        'Interface `Row`',
        'This `IfStatement`',
      ].map((subject) => ({ message: `${subject} has no JSDoc comment. Add one above it.` })),
      ...inTypeScript,
    },
    'without a stub that would hide the types of a plain comment': {
      code: '/* @param {1} a */\nfunction f(a) {}',
      errors: [{ messageId: 'missing' }],
    },
    'a function': {
      code: 'if (a) {\n\tfunction run() {}\n}',
      errors: [{ messageId: 'missing', at: 'run' }],
      output: 'if (a) {\n\t/**\n\t *\n\t */\n\tfunction run() {}\n}',
    },
    'named expressions': naming(
      ['a', 'b', 'function'],
      'const a = () => {}, c = { b() {} };\nd = function () {};',
      expressions,
    ),
    classes: naming(['A', 'B'], 'class A {}\nconst B = class {};', {
      require: { ClassDeclaration: true, ClassExpression: true },
    }),
    'a callback under `checkAllFunctionExpressions`': naming(['function'], 'run(function () {});', {
      ...expressions,
      checkAllFunctionExpressions: true,
    }),
    'a method once, however it is selected': naming(['m'], 'class A { m() {} }', {
      ...methods,
      contexts: ['MethodDefinition > FunctionExpression'],
    }),
    'a context from the settings': naming(['b'], 'a = { b: 1 };', {}, { settings: { contexts: ['any', 'Property'] } }),
    'an empty constructor without `exemptEmptyConstructors`': naming(['constructor'], 'class A { constructor() {} }', {
      ...methods,
      exemptEmptyConstructors: false,
    }),
    'only functions that take or return something': naming(
      ['b', 'c'],
      'function a() { return; }\nfunction b(x) {}\nfunction c() { return 1; }',
      { exemptEmptyFunctions: true },
    ),
    'only accessors without a counterpart': naming(
      ['b', 'c'],
      'class A { get a() {} set a(x) {} get b() {} set c(x) {} static get c() {} }',
      { contexts: ['MethodDefinition[static=false]'], checkGetters: 'no-setter', checkSetters: 'no-getter' },
    ),
    'only nodes that are long enough': naming(['b'], 'function a() {}\nfunction b() {\n}\nclass C {\n}', {
      contexts: [{ context: 'ClassDeclaration', minLineCount: 3 }],
      minLineCount: 2,
    }),
    'an implementation without `skipInterveningOverloadedDeclarations`': naming(
      ['f'],
      overloaded,
      { skipInterveningOverloadedDeclarations: false },
      inTypeScript,
    ),
    'a method below the overload of another': naming(
      ['b'],
      `class A {\n${about}a(): 1;\na() {}\n${about}c(): 1;\nb() {}\n}`,
      methods,
      inTypeScript,
    ),
    'only the method that its interface does not document': naming(
      ['b'],
      `interface I {\n${about}a(): 1;\nb(): 1;\n}\nclass A implements I { a() {} b() {} }`,
      methods,
      inTypeScript,
    ),
    'only an export under `publicOnly`': naming(['b'], 'function a() {}\nexport function b() {}', { publicOnly: true }),
    'with a message in an inline stub': {
      code: 'function run() {}',
      options: [{ contexts: [{ context: 'FunctionDeclaration', inlineCommentBlock: true }], fixerMessage: 'TODO $& ' }],
      errors: [{ at: 'run' }],
      output: '/** TODO $& */\nfunction run() {}',
    },
    'a message that would end the stub': {
      code: '',
      options: [{ fixerMessage: '*/' }],
      errors: [{ messageId: 'badOption' }],
    },
    'with the distance that the settings ask for': {
      code: 'function run() {}',
      settings: { minLines: 2, maxLines: 2 },
      errors: [{ at: 'run' }],
      output: `${stub}\nfunction run() {}`,
    },
    'with a stub on the same line where `maxLines` is 0': {
      code: 'function run() {}',
      settings: { maxLines: 0 },
      errors: [{ at: 'run' }],
      output: `${stub.trim()} function run() {}`,
    },
    'without a fix where no distance is allowed': {
      code: 'function run() {}',
      settings: { minLines: 2 },
      errors: [{ at: 'run' }],
    },
    'without a fix below a detached comment': {
      code: `${doc('@param {string} a')}\nfunction run(a) {}`,
      errors: [{ messageId: 'detached', at: 'run' }],
    },
    'with a fix below a header or a typedef': {
      code: `${doc('@file Runs.')}\nfunction a() {}\n${doc('@typedef {1} One')}\nfunction b() {}`,
      errors: [{ messageId: 'missing' }, { messageId: 'missing' }],
      output: `${doc('@file Runs.')}\n${stub}function a() {}\n${doc('@typedef {1} One')}\n${stub}function b() {}`,
    },
    'with the stub above a directive': {
      code: '// Why.\n// @ts-expect-error\nfunction run(a) {}',
      errors: [{ at: 'run' }],
      output: `// Why.\n${stub}// @ts-expect-error\nfunction run(a) {}`,
    },
    ...Object.fromEntries(
      [
        '/* c8 ignore next */',
        '/* v8 ignore next 3 */',
        '/* node:coverage ignore next */',
        '/* istanbul ignore next */',
        '// prettier-ignore',
        '// biome-ignore lint/style: Why.',
        '// cspell:disable-next-line',
        '/* @__NO_SIDE_EFFECTS__ */',
      ].map((directive) => [
        `with the stub above ${directive}`,
        {
          code: `${directive}\nfunction run(a) {}`,
          errors: [{ at: 'run' }],
          output: `${stub}${directive}\nfunction run(a) {}`,
        },
      ]),
    ),
    'without a fix below a directive that follows code': {
      code: 'a(); // @ts-ignore\nfunction run(a) {}',
      errors: [{ at: 'run' }],
    },
    'without a line break after `return`': {
      code: `${about}function make() { return create(); }`,
      options: [{ contexts: ['CallExpression'] }],
      errors: [{ at: 'create' }],
    },
    'without a fix among JSX children': {
      code: 'a = <p>\n<b />\n</p>;',
      options: [{ contexts: ['JSXElement > JSXElement'] }],
      filename: 'file.tsx',
      errors: [{ line: 2 }],
    },
  },
});

describe('require-jsdoc in `recommended`', () => {
  it('settles beside the rules that fill its stub', () => {
    const linter = linterFor({ preset: 'recommended' });
    const code =
      'export function a(b, { c }) {\n  function* d(...e) { yield e; }\n  return d(b, c);\n}\n{ function f(g) {} }\n';
    const { output, messages } = linter.fix(code);
    assert.deepEqual(
      messages.filter(({ fix, ruleId }) => fix || ruleId === 'jsdoc/require-jsdoc'),
      [],
    );
    assert.equal(linter.programOf(output), linter.programOf(code));
  });
});
