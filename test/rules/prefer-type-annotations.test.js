import assert from 'node:assert/strict';
import path from 'node:path';
import { linterFor } from '../helpers/lint.js';
import { createProject } from '../helpers/project.js';
import { checkCase, doc, testRule } from '../helpers/test-rule.js';

const RULE = 'prefer-type-annotations';
const inTypeScript = (cases) =>
  Object.fromEntries(Object.entries(cases).map(([name, item]) => [name, { filename: 'file.ts', ...item }]));
const stays = (code, at) => ({ code, errors: [{ messageId: 'untranslatable', at }] });
const disagrees = (code, at) => ({ code, errors: [{ messageId: 'disagrees', at }] });
const MODULE = 'export {};\n';

testRule(RULE, {
  valid: {
    'a JavaScript file': '/** @type {string} */ let a;',
    ...inTypeScript({
      'descriptions alone': {
        code: `${doc('Does.', '@template T The kind.', '@param a One.', '@returns It.', '@throws {Error} Never.')}function f<T>(a: T): T {}`,
      },
      'a declaration file': { code: '/** @type {string} */ declare let a;', filename: 'file.d.ts' },
      'a private name': { code: 'class A {\n  /** @private */\n  #a = 1;\n}' },
      'a described modifier that is there': { code: 'class A {\n  /** @private For tests. */\n  private a = 1;\n}' },
      'declared and inherited properties': {
        code: 'class A { a = 1; constructor(public b = 1) { this.a = this.b = 2; } }\nclass B extends A { constructor() { super(); this.a = 3; } }\nclass C extends Error { constructor() { super(); this.name = "C"; } }',
      },
    }),
  },
  invalid: inTypeScript({
    'the first type of a block': {
      code: `${doc('@param {string} a', '@returns {void}')}function f(a) {}`,
      errors: [{ messageId: 'move', at: 'string' }],
      output: 'function f(a: string): void {}',
    },
    'the type of a function that another file declares': stays(
      "/** @type {import('a').Handle} */\nfunction f(a) {}\nexport { f };",
      "import('a').Handle",
    ),
    'a type above a computed assignment': stays('/** @type {1} */\na[key] = b;', '1'),
    'a comma after a name': {
      code: '/** @param {1} a, */\nfunction f(a) {}',
      errors: [{ messageId: 'move' }],
      output: 'function f(a: 1) {}',
    },
    'another parameter type': disagrees(
      `${doc('@param {string} a', '@param {number} b')}function f(a: number, b) {}`,
      'string',
    ),
    'another return type': disagrees('/** @returns {string} */\nfunction f(): number {}', 'string'),
    'an optional parameter that is required': disagrees(
      '/** @param {string} [a] */\nfunction f(a: string) {}',
      'string',
    ),
    'another constraint': disagrees('/** @template {string} T */\nfunction f<T extends number>() {}', 'string'),
    'another base class': disagrees('/** @extends {B<1>} */\nclass A extends C {}', 'B<1>'),
    'other arguments of the base class': disagrees('/** @extends {B<1>} */\nclass A extends B<2> {}', 'B<1>'),
    'another accessibility': disagrees('class A {\n  /** @private */\n  protected a;\n}', '@private'),
    'a broken type': stays('/** @type {Array<} */\nlet a;', 'Array<'),
    'a parameter that is not there': stays('/** @param {string} b */\nfunction f() {}', 'string'),
    'a variadic type for a plain parameter': stays('/** @param {...string} a */\nfunction f(a) {}', '...string'),
    'an overload of an arrow function': stays(`${doc('@overload', '@returns {1}')}const f = () => 1;`, '@overload'),
    'the type of a loop variable': stays('for (/** @type {1} */ const a of b);', '1'),
    'an unknown type of a function declaration': stays('/** @type {Handler} */\nfunction f(a) {}', 'Handler'),
    '`@this` on an arrow function': stays('/** @this {Date} */\nconst f = () => {};', 'Date'),
    'a template on a constructor': stays('class A {\n  /** @template T */\n  constructor() {}\n}', '@template'),
    'a signature on a value that is not a function': stays('/** @param {string} a */\nconst f = make();', 'string'),
    'a generator that also returns a value': stays('/** @yields {1} */\nfunction* f() { yield 1; return 2; }', '1'),
    'a type after the name of a typedef': stays('/** @typedef A {1} */', '@typedef'),
    'a typedef without a name': stays('/** @typedef {string} */', 'string'),
    'a malformed import': stays("/** @import from './a' */", '@import'),
  }),
});

