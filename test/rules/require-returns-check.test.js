import { doc, testRule } from '../helpers/test-rule.js';

const returning = (type, body, ...tags) => `${doc(...tags, `@returns {${type}}`)}function f(a) { ${body} }`;
const switching = (type, value = 'a', before = '') =>
  returning('number', `${before} switch (${value}) { case 'x': return 1; case 2: return 2; }`, `@param {${type}} a`);
const asyncReturning = (type) => `${doc(`@returns {${type}}`)}async function f() { return 1; }`;
const noValue = [{ messageId: 'noValue', at: '/**' }];
const somePaths = [{ messageId: 'somePaths', at: '/**' }];
const each = (names, toCase) => Object.fromEntries(names.map((name) => toCase(name)));

testRule('require-returns-check', {
  valid: {
    'a path that ends in a function which never returns': `${doc('@returns {never}')}function fail() { throw 1; }
${doc('@returns {1}')}function run(a) { if (a) return 1; fail(); }`,
    'a path that ends in a method which never returns': `class A { ${doc('@returns {never}')}fail() { throw 1; }
${doc('@returns {1}')}run(a) { if (a) return 1; this.fail(); } }`,
    'a path that ends the process': `${doc('@returns {1}')}function run(a) { if (a) return 1; process.exit(1); }`,
    'paths that return or throw': returning('1', 'if (a) return 1; throw a;'),
    'dead code after a return': returning('1', 'switch (a) { case 1: return 1; break; default: return 1; } return;'),
    'an endless loop': returning('1', 'while (true) if (a()) return 1;'),
    'a return inside `try` with `finally`': returning('1', 'try { return a(); } finally { a(); }'),
    ...each(['void', 'unknown', '*', '?', '1=', '?any', '(1 | undefined)', 'T extends 1 ? 1 : void'], (type) => [
      `an open path under \`${type}\``,
      returning(type, 'if (a) return 1;'),
    ]),
    'undefined after a chain of typedefs that has a cycle': `${doc('@typedef {B | 1} A', '@typedef B', '@type {A | void}')}\n${returning('A', '')}`,
    'an open path under a tag without a type': `${doc('@returns The size.')}function f(a) { if (a) return 1; }`,
    'an assertion': returning('asserts a is string', ''),
    '`never` on a function that throws or ends in a call': returning('never', 'if (a) throw a; return fail();'),
    'a switch that covers a union': switching('"x" | 2'),
    'a switch over a type out of sight': switching('Kind'),
    'a switch over a property out of sight': switching('string | Shape', 'a.kind'),
    'a switch over a narrowed union': switching('"x" | 2 | 3', 'a', 'if (a === 3) return 3;'),
    'a switch over a comparison': returning('1', 'switch (a > 1) { case true: return 1; case false: return 1; }'),
    'a switch over the type of a union': switching('string | number', 'typeof a'),
    'a switch over what is no parameter': switching('string', 'this.kind'),
    'an async function': asyncReturning('number'),
    'a native type without `noNativeTypes`': {
      code: asyncReturning('number'),
      options: [{ exemptAsync: false, noNativeTypes: false }],
    },
    'a generator': `${doc('@returns {Generator<1>}')}function* f() { yield 1; }`,
    'an abstract function': returning('1', '', '@abstract'),
    'a method of a record': {
      code: `${doc('@record')}class A {\n${doc('@return {1}')}f() {}\n}`,
      settings: { mode: 'closure' },
    },
    'the tag of a callback': returning('1', '', '@callback Visit'),
    'an overload that returns more than the others': `${doc('@overload', '@returns {1}')}${returning('1 | void', 'if (a) return 1;')}`,
    'run-together signatures': '/** @param {1} a *//** @returns {1} */\nfunction f(a) { if (!a) return 1; }',
    'a TypeScript signature with a return type': {
      code: `${doc('@returns One.')}function f(): 1;`,
      filename: 'file.ts',
    },
  },
  invalid: {
    'a path that passes by a call which never returns': {
      code: `${doc('@returns {1}')}function run(a, b) { if (a) return 1; if (b) process.exit(1); b(); }`,
      errors: [{ messageId: 'somePaths' }],
    },
    'a body that returns nothing': { code: returning('1', 'return;'), errors: noValue },
    'a bare return among values': { code: returning('1', 'if (a) return; return 1;'), errors: somePaths },
    'a loop that may not run': { code: returning('1', 'for (const b of a) return b;'), errors: somePaths },
    'a break out of an endless loop': {
      code: returning('1', 'outer: for (;;) { for (;;) { if (a) break outer; return 1; } }'),
      errors: somePaths,
    },
    'a catch that returns nothing': { code: returning('1', 'try { return a(); } catch {}'), errors: somePaths },
    'a nullable type, which lacks undefined': { code: returning('?number', 'if (a) return 1;'), errors: somePaths },
    ...each(
      [
        ['string | null', 'a'],
        ['number=', 'a'],
        ['"x" | 2 | 3', 'a'],
        ['{ kind: string }', 'a.kind'],
        ['string', 'a.trim()'],
        ['Shape[]', 'a.length'],
        ['unknown', 'typeof a'],
        ['Kind', 'true'],
        ['Kind', 'rest', 'const rest = a % 3;'],
      ],
      (parts) => [
        `a switch without default on \`${parts[1]}\` of \`${parts[0]}\``,
        { code: switching(...parts), errors: somePaths },
      ],
    ),
    'a switch on a property of a typedef': {
      code: `${doc('@typedef {object} Shape', '@property {string} kind')}\n${switching('Shape', 'a.kind')}`,
      errors: somePaths,
    },
    'a switch on a parameter without a type': {
      code: returning('1', 'switch (a) { case 1: return 1; }'),
      errors: somePaths,
    },
    'a value under `never`': { code: returning('never', 'return a;'), errors: [{ messageId: 'notNever' }] },
    'a void TypeScript signature': {
      code: `${doc('@returns One.')}function f(): void;`,
      filename: 'file.ts',
      errors: noValue,
    },
    'two tags': { code: returning('1', 'return 1;', '@returns {2}'), errors: [{ messageId: 'duplicate' }] },
    'a native type on an async function': {
      code: asyncReturning('number'),
      options: [{ exemptAsync: false }],
      errors: [{ message: /Promise<number>/ }],
    },
    'a promise of nothing without `exemptAsync`': {
      code: returning('Promise<1>', 'return new Promise((done) => a(() => done()));'),
      options: [{ exemptAsync: false }],
      errors: noValue,
    },
    'a generator without `exemptGenerators`': {
      code: `${doc('@returns {1}')}function* f() {}`,
      options: [{ exemptGenerators: false }],
      errors: noValue,
    },
    '`void` under `reportMissingReturnForUndefinedTypes`': {
      code: returning('void', ''),
      options: [{ reportMissingReturnForUndefinedTypes: true }],
      errors: noValue,
    },
  },
});
