import assert from 'node:assert/strict';
import { applyFix, linterFor } from '../helpers/lint.js';
import { projectCases } from '../helpers/project.js';
import { doc, testRule } from '../helpers/test-rule.js';

const RULE = 'check-optionality';
const inProject = projectCases({
  'b.js': 'export {};\n/** @typedef {Date | undefined} Maybe */\n/** @template T @typedef {T | T[]} Either */',
});
const linter = linterFor({ rules: { [RULE]: 'error' } });

/** A function of one parameter `a` with this type and body, after a function whose parameter is optional. */
const withBody = (type, body, name = 'a') =>
  `/** @param {Date} [a] */\nfunction g(a) {}\n/** @param {${type}} ${name} */\nfunction f(a) { ${body} }`;

// prettier-ignore
const FIXED = [
  ['Date', 'a = a || new Date(); return a.getTime();'], ['Date', 'a ??= new Date(); use(a);'], ['Date', 'return a ?? 0;'],
  ['Date', 'if (a === undefined) a = new Date(); use(a);'], ['Date', 'a = typeof a === "undefined" ? new Date() : a; use(a);'],
  ['() => void', 'if (a) a();'], ['() => void', 'a && a();'], ['string', 'return g(a);'], ['Date', 'return a?.getTime() ?? 0;'], ['() => void', 'a?.();'],
  ['Date', 'if (void 0 === a) return 0; return a.getTime();'], ['Date', 'while (a != null) a = a.next;'],
  ['Date', 'for (const b of c) { if (a == null) continue; use(a); }'], ['Date', 'if (a != null) later(() => a.getTime());'],
  ['Date', 'if (other) throw new Error(); if (a != null) use(a);'], ['Date', 'if (a instanceof Date) use(a); else if (a === undefined) use();'],
  ['number', 'return a || 0;'], ['string', 'a = a || "b"; use(a);'], ['boolean', 'use(a || false);'], ['*', 'a = a || {}; use(a);'],
  ['?Date', 'if (a == null || a == undefined) return; use(a);'], ['object', 'return Object.assign({}, DEFAULTS, a);'],
  ['{ b?: 1 }', 'return { ...this.defaults, ...a };'], ['object', 'return util.extend(defaults, a);'], ['Date', 'g(a);'],
  ['Date', 'return arguments.length === 0 ? 1 : 2;'],
];
// prettier-ignore
const SUGGESTED = [
  ['Date', 'if (a == null) return; use(a);'], ['Date', 'if (arguments.length < 1) a = new Date(); use(a);'], ['Date', 'if (a != null) use(); this.a = a;'],
  ['Date', 'return a?.getTime();'], ['() => 1', 'return a && a();'], ['Date', 'a = a || null;'], ['Date', 'use(a); if (a != null) use();'],
  ['Date', 'a ||= new Date(); function later() { use(a); }'], ['string', 'if (!a) a = "b";'], ['Date | null', 'a = a ?? new Date();'],
  ['Options', 'return { ...defaults, ...a };'],
];
// prettier-ignore
const ACCEPTED = [
  ['Date', 'if (a) use(a);'], ['string', 'use(); g(a);'], ['Date', 'if (g(a)) use();'], ['object', 'Object.assign(defaults, a);'],
  ['Date', 'use(a);'], ['Date', ''], ['Date', 'if (a === undefined) throw new TypeError(); use(a);'], ['Date', 'if (a != null) return a; throw 1;'],
  ['Date', 'if (a === undefined) return done(new Error());'], ['Date', 'if (a == null && !b) { if (c) throw 1; }'], ['Date', 'assert(a !== undefined);'],
  ['Date', 'validate(a); if (a != null) use(a);'], ['Date', 'a.getTime(); if (a != null) use(a);'], ['Date', 'if (a != null) use(); later(() => a.getTime());'],
  ['Date', 'if (a && b) return; a();'], ['number', 'if (a === undefined) use(); return -a;'], ['Date', 'a = a && a.next; a.getTime();'],
  ['Date', 'const { b } = a; if (a != null) use();'], ['1[]', 'if (a != null) use(); use(...a);'], ['Date', 'if (a != null) use(); return `${a}`;'],
  ['number', 'a = a && b;'], ['string', 'return a || "b";'], ['boolean', 'if (!a) a = b;'], ['?Date', 'if (a) use(a);'], ['0 | 1', 'if (a) use();'],
  ['Date | undefined', 'a = a || new Date();'], ['unknown', 'return a === undefined;'], ['B["c"]', 'return a ?? 1;'],
  ['Object', 'return !!a && typeof a === "object";'], ['Date', 'use(a ?? undefined);'], ['object', 'return { ...b, ...a };'],
  ['{ b: 1 }', 'return { ...defaults, ...a };'], ['1[]', 'return arguments.length === 1 ? a : [...arguments];'], ['?Date', 'g(a);'],
  ['Date', 'a = new Date(); if (a != null) use(a);'], ['Date', 'later((a) => a || 1);'], ['Date', 'switch (typeof a) { default: throw 1; case 1: a ?? 1; }'],
  ['Date', `${'if (b) '.repeat(250)}a ?? 1;`],
];
const named = (cases, caseOf) =>
  Object.fromEntries(cases.map((each) => [`{${each[0]}} in ${each[1].slice(0, 70)}`, caseOf(...each)]));