const lines = (...texts) => `${texts.join('\n')}\n`;
const CONVERSIONS = {
  'parameters of every form': [
    `${doc('@param {string} a', '@param {number} [b]', '@param {1 | 2} [c=1]', '@param {...(1 | 2)} d')}function f(a, b, c = 1, ...d) {}`,
    'function f(a: string, b?: number, c: 1 | 2 = 1, ...d: (1 | 2)[]) {}',
  ],
  'an optional parameter before a required one': [
    `${doc('@param {string=} a', '@param {1} b')}function f(a, b) {}`,
    'function f(a: string | undefined, b: 1) {}',
  ],
  'descriptions, and a default that the code lacks': [
    `${doc('Does it.', '', '@template {string} T The kind.', '@param {T} [a] One.', '@param {1} [b=1]', '@param {2} [c]', '@returns {T} It.', '@since 1')}function f(a, b, c) {}`,
    `${doc('Does it.', '', '@template T The kind.', '@param a One.', '@param [b=1]', '@returns It.', '@since 1')}function f<T extends string>(a?: T, b?: 1, c?: 2): T {}`,
  ],
  'nested and destructured parameters': [
    `${doc('@param {object} [o]', '@param {1} o.a One.', '@param {object[]} [o.b]', '@param {2} o.b[].c')}function f({ a, b } = {}) {}`,
    `${doc('@param o', '@param o.a One.')}function f({ a, b }: { a: 1; b?: { c: 2 }[] } = {}) {}`,
  ],
  'an arrow without parentheses': [
    `${doc('@template T', '@param {T} a', '@returns {1}')}const f = async a => 1;`,
    'const f = async <T>(a: T): Promise<1> => 1;',
  ],
  'a generic arrow in TSX': ['/** @template T */\nconst f = () => {};', 'const f = <T,>() => {};', 'file.tsx'],
  '`@this` and `@yields`': [
    `${doc('@this {Date}', '@yields {1}')}function* f(a) {}`,
    'function* f(this: Date, a): Generator<1, void, unknown> {}',
  ],
  'several `@yields`, in a generator that reads what `next()` is given': [
    `${doc('@yields {1}', '@yields {2}')}async function* f() { g(yield 1); }`,
    'async function* f(): AsyncGenerator<1 | 2, void, any> { g(yield 1); }',
  ],
  'dots on the name of a rest parameter': [
    '/** @param {1[]} ...a */\nfunction f(...a) {}\n/** @param {Date} a... */\nfunction g(...a) {}',
    'function f(...a: 1[]) {}\nfunction g(...a: Date[]) {}',
  ],
  '`@template` beside `@type`': [
    `${doc('@template T', '@type {(a: T) => T}')}const f = (a) => a;`,
    'const f: <T>(a: T) => T = (a) => a;',
  ],
  'a lone `@property` above its member': ['a = {\n  /** @property {1} b */\n  b: c,\n};', 'a = {\n  b: c as 1,\n};'],
  'inline types': [
    'call(/** @param {1} a */ (a) => a, function (/** @type {2=} */ b) {});\ntry {} catch (/** @type {any} */ e) {}',
    'call((a: 1) => a, function (b?: 2) {});\ntry {} catch (e: any) {}',
  ],
  'a comment that agrees with its annotation': [
    '/** @param {Array<"a" | 1>} a\n * @param {{ b: 1, c(): 2 }} b */\nfunction f(a: (1 | \'a\')[], b) {}',
    "function f(a: (1 | 'a')[], b: { b: 1, c(): 2 }) {}",
  ],
  variables: [
    '/** @type {1} The one. */\nexport let a;\n/** @const {{ b: 2 }} */\nconst { b } = c;',
    '/** The one. */\nexport let a: 1;\nconst { b }: { b: 2 } = c;',
  ],
  'a type of several lines': [`${doc('@type {{', '  a: 1,', '}}')}let a;`, 'let a: {\n  a: 1,\n};'],
  'properties and assignments': [
    'a = {\n  /** @type {1} */\n  b: c || d,\n  /** @type {2} */\n  e,\n};\n/** @type {3} */\na.f = g;',
    'a = {\n  b: (c || d) as 1,\n  e: e as 2,\n};\na.f = g as 3;',
  ],
  casts: [
    lines(
      'f(/** @type {A} */ (a), /** @type {B} */ (b || c));',
      '/** @type {C} */ (c ? d : e).f = /** @satisfies {D} */ ({});',
      'g = () => /** @type {E} */ ({});',
      'h = /** @type {F} */ (/** @type {unknown} */ (i));',
    ),
    lines(
      'f(a as A, (b || c) as B);',
      '((c ? d : e) as C).f = {} satisfies D;',
      'g = () => ({}) as E;',
      'h = (i as unknown) as F;',
    ),
  ],
  'casts nested deeper than ESLint has passes': [
    `a = ${'/** @type {A} */ (f('.repeat(12)}b${'))'.repeat(12)};`,
    `a = ${'f('.repeat(12)}b${') as A'.repeat(12)};`,
  ],
  '`@satisfies` on a declaration': ['/** @satisfies {A} */\nexport const a = {};', 'export const a = {} satisfies A;'],
  'the type of a function declaration': [
    '/** @type {<T>(this: Date, a: T, b?: 1) => T} */\nfunction f(x, y) {}',
    'function f<T>(this: Date, x: T, y?: 1): T {}',
  ],
  'a callback as the type of a function with fewer parameters': [
    `${doc('@callback F', '@param {1} a', '@returns {2}')}/** @type {F} */\nfunction f() {}`,
    'type F = (a: 1) => 2;\nfunction f(a: 1): 2;\nfunction f(): 2 {}',
  ],
  typedefs: [
    MODULE +
      doc(
        'A box.',
        '@template [T=1]',
        '@typedef {object} Box',
        '@property {T} value - What it holds.',
        '@property {2} [size=2]',
        '@since 1',
        '@typedef {Box} Big',
        '@property {3} more',
      ),
    MODULE +
      doc('A box.', '@since 1') +
      lines(
        'export type Box<T = 1> = {',
        '  /** What it holds. */',
        '  value: T;',
        '  /** @default 2 */',
        '  size?: 2;',
        '};',
        'export type Big<T = 1> = Box & {',
        '  more: 3;',
        '};',
      ),
  ],
  'a callback': [
    MODULE + doc('@callback F Visits.', '@param {1} a One.', '@param {...2} b'),
    `${MODULE}${doc('Visits.', '@param a One.')}export type F = (a: 1, ...b: 2[]) => any;\n`,
  ],
  'a dotted typedef': [
    `${MODULE}/** @typedef {1} A.B */\n`,
    `${MODULE}export declare namespace A {\n  export type B = 1;\n}\n`,
  ],
  'typedefs in a class and a function': [
    'export class A {\n  /** @typedef {1} B */\n  m() {\n    /** @typedef {2} C */\n  }\n}',
    'export type B = 1;\nexport class A {\n  m() {\n    type C = 2;\n  }\n}',
  ],
  'a typedef above a directive': ["/** @typedef {1} A */\n'use strict';\n", "'use strict';\ntype A = 1;\n"],
  'an enum': [
    '/** @enum {number} */\nexport const E = { A: 1 };',
    'export type E = number;\nexport const E = { A: 1 };',
  ],
  imports: [
    lines(
      "/** @import A, { B as C } from './a.js' */",
      "/** @typedef {import('./b.js').D} D */",
      'export function f() {',
      "  /** @import * as e from 'e' */",
      '}',
    ),
    lines(
      "import type * as e from 'e';",
      "import type A from './a.js';",
      "import type { B as C } from './a.js';",
      "import type { D } from './b.js';",
      'export type { D };',
      'export function f() {',
      '}',
    ),
  ],
  'imports in a script, which stays one': ["/** @import { A } from './a.js' */\n", "type A = import('./a.js').A;\n"],
  overloads: [
    doc('One.', '@overload', '@param {1} a', '@returns {1}') +
      doc('@overload', '@returns {2}') +
      doc('@param {1} [a]') +
      'export async function f(a) {}',
    '/** One. */\nexport function f(a: 1): 1;\nexport function f(): 2;\nexport async function f(a?: 1) {}',
  ],
  'run-together overloads': [
    'class A {\n  /** @returns {1} *//**\n   * @param {2} a Two.\n   * @returns {A}\n   */\n  static m(a) {}\n}',
    'class A {\n  static m(): 1;\n  /** @param a Two. */\n  static m(a: 2): A;\n  static m(a?: 2): 1 | A {}\n}',
  ],
  "a class's head": [
    `${doc('@template T', '@extends {B<T>}', '@implements {C}', '@implements {D<T>}')}class A extends B {}`,
    'class A<T> extends B<T> implements C, D<T> {}',
  ],
  members: [
    lines(
      'class A extends B {',
      '  /** @protected @readonly @type {1} */',
      '  static a = 1;',
      '  /** @override @private */',
      '  async b() {}',
      '  /** @type {2} */',
      '  get c() {}',
      '  /** @type {2} */',
      '  set c(d) {}',
      '}',
    ),
    lines(
      'class A extends B {',
      '  protected static readonly a: 1 = 1;',
      '  private override async b() {}',
      '  get c(): 2 {}',
      '  set c(d: 2) {}',
      '}',
    ),
  ],
  "a constructor's properties": [
    lines(
      'class A {',
      '  /** @param {1} a */',
      '  constructor(a) {',
      '    /**',
      '     * The one.',
      '     * @private',
      '     * @type {1 | null}',
      '     */',
      '    this.a = a;',
      '    this.b = 2;',
      '  }',
      '}',
    ),
    lines(
      'class A {',
      '  /** The one. */',
      '  declare private a: 1 | null;',
      '  declare b;',
      '  constructor(a: 1) {',
      '    this.a = a;',
      '    this.b = 2;',
      '  }',
      '}',
    ),
  ],
};

