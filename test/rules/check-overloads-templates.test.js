import { doc, testRule } from '../helpers/test-rule.js';

const overload = (templates, type) => doc(...templates, '@overload', `@param {${type}} a`, '@returns {void}');
const IMPLEMENTATION = `${doc('@param {any} a')}function f(a) {}`;

testRule('check-overloads', {
  valid: {
    'one name with one constraint':
      overload(['@template {string} K'], 'K') + overload(['@template {string} K'], 'K[]') + IMPLEMENTATION,
    'an implementation without the constraint':
      overload(['@template {string} K'], 'K') + doc('@template K', '@param {K} a') + 'function f(a) {}',
    'a type parameter above all overloads of a block':
      doc(
        '@template K',
        '@overload',
        '@returns {void}',
        '@overload',
        '@param {K} a',
        '@returns {void}',
        '@param {K} [a]',
      ) + 'function f(a) {}',
    'a name that is also a type outside':
      overload(['@template Date'], 'Date') + overload([], 'Date[]') + IMPLEMENTATION,
  },
  invalid: {
    'one name with two constraints': {
      code: overload(['@template {string} K'], 'K') + overload(['@template {number} K'], 'Set<K>') + IMPLEMENTATION,
      errors: [{ messageId: 'mergedTemplate', at: 'K', message: /5\.9 and 6\.0, .* line 2/ }],
      output: overload(['@template {string} K'], 'K') + overload(['@template {number} K2'], 'Set<K2>') + IMPLEMENTATION,
    },
    'a default that reaches an earlier overload': {
      code: overload(['@template K, K2'], 'K | K2') + overload(['@template [K=1]'], 'K[]') + IMPLEMENTATION,
      errors: [{ messageId: 'mergedTemplate' }],
      output: overload(['@template K3, K2'], 'K3 | K2') + overload(['@template [K=1]'], 'K[]') + IMPLEMENTATION,
    },
    'a type parameter of another block': {
      code: overload(['@template {string} K The key.'], 'K') + overload([], 'K[]') + IMPLEMENTATION,
      errors: [{ messageId: 'templateOfOtherBlock', at: 'K' }],
      output:
        overload(['@template {string} K The key.'], 'K') + overload(['@template {string} K'], 'K[]') + IMPLEMENTATION,
    },
    'a type parameter on the overload of a constructor': {
      code: `class A {\n${doc('@template V', '@overload', '@param {V} a')}${doc('@param {any} a')}constructor(a) {}\n}`,
      errors: [{ messageId: 'templateOnConstructor', at: '@template' }],
    },
    'overloads in a class in an object literal': {
      code: `const o = { A: class {\n${overload([], '1')}${doc('@param {any} a')}m(a) {}\n} };`,
      errors: [{ messageId: 'notOverloadable', message: /TypeScript 7\.1\./ }],
    },
  },
});