const options = (head, body, key = 'o.b') =>
  `${doc('@param {object} [o]', `@param {number} ${key}`)}function f(${head}) { ${body} }`;
// prettier-ignore
const OPTIONAL_KEYS = [
  ['{ b = 1 } = {}', ''], ['{ b } = {}', 'use(b ?? 1);'], ['{ b }', 'b = b || 1; use(b);'], ['o', 'const { b = 1, c } = o || {};'],
  ['o', 'const { c } = o; if (o.b !== undefined) use(o.b);'], ['o', 'o.b ??= 1; use(o);'], ['o', 'o = o || {}; use(o.b || 1);'],
  ['o', 'o = Object.assign({}, { b: 1 }, o); use(o.b + 1);'], ['o', 'const base = Object.freeze({ b: 1 }); return { ...base, ...o };'],
];
// prettier-ignore
const REQUIRED_KEYS = [
  ['{ b }', 'use(b);'], ['o', 'if (o.b) use();'], ['o', 'return { c: 1, ...o };'], ['o = {}', 'return o.b + 1;'],
  ['o = {}', 'if (o.b === undefined) throw 1;'], ['o', 'const { b } = o; use(b.c, o.b ?? 1);'], ['o = { b: 1 }', 'use(o.b);'],
];

const receivers = (call, member) => ({
  code: `class A {\n/** @param {Date} [a] */\n${member}(a) {}\n}\nconst o = { m(a = 1) {} };\nB.prototype.m = function (a = 1) {};\n/** @param {Date} a */\nB.prototype.n = function (a) { ${call}(a); };`,
  errors: [{ messageId: 'requiredParameter' }],
  get output() {
    return this.code.replace('{Date} a', '{Date} [a]');
  },
});

