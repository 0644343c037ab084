import { doc, testRule } from '../helpers/test-rule.js';

testRule('check-template-names', {
  valid: {
    'a name in a signature': `${doc('@template const T', '@param {T} a')}function f(a) {}`,
    "a name in a constructor's field": `${doc('@template T')}class A {\n  constructor() {\n    /** @type {T[]} */\n    this.items = [];\n  }\n}`,
    "a name in a typedef's `@type`": doc('@template T', '@typedef Box', '@type {{ value: T }}'),
    "a name in another one's constraint": doc('@template T', '@template {keyof T} K', '@typedef {K} Key'),
    'a name that the code declares': { code: `${doc('@template T')}export type Box<T> = T[];`, filename: 'file.ts' },
    'a block with a broken type': doc('@template T', '@typedef {Array<T} List'),
  },
  invalid: {
    'each unused name': {
      code: `${doc('@template T, U, V', '@param {U} a')}const f = (a) => a;`,
      errors: [{ messageId: 'unused', at: 'T' }, { at: 'V' }],
    },
    'a name that only another scope uses': {
      code: `${doc('@template T')}function f() {}\n${doc('@template T', '@typedef {T} A')}`,
      errors: [{ line: 2 }],
    },
    'a name that a signature hides': {
      code: doc('@template T', '@typedef {<T>(a: T) => T} Same'),
      errors: [{ at: 'T', line: 2 }],
    },
  },
});