describe(`${RULE} converts`, () => {
  for (const [name, [code, output, filename = 'file.ts']] of Object.entries(CONVERSIONS))
    it(name, () => checkCase(RULE, { code, output, filename }));

  it("a file's own declarations", () => {
    const declarations = lines(
      "import { Unit, Unused } from './units.js';",
      'interface Hidden { unit: Unit }',
      'interface Idle {}',
      '/** A size. */',
      'export interface Size extends Hidden { value: number }',
      'export declare function grow(size: Size, by?: number): Size;',
      'export const ZERO: Size;',
      'export {};',
    );
    const cwd = createProject({ 'a.d.ts': declarations });
    const code = lines(
      "/** @typedef {import('./a').Size} Size */",
      "/** @type {typeof import('./a.js').grow} */",
      'export function grow(size, by) {}',
      "/** @type {typeof import('./a').ZERO} */",
      'export const ZERO = zero();',
    );
    const output = lines(
      "import type { Unit } from './units.js';",
      'interface Hidden { unit: Unit }',
      '',
      '/** A size. */',
      'export interface Size extends Hidden { value: number }',
      '',
      'export function grow(size: Size, by?: number): Size {}',
      'export const ZERO: Size = zero();',
    );
    checkCase(RULE, { code, output, cwd, filename: path.join(cwd, 'a.ts') });
  });

  it('no property that an imported ancestor has', () => {
    const cwd = createProject({
      'index.js': "export { default as Base } from './base.js';",
      'base.js': 'class B { constructor() { this.a = null; } }\nexport default B;',
    });
    const code =
      "import { Base } from './index.js';\nclass A extends Base { constructor() { super(); this.a = this.b = 1; } }";
    checkCase(RULE, {
      code,
      output: code.replace('{ constructor', '{ declare b; constructor'),
      cwd,
      filename: path.join(cwd, 'a.ts'),
    });
  });

  it('and names the tag in each report', () => {
    const code = `${doc('@param {1} a')}function f(a) {}\n${doc('@return {1} It.')}function g(): 2 {}\n${doc('@param {1} b')}function h() {}`;
    const messages = linterFor({ rules: { [RULE]: 'error' }, filename: 'file.ts' }).verify(code);
    assert.deepEqual(
      messages.map(({ message }) => message.split('`')[1]),
      ['@param a', '@return', '@param b'],
    );
  });
  it('before any other rule removes a type', () => {
    const { fix } = linterFor({ preset: 'recommended-typescript', rules: { [RULE]: 'error' }, filename: 'file.ts' });
    const { output } = fix(
      `${doc('@typedef {1} One')}${doc('Does.', '@param {One} a One.', '@param {Array<} b Two.')}function f(a, b) {}`,
    );
    assert.equal(
      output,
      `type One = 1;\n${doc('Does.', '@param a One.', '@param {Array<} b Two.')}function f(a: One, b) {}`,
    );
  });
});