testRule(RULE, {
  valid: {
    ...named(ACCEPTED, withBody),
    ...named(REQUIRED_KEYS, options),
    'a parameter before a required one': `${doc('@param {Date} a', '@param {Date} b')}function f(a, b) { a ??= b; }`,
    'a default in the code': '/** @param {1} a */ function f(a = 1) { a ??= 1; }',
    'a template': `${doc('@template {Date | undefined} T', '@param {T} a')}function f(a) { a ?? 1; }`,
    'an untyped flag': '/** @param a */ function f(a) { if (a) use(); }',
    'a setter': 'class A { /** @param {Date} a */ set b(a) { a ??= 1; } }',
    'a callback': 'use(/** @param {Date} a */ function (a) { a ??= 1; });',
    'a tag that matches no parameter': '/** @param {Date} b */ function f(a) { a ??= 1; }',
    'the implementation of overloads': `${doc('@overload', '@param {1} a')}${doc('@param {1} a')}function f(a) { a ??= 1; }`,
    'a typedef with another use': `${doc('@typedef {{ b: 1 }} O')}${doc('@param {O} o', '@returns {O}')}function f({ b = 1 }) {}`,
    'a method that may return itself without an argument': `class A {\n${doc('@param {1} [a]', '@returns {A | 1}')}m(a) { if (b) return 1; return this; }\n}`,
    ...Object.fromEntries(
      ['Maybe', "import('./b.js').Maybe", 'Either<Date>'].map((type) => [
        `the imported type ${type}, which may be \`undefined\``,
        inProject({
          code: `/** @import { Maybe, Either } from './b.js' */\n${withBody(type, 'if (a === undefined) use();')}`,
        }),
      ]),
    ),
    'a TypeScript file': { code: withBody('Date', 'a ??= 1;'), filename: 'file.ts' },
  },
  invalid: {
    ...named(FIXED, (type, body) => ({
      code: withBody(type, body),
      errors: [{ messageId: 'requiredParameter', at: 'a' }],
      output: withBody(type, body, '[a]'),
    })),
    ...named(OPTIONAL_KEYS, (head, body) => ({
      code: options(head, body),
      errors: [{ messageId: 'requiredKey', at: 'o.b' }],
      output: options(head, body, '[o.b]'),
    })),
    'an argument of a constructor': receivers('new A', 'constructor'),
    'an argument of a static method': receivers('A.m', 'static m'),
    'an argument of a method of an object': receivers('o.m', 'm'),
    'an argument of a method of the same prototype': receivers('this.m', 'm'),
    'arguments of `super` and of a method of the same class': {
      code: 'class A { constructor(a = 1) {} }\nclass B extends A { /** @param {1} a */ constructor(a) { super(a); } /** @param {1} a */ n(a) { this.m(a); } m(a = 1) {} }',
      errors: [{ messageId: 'requiredParameter' }, { messageId: 'requiredParameter' }],
      output:
        'class A { constructor(a = 1) {} }\nclass B extends A { /** @param {1} [a] */ constructor(a) { super(a); } /** @param {1} [a] */ n(a) { this.m(a); } m(a = 1) {} }',
    },
    'several parameters, one without a tag': {
      code: `${doc('@param {1} a', '@param {Date} b The day.')}function f(a, b, c) { c = c || {}; use(b ?? 1); }`,
      errors: [
        { messageId: 'requiredParameter', at: 'b' },
        { messageId: 'untaggedParameter', at: 'c' },
      ],
      output: `${doc('@param {1} a', '@param {Date} [b] The day.', '@param [c]')}function f(a, b, c) { c = c || {}; use(b ?? 1); }`,
    },
    'options that are only tested': {
      code: '/** @param {Options} options */ function f(options) { if (options) use(options); }',
      errors: [{ messageId: 'requiredParameter' }],
      output: '/** @param {Options} [options] */ function f(options) { if (options) use(options); }',
    },
    'a description that settles a weak test': {
      code: withBody('number', 'if (a) use(a);', 'a Optional size.'),
      errors: [{ messageId: 'requiredParameter' }],
      output: withBody('number', 'if (a) use(a);', '[a] Optional size.'),
    },
    'the keys of an object type, and then the parameter that has only those': {
      code: '/** @param {{ b: 1 }} options */\nfunction f(options) { return { b: 1, ...options }; }',
      errors: [{ messageId: 'requiredKey', at: 'b' }],
      output: '/** @param {{ b?: 1 }} [options] */\nfunction f(options) { return { b: 1, ...options }; }',
    },
  },
});

describe(`${RULE} only suggests`, () => {
  function assertSuggests(code, expected) {
    const [{ fix, suggestions }, ...others] = linter.verify(code);
    assert.deepEqual([fix, others], [undefined, []]);
    assert.equal(applyFix(code, suggestions[0].fix), expected);
    assert.deepEqual(linter.verify(expected), []);
  }

  for (const [type, body] of SUGGESTED)
    it(`{${type}} in ${body}`, () => assertSuggests(withBody(type, body), withBody(type, body, '[a]')));

  it('what a wrapper passes on under another name', () => {
    const code = `function g(a, b = 1) {}\n${doc('@param {1} x', '@param {1} y')}const f = (x, y) => g(x, y);`;
    assertSuggests(code, code.replace('{1} y', '{1} [y]'));
  });

  it('a key of an object that is stored', () =>
    assertSuggests(options('o = {}', 'this.o = o;'), options('o = {}', 'this.o = o;', '[o.b]')));

  it('a key of a typedef', () => {
    const code = `${doc('@typedef {object} O', '@property {1} b')}/** @param {O} o */\nfunction f({ b = 1 }) {}`;
    assertSuggests(code, code.replace('{1} b', '{1} [b]'));
  });

  it('overloads for a method that gets and sets', () => {
    const method = `${doc('Gets or sets.', '@param {string} key', '@param {1=} value The value.', '@returns {1 | null | A}', '@since 2')}m(key, value) {
      if (arguments.length < 2) return this[key];
      this[key] = value;
      return this;
    }`;
    const head = ['Gets or sets.', '@since 2', '@overload', '@param {string} key'];
    const overloads = doc(...head, '@returns {1 | null}') + doc(...head, '@param {1} value The value.', '@returns {A}');
    assertSuggests(`class A {\n${method}\n}`, `class A {\n${overloads}${method}\n}`);
  });
});

it(`${RULE} quotes the code that does without the value`, () =>
  assert.match(linter.verify(withBody('Date', 'a = a ||\n b;'))[0].message, /`a \|\| b` on line 4/));
