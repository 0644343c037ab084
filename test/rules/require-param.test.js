import { documentedFunction as fn } from '../helpers/params.js';
import { projectCases } from '../helpers/project.js';
import { doc, testRule } from '../helpers/test-rule.js';

const missing = (...names) =>
  names.map((name) => ({ at: '/**', message: `Parameter \`${name}\` is not documented. Add \`@param ${name}\`.` }));
const adds = (parameters, before, names, after, more = {}) => ({
  code: fn(parameters, before),
  errors: missing(...names),
  output: fn(parameters, after),
  ...more,
});
const inCheckedProject = projectCases({ 'tsconfig.json': '{ "compilerOptions": { "checkJs": true } }' });
const holdsBack = (parameters, lines, ...names) => adds(parameters, lines, names, lines);
const given = (options) => ({ options: [options] });
const typed = { filename: 'file.ts' };
const forDocTools = { settings: { mode: 'jsdoc' } };
const RETURNS = '@returns {void}';

testRule('require-param', {
  valid: {
    'tags on one line': '/** @param {number} x @param {number} y */ function move(x, y) {}',
    'keys that a type lists': fn('{ a, b: { c } }', ['{Options} options']),
    'a rest pattern with one tag': fn('...{ length }', ['{number[]} values']),
    'a spread array with one typed tag': fn('...[a, b]', ['{[1, 2]} pair']),
    'an empty pattern, a computed key and a rest property': fn('{ [key]: a, ...rest }, {}', ['options']),
    'a function with a type': fn('a', ['@type {Run}']),
    'a parameter with an inline type': fn('a, /** @type {number} */ b', ['a']),
    'a `this` parameter': { code: fn('this: Job, a: number', ['a']), ...typed },
    'overloads without an implementation block': fn('a, b', ['@overload', 'a', RETURNS]),
    'run-together blocks': `/** @param a *//** @param b */ function run(a, b) {}`,
    'a callback above a function': fn('a', ['@callback Visit', 'node']),
    'inherited docs': fn('a', ['@inheritdoc']),
    'a tag of `exemptedBy`': { code: fn('a', ['@internal']), ...given({ exemptedBy: ['internal'] }) },
    'a setter': 'class Job {\n/** Sets it. */\nset id(value) {}\n}',
    'a constructor without `checkConstructors`': {
      code: 'class Job {\n/** Makes one. */\nconstructor(id) {}\n}',
      ...given({ checkConstructors: false }),
    },
    'a context that is no signature': {
      code: '/** Runs. */ const run = (a) => a;',
      ...given({ contexts: ['VariableDeclaration'] }),
    },
    'no tags under `ignoreWhenAllParamsMissing`': {
      code: fn('a', [RETURNS]),
      ...given({ ignoreWhenAllParamsMissing: true }),
    },
    'a root without `checkDestructured`': { code: fn('{ a }', ['o']), ...given({ checkDestructured: false }) },
    'no root without `checkDestructuredRoots`': {
      code: fn('{ a }', [RETURNS]),
      ...given({ checkDestructuredRoots: false }),
    },
    'rest elements without `enableRestElementFixer`': {
      code: fn('a, ...rest', ['a']),
      ...given({ enableRestElementFixer: false }),
    },
    'annotations under `interfaceExemptsParamsCheck`': {
      code: `${fn('{ a }: Options', [RETURNS])}/** Stops. */ const stop: Stop = (a) => {};`,
      ...given({ interfaceExemptsParamsCheck: true }),
      ...typed,
    },
  },
  invalid: {
    'a key whose tag ends in a comma': holdsBack('{ a, b }', ['{object} o', '{1} o.a', '{2} o.b, The b.'], 'o.b'),
    'the first tags in a checked file, where calls may leave out arguments': inCheckedProject({
      code: fn('a', ['@since 1']),
      errors: [{ messageId: 'missing', suggestions: [fn('a', ['@param a', '@since 1'])] }],
    }),
    'a later tag in a checked file': inCheckedProject(adds('a, b', ['@param a'], ['b'], ['@param a', '@param b'])),
    'the first tags in a file that only TypeScript 7 checks': inCheckedProject(
      adds('a', ['@since 1'], ['a'], ['@param a', '@since 1'], { settings: { typescriptVersions: ['7.1'] } }),
    ),
    'gaps before, between and after tags': adds(
      'a, b, c, d, ...e',
      ['b', 'd', RETURNS],
      ['a', 'c', 'e'],
      ['a', 'b', 'c', 'd', '{...any} e', RETURNS],
    ),
    'keys, each under its parent whatever the order': adds(
      '{ a: { x }, b: { y }, c }, z',
      ['o', 'o.b', 'o.a', 'z'],
      ['o.a.x', 'o.b.y', 'o.c'],
      ['o', 'o.b', 'o.b.y', 'o.a', 'o.a.x', 'o.c', 'z'],
      forDocTools,
    ),
    'quoted keys, indexes and a key that appears twice': adds(
      '{ "a-b": a, c, c: [, ...d] }',
      ['o'],
      ['o."a-b"', 'o.c', 'o.c."0"', 'o.c."1"'],
      ['o', 'o."a-b"', 'o.c', 'o.c."0"', '{...any} o.c."1"'],
      forDocTools,
    ),
    'keys with the types of their defaults': adds(
      "{ a = 1, b: { c = '' } = {} }",
      ['@since 1'],
      ['root0', 'root0.a', 'root0.b', 'root0.b.c'],
      ['{object} root0', '{number} [root0.a]', '{object} [root0.b]', '{string} [root0.b.c]', '@since 1'],
    ),
    'one more key, as optional': adds(
      '{ a, b }',
      ['{object} o', '{1} o.a'],
      ['o.b'],
      ['{object} o', '{1} o.a', '{any} [o.b]'],
    ),
    'the first key of an object, with a suggestion': {
      code: fn('{ a = 1 }', ['o']),
      errors: [{ suggestions: [fn('{ a = 1 }', ['{object} o', '{number} [o.a]'])] }],
    },
    'keys under a type that takes no nested tags': holdsBack('{ a }', ['{Array} o'], 'o.a'),
    'an index under a tag': holdsBack('[a]', ['o'], 'o."0"'),
    'a pattern beside `@this`': holdsBack('{ a }', ['@this {Date}'], 'root0', 'root0.a'),
    'the elements of a spread array, which the compiler takes as one': holdsBack('...[a, b]', [RETURNS], 'a', 'b'),
    'the parent of an untyped key': adds('{ a: { b } }', ['o', 'o.a.b'], ['o.a'], ['o', 'o.a', 'o.a.b'], forDocTools),
    'a key beside untyped ones, which would be one more error': holdsBack('{ a, b }', ['o', 'o.a'], 'o.b'),
    'the elements of a spread array': adds('...[a, b]', ['a'], ['b'], ['a', 'b'], forDocTools),
    'the members of an object type': adds(
      'o: { a: { b: 1 }; m(): void; [key: string]: unknown }',
      ['o'],
      ['o.a', 'o.a.b', 'o.m'],
      ['o', 'o.a', 'o.a.b', 'o.m'],
      typed,
    ),
    'a root whose usual name is taken': adds(
      'root0, { a }',
      ['root0'],
      ['root1', 'root1.a'],
      ['root0', '{object} root1', '{any} root1.a'],
    ),
    'roots under chosen names': adds(
      '{ a }, { b }',
      [RETURNS],
      ['first', 'first.a', 'next1', 'next1.b'],
      ['{object} first', '{any} first.a', '{object} next1', '{any} next1.b', RETURNS],
      given({ unnamedRootBase: ['first', 'next'], autoIncrementBase: 1 }),
    ),
    'a root without `enableRootFixer`': adds(
      'a, { b }',
      [RETURNS],
      ['a', 'root0', 'root0.b'],
      ['a', RETURNS],
      given({ enableRootFixer: false, unnamedRootBase: [] }),
    ),
    'a gap without `enableFixer`': adds('a', [RETURNS], ['a'], [RETURNS], given({ enableFixer: false })),
    'a rest property under `checkRestProperty`': adds('{ ...rest }', ['o'], ['o.rest'], ['o', 'o.rest'], {
      ...given({ checkRestProperty: true }),
      ...forDocTools,
    }),
    'keys under a type of `checkTypesPattern`': adds('{ a }', ['{Bag} o'], ['o.a'], ['{Bag} o', 'o.a'], {
      ...given({ checkTypesPattern: '/^bag$/gi' }),
      settings: { mode: 'jsdoc' },
    }),
    'the keys of a default': adds('{ a = { b: 1 } }', ['o', 'o.a'], ['o.a.b'], ['o', 'o.a', 'o.a.b'], {
      ...given({ useDefaultObjectProperties: true }),
      ...forDocTools,
    }),
    'a flat pattern as one object type': adds(
      '{ a, b = 1 }, { c: [d] }',
      [RETURNS],
      ['root0', 'root1', 'root1.c', 'root1.c."0"'],
      ['{{a: any, b?: number}} root0', '{{c: [any]}} root1', RETURNS],
      given({ useObjectTypeForDestructuredRoots: true }),
    ),
    'an object type in the dialect of the mode': adds('{ a }', [RETURNS], ['root0'], ['{{a: *}} root0', RETURNS], {
      ...given({ useObjectTypeForDestructuredRoots: true }),
      settings: { mode: 'jsdoc' },
    }),
    'a nameless tag, and names it': adds(
      'a, { b }',
      ['{string}', ''],
      ['a', 'root0', 'root0.b'],
      ['{string} a', '{object} root0', '{any} root0.b'],
    ),
    'a gap beside a callback, whose run stays whole': adds(
      'a',
      ['@callback Visit', 'node', RETURNS, '@returns {1}'],
      ['a'],
      ['a', '@callback Visit', 'node', RETURNS, '@returns {1}'],
    ),
    'a gap in the implementation after overloads': adds(
      'a, b',
      ['@overload', 'x', RETURNS, 'a'],
      ['b'],
      ['@overload', 'x', RETURNS, 'a', 'b'],
    ),
    'no stub beside a misspelt tag': holdsBack('delay', ['{number} dealy'], 'delay'),
    'no stub beside dots on a name': holdsBack('...rest', ['{number} ...rest'], 'rest'),
    'no stub beside a question mark': holdsBack('a', ['{number} a?'], 'a'),
    'no stub for the root of a nested tag': holdsBack('o', ['{number} o.a'], 'o'),
    'no stub for the parent of a typed key': holdsBack('{ a: { b } }', ['{object} o', '{1} o.a.b'], 'o.a'),
    'no stub beside keys written as parameters': holdsBack('{ a, b }, c', ['{1} a', '{2} b'], 'c'),
    'several gaps in a one-line block': {
      code: '/** @param {1} b @param {1} d */\nexport function run(a, b, c, d, e) {}\n',
      errors: missing('a', 'c', 'e'),
      output: fn('a, b, c, d, e', ['a', '{1} b', 'c', '{1} d', 'e']),
    },
    'a method in a block without tags': {
      code: `class Job {\n${doc('Runs.')}run(a) {}\n}`,
      ...given({ contexts: ['MethodDefinition'] }),
      errors: missing('a'),
      output: `class Job {\n${doc('Runs.', '@param a')}run(a) {}\n}`,
    },
    'a gap after `return`, where a line break would change the result': {
      code: 'function make() { return /** Runs. */ (a) => a; }',
      errors: missing('a'),
    },
    'a bad pattern': { code: '', ...given({ checkTypesPattern: '(' }), errors: [{ message: /`checkTypesPattern`/ }] },
  },
});
